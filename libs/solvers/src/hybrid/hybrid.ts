import { NoSolutionError, rounded } from '@seawright/contracts';
import { nextPowerOfTwo } from '@seawright/numerics/fft';
import { HybridIteration, type HybridProblem } from './iteration.ts';
import type { Grid } from './linear-history.ts';
import { differenceOf, refined, truncationOf, wrapOf } from './self-check.ts';

/**
 * The error, as a share of the peak displacement, that the modes, the step and the padding may each leave at any point.
 * A steady state gets more, as members ring when the surface passes them, which takes very many samples to follow.
 */
export const accuracyOf = ({ periodic }: HybridPlan): number => (periodic ? 0.01 : 0.003);
const ROUGH = 0.002;
const PERIOD_SAMPLES = 32;
/** Samples in the shortest period that matters, at the start. */
const TRANSIENT_SAMPLES = 40;
const LEAST_PADDING = 8;
/** Without the start correction: the artificial damping that the padding needs, and by how many e-folds it lets the end decay. */
const ABSORBING = { ratio: 0.2, decay: 9 };
/** The artificial damping of further attempts, if the first diverges. */
const RESCUES = [0.25, 0.75];
const MOST_REFINEMENTS = 5;
/** Of the difference that halving the step makes, this share is left, as the error goes as its square or faster. */
const LEFT_BY_HALVING = 1 / 3;
const MOST_UPDATES = 8;
const SHAPES_PER_UPDATE = 8;
/** The front of a history that is built up stays this share of the longest natural period ahead of what is trusted. */
const WINDOW = 0.5;
const PASSES = { whole: 100, perWindow: 40, ofTrial: 25 };
/** Iterates may grow for a long while and still converge, but not once rounding has swallowed the answer. */
const LOST = 1e12;
/** Samples times unknowns, of which a few copies are kept. */
const MOST_VALUES = 3e7;

export interface HybridPlan {
  readonly periodic: boolean;
  /** The period, or the duration. */
  readonly length: number;
  /** The shortest period of the loads, and the longest step that sees all of them. */
  readonly loadPeriod: number;
  readonly longestStep: number;
  readonly tolerance: number;
  readonly updatesModes: boolean;
  readonly correctsStart: boolean;
  /** Each is chosen here if absent. */
  readonly step?: number;
  readonly points?: number;
  readonly artificialRatio?: number;
  readonly passes?: number;
}

export interface HybridSolution {
  readonly iteration: HybridIteration;
  /** The change of each pass, over all attempts. */
  readonly changes: readonly number[];
  readonly artificialRatio: number;
  readonly errors: { readonly modes: number; readonly step: number; readonly points: number };
}

function gridOf({ basis, impedances, modalRatio }: HybridProblem, plan: HybridPlan, artificialRatio: number): Grid {
  const { length, periodic, loadPeriod, longestStep } = plan;
  const [lowest] = basis.modes;
  if (periodic) {
    const wanted = plan.step ?? Math.min(Math.min(length, loadPeriod) / PERIOD_SAMPLES, longestStep);
    const points = plan.points ?? nextPowerOfTwo(length / wanted - 1e-6);
    return { step: length / points, samples: points, points, start: 'periodic' };
  }
  const wanted =
    plan.step ??
    Math.min(Math.min(length, loadPeriod, (2 * Math.PI) / lowest.frequency) / TRANSIENT_SAMPLES, longestStep);
  const samples = Math.max(2, Math.ceil(length / wanted - 1e-6)) + 1;
  const step = length / (samples - 1);
  const start = plan.correctsStart && impedances.length === 0 ? 'corrected' : 'padded';
  const ratio = lowest.ratio + modalRatio + artificialRatio;
  const decay = lowest.frequency * Math.min(ratio, 1 / (2 * ratio));
  const padding = start === 'padded' ? Math.min(ABSORBING.decay / (decay * step), 100 * samples) : 0;
  return {
    step,
    samples,
    start,
    points: Math.max(plan.points ?? nextPowerOfTwo(samples + LEAST_PADDING + padding), nextPowerOfTwo(samples)),
  };
}

class HybridSolver {
  readonly changes: number[] = [];
  artificialRatio: number;
  /** Until the grid and the modes of a steady state are settled, it need not converge closely. */
  isRough: boolean;

  constructor(
    private readonly problem: HybridProblem,
    private readonly plan: HybridPlan,
  ) {
    const isPadded = !plan.periodic && (problem.impedances.length > 0 || !plan.correctsStart);
    this.isRough = plan.periodic;
    this.artificialRatio = plan.artificialRatio ?? (isPadded ? ABSORBING.ratio : 0);
  }

