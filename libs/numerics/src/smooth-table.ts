import { intervalOf } from './interpolation.ts';

/** The slopes of the cubic spline whose first and last pieces are parabolas. */
function splineSlopes(widths: readonly number[], secants: readonly number[]): Float64Array {
  const last = widths.length;
  const [slopes, upper] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  if (last === 1) return slopes.fill(secants[0]);
  [upper[0], slopes[0]] = [1, 2 * secants[0]];
  for (let i = 1; i < last; i++) {
    const pivot = 2 * (widths[i - 1] + widths[i]) - widths[i] * upper[i - 1];
    upper[i] = widths[i - 1] / pivot;
    slopes[i] = (3 * (widths[i] * secants[i - 1] + widths[i - 1] * secants[i]) - widths[i] * slopes[i - 1]) / pivot;
  }
  slopes[last] = (2 * secants[last - 1] - slopes[last - 1]) / (1 - upper[last - 1]);
  for (let i = last - 1; i >= 0; i--) slopes[i] -= upper[i] * slopes[i + 1];
  return slopes;
}

/**
 * A cubic spline through the rows of a table. Where the rows are not smooth its slopes are limited, so that it does
 * not overshoot a corner or leave a level stretch (Hyman, 1983).
 */
export class SmoothTable {
  private readonly slopes: Float64Array;

  /** `xs` ascends and has two entries or more. */
  constructor(
    private readonly xs: readonly number[],
    private readonly ys: readonly number[],
  ) {
    const widths = xs.slice(1).map((x, i) => x - xs[i]);
    const secants = widths.map((width, i) => (ys[i + 1] - ys[i]) / width);
    const bend = (row: number): number => {
      const inner = Math.max(1, Math.min(widths.length - 1, row));
      return secants[inner] - secants[inner - 1];
    };
    this.slopes = splineSlopes(widths, secants).map((slope, i) => {
      const smooth = widths.length > 3 && bend(i - 1) * bend(i) > 0 && bend(i) * bend(i + 1) > 0;
      if (smooth) return slope;
      const [before, after] = [secants[Math.max(0, i - 1)], secants[Math.min(i, widths.length - 1)]];
      if (!(before * after > 0 && slope * after > 0)) return 0;
      return Math.sign(slope) * Math.min(Math.abs(slope), 3 * Math.abs(before), 3 * Math.abs(after));
    });
  }

  /** Writes the value and its first two derivatives. */
  at(x: number, out: Float64Array): void {
    const { xs, ys, slopes } = this;
    const i = intervalOf(xs, x);
    const width = xs[i + 1] - xs[i];
    const s = (x - xs[i]) / width;
    const secant = (ys[i + 1] - ys[i]) / width;
    const square = 3 * secant - 2 * slopes[i] - slopes[i + 1];
    const cube = slopes[i] + slopes[i + 1] - 2 * secant;
    out[0] = ys[i] + width * s * (slopes[i] + s * (square + s * cube));
    out[1] = slopes[i] + s * (2 * square + 3 * s * cube);
    out[2] = (2 * square + 6 * s * cube) / width;
  }
}
