/** The orders n of the moments ∫ ωⁿ·S dω that statistics need, with ω in rad/s. */
export const MOMENT_ORDERS = [0, 1, 2, 4] as const;

export interface Moments {
  readonly m0: number;
  readonly m1: number;
  readonly m2: number;
  readonly m4: number;
}

/** The weights of the trapezoidal rule on ascending points. */
export function trapezoidWeights(points: Float64Array): Float64Array {
  return points.map((_, i) => (points[Math.min(i + 1, points.length - 1)] - points[Math.max(i - 1, 0)]) / 2);
}

/** Upward crossings of the mean in a second (Rice, 1945). */
export const crossingRate = ({ m0, m2 }: Pick<Moments, 'm0' | 'm2'>): number => Math.sqrt(m2 / m0) / (2 * Math.PI);

/** Maxima in a second. */
export const peakRate = ({ m2, m4 }: Moments): number => Math.sqrt(m4 / m2) / (2 * Math.PI);

/** Crossings for each maximum: 1 for a narrow band. */
export const regularity = ({ m0, m2, m4 }: Moments): number => Math.min(1, m2 / Math.sqrt(m0) / Math.sqrt(m4));

/** ε of Cartwright and Longuet-Higgins (1956). */
export const bandwidth = (moments: Moments): number => Math.sqrt(1 - regularity(moments) ** 2);