  /** Yielding carries every error forward, so such a history is built up from its start (Darbre and Wolf, 1988). */
  private converges(iteration: HybridIteration, fromScratch: boolean, passes = this.plan.passes): boolean {
    const { problem, plan, changes } = this;
    const { samples, step } = iteration.grid;
    const longestPeriod = (2 * Math.PI) / problem.basis.modes[0].frequency;
    const window =
      !plan.periodic && problem.system.hasHistory && fromScratch
        ? Math.ceil((WINDOW * longestPeriod) / step) + 1
        : samples;
    const most =
      passes ??
      PASSES.whole + (plan.periodic ? 0 : PASSES.perWindow * Math.ceil(plan.length / (WINDOW * longestPeriod)));
    let [front, first] = [Math.min(samples, window), 0];
    for (let pass = 0; pass < most; pass++) {
      const { change, trusted } = iteration.pass(front);
      const { peak } = iteration;
      first ||= peak;
      if (!Number.isFinite(change) || peak > LOST * first) return false;
      changes.push(change);
      if (front === samples && change <= (this.isRough ? Math.max(ROUGH, plan.tolerance) : plan.tolerance)) return true;
      front = Math.min(samples, Math.max(front, trusted + window));
    }
    return false;
  }

  /**
   * The answer with further shapes, if they add anything. Local modes whose mass the waves change can keep a steady
   * state from converging; they are then taken out again, and the error that they would have mended is reported.
   */
  withShapes(shapes: readonly Float64Array[], { grid, loads }: HybridIteration): HybridIteration | undefined {
    const { problem, plan } = this;
    const before = problem.basis.modes.length;
    if (problem.basis.add(shapes, SHAPES_PER_UPDATE) === 0) return undefined;
    if (problem.system.hasHistory) return this.converged(grid);
    const copies = loads.map((load) => load.slice());
    const richer = new HybridIteration(problem, grid, this.artificialRatio, copies);
    if (!plan.periodic) return this.converged(grid, richer);
    if (this.converges(richer, false, plan.passes ?? PASSES.ofTrial)) return richer;
    problem.basis.keep(before);
    return undefined;
  }

  /** Goes on from `guess`, or else starts afresh on the grid, with more artificial damping if need be. */
  converged(grid: Grid, guess?: HybridIteration): HybridIteration {
    const { problem, plan } = this;
    if (grid.samples * problem.system.equations.count > MOST_VALUES) {
      const message = `A history of ${grid.samples} samples of this model is too large to hold at once.`;
      throw new NoSolutionError({ message, remedy: 'Use a dynamic stage, which steps through time.' });
    }
    if (guess && this.converges(guess, false)) return guess;
    for (const ratio of [
      this.artificialRatio,
      ...(plan.artificialRatio === undefined ? RESCUES.filter((each) => each > this.artificialRatio) : []),
    ]) {
      const iteration = new HybridIteration(problem, grid, (this.artificialRatio = ratio));
      if (this.converges(iteration, true)) return iteration;
    }
    throw new NoSolutionError({
      message: `The hybrid iteration has not converged in ${this.changes.length} passes; the last changed the motion by ${rounded(100 * (this.changes.at(-1) ?? 1), 2)}% of its peak.`,
      remedy:
        'Use a dynamic stage, which suits strong nonlinearity better; or a shorter step, or more artificial damping.',
    });
  }
}

/** Iterates to convergence, checks the answer against what it has left out, and mends what it may. */
export function solveHybrid(problem: HybridProblem, plan: HybridPlan): HybridSolution {
  const solver = new HybridSolver(problem, plan);
  const accuracy = accuracyOf(plan);
  const isStepFree = plan.step === undefined && plan.points === undefined;
  let iteration = solver.converged(gridOf(problem, plan, solver.artificialRatio));
  let step: number | undefined;
  for (let [updates, refinements] = [0, 0]; ;) {
    const { grid, loads } = iteration;
    const truncation = truncationOf(problem, iteration);
    const points = wrapOf(problem, iteration);
    if (truncation.error > accuracy && plan.updatesModes && updates++ < MOST_UPDATES) {
      const richer = solver.withShapes(truncation.shapes(), iteration);
      if (richer) iteration = richer;
      else updates = MOST_UPDATES;
    } else if (points > accuracy && plan.points === undefined && refinements++ < MOST_REFINEMENTS) {
      const longer = { ...grid, points: 2 * grid.points };
      iteration = solver.converged(longer, new HybridIteration(problem, longer, solver.artificialRatio, loads));
    } else if (step === undefined || (isStepFree && step > accuracy && refinements++ < MOST_REFINEMENTS)) {
      const guess = refined(problem, iteration, solver.artificialRatio);
      const finer = solver.converged(guess.grid, guess);
      step = differenceOf(iteration, finer) * (isStepFree ? LEFT_BY_HALVING : 1);
      if (isStepFree) iteration = finer;
    } else {
      const wasRough = solver.isRough;
      solver.isRough = false;
      if (wasRough) iteration = solver.converged(grid, iteration);
      return {
        iteration,
        changes: solver.changes,
        artificialRatio: solver.artificialRatio,
        errors: { modes: truncation.error, step, points },
      };
    }
  }
}
