import {
  rounded,
  type DraftModel,
  type DynamicOptions,
  type Finding,
  type Rayleigh,
  type RayleighDamping,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
  type State,
} from '@seawright/contracts';
import {
  atRest,
  factoriseStiffness,
  march,
  solveLinear,
  suddenLoadShare,
  type MarchSummary,
  type Snapshot,
  type System,
} from '@seawright/solvers';
import { environmentWarnings, prestressAssumption, waterAssumptions, waterWarnings } from './analysis/advice.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS, viewResponse } from './analysis/definition.ts';
import { checkLoadNames, resolveLoads } from './analysis/load-factors.ts';
import { loadingOf } from './analysis/loading.ts';
import { Recorder } from './analysis/recorder.ts';
import { Sampler } from './analysis/sampling.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { responseHeadline, responseReport } from './reports/response.ts';

/** A jump in the loads at the start, as a share of the forces, that is worth a warning. */
const NOTABLE_JUMP = 1e-3;
/** A fixed step this many times the error-controlled one has some sixteen times its error. */
const COARSE_STEP = 2;
/** Samples this many radians of the motion's pace apart can miss a peak by 1%. */
const COARSE_SAMPLES = 0.28;
const MOST_STEPS = 1e9;

function check({ loads, duration, step, record }: DynamicOptions, model: DraftModel): Finding[] {
  const findings = checkLoadNames(loads, model);
  if (record.from > duration) {
    findings.push({
      message: `Recording starts at ${record.from} s, after the run ends at ${duration} s.`,
      remedy: 'Start it earlier.',
      path: ['options', 'record', 'from'],
    });
  }
  if (step !== undefined && (step > duration || duration / step > MOST_STEPS)) {
    findings.push({
      message: `A step of ${step} s does not suit a duration of ${duration} s.`,
      remedy: 'Leave it out to have one chosen.',
      path: ['options', 'step'],
    });
  }
  return findings;
}

function rayleighOf(damping: RayleighDamping | undefined): Rayleigh {
  if (!damping) return { mass: 0, stiffness: 0 };
  const [low, high] = damping.frequencies.map((frequency) => 2 * Math.PI * frequency);
  return { mass: (2 * damping.ratio * low * high) / (low + high), stiffness: (2 * damping.ratio) / (low + high) };
}

/** Where the analysis before ended; with none, at rest under the loads of time 0. */
function startingPoint(
  structure: Structure,
  system: System,
  previous: State | undefined,
  rayleigh: Rayleigh,
): Snapshot {
  if (!previous) {
    const rest = structure.undeformed();
    solveLinear(system, rest, structure.factor);
    return atRest(0, rest.displacement, rayleigh);
  }
  const start = atRest(previous.time, previous.displacement, rayleigh);
  // Throws if the prestress is beyond buckling, which time stepping would only show as a growing motion.
  if (previous.prestress) factoriseStiffness(system, start);
  if (previous.motion) {
    start.motion.velocity.set(previous.motion.velocity);
    start.motion.acceleration.set(previous.motion.acceleration);
  }
  return start;
}

function accuracyWarnings({ step, record }: DynamicOptions, { excess, pace }: MarchSummary): Finding[] {
  const warnings: Finding[] = [];
  if (step !== undefined && excess > COARSE_STEP) {
    const message = `The step of ${step} s is long for this motion; error control would take about ${rounded(step / excess, 2)} s.`;
    warnings.push({ message, remedy: 'Leave it out to have one chosen.', path: ['options', 'step'] });
  }
  const every = record.every ?? step;
  if (every !== undefined && every * pace > COARSE_SAMPLES) {
    const message = `Samples ${every} s apart can miss the peaks of this motion by more than 1%.`;
    warnings.push({
      message,
      remedy: `Record every ${rounded(COARSE_SAMPLES / pace / 2, 1)} s or less.`,
      path: ['options', 'record', 'every'],
    });
  }
  return warnings;
}

function solve(
  structure: Structure,
  { options, model, inputs }: StageRequest<DynamicOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const { environment } = model;
  const { duration, damping } = options;
  const previous = inputs[0].find('state');
  const { loads, warnings } = resolveLoads(options.loads, model, previous);
  const loading = loadingOf(structure, model, loads, true);
  const beams = structure.beams(previous?.prestress);
  const system = structure.system(beams, loading.contributions);
  const start = startingPoint(structure, system, previous, rayleighOf(damping));
  warnings.push(
    ...waterWarnings(structure.mesh, loading),
    ...environmentWarnings(environment, previous, ['water', 'waves', 'current', 'marineGrowth']),
  );
  if (suddenLoadShare(system, start) > NOTABLE_JUMP) {
    const message = `The loads at the start differ from those under which the stage before ended, so the difference acts at once.`;
    warnings.push({ message, remedy: 'If that is not meant, ramp what is new and leave it out of that stage.' });
  }

  const sampler = new Sampler(
    options,
    start,
    (axis) =>
      new Recorder(structure, beams, loading, system, { axis, followsShape: true, sizeOption: ['options', 'record'] }),
  );
  const summary = march(system, start, {
    duration,
    step: options.step,
    loadPeriod: loading.sea?.waves?.period ?? Infinity,
    events: [environment.waves?.ramp ?? [], environment.current?.ramp ?? []].flat().sort((a, b) => a - b),
    onStep(before, after) {
      sampler.onStep(before, after);
      progress((after.time - start.time) / duration);
    },
  });

  const { end, steps, shortest, longest, residual } = summary;
  const assumptions = [
    'Linear elastic, with consistent mass; drag acts on the velocity relative to the water.',
    `Implicit fourth-order Runge-Kutta steps, ${options.step === undefined ? 'chosen by error control' : 'of fixed length'}.`,
    damping
      ? `Rayleigh damping of ${rounded(100 * damping.ratio)}% at ${damping.frequencies.map((f) => rounded(f)).join(' and ')} Hz.`
      : 'No structural damping.',
    prestressAssumption(previous),
    ...waterAssumptions(loading),
  ];
  const response = sampler.finish(summary).response({ residual, stepping: { steps, shortest, longest }, assumptions });
  const { velocity, acceleration } = end.motion;
  const state = {
    time: end.time,
    loads,
    environment,
    displacement: end.displacement,
    motion: { velocity, acceleration },
    prestress: previous?.prestress,
  };
  return { artefacts: { state, response }, warnings: [...warnings, ...accuracyWarnings(options, summary)] };
}

export const dynamic: StageDefinition<DynamicOptions> = {
  ...ANALYSIS,
  name: 'dynamic',
  makes: ['state', 'response'],
  reads: LOADED_PARTS,
  results: { ...RESPONSE_RESULTS, time: "The time of each sample, from the stage's start." },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) => solve(structureOf(request.inputs[0]), request, progress);
  },
  view: viewResponse,
  headline: responseHeadline,
  report: responseReport,
};
