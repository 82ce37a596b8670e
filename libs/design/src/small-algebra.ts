import { dot, norm } from '@seawright/numerics';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';

export type Vector = readonly number[];

export const zeros = (size: number): number[] => new Array<number>(size).fill(0);

export const axis = (size: number, index: number): number[] => zeros(size).with(index, 1);

export const times = (factor: number, a: Vector): number[] => a.map((value) => factor * value);

/** a + factor · b */
export const plus = (a: Vector, factor: number, b: Vector): number[] => a.map((value, i) => value + factor * b[i]);

export const normalised = (a: Vector): number[] => times(1 / norm(a), a);

/** What is left of a vector outside an orthonormal basis, and its components along it. */
export function orthogonalise(vector: Vector, basis: readonly Vector[]): { rest: number[]; along: number[] } {
  let rest = [...vector];
  const along = zeros(basis.length);
  // The second pass removes what rounding left of the first.
  for (let pass = 0; pass < 2; pass++) {
    for (const [i, direction] of basis.entries()) {
      const component = dot(rest, direction);
      along[i] += component;
      rest = plus(rest, -component, direction);
    }
  }
  return { rest, along };
}

/** The rows of L in L·Lᵀ; undefined if the matrix is not positive definite. */
export function cholesky(rows: readonly Vector[]): number[][] | undefined {
  const factor = new CholeskyDecomposition(new Matrix(rows as number[][]));
  return factor.isPositiveDefinite() ? factor.lowerTriangularMatrix.to2DArray() : undefined;
}

/** L⁻¹·b */
export function solveLower(lower: readonly Vector[], b: Vector): number[] {
  const x: number[] = [];
  lower.forEach((row, i) => x.push((b[i] - dot(x, row)) / row[i]));
  return x;
}

/** L⁻ᵀ·b */
export function solveTransposed(lower: readonly Vector[], b: Vector): number[] {
  const x = [...b];
  for (let i = lower.length - 1; i >= 0; i--) {
    x[i] /= lower[i][i];
    for (let j = 0; j < i; j++) x[j] -= lower[i][j] * x[i];
  }
  return x;
}
