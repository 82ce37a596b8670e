import { NoSolutionError, rounded, type Finding, type TrialState } from '@seawright/contracts';
import type { Convergence } from '../newton.ts';
import { STIFFNESS, type System } from '../system.ts';
import { ACCEPTABLE, Corrector, EQUILIBRIUM_TOLERANCE, hasDrifted } from './corrector.ts';
import { creep } from './creep.ts';
import { stepLoads, type LoadSteps } from './load-steps.ts';
import { relax } from './relaxation.ts';

const DIRECT_ITERATIONS = 15;
const DESCENT_ITERATIONS = 300;
/** Eased problems only lead the way, and need not be solved closely. */
const EASED_TOLERANCE = 1e-6;
const CREEP_ITERATIONS = 300;
const EASED_ITERATIONS = 80;
const EASINGS = [1e-1, 3e-2, 1e-2, 3e-3, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9];
const RELAXED_TOLERANCE = 1e-8;
/** Steps times unknowns that relaxation may spend when it is asked for, and as the fallback. */
const RELAXATION_WORK = 3e8;
const FALLBACK_WORK = 1e6;
const MOST_RELAXATION_STEPS = 2e6;
/** Stability is judged with springs of this share of force over size, so that what is merely neutral passes. */
const NEUTRAL = 1e-6;

export interface EquilibriumPlan extends Partial<LoadSteps> {
  readonly method?: 'newton' | 'modified-newton' | 'relaxation';
  /** Adds to the error where the load could be carried only up to a share. */
  explain?(share: number): Pick<Finding, 'message' | 'remedy'>;
  /** False leaves out dynamic relaxation as the last resort. */
  readonly fallback?: boolean;
  /**
   * Present if the state is a guess rather than an earlier equilibrium. It softens and rounds the laws that hinder
   * Newton's method, to strains of about `strain`; 0 restores them.
   */
  ease?(strain: number): void;
}

export interface Equilibrium {
  readonly residual: number;
  readonly iterations: number;
  /** The share of the load at which the structure lost its stability on the way, if it did. */
  readonly unstableAt?: number;
  /** False if a conservative system would leave this state at the least disturbance. */
  readonly stable: boolean;
}

function noEquilibrium(
  system: System,
  state: TrialState,
  start: Float64Array,
  outcome: Convergence,
  share: number,
): NoSolutionError {
  const { freedoms } = system;
  const { largest, equation } = outcome.unbalance;
  const left = Number.isFinite(outcome.residual)
    ? `${rounded(largest, 3)} N, residual ${rounded(outcome.residual, 2)}`
    : 'not finite';
  if (!hasDrifted(system, state)) {
    const { text, path } = system.describe(equation);
    const reached = share > 0 ? ` beyond ${rounded(100 * share, 3)}% of the load` : '';
    return new NoSolutionError({
      message: `No equilibrium was found${reached}: the forces balance worst at ${text} (unbalance ${left}).`,
      remedy: 'Check that the structure can carry its loads, and the units of its stiffnesses.',
      path,
    });
  }
  const moved = (dof: number): number =>
    (Math.abs(state.displacement[dof] - start[dof]) * (freedoms.isNamed(dof) ? 2 : 1)) /
    (freedoms.rotation[dof] ? Math.PI : freedoms.length);
  const { text, path } = freedoms.describe(
    system.equations.dofs.reduce((most, dof) => (moved(dof) > moved(most) ? dof : most)),
  );
  return new NoSolutionError({
    message: `There is no equilibrium: ${text} drifts away (unbalance ${left}).`,
    remedy: 'Hold it with a support or a line, or balance its weight, buoyancy and loads.',
    path,
  });
}

