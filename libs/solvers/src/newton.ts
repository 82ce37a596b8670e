import type { TangentWeights, TrialState } from '@seawright/contracts';
import type { SparseLdl } from '@seawright/numerics';
import type { System, Unbalance } from './system.ts';

/** The tangent that Newton's method solves with. It is kept for as long as it converges fast. */
export interface IterationMatrix {
  readonly weights: TangentWeights;
  readonly factor: SparseLdl;
  /** Factorises the tangent at a state. Absent where the tangent is constant. */
  refresh?(state: TrialState): void;
}

export interface Convergence {
  readonly converged: boolean;
  /** The largest unbalanced force over the size of the forces. */
  readonly residual: number;
  readonly unbalance: Unbalance;
}

export interface Tolerance {
  /** The residual to reach. */
  readonly residual: number;
  /** A fall of the unbalance by this factor is enough too, once the residual is acceptable. */
  readonly reduction?: number;
}

const MOST_ITERATIONS = 25;
/** An iteration that leaves more than this share of the unbalance calls for a new tangent. */
const SLOW = 0.25;
/** Rounding in very stiff or short elements sets a floor. Below this, a residual that has stopped falling is taken. */
const ACCEPTABLE = 1e-4;

/** Moves the state into equilibrium by modified Newton iterations, one at least. */
export function iterate(system: System, state: TrialState, matrix: IterationMatrix, tolerance: Tolerance): Convergence {
  let unbalance = system.unbalance(state);
  const { largest: initial, scale: initialScale } = unbalance;
  let fresh = !matrix.refresh;
  for (let iteration = 1; ; iteration++) {
    const before = unbalance.largest;
    system.move(state, matrix.weights, matrix.factor.solve(unbalance.vector, unbalance.vector));
    unbalance = system.unbalance(state);
    // A structure that is unloaded, or only displaced, ends with no force to compare with but the one it began with.
    const scale = Math.max(unbalance.scale, ACCEPTABLE * initialScale);
    const residual = unbalance.largest === 0 ? 0 : unbalance.largest / scale;
    const slow = !(unbalance.largest < SLOW * before);
    const enough = (slow && fresh) || unbalance.largest <= (tolerance.reduction ?? 0) * initial;
    const converged = residual <= tolerance.residual || (enough && residual <= ACCEPTABLE);
    const hopeless = !Number.isFinite(residual) || iteration === MOST_ITERATIONS || (slow && !matrix.refresh);
    if (converged || hopeless) return { converged, residual, unbalance };
    fresh = slow || !matrix.refresh;
    if (slow) matrix.refresh?.(state);
  }
}
