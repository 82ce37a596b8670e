import {
  InputError,
  NoSolutionError,
  rounded,
  type DynamicOptions,
  type Finding,
  type Spool,
  type StageOutput,
  type TrialState,
} from '@seawright/contracts';
import type { StepTally } from '@seawright/solvers/time/marcher';
import { geometryAssumption } from '../analysis/equilibrium.ts';
import type { Structure } from '../analysis/structure.ts';
import { methodName } from '../analysis/time-methods.ts';
import { Recording } from './recording.ts';
import { ReplayRecorder } from './replay.ts';
import { withSpins } from './rigid-motion.ts';
import type { DynamicSetting } from './setting.ts';
import { Simulation } from './simulation.ts';

const METHODS = ['generalised-alpha', 'newmark', 'central-difference', 'explicit'];
/** No step is longer than this share of the loads' shortest period, or of the run. */
const LONGEST = { ofPeriod: 1 / 16, ofRun: 1 / 40 };
/** Likewise the interval between samples. */
const COARSEST = { ofPeriod: 1 / 40, ofRecord: 1 / 200 };
/** A sample needs the two steps before it. */
const STEPS_AHEAD = 3;
/** A fixed step this many times the error-controlled one has some nine times its error. */
const COARSE_STEP = 3;
/** Progress is told after this many steps. */
const STEPS_BETWEEN_NEWS = 64;

function refuseMethod({ method }: DynamicOptions): void {
  if (method === undefined || METHODS.includes(methodName(method))) return;
  const message = `The ${methodName(method)} method does not take nonlinear geometry.`;
  throw new InputError([
    { message, remedy: `Leave it out, or use one of ${METHODS.join(', ')}.`, path: ['options', 'method'] },
  ]);
}

function stepWarnings({ step, duration }: DynamicOptions, { excess }: StepTally): Finding[] {
  if (step === undefined || !(excess > COARSE_STEP * duration)) return [];
  const message = `The step of ${step} s is long for this motion; error control would take about ${rounded((step * duration) / excess, 2)} s.`;
  return [{ message, remedy: 'Leave it out to have one chosen.', path: ['options', 'step'] }];
}

/** Times at which steps must end. Fixed steps pass over the kinks of loads. */
function stopsOf({ options, events, startTime }: DynamicSetting): number[] {
  const end = startTime + options.duration;
  const breaks = (options.breaks ?? []).flatMap(({ time }) => (time === undefined ? [] : startTime + time));
  return [...(options.step === undefined ? events : []), ...breaks, end]
    .filter((time) => time > startTime && time <= end)
    .sort((a, b) => a - b);
}

export function solveNonlinearDynamic(
  structure: Structure,
  setting: DynamicSetting,
  progress: (fraction: number) => void,
  spool: Spool,
): StageOutput {
  const { options, model, previous, startTime, loadPeriod } = setting;
  const { duration, record } = options;
  refuseMethod(options);
  const longestStep = options.step ?? Math.min(LONGEST.ofPeriod * loadPeriod, LONGEST.ofRun * duration);
  let taken = 0;
  const look = (state: TrialState): void => {
    if (state.time - startTime + STEPS_AHEAD * longestStep >= record.from) recording.record(state);
    replay.look(state);
    if (++taken % STEPS_BETWEEN_NEWS === 0) progress((state.time - startTime) / duration);
  };
  const simulation = new Simulation(structure, {
    model,
    previous,
    options,
    longestStep,
    time: startTime,
    releases: options.release ?? [],
    settings: { ...setting.settings, drive: withSpins(setting.drive) },
    loadingOn: (each) => setting.loadingOn(each),
    onStep: look,
  });
  const { marcher, breaks } = simulation;
  const coarsest = Math.min(COARSEST.ofPeriod * loadPeriod, COARSEST.ofRecord * (duration - record.from || duration));
  const recording = new Recording(
    simulation,
    { record: { ...record, every: record.every ?? options.step }, duration, startTime, coarsest },
    spool,
  );
  const replay = new ReplayRecorder(simulation, startTime + record.from, startTime + duration, loadPeriod);
  look(marcher.state);
  breaks.strike(marcher.state);
  const failure = stopsOf(setting).every((stop) => marcher.advanceTo(stop)) ? undefined : simulation.divergence();

  const { steps, shortest, longest, residual } = marcher.tally;
  const method = `Time steps by the ${methodName(options.method ?? 'generalised-alpha')} method, ${options.step === undefined ? 'chosen by error control' : 'of the length given'}.`;
  const assumptions = setting.assumptions([
    ...(failure ? [failure.message] : []),
    geometryAssumption('nonlinear'),
    method,
    ...breaks.assumptions(),
  ]);
  const recorded = recording.finish({
    clock: startTime,
    residual,
    stepping: { steps, shortest: Math.min(shortest, longest), longest },
    assumptions,
  });
  const artefacts = recorded && {
    response: setting.withProbes(recorded.response),
    motion: {
      envelopes: recorded.envelopes,
      breaks: [...breaks.times].map(([line, time]) => ({ line, time })),
      replay: replay.finish(startTime),
    },
  };
  if (failure) throw new NoSolutionError(failure.finding, artefacts);
  return {
    artefacts: { ...artefacts, state: { ...setting.stateAt(marcher.state.time), ...simulation.finish() } },
    warnings: [
      ...setting.warnings(simulation.jump),
      ...(simulation.stepped?.warnings ?? []),
      ...stepWarnings(options, marcher.tally),
      ...(recorded?.warnings ?? []),
    ],
  };
}
