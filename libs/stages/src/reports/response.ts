import {
  artefactOf,
  DOFS_PER_NODE,
  rounded,
  type FinishedCase,
  type PlotBlock,
  type ReportBlock,
  type Response,
  type TableBlock,
} from '@seawright/contracts';
import { largestMagnitude, radians } from '@seawright/numerics';
import { historyOf, maximum, mean, minimum } from '@seawright/post';
import { assumptionsBlock, caseName, kilo } from './cases.ts';
import { attachments } from '../analysis/attachments.ts';
import { peakTension } from '../lines/report.ts';
import { alongPipe, peakOf } from '../soil/pipelines/results.ts';
import { pipelineWalls } from '../soil/pipelines/walls.ts';
import { responseShapes } from './shapes.ts';
import { describeConditions } from './environment.ts';

const MOST_SERIES = 12;
/** In a larger matrix the rows do not each carry their conditions. */
const MOST_DETAILED = 1000;

export const placeName = ({ nodeIds, bodyIds }: Response, index: number): string =>
  index < nodeIds.length ? `node ${nodeIds[index]}` : `body ${bodyIds[index - nodeIds.length]}`;

function shearAlongFlow(response: Response): Float64Array {
  const { environment, totalReaction } = response;
  const heading = radians((environment.waves ?? environment.current)?.heading ?? 0);
  const [fx, fy] = [0, 1].map((direction) => historyOf(response, totalReaction, 0, direction));
  return fx.map((x, i) => -(x * Math.cos(heading) + fy[i] * Math.sin(heading)));
}

/** The middle of the supports, at the level of the lowest; without any, the middle of the nodes, at the seabed. */
function baseOf({ nodeIds, supportIds, positions, environment }: Response): number[] {
  const supported = new Set(supportIds.length > 0 ? supportIds : nodeIds);
  const [xs, ys, zs] = [0, 1, 2].map((k) =>
    nodeIds.flatMap((id, node) => (supported.has(id) ? positions[3 * node + k] : [])),
  );
  if (xs.length === 0) return [0, 0, 0];
  const bed = supportIds.length > 0 ? undefined : environment.water && -environment.water.depth;
  return [mean(Float64Array.from(xs)), mean(Float64Array.from(ys)), bed ?? minimum(zs)];
}

/** Global figures of one case, through its samples. */
interface Gist {
  readonly residual: number;
  readonly details?: ReturnType<typeof describeConditions>;
  readonly shear: number;
  readonly overturning: number;
  readonly vertical: number;
  readonly tautest: ReturnType<typeof peakTension>;
  /** The highest von Mises stress of any pipeline, or 0. */
  readonly pipeStress: number;
  /** The largest, with the index and the name of its node or body. */
  readonly displacement: number;
  readonly node: number;
  readonly place: string;
}

export function responseGist(finished: FinishedCase, count: number): Gist {
  const response = artefactOf(finished, 'response');
  const { totalReaction, positions, displacements } = response;
  const places = positions.length / 3;
  const [fx, fy, fz, mx, my] = [0, 1, 2, 3, 4].map((direction) => historyOf(response, totalReaction, 0, direction));
  const [x0, y0, z0] = baseOf(response);

  let furthest = { node: 0, squared: -1 };
  for (let at = 0; at < displacements.length; at += DOFS_PER_NODE) {
    const squared = displacements[at] ** 2 + displacements[at + 1] ** 2 + displacements[at + 2] ** 2;
    if (squared > furthest.squared) furthest = { node: (at / DOFS_PER_NODE) % places, squared };
  }
  return {
    residual: response.residual,
    details: count <= MOST_DETAILED ? describeConditions(response) : undefined,
    place: placeName(response, furthest.node),
    shear: maximum(fx.map((x, i) => Math.hypot(x, fy[i]))),
    overturning: maximum(mx.map((x, i) => Math.hypot(x - y0 * fz[i] + z0 * fy[i], my[i] - z0 * fx[i] + x0 * fz[i]))),
    vertical: maximum(fz),
    node: furthest.node,
    tautest: peakTension(response),
    pipeStress: Math.max(0, ...pipelineWalls(finished).map((wall) => peakOf(alongPipe(wall, 'vonMises')).value)),
    displacement: Math.sqrt(furthest.squared),
  };
}

type CaseOverview = Gist & { readonly finished: FinishedCase };

/** The headline and the report then read each case once between them. */
const known = new WeakMap<FinishedCase, CaseOverview>();

function overview(finished: FinishedCase, count: number): CaseOverview {
  const gist = finished.gist as Gist | undefined;
  // With failed cases, fewer are shown than were sent.
  const fits = gist && (gist.details !== undefined) === count <= MOST_DETAILED;
  return { ...(fits ? gist : responseGist(finished, count)), finished };
}

function overviewsOf(cases: readonly FinishedCase[]): CaseOverview[] {
  for (const finished of cases) if (!known.has(finished)) known.set(finished, overview(finished, cases.length));
  return cases.map((finished) => known.get(finished) as CaseOverview);
}

