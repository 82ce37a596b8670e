import { dot, norm } from '@seawright/numerics';
import { normalised, plus, times, type Vector } from '../small-algebra.ts';
import type { DesignPoint } from './form.ts';
import {
  firstTangent,
  SearchError,
  tangentAt,
  type LimitState,
  type SearchSettings,
  type Tangent,
} from './limit-state.ts';

const MOST_HALVINGS = 10;
const SUFFICIENT_DECREASE = 0.1;

/** A point of the sphere, turned from the present one towards α, at which g is lower. */
function turn(g: LimitState, { u, value, slope, alpha }: Tangent, beta: number): [Vector, number] | undefined {
  for (let [halving, share] = [0, 1]; halving < MOST_HALVINGS; halving++, share /= 2) {
    const trial = times(beta, normalised(plus(times(1 - share, u), share * beta, alpha)));
    const predicted = slope * dot(alpha, plus(trial, -1, u));
    const trialValue = g(trial);
    // A point without a value may be the worst of all, so that the search cannot pass it by.
    if (Number.isNaN(trialValue)) throw new SearchError('unevaluated', trial);
    if (trialValue < value - SUFFICIENT_DECREASE * predicted) return [trial, trialValue];
  }
  return undefined;
}

/** The lowest g on the sphere |u| = β, by the advanced mean value method (Wu, 1990) with a search along the arc. */
export function findLowestOnSphere(g: LimitState, beta: number, settings: SearchSettings, start?: Vector): DesignPoint {
  const { step, tolerance, mostIterations } = settings;
  let tangent = firstTangent(g, settings, start ?? times(beta, firstTangent(g, settings).alpha));
  for (let iterations = 1; ; iterations++) {
    const offLine = norm(plus(tangent.u, -beta, tangent.alpha)) ** 2;
    if (offLine <= tolerance / 100) return { ...tangent, beta };
    const next = iterations < mostIterations ? turn(g, tangent, beta) : undefined;
    if (!next && offLine <= tolerance) return { ...tangent, beta };
    if (!next) throw new SearchError('unconverged', tangent.u);
    tangent = tangentAt(g, ...next, step);
    if (tangent.slope === 0) throw new SearchError('unconverged', tangent.u);
  }
}

const RELATIVE_STEP = 1e-5;

/**
 * The value of a parameter at which the index is that of `start`, the lowest point of the sphere at the guess: Newton's
 * method on that lowest g. `flat` if the parameter has no effect, and undefined if no value is found.
 */
export function solveForIndex(
  limitStateAt: (parameter: number) => LimitState,
  guess: number,
  start: DesignPoint,
  settings: SearchSettings,
): { parameter: number; point: DesignPoint } | 'flat' | undefined {
  let [parameter, point] = [guess, start];
  for (let iteration = 0; iteration < settings.mostIterations; iteration++) {
    const { u, value, slope, beta } = point;
    if (Math.abs(value) <= settings.tolerance * slope) return { parameter, point };
    const change = RELATIVE_STEP * (Math.abs(parameter) || 1);
    const rate = (limitStateAt(parameter + change)(u) - value) / change;
    if (rate === 0) return iteration === 0 ? 'flat' : undefined;
    let move = -value / rate;
    for (let halving = 0; !(Math.abs(limitStateAt(parameter + move)(u)) < Math.abs(value)); halving++, move /= 2)
      if (halving === MOST_HALVINGS) return undefined;
    parameter += move;
    try {
      point = findLowestOnSphere(limitStateAt(parameter), beta, settings, u);
    } catch (error) {
      if (error instanceof SearchError) return undefined;
      throw error;
    }
  }
  return undefined;
}
