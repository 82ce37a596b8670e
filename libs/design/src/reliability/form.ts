import { dot, norm } from '@seawright/numerics';
import { plus, times, type Vector } from '../small-algebra.ts';
import {
  firstTangent,
  SearchError,
  tangentAt,
  type LimitState,
  type SearchSettings,
  type Tangent,
} from './limit-state.ts';

export interface DesignPoint extends Tangent {
  /** Negative if the origin fails. */
  readonly beta: number;
}

/** In standard deviations. A nearly flat limit state would otherwise send the search out of the numbers' range. */
const LONGEST_STEP = 4;
/** Φ(-37) is about the smallest number that can be held. */
export const FARTHEST = 37;
const MOST_HALVINGS = 12;
const SUFFICIENT_DECREASE = 0.1;

/** A step towards `target` that lowers the merit ½|u|² + c·|g| (Zhang and Der Kiureghian, 1995). */
function stepTowards(g: LimitState, { u, value, slope }: Tangent, target: Vector): [Vector, number] | undefined {
  const direction = plus(target, -1, u);
  const weight = (2 * Math.max(norm(u), norm(target), 1)) / slope;
  const merit = (at: Vector, itsValue: number): number => dot(at, at) / 2 + weight * Math.abs(itsValue);
  const descent = dot(u, direction) - weight * Math.abs(value);
  let share = Math.min(1, LONGEST_STEP / norm(direction));
  for (let halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
    const trial = plus(u, share, direction);
    const trialValue = g(trial);
    if (merit(trial, trialValue) <= merit(u, value) + SUFFICIENT_DECREASE * share * descent) return [trial, trialValue];
  }
  return undefined;
}

/** The point of g = 0 nearest to the origin, by the Hasofer-Lind-Rackwitz-Fiessler iteration. Throws `SearchError`. */
export function findDesignPoint(g: LimitState, settings: SearchSettings, start?: Vector): DesignPoint {
  const { step, tolerance, mostIterations } = settings;
  let tangent = firstTangent(g, settings, start);
  for (let iterations = 1; ; iterations++) {
    const { u, value, slope, alpha } = tangent;
    const beta = dot(alpha, u) + value / slope;
    const offSurface = Math.abs(value) / slope;
    // The index is stationary at the design point, so that it feels a sideways error only squared.
    const offLine = norm(plus(u, -dot(alpha, u), alpha)) ** 2;
    if (offSurface <= tolerance && offLine <= tolerance / 100) return { ...tangent, beta };
    const next = iterations < mostIterations ? stepTowards(g, tangent, times(beta, alpha)) : undefined;
    // The error of the differences sets a floor, which is taken if the index is within the tolerance.
    if (!next && offSurface <= tolerance && offLine <= tolerance) return { ...tangent, beta };
    if (!next) throw new SearchError('unconverged', u);
    if (norm(next[0]) > FARTHEST) throw new SearchError('distant', u);
    tangent = tangentAt(g, ...next, step);
    if (tangent.slope === 0) throw new SearchError('unconverged', tangent.u);
  }
}
