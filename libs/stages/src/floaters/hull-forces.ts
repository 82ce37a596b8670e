import {
  InputError,
  type DraftModel,
  type Finding,
  type HullForcesOptions,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { nodesIn } from '@seawright/geometry';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS, viewResponse } from '../analysis/definition.ts';
import { inheritedGeometry } from '../analysis/geometry.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { responseHeadline, responseReport } from '../reports/response.ts';
import type { LinearFloater } from './waves/linear-floater.ts';
import { RegularResponse } from './waves/regular-response.ts';
import { superposed, type Term } from './waves/samples.ts';
import { checkRegular, floaterOf, regularAssumptions } from './waves/setting.ts';

const NO_WAVE = {
  message: 'This stage needs a linear regular wave.',
  remedy: 'Give the environment waves of type airy, without "doppler".',
};

function check(options: HullForcesOptions, model: DraftModel): Finding[] {
  const { environment } = model;
  const suits = environment?.waves?.type === 'airy' && !environment.waves.doppler;
  return [...checkRegular(options, model), ...(environment && !suits ? [NO_WAVE] : [])];
}

function heldBy(floater: LinearFloater, ids: readonly string[], index: number): number[] {
  const { nodeIndex, mesh } = floater.assembly.structure;
  const masterOf = (node: number): number => mesh.ties.find((tie) => tie.node === node)?.master ?? node;
  const held = [...new Set(ids.flatMap((id) => floater.equationsOf(masterOf(nodeIndex.get(id) as number))))].filter(
    (equation) => equation >= 0,
  );
  if (held.length === 0)
    throw new InputError([
      { message: 'This restraint holds nothing that could move.', path: ['options', 'restraints', index] },
    ]);
  return held;
}

function solve(structure: Structure, request: StageRequest<HullForcesOptions>): StageOutput {
  const { options, model } = request;
  const { waves } = model.environment;
  if (waves?.type !== 'airy') throw new InputError([NO_WAVE]);
  const floater = floaterOf(structure, request, waves.period);
  const solver = new RegularResponse(floater, waves.height / 2);
  const holds = options.restraints?.map((set, i) => heldBy(floater, nodesIn(model, set), i)) ?? [undefined];
  const instants = holds.flatMap((held) => {
    solver.tune(waves.period, held);
    return solver.instants(solver.solve(waves.heading));
  });
  const { basis, scales } = floater.record(instants);

  const axis = {
    name: 'phase',
    unit: 'deg',
    values: new Float64Array(options.phases).map((_, i) => (360 * i) / options.phases),
  };
  const sums = Array.from(axis.values, (_, i): Term[] => {
    const angle = (2 * Math.PI * i) / options.phases;
    const terms = scales.map((scale, s): Term => [
      s + 1,
      (s % 2 === 0 ? Math.cos(angle) : -Math.sin(angle)) / (scale * holds.length),
    ]);
    return [...terms, [0, 1 - terms.reduce((sum, [, weight]) => sum + weight, 0)]];
  });
  const assumptions = [
    options.restraints
      ? 'The hull floats under the steady loads, and is held still in the wave.'
      : 'The hull moves freely, so that its inertia relieves the load of the wave.',
    ...regularAssumptions(floater),
  ];
  const response = {
    ...superposed(basis, axis, sums),
    environment: model.environment,
    residual: Math.max(basis.residual, solver.residual),
    assumptions,
  };
  return { artefacts: { state: floater.mean.state(), response }, warnings: floater.warnings };
}

export const hullForces: StageDefinition<HullForcesOptions> = {
  ...ANALYSIS,
  name: 'hull-forces',
  makes: ['state', 'response'],
  reads: LOADED_PARTS,
  results: { ...RESPONSE_RESULTS, phase: 'The phase of each sample, in degrees.' },
  check,
  startBatch() {
    const structureOf = structureCache();
    return (request) =>
      solve(structureOf(request.inputs[0], inheritedGeometry(request.model, request.inputs[0])), request);
  },
  view: (finished) => viewResponse(finished),
  headline: responseHeadline,
  report: responseReport,
};
