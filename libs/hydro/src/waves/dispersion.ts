import { findRoot } from '@seawright/numerics';

/** The k of ω² = g·k·tanh(kd). The larger of its deep- and shallow-water limits lies below it, and their sum above. */
export function waveNumber(angularFrequency: number, depth: number, gravity: number): number {
  const deep = angularFrequency ** 2 / gravity;
  const shallow = angularFrequency / Math.sqrt(gravity * depth);
  return findRoot((k) => k * Math.tanh(k * depth) - deep, Math.max(deep, shallow), deep + shallow);
}

/** The frequency of a wave as the water feels it. */
export const intrinsicFrequency = (k: number, depth: number, gravity: number): number =>
  Math.sqrt(gravity * k * Math.tanh(k * depth));

export function groupSpeed(k: number, depth: number, gravity: number): number {
  return (intrinsicFrequency(k, depth, gravity) / k / 2) * (1 + (2 * k * depth) / Math.sinh(2 * k * depth));
}

/** The k of a wave that a fixed point meets at a frequency, on a current along it. Undefined if the current blocks it. */
export function waveNumberOnCurrent(met: number, current: number, depth: number, gravity: number): number | undefined {
  const still = waveNumber(met, depth, gravity);
  if (current === 0) return still;
  const excess = (k: number): number => intrinsicFrequency(k, depth, gravity) + k * current - met;
  if (current > 0) return findRoot(excess, 0, still);
  // Against a current, the frequency met is highest for the wave whose energy stands still.
  const headway = (k: number): number => groupSpeed(k, depth, gravity) + current;
  if (headway(still) <= 0) return undefined;
  const stalled = findRoot(headway, still, gravity / current ** 2);
  return excess(stalled) > 0 ? findRoot(excess, still, stalled) : undefined;
}

/** cosh k(z + d)/sinh kd for a `sign` of 1, and sinh k(z + d)/sinh kd for -1, in a form that cannot overflow. */
export function depthRatio(k: number, z: number, depth: number, sign: 1 | -1): number {
  return (Math.exp(k * z) + sign * Math.exp(-k * (z + 2 * depth))) / -Math.expm1(-2 * k * depth);
}

const LIMITING_STEEPNESS = 0.142;

/** The highest wave that does not break (Miche, 1944). */
export function breakingHeight(k: number, depth: number): number {
  return ((LIMITING_STEEPNESS * 2 * Math.PI) / k) * Math.tanh(k * depth);
}
