import { findRoot } from '@seawright/numerics';

/** The k of ω² = g·k·tanh(kd). The larger of its deep- and shallow-water limits lies below it, and their sum above. */
export function waveNumber(angularFrequency: number, depth: number, gravity: number): number {
  const deep = angularFrequency ** 2 / gravity;
  const shallow = angularFrequency / Math.sqrt(gravity * depth);
  return findRoot((k) => k * Math.tanh(k * depth) - deep, Math.max(deep, shallow), deep + shallow);
}

const LIMITING_STEEPNESS = 0.142;

/** The highest wave that does not break (Miche, 1944). */
export function breakingHeight(k: number, depth: number): number {
  return ((LIMITING_STEEPNESS * 2 * Math.PI) / k) * Math.tanh(k * depth);
}
