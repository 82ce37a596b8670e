import { lerp } from './vectors.ts';

/** The i for which xs[i] ≤ x < xs[i + 1], kept within the table. `xs` ascends and has two entries or more. */
export function intervalOf(xs: ArrayLike<number>, x: number): number {
  let [low, high] = [0, xs.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Linear between the points of a table, and constant beyond its ends. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  if (x <= xs[0]) return ys[0];
  if (x >= xs[xs.length - 1]) return ys[xs.length - 1];
  const i = intervalOf(xs, x);
  return lerp(ys[i], ys[i + 1], (x - xs[i]) / (xs[i + 1] - xs[i]));
}

/** (1 - cos(πt/duration))/2 until `duration`, then 1. Without a duration, always 1. */
export function rampAt(time: number, duration: number | undefined): number {
  if (duration === undefined || time >= duration) return 1;
  return time <= 0 ? 0 : (1 - Math.cos((Math.PI * time) / duration)) / 2;
}

/** The first value that is not above the one before it, or -1. */
export const firstOutOfOrder = (values: readonly number[]): number =>
  values.findIndex((value, i) => i > 0 && !(value > values[i - 1]));

export const ascends = (values: readonly number[]): boolean => firstOutOfOrder(values) < 0;
