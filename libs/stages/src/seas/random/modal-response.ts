import { symmetricEigenpairs } from '@seawright/numerics';
import { combinations, rowsOf } from '@seawright/numerics/products';
import { addComplexMultiple, termTransfers, type RandomCoordinates } from '@seawright/post/random/cross-moments';
import type { CoupledModes } from '@seawright/solvers/frequency/coupled-modes';
import type { FrequencyRange, Resonance } from './frequency-grid.ts';
import type { LinearModel } from './linear-model.ts';
import { REPEATED } from './modes.ts';
import { termsOf, type Following } from './terms.ts';

/** Half steps towards a mode's frequency with its own added mass, and the least share of its mass that is left. */
const [TUNING_PASSES, LEAST_MASS] = [12, 0.05];

/** What one term loads each mode with. */
export interface ModalLoad extends Following {
  readonly loads: Float64Array;
}

/** Fills in the modes' coordinates, which start at `first`, and those of their radiation just before, for every input at every frequency. */
export function respond(
  random: RandomCoordinates,
  { hulls, modes: { shapes } }: LinearModel,
  modes: CoupledModes,
  terms: readonly ModalLoad[],
  first: number,
): void {
  const [count, motions] = [shapes.length, shapes.map((shape) => hulls.motionIn(shape))];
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
    const radiated = hulls.radiated.length > 0 ? hulls.radiatedBy(shapes, frequency) : [];
    modes.at(frequency, radiated.length > 0 ? combinations(motions, byLoad(radiated)) : undefined);
    for (const { inputs, transfer } of excitations) {
      for (let input = 0; input < inputs; input++) {
        const at = 2 * (coordinates * (input * frequencies.length + f) + first);
        const before = at - 2 * hulls.radiated.length;
        modes.solve(transfer.subarray(at, at + 2 * count));
        transfer.fill(0, before, at);
        radiated.forEach((loads, j) =>
          addComplexMultiple(
            transfer[at + 2 * j],
            transfer[at + 2 * j + 1],
            loads,
            0,
            transfer,
            before,
            hulls.radiated.length,
          ),
        );
      }
    }
  });
}

/** From the complex loads of each mode to, for each load, its negative in every mode. */
function byLoad(radiated: readonly Float64Array[]): Float64Array[] {
  return Array.from({ length: radiated[0].length / 2 }, (_, k) =>
    new Float64Array(2 * radiated.length).map((_, at) => -radiated[at >> 1][2 * k + (at % 2)]),
  );
}

/** Where a mode resonates once its added mass is that of the frequency, and the ratio of its damping but for drag. */
export function resonanceOf(
  { hulls, modes, damping }: LinearModel,
  mode: number,
  { from, to }: FrequencyRange,
): Resonance {
  const [own, shape] = [modes.frequencies[mode], modes.shapes[mode]];
  let [frequency, radiation] = [own, 0];
  for (let pass = 0; pass < TUNING_PASSES && hulls.radiated.length > 0; pass++) {
    const at = Math.max(from, hulls.range.from, Math.min(to, frequency));
    const [[real, imaginary]] = combinations([hulls.motionIn(shape)], byLoad(hulls.radiatedBy([shape], at)));
    frequency = (frequency + own / Math.sqrt(Math.max(LEAST_MASS, 1 - real / at ** 2))) / 2;
    radiation = imaginary / at;
  }
  const rate = damping[mode * (modes.shapes.length + 1)] + radiation;
  return { frequency, ratio: (rate * frequency) / (2 * own ** 2) };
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
