import { NoSolutionError, rounded, type CollapseEvent } from '@seawright/contracts';
import { CollapsePath, settleStart, type PathStep } from '@seawright/solvers/pseudo-force/index';
import type { YieldingModel } from './yielding-model.ts';

/** A structure has failed once its load has fallen to this share of the highest, or it has become this many times softer. */
const FAILED = { share: 0.6, softness: 300 };
/** A hinge that has turned this many radians is part of a mechanism. */
export const MECHANISM_ROTATION = 0.5;
export const MOST_STEPS = 4000;

const VERBS: Readonly<Record<CollapseEvent['kind'], string>> = {
  hinge: 'forms a hinge',
  yields: 'yields',
  buckles: 'buckles',
  softens: 'softens',
  fractures: 'fractures',
  'local-buckling': 'buckles locally',
};

export const describeEvent = ({ part, id, kind }: CollapseEvent): string => `${part} "${id}" ${VERBS[kind]}`;

export interface LegOutcome {
  readonly reached: boolean;
  /** The factor that came nearest to the target. */
  readonly furthest: number;
  readonly iterations: number;
}

/** Takes one pattern's factor to a target, unless the structure collapses on the way. */
export function reachFactor(
  { space, damage }: YieldingModel,
  pattern: number,
  target: number,
  steps: number,
  onStep?: (step: PathStep) => void,
): LegOutcome {
  const { factors } = space.problem;
  const start = factors[pattern];
  const path = new CollapsePath(space, damage, { pattern, sense: Math.sign(target - start), target, steps });
  let [best, compliance, count] = [0, 0, 0];
  const follower = path.follow();
  for (let next = follower.next(); ; next = follower.next()) {
    const outcome = { furthest: start + best * (target - start), iterations: path.iterations };
    if (next.done) return { ...outcome, reached: next.value };
    onStep?.(next.value);
    const { work, kind, isProbe } = next.value;
    const share = (factors[pattern] - start) / (target - start);
    best = Math.max(best, share);
    compliance ||= work / share;
    const hasFallen = kind === 'plain' && !isProbe && share < FAILED.share * best && work > 2 * compliance * best;
    const isMechanism = work > FAILED.softness * compliance * best || damage.mostTurned.rotation > MECHANISM_ROTATION;
    if (share < 1 && (hasFallen || isMechanism || ++count > MOST_STEPS)) return { ...outcome, reached: false };
  }
}

/** Applies the first pattern in full. Gives the iterations that it took. */
export function applyHeldLoads(yielding: YieldingModel, hasRemoved: boolean): number {
  const { space, damage, log } = yielding;
  const stands = settleStart(space);
  if (stands) damage.commit();
  const { reached, furthest, iterations } = stands
    ? reachFactor(yielding, 0, 1, 1)
    : { reached: false, furthest: 0, iterations: 0 };
  if (reached) return iterations;
  const first = log.events.at(0);
  throw new NoSolutionError({
    message: `The structure fails under the held loads alone: it carries ${rounded(100 * furthest, 3)}% of them at most.${first ? ` First ${describeEvent(first)}.` : ''}`,
    remedy: hasRemoved
      ? 'It cannot stand without the members that are removed.'
      : 'Check the loads under "constant", and the sections and fy.',
    path: ['options', 'constant'],
  });
}
