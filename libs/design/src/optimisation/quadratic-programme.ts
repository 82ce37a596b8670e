import { dot, norm } from '@seawright/numerics';
import {
  normalised,
  orthogonalise,
  plus,
  solveLower,
  solveTransposed,
  times,
  zeros,
  type Vector,
} from '../small-algebra.ts';

/** normal · x ≤ limit */
export interface HalfSpace {
  readonly normal: Vector;
  readonly limit: number;
}

export interface QuadraticSolution {
  readonly x: number[];
  readonly multipliers: number[];
}

/** Of a constraint, relative to the sizes that make it up. */
const FEASIBLE = 1e-11;
/** A normal with less than this share outside the active ones depends on them. */
const DEPENDENT = 1e-9;
const CHANGES_PER_CONSTRAINT = 20;

/** The part of a normal outside the span of the active ones, and its coefficients in them. */
function split(normal: Vector, active: readonly Vector[]): { rest: number[]; shares: number[] } {
  const [basis, factor]: Vector[][] = [[], []];
  for (const each of active) {
    const { rest, along } = orthogonalise(each, basis);
    basis.push(normalised(rest));
    factor.push([...along, norm(rest)]);
  }
  const { rest, along } = orthogonalise(normal, basis);
  return { rest, shares: solveTransposed(factor, along) };
}

/**
 * The least of ½xᵀ·L·Lᵀ·x + gradient·x within half-spaces, by the dual method of Goldfarb and Idnani (1983).
 * Undefined if they have no point in common.
 */
export function solveQuadratic(
  hessianFactor: readonly Vector[],
  gradient: Vector,
  halfSpaces: readonly HalfSpace[],
): QuadraticSolution | undefined {
  // In y = Lᵀ·x the Hessian is the identity.
  const normals = halfSpaces.map(({ normal }) => solveLower(hessianFactor, normal));
  const lengths = normals.map(norm);
  let y = times(-1, solveLower(hessianFactor, gradient));
  const multipliers = zeros(halfSpaces.length);
  const active: number[] = [];
  const excess = (i: number): number => dot(normals[i], y) - halfSpaces[i].limit;

  function mostViolated(): number | undefined {
    const size = norm(y);
    let [worst, farthest]: [number | undefined, number] = [undefined, 0];
    for (const [i, { limit }] of halfSpaces.entries()) {
      const beyond = excess(i) - FEASIBLE * (lengths[i] * size + Math.abs(limit));
      if (beyond / lengths[i] > farthest && !active.includes(i)) [worst, farthest] = [i, beyond / lengths[i]];
    }
    return worst;
  }

  let entering = mostViolated();
  for (let change = 0; entering !== undefined; change++) {
    const { rest, shares } = split(
      normals[entering],
      active.map((i) => normals[i]),
    );
    const independent = norm(rest) > DEPENDENT * lengths[entering];
    const toSatisfy = independent ? excess(entering) / dot(rest, rest) : Infinity;
    const toRelease = active.map((i, k) => (shares[k] > 0 ? multipliers[i] / shares[k] : Infinity));
    const step = Math.min(toSatisfy, ...toRelease);
    if (step === Infinity || change > CHANGES_PER_CONSTRAINT * halfSpaces.length) return undefined;
    if (independent) y = plus(y, -step, rest);
    active.forEach((i, k) => (multipliers[i] = Math.max(0, multipliers[i] - step * shares[k])));
    multipliers[entering] += step;
    if (step === toSatisfy) {
      active.push(entering);
      entering = mostViolated();
    } else {
      active.splice(toRelease.indexOf(step), 1);
    }
  }
  return { x: solveTransposed(hessianFactor, y), multipliers };
}
