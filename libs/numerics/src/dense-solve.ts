import { solveInPlace } from './small-matrices.ts';

/** The x of A·x = b, for a small square A stored by rows. Undefined if A is singular. */
export function solveDense(matrix: Float64Array, load: Float64Array): Float64Array | undefined {
  const solution = load.slice();
  solveInPlace(matrix.slice(), load.length, solution, 1);
  return solution.every(Number.isFinite) ? solution : undefined;
}
