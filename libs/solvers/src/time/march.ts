import { MASS, type System } from '../system.ts';
import { EnergyNorm } from './energy-norm.ts';
import { EsdirkStepper } from './esdirk.ts';
import type { StepperFactory } from './stepper.ts';
import { ImplicitSolver } from './implicit-solver.ts';
import { Marcher, type StepMethod } from './marcher.ts';
import { copyOf, HermiteStep, type Snapshot, type Step } from './snapshot.ts';
import { StepControl } from './step-control.ts';

export interface MarchPlan {
  readonly duration: number;
  /** A fixed step; error-controlled if absent. */
  readonly step?: number;
  /** The shortest period of the loads; infinite if they have none. */
  readonly loadPeriod: number;
  /** Times at which a load kinks, ascending. Error-controlled steps end on them. */
  readonly events: readonly number[];
  /** Called after each step, while histories still stand at its start. */
  onStep(step: Step): void;
}

export interface MarchSummary {
  readonly end: Snapshot;
  readonly steps: number;
  readonly shortest: number;
  readonly longest: number;
  readonly residual: number;
  /** How quickly the strains changed at most, in rad/s. */
  readonly pace: number;
  /** For a fixed step: how many times longer it is than error control would have taken, on average; 0 if unknown. */
  readonly excess: number;
}

const STEPS_PER_LOAD_PERIOD = 12;
const FEWEST_STEPS = 20;
/** The first step is this share of the longest: error control lengthens steps more cheaply than it shortens them. */
const FIRST_STEP = 1 / 16;
const SHORTEST_STEP = 1e-9;
/** A time far below any step, in which only massless points can move. */
const INSTANT = 1e-7;
/** An unbalance above this share of the forces at the start is a load applied at once. */
const SUDDEN_LOAD = 1e-6;

/** How far the loads at the start are from those that the state balances, as a share of the forces. */
export function suddenLoadShare(system: System, state: Snapshot): number {
  const { largest, scale } = system.unbalance(state);
  return largest / scale || 0;
}

/** Under a sudden load, massless points jump to their equilibrium and masses take up an acceleration. */
function takeUpLoads(solver: ImplicitSolver, state: Snapshot, instant: number): void {
  const { velocity, acceleration } = state.motion;
  const before = velocity.slice();
  solver.correct(state, { mass: 1, damping: instant, stiffness: instant ** 2 });
  if (state.motion.rayleigh.stiffness === 0) velocity.set(before);
  acceleration.fill(0);
  solver.correct(state, MASS);
}

const rungeKutta: StepperFactory = (solver, start) => new EsdirkStepper(solver, start);

/** Follows the motion from a state for a duration. A stepper that cannot estimate its error needs a fixed step. */
export function march(system: System, start: Snapshot, plan: MarchPlan, stepperFor = rungeKutta): MarchSummary {
  const { duration, loadPeriod } = plan;
  const end = start.time + duration;
  const fixed = plan.step !== undefined;
  const longestStep = plan.step ?? Math.min(loadPeriod / STEPS_PER_LOAD_PERIOD, duration / FEWEST_STEPS);
  const events = plan.events.filter((time) => time > start.time && time < end);
  const stops = fixed ? [end] : [...events, end];

  const solver = new ImplicitSolver(system);
  const norm = new EnergyNorm(system, start);
  const control = new StepControl(norm, start, norm.expectedMotion(start, duration, loadPeriod, events));
  const first = copyOf(start);
  if (suddenLoadShare(system, first) > SUDDEN_LOAD) takeUpLoads(solver, first, INSTANT * longestStep);
  const stepper = stepperFor(solver, first);

  const method: StepMethod = {
    firstStep: plan.step ?? FIRST_STEP * longestStep,
    shortestStep: SHORTEST_STEP * longestStep,
    attempt(from, to, planned) {
      const { converged, residual, unbalance } = stepper.step(from, to);
      const excess = converged ? (stepper.errors ? control.excess(stepper.errors(norm)) : 0) : Infinity;
      const next = fixed
        ? converged
          ? planned
          : 0
        : Math.min(longestStep, control.next(planned, to.time - from.time, excess));
      return { accepted: fixed ? converged : excess <= 1, residual, equation: unbalance.equation, excess, next };
    },
    accept(from, to) {
      plan.onStep(new HermiteStep(from, to));
      // Recording has tried other states since.
      if (system.hasHistory) system.evaluate(to);
      system.commit();
      control.observe(to);
      return undefined;
    },
  };
  const marcher = new Marcher(system, method, first);
  if (!stops.every((stop) => marcher.advanceTo(stop))) {
    const remedy = fixed
      ? 'Shorten the step, or leave it out to have one chosen.'
      : 'Give that part mass or damping, or ramp the loads.';
    throw marcher.divergence(start.time, remedy);
  }
  const { tally, state } = marcher;
  return { ...tally, excess: tally.excess / duration, end: state, pace: control.pace };
}
