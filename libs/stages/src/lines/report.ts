import {
  artefactOf,
  rounded,
  type Backdrop,
  type Environment,
  type FinishedCase,
  type LineEnvelope,
  type PlotBlock,
  type PlotSeries,
  type ReportBlock,
  type Response,
  type SceneBlock,
  type TableBlock,
} from '@seawright/contracts';
import { positionsIn } from '@seawright/geometry';
import { lerp } from '@seawright/numerics';
import { maximum, minimum, sampleCount } from '@seawright/post';
import { seabedShapeOf } from '@seawright/soil/seabed-shape';
import { motionOf } from '../checks/mooring-condition.ts';
import { kilo } from '../reports/cases.ts';
import { extrasUnder } from '../soil/extras.ts';

const MOST_SERIES = 12;
/** Points drawn of all lines together, and of one. */
const [POINT_BUDGET, MOST_POINTS] = [30_000, 200];
const BED_CELLS = 30;
const MARGIN = 0.05;
/** Ends closer than this many metres are one joint. */
const SAME_PLACE = 1e-6;

/** A line as it is drawn: in one sample, and thinned out. */
interface Drawn {
  readonly id: string;
  readonly distances: number[];
  readonly tensions: number[];
  readonly points: number[][];
}

type Channels = ReturnType<typeof extrasUnder>;

const valuesOf = (lines: Channels, id: string, name: string): Float64Array =>
  lines.get(id)?.[name]?.values ?? new Float64Array(1);
const millimetres = (x: number): number => Math.round(1000 * x) / 1000;

/** The indices to draw of so many points of one of so many lines. */
export function thinned(points: number, lines: number): number[] {
  const count = Math.min(points, MOST_POINTS, Math.max(2, Math.floor(POINT_BUDGET / lines)));
  return Array.from({ length: count }, (_, i) => Math.round((i * (points - 1)) / (count - 1)));
}

function tautestSample(response: Response, lines: Channels): number {
  const peaks = new Float64Array(sampleCount(response));
  for (const id of lines.keys()) {
    for (const end of ['start', 'end'])
      valuesOf(lines, id, `${end}.tension`).forEach((tension, i) => (peaks[i] = Math.max(peaks[i], tension)));
  }
  return peaks.indexOf(maximum(peaks));
}

function drawn(lines: Channels, sample: number): Drawn[] {
  // A long record may leave out the values along lines.
  const kept = [...lines].filter(([, channels]) => channels['along.x'] && channels['along.tension']);
  return kept.map(([id, channels]) => {
    const distances = channels['along.tension']?.axis?.values ?? [];
    const picked = thinned(distances.length, lines.size);
    const rowOf = (name: string): [string, Float64Array] => [
      name,
      valuesOf(lines, id, `along.${name}`).slice(sample * distances.length, (sample + 1) * distances.length),
    ];
    const rows = Object.fromEntries(['tension', 'x', 'y', 'z'].map(rowOf));
    const at = (name: string, i: number): number => rows[name][i];
    return {
      id,
      distances: picked.map((i) => distances[i]),
      tensions: picked.map((i) => kilo(at('tension', i))),
      points: picked.map((i) => ['x', 'y', 'z'].map((name) => millimetres(at(name, i)))),
    };
  });
}

/** The water, and an uneven bed as far as the points reach. */
export function backdropOf(environment: Environment, points: readonly (readonly number[])[]): Backdrop {
  const bed = seabedShapeOf(environment);
  if (!bed || bed.flat) return { waterDepth: bed?.depth };
  const [xs, ys] = [0, 1].map((k) => points.map((point) => point[k]));
  const margin = MARGIN * Math.max(maximum(xs) - minimum(xs), maximum(ys) - minimum(ys));
  const across = (values: number[]): number[] =>
    Array.from({ length: BED_CELLS + 1 }, (_, i) =>
      lerp(minimum(values) - margin, maximum(values) + margin, i / BED_CELLS),
    );
  const columns = across(xs);
  const corners = across(ys).flatMap((y) => columns.flatMap((x) => [x, y, bed.levelAt(x, y)].map(millimetres)));
  const triangles = Array.from({ length: BED_CELLS ** 2 }, (_, cell) => {
    const [near, far] = [0, BED_CELLS + 1].map((row) => row + cell + Math.floor(cell / BED_CELLS));
    return [near, near + 1, far + 1, near, far + 1, far];
  }).flat();
  return { waterDepth: bed.depth, surfaces: [{ kind: 'seabed', points: corners, triangles }] };
}

function sceneOf(finished: FinishedCase, lines: readonly Drawn[], sample: number, title: string): SceneBlock {
  const [mesh, response] = [artefactOf(finished, 'mesh'), artefactOf(finished, 'response')];
  const size = response.displacements.length / sampleCount(response);
  const positions = positionsIn(response, response.displacements.subarray(sample * size, (sample + 1) * size));
  const place = (node: number): number[] => [...positions.subarray(3 * node, 3 * node + 3)].map(millimetres);
  const diameterOf = (element: number): number => mesh.profiles[mesh.elementProfiles[element]].wetted.diameter;
  return {
    kind: 'scene',
    title,
    members: mesh.members.map(({ id, nodes, firstElement, elements }) => ({
      id,
      start: place(nodes[0]),
      end: place(nodes[1]),
      diameters: [firstElement, firstElement + elements - 1].map(diameterOf),
    })),
    supports: mesh.supports.map(({ node }) => place(node)),
    cables: lines.map(({ id, points, tensions }) => ({ id: `line ${id}`, points: points.flat(), values: tensions })),
    markers: mesh.masses.flatMap(({ node }) =>
      node < mesh.nodeIds.length ? { id: `node ${mesh.nodeIds[node]}`, position: place(node) } : [],
    ),
    colouring: { label: 'tension [kN]' },
    ...backdropOf(
      response.environment,
      lines.flatMap(({ points }) => points),
    ),
  };
}

