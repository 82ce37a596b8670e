import type { ScatterRow, SeaClimate } from '@seawright/contracts';
import { integrate } from '@seawright/numerics/integrate';
import { normalDensity } from '@seawright/numerics/special-functions';

/** The classes reach to the height that is passed in this share of the time: a three-hour sea in 3400 years. */
const RAREST = 1e-7;
/** Periods are taken out to this many standard deviations of their logarithm. */
const PERIOD_SPREAD = 3.5;
/** Each class has the mean of this power of its heights, as damage goes roughly so. */
const DAMAGE_POWER = 3;
const STRIPS = 8;

/** P(Hs > height). */
export const exceedance = ({ scale, shape, location }: SeaClimate, height: number): number =>
  Math.exp(-((Math.max(0, height - location) / scale) ** shape));

/** The standard deviation of ln Tz at a height. */
export const periodScatter = ({ std: [b0, b1, b2] }: NonNullable<SeaClimate['Tz']>, Hs: number): number =>
  b0 + b1 * Math.exp(b2 * Hs);

function periodsAt(periods: NonNullable<SeaClimate['Tz']>, Hs: number): { Tz: number; share: number }[] {
  const [a0, a1, a2] = periods.mean;
  // With few classes, this spacing balances the tails that are cut off against the coarseness of the steps.
  const step = Math.min(Math.sqrt((2 * Math.PI) / periods.periods), (2 * PERIOD_SPREAD) / (periods.periods - 1));
  const scores = Array.from({ length: periods.periods }, (_, i) => step * (i - (periods.periods - 1) / 2));
  const total = scores.reduce((sum, z) => sum + normalDensity(z), 0);
  return scores.map((z) => ({
    Tz: Math.exp(a0 + a1 * Hs ** a2 + z * periodScatter(periods, Hs)),
    share: normalDensity(z) / total,
  }));
}

/** A Weibull distribution of Hs, and a lognormal one of Tz at each (Bitner-Gregersen and Haver, 1991), in classes. */
export function scatterOf(climate: SeaClimate): ScatterRow[] {
  const { scale, shape, location, heights } = climate;
  const heightAt = (exceeded: number): number => location + scale * (-Math.log(exceeded)) ** (1 / shape);
  const width = (heightAt(RAREST) - location) / heights;
  return Array.from({ length: heights }, (_, i) => {
    const above = exceedance(climate, location + i * width);
    const beyond = i === heights - 1 ? 0 : exceedance(climate, location + (i + 1) * width);
    const probability = above - beyond;
    const Hs =
      (integrate((p) => heightAt(p) ** DAMAGE_POWER, beyond, above, STRIPS) / probability) ** (1 / DAMAGE_POWER);
    if (!climate.Tz) return [{ Hs, probability }];
    return periodsAt(climate.Tz, Hs).map(({ Tz, share }) => ({ Hs, Tz, probability: probability * share }));
  }).flat();
}
