import {
  artefactOf,
  InputError,
  type CaseRunner,
  type DraftModel,
  type Finding,
  type FinishedCase,
  type Geometry,
  type Model,
  type StageContext,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
  type State,
  type StaticOptions,
} from '@seawright/contracts';
import { isRegular, recordWarnings, seaOf } from '@seawright/hydro';
import { loadingAssumptions, loadingWarnings } from './analysis/advice.ts';
import { assemble } from './analysis/assembly.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS, viewResponse } from './analysis/definition.ts';
import { findEquilibrium, geometryAssumption, isNonlinear, type LinearSolver } from './analysis/equilibrium.ts';
import { defaultGeometry } from './analysis/geometry.ts';
import { resume } from './analysis/nonlinear.ts';
import { checkLoadNames, resolveLoads } from './analysis/load-factors.ts';
import { loadingOf, withoutRamps } from './analysis/loading.ts';
import { Recorder } from './analysis/recorder.ts';
import { checkStaticMotions, staticMoves } from './analysis/static-motions.ts';
import { checkPath, solvePath } from './analysis/static-path.ts';
import { SupportDrive } from './analysis/support-motions.ts';
import { turningWarnings } from './analysis/turning-advice.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { responseGist, responseHeadline, responseReport } from './reports/response.ts';

function check(options: StaticOptions, model: DraftModel): Finding[] {
  const { loads, phases, motions } = options;
  const findings = [
    ...checkLoadNames(loads, model),
    ...checkStaticMotions(motions, model),
    ...checkPath(options, model),
  ];
  const { environment } = model;
  const path = ['options', 'phases'];
  if (phases !== undefined && environment && !('waves' in environment)) {
    findings.push({
      message: 'There is no wave to step through.',
      remedy: 'Add waves to the environment, or remove phases.',
      path,
    });
  }
  if (phases !== undefined && environment?.waves && !isRegular(environment.waves)) {
    const message = `A sea of type ${environment.waves.type} has no period to step through.`;
    findings.push({ message, remedy: 'Use a dynamic or spectral stage, or a regular wave.', path });
  }
  return findings;
}

const geometryOf = ({ geometry, until }: StaticOptions, model: Model, input: FinishedCase): Geometry =>
  geometry ?? (until ? 'nonlinear' : defaultGeometry(model, input));

function solve(
  structure: Structure,
  { options, model, inputs }: StageRequest<StaticOptions>,
  progress: (fraction: number) => void,
  linear?: LinearSolver,
): StageOutput {
  const previous = inputs[0].find('state');
  const geometry = geometryOf(options, model, inputs[0]);
  const environment = withoutRamps(model.environment);
  const { loads, warnings } = resolveLoads(options.loads, model, previous);
  const moved = options.motions ? staticMoves(structure, model, options.motions) : (previous?.moved ?? []);
  if (options.until) {
    const path = solvePath(structure, { ...model, environment }, options, { loads, moved, previous });
    return { ...path, warnings: [...warnings, ...(path.warnings ?? [])] };
  }
  const loading = loadingOf(structure, { ...model, environment }, loads, false);
  warnings.push(...loadingWarnings(structure.mesh, loading, previous));
  if (loading.sea?.waves) warnings.push(...recordWarnings(environment, 0));
  if (options.phases !== undefined && !loading.sea?.waves) {
    warnings.push({
      message: 'Every phase is the same, as "flow" is not among the loads.',
      remedy: 'Add it.',
      path: ['options', 'phases'],
    });
  }

  const phases = options.phases ?? 1;
  const period = seaOf(environment)?.waves?.period ?? 0;
  const axis =
    options.phases === undefined
      ? undefined
      : { name: 'phase', unit: 'deg', values: new Float64Array(phases).map((_, i) => (360 * i) / phases) };
  const drive = new SupportDrive(loading, moved);
  const assembly = assemble(structure, loading, { drive });
  const recorder = new Recorder(assembly, {
    axis,
    followsShape: geometry !== 'linear',
    sizeOption: ['options', 'phases'],
  });

  if ((options.solver ?? options.steps) !== undefined && !isNonlinear(assembly)) {
    const path = ['options', options.solver ? 'solver' : 'steps'];
    throw new InputError([
      {
        message: 'Nothing in this stage is nonlinear, so it takes no solver or steps.',
        remedy: 'Remove this, or set geometry: nonlinear.',
        path,
      },
    ]);
  }

  let from = isNonlinear(assembly) ? resume(assembly, previous) : undefined;
  let residual = 0;
  let first: { state: State; history?: readonly number[] } | undefined;
  for (let phase = 0; phase < phases; phase++) {
    const plan = { solver: options.solver, steps: options.steps, from, near: phase > 0 };
    const found = findEquilibrium(assembly, geometry, (period * phase) / phases, linear, plan);
    from = found.state.displacement;
    if (phase === 0) warnings.push(...(found.warnings ?? []), ...turningWarnings(assembly, found.state));
    residual = Math.max(residual, found.residual);
    recorder.record(found.state, found.assembly);
    first ??= {
      state: {
        time: 0,
        loads,
        environment,
        displacement: found.state.displacement,
        moved: drive.movedAt(0),
        histories: assembly.system.saveHistories(),
        ...(structure.nonlinear ? { nonlinear: true } : { prestress: found.prestress() }),
      },
      history: found.history,
    };
    progress((phase + 1) / phases);
  }
  const assumptions = [geometryAssumption(geometry), ...loadingAssumptions(loading)];
  const response = recorder.response({
    residual,
    assumptions,
    secondOrder: first?.history && { history: first.history },
  });
  return { artefacts: { state: first?.state, response }, warnings: [...warnings, ...recorder.warnings()] };
}

export function staticRunner({ progress }: StageContext, linear?: LinearSolver): CaseRunner<StaticOptions> {
  const structureOf = structureCache();
  return (request) =>
    solve(
      structureOf(request.inputs[0], geometryOf(request.options, request.model, request.inputs[0])),
      request,
      progress,
      linear,
    );
}

export const staticStage: StageDefinition<StaticOptions> = {
  ...ANALYSIS,
  name: 'static',
  makes: ['state', 'response'],
  reads: LOADED_PARTS,
  results: {
    ...RESPONSE_RESULTS,
    phase: 'With `phases`: the phase of each sample, in degrees.',
    factor: 'With `until`: the factor on the load cases at each `step`.',
    step: 'With `until`: the count of each sample.',
    iterations: 'In second order: the largest translation after each iteration, the linear one first.',
    amplification: 'In second order: the last of those over the first.',
  },
  check,
  startBatch: staticRunner,
  view(finished) {
    const history = artefactOf(finished, 'response').secondOrder?.history;
    return viewResponse(
      finished,
      history && { iterations: history, amplification: history[history.length - 1] / history[0] || 1 },
    );
  },
  gist: responseGist,
  headline: responseHeadline,
  report: responseReport,
};
