import type { TangentWeights, TrialState } from '@seawright/contracts';
import type { SparseLdl } from '@seawright/numerics';
import { iterate, type Convergence, type IterationMatrix } from '../newton.ts';
import type { System } from '../system.ts';

const STEP_TOLERANCE = { residual: 1e-9, reduction: 1e-3 };
/** Weights that differ by less than this come from rounding in the step, and keep their factorisation. */
const SAME_WEIGHT = 1e-9;

const near = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_WEIGHT * Math.abs(a);

/** What all time integrators share: equilibrium at one time, with u, v and a tied to one unknown by fixed weights. */
export class ImplicitSolver implements IterationMatrix {
  readonly factor: SparseLdl;
  weights: TangentWeights = { mass: 0, damping: 0, stiffness: 0 };

  constructor(readonly system: System) {
    this.factor = system.equations.newFactor();
  }

  refresh(state: TrialState): void {
    this.factor.factorise(this.system.tangent(state, this.weights));
  }

  /** Makes the factor that of these weights. */
  prepare(state: TrialState, weights: TangentWeights): void {
    const { mass, damping, stiffness } = this.weights;
    const same = near(mass, weights.mass) && near(damping, weights.damping) && near(stiffness, weights.stiffness);
    this.weights = weights;
    if (!same) this.refresh(state);
  }

  /** Corrects a predicted state. */
  solve(state: TrialState, weights: TangentWeights): Convergence {
    this.system.drive(state, weights);
    this.prepare(state, weights);
    return iterate(this.system, state, this, STEP_TOLERANCE);
  }

  /** One linear correction, with no demand that it balances every force. */
  correct(state: TrialState, weights: TangentWeights): void {
    this.prepare(state, weights);
    this.system.move(state, weights, this.factor.solve(this.system.unbalance(state).vector));
  }
}
