/** Lobatto points beyond the order. They integrate the product of two modes exactly. */
const EXTRA_POINTS = 2;

/** The largest c·Δt/h at which the third-order Runge-Kutta method is stable, by order from 1. */
export const COURANT_LIMITS = [0.4, 0.2, 0.125, 0.083, 0.06, 0.045, 0.035, 0.028];
export const HIGHEST_ORDER = COURANT_LIMITS.length;

/** P₀(x) … P_order(x), by Bonnet's recurrence. */
export function legendre(order: number, x: number, out: Float64Array = new Float64Array(order + 1)): Float64Array {
  out[0] = 1;
  for (let k = 1; k <= order; k++) out[k] = k === 1 ? x : ((2 * k - 1) * x * out[k - 1] - (k - 1) * out[k - 2]) / k;
  return out;
}

/** The integral of P_k from -1 to x, from the polynomials up to k + 1 there. */
export const legendreIntegral = (k: number, at: Float64Array): number =>
  k === 0 ? at[1] + 1 : (at[k + 1] - at[k - 1]) / (2 * k + 1);

function legendreSlope(k: number, at: Float64Array): number {
  let slope = 0;
  for (let j = k - 1; j >= 0; j -= 2) slope += (2 * j + 1) * at[j];
  return slope;
}

const NEWTON_ITERATIONS = 20;

/** Points on [-1, 1], both ends among them, and their weights. */
export function lobatto(count: number): { points: number[]; weights: number[] } {
  const n = count - 1;
  const points = Array.from({ length: count }, (_, j) => {
    let x = -Math.cos((Math.PI * j) / n);
    for (let i = 0; i < NEWTON_ITERATIONS; i++) {
      const at = legendre(n, x);
      x -= (x * at[n] - at[n - 1]) / (count * at[n]);
    }
    return x;
  });
  return { points, weights: points.map((x) => 2 / (n * count * legendre(n, x)[n] ** 2)) };
}

/** The Legendre modes of an element, and the matrices between them and its points. */
export interface Basis {
  readonly modes: number;
  readonly points: readonly number[];
  /** By point and mode: the value, and the integral from the element's start over half its length. */
  readonly values: Float64Array;
  readonly integrals: Float64Array;
  /** By mode and point: the projection, and the part of the weak derivative that comes from inside, times the length. */
  readonly projection: Float64Array;
  readonly derivative: Float64Array;
}

const known: Basis[] = [];

function newBasis(order: number): Basis {
  const { points, weights } = lobatto(order + EXTRA_POINTS);
  const at = points.map((x) => legendre(order + 1, x));
  const modes = Array.from({ length: order + 1 }, (_, k) => k);
  const byPoint = (entry: (k: number, j: number) => number): Float64Array =>
    Float64Array.from(points.flatMap((_, j) => modes.map((k) => entry(k, j))));
  const byMode = (entry: (k: number, j: number) => number): Float64Array =>
    Float64Array.from(modes.flatMap((k) => points.map((_, j) => entry(k, j))));
  return {
    modes: order + 1,
    points,
    values: byPoint((k, j) => at[j][k]),
    integrals: byPoint((k, j) => legendreIntegral(k, at[j])),
    projection: byMode((k, j) => (k + 0.5) * weights[j] * at[j][k]),
    derivative: byMode((k, j) => -(2 * k + 1) * weights[j] * legendreSlope(k, at[j])),
  };
}

export const basisOf = (order: number): Basis => (known[order] ??= newBasis(order));
