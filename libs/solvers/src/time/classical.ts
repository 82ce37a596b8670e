import { largestEigenvalue, lerp } from '@seawright/numerics';
import type { Convergence } from '../newton.ts';
import { MASS, STIFFNESS, type System } from '../system.ts';
import type { ImplicitSolver } from './implicit-solver.ts';
import { copyOf, type Snapshot } from './snapshot.ts';
import type { Stepper, StepperFactory } from './stepper.ts';

/** Newmark's β and γ, and the two α of Chung and Hulbert (1993). */
export interface NewmarkConstants {
  readonly beta: number;
  readonly gamma: number;
  readonly alphaM?: number;
  readonly alphaF?: number;
}

/** A one-step or multistep method of fixed step. */
export interface ClassicalMethod {
  readonly stepperFor: StepperFactory;
  /** The largest ωh at which it is stable. */
  readonly stableUpTo: number;
}

const CENTRAL_DIFFERENCE = { beta: 0, gamma: 1 / 2 };
const AVERAGE_ACCELERATION = { beta: 1 / 4, gamma: 1 / 2 };
const LINEAR_ACCELERATION = { beta: 1 / 6, gamma: 1 / 2 };

/** The generalised-α family in the form of Arnold and Brüls (2007), which is in equilibrium at the end of each step. */
class NewmarkStepper implements Stepper {
  /** The acceleration that the update formulae use; with both α zero, the true one. */
  private readonly lagged: Float64Array;

  constructor(
    private readonly solver: ImplicitSolver,
    start: Snapshot,
    private readonly constants: NewmarkConstants,
  ) {
    this.lagged = start.motion.acceleration.slice();
  }

  step(from: Snapshot, to: Snapshot): Convergence {
    const { beta, gamma, alphaM = 0, alphaF = 0 } = this.constants;
    const h = to.time - from.time;
    const { velocity: v, acceleration: a } = from.motion;
    const lagged = alphaM === 0 && alphaF === 0 ? a : this.lagged;
    const laggedAfter = (i: number, acceleration: number): number =>
      (lerp(acceleration, a[i], alphaF) - alphaM * lagged[i]) / (1 - alphaM);
    for (let i = 0; i < a.length; i++) {
      const next = laggedAfter(i, a[i]);
      to.motion.acceleration[i] = a[i];
      to.motion.velocity[i] = v[i] + h * lerp(lagged[i], next, gamma);
      to.displacement[i] = from.displacement[i] + h * v[i] + ((h * h) / 2) * lerp(lagged[i], next, 2 * beta);
    }
    const share = (1 - alphaF) / (1 - alphaM);
    const outcome = this.solver.solve(to, { mass: 1, damping: share * gamma * h, stiffness: share * beta * h * h });
    for (let i = 0; i < a.length; i++) this.lagged[i] = laggedAfter(i, to.motion.acceleration[i]);
    return outcome;
  }
}

export function newmark(constants: NewmarkConstants): ClassicalMethod {
  const shortfall = constants.gamma / 2 - constants.beta;
  return {
    stepperFor: (solver, start) => new NewmarkStepper(solver, start, constants),
    stableUpTo: shortfall > 0 ? 1 / Math.sqrt(shortfall) : Infinity,
  };
}

/** The explicit member of Newmark's family. It gives the central-difference recurrence and its start. */
export const centralDifference = newmark(CENTRAL_DIFFERENCE);

export function alphaConstants(spectralRadius: number): Required<NewmarkConstants> {
  const [alphaM, alphaF] = [(2 * spectralRadius - 1) / (spectralRadius + 1), spectralRadius / (spectralRadius + 1)];
  const gamma = 1 / 2 - alphaM + alphaF;
  return { beta: (gamma + 1 / 2) ** 2 / 4, gamma, alphaM, alphaF };
}

export function generalisedAlpha(spectralRadius: number): ClassicalMethod {
  return { ...newmark(alphaConstants(spectralRadius)), stableUpTo: Infinity };
}

