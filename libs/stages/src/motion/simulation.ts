import {
  InputError,
  type DynamicOptions,
  type LineMotion,
  type MeshLine,
  type NoSolutionError,
  type State,
  type TrialState,
} from '@seawright/contracts';
import {
  alphaConstants,
  atRest,
  highestFrequency,
  MASS,
  suddenLoadShare,
  type Snapshot,
  type System,
} from '@seawright/solvers';
import { AlphaStepper, type NonlinearStepper } from '@seawright/solvers/nonlinear/alpha-stepper';
import { ExplicitStepper } from '@seawright/solvers/nonlinear/explicit-stepper';
import { SmoothSteps } from '@seawright/solvers/nonlinear/smooth-steps';
import { Marcher } from '@seawright/solvers/time/marcher';
import { assemble, type Assembly, type AssemblySettings } from '../analysis/assembly.ts';
import { rayleighOf } from '../analysis/damping.ts';
import type { Structure } from '../analysis/structure.ts';
import { methodName } from '../analysis/time-methods.ts';
import { linesIn } from '../lines/line-loading.ts';
import { lineReaders, type LineState } from '../lines/line-states.ts';
import { Breaks } from './breaks.ts';
import { copyPast } from './line-memory.ts';
import { startingMotion, type StartPlan } from './start.ts';
import { SteppedLines } from './stepped-lines.ts';
import { Core, steppedLinesOf } from './stepped-mesh.ts';
import { watchesOf } from './watches.ts';

/** What a step leaves of the modes too quick for it. More lets the impacts of nodes on the bed ring, and shortens the steps. */
export const SPECTRAL_RADIUS = 0.5;
/** An unbalance above this share of the forces at the start is a load applied at once. */
const SUDDEN_LOAD = { atRest: 1e-6, inMotion: 1e-3 };
/** Central differences stay this far under their stability limit at the start. */
const STABILITY_MARGIN = 0.8;

export interface SimulationPlan extends StartPlan {
  readonly options: Pick<DynamicOptions, 'method' | 'step' | 'tolerance' | 'damping' | 'breaks'>;
  readonly settings: AssemblySettings;
  readonly longestStep: number;
  /** Called at the end of each step, with the system evaluated there. */
  onStep(state: Snapshot): void;
}

const isExplicit = ({ method }: SimulationPlan['options']): boolean =>
  method === 'explicit' ||
  method === 'central-difference' ||
  (typeof method === 'object' && method.type === 'newmark' && method.beta < method.gamma / 2);

function constantsOf({ method = 'generalised-alpha' }: SimulationPlan['options']): ReturnType<typeof alphaConstants> {
  if (method === 'generalised-alpha') return alphaConstants(SPECTRAL_RADIUS);
  if (typeof method === 'object' && method.type === 'generalised-alpha') return alphaConstants(method.spectralRadius);
  const { beta, gamma } =
    typeof method === 'object' && method.type === 'newmark'
      ? method
      : { beta: method === 'newmark' ? 1 / 4 : 0, gamma: 1 / 2 };
  return { beta, gamma, alphaM: 0, alphaF: 0 };
}

/** Gives the masses the acceleration that a load applied at once calls for. */
function takeUpLoads(system: System, state: Snapshot): void {
  const before = state.motion.acceleration.slice();
  const { vector, largest } = system.unbalance(state);
  system.move(state, MASS, system.equations.newFactor().factorise(system.tangent(state, MASS)).solve(vector));
  if (!(system.unbalance(state).largest <= largest)) state.motion.acceleration.set(before);
}

/** A model of any nonlinearity on its way through time. */
export class Simulation {
  /** Of the whole mesh, and of what the System solves for once the stepped lines are taken out. */
  readonly whole: Assembly;
  readonly core: Assembly;
  readonly stepped?: SteppedLines;
  readonly marcher: Marcher;
  readonly breaks: Breaks;
  /** How far the start is from equilibrium, as a share of the forces. */
  readonly jump: number;
  /** By line id: what reads its state just after the system has been evaluated. */
  readonly readers = new Map<string, (state: TrialState) => LineState>();
  private readonly reduced?: Core;
  private readonly stepper: NonlinearStepper;
  private readonly steps: SmoothSteps;

