import type { RandomCoordinates } from '@seawright/post/random/cross-moments';
import type { CoupledModes } from '@seawright/solvers/frequency/coupled-modes';
import type { Following } from './terms.ts';

/** What one term loads each mode with. */
export interface ModalLoad extends Following {
  readonly loads: readonly number[];
}

/** Fills in the modes' coordinates, which start at `first`, for every input at every frequency. */
export function respond(
  { frequencies, coordinates, excitations }: RandomCoordinates,
  modes: CoupledModes,
  terms: readonly ModalLoad[],
  first: number,
  count: number,
): void {
  const amplitudes = new Float64Array(2 * count);
  frequencies.forEach((frequency, f) => {
    modes.at(frequency);
    for (const { inputs, transfer } of excitations) {
      for (let input = 0; input < inputs; input++) {
        const at = 2 * coordinates * (input * frequencies.length + f);
        amplitudes.fill(0);
        for (const { coordinate, order, loads } of terms) {
          const rate = order === 0 ? 1 : order === 1 ? frequency : -frequency * frequency;
          const real = rate * (order === 1 ? -transfer[at + 2 * coordinate + 1] : transfer[at + 2 * coordinate]);
          const imaginary = rate * transfer[at + 2 * coordinate + (order === 1 ? 0 : 1)];
          if (real === 0 && imaginary === 0) continue;
          for (let j = 0; j < count; j++) {
            amplitudes[2 * j] += real * loads[j];
            amplitudes[2 * j + 1] += imaginary * loads[j];
          }
        }
        modes.solve(amplitudes);
        transfer.set(amplitudes, at + 2 * first);
      }
    }
  });
}
