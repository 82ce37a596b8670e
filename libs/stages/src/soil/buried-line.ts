import {
  artefactOf,
  channel,
  group,
  InputError,
  rounded,
  type BuriedLine,
  type BuriedLineOptions,
  type FinishedCase,
  type ReportBlock,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { radians } from '@seawright/numerics';
import { buriedChain } from '@seawright/soil/buried-chain';
import { SoilProfile } from '@seawright/soil/piles/profile';
import { assumptionsBlock, caseName } from '../reports/cases.ts';

/** Bearing width and sliding perimeter over the diameter (Degenkamp and Dutta, 1989). */
const WIDTHS = { chain: { En: 2.5, Et: 8 }, wire: { En: 1, Et: Math.PI } };

const last = (values: Float64Array): number => values[values.length - 1];

function refuse(message: string, remedy: string): never {
  throw new InputError([{ message, remedy, path: ['options', 'depth'] }]);
}

function run({ options, model }: StageRequest<BuriedLineOptions>): StageOutput {
  const { diameter, weight, Nc, depth, En = WIDTHS[options.type].En, Et = WIDTHS[options.type].Et } = options;
  const profile = new SoilProfile(model.soils[options.soil], {});
  const { layers, scour } = profile.soil;
  if (layers[layers.length - 1].bottom < depth) refuse(`Soil "${options.soil}" ends above the anchor.`, 'Extend it.');
  const other = layers.find(({ type, top }) => type !== 'clay' && top < depth);
  if (other)
    refuse(`The line would cross a ${other.type} layer at ${other.top} m.`, 'The equations hold in clay only.');
  const strength = (below: number): number =>
    below < scour.general ? 0 : (profile.undrainedStrength(profile.mudline - Math.min(depth, below)) ?? 0);
  const chain = { bearingWidth: En * diameter * Nc, slidingWidth: Et * diameter, weight, strength };
  const points = buriedChain(chain, options.tension, radians(options.angle), depth);

  const [distance, reach, depths, tension, angle] = points[0].map((_, i) =>
    Float64Array.from(points, (point) => point[i]),
  );
  const short = last(depths) < depth;
  if (short) tension[tension.length - 1] = 0;
  const buriedLine: BuriedLine = {
    distance,
    reach,
    depth: depths,
    tension,
    angle: angle.map((value) => value / radians(1)),
    assumptions: [
      'The line is inextensible, and the soil resists at its full strength all along it (Neubecker and Randolph, 1995).',
      `Per metre it bears ${rounded(chain.bearingWidth)} m and slides on ${rounded(chain.slidingWidth)} m times su.`,
      'A line that the soil turns vertical stays so. A level one sinks to where the soil bears its weight.',
    ],
  };
  const message = `The soil takes all of the tension by a depth of ${rounded(last(depths))} m, so none reaches the anchor.`;
  return { artefacts: { buriedLine }, warnings: short ? [{ message, path: ['options', 'tension'] }] : [] };
}

function view(finished: FinishedCase): ResultGroup {
  const { distance, reach, depth, tension, angle } = artefactOf(finished, 'buriedLine');
  const axes = [{ name: 'position', unit: 'm', values: distance }];
  const [load, slope] = [last(tension), radians(last(angle))];
  return group({
    anchor: group({
      tension: load,
      angle: last(angle),
      horizontal: load * Math.cos(slope),
      vertical: load * Math.sin(slope),
    }),
    attenuation: 1 - load / tension[0],
    length: last(distance),
    reach: last(reach),
    along: group({
      tension: channel('N', axes, tension),
      angle: channel('deg', axes, angle),
      depth: channel('m', axes, depth),
      reach: channel('m', axes, reach),
    }),
  });
}

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const lines = cases.map((finished) => ({ name: caseName(finished), ...artefactOf(finished, 'buriedLine') }));
  return [
    {
      kind: 'plot',
      title: 'Buried shape',
      xLabel: 'distance from where it enters the soil [m]',
      yLabel: 'level under the mudline [m]',
      series: lines.map(({ name, reach, depth }) => ({ name, x: [...reach], y: Array.from(depth, (value) => -value) })),
    },
    {
      kind: 'table',
      title: 'At the anchor',
      columns: ['Case', 'Mudline tension [kN]', 'Anchor load [kN]', 'Angle [deg]', 'Reach [m]', 'Length [m]'],
      rows: lines.map(({ name, tension, angle, reach, distance }) => ({
        cells: [name, tension[0] / 1000, last(tension) / 1000, last(angle), last(reach), last(distance)],
      })),
    },
    assumptionsBlock(lines[0].assumptions),
  ];
}

export const buriedLine: StageDefinition<BuriedLineOptions> = {
  name: 'buried-line',
  role: 'starts',
  takes: [],
  makes: ['buriedLine'],
  reads: ['soils'],
  results: {
    anchor: 'anchor.tension, .horizontal, .vertical and .angle above the horizontal: the load on the padeye.',
    attenuation: 'The share of the tension that the soil takes.',
    length: 'Buried length.',
    reach: 'Horizontal distance from where the line enters the soil to the anchor.',
    along: 'along.tension, .angle, .depth and .reach, from the mudline down.',
  },
  startBatch: () => run,
  view,
  headline(cases) {
    const lines = cases.map((finished) => artefactOf(finished, 'buriedLine'));
    const { tension, angle } = lines.reduce((a, b) => (last(b.tension) > last(a.tension) ? b : a));
    return `${rounded(last(tension) / 1000)} of ${rounded(tension[0] / 1000)} kN reach the anchor, at ${rounded(last(angle), 3)} degrees`;
  },
  report,
};