/** Each line in its own vertical plane. One that starts where the one before ends goes on from it. */
function profilesOf(lines: readonly Drawn[], environment: Environment): PlotSeries[] {
  const bed = seabedShapeOf(environment);
  const beds: PlotSeries[] = [];
  let [reached, last] = [0, [NaN, NaN, NaN]];
  const series = lines.map(({ id, points }): PlotSeries => {
    if (!points[0].every((x, k) => Math.abs(x - last[k]) < SAME_PLACE)) reached = 0;
    const x = points.map((point) =>
      millimetres(reached + Math.hypot(point[0] - points[0][0], point[1] - points[0][1])),
    );
    if (bed && !bed.flat)
      beds.push({
        name: `seabed under ${id}`,
        x,
        y: points.map((point) => bed.levelAt(point[0], point[1])),
        style: 'dashed',
      });
    [reached, last] = [x[x.length - 1], points[points.length - 1]];
    return { name: id, x, y: points.map((point) => point[2]) };
  });
  if (bed?.flat)
    beds.push({
      name: 'seabed',
      x: [0, maximum(series.flatMap(({ x }) => x))],
      y: [-bed.depth, -bed.depth],
      style: 'dashed',
    });
  return [...series, ...beds];
}

/** An envelope sees every step, and is there even where a long record has no histories along the line. */
function tableOf(lines: Channels, envelopes: readonly LineEnvelope[], title: string): TableBlock {
  const rows = [...lines].map(([id, channels]) => {
    const most = (name: string): number => maximum(valuesOf(lines, id, name));
    const sampled = (name: string): number | null => (channels[name] ? most(name) : null);
    const peaks = envelopes.find((envelope) => envelope.id === id)?.max;
    const highest = peaks ? maximum(peaks) : sampled('along.tension');
    const forces = [...['start.tension', 'end.tension', 'end.horizontal'].map(sampled), highest, sampled('uplift')].map(
      (force) => force && kilo(force),
    );
    const radius = channels['along.curvature'] && most('along.curvature') > 0 ? 1 / most('along.curvature') : null;
    return {
      member: `line ${id}`,
      cells: [id, most('length'), ...forces, minimum(valuesOf(lines, id, 'grounded')), radius],
    };
  });
  const forces = ['At start', 'At end', 'Horizontal at end', 'Highest', 'Uplift'].map((name) => `${name} [kN]`);
  return { kind: 'table', title, columns: ['Line', 'Length [m]', ...forces, 'Grounded [m]', 'Bend radius [m]'], rows };
}

export function lineReport(finished: FinishedCase, suffix: string): ReportBlock[] {
  const response = artefactOf(finished, 'response');
  const channels = extrasUnder(response, 'lines');
  if (channels.size === 0) return [];
  const [{ axis, environment }, sample] = [response, tautestSample(response, channels)];
  const lines = drawn(channels, sample);
  const table = tableOf(
    channels,
    motionOf(finished)?.envelopes ?? [],
    `${axis ? 'Largest tensions' : 'Tensions'} of the lines${suffix}`,
  );
  if (lines.length === 0) return [table];
  const tautest = new Set(lines.toSorted((a, b) => maximum(b.tensions) - maximum(a.tensions)).slice(0, MOST_SERIES));
  const shown = lines.filter((line) => tautest.has(line));
  const when = `${axis ? ` at ${axis.name} ${rounded(axis.values[sample])}` : ''}${suffix}`;
  const plot = (title: string, xLabel: string, yLabel: string, series: PlotSeries[]): PlotBlock => ({
    kind: 'plot',
    title,
    xLabel,
    yLabel,
    series,
  });
  const histories = (x: number[]): PlotSeries[] =>
    shown.map(({ id }) => ({ name: id, x, y: Array.from(valuesOf(channels, id, 'end.tension'), kilo) }));
  return [
    sceneOf(finished, lines, sample, `Lines${when}`),
    { ...plot(`Profiles${when}`, 'distance in plan [m]', 'z [m]', profilesOf(shown, environment)), equalScale: true },
    plot(
      `Tension along the lines${when}`,
      'unstretched distance [m]',
      'tension [kN]',
      shown.map(({ id, distances, tensions }) => ({ name: id, x: distances, y: tensions })),
    ),
    ...(axis && axis.name !== 'time'
      ? [
          plot(
            `Tension at the ends against ${axis.name}${suffix}`,
            `${axis.name} [${axis.unit}]`,
            'tension [kN]',
            histories([...axis.values]),
          ),
        ]
      : []),
    table,
  ];
}

/** The highest tension at the end of any line, and whose it is. Absent without lines. */
export function peakTension({ extras }: Response): { line: string; tension: number } | undefined {
  return extras
    .filter(({ path }) => path[0] === 'lines' && path[2] !== 'along' && path[3] === 'tension')
    .map(({ path, values }) => ({ line: path[1], tension: maximum(values) }))
    .reduce<ReturnType<typeof peakTension>>(
      (most, each) => (most && most.tension >= each.tension ? most : each),
      undefined,
    );
}
