import { NoSolutionError } from '@seawright/contracts';
import type { System } from '../system.ts';
import { EnergyNorm } from './energy-norm.ts';
import type { MarchPlan } from './march.ts';
import { copyOf, type Snapshot } from './snapshot.ts';

/** A prime, so that the times compared seldom keep step with a period of the motion. */
const CHECKPOINTS = 41;
const STEPS_PER_LOAD_PERIOD = 20;
/** Between two runs. The finer of a second-order method is then in error by a third of this. */
const AGREEMENT = 5e-3;
/** Motion below this share of the static deflection may be rounding. */
const STATIC_SHARE = 1e-6;
const MOST_STEPS = 4_000_000;

/** A step for a method with no error estimate of its own: halves it until the motion no longer changes. */
export function searchStep(
  system: System,
  start: Snapshot,
  plan: Omit<MarchPlan, 'onStep'>,
  longest: number,
  run: (plan: MarchPlan) => void,
): number {
  const { duration, loadPeriod, events } = plan;
  const norm = new EnergyNorm(system, start);
  const histories = system.saveHistories();
  const scratch = copyOf(start);
  const motionWith = (steps: number): Float64Array[] => {
    const moved: Float64Array[] = [];
    let taken = 0;
    const onStep: MarchPlan['onStep'] = (step) => {
      if (++taken % (steps / CHECKPOINTS) === 0)
        moved.push(step.stateAt(step.to, scratch).displacement.map((value, dof) => value - start.displacement[dof]));
    };
    run({ ...plan, step: duration / steps, onStep });
    system.restoreHistories(histories);
    return moved;
  };

  // A step longer than the gaps of a table could miss a pulse in two runs alike.
  const shortestGap = events.reduce(
    (least, time, i) => (i === 0 ? least : Math.min(least, time - events[i - 1] || least)),
    Infinity,
  );
  const first = Math.min(
    longest,
    loadPeriod / STEPS_PER_LOAD_PERIOD,
    Math.max(shortestGap, (100 * duration) / MOST_STEPS),
    duration,
  );
  let steps = CHECKPOINTS * Math.ceil(duration / first / CHECKPOINTS);
  for (let coarse = 2 * steps <= MOST_STEPS ? motionWith(steps) : []; (steps *= 2) <= MOST_STEPS;) {
    const [fine, before] = [motionWith(steps), coarse];
    const size = Math.max(STATIC_SHARE * norm.strain(start.displacement), ...fine.map((moved) => norm.strain(moved)));
    if (fine.every((moved, i) => norm.strain(moved.map((value, dof) => value - before[i][dof])) <= AGREEMENT * size))
      return duration / steps;
    coarse = fine;
  }
  throw new NoSolutionError({
    message: `This method does not settle on a motion within ${MOST_STEPS} steps.`,
    remedy: 'Use the default method, add damping, or give a step.',
    path: ['options', 'method'],
  });
}
