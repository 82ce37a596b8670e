import { symmetricEigenpairs } from '@seawright/numerics';
import { combinations, rowsOf } from '@seawright/numerics/products';
import { termTransfers, type RandomCoordinates } from '@seawright/post/random/cross-moments';
import type { CoupledModes } from '@seawright/solvers/frequency/coupled-modes';
import { REPEATED } from './modes.ts';
import { termsOf, type Following } from './terms.ts';

/** What one term loads each mode with. */
export interface ModalLoad extends Following {
  readonly loads: Float64Array;
}

/** Fills in the modes' coordinates, which start at `first`, for every input at every frequency. */
export function respond(
  random: RandomCoordinates,
  modes: CoupledModes,
  terms: readonly ModalLoad[],
  first: number,
  count: number,
): void {
  const { frequencies, coordinates, excitations } = random;
  const byMode = rowsOf(new Float64Array(count * terms.length), count);
  terms.forEach(({ loads }, t) => loads.forEach((load, j) => (byMode[j][t] = load)));
  const following = termsOf(terms);
  for (const excitation of excitations) {
    const { inputs, transfer } = excitation;
    for (let input = 0; input < inputs; input++) {
      const loads = combinations(byMode, termTransfers(random, following, excitation, input), 2 * frequencies.length);
      for (let j = 0; j < count; j++) {
        for (
          let f = 0, at = 2 * (coordinates * input * frequencies.length + first + j);
          f < frequencies.length;
          f++, at += 2 * coordinates
        ) {
          transfer[at] = loads[j][2 * f];
          transfer[at + 1] = loads[j][2 * f + 1];
        }
      }
    }
  }
  frequencies.forEach((frequency, f) => {
    modes.at(frequency);
    for (const { inputs, transfer } of excitations) {
      for (let input = 0; input < inputs; input++) {
        const at = 2 * (coordinates * (input * frequencies.length + f) + first);
        modes.solve(transfer.subarray(at, at + 2 * count));
      }
    }
  });
}

/** The ratio that a damping matrix gives each mode. Repeated modes are turned to its principal directions, highest first. */
export function dampingRatios(frequencies: readonly number[], damping: readonly Float64Array[]): Float64Array {
  const ratios = new Float64Array(frequencies.length);
  for (let first = 0, end = 1; first < damping.length; first = end++) {
    while (frequencies[end] - frequencies[first] < REPEATED * frequencies[first]) end++;
    const block = damping.slice(first, end).map((row) => [...row.subarray(first, end)]);
    const values = block.length === 1 ? block[0] : symmetricEigenpairs(block).map(({ value }) => value);
    values.forEach((value, i) => (ratios[first + i] = Math.abs(value) / (2 * frequencies[first])));
  }
  return ratios;
}
