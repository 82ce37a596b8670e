import { findRoot } from '@seawright/numerics';
import { cholesky, normalised, solveTransposed, type Vector } from '../small-algebra.ts';
import { DistributionError, expectation, momentsOf, type FromNormal } from './distributions.ts';

export interface Correlation {
  readonly first: number;
  readonly second: number;
  readonly rho: number;
}

function standardised(variable: FromNormal): FromNormal {
  const { mean, std } = momentsOf(variable);
  return (z) => (variable(z) - mean) / std;
}

/** The correlation of the underlying normals that gives `rho` between two variables (Liu and Der Kiureghian, 1986). */
export function natafCorrelation(first: FromNormal, second: FromNormal, rho: number): number {
  const [a, b] = [first, second].map(standardised);
  const actual = (normal: number): number => {
    const rest = Math.sqrt(1 - normal ** 2);
    return expectation((z) => a(z) * expectation((other) => b(normal * z + rest * other)));
  };
  const bound = Math.sign(rho);
  const reach = actual(bound);
  if (Math.abs(reach) < Math.abs(rho))
    throw new DistributionError(`their distributions allow none beyond ${reach.toFixed(3)}`);
  return rho === 0 ? 0 : findRoot((normal) => actual(normal) - rho, 0, bound);
}

/** L in z = L·u; undefined if the correlations are not positive definite. */
export function correlationFactor(size: number, correlations: readonly Correlation[]): number[][] | undefined {
  const matrix = Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => Number(i === j)));
  for (const { first, second, rho } of correlations) matrix[first][second] = matrix[second][first] = rho;
  return cholesky(matrix);
}

/** Each variable's share of the scatter, which unlike α² does not depend on their order (Der Kiureghian, 2005). */
export const importanceOf = (alpha: Vector, factor?: readonly Vector[]): number[] =>
  normalised(factor ? solveTransposed(factor, alpha) : alpha).map((share) => share ** 2);
