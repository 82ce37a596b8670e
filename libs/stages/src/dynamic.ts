import {
  rounded,
  type Axis,
  type DraftModel,
  type DynamicOptions,
  type Finding,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
  type State,
} from '@seawright/contracts';
import { recordWarnings } from '@seawright/hydro';
import { atRest, factoriseStiffness, suddenLoadShare, type MarchSummary, type Snapshot } from '@seawright/solvers';
import { changingAxialForces } from '@seawright/structure';
import { loadingAssumptions, loadingWarnings, massAssumption, prestressAssumption } from './analysis/advice.ts';
import { assemble, type Assembly } from './analysis/assembly.ts';
import { checkDamping, dampingAssumption, rayleighOf } from './analysis/damping.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS, viewResponse } from './analysis/definition.ts';
import { findEquilibrium, geometryAssumption } from './analysis/equilibrium.ts';
import { checkExcitation, historiesOf, timingOf } from './analysis/excitation.ts';
import { addToTranslations, GroundMotion } from './analysis/ground-motion.ts';
import { checkLoadNames, factorOf, resolveLoads } from './analysis/load-factors.ts';
import { loadingOf } from './analysis/loading.ts';
import { prestressOf } from './analysis/prestress.ts';
import { Recorder } from './analysis/recorder.ts';
import { roundedDown, Sampler } from './analysis/sampling.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { SupportDrive } from './analysis/support-motions.ts';
import { integratorOf, methodName } from './analysis/time-methods.ts';
import { checkPrescribed, forceSignals, motionSignals, timedForces } from './motion/prescribed.ts';
import { checkProbes, probeChannels, PROBE_RESULTS } from './motion/probes.ts';
import { responseHeadline, responseReport } from './reports/response.ts';

/** A jump in the loads at the start, as a share of the forces, that is worth a warning. */
const NOTABLE_JUMP = 1e-3;
/** A fixed step this many times the error-controlled one has some sixteen times its error. */
const COARSE_STEP = 2;
/** A second-order step of this many radians of the motion's pace lengthens its period by 0.3%. */
const COARSE_CLASSICAL_STEP = 0.2;
/** Samples this many radians of the motion's pace apart can miss a peak by 1%. */
const COARSE_SAMPLES = 0.28;
const MOST_STEPS = 1e9;
/** A model with a history is sampled as it goes: this often in a load period, and in the whole run at least. */
const SAMPLES = { perPeriod: 100, perRun: 2000 };