/** From a guess: plain Newton, which is enough for a good one, and then a sequence of ever less eased problems. */
function fromGuess(corrector: Corrector, state: TrialState, ease: (strain: number) => void): Convergence {
  const guess = state.displacement.slice();
  const direct = corrector.correct(state, { steps: 'full', iterations: DIRECT_ITERATIONS });
  if (direct.converged && corrector.factor.negativePivots === 0) return direct;
  state.displacement.set(guess);
  const settle = (iterations: number, tolerance: number): Convergence => {
    const start = state.displacement.slice();
    const descended = corrector.correct(state, { steps: 'descent', iterations, tolerance });
    if (descended.converged || corrector.factor.symmetric) return descended;
    const left = state.displacement.slice();
    state.displacement.set(start);
    const crept = creep(corrector, state, tolerance, CREEP_ITERATIONS);
    if (!(descended.residual < crept.residual)) return crept;
    state.displacement.set(left);
    return descended;
  };
  for (const strain of EASINGS) {
    ease(strain);
    settle(EASED_ITERATIONS, EASED_TOLERANCE);
    // Too much easing can stretch a light line out of bounds.
    if (hasDrifted(corrector.system, state)) state.displacement.set(guess);
  }
  ease(0);
  const settled = settle(DESCENT_ITERATIONS, EQUILIBRIUM_TOLERANCE);
  // A heap of slack line in a current may stir for ever, under forces that are nothing beside the rest.
  const stirs = !corrector.factor.symmetric && settled.residual <= ACCEPTABLE && !hasDrifted(corrector.system, state);
  return stirs ? { ...settled, converged: true } : settled;
}

/** Brings a nonlinear system into equilibrium and commits it. Throws `NoSolutionError` if every way fails. */
export function findEquilibrium(system: System, state: TrialState, plan: EquilibriumPlan = {}): Equilibrium {
  const { method = 'newton', steps = 1, conservative = true, fallback = true, moveSupports, ease } = plan;
  const corrector = new Corrector(system, method === 'modified-newton');
  const start = state.displacement.slice();
  const relaxationSteps = (work: number): number =>
    Math.min(MOST_RELAXATION_STEPS, Math.ceil(work / (system.equations.count + 1)));
  const restart = (): void => {
    state.displacement.set(start);
    system.revert();
  };
  let outcome: Convergence | undefined;
  let [share, unstableAt]: [number, number | undefined] = [0, undefined];

  if (method === 'relaxation') {
    moveSupports?.(state, 1);
    outcome = relax(corrector, state, RELAXED_TOLERANCE, relaxationSteps(RELAXATION_WORK));
  } else {
    if (ease && steps === 1) {
      moveSupports?.(state, 1);
      outcome = fromGuess(corrector, state, ease);
    }
    if (!outcome?.converged && !hasDrifted(system, state)) {
      restart();
      const stepped = stepLoads(corrector, state, {
        steps,
        conservative: conservative && !ease,
        moveSupports,
        rough: plan.rough,
      });
      ({ share, unstableAt } = outcome = stepped);
    }
    if (!outcome?.converged && share === 0 && !ease && !hasDrifted(system, state)) {
      // A mechanism swings as far under any share of its load, and short steps only slow it.
      restart();
      moveSupports?.(state, 1);
      outcome = corrector.correct(state, { steps: 'full', iterations: DESCENT_ITERATIONS });
      if (!outcome.converged) restart();
    }
    if (fallback && !outcome?.converged && !hasDrifted(system, state)) {
      if (!state.displacement.every(Number.isFinite)) restart();
      moveSupports?.(state, 1);
      relax(corrector, state, RELAXED_TOLERANCE, relaxationSteps(FALLBACK_WORK));
      outcome = ease
        ? fromGuess(corrector, state, ease)
        : corrector.correct(state, { steps: 'descent', iterations: DESCENT_ITERATIONS });
    }
  }
  outcome ??= corrector.correct(state, { steps: 'full', iterations: 0 });
  if (!outcome.converged) {
    const error = noEquilibrium(system, state, start, outcome, share);
    const why = plan.explain?.(share);
    throw why ? new NoSolutionError({ ...error.finding, ...why, message: `${why.message} ${error.message}` }) : error;
  }

  const neutral = (NEUTRAL * outcome.unbalance.scale) / system.freedoms.length;
  const stable = !conservative || corrector.factor.assemble(state, STIFFNESS).factorise(neutral).negativePivots === 0;
  system.evaluate(state);
  system.commit();
  return { residual: outcome.residual, iterations: corrector.iterations, unstableAt, stable };
}
