const SQRT_TWO_PI = Math.sqrt(2 * Math.PI);
const MOST_TERMS = 10_000;
/** Stands in for a zero denominator of a continued fraction. */
const TINY = 1e-300;
/** From here on, the terms kept of Stirling's series give ln Γ to rounding. */
const STIRLING_FROM = 15;
/** B₂ₙ/(2n(2n - 1)), with B the Bernoulli numbers. */
const STIRLING_TERMS = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];
const LOG_GAMMA_OF_HALF = Math.log(Math.PI) / 2;

/** ln Γ(x) for x > 0: Stirling's series, after stepping x up by Γ(x + 1) = x·Γ(x). */
export function logGamma(x: number): number {
  if (x === 0.5) return LOG_GAMMA_OF_HALF;
  let [raised, steps] = [x, 1];
  for (; raised < STIRLING_FROM; raised++) steps *= raised;
  const series = STIRLING_TERMS.reduceRight((sum, term) => term + sum / raised ** 2, 0) / raised;
  return (raised - 0.5) * Math.log(raised) - raised + Math.log(SQRT_TWO_PI / steps) + series;
}

/** Γ(x), by reflection where x is negative. */
export function gamma(x: number): number {
  return x > 0 ? Math.exp(logGamma(x)) : Math.PI / (Math.sin(Math.PI * x) * gamma(1 - x));
}

const gammaKernel = (a: number, x: number): number => Math.exp(a * Math.log(x) - x - logGamma(a));

/** P(a, x) by its power series (DLMF 8.7.1), for x < a + 1. */
function lowerBySeries(a: number, x: number): number {
  let term = 1 / a;
  let sum = term;
  for (let n = 1; n < MOST_TERMS && term > Number.EPSILON * sum; n++) sum += term *= x / (a + n);
  return sum * gammaKernel(a, x);
}

/** Q(a, x) by Legendre's continued fraction (DLMF 8.9.2), summed forwards (Lentz, 1976), for x ≥ a + 1. */
function upperByFraction(a: number, x: number): number {
  if (x === Infinity) return 0;
  let value = x + 1 - a;
  let [above, below] = [value, 0];
  for (let n = 1; n < MOST_TERMS; n++) {
    const numerator = n * (a - n);
    const denominator = x + 2 * n + 1 - a;
    below = 1 / (denominator + numerator * below || TINY);
    above = denominator + numerator / above || TINY;
    value *= above * below;
    if (!(Math.abs(above * below - 1) > Number.EPSILON)) break;
  }
  return gammaKernel(a, x) / value;
}

/** The regularised lower incomplete gamma function, P(a, x) = γ(a, x)/Γ(a), for x ≥ 0. */
export const lowerGammaShare = (a: number, x: number): number =>
  x < a + 1 ? lowerBySeries(a, x) : 1 - upperByFraction(a, x);

/** Q(a, x) = 1 - P(a, x), with its relative accuracy kept far into the tail. */
export const upperGammaShare = (a: number, x: number): number =>
  x < a + 1 ? 1 - lowerBySeries(a, x) : upperByFraction(a, x);

export const erf = (x: number): number => Math.sign(x) * lowerGammaShare(0.5, x * x);

export const erfc = (x: number): number => (x < 0 ? 2 - upperGammaShare(0.5, x * x) : upperGammaShare(0.5, x * x));

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / SQRT_TWO_PI;

/** Φ(z), with its relative accuracy kept in the lower tail. For the upper tail take Φ(-z). */
export const normalCdf = (z: number): number => erfc(-z / Math.SQRT2) / 2;

const QUANTILE_CORRECTIONS = 3;

/** Φ⁻¹(p): Hastings's estimate (Abramowitz and Stegun, 26.2.22), corrected by Halley's method. */
export function inverseNormalCdf(p: number): number {
  if (p > 0.5) return -inverseNormalCdf(1 - p);
  if (p === 0) return -Infinity;
  if (p === 0.5) return 0;
  const t = Math.sqrt(-2 * Math.log(p));
  let z = (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t) - t;
  for (let i = 0; i < QUANTILE_CORRECTIONS; i++) {
    const step = (normalCdf(z) - p) / normalDensity(z);
    z -= step / (1 + (z * step) / 2);
  }
  return z;
}
