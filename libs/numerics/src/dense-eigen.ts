import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

export interface Eigenpair {
  readonly value: number;
  readonly vector: Float64Array;
}

/** All eigenpairs of a small symmetric matrix, largest first. */
export function symmetricEigenpairs(rows: readonly (readonly number[])[]): Eigenpair[] {
  if (!rows.every((row) => row.every(Number.isFinite)))
    throw new RangeError('A matrix holds a number that is not finite.');
  const matrix = new Matrix(rows as number[][]);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return realEigenvalues
    .map((value, i) => ({ value, vector: Float64Array.from(eigenvectorMatrix.getColumn(i)) }))
    .sort((a, b) => b.value - a.value);
}

/** A direction with less than this share of the largest stiffness and mass has neither. */
const EMPTY = 1e-13;

/** The finite λ of K·x = λ·M·x, ascending, for small semidefinite matrices. */
export function generalisedEigenvalues(K: readonly (readonly number[])[], M: readonly (readonly number[])[]): number[] {
  // With a shift, directions without stiffness or without mass are both harmless.
  const ratios = K.map((row, i) => row[i] / M[i][i]).filter((ratio) => ratio > 0 && ratio < Infinity);
  const shift = ratios.length > 0 ? Math.min(...ratios) : 1;
  const size = K.map((row, i) => Math.sqrt(Math.abs(row[i]) + shift * M[i][i]) || 1);
  const scaled = (entry: (i: number, j: number) => number): number[][] =>
    size.map((a, i) => size.map((b, j) => entry(i, j) / (a * b)));
  const whitening = symmetricEigenpairs(scaled((i, j) => K[i][j] + shift * M[i][j]))
    .filter(({ value }) => value > EMPTY)
    .map(({ value, vector }) => Array.from(vector, (entry) => entry / Math.sqrt(value)));
  if (whitening.length === 0) return [];
  const basis = new Matrix(whitening);
  const inverses = symmetricEigenpairs(
    basis
      .mmul(new Matrix(scaled((i, j) => shift * M[i][j])))
      .mmul(basis.transpose())
      .to2DArray(),
  );
  return inverses.filter(({ value }) => value > EMPTY).map(({ value }) => Math.max(0, shift / value - shift));
}
