import {
  InputError,
  rounded,
  type DynamicOptions,
  type Finding,
  type Spool,
  type StageOutput,
  type State,
} from '@seawright/contracts';
import { atRest, factoriseStiffness, suddenLoadShare, type MarchSummary, type Snapshot } from '@seawright/solvers';
import { changingAxialForces } from '@seawright/structure';
import { prestressAssumption } from '../analysis/advice.ts';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import { rayleighOf } from '../analysis/damping.ts';
import { findEquilibrium, geometryAssumption } from '../analysis/equilibrium.ts';
import { prestressOf } from '../analysis/prestress.ts';
import { roundedDown } from '../analysis/sampling.ts';
import type { Structure } from '../analysis/structure.ts';
import { integratorOf, methodName } from '../analysis/time-methods.ts';
import { Sampler } from './sampler.ts';
import type { DynamicSetting } from './setting.ts';

/** A fixed step this many times the error-controlled one has some sixteen times its error. */
const COARSE_STEP = 2;
/** A second-order step of this many radians of the motion's pace lengthens its period by 0.3%. */
const COARSE_CLASSICAL_STEP = 0.2;
/** Samples this many radians of the motion's pace apart can miss a peak by 1%. */
const COARSE_SAMPLES = 0.28;
/** A model with a history is sampled as it goes: this often in a load period, and in the whole run at least. */
const SAMPLES = { perPeriod: 100, perRun: 2000 };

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
  if (previous?.motion) for (const attached of loading.attached) attached.pause?.();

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
    methodName(method) !== 'runge-kutta' &&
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

function refuseNonlinear({ options, previous }: DynamicSetting): void {
  const remedy = 'Set geometry: nonlinear.';
  if (previous?.nonlinear)
    throw new InputError([
      { message: 'The stage before ended in nonlinear geometry.', remedy, path: ['options', 'geometry'] },
    ]);
  if (options.tolerance !== undefined)
    throw new InputError([
      { message: 'Only nonlinear geometry takes a tolerance.', remedy, path: ['options', 'tolerance'] },
    ]);
}

/** In linear or second-order geometry. */
export function solveLinearDynamic(
  structure: Structure,
  setting: DynamicSetting,
  progress: (fraction: number) => void,
  spool: Spool,
): StageOutput {
  const { options, previous, startTime, loadPeriod, events } = setting;
  const { duration, record, geometry } = options;
  refuseNonlinear(setting);
  const { assembly, start, jump } = startingPoint(
    assemble(structure, setting.loading, setting.settings),
    options,
    previous,
  );
  const integrator = integratorOf(assembly.system, start, options, { duration, loadPeriod, events });
  const asItGoes = assembly.system.hasHistory
    ? roundedDown(Math.min(loadPeriod / SAMPLES.perPeriod, duration / SAMPLES.perRun))
    : undefined;
  const every = record.every ?? options.step ?? asItGoes;
  const sampler = new Sampler(assembly, { duration, record: { ...record, every } }, start, spool);
  const follow = (): MarchSummary =>
    integrator.run((step) => {
      sampler.onStep(step);
      progress((step.to - startTime) / duration);
    });
  const summary = follow();

  const { end, steps, shortest, longest, residual } = summary;
  const state: State = {
    ...setting.stateAt(end.time),
    displacement: end.displacement,
    motion: { velocity: end.motion.velocity, acceleration: end.motion.acceleration },
    histories: assembly.system.saveHistories(),
    prestress: assembly.settings.prestress,
  };
  const assumptions = setting.assumptions([
    geometryAssumption(geometry),
    `Time steps by the ${methodName(options.method)} method, ${options.step === undefined ? 'chosen by error control' : 'of the length given'}.`,
    ...(geometry === 'second-order' ? [] : [prestressAssumption(previous)]),
  ]);
  const recorder = sampler.finish(summary, follow);
  const response = recorder.response({
    clock: startTime,
    residual,
    stepping: { steps, shortest, longest },
    assumptions,
  });
  return {
    artefacts: { state, response: setting.withProbes(response), motion: { envelopes: [], breaks: [] } },
    warnings: [...setting.warnings(jump), ...accuracyWarnings(options, summary), ...recorder.warnings()],
  };
}