export function responseHeadline(cases: readonly FinishedCase[]): string {
  const overviews = overviewsOf(cases);
  const largest = (of: (each: Gist) => number): number => maximum(overviews.map(of));
  const [tension, displacement] = [
    largest(({ tautest }) => tautest?.tension ?? 0),
    largest((each) => each.displacement),
  ];
  const upTo = (what: string, value: number, unit: string): string[] =>
    value > 0 ? [`${what} up to ${rounded(value)} ${unit}`] : [];
  const parts = [
    ...upTo('pipe stress', largest((each) => each.pipeStress) / 1e6, 'MPa'),
    ...(tension > 0
      ? upTo('line tension', kilo(tension), 'kN')
      : upTo('base shear', kilo(largest((each) => each.shear)), 'kN')),
    ...(displacement >= 1
      ? upTo('nodes move', displacement, 'm')
      : upTo('nodes move', Math.round(1e9 * displacement) / 1e6, 'mm')),
  ];
  return parts.join(', ') || `vertical reaction up to ${rounded(kilo(largest((each) => each.vertical)))} kN`;
}

function casesTable(overviews: readonly CaseOverview[]): TableBlock {
  return {
    kind: 'table',
    title: 'Largest values',
    columns: [
      'Case',
      'Base shear [kN]',
      'Overturning about the base [kN m]',
      'Vertical reaction [kN]',
      'Displacement [mm]',
      'At',
      'Residual',
    ],
    rows: overviews.map(({ finished, shear, overturning, vertical, displacement, place, residual, details }) => {
      const cells = [
        caseName(finished),
        kilo(shear),
        kilo(overturning),
        kilo(vertical),
        1000 * displacement,
        place,
        residual,
      ];
      return { cells, details };
    }),
  };
}

function tautestTable(overviews: readonly CaseOverview[]): TableBlock[] {
  const rows = overviews.flatMap(({ finished, tautest }) =>
    tautest ? { cells: [caseName(finished), tautest.line, kilo(tautest.tension)] } : [],
  );
  return rows.length > 1
    ? [{ kind: 'table', title: 'Highest end tension', columns: ['Case', 'Line', 'Tension [kN]'], rows }]
    : [];
}

function reactionsTable(response: Response, suffix: string): TableBlock {
  const extreme = (history: Float64Array): number =>
    maximum(history) === largestMagnitude(history) ? maximum(history) : minimum(history);
  return {
    kind: 'table',
    title: `${response.axis ? 'Largest reactions' : 'Reactions'}${suffix}`,
    columns: ['Node', 'fx [kN]', 'fy [kN]', 'fz [kN]', 'mx [kN m]', 'my [kN m]', 'mz [kN m]'],
    rows: response.supportIds.map((id, support) => ({
      cells: [
        id,
        ...[0, 1, 2, 3, 4, 5].map((direction) =>
          kilo(extreme(historyOf(response, response.reactions, support, direction))),
        ),
      ],
    })),
  };
}

function plots(overviews: readonly CaseOverview[], worst: CaseOverview, suffix: string): PlotBlock[] {
  const response = artefactOf(worst.finished, 'response');
  const { axis } = response;
  if (!axis || axis.values.length < 2) return [];
  const xLabel = `${axis.name} [${axis.unit}]`;
  const shown = new Set(overviews.toSorted((a, b) => b.shear - a.shear).slice(0, MOST_SERIES));
  const shears = overviews
    .filter((each) => shown.has(each))
    .map(({ finished }) => ({
      name: caseName(finished),
      x: [...(artefactOf(finished, 'response').axis?.values ?? [0])],
      y: Array.from(shearAlongFlow(artefactOf(finished, 'response')), kilo),
    }));
  const motions = ['ux', 'uy', 'uz'].map((name, direction) => ({
    name,
    x: [...axis.values],
    y: Array.from(historyOf(response, response.displacements, worst.node, direction), (value) => 1000 * value),
  }));
  const which = shown.size < overviews.length ? `, the ${shown.size} highest cases` : '';
  const direction = (response.environment.waves ?? response.environment.current) ? 'the flow' : 'x';
  return [
    {
      kind: 'plot',
      title: `Base shear along ${direction} against ${axis.name}${which}`,
      xLabel,
      yLabel: 'base shear [kN]',
      series: shears,
    },
    {
      kind: 'plot',
      title: `Displacement of ${placeName(response, worst.node)}${suffix}`,
      xLabel,
      yLabel: 'displacement [mm]',
      series: motions,
    },
  ];
}

const severity = ({ tautest, displacement }: CaseOverview): number => tautest?.tension ?? displacement;

export function responseReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const overviews = overviewsOf(cases);
  const worst = overviews.reduce((a, b) => (severity(b) > severity(a) ? b : a));
  const response = artefactOf(worst.finished, 'response');
  const suffix = cases.length > 1 ? ` (${caseName(worst.finished)})` : '';
  return [
    ...tautestTable(overviews),
    ...plots(overviews, worst, suffix),
    ...responseShapes(worst.finished, suffix),
    casesTable(overviews),
    ...(response.supportIds.length > 0 ? [reactionsTable(response, suffix)] : []),
    ...attachments.flatMap((attachment) => attachment.report?.(worst.finished, suffix) ?? []),
    { kind: 'facts', title: `Conditions${suffix}`, facts: describeConditions(response) },
    assumptionsBlock(response.assumptions),
  ];
}
