import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

export interface Eigenpair {
  readonly value: number;
  readonly vector: Float64Array;
}

/** All eigenpairs of a small symmetric matrix, largest first. */
export function symmetricEigenpairs(rows: readonly (readonly number[])[]): Eigenpair[] {
  const matrix = new Matrix(rows as number[][]);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return realEigenvalues
    .map((value, i) => ({ value, vector: Float64Array.from(eigenvectorMatrix.getColumn(i)) }))
    .sort((a, b) => b.value - a.value);
}