function check(options: DynamicOptions, model: DraftModel): Finding[] {
  const { loads, duration, step, record, motions, damping, geometry } = options;
  const isModal = methodName(options.method) === 'modal';
  const findings = [
    ...checkLoadNames(loads, model),
    ...checkPrescribed(options, model),
    ...checkProbes(options, model),
    ...checkExcitation(options, model),
    ...checkDamping(damping, isModal),
  ];
  if (isModal && (motions?.length || (geometry ?? 'linear') !== 'linear')) {
    const message = 'Modal superposition needs a linear structure on still supports.';
    findings.push({
      message,
      remedy: 'Use another method; "ground" shakes all supports alike.',
      path: ['options', 'method'],
    });
  }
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

/** The assembly that moves, and where it starts: where the analysis before ended, or at rest under the first loads. */
function startingPoint(resting: Assembly, { geometry, damping, method }: DynamicOptions, previous: State | undefined) {
  const { structure, loading, settings } = resting;
  const isSecondOrder = geometry === 'second-order';
  const found = previous ? undefined : findEquilibrium(resting, geometry, 0);
  const { time, displacement } = previous ?? found?.state ?? structure.undeformed();
  const undeformed = structure.undeformed().displacement;
  const prestress = isSecondOrder
    ? (found?.prestress() ?? prestressOf(resting, { time, displacement }, undeformed))
    : previous?.prestress;
  const extra = isSecondOrder && prestress ? [changingAxialForces(structure.elements, displacement, prestress)] : [];
  const assembly = assemble(structure, loading, { ...settings, prestress, extra });
  if (previous) assembly.system.restoreHistories(previous.histories);

  // A modal method damps its modes instead.
  const start: Snapshot = atRest(time, displacement, rayleighOf(methodName(method) === 'modal' ? undefined : damping));
  // Throws if the prestress is beyond buckling, which time stepping would only show as a growing motion.
  if (prestress) factoriseStiffness(assembly.system, start);
  start.motion.velocity.set(previous?.motion?.velocity ?? []);
  start.motion.acceleration.set(previous?.motion?.acceleration ?? []);
  const jump = previous ? suddenLoadShare(assembly.system, start) : 0;
  assembly.system.place(start);
  return { assembly, start, jump };
}

function accuracyWarnings({ step, record, method }: DynamicOptions, { excess, pace }: MarchSummary): Finding[] {
  const warnings: Finding[] = [];
  if (step !== undefined && excess > COARSE_STEP) {
    const message = `The step of ${step} s is long for this motion; error control would take about ${rounded(step / excess, 2)} s.`;
    warnings.push({ message, remedy: 'Leave it out to have one chosen.', path: ['options', 'step'] });
  }
  if (
    step !== undefined &&
    method !== 'runge-kutta' &&
    methodName(method) !== 'modal' &&
    step * pace > COARSE_CLASSICAL_STEP
  ) {
    const message = `The step of ${step} s is long for this motion: a period of it has only ${rounded((2 * Math.PI) / (step * pace), 2)} steps.`;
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
  const { duration, record } = options;
  const previous = inputs[0].find('state');
  const startTime = previous?.time ?? 0;
  const { loads, warnings } = resolveLoads(options.loads, model, previous);
  const ground = options.ground && new GroundMotion(options.ground, startTime);
  const [motions, forces] = [
    motionSignals(structure, model, options.motions),
    forceSignals(structure, model, options.forces),
  ];
  const plain = loadingOf(structure, model, loads, true, { histories: historiesOf(options, startTime), ground });
  const loading = { ...plain, contributions: [...plain.contributions, timedForces(forces, startTime)] };
  const displaced = [...(previous?.displacement.keys() ?? [])].filter(
    (dof) => structure.freedoms.held[dof] && previous?.displacement[dof],
  );
  const drive = new SupportDrive(loading, previous?.moved ?? [], motions, startTime, displaced);
  const addGroundAcceleration =
    ground && ((time: number, all: Float64Array): void => addToTranslations(ground.accelerationAt(time), all));
  const { assembly, start, jump } = startingPoint(
    assemble(structure, loading, { mass: options.mass, drive, addGroundAcceleration }),
    options,
    previous,
  );

  warnings.push(...loadingWarnings(structure.mesh, loading, previous));
  if (loading.sea?.waves) warnings.push(...recordWarnings(environment, startTime + duration));
  for (const name of Object.keys(options.histories ?? {}).filter((each) => factorOf(loads, each) === 0)) {
    warnings.push({
      message: `Load case "${name}" has a history, but is not among the loads.`,
      remedy: 'Add it to "loads".',
      path: ['options', 'histories', name],
    });
  }
  if (jump > NOTABLE_JUMP) {
    const message =
      'The loads at the start differ from those under which the stage before ended, so the difference acts at once.';
    warnings.push({ message, remedy: 'If that is not meant, ramp what is new and leave it out of that stage.' });
  }

  const { period, events } = timingOf(
    options,
    [...motions, ...forces].map(({ signal }) => signal),
    environment,
    startTime,
  );
  const loadPeriod = Math.min(period, loading.sea?.waves?.period ?? Infinity);
  const integrator = integratorOf(assembly.system, start, options, { duration, loadPeriod, events });
  const asItGoes = assembly.system.hasHistory
    ? roundedDown(Math.min(loadPeriod / SAMPLES.perPeriod, duration / SAMPLES.perRun))
    : undefined;
  const recorderFor = (axis: Axis): Recorder =>
    new Recorder(assembly, { axis, followsShape: true, sizeOption: ['options', 'record'] });
  const sampler = new Sampler(
    duration,
    { ...record, every: record.every ?? options.step ?? asItGoes },
    start,
    recorderFor,
  );
  const summary = integrator.run((step) => {
    sampler.onStep(step);
    progress((step.to - startTime) / duration);
  });

  const { end, steps, shortest, longest, residual } = summary;
  const state: State = {
    time: end.time,
    loads,
    environment,
    displacement: end.displacement,
    motion: { velocity: end.motion.velocity, acceleration: end.motion.acceleration },
    moved: drive.movedAt(end.time),
    histories: assembly.system.saveHistories(),
    prestress: assembly.settings.prestress,
  };
  const assumptions = [
    geometryAssumption(options.geometry),
    massAssumption(options.mass),
    `Time steps by the ${methodName(options.method)} method, ${options.step === undefined ? 'chosen by error control' : 'of the length given'}.`,
    dampingAssumption(options.damping),
    ...(options.geometry === 'second-order' ? [] : [prestressAssumption(previous)]),
    ...(ground ? ['Displacements are relative to the ground.'] : []),
    ...loadingAssumptions(loading),
  ];
  const recorder = sampler.finish(summary);
  const response = recorder.response({
    clock: startTime,
    residual,
    stepping: { steps, shortest, longest },
    assumptions,
  });
  const probes =
    loading.sea && response.axis
      ? probeChannels(options.probes ?? {}, loading.sea, startTime, response.axis.values)
      : [];
  return {
    artefacts: { state, response: { ...response, extras: [...response.extras, ...probes] } },
    warnings: [...warnings, ...accuracyWarnings(options, summary), ...recorder.warnings()],
  };
}

export const dynamic: StageDefinition<DynamicOptions> = {
  ...ANALYSIS,
  name: 'dynamic',
  makes: ['state', 'response'],
  reads: LOADED_PARTS,
  results: { ...RESPONSE_RESULTS, ...PROBE_RESULTS, time: "The time of each sample, from the stage's start." },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) => solve(structureOf(request.inputs[0]), request, progress);
  },
  view: (finished) => viewResponse(finished),
  headline: responseHeadline,
  report: responseReport,
};
