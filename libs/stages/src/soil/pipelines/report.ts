import type { FinishedCase, PlotSeries, ReportBlock } from '@seawright/contracts';
import { maximum } from '@seawright/post';
import { alongPipe, longestSpan, peakOf, type AlongPipe } from './results.ts';
import { pipelineWalls, type PipelineWall } from './walls.ts';

/** The highest or the lowest value at each place. */
function envelope(
  name: string,
  { distances, values }: AlongPipe,
  pick: (a: number, b: number) => number,
  scale: number,
): PlotSeries {
  const y = Array.from(values.subarray(0, distances.length));
  values.forEach((value, i) => (y[i % y.length] = pick(y[i % y.length], value)));
  return { name, x: [...distances], y: y.map((value) => scale * value) };
}

/** As drawn, if there is no sample. */
function plan(wall: PipelineWall, name: string, sample?: number): PlotSeries {
  const { route, mesh, channels } = wall;
  const [axial, lateral] = [channels.axial, channels.lateral].map((each) =>
    sample === undefined ? undefined : wall.sampleOf(each, sample),
  );
  const [x, y] = [0, 1].map((k) =>
    route.nodes.map(({ node, heading }, i) => {
      const left = k === 0 ? -heading[1] : heading[0];
      return mesh.positions[3 * node + k] + (axial?.[i] ?? 0) * heading[k] + (lateral?.[i] ?? 0) * left;
    }),
  );
  return { name, x, y, style: sample === undefined ? 'dashed' : 'line' };
}

function elevation(wall: PipelineWall): PlotSeries[] {
  const { route, mesh, channels, samples } = wall;
  const risen = wall.sampleOf(channels.vertical, samples - 1);
  const x = route.nodes.map(({ distance }) => distance);
  const y = route.nodes.map(({ node, diameter }, i) => mesh.positions[3 * node + 2] + risen[i] - diameter / 2);
  const gaps = channels.gap && wall.sampleOf(channels.gap, samples - 1);
  return [
    { name: 'underside', x, y },
    ...(gaps ? [{ name: 'bed', x, y: y.map((level, i) => level - gaps[i]), style: 'dashed' } as const] : []),
  ];
}

function blocksOf(wall: PipelineWall, suffix: string): ReportBlock[] {
  const { id, samples, response } = wall;
  const [stress, vonMises, lateral, effective] = (['stress', 'vonMises', 'lateral', 'effective'] as const).map((name) =>
    alongPipe(wall, name),
  );
  const plot = (
    title: string,
    yLabel: string,
    series: PlotSeries[],
    xLabel = 'distance along the pipeline [m]',
  ): ReportBlock => ({
    kind: 'plot',
    title: `Pipeline ${id}: ${title}${suffix}`,
    xLabel,
    yLabel,
    series,
  });
  const { axis } = response;
  const row = (name: string, along: AlongPipe, scale: number) => {
    const { value, position, sample } = peakOf(along);
    return { cells: [name, scale * value, position, ...(axis ? [axis.values[sample]] : [])] };
  };
  const span = {
    cells: [
      'Longest span [m]',
      maximum(Array.from({ length: samples }, (_, sample) => longestSpan(wall, sample))),
      null,
      ...(axis ? [null] : []),
    ],
  };
  const moved = axis
    ? [plan(wall, 'furthest aside', peakOf(lateral).sample), plan(wall, 'at the end', samples - 1)]
    : [plan(wall, 'loaded', 0)];
  const forces = axis
    ? [envelope('highest', effective, Math.max, 1e-3), envelope('lowest', effective, Math.min, 1e-3)]
    : [envelope('force', effective, Math.max, 1e-3)];
  return [
    {
      kind: 'table',
      title: `Pipeline ${id}: peaks${suffix}`,
      columns: ['Quantity', 'Value', 'Distance along it [m]', ...(axis ? [`At ${axis.name} [${axis.unit}]`] : [])],
      rows: [
        row('Longitudinal stress [MPa]', stress, 1e-6),
        row('Von Mises stress [MPa]', vonMises, 1e-6),
        row('Lateral displacement [m]', lateral, 1),
        ...(wall.channels.gap ? [span] : []),
      ],
    },
    plot('plan', 'y [m]', [plan(wall, 'as drawn'), ...moved], 'x [m]'),
    plot(axis ? 'elevation at the end' : 'elevation', 'z [m]', elevation(wall)),
    plot('stress envelope', 'stress [MPa]', [
      envelope('longitudinal', stress, Math.max, 1e-6),
      envelope('von Mises', vonMises, Math.max, 1e-6),
    ]),
    plot('effective axial force', 'tension [kN]', forces),
  ];
}

export const pipelineReport = (finished: FinishedCase, suffix: string): ReportBlock[] =>
  pipelineWalls(finished).flatMap((wall) => blocksOf(wall, suffix));
