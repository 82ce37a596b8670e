import { addEndLoads, BEAM_DOFS, type BeamField } from '../beam/shapes.ts';
import type { TurningElements } from './elements.ts';

/** The stiffness that the loads along one element give it as it turns. */
export class SpinStiffness {
  private readonly endLoads = new Float64Array(BEAM_DOFS);
  /** The growth of the end loads, in member axes, with a spin about each of those axes. */
  private readonly bySpin = [0, 1, 2].map(() => new Float64Array(BEAM_DOFS));
  private readonly change = new Float64Array(3);

  constructor(private readonly elements: TurningElements) {}

  /** `load` is in member axes, as is `turning`: the fall of a load that is no follower as the element's axis turns. */
  add(
    field: BeamField,
    shapes: Float64Array,
    at: number,
    length: number,
    load: Float64Array,
    follower: boolean,
    turning?: Float64Array,
  ): void {
    const { change } = this;
    addEndLoads(field, shapes, at, length, load, 0, this.endLoads);
    for (let axis = 0; axis < 3 && !follower; axis++) {
      change[axis] = 0;
      change[(axis + 1) % 3] = load[(axis + 2) % 3];
      change[(axis + 2) % 3] = -load[(axis + 1) % 3];
      // A spin about y moves the axis towards -z, and one about z towards y.
      for (let k = 0; k < 3 && turning && axis > 0; k++)
        change[k] += axis === 1 ? turning[3 * k + 2] : -turning[3 * k + 1];
      addEndLoads(field, shapes, at, length, change, 0, this.bySpin[axis]);
    }
  }

  /** Adds what has been gathered to a 12×12 block in member axes, and starts afresh. */
  flush(element: number, weight: number, block: Float64Array): void {
    this.elements.addTurning(element, this.endLoads, -weight, block);
    this.endLoads.fill(0);
    const spin = this.elements.spinOf(element);
    this.bySpin.forEach((growth, axis) => {
      for (let i = 0; i < BEAM_DOFS; i++)
        for (let j = 0; j < BEAM_DOFS; j++) block[BEAM_DOFS * i + j] -= weight * growth[i] * spin[BEAM_DOFS * axis + j];
      growth.fill(0);
    });
  }
}
