import { findRoot } from '@seawright/numerics';
import { normalCdf } from '@seawright/numerics/special-functions';
import { bandwidth, regularity, type Moments } from '../spectral-moments.ts';

/** A stretch of time over which a Gaussian process is stationary. */
export interface Spell {
  readonly mean: number;
  readonly deviation: number;
  /** Upward crossings of the mean. */
  readonly cycles: number;
}

/** No level of interest lies further above the mean, in standard deviations. */
const FURTHEST = 40;

/** The level that is crossed upwards a given number of times on average (Rice, 1945), and never less than the mean. */
export function levelCrossed(spells: readonly Spell[], crossings: number): number {
  const moving = spells.filter(({ deviation, cycles }) => deviation > 0 && cycles > 0);
  if (moving.length === 0) return Math.max(...spells.map(({ mean }) => mean));
  const excess = (level: number): number => {
    const expected = moving.reduce(
      (sum, { mean, deviation, cycles }) =>
        sum + cycles * Math.exp(-((Math.max(0, level - mean) / deviation) ** 2) / 2),
      0,
    );
    return Math.log(Math.max(Number.MIN_VALUE, expected) / crossings);
  };
  const lowest = Math.min(...moving.map(({ mean }) => mean));
  const highest = Math.max(...moving.map(({ mean, deviation }) => mean + FURTHEST * deviation));
  return excess(lowest) <= 0 ? lowest : findRoot(excess, lowest, highest);
}

/** The share of all maxima that lie more than `rise` above the mean (Cartwright and Longuet-Higgins, 1956). */
export function maximaAbove(moments: Moments, rise: number): number {
  const [y, r, e] = [rise / Math.sqrt(moments.m0), regularity(moments), Math.max(Number.EPSILON, bandwidth(moments))];
  return normalCdf(-y / e) + r * Math.exp((-y * y) / 2) * normalCdf((r * y) / e);
}
