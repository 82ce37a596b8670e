import { DOFS_PER_NODE, type TrialState } from '@seawright/contracts';
import type { Radiation, UnitWave, WaveInputs } from '@seawright/contracts/hulls';
import { addComplexMultiple } from '@seawright/post/random/cross-moments';
import type { Attached } from '../../analysis/attachment.ts';

const SIZE = DOFS_PER_NODE;
/** Frequencies whose impedances are kept for the next iteration of the drag. */
const MOST_KEPT = 20_000;

/** One number through which the waves load a hull. */
export interface HullInput {
  readonly of: WaveInputs;
  readonly index: number;
}

/** The loads of waves on hulls, beyond Morison's: on their waterplanes, and from their coefficients. */
export class HullInputs {
  readonly all: readonly HullInput[];
  /** Those that a body's own motion changes too, six for each body. */
  readonly radiated: readonly HullInput[];
  /** The frequencies that all tables have, in rad/s. */
  readonly range: { readonly from: number; readonly to: number };
  private readonly groups: readonly WaveInputs[];
  private readonly bodies: readonly Radiation[];
  private readonly impedances = new Map<number, Float64Array[]>();

  constructor(attached: readonly Attached[], rest: TrialState) {
    const groups = (this.groups = attached.flatMap((each) => each.waveInputs?.(rest) ?? []));
    this.all = groups.flatMap((of) => Array.from(of.values, (_, index) => ({ of, index })));
    this.radiated = this.all.filter(({ of }) => of.radiation);
    this.bodies = groups.flatMap(({ radiation }) => radiation ?? []);
    this.range = {
      from: Math.max(0, ...groups.map(({ range }) => range?.from ?? 0)),
      to: Math.min(...groups.map(({ range }) => range?.to ?? Infinity)),
    };
  }

  /** Writes the complex value of each under a wave of unit amplitude, from `out[first]` on. */
  transfer(wave: UnitWave, heading: number, out: Float64Array, first: number): void {
    let at = first;
    for (const group of this.groups) group.transfer(wave, heading, out.subarray(at, (at += 2 * group.values.length)));
  }

  /** For each shape, the complex value of each of `radiated` when the structure swings in it at a frequency. */
  radiatedBy(shapes: readonly Float64Array[], frequency: number): Float64Array[] {
    const impedances = this.impedancesAt(frequency);
    return shapes.map((shape) => {
      const loads = new Float64Array(2 * this.radiated.length);
      this.bodies.forEach(({ node }, body) => {
        // The impedance is symmetric, so its rows serve as its columns.
        for (let k = 0; k < SIZE; k++)
          addComplexMultiple(-shape[SIZE * node + k], 0, impedances[body], 2 * SIZE * k, loads, 2 * SIZE * body, SIZE);
      });
      return loads;
    });
  }

  /** The motion of the radiating bodies in a shape, in the order of `radiated`. */
  motionIn(shape: Float64Array): Float64Array {
    return Float64Array.from(this.bodies.flatMap(({ node }) => [...shape.subarray(SIZE * node, SIZE * (node + 1))]));
  }

  private impedancesAt(frequency: number): Float64Array[] {
    const known =
      this.impedances.get(frequency) ??
      this.bodies.map((body) => {
        const impedance = new Float64Array(2 * SIZE * SIZE);
        body.impedance(frequency, impedance);
        return impedance;
      });
    if (this.impedances.size > MOST_KEPT) this.impedances.clear();
    this.impedances.set(frequency, known);
    return known;
  }
}
