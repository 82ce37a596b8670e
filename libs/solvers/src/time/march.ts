import { NoSolutionError, rounded } from '@seawright/contracts';
import type { Convergence } from '../newton.ts';
import { MASS, type System } from '../system.ts';
import { EnergyNorm } from './energy-norm.ts';
import { EsdirkStepper } from './esdirk.ts';
import type { StepperFactory } from './stepper.ts';
import { ImplicitSolver } from './implicit-solver.ts';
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

function divergence(system: System, time: number, { unbalance }: Convergence, fixed: boolean): NoSolutionError {
  const { text, path } = system.describe(unbalance.equation);
  return new NoSolutionError({
    message: `The motion cannot be followed beyond t = ${rounded(time, 6)} s; the forces balance worst at ${text}.`,
    remedy: fixed
      ? 'Shorten the step, or leave it out to have one chosen.'
      : 'Give that part mass or damping, or ramp the loads.',
    path,
  });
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
  let [before, after] = [copyOf(start), copyOf(start)];
  if (suddenLoadShare(system, before) > SUDDEN_LOAD) takeUpLoads(solver, before, INSTANT * longestStep);
  const stepper = stepperFor(solver, before);

  const summary = { steps: 0, shortest: Infinity, longest: 0, residual: 0, excess: 0 };
  let planned = plan.step ?? FIRST_STEP * longestStep;
  for (const stop of stops) {
    while (stop - before.time > SHORTEST_STEP * longestStep) {
      // Equal steps up to the stop share one factorisation.
      const left = stop - before.time;
      const taken = left / Math.ceil(left / planned - 1e-6);
      after.time = left - taken < 1e-6 * taken ? stop : before.time + taken;
      const outcome = stepper.step(before, after);
      const excess = outcome.converged ? (stepper.errors ? control.excess(stepper.errors(norm)) : 0) : Infinity;
      if (!fixed) planned = Math.min(longestStep, control.next(planned, taken, excess));
      if (fixed ? !outcome.converged : !(excess <= 1)) {
        if (fixed || planned < SHORTEST_STEP * longestStep)
          throw divergence(system, before.time - start.time, outcome, fixed);
        system.revert();
        continue;
      }
      plan.onStep(new HermiteStep(before, after));
      // Recording has tried other states since.
      if (system.hasHistory) system.evaluate(after);
      system.commit();
      control.observe(after);
      summary.steps++;
      summary.shortest = Math.min(summary.shortest, taken);
      summary.longest = Math.max(summary.longest, taken);
      summary.residual = Math.max(summary.residual, outcome.residual);
      summary.excess += (excess * taken) / duration;
      [before, after] = [after, before];
    }
  }
  return { ...summary, end: before, pace: control.pace };
}
