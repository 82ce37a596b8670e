import {
  artefactOf,
  channel,
  DOFS_PER_NODE,
  rounded,
  type DriftOptions,
  type Finding,
  type FinishedCase,
  type Model,
  type ReportBlock,
  type Response,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
  type WatchCircleOptions,
} from '@seawright/contracts';
import { historyOf } from '@seawright/post';
import { STIFFNESS } from '@seawright/solvers';
import { TangentFactor } from '@seawright/solvers/nonlinear/tangent-factor';
import { loadingAssumptions } from '../analysis/advice.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS, viewResponse } from '../analysis/definition.ts';
import { inheritedGeometry } from '../analysis/geometry.ts';
import { checkLoadNames, resolveLoads } from '../analysis/load-factors.ts';
import { Recorder } from '../analysis/recorder.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { assumptionsBlock, caseName } from '../reports/cases.ts';
import { responseHeadline, responseReport } from '../reports/response.ts';
import { meanPosition, type MeanPosition } from '../analysis/mean-position.ts';
import { valuesOf } from './series.ts';
import { mooredBody, weatherFrom } from './moors/weather.ts';
import { joined } from './waves/samples.ts';

/** Stability is judged with springs of this share of force over size, so that what is merely neutral passes. */
const NEUTRAL = 1e-6;

function responseOf({ assembly, rest, residual, warnings }: MeanPosition): Response {
  const recorder = new Recorder(assembly, { followsShape: assembly.structure.nonlinear, sizeOption: ['options'] });
  recorder.record(rest);
  warnings.push(...recorder.warnings());
  return recorder.response({
    residual,
    assumptions: [
      'The waves bring their mean drift load, and nothing that swings.',
      ...loadingAssumptions(assembly.loading),
    ],
  });
}

export function driftWarnings({ environment, hulls }: Model): Finding[] {
  const drifts = Object.values(hulls).some(
    ({ drift, secondOrder, potential }) => drift ?? secondOrder ?? (potential?.type === 'wamit' && potential.drift),
  );
  return environment.waves && !drifts
    ? [
        {
          message: 'The waves bring no mean load, as no hull has drift coefficients.',
          remedy: 'Give one "drift" or "secondOrder".',
        },
      ]
    : [];
}

/** Weather turns with a ship, so that it can balance where the least yaw would swing it round. */
function isUnstable({ assembly: { system }, rest }: MeanPosition): boolean {
  const neutral = (NEUTRAL * system.unbalance(rest).scale) / system.freedoms.length;
  return new TangentFactor(system).assemble(rest, STIFFNESS).factorise(neutral).negativePivots % 2 === 1;
}

const unstableWarning = (where: string): Finding => ({
  message: `The position found${where} is unstable: the body would swing away from it.`,
  remedy: 'Start it from another yaw, or follow it in a dynamic stage.',
});

function solveDrift(structure: Structure, { options, model, inputs }: StageRequest<DriftOptions>): StageOutput {
  const previous = inputs[0].find('state');
  const { loads, warnings } = resolveLoads(options.loads, model, previous);
  const mean = meanPosition(structure, model, loads, previous);
  const response = responseOf(mean);
  return {
    artefacts: { state: mean.state(), response },
    warnings: [
      ...warnings,
      ...driftWarnings(model),
      ...mean.warnings,
      ...(isUnstable(mean) ? [unstableWarning('')] : []),
    ],
  };
}

export const drift: StageDefinition<DriftOptions> = {
  ...ANALYSIS,
  name: 'drift',
  makes: ['state', 'response'],
  reads: LOADED_PARTS,
  results: RESPONSE_RESULTS,
  check: (options, model) => checkLoadNames(options.loads, model),
  startBatch() {
    const structureOf = structureCache();
    return (request) =>
      solveDrift(structureOf(request.inputs[0], inheritedGeometry(request.model, request.inputs[0])), request);
  },
  view: (finished) => viewResponse(finished),
  headline: responseHeadline,
  report: responseReport,
};