  constructor(
    structure: Structure,
    private readonly plan: SimulationPlan,
  ) {
    const { options, settings, time, previous } = plan;
    const whole = (this.whole = assemble(structure, plan.loadingOn(structure), settings));
    const motion = startingMotion(whole, plan);
    const damping = rayleighOf(options.damping);
    const stateOf = (pick: (all: Float64Array) => Float64Array): Snapshot => ({
      time,
      displacement: pick(motion.displacement),
      motion: { velocity: pick(motion.velocity), acceleration: pick(motion.acceleration), rayleigh: damping },
    });
    const lines = linesIn(whole.loading);
    const reason = isExplicit(options)
      ? `the ${methodName(options.method)} method`
      : settings.addGroundAcceleration && 'a motion of the ground';
    const apart = lines ? steppedLinesOf(lines, { reason }) : [];
    const goesOn = previous?.motion !== undefined && plan.releases.length === 0;
    const unbalanced = suddenLoadShare(
      whole.system,
      stateOf((all) => all.slice()),
    );

    const reduced = (this.reduced = apart.length > 0 ? new Core(structure.mesh, apart) : undefined);
    const pick = (all: Float64Array): Float64Array => reduced?.pick(all) ?? all.slice();
    const start = stateOf(pick);
    this.stepped =
      lines &&
      reduced &&
      new SteppedLines(apart, lines, reduced, {
        motion,
        state: start,
        damping,
        cables: goesOn ? previous.motion?.cables : undefined,
      });
    const parts = this.stepped?.parts ?? [];
    this.core = reduced
      ? assemble(reduced.structure, plan.loadingOn(reduced.structure), {
          ...settings,
          extra: [...(settings.extra ?? []), ...parts],
        })
      : whole;
    if (reduced) copyPast(whole, this.core, parts, time);
    this.addReaders(apart);

    const { system } = this.core;
    const lagged = pick(motion.lagged);
    // Stepped lines that go on have kept more than the whole mesh can tell.
    this.jump = goesOn && reduced ? suddenLoadShare(system, start) : unbalanced;
    if (this.jump > (goesOn ? SUDDEN_LOAD.inMotion : SUDDEN_LOAD.atRest)) {
      takeUpLoads(system, start);
      lagged.set(start.motion.acceleration);
    }
    system.evaluate(start);
    this.stepper =
      options.method === 'explicit'
        ? new ExplicitStepper(system, start)
        : new AlphaStepper(system, constantsOf(options), parts, lagged, goesOn ? (previous.motion?.step ?? 0) : 0);
    this.breaks = new Breaks(options.breaks ?? [], this, time);
    const longestStep = this.longestStep(start);
    system.evaluate(start);
    this.steps = new SmoothSteps(system, this.stepper, {
      step: options.step && Math.min(options.step, this.stepped?.cables?.longestStep ?? Infinity),
      longestStep,
      watches: [
        ...watchesOf({
          core: this.core,
          stepped: this.stepped,
          tolerance: options.tolerance ?? 1,
          start,
          grounded: new Map(
            [...this.readers].flatMap(([id, read]) => {
              const { grounded, tension } = read(start);
              return grounded > 0 ? [[id, tension.length - 1] as const] : [];
            }),
          ),
        }),
        this.breaks,
      ],
      onStep: (reached) => {
        plan.onStep(reached);
        return this.breaks.strike(reached);
      },
    });
    this.marcher = new Marcher(system, this.steps, start);
  }

  private addReaders(apart: readonly MeshLine[]): void {
    const inside = linesIn(this.core.loading);
    if (inside) lineReaders(inside).forEach((read, l) => this.readers.set(this.core.structure.mesh.lines[l].id, read));
    for (const line of apart) this.readers.set(line.id, (this.stepped as SteppedLines).readerOf(line));
  }

  read(id: string, state: TrialState): LineState {
    return (this.readers.get(id) as (state: TrialState) => LineState)(state);
  }

  sever(id: string, end: number): void {
    if (this.stepped?.sever(id, end)) return;
    const parts = this.core.structure.lineElements.parts.filter(({ line }) => line.id === id);
    const { firstElement, segments } = parts[end * (parts.length - 1)];
    linesIn(this.core.loading)?.tensions.severed.add(firstElement + end * (segments - 1));
  }

  private longestStep(start: Snapshot): number {
    const { options, longestStep } = this.plan;
    const ordinary = options.step ?? Math.min(longestStep, this.stepped?.cables?.longestStep ?? Infinity);
    if (!isExplicit(options) || options.method === 'explicit') return ordinary;
    const { beta, gamma } = constantsOf(options);
    const limit =
      1 /
      Math.sqrt(gamma / 2 - beta) /
      highestFrequency(this.core.system, atRest(start.time, start.displacement, start.motion.rayleigh));
    if (limit > 0 && (options.step ?? 0) <= limit) return options.step ?? Math.min(ordinary, STABILITY_MARGIN * limit);
    const message = `The ${methodName(options.method)} method is unstable here at ${limit > 0 ? `steps above ${limit.toPrecision(3)} s` : 'any step, as something elastic has no mass'}.`;
    throw new InputError([
      {
        message,
        remedy: 'Leave out the method and the step, to have them chosen.',
        path: ['options', limit > 0 ? 'step' : 'method'],
      },
    ]);
  }

  /** After `marcher` has failed. */
  divergence(): NoSolutionError {
    const remedy =
      this.plan.options.step === undefined
        ? 'Ramp the motions and loads, or give that part mass or damping, such as BA in a line.'
        : 'Leave out the step, to have one chosen.';
    return this.marcher.divergence(this.plan.time, remedy, this.stepped?.failure());
  }

  /** Gives the function that returns to the time now reached. */
  checkpoint(): () => void {
    const restorers = [this.steps.checkpoint(), this.marcher.checkpoint()];
    return () => restorers.forEach((restore) => restore());
  }

  /** What a later stage needs to go on from the time reached. */
  finish(): Pick<State, 'time' | 'displacement' | 'motion' | 'histories' | 'nonlinear'> {
    const { whole, core, reduced, stepped, stepper } = this;
    const { time, displacement, motion } = this.marcher.state;
    const alpha = stepper instanceof AlphaStepper ? stepper : undefined;
    const spread = (own: Float64Array): Float64Array => {
      const all = new Float64Array(whole.structure.freedoms.count);
      if (reduced) reduced.spread(own, all);
      else all.set(own);
      return all;
    };
    const all: LineMotion = {
      displacement: spread(displacement),
      velocity: spread(motion.velocity),
      acceleration: spread(motion.acceleration),
      lagged: spread(alpha?.lagged ?? motion.acceleration),
    };
    if (stepped) copyPast(core, whole, stepped.parts, time);
    const cables = stepped?.store(all, time);
    const { velocity, acceleration, lagged } = all;
    return {
      time,
      displacement: all.displacement,
      motion: { velocity, acceleration, lagged, step: alpha?.lastStep, cables },
      histories: whole.system.saveHistories(),
      nonlinear: true,
    };
  }
}