/** Linear acceleration up to an equilibrium at θh, under the loads of that time, and then back to h. */
export function wilson(theta: number): ClassicalMethod {
  const stepperFor: StepperFactory = (solver, start) => {
    const [extended, beyond] = [new NewmarkStepper(solver, start, LINEAR_ACCELERATION), copyOf(start)];
    return {
      step(from, to) {
        const h = to.time - from.time;
        beyond.time = from.time + theta * h;
        const outcome = extended.step(from, beyond);
        const { velocity: v, acceleration: a } = from.motion;
        for (let i = 0; i < a.length; i++) {
          const next = (to.motion.acceleration[i] = lerp(a[i], beyond.motion.acceleration[i], 1 / theta));
          to.motion.velocity[i] = v[i] + (h * (a[i] + next)) / 2;
          to.displacement[i] = from.displacement[i] + h * v[i] + (h * h * (2 * a[i] + next)) / 6;
        }
        return outcome;
      },
    };
  };
  return { stepperFor, stableUpTo: Infinity };
}

/** The highest natural frequency in rad/s; infinite if something elastic has no mass. */
export function highestFrequency(system: System, state: Snapshot): number {
  const stiffness = system.tangent(state, STIFFNESS);
  const factor = system.equations.newFactor().factorise(system.tangent(state, MASS));
  const diagonal = stiffness.diagonal();
  const massless = factor.negativePivots > 0 || factor.nullPivots.some((equation) => diagonal[equation] > 0);
  return massless ? Infinity : Math.sqrt(largestEigenvalue(factor, stiffness));
}

/** The weights of a step's end and of the three states before it, in a first or a second derivative. */
type Difference = readonly [number, number, number, number];

const CUBIC_SLOPE: Difference = [11 / 6, -3, 3 / 2, -1 / 3];
const CUBIC_CURVATURE: Difference = [2, -5, 4, -1];
const PARK_SLOPE: Difference = [10 / 6, -15 / 6, 1, -1 / 6];

/**
 * Backward differences. Without a `curvature`, the acceleration is the slope of the velocity. The first two steps are
 * central differences where those are stable.
 */
class BackwardStepper implements Stepper {
  private readonly earlier: Snapshot[] = [];
  private starter?: Stepper;

  constructor(
    private readonly solver: ImplicitSolver,
    private readonly slope: Difference,
    private readonly curvature?: Difference,
  ) {}

  step(from: Snapshot, to: Snapshot): Convergence {
    const { solver, earlier, slope, curvature } = this;
    const h = to.time - from.time;
    earlier.unshift(copyOf(from));
    if (earlier.length < 3) {
      this.starter ??= new NewmarkStepper(
        solver,
        from,
        h * highestFrequency(solver.system, from) < centralDifference.stableUpTo
          ? CENTRAL_DIFFERENCE
          : AVERAGE_ACCELERATION,
      );
      return this.starter.step(from, to);
    }
    const states = [to, ...earlier.splice(0, 3, earlier[0], earlier[1])];
    const [u, v] = [states.map(({ displacement }) => displacement), states.map(({ motion }) => motion.velocity)];
    const weighed = (w: Difference, x: readonly Float64Array[], i: number): number =>
      w[0] * x[0][i] + w[1] * x[1][i] + w[2] * x[2][i] + w[3] * x[3][i];
    for (let i = 0; i < u[0].length; i++) {
      u[0][i] = 3 * (u[1][i] - u[2][i]) + u[3][i];
      v[0][i] = weighed(slope, u, i) / h;
      to.motion.acceleration[i] = curvature ? weighed(curvature, u, i) / (h * h) : weighed(slope, v, i) / h;
    }
    const stiffness = (h * h) / (curvature?.[0] ?? slope[0] ** 2);
    return solver.solve(to, { mass: 1, damping: (stiffness * slope[0]) / h, stiffness });
  }
}

export const houbolt: ClassicalMethod = {
  stepperFor: (solver) => new BackwardStepper(solver, CUBIC_SLOPE, CUBIC_CURVATURE),
  stableUpTo: Infinity,
};

/** Park (1975). */
export const park: ClassicalMethod = {
  stepperFor: (solver) => new BackwardStepper(solver, PARK_SLOPE),
  stableUpTo: Infinity,
};