function sweep(
  structure: Structure,
  { options, model, inputs }: StageRequest<WatchCircleOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const previous = inputs[0].find('state');
  const { mesh } = structure;
  const body = mooredBody(
    options,
    mesh.bodies.map(({ id }) => id),
  );
  const { loads, warnings } = resolveLoads(options.loads, model, options.loads ? previous : undefined);
  const headings = valuesOf(options.headings, ['options', 'headings']).sort((a, b) => a - b);
  const responses = headings.map((heading, h) => {
    const turned = weatherFrom(heading, model, loads, options, body);
    const mean = meanPosition(structure, turned.model, turned.loads, previous);
    const response = responseOf(mean);
    warnings.push(...mean.warnings.filter(({ message }) => warnings.every((known) => known.message !== message)));
    if (isUnstable(mean)) warnings.push(unstableWarning(` at a heading of ${heading} degrees`));
    progress((h + 1) / headings.length);
    return response;
  });
  if (!options.force && options.turn.every((part) => !model.environment[part]))
    warnings.push({
      message: 'Every heading is the same, as nothing turns with it.',
      remedy: 'Add wind, current, waves or "force".',
    });
  const response = joined(responses, { name: 'heading', unit: 'deg', values: Float64Array.from(headings) });
  const place = mesh.nodeIds.length + mesh.bodies.findIndex(({ id }) => id === body);
  const [x, y] = [0, 1].map((direction) =>
    historyOf(response, response.displacements, place, direction).map(
      (value) => value - (previous?.displacement[DOFS_PER_NODE * place + direction] ?? 0),
    ),
  );
  const watch = Object.entries({ ux: x, uy: y }).map(([name, values]) => ({
    path: ['watch', name],
    unit: 'm',
    values,
  }));
  const whole = {
    ...response,
    environment: model.environment,
    loads,
    extras: [...response.extras, ...watch],
    residual: Math.max(...responses.map(({ residual }) => residual)),
  };
  return { artefacts: { response: whole }, warnings: [...warnings, ...driftWarnings(model)] };
}

function watchOf(finished: FinishedCase): {
  response: Response;
  x: number[];
  y: number[];
  offsets: Float64Array;
  headings: number[];
} {
  const response = artefactOf(finished, 'response');
  const [x, y] = response.extras.filter(({ path }) => path[0] === 'watch').map(({ values }) => [...values]);
  return {
    response,
    x,
    y,
    offsets: Float64Array.from(x, (value, h) => Math.hypot(value, y[h])),
    headings: [...(response.axis?.values ?? [])],
  };
}

/** Closed where the headings go all the way round. */
export function watchPlot(
  circles: readonly { name: string; x: readonly number[]; y: readonly number[]; headings: readonly number[] }[],
): ReportBlock {
  const series = circles.map(({ name, x, y, headings }) => {
    const closes =
      headings.length > 2 && 2 * headings[headings.length - 1] - headings[headings.length - 2] - headings[0] >= 360;
    return { name, x: closes ? [...x, x[0]] : x, y: closes ? [...y, y[0]] : y };
  });
  return {
    kind: 'plot',
    title: 'Watch circle',
    xLabel: 'ux [m]',
    yLabel: 'uy [m]',
    series,
    equalScale: true,
    markers: [{ x: 0, y: 0, label: 'at rest' }],
  };
}

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const all = cases.map((finished) => ({ name: caseName(finished), ...watchOf(finished) }));
  const [{ response, headings }] = all;
  const tensions = response.extras.filter(
    ({ path }) => path[0] === 'lines' && path[2] === 'end' && path[3] === 'tension',
  );
  const series = tensions.map(({ path, values }) => ({
    name: path[1],
    x: headings,
    y: Array.from(values, (value) => value / 1000),
  }));
  return [
    watchPlot(all),
    ...(series.length > 0
      ? [
          {
            kind: 'plot',
            title: 'Tension at the end of each line',
            xLabel: 'heading [deg]',
            yLabel: 'tension [kN]',
            series,
          } as const,
        ]
      : []),
    assumptionsBlock(response.assumptions),
  ];
}

export const watchCircle: StageDefinition<WatchCircleOptions> = {
  ...ANALYSIS,
  name: 'watch-circle',
  makes: ['response'],
  reads: LOADED_PARTS,
  results: {
    ...RESPONSE_RESULTS,
    heading: 'The heading of each sample, in degrees.',
    watch: "watch.ux and .uy: the body's move from where the stage before left it, or else from the model's position.",
    offset: 'The size of that move.',
  },
  check: (options, model) => checkLoadNames(options.loads, model),
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) => sweep(structureOf(request.inputs[0], 'nonlinear'), request, progress);
  },
  view(finished) {
    const { response, offsets } = watchOf(finished);
    return viewResponse(finished, { offset: channel('m', response.axis ? [response.axis] : [], offsets) });
  },
  headline(cases) {
    const all = cases
      .map(watchOf)
      .flatMap(({ offsets, headings }) => headings.map((heading, h) => ({ heading, offset: offsets[h] })));
    const { heading, offset } = all.reduce((a, b) => (b.offset > a.offset ? b : a));
    return `offset up to ${rounded(offset)} m, at a heading of ${heading} degrees`;
  },
  report,
};
