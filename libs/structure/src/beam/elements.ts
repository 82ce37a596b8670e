import {
  couplingsOf,
  dofsOfNode,
  type Couplings,
  type Mesh,
  type MeshMember,
  type Segments,
  type WettedSection,
} from '@seawright/contracts';
import { toGlobal, toLocal } from '../axes.ts';
import { BeamType } from './matrices.ts';
import { BEAM_DOFS, fieldValue, SHAPE_TERMS, TRANSLATION } from './shapes.ts';

/** Where the beam elements of a mesh lie, and how their ends follow the degrees of freedom. */
export class BeamElements implements Segments {
  readonly count: number;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly couplings: Couplings;
  readonly types: BeamType[] = [];
  readonly axes: Float64Array[] = [];

  constructor(readonly mesh: Mesh) {
    const { elementNodes, elementProfiles, profiles } = mesh;
    this.count = elementProfiles.length;
    this.start = new Float64Array(3 * this.count);
    this.end = new Float64Array(3 * this.count);
    const shared = profiles.map(() => new Map<number, BeamType>());
    for (const member of mesh.members) {
      const axes = Float64Array.from(member.axes);
      const length = member.length / member.elements;
      for (let i = 0, e = member.firstElement; i < member.elements; i++, e++) {
        const sameProfile = shared[elementProfiles[e]];
        const type = sameProfile.get(length) ?? new BeamType(profiles[elementProfiles[e]], length);
        sameProfile.set(length, type);
        this.types.push(type);
        this.axes.push(axes);
        for (let k = 0; k < 3; k++) {
          this.start[3 * e + k] = member.start[k] + i * length * axes[k];
          this.end[3 * e + k] = member.start[k] + (i + 1) * length * axes[k];
        }
      }
    }
    this.couplings = couplingsOf(
      this.types.map((_, e) => [...dofsOfNode(elementNodes[2 * e]), ...dofsOfNode(elementNodes[2 * e + 1])]),
    );
  }

  section(element: number): WettedSection {
    return this.types[element].profile.wetted;
  }

  /** The element's end displacements (or velocities, or accelerations) in member axes. */
  gather(element: number, global: Float64Array, ends: Float64Array): Float64Array {
    const { start, dofs } = this.couplings;
    for (let i = 0; i < BEAM_DOFS; i += 3) toLocal(this.axes[element], global, dofs[start[element] + i], ends, i);
    return ends;
  }

  /** The translation, in global axes, at a fraction of a member's length in a motion of all degrees of freedom. */
  translationAt({ firstElement, elements }: MeshMember, fraction: number, global: Float64Array): Float64Array {
    const index = Math.min(elements - 1, Math.floor(fraction * elements));
    const [element, shapes, translation] = [firstElement + index, new Float64Array(SHAPE_TERMS), new Float64Array(3)];
    TRANSLATION.shapes(this.types[element], fraction * elements - index, shapes, 0);
    fieldValue(TRANSLATION, shapes, 0, this.gather(element, global, new Float64Array(BEAM_DOFS)), translation, 0);
    toGlobal(this.axes[element], translation, 0);
    return translation;
  }

  /** Adds end forces in member axes to a global vector. It overwrites them. */
  scatter(element: number, ends: Float64Array, global: Float64Array): void {
    const { start, dofs } = this.couplings;
    for (let i = 0; i < BEAM_DOFS; i += 3) toGlobal(this.axes[element], ends, i);
    for (let i = 0; i < BEAM_DOFS; i++) global[dofs[start[element] + i]] += ends[i];
  }

  /** A 12×12 matrix in member axes, on the element's degrees of freedom. It overwrites the matrix. */
  globalMatrix(element: number, matrix: Float64Array): Float64Array {
    const axes = this.axes[element];
    for (let at = 0; at < BEAM_DOFS * BEAM_DOFS; at += 3) toGlobal(axes, matrix, at);
    for (let row = 0; row < BEAM_DOFS; row += 3) {
      for (let column = 0; column < BEAM_DOFS; column++) toGlobal(axes, matrix, row * BEAM_DOFS + column, BEAM_DOFS);
    }
    return matrix;
  }
}
