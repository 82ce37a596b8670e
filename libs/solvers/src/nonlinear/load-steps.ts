import type { TrialState } from '@seawright/contracts';
import { addScaled } from '@seawright/numerics';
import { STIFFNESS } from '../system.ts';
import type { Corrected, Corrector } from './corrector.ts';

const FULL_ITERATIONS = 20;
const DESCENT_ITERATIONS = 60;
const QUICK = 6;
/** Steps are not cut below this share of the load; there the structure is left to jump. */
const SHORTEST_STEP = 1 / 1024;
/** A step that turns a node further, in radians, could land on another branch. */
const LONGEST_TURN = 0.8;
/** A step that ends this many times as far as its first iteration went may have jumped a limit point. */
const MOST_WANDER = 3;
/** The share of a step by which supports are moved to find how the structure follows. */
const NUDGE = 1e-5;

export interface LoadSteps {
  /** The fewest steps to take. */
  readonly steps: number;
  /** Whether negative pivots mean instability. They need not under followers, drag or fixed moments. */
  readonly conservative: boolean;
  /** Whether plasticity or friction has corners, round which whole steps would cycle. */
  readonly rough?: boolean;
  readonly tolerance?: number;
  /** Puts the held degrees of freedom at a share of their way. */
  moveSupports?(state: TrialState, share: number): void;
}

export interface Stepped extends Corrected {
  /** The share of the load reached. */
  readonly share: number;
  /** The share of the load at which the structure first lost its stability. */
  readonly unstableAt?: number;
}

/** Moves the supports, and the rest as the tangent says, which keeps the elements next to them whole. */
function predict({ system, factor }: Corrector, state: TrialState, plan: LoadSteps, from: number, to: number): void {
  if (!plan.moveSupports) return;
  const before = system.unbalance(state).vector.slice();
  factor.assemble(state, STIFFNESS).factorise();
  plan.moveSupports(state, from + NUDGE * (to - from));
  const load = system.unbalance(state).vector.slice();
  addScaled(load, -1, before);
  plan.moveSupports(state, to);
  system.move(
    state,
    STIFFNESS,
    factor.solve(load).map((value) => value / NUDGE),
  );
}

function largestTurn({ system }: Corrector, before: Float64Array, after: Float64Array): number {
  const { rotation } = system.freedoms;
  let largest = 0;
  // The length of a rotation vector is steady where its direction swings, near whole turns.
  for (let dof = 0; dof < before.length; dof += 3) {
    if (!rotation[dof]) continue;
    const angle = (of: Float64Array): number => Math.hypot(of[dof], of[dof + 1], of[dof + 2]);
    largest = Math.max(largest, Math.abs(angle(after) - angle(before)));
  }
  return largest;
}

/**
 * Lets the unbalance of the state in by steps of automatic length, committing each. From an equilibrium, that is the
 * change of the loads.
 */
export function stepLoads(corrector: Corrector, state: TrialState, plan: LoadSteps): Stepped {
  const { system } = corrector;
  const initial = system.unbalance(state).vector.slice();
  const reached = state.displacement.slice();
  let [share, step, negative] = [0, 1 / plan.steps, 0];
  let unstableAt: number | undefined;
  for (;;) {
    const next = share + step > 1 - SHORTEST_STEP / 2 ? 1 : share + step;
    const withheld = next < 1 ? initial.map((value) => (1 - next) * value) : undefined;
    const last = step <= SHORTEST_STEP;
    const attempt = (steps: 'full' | 'descent', iterations: number): Corrected => {
      state.displacement.set(reached);
      system.revert();
      predict(corrector, state, plan, share, next);
      return corrector.correct(state, { steps, iterations, withheld, tolerance: plan.tolerance });
    };
    let outcome = plan.rough ? attempt('descent', DESCENT_ITERATIONS) : attempt('full', FULL_ITERATIONS);
    const steady = ({ negativePivots }: Corrected): boolean => !plan.conservative || negativePivots <= negative;
    if (!outcome.converged && (last || (!plan.rough && steady(outcome))))
      outcome = attempt('descent', (last ? 10 : 1) * DESCENT_ITERATIONS);
    const direct = !plan.conservative || plan.moveSupports !== undefined || outcome.wander <= MOST_WANDER;
    const smooth = direct && steady(outcome) && largestTurn(corrector, reached, state.displacement) <= LONGEST_TURN;
    if (outcome.converged && (smooth || last)) {
      system.commit();
      reached.set(state.displacement);
      if (!steady(outcome)) [unstableAt, negative] = [unstableAt ?? share, corrector.factor.negativePivots];
      share = next;
      if (share === 1) return { ...outcome, share, unstableAt };
      if (outcome.iterations <= QUICK || last) step = Math.min(2 * step, 1 / plan.steps);
    } else if (last) {
      return { ...outcome, share, unstableAt };
    } else {
      step = Math.min(step, next - share) / 2;
    }
  }
}
