import type { History } from '@seawright/contracts';
import type { BeamElements } from '../beam/elements.ts';
import { BEAM_DOFS } from '../beam/shapes.ts';

/** The places, among an element's twelve end displacements, of its stretch and its two end rotations. */
export const DEFORMATIONS = [6, 3, 4, 5, 9, 10, 11];
export const STRETCH = 6;

/** How a corotational beam resists in its own axes. Only the entries at `DEFORMATIONS` count, in every array. */
export interface LocalBeamLaw {
  readonly history?: History;
  /**
   * Sets `forces`, which on entry hold those that the element has without any deformation (from temperature or
   * prestress), and the 12×12 `stiffness` if it is given.
   */
  respond(element: number, deformation: Float64Array, forces: Float64Array, stiffness?: Float64Array): void;
}

/** The linear beam, whose axial strain counts the bowing of its axis. That gives one element the Euler load within 1%. */
export class ElasticBeamLaw implements LocalBeamLaw {
  private readonly bowing = new Float64Array(BEAM_DOFS);
  private readonly linear = new Float64Array(BEAM_DOFS);

  constructor(private readonly elements: BeamElements) {}

  respond(element: number, deformation: Float64Array, forces: Float64Array, stiffness?: Float64Array): void {
    const { bowing, linear } = this;
    const type = this.elements.types[element];
    const { geometric, EA, length } = type;
    const atStart = geometric[0];
    const atEnd = geometric[1];
    let shortening = 0;
    for (const i of DEFORMATIONS) {
      let sum = 0;
      for (const j of DEFORMATIONS) sum += (atStart[BEAM_DOFS * i + j] + atEnd[BEAM_DOFS * i + j]) * deformation[j];
      bowing[i] = sum;
      shortening += (sum * deformation[i]) / 2;
    }
    const N = forces[STRETCH] + (EA / length) * (deformation[STRETCH] + shortening);
    type.elasticForces(deformation, linear);
    for (const i of DEFORMATIONS) forces[i] += linear[i] + N * bowing[i];
    forces[STRETCH] = N;
    if (!stiffness) return;
    stiffness.set(type.stiffness);
    stiffness[STRETCH * (BEAM_DOFS + 1)] = 0;
    bowing[STRETCH] = 1;
    for (const i of DEFORMATIONS) {
      for (const j of DEFORMATIONS) {
        const at = BEAM_DOFS * i + j;
        stiffness[at] += (EA / length) * bowing[i] * bowing[j] + N * (atStart[at] + atEnd[at]);
      }
    }
  }
}
