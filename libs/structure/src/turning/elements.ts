import { DOFS_PER_NODE, type Mesh } from '@seawright/contracts';
import { rotate, rotationMatrix, rotationVector } from '@seawright/numerics/rotations';
import { toLocal } from '../axes.ts';
import { BeamElements } from '../beam/elements.ts';
import { BEAM_DOFS } from '../beam/shapes.ts';

/** Kept for each element: its chord, then x and y of each end's y axis over the mean y component. */
const FRAME = 5;

/** Beam elements whose axes follow their chord and the mean twist of their ends (Battini and Pacoste, 2002). */
export class TurningElements extends BeamElements {
  revision = 0;
  /** The same elements where the mesh has them. */
  readonly initial: BeamElements;
  /** What is left of each element's twelve end displacements in its own axes: its stretch and its end rotations. */
  readonly deformations: Float64Array;
  /** How the axes turn with the end displacements, 3 × 12 in member axes. `spinOf` sets it. */
  private readonly spin = new Float64Array(3 * BEAM_DOFS);
  private readonly frames: Float64Array;
  private followed?: Float64Array;
  private readonly turn = new Float64Array(9);
  /** The x, y and z axes of the section at each end. */
  private readonly triads = new Float64Array(18);

  constructor(mesh: Mesh) {
    super(mesh);
    this.initial = new BeamElements(mesh);
    this.axes.forEach((axes, e) => (this.axes[e] = axes.slice()));
    this.deformations = new Float64Array(BEAM_DOFS * this.count);
    this.frames = new Float64Array(FRAME * this.count);
  }

  /** Moves the elements to a displacement, unless they are there. */
  follow(displacement: Float64Array): void {
    const { followed } = this;
    let same = followed !== undefined;
    for (let dof = 0; followed && same && dof < displacement.length; dof++) same = followed[dof] === displacement[dof];
    if (same || this.count === 0) return;
    (this.followed ??= new Float64Array(displacement.length)).set(displacement);
    this.revision++;
    for (let e = 0; e < this.count; e++) this.place(e, displacement);
  }

  private place(e: number, displacement: Float64Array): void {
    const { initial, triads, turn, deformations, frames } = this;
    const axes = this.axes[e];
    const first = initial.axes[e];
    const { length, EIy, EIz } = this.types[e];
    const from = DOFS_PER_NODE * this.mesh.elementNodes[2 * e];
    const to = DOFS_PER_NODE * this.mesh.elementNodes[2 * e + 1];
    let growth = 0;
    for (let k = 0; k < 3; k++) {
      const moved = displacement[to + k] - displacement[from + k];
      this.start[3 * e + k] = initial.start[3 * e + k] + displacement[from + k];
      this.end[3 * e + k] = initial.end[3 * e + k] + displacement[to + k];
      axes[k] = length * first[k] + moved;
      growth += moved * (2 * length * first[k] + moved);
    }
    const chord = (frames[FRAME * e] = Math.sqrt(length * length + growth));
    for (let k = 0; k < 3; k++) axes[k] /= chord;
    deformations[BEAM_DOFS * e + 6] = growth / (chord + length);
    if (EIy === 0 && EIz === 0 && this.types[e].profile.kind !== 'rigid') return this.swing(e);

    for (let end = 0; end < 2; end++) {
      rotationMatrix(displacement, (end === 0 ? from : to) + 3, turn);
      for (let at = 0; at < 9; at += 3) rotate(turn, first, at, triads, 9 * end + at);
    }
    for (let k = 0; k < 3; k++) axes[3 + k] = triads[3 + k] + triads[12 + k];
    completeAxes(axes);
    for (let at = 0; at < 18; at += 3) toLocal(axes, triads, at, triads, at);
    const meanY = (triads[4] + triads[13]) / 2;
    for (let end = 0; end < 2; end++) {
      for (let k = 0; k < 9; k++) turn[k] = triads[9 * end + 3 * (k % 3) + Math.floor(k / 3)];
      rotationVector(turn, deformations, BEAM_DOFS * e + 6 * end + 3);
      frames[FRAME * e + 1 + 2 * end] = triads[9 * end + 3] / meanY;
      frames[FRAME * e + 2 + 2 * end] = triads[9 * end + 4] / meanY;
    }
  }

  /** The nodes of a truss need not turn with it, so its axes take the shortest way from where they began. */
  private swing(e: number): void {
    const [axes, first] = [this.axes[e], this.initial.axes[e]];
    const along = axes[0] * first[0] + axes[1] * first[1] + axes[2] * first[2];
    const lean = (axes[0] * first[3] + axes[1] * first[4] + axes[2] * first[5]) / (1 + along);
    for (let k = 0; k < 3; k++) axes[3 + k] = first[3 + k] - (Number.isFinite(lean) ? lean * (first[k] + axes[k]) : 0);
    completeAxes(axes);
  }

  chordOf(element: number): number {
    return this.frames[FRAME * element];
  }

  /** How the element's axes turn with its end displacements: 3 × 12 in member axes. The next call overwrites it. */
  spinOf(element: number): Float64Array {
    const { spin, frames } = this;
    const at = FRAME * element;
    const overChord = 1 / frames[at];
    spin[2] = (overChord * (frames[at + 1] + frames[at + 3])) / 2;
    spin[8] = -spin[2];
    for (let end = 0; end < 2; end++) {
      spin[6 * end + 3] = frames[at + 2 + 2 * end] / 2;
      spin[6 * end + 4] = -frames[at + 1 + 2 * end] / 2;
    }
    spin[BEAM_DOFS + 2] = spin[2 * BEAM_DOFS + 7] = overChord;
    spin[BEAM_DOFS + 8] = spin[2 * BEAM_DOFS + 1] = -overChord;
    return spin;
  }

  /** block += weight · the change of end forces that turn with the element, all in member axes. */
  addTurning(element: number, endForces: Float64Array, weight: number, block: Float64Array): void {
    const spin = this.spinOf(element);
    for (let row = 0; row < BEAM_DOFS; row++) {
      const next = (row + 1) % 3;
      const last = (row + 2) % 3;
      const first = row - (row % 3);
      for (let j = 0; j < BEAM_DOFS; j++) {
        block[BEAM_DOFS * row + j] +=
          weight *
          (spin[BEAM_DOFS * next + j] * endForces[first + last] - spin[BEAM_DOFS * last + j] * endForces[first + next]);
      }
    }
  }
}

/** Makes y a unit vector across x, and z their product. */
function completeAxes(axes: Float64Array): void {
  const along = axes[0] * axes[3] + axes[1] * axes[4] + axes[2] * axes[5];
  for (let k = 0; k < 3; k++) axes[3 + k] -= along * axes[k];
  const size = Math.sqrt(axes[3] ** 2 + axes[4] ** 2 + axes[5] ** 2);
  for (let k = 0; k < 3; k++) axes[3 + k] /= size;
  for (let k = 0; k < 3; k++)
    axes[6 + k] = axes[(k + 1) % 3] * axes[3 + ((k + 2) % 3)] - axes[(k + 2) % 3] * axes[3 + ((k + 1) % 3)];
}
