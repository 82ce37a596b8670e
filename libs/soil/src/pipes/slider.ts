import type { Resistance } from './resistance.ts';

/** A spring that was left at its limit still counts as elastic. */
const AT_LIMIT = 1 + 1e-9;
const MOST_ITERATIONS = 50;
const SETTLED = 1e-14;

/** An elastic, perfectly plastic spring along a pipe and across it. Entry 0 is axial, and 1 lateral. */
export class Slider {
  /** Each force over its capacity. Set it to the elastic trial, then call `limit`. */
  readonly mobilised = new Float64Array(2);
  /** The 2×2 growth of `mobilised` with its trial. */
  readonly growth = new Float64Array(4);

  limit({ axial, lateral }: Resistance, coupled: boolean): void {
    const { mobilised, growth } = this;
    growth[0] = growth[3] = 1;
    growth[1] = growth[2] = 0;
    if (coupled && axial.capacity > 0 && lateral.capacity > 0) {
      if (mobilised[0] ** 2 + mobilised[1] ** 2 > AT_LIMIT)
        this.toEllipse((axial.capacity * axial.slip) / (lateral.capacity * lateral.slip));
      return;
    }
    for (let k = 0; k < 2; k++) {
      if (Math.abs(mobilised[k]) <= AT_LIMIT) continue;
      mobilised[k] = Math.sign(mobilised[k]);
      growth[3 * k] = 0;
    }
  }

  /** The return with associated flow, so that equal capacities resist against the sliding. `ratio` is of the two works. */
  private toEllipse(ratio: number): void {
    const { mobilised, growth } = this;
    const [axial, lateral] = mobilised;
    let [flow, first, second] = [0, 1, 1];
    for (let i = 0; i < MOST_ITERATIONS; i++) {
      first = 1 / (1 + flow);
      second = 1 / (1 + ratio * flow);
      mobilised[0] = first * axial;
      mobilised[1] = second * lateral;
      const squared = mobilised[0] ** 2 + mobilised[1] ** 2;
      const excess = Math.sqrt(squared) - 1;
      if (excess < SETTLED) break;
      flow += (excess * squared) / (first * mobilised[0] ** 2 + ratio * second * mobilised[1] ** 2);
    }
    const [a, b] = [first * mobilised[0], second * mobilised[1]];
    const sum = a * mobilised[0] + ratio * b * mobilised[1];
    growth[0] = first - (a * a) / sum;
    growth[1] = (-a * b) / sum;
    growth[2] = (-ratio * a * b) / sum;
    growth[3] = second - (ratio * b * b) / sum;
  }
}
