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

function gaussPoint(count: number, index: number): number {
  let x = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
  for (let i = 0; i < NEWTON_ITERATIONS; i++) {
    const at = legendre(count, x);
    x -= at[count] / legendreSlope(count, at);
  }
  return x;
}

/**
 * A polynomial as its values at as many Gauss points as it has modes. With more points than that, a line that hardly
 * stretches could not keep its length at all of them and bend too: it would lock.
 */
export interface Basis {
  readonly size: number;
  /** On [-1, 1], and the share of the element that each stands for. */
  readonly points: readonly number[];
  readonly shares: readonly number[];
  /** By point and Legendre mode, and the inverse of that. */
  readonly fromModes: Float64Array;
  readonly toModes: Float64Array;
  /** From the points to the element's start and end. */
  readonly toSides: Float64Array;
  /** Between points, over the length: the integral from the element's start. */
  readonly integral: Float64Array;
  /** Between points, times the length: the part of the weak derivative that comes from inside. */
  readonly derivative: Float64Array;
  /** By point: the parts that come from the values at its start and at its end. */
  readonly lift: Float64Array;
  /** By point: how much of a velocity imposed at the element's end reaches the point, times its share. */
  readonly reach: readonly number[];
}

const known: Basis[] = [];

function newBasis(order: number): Basis {
  const size = order + 1;
  const modes = Array.from({ length: size }, (_, k) => k);
  const points = modes.map((j) => gaussPoint(size, j));
  const at = points.map((x) => legendre(size, x));
  const shares = points.map((x, j) => 1 / ((1 - x * x) * legendreSlope(size, at[j]) ** 2));
  const table = (rows: number[], columns: number[], entry: (row: number, column: number) => number): Float64Array =>
    Float64Array.from(rows.flatMap((row) => columns.map((column) => entry(row, column))));
  const overModes = (term: (k: number) => number): number => modes.reduce((sum, k) => sum + term(k), 0);
  const modeOf = (k: number, j: number): number => (2 * k + 1) * shares[j] * at[j][k];
  return {
    size,
    points,
    shares,
    fromModes: table(modes, modes, (j, k) => at[j][k]),
    toModes: table(modes, modes, modeOf),
    toSides: table([-1, 1], modes, (side, j) => overModes((k) => side ** k * modeOf(k, j))),
    integral: table(modes, modes, (i, j) => overModes((k) => (legendreIntegral(k, at[i]) * modeOf(k, j)) / 2)),
    derivative: table(modes, modes, (i, j) =>
      overModes((k) => -2 * (2 * k + 1) * at[i][k] * shares[j] * legendreSlope(k, at[j])),
    ),
    lift: table(modes, [-1, 1], (i, side) => overModes((k) => side ** (k + 1) * (2 * k + 1) * at[i][k])),
    reach: modes.map((j) => (shares[j] * at[j][order]) / 2),
  };
}

export const basisOf = (order: number): Basis => (known[order] ??= newBasis(order));
