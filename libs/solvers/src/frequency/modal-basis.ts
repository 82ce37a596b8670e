import type { Rayleigh, TrialState } from '@seawright/contracts';
import { addScaled, dot } from '@seawright/numerics';
import type { HeldFactor } from '../mechanisms.ts';
import { naturalModes } from '../modes.ts';
import { factoriseStiffness } from '../statics.ts';
import type { System } from '../system.ts';

/** The share of critical damping in a mode of a given angular frequency. */
export type ModalDamping = (angularFrequency: number) => number;

export const rayleighRatio =
  ({ mass, stiffness }: Rayleigh): ModalDamping =>
  (angularFrequency) =>
    (mass / angularFrequency + stiffness * angularFrequency) / 2;

/** The lowest modes of a system, and the static response of all the others. Vectors are over the unknowns. */
export class ModalBasis {
  /** With a modal mass of 1. */
  readonly shapes: readonly Float64Array[];
  readonly frequencies: readonly number[];
  readonly ratios: readonly number[];
  private readonly held: HeldFactor;

  constructor(
    readonly system: System,
    state: TrialState,
    count: number,
    damping: ModalDamping,
  ) {
    this.held = factoriseStiffness(system, state);
    const modes = naturalModes(system, state, count, false);
    this.shapes = modes.map(({ shape }) => system.equations.pick(shape));
    this.frequencies = modes.map(({ angularFrequency }) => angularFrequency);
    this.ratios = this.frequencies.map(damping);
  }

  modalLoads(load: Float64Array): number[] {
    return this.shapes.map((shape) => dot(shape, load));
  }

  /** The sum of the modes times their amplitudes, added to `sum`. */
  superpose(
    amplitudes: readonly number[],
    sum: Float64Array = new Float64Array(this.system.equations.count),
  ): Float64Array {
    this.shapes.forEach((shape, mode) => addScaled(sum, amplitudes[mode], shape));
    return sum;
  }

  /** The static displacement under a load, less the part of it that the modes carry. */
  staticCorrection(load: Float64Array): Float64Array {
    const carried = this.modalLoads(load).map((force, mode) => -force / this.frequencies[mode] ** 2);
    return this.superpose(carried, this.held.factor.solve(load));
  }
}
