import { dot, seededRandom } from '@seawright/numerics';
import { plus, type Vector } from '../small-algebra.ts';
import type { LimitState } from './limit-state.ts';

export interface SamplingPlan {
  /** The origin for plain Monte Carlo; the design point for importance sampling. */
  readonly centre: Vector;
  /** Whether the origin fails, so that the safe domain is the rare one to estimate. */
  readonly originFails: boolean;
  readonly samples: number;
  readonly seed: number;
}

export interface Estimate {
  readonly probability: number;
  readonly standardError: number;
  /** Samples that failed, those without a value among them. */
  readonly failures: number;
  readonly unevaluated: number;
  /** The estimate after each of a growing number of samples. */
  readonly history: { samples: number; probability: number }[];
}

const HISTORY_POINTS = 100;

export function sampleFailures(g: LimitState, plan: SamplingPlan, progress: (fraction: number) => void): Estimate {
  const { centre, originFails, samples } = plan;
  const random = seededRandom(plan.seed);
  // Box and Muller (1958).
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const stride = Math.ceil(samples / HISTORY_POINTS);
  const history: Estimate['history'] = [];
  let [sum, squares, failures, unevaluated] = [0, 0, 0, 0];
  const probabilityAfter = (count: number): number =>
    Math.min(1, Math.max(0, originFails ? 1 - sum / count : sum / count));
  for (let count = 1; count <= samples; count++) {
    const offset = centre.map(normal);
    const value = g(plus(centre, 1, offset));
    const fails = !(value > 0);
    if (fails) failures++;
    if (Number.isNaN(value)) unevaluated++;
    if (fails !== originFails) {
      const weight = Math.exp(-dot(centre, offset) - dot(centre, centre) / 2);
      sum += weight;
      squares += weight ** 2;
    }
    if (count % stride > 0 && count < samples) continue;
    history.push({ samples: count, probability: probabilityAfter(count) });
    progress(count / samples);
  }
  const variance = Math.max(0, squares / samples - (sum / samples) ** 2) / samples;
  return { probability: probabilityAfter(samples), standardError: Math.sqrt(variance), failures, unevaluated, history };
}
