/**
 * Interpolates rows of values that were taken at uneven times. The curvature within an interval is the harmonic mean
 * of those at its ends (Amat, Donat, Liandrat and Trillo, 2006), which follows a smooth peak and does not ring at a
 * kink. A quantity that has come down to zero does not dip below it.
 */
export class Resampling {
  /** For each time wanted: the row before it, and the fraction of the way to the next. */
  private readonly plan: number[] = [];

  /** `times` ascend. At their two ends the curvature is taken from one side. */
  constructor(
    private readonly times: ArrayLike<number>,
    wanted: ArrayLike<number>,
  ) {
    const last = times.length - 1;
    for (let i = 0, row = 0; i < wanted.length; i++) {
      while (row < last - 1 && times[row + 1] < wanted[i]) row++;
      const width = times[row + 1] - times[row];
      const s = Math.max(0, Math.min(1, (wanted[i] - times[row]) / width)) || 0;
      this.plan.push(row, s);
    }
  }

  get count(): number {
    return this.plan.length / 2;
  }

  /** `rows` has `width` values for each of the times. */
  apply(rows: Float64Array, width: number, out: Float64Array): Float64Array {
    const { plan, times } = this;
    const last = times.length - 1;
    for (let first = 0, end = 0; first < plan.length; first = end) {
      const row = plan[first];
      while (end < plan.length && plan[end] === row) end += 2;
      const [before, next, after] = [Math.max(0, row - 1), Math.min(last, row + 1), Math.min(last, row + 2)];
      const h = times[next] - times[row];
      const [back, ahead] = [h / (times[row] - times[before]), h / (times[after] - times[next])];
      const [early, late] = [h / (times[next] - times[before]), h / (times[after] - times[row])];
      for (let c = 0; c < width; c++) {
        const y0 = rows[before * width + c];
        const y1 = rows[row * width + c];
        const y2 = rows[next * width + c];
        const y3 = rows[after * width + c];
        const rise = y2 - y1;
        const left = before < row ? early * (rise - back * (y1 - y0)) : NaN;
        const right = after > next ? late * (ahead * (y3 - y2) - rise) : NaN;
        const bend =
          left * right > 0
            ? (2 * left * right) / (left + right)
            : before === row
              ? right || 0
              : after === next
                ? left || 0
                : 0;
        const floor = y0 >= 0 && y1 >= 0 && y2 >= 0 && y3 >= 0 && (y1 === 0 || y2 === 0) ? 0 : -Infinity;
        for (let at = first, to = (first / 2) * width + c; at < end; at += 2, to += width) {
          const s = plan[at + 1];
          const value = y1 + s * (rise - (1 - s) * bend);
          out[to] = value < floor ? floor : value;
        }
      }
    }
    return out;
  }
}
