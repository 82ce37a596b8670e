import { listed, type Finding } from '@seawright/contracts';
import type { NaturalMode } from '@seawright/solvers';
import type { Loading } from '../../analysis/loading.ts';

const TOLERANCE = 1e-6;
const MOST_ITERATIONS = 50;

/** Finds each mode with the added mass that potential-flow bodies have at its own frequency. */
export function tunedModes(
  { attached }: Loading,
  find: () => NaturalMode[],
): { found: NaturalMode[]; untuned: Finding[] } {
  const radiations = attached.flatMap((each) => each.radiations ?? []);
  let [modes, tunedTo, inTable] = [find(), NaN, true];
  if (radiations.length === 0) return { found: modes, untuned: [] };
  const doubtful: string[] = [];
  const found = modes.map((_, j) => {
    const isSettled = (): boolean => Math.abs(modes[j].angularFrequency - tunedTo) <= TOLERANCE * tunedTo;
    for (let iteration = 0; iteration < MOST_ITERATIONS && !isSettled(); iteration++) {
      // Half steps settle where the added mass changes quickly.
      tunedTo = iteration < 5 ? modes[j].angularFrequency : (tunedTo + modes[j].angularFrequency) / 2;
      inTable = radiations.map((radiation) => radiation.tune(tunedTo)).every(Boolean);
      modes = find();
    }
    if (tunedTo > 0 && !(inTable && isSettled())) doubtful.push(String(j + 1));
    return modes[j];
  });
  const message = `These modes lie outside the table of added mass, or where it jumps, and get the nearest value: ${listed(doubtful)}.`;
  return {
    found: found.sort((a, b) => a.angularFrequency - b.angularFrequency),
    untuned: doubtful.length > 0 ? [{ message, remedy: 'Extend the table.' }] : [],
  };
}
