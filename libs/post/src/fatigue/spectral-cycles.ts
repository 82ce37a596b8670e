import { integrate } from '@seawright/numerics/integrate';
import { erf, gamma, lowerGammaShare, upperGammaShare } from '@seawright/numerics/special-functions';
import { bandwidth, crossingRate, peakRate, regularity, type Moments } from '../spectral-moments.ts';
import { NO_CYCLES, type Cycles } from './cycles.ts';

/** A Rayleigh distribution of ranges is a Weibull one of shape 2, whose scale is this many standard deviations. */
const RAYLEIGH_SCALE = 2 * Math.SQRT2;
/** Below this bandwidth the broad-band laws are Rayleigh's to 0.01%, and their constants are lost in rounding. */
const NARROW = 0.005;
/** Karadeniz's Weibull shape grows without bound towards a bandwidth of 1, so it is held at its value here. */
const WIDEST_FIT = 0.98;
/** Of u = (x/B)^(C/2): beyond it exp(-u²) has died out, for any usual slope. */
const LAST_U = 6.5;
const STRIPS = 8;

/** Past a + this, the integrand of a gamma function is lost in rounding. */
const SPENT = 80;

const gammas = new Map<number, number>();

/** ∫ yᵃ⁻¹·exp(-y) dy between two limits. */
function gammaBetween(a: number, from: number, to: number): number {
  if (!gammas.has(a)) gammas.set(a, gamma(a));
  const above = (y: number): number => (y === 0 ? 1 : y > a + SPENT ? 0 : upperGammaShare(a, y));
  const share = to > a + SPENT ? above(from) : lowerGammaShare(a, to) - (from === 0 ? 0 : lowerGammaShare(a, from));
  return (gammas.get(a) as number) * share;
}

/** E[rangeᵏ] over a span of ranges, for a Weibull distribution. */
function weibullMoment(scale: number, shape: number, k: number, from: number, to: number): number {
  return scale > 0 ? scale ** k * gammaBetween(1 + k / shape, (from / scale) ** shape, (to / scale) ** shape) : 0;
}

/** So many cycles a second, whose ranges have a Weibull distribution. */
export function weibullCycles(rate: number, scale: number, shape: number): Cycles {
  return { powerRate: (k, from, to) => rate * weibullMoment(scale, shape, k, from, to) };
}

/** One cycle of Rayleigh range for each upward crossing (Miles, 1954). */
const narrowBand = (moments: Moments): Cycles =>
  weibullCycles(crossingRate(moments), RAYLEIGH_SCALE * Math.sqrt(moments.m0), 2);

/** An exponential and two Rayleigh distributions, fitted to rainflow counts (Dirlik, 1985). */
function dirlik(moments: Moments): Cycles {
  const { m0, m1, m2, m4 } = moments;
  const alpha = regularity(moments);
  const D1 = Math.max(0, (2 * ((m1 / m0) * Math.sqrt(m2 / m4) - alpha ** 2)) / (1 + alpha ** 2));
  const meanFrequency = (D1 * (1 + alpha ** 2)) / 2 + alpha ** 2;
  const R = (alpha - meanFrequency - D1 ** 2) / (1 - alpha - D1 + D1 ** 2);
  const D2 = (1 - alpha - D1 + D1 ** 2) / (1 - R);
  const D3 = 1 - D1 - D2;
  // Dirlik's 1.25·(α - D3 - D2·R)/D1, simplified.
  const Q = 1.25 * D1;
  const [rate, deviation] = [peakRate(moments), Math.sqrt(m0)];
  return {
    powerRate: (k, from, to) =>
      rate *
      (D1 * weibullMoment(2 * Q * deviation, 1, k, from, to) +
        D2 * weibullMoment(RAYLEIGH_SCALE * Math.abs(R) * deviation, 2, k, from, to) +
        D3 * weibullMoment(RAYLEIGH_SCALE * deviation, 2, k, from, to)),
  };
}

/** A, B and C of Karadeniz (2013), equation 5.23 and table 5.1, at a bandwidth. */
export function karadenizConstants(e: number): [A: number, B: number, C: number] {
  const A = 1.1639 + 1.1228 * e ** 0.25 - 2.1178 * e ** 4;
  if (e <= 0.8) {
    const B = RAYLEIGH_SCALE + 0.0511 * Math.sqrt(e) - 1.4192 * e ** 3 + 1.0106 * e ** 5;
    return [A, B, 2 + 0.2765 * Math.sqrt(e) - 1.9953 * e ** 3 + 1.6042 * e ** 5];
  }
  const g = [e ** 3 - 1.92 * e + 1.024, e ** 6 - 1.96608 * e + 1.31072, e ** 8 - 1.677722 * e + 1.174405];
  const held = Math.min(e, WIDEST_FIT);
  const d = 1 / (1 - held ** 10);
  const h = [d - 1.6845 * held + 0.22731, d ** 2 - 3.774258 * held + 1.764356, d ** 4 - 9.473766 * held + 6.003862];
  return [
    A,
    2.979926 - 0.626589 * e + 844.9065 * g[0] - 674.7054 * g[1] + 298.7593 * g[2],
    2.064185 - 0.391006 * held + 7.8145 * h[0] - 2.6068 * h[1] + 0.1293 * h[2],
  ];
}

/** A half-normal part and a Weibull part (Karadeniz, 2013, section 5.3, with erf where it prints its last exp). */
function karadeniz(moments: Moments): Cycles {
  const [alpha, e, deviation] = [regularity(moments), bandwidth(moments), Math.sqrt(moments.m0)];
  const [A, B, C] = karadenizConstants(e);
  const [small, large] = [Math.SQRT2 * A * e * deviation, B * deviation];
  const uAt = (range: number): number => Math.min(LAST_U, (range / large) ** (C / 2));
  return {
    powerRate(k, from, to) {
      const ripples =
        (e * e * small ** k * gammaBetween((k + 1) / 2, (from / small) ** 2, (to / small) ** 2)) / Math.sqrt(Math.PI);
      const density = (u: number): number => 2 * u ** (1 + (2 * k) / C) * Math.exp(-u * u) * erf((alpha * u) / e);
      return peakRate(moments) * (ripples + alpha * large ** k * integrate(density, uAt(from), uAt(to), STRIPS));
    },
  };
}

const RANGE_LAWS = { dirlik, 'narrow-band': narrowBand, karadeniz };

export type RangeLaw = keyof typeof RANGE_LAWS;

/** The cycles of a stationary Gaussian process. */
export function spectralCycles(moments: Moments, law: RangeLaw): Cycles {
  if (!(moments.m0 > 0 && moments.m1 > 0 && moments.m2 > 0 && moments.m4 > 0)) return NO_CYCLES;
  return bandwidth(moments) < NARROW ? narrowBand(moments) : RANGE_LAWS[law](moments);
}
