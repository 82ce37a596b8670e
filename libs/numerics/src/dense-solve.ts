import { LuDecomposition, Matrix } from 'ml-matrix';

/** The x of A·x = b, for a small square A stored by rows. Undefined if A is singular. */
export function solveDense(matrix: Float64Array, load: Float64Array): Float64Array | undefined {
  const factor = new LuDecomposition(Matrix.from1DArray(load.length, load.length, matrix));
  if (factor.isSingular()) return undefined;
  const solution = Float64Array.from(factor.solve(Matrix.columnVector(load)).getColumn(0));
  return solution.every(Number.isFinite) ? solution : undefined;
}
