import type { Convergence } from '../newton.ts';
import type { EnergyNorm } from './energy-norm.ts';
import type { ImplicitSolver } from './implicit-solver.ts';
import type { Snapshot } from './snapshot.ts';

export interface StepErrors {
  /** Of the state at the end of the step. It builds up from step to step. */
  readonly local: number;
  /** Of the interpolation within the step. It does not. */
  readonly between: number;
}

/** A time integrator. */
export interface Stepper {
  /** Steps from one state to the time of another, and fills that one in. */
  step(from: Snapshot, to: Snapshot): Convergence;
  /** The errors of the last step, if the method can estimate them. */
  errors?(norm: EnergyNorm): StepErrors;
}

export type StepperFactory = (solver: ImplicitSolver, start: Snapshot) => Stepper;
