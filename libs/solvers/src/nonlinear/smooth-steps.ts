import type { StepWatch } from '@seawright/contracts';
import type { System } from '../system.ts';
import type { Attempt, StepMethod } from '../time/marcher.ts';
import type { Snapshot } from '../time/snapshot.ts';
import type { NonlinearStepper } from './alpha-stepper.ts';

/** The first step, and the one at which any error is put up with, as shares of the longest. */
const FIRST_STEP = 1e-3;
const ROUGH_STEP = 1e-5;
/** A step this short that does not converge ends the run. */
const SHORTEST_STEP = 1e-8;
/** Steps aim at an excess of 1, and are taken again above this one. */
const REJECTED = 1.6;
const MOST_GROWTH = 1.3;
/** Steps this far below what the error allows may double. */
const FAR_TOO_SHORT = 8;
const SHRINK = { least: 0.7, most: 0.25, unconverged: 0.5 };
const SAFETY = 0.9;
/** With more equations than this, a step is kept within these shares of the one wanted, as a new one needs a new tangent. */
const COSTLY_FACTOR = 30;
const KEPT = { from: 0.85, to: 1.2 };

export interface SteppingPlan {
  /** A fixed step, cut only where it does not converge; error-controlled if absent. */
  readonly step?: number;
  readonly longestStep: number;
  readonly watches: readonly StepWatch[];
  /** Called just before each step is committed, with the system evaluated there. True if it changed the system abruptly. */
  onStep(state: Snapshot): boolean;
}

/** Chooses the steps of a nonlinear system by the smoothness of what it watches. */
export class SmoothSteps implements StepMethod {
  readonly firstStep: number;
  readonly shortestStep: number;
  private lastStep = 0;
  private stepBefore = 0;
  /** Steps since the last abrupt change. */
  private smoothSteps = 0;
  private readonly weights = new Float64Array(3);

  constructor(
    private readonly system: System,
    private readonly stepper: NonlinearStepper,
    private readonly plan: SteppingPlan,
  ) {
    this.firstStep = plan.step ?? FIRST_STEP * plan.longestStep;
    this.shortestStep = SHORTEST_STEP * plan.longestStep;
  }

  attempt(from: Snapshot, to: Snapshot, planned: number): Attempt {
    const { step: fixed, longestStep } = this.plan;
    const taken = to.time - from.time;
    const { converged, residual, equation } = this.stepper.step(from, to);
    if (!converged) return { accepted: false, residual, equation, excess: Infinity, next: SHRINK.unconverged * taken };

    const excess = Math.max(Math.cbrt(this.errorOf(taken, to)), REJECTED * Math.cbrt(this.stepper.error ?? 0));
    if (fixed !== undefined) return { accepted: true, residual, equation, excess, next: Math.min(fixed, 2 * planned) };
    const change = SAFETY / excess;
    if (excess > REJECTED && taken > ROUGH_STEP * longestStep) {
      const next = taken * Math.max(SHRINK.most, Math.min(SHRINK.least, change));
      return { accepted: false, residual, equation, excess, next };
    }
    // Going half the way leaves the error of one noisy step little say.
    const growth = Math.min(change > FAR_TOO_SHORT ? 2 : MOST_GROWTH, Math.sqrt(change));
    const wanted = Math.max(taken * growth, Math.min(planned, taken * change), ROUGH_STEP * longestStep);
    const isKept =
      this.system.equations.count > COSTLY_FACTOR && wanted > KEPT.from * planned && wanted < KEPT.to * planned;
    return { accepted: true, residual, equation, excess, next: isKept ? planned : Math.min(longestStep, wanted) };
  }

  accept(from: Snapshot, to: Snapshot): number | undefined {
    const abrupt = this.plan.onStep(to);
    this.stepper.accept(from, to);
    this.system.commit();
    for (const { history } of this.plan.watches) history?.commit();
    this.stepBefore = this.lastStep;
    this.lastStep = to.time - from.time;
    this.smoothSteps++;
    if (!abrupt) return undefined;
    this.smoothSteps = -1;
    return this.firstStep;
  }

  /** Gives the function that returns to the step just accepted. */
  checkpoint(): () => void {
    const { system, lastStep, stepBefore, smoothSteps } = this;
    const histories = this.plan.watches.flatMap(({ history }) => history ?? []);
    const [ofWatches, ofSystem, restoreStepper] = [
      histories.map((history) => history.save()),
      system.saveHistories(),
      this.stepper.checkpoint(),
    ];
    return () => {
      Object.assign(this, { lastStep, stepBefore, smoothSteps });
      histories.forEach((history, i) => history.restore(ofWatches[i]));
      system.restoreHistories(ofSystem);
      restoreStepper();
    };
  }

  /** The largest error over what is allowed. */
  private errorOf(step: number, state: Snapshot): number {
    const { weights, lastStep: a, stepBefore: b } = this;
    weights[0] = ((step + a) * (step + a + b)) / (a * (a + b));
    weights[1] = (-step * (step + a + b)) / (a * b);
    weights[2] = 1 - weights[0] - weights[1];
    let error = 0;
    for (const each of this.plan.watches) error = Math.max(error, each.error(weights, state));
    // As if the two steps before had been of the same length.
    return this.smoothSteps < 2 ? 0 : (error * 6 * step * step) / ((step + a) * (step + a + b));
  }
}
