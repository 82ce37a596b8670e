import { integrate } from '@seawright/numerics/integrate';
import { erf, gamma } from '@seawright/numerics/special-functions';

/** Rayleigh amplitudes are followed to this many standard deviations. */
const LAST_AMPLITUDE = 8;
const STRIPS = 8;
const PHASES = Array.from({ length: 48 }, (_, i) => [Math.sin((Math.PI * i) / 24), Math.cos((Math.PI * i) / 24)]);

/** Of v = u + U, with u Gaussian of deviation s: E|v|, E v², E|v|³, E v⁴ and E|v|v (Karadeniz, 2013, section 3.7). */
export function speedMoments(
  s: number,
  U: number,
): { first: number; second: number; third: number; fourth: number; drag: number } {
  const turned = s > 0 ? erf(U / s / Math.SQRT2) : 1;
  const bell = s > 0 ? Math.sqrt(2 / Math.PI) * s * Math.exp(-((U / s) ** 2) / 2) : 0;
  return {
    first: bell + U * turned,
    second: s * s + U * U,
    third: bell * (2 * s * s + U * U) + U * (3 * s * s + U * U) * turned,
    fourth: 3 * s ** 4 + 6 * (s * U) ** 2 + U ** 4,
    drag: bell * U + (s * s + U * U) * turned,
  };
}

/** The one speed A that stands for |v| in the mean drag and in its fluctuation alike. */
export function scalarSpeed(
  form: 'scalar-least-squares' | 'scalar-second-moment' | 'scalar-variance',
  s: number,
  U: number,
): number {
  const { second, third, fourth, drag } = speedMoments(s, U);
  if (second === 0) return 0;
  if (form === 'scalar-least-squares') return third / second;
  return Math.sqrt(Math.max(0, fourth - (form === 'scalar-variance' ? drag ** 2 : 0)) / second);
}

/** Half the range of |v|v + inertia·a·cos θ, with v = U + a·sin θ. */
function forceAmplitude(a: number, U: number, inertia: number): number {
  if (U === 0) return a <= inertia / 2 ? inertia * a : a * a + inertia ** 2 / 4;
  let [highest, lowest] = [-Infinity, Infinity];
  for (const [sin, cos] of PHASES) {
    const force = Math.abs(U + a * sin) * (U + a * sin) + inertia * a * cos;
    highest = Math.max(highest, force);
    lowest = Math.min(lowest, force);
  }
  return (highest - lowest) / 2;
}

/**
 * The A for which the linear force does the damage of the true one, on an S-N curve of a slope (Karadeniz, 2013,
 * equation 3.72). `inertia` is ω times the inertia factor over the drag factor.
 */
export function fatigueSpeed(s: number, U: number, inertia: number, slope: number): number {
  const weighted = (x: number): number => forceAmplitude(s * x, U, inertia) ** slope * x * Math.exp((-x * x) / 2);
  const kink = Math.min(LAST_AMPLITUDE, inertia / 2 / s);
  const expected = integrate(weighted, 0, kink, STRIPS) + integrate(weighted, kink, LAST_AMPLITUDE, STRIPS);
  return Math.sqrt(Math.max(0, (expected / gamma(1 + slope / 2)) ** (2 / slope) / (2 * s * s) - inertia ** 2));
}
