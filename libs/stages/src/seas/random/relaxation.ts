import { lerp } from '@seawright/numerics';

/** At a resonance that drag alone damps, full steps swing for good and half steps are best. */
const [LEAST_WEIGHT, MOST_WEIGHT] = [0.3, 1];

/** Steps of a fixed-point iteration, each shortened by what the last two tell (Irons and Tuck, 1969). */
export class Relaxation {
  private weight = MOST_WEIGHT;
  private before?: Float64Array;

  next(values: Float64Array, proposed: Float64Array): Float64Array {
    const { before } = this;
    const step = proposed.map((value, at) => value - values[at]);
    if (before) {
      let [along, square] = [0, 0];
      for (let at = 0; at < step.length; at++) {
        along += before[at] * (before[at] - step[at]);
        square += (before[at] - step[at]) ** 2;
      }
      this.weight = Math.max(LEAST_WEIGHT, Math.min(MOST_WEIGHT, (this.weight * along) / square || 0));
    }
    this.before = step;
    return values.map((value, at) => lerp(value, proposed[at], this.weight));
  }
}
