import {
  artefactOf,
  counted,
  DIRECTIONS,
  DOFS_PER_NODE,
  rounded,
  type FinishedCase,
  type PlotBlock,
  type Raos,
  type ReportBlock,
  type Response,
} from '@seawright/contracts';
import { historyOf } from '@seawright/post';
import { radians } from '@seawright/numerics';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';

const MOTIONS = ['surge', 'sway', 'heave', 'roll', 'pitch', 'yaw'];
const MOST_PLACES = 2;
/** A motion below this many metres or degrees per metre is not drawn. */
const STILL = 1e-6;

type Heading = Raos['headings'][number];

/** The bodies, or else the node that moves most. */
function placesOf(response: Response): { index: number; name: string }[] {
  const { nodeIds, bodyIds, displacements } = response;
  if (bodyIds.length > 0)
    return bodyIds.slice(0, MOST_PLACES).map((id, body) => ({ index: nodeIds.length + body, name: id }));
  const furthest = displacements.reduce(
    (most, value, at) => (at % DOFS_PER_NODE < 3 && Math.abs(value) > Math.abs(displacements[most]) ? at : most),
    0,
  );
  const index = Math.floor(furthest / DOFS_PER_NODE) % nodeIds.length;
  return [{ index, name: `node ${nodeIds[index]}` }];
}

/** In metres or degrees, and its lead in degrees. */
function motionOf({ response }: Heading, place: number, direction: number): { size: number[]; phase: number[] } {
  const [real, imaginary] = [response, response.imaginary ?? response].map(({ displacements }) =>
    historyOf(response, displacements, place, direction),
  );
  return {
    size: Array.from(real, (value, p) => Math.hypot(value, imaginary[p]) / (direction < 3 ? 1 : radians(1))),
    phase: Array.from(real, (value, p) => Math.atan2(imaginary[p], value) / radians(1)),
  };
}

function tensionsOf({ response, imaginaryExtras }: Heading, periods: number): number[] {
  const ends = response.extras.flatMap(({ path, axis, values }, e) =>
    path.at(-1) === 'tension' && !axis
      ? [values.map((value, p) => Math.hypot(value, imaginaryExtras[e].values[p]))]
      : [],
  );
  return Array.from({ length: periods }, (_, p) => Math.max(0, ...ends.map((values) => values[p])) / 1000);
}

export function raoHeadline([first]: readonly FinishedCase[]): string {
  const { headings } = artefactOf(first, 'raos');
  const { response } = headings[0];
  const { size } = motionOf(headings[0], placesOf(response)[0].index, 2);
  const peak = size.indexOf(Math.max(...size));
  return `${counted(size.length, 'period')} and ${counted(headings.length, 'heading')}; heave up to ${rounded(size[peak], 3)} m/m, at ${rounded(response.axis?.values[peak] ?? 0)} s`;
}

export function raoReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const all = cases.flatMap((finished) =>
    artefactOf(finished, 'raos').headings.map((each) => ({
      each,
      name: `${cases.length > 1 ? `${caseName(finished)}, ` : ''}${each.heading} deg`,
      x: [...(each.response.axis?.values ?? [])],
    })),
  );
  const plot = (
    title: string,
    yLabel: string,
    of: (each: Heading, periods: number) => number[],
    shown = all,
  ): PlotBlock[] => {
    const series = shown.map(({ each, name, x }) => ({ name, x, y: of(each, x.length) }));
    return series.some(({ y }) => y.some((value) => Math.abs(value) > STILL))
      ? [{ kind: 'plot', title, xLabel: 'period [s]', yLabel, series }]
      : [];
  };
  const [{ each: first, x, name: firstName }] = all;
  const motions = placesOf(first.response).flatMap(({ index, name }): ReportBlock[] => {
    const phases = DIRECTIONS.map((_, i) => ({ ...motionOf(first, index, i), i })).filter(
      ({ size }) => Math.max(...size) > STILL,
    );
    return [
      ...MOTIONS.flatMap((motion, i) =>
        plot(
          `RAO of ${name} in ${motion}`,
          `${DIRECTIONS[i]} [${i < 3 ? 'm' : 'deg'}/m]`,
          (each) => motionOf(each, index, i).size,
        ),
      ),
      ...(phases.length > 0
        ? [
            {
              kind: 'plot',
              title: `Phase of ${name} (${firstName})`,
              xLabel: 'period [s]',
              yLabel: 'lead on the crest [deg]',
              series: phases.map(({ phase, i }) => ({ name: MOTIONS[i], x, y: phase, style: 'points' as const })),
            } as const,
          ]
        : []),
    ];
  });
  return [
    ...motions,
    ...plot('RAO of the largest tension at an end of a line', 'tension [kN/m]', tensionsOf),
    assumptionsBlock(first.response.assumptions),
  ];
}
