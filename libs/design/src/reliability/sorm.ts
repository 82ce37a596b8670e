import { norm, symmetricEigenpairs } from '@seawright/numerics';
import { normalCdf } from '@seawright/numerics/special-functions';
import { axis, normalised, orthogonalise, plus, type Vector } from '../small-algebra.ts';
import { SearchError, type LimitState, type Tangent } from './limit-state.ts';

/** In standard deviations: second differences need a longer step than first ones. */
const CURVATURE_STEP = 0.05;

function planeNormalTo(alpha: Vector): Vector[] {
  const nearest = alpha.map(Math.abs).indexOf(Math.max(...alpha.map(Math.abs)));
  const basis = [alpha];
  for (const i of alpha.keys())
    if (i !== nearest) basis.push(normalised(orthogonalise(axis(alpha.length, i), basis).rest));
  return basis.slice(1);
}

/** The principal curvatures of g = 0, ascending; positive where it bends into the failure domain. */
export function curvaturesAt(g: LimitState, { u, value, slope, alpha }: Tangent, step: number): number[] {
  const h = Math.max(step, CURVATURE_STEP);
  const bend = (along: Vector): number => (g(plus(u, h, along)) - 2 * value + g(plus(u, -h, along))) / (h ** 2 * slope);
  const plane = planeNormalTo(alpha);
  const direct = plane.map(bend);
  const mixed = plane.map((a, i) => plane.slice(0, i).map((b, j) => (bend(plus(a, 1, b)) - direct[i] - direct[j]) / 2));
  const hessian = plane.map((_, i) =>
    plane.map((_, j) => (i === j ? direct[i] : mixed[Math.max(i, j)][Math.min(i, j)])),
  );
  if (Number.isNaN(norm(hessian.flat()))) throw new SearchError('unevaluated', u);
  return plane.length === 0
    ? []
    : symmetricEigenpairs(hessian)
        .map((pair) => pair.value)
        .reverse();
}

/** Breitung (1984). Undefined outside its range: β up to 1, or a factor that is not positive. */
export function breitungProbability(beta: number, curvatures: Vector): number | undefined {
  const factors = curvatures.map((curvature) => 1 + beta * curvature);
  if (beta <= 1 || factors.some((factor) => factor <= 0)) return undefined;
  return factors.reduce((probability, factor) => probability / Math.sqrt(factor), normalCdf(-beta));
}

/** The integrand falls as exp(-t²/2). */
const REACH = 10;
const POINTS_PER_CLEARANCE = 6;
/** The path keeps this share of its way to the nearest branch point. */
const BRANCH_SHARE = 0.8;

/** The probability beyond the paraboloid, by inverting its moment-generating function along Re s = c (Tvedt, 1990). */
export function tvedtProbability(beta: number, curvatures: Vector): number {
  if (beta < 0)
    return (
      1 -
      tvedtProbability(
        -beta,
        curvatures.map((curvature) => -curvature),
      )
    );
  const branch = Math.min(...curvatures.map((curvature) => (curvature < 0 ? -1 / curvature : Infinity)));
  const c = Math.min(Math.max(beta, 1), BRANCH_SHARE * branch);
  const step = Math.min(1, c, branch - c) / POINTS_PER_CLEARANCE;
  let sum = 0;
  for (let i = 0; i * step < REACH; i++) {
    const t = i * step;
    let logSize = (c ** 2 - t ** 2) / 2 - beta * c - Math.log(Math.hypot(c, t));
    let angle = (c - beta) * t - Math.atan2(t, c);
    for (const curvature of curvatures) {
      logSize -= Math.log(Math.hypot(1 + curvature * c, curvature * t)) / 2;
      angle -= Math.atan2(curvature * t, 1 + curvature * c) / 2;
    }
    sum += (i === 0 ? 0.5 : 1) * Math.exp(logSize) * Math.cos(angle);
  }
  return (sum * step) / Math.PI;
}
