import { addScaled } from '@seawright/numerics';
import { HybridIteration, type HybridProblem } from './iteration.ts';
import type { Grid } from './linear-history.ts';

/** Of this many samples, those in which most is left out offer their shapes to the basis. */
const CANDIDATES = 24;

/** The neighbours of a sample: round the period, or as near as the ends allow. */
function neighbour<Value>(values: readonly Value[], sample: number, { start }: Grid): Value {
  return values[
    start === 'periodic' ? (sample + values.length) % values.length : Math.max(0, Math.min(values.length - 1, sample))
  ];
}

export interface Truncation {
  /** As a share of the peak displacement. */
  readonly error: number;
  /** Shapes that would mend it. */
  shapes(): Float64Array[];
}

/** What the modes leave out is taken as static. This finds what its inertia and damping would change. */
export function truncationOf({ basis }: HybridProblem, iteration: HybridIteration): Truncation {
  const { grid, history, peak } = iteration;
  const { remainders } = history;
  const neglected = remainders.map((_, i) => {
    const middle = grid.start === 'periodic' ? i : Math.max(1, Math.min(grid.samples - 2, i));
    const [before, here, after] = [-1, 0, 1].map((offset) => neighbour(remainders, middle + offset, grid));
    const forces = basis.mass.multiply(here.map((value, k) => (2 * value - before[k] - after[k]) / grid.step ** 2));
    addScaled(forces, 1, basis.damping.multiply(here.map((_, k) => (before[k] - after[k]) / (2 * grid.step))));
    return forces;
  });
  const changes = iteration.responseTo(neglected);
  const sizes = changes.map((change) => iteration.sizeOf(change));
  const worst = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const spread = worst.filter(
    (_, rank) => rank < CANDIDATES / 2 || rank % Math.ceil((2 * worst.length) / CANDIDATES) === 0,
  );
  return {
    error: sizes[worst[0]] && sizes[worst[0]] / peak,
    shapes: () => spread.flatMap((i) => [remainders[i].slice(), changes[i]]),
  };
}

/** The same iteration at half the step, started from the cubic through its loads. */
export function refined(
  problem: HybridProblem,
  { grid, loads }: HybridIteration,
  artificialRatio: number,
): HybridIteration {
  const samples = 2 * grid.samples - (grid.start === 'periodic' ? 0 : 1);
  const finer = Array.from({ length: samples }, (_, i) => {
    if (i % 2 === 0) return loads[i / 2].slice();
    const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => neighbour(loads, (i - 1) / 2 + offset, grid));
    return b.map((value, k) => (9 * (value + c[k]) - a[k] - d[k]) / 16);
  });
  return new HybridIteration(
    problem,
    { ...grid, step: grid.step / 2, samples, points: 2 * grid.points },
    artificialRatio,
    finer,
  );
}

/** How far the answer at half the step differs, as a share of the peak. */
export function differenceOf(coarse: HybridIteration, fine: HybridIteration): number {
  const difference = coarse.motions.reduce(
    (most, motion, i) => Math.max(most, coarse.sizeOf(motion, fine.motions[2 * i])),
    0,
  );
  return difference && difference / coarse.peak;
}

/** How far a history that should start at rest does not, as its end has wrapped round. */
export function wrapOf({ basis }: HybridProblem, iteration: HybridIteration): number {
  if (iteration.grid.start !== 'padded') return 0;
  const [start, speed] = [0, 1].map(() => new Float64Array(iteration.motions[0].length));
  basis.modes.forEach(({ shape, frequency }, j) => {
    addScaled(start, iteration.history.modes[j].displacement[0], shape);
    addScaled(speed, iteration.history.modes[j].velocity[0] / frequency, shape);
  });
  const size = Math.hypot(iteration.sizeOf(start), iteration.sizeOf(speed));
  return size && size / iteration.peak;
}
