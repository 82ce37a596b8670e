import type { TrialState } from '@seawright/contracts';
import type { Convergence } from '../newton.ts';
import { hasDrifted, type Corrector } from './corrector.ts';

/** The first tether lets the largest unbalance move its node by this share of the structure's size. */
const FIRST_MOVE = 0.01;
const STEP_ITERATIONS = 30;
const QUICK = 8;
/** Each step is solved to this share of the unbalance that it starts with. */
const STEP_TOLERANCE = 0.05;
/** Below this residual, Newton's method is tried without a tether. */
const NEARLY = 1e-6;

/**
 * Lets the structure creep to rest as if through treacle, by implicit steps that lengthen (Kelley and Keyes, 1998).
 * It suits loads without a potential, such as the drag on a slack line, along which no search leads downhill.
 */
export function creep(corrector: Corrector, state: TrialState, tolerance: number, mostIterations: number): Convergence {
  const reached = state.displacement.slice();
  const measure = (): Convergence => corrector.correct(state, { steps: 'full', iterations: 0, tolerance });
  let outcome = measure();
  let tether = outcome.unbalance.largest / (FIRST_MOVE * corrector.system.freedoms.length);
  const last = corrector.iterations + mostIterations;
  while (!outcome.converged && corrector.iterations < last && !hasDrifted(corrector.system, state)) {
    if (outcome.residual < NEARLY) {
      const direct = corrector.correct(state, { steps: 'descent', iterations: QUICK, tolerance });
      if (direct.converged) return direct;
      state.displacement.set(reached);
    }
    const step = corrector.correct(state, {
      steps: 'descent',
      iterations: STEP_ITERATIONS,
      tolerance: STEP_TOLERANCE * outcome.residual,
      tether,
    });
    if (step.converged) reached.set(state.displacement);
    else state.displacement.set(reached);
    tether *= !step.converged ? 4 : step.iterations <= QUICK ? 1 / 3 : 1;
    corrector.iterations++;
    outcome = measure();
  }
  return outcome;
}
