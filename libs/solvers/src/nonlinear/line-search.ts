/** A search ends once the slope has fallen to this share of that at its start. */
const FLAT_ENOUGH = 0.5;
const MOST_TRIALS = 40;
/** A trial stays this share of the bracket away from its ends, as the slope of a slack line bends sharply. */
const MARGIN = 0.1;

/**
 * Shortens a Newton step that overshoots, to about where step · residual vanishes (Matthies and Strang, 1979).
 * `slopeAt` moves the state to a fraction of the step; its last call is at the fraction returned.
 */
export function searchAlong(slopeAt: (fraction: number) => number, startSlope: number): number {
  let [low, lowSlope, high, highSlope] = [0, startSlope, 1, slopeAt(1)];
  if (highSlope >= -FLAT_ENOUGH * startSlope) return 1;
  let fraction = 1;
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const secant = lowSlope / (lowSlope - highSlope) || 0;
    const share = trial % 3 === 2 ? 0.5 : Math.min(1 - MARGIN, Math.max(MARGIN, secant));
    fraction = low + share * (high - low);
    const slope = slopeAt(fraction);
    if (Math.abs(slope) <= FLAT_ENOUGH * startSlope) break;
    if (slope > 0) [low, lowSlope] = [fraction, slope];
    else [high, highSlope] = [fraction, slope];
  }
  return fraction;
}
