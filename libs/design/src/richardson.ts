export interface ErrorEstimate {
  /** `settled`: the levels agree to rounding. Only a `converging` sequence has an order and a limit of its own. */
  readonly trend: 'settled' | 'converging' | 'oscillating' | 'diverging';
  readonly order?: number;
  /** The best estimate of the exact value. */
  readonly limit: number;
  /** How far the first value may be from the exact one. */
  readonly error: number;
}

const ROUNDING = 1e-9;
/** Roache's (1994) factor of safety on the extrapolated part, with three levels. */
const SAFETY = 1.25;
/** And on the scatter of a sequence that does not converge steadily. */
const SAFETY_WITHOUT_ORDER = 3;

/** Richardson's extrapolation of three or more values, each from a discretisation `ratio` times as fine as the last. */
export function estimateError(values: readonly number[], ratio: number): ErrorEstimate {
  const [coarse, middle, fine] = values.slice(-3);
  const [earlier, later] = [middle - coarse, fine - middle];
  const toFinest = Math.abs(values[0] - fine);
  if (Math.abs(later) <= ROUNDING * Math.max(...values.map(Math.abs)))
    return { trend: 'settled', limit: fine, error: toFinest };
  const fall = earlier / later;
  if (fall > 1) {
    const rest = later / (fall - 1);
    const order = Math.log(fall) / Math.log(ratio);
    return { trend: 'converging', order, limit: fine + rest, error: toFinest + SAFETY * Math.abs(rest) };
  }
  const error = toFinest + SAFETY_WITHOUT_ORDER * Math.abs(later);
  return { trend: fall < -1 ? 'oscillating' : 'diverging', limit: fine, error };
}
