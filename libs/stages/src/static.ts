import type {
  DraftModel,
  Finding,
  StageDefinition,
  StageOutput,
  StageRequest,
  State,
  StaticOptions,
} from '@seawright/contracts';
import { seaOf } from '@seawright/hydro';
import { solveLinear } from '@seawright/solvers';
import { axialForces } from '@seawright/structure';
import { environmentWarnings, waterAssumptions, waterWarnings } from './analysis/advice.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS, viewResponse } from './analysis/definition.ts';
import { checkLoadNames, resolveLoads } from './analysis/load-factors.ts';
import { loadingOf, withoutRamps } from './analysis/loading.ts';
import { Recorder } from './analysis/recorder.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { responseHeadline, responseReport } from './reports/response.ts';

function check({ loads, phases }: StaticOptions, model: DraftModel): Finding[] {
  const waveless = phases !== undefined && model.environment && !('waves' in model.environment);
  const noWave = {
    message: 'There is no wave to step through.',
    remedy: 'Add waves to the environment, or remove phases.',
    path: ['options', 'phases'],
  };
  return [...checkLoadNames(loads, model), ...(waveless ? [noWave] : [])];
}

function solve(
  structure: Structure,
  { options, model, inputs }: StageRequest<StaticOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const previous = inputs[0].find('state');
  const environment = withoutRamps(model.environment);
  const { loads, warnings } = resolveLoads(options.loads, model, previous);
  const loading = loadingOf(structure, { ...model, environment }, loads, false);
  warnings.push(
    ...waterWarnings(structure.mesh, loading),
    ...environmentWarnings(environment, previous, ['water', 'waves', 'current', 'marineGrowth']),
  );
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
  const beams = structure.beams();
  const system = structure.system(beams, loading.contributions);
  const recorder = new Recorder(structure, beams, loading, system, {
    axis,
    followsShape: false,
    sizeOption: ['options', 'phases'],
  });

  let residual = 0;
  let state: State | undefined;
  for (let phase = 0; phase < phases; phase++) {
    const trial = structure.undeformed((period * phase) / phases);
    residual = Math.max(residual, solveLinear(system, trial, structure.factor));
    recorder.record(trial);
    const { displacement } = trial;
    state ??= {
      time: 0,
      loads,
      environment,
      displacement,
      prestress: { axialForces: axialForces(beams, loading.onBeams, trial), displacement },
    };
    progress((phase + 1) / phases);
  }
  const assumptions = ['Linear elastic, with equilibrium in the undeformed shape.', ...waterAssumptions(loading)];
  return { artefacts: { state, response: recorder.response({ residual, assumptions }) }, warnings };
}

export const staticStage: StageDefinition<StaticOptions> = {
  ...ANALYSIS,
  name: 'static',
  makes: ['state', 'response'],
  reads: LOADED_PARTS,
  results: { ...RESPONSE_RESULTS, phase: 'With `phases`: the phase of each sample, in degrees.' },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) => solve(structureOf(request.inputs[0]), request, progress);
  },
  view: viewResponse,
  headline: responseHeadline,
  report: responseReport,
};
