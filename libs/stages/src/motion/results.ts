import {
  artefactOf,
  channel,
  group,
  isGroup,
  rounded,
  type FinishedCase,
  type LineEnvelope,
  type PlotBlock,
  type Replay,
  type ReportBlock,
  type Response,
  type Result,
  type ResultGroup,
  type ShapesBlock,
} from '@seawright/contracts';
import { largestMagnitude } from '@seawright/numerics';
import { caseName, kilo } from '../reports/cases.ts';

/** The lines with the highest tensions are plotted, each history in at most so many stretches. */
const MOST_LINES = 6;
const MOST_STRETCHES = 1500;
/** Coordinates are rounded to this share of the largest. */
const RESOLUTION = 2e-5;

export const MOTION_RESULTS = {
  steps: 'The number of time steps.',
  time: "The time of each sample, from the stage's start.",
};

function withEntries(base: ResultGroup, more: ResultGroup): ResultGroup {
  return {
    keys: () => new Set([...base.keys(), ...more.keys()]),
    get: (key) => (more.get(key) === undefined ? base.get(key) : more.get(key)),
  };
}

/** Adds the number of steps, and to each line its envelope and the time at which it parted. */
export function withMotion(view: ResultGroup, finished: FinishedCase): ResultGroup {
  const { envelopes, breaks } = artefactOf(finished, 'motion');
  const lines = view.get('lines');
  const lineOf = (all: ResultGroup, { id, position, max, min }: LineEnvelope): Result => {
    const axes = [{ name: 'position', unit: 'm', values: position }];
    const own = group({
      envelope: group({ max: channel('N', axes, max), min: channel('N', axes, min) }),
      parted: breaks.find(({ line }) => line === id)?.time ?? null,
    });
    return withEntries(all.get(id) as ResultGroup, own);
  };
  const withEnvelopes =
    lines && isGroup(lines)
      ? withEntries(lines, group(Object.fromEntries(envelopes.map((each) => [each.id, () => lineOf(lines, each)]))))
      : undefined;
  return withEntries(view, group({ lines: withEnvelopes, steps: artefactOf(finished, 'response').stepping?.steps }));
}

const peakOf = ({ max }: LineEnvelope): number => largestMagnitude(max);

/** The lowest and the highest sample of each stretch, in their order. */
function thinned(times: Float64Array, values: Float64Array): { x: number[]; y: number[] } {
  const stride = Math.ceil(times.length / MOST_STRETCHES);
  const kept: number[] = [];
  for (let first = 0; first < times.length; first += stride) {
    let [low, high] = [first, first];
    for (let i = first; i < Math.min(times.length, first + stride); i++) {
      if (values[i] < values[low]) low = i;
      if (values[i] > values[high]) high = i;
    }
    kept.push(...new Set([Math.min(low, high), Math.max(low, high)]));
  }
  return { x: kept.map((i) => times[i]), y: kept.map((i) => kilo(values[i])) };
}

function tensionPlots({ extras, axis }: Response, envelopes: readonly LineEnvelope[], suffix: string): PlotBlock[] {
  const histories = envelopes.flatMap(({ id, max }) => {
    const end = max[0] > max[max.length - 1] ? 'start' : 'end';
    const values = extras.find(({ path }) => path.join('\n') === ['lines', id, end, 'tension'].join('\n'))?.values;
    return values && axis ? [{ name: `line ${id}, ${end}`, ...thinned(axis.values, values) }] : [];
  });
  const bounds = envelopes.flatMap(({ id, position, max, min }) => [
    { name: `line ${id}, highest`, x: [...position], y: Array.from(max, kilo) },
    { name: `line ${id}, lowest`, x: [...position], y: Array.from(min, kilo), style: 'dashed' as const },
  ]);
  return [
    {
      kind: 'plot',
      title: `Line tension against time${suffix}`,
      xLabel: 'time [s]',
      yLabel: 'tension [kN]',
      series: histories,
    },
    {
      kind: 'plot',
      title: `Envelope of the tension along the lines${suffix}`,
      xLabel: 'unstretched length from the start [m]',
      yLabel: 'tension [kN]',
      series: bounds,
    },
  ];
}

function replayBlock(
  { lines, times, points, tensions }: Replay,
  waterDepth: number | undefined,
  suffix: string,
): ShapesBlock {
  const size = points.length / times.length;
  const perUnit = 10 ** Math.ceil(-Math.log10(RESOLUTION * (largestMagnitude(points) || 1)));
  const round = (value: number): number => Math.round(value * perUnit) / perUnit;
  const byFrame = <Value>(values: Float64Array, of: (value: number, i: number) => Value): Value[][] =>
    Array.from(times, (_, frame) =>
      Array.from(
        values.subarray((frame * values.length) / times.length, ((frame + 1) * values.length) / times.length),
        of,
      ),
    );
  const colouring =
    tensions.length > 0
      ? { label: 'line tension [kN]', values: byFrame(tensions, (value) => Number(kilo(value).toPrecision(3))) }
      : undefined;
  const caption = `true to scale, from ${rounded(times[0])} to ${rounded(times[times.length - 1])} s`;
  return {
    kind: 'shapes',
    title: `Replay of the motion${suffix}`,
    lines,
    points: Array.from(points.subarray(0, size), round),
    waterDepth,
    views: [
      {
        name: 'Replay',
        caption,
        style: 'replay',
        frames: byFrame(points, (value, i) => round(value - points[i])),
        labels: Array.from(times, (time) => `${rounded(time, 5)} s`),
        colouring,
      },
    ],
  };
}

export const highestTension = (finished: FinishedCase): number =>
  (finished.gist as { highestTension?: number } | undefined)?.highestTension ??
  Math.max(0, ...artefactOf(finished, 'motion').envelopes.map(peakOf));

/** Of the case with the highest tension. */
export function motionReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const tensions = cases.map(highestTension);
  const worst = cases[tensions.reduce((most, tension, i) => (tension > tensions[most] ? i : most), 0)];
  const [{ envelopes, replay }, response] = [artefactOf(worst, 'motion'), artefactOf(worst, 'response')];
  const suffix = cases.length > 1 ? ` (${caseName(worst)})` : '';
  const shown = envelopes.toSorted((a, b) => peakOf(b) - peakOf(a)).slice(0, MOST_LINES);
  return [
    ...(shown.length > 0 ? tensionPlots(response, shown, suffix) : []),
    ...(replay && replay.points.length > 0 ? [replayBlock(replay, response.environment.water?.depth, suffix)] : []),
  ];
}
