import {
  artefactOf,
  channel,
  group,
  groupByName,
  rounded,
  type FinishedCase,
  type PlotBlock,
  type ReportBlock,
  type ResultGroup,
  type SoilBlock,
} from '@seawright/contracts';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { PROBED } from './recording.ts';

type Line = NonNullable<SoilBlock['line']>;

/** One entry through all steps, from an array by step and entry. */
const through = ({ factors }: SoilBlock, values: Float64Array, entry: number): Float64Array =>
  factors.map((_, step) => values[(step * values.length) / factors.length + entry]);

const peakStep = ({ factors }: SoilBlock): number =>
  factors.reduce((best, factor, step) => (Math.abs(factor) > Math.abs(factors[best]) ? step : best), 0);

/** Null where nothing pulls the line. */
function attenuationOf(block: SoilBlock, { tension, distance }: Line): Record<'peak' | 'mean', number | null> {
  const [anchor, top] = [0, distance.length - 1].map((node) => through(block, tension, node));
  const lost = (reached: number, applied: number): number | null => (applied === 0 ? null : 1 - reached / applied);
  const [sumAnchor, sumTop] = [anchor, top].map((values) => values.reduce((sum, value) => sum + value, 0));
  return { peak: lost(anchor[peakStep(block)], top[peakStep(block)]), mean: lost(sumAnchor, sumTop) };
}

export function viewBlock(block: SoilBlock): ResultGroup {
  const { factors, line, footing, probeIds, probes, frequencies, unknowns, residual } = block;
  const steps = [{ name: 'step', unit: '', values: factors.map((_, step) => step) }];
  const ofLine = ({ tension, slip, displacement, distance }: Line, node?: number): ResultGroup => {
    const each = (unit: string, values: Float64Array) =>
      node === undefined
        ? channel(unit, [...steps, { name: 'position', unit: 'm', values: distance }], values)
        : channel(unit, steps, through(block, values, node));
    return group({ tension: each('N', tension), slip: each('m', slip), displacement: each('m', displacement) });
  };
  const last = (line?.distance.length ?? 0) - 1;
  return group({
    factor: channel('', steps, factors),
    line:
      line &&
      group({ anchor: ofLine(line, 0), top: ofLine(line, last), along: ofLine(line), length: line.distance[last] }),
    attenuation: line && group(attenuationOf(block, line)),
    footing:
      footing &&
      group({
        force: channel('N', steps, footing.force),
        pressure: channel(
          'Pa',
          steps,
          footing.force.map((force) => force / footing.area),
        ),
        settlement: channel('m', steps, footing.settlement),
      }),
    probes: groupByName(probeIds, (probe) =>
      groupByName(PROBED, (k) => channel(k < 3 ? 'm' : 'Pa', steps, through(block, probes, PROBED.length * probe + k))),
    ),
    yielded: channel('', steps, block.yielded),
    frequencies: frequencies && [...frequencies],
    unknowns,
    residual,
  });
}

export function blockHeadline([first]: readonly FinishedCase[]): string {
  const block = artefactOf(first, 'soilBlock');
  const { line, footing, unknowns } = block;
  const lost = line && attenuationOf(block, line).peak;
  return [
    typeof lost === 'number' && `the soil takes ${rounded(100 * lost, 3)}% of the line's load`,
    footing && `footing pressure ${rounded(footing.force[peakStep(block)] / footing.area / 1000)} kPa`,
    `${unknowns} unknowns`,
  ]
    .filter(Boolean)
    .join('; ');
}

function plots(cases: readonly FinishedCase[]): PlotBlock[] {
  const plot = (
    title: string,
    xLabel: string,
    yLabel: string,
    points: (block: SoilBlock) => Float64Array[] | undefined,
  ): PlotBlock => ({
    kind: 'plot',
    title,
    xLabel,
    yLabel,
    series: cases.flatMap((finished) => {
      const [x, y] = points(artefactOf(finished, 'soilBlock')) ?? [];
      return x ? [{ name: caseName(finished), x: [...x], y: [...y] }] : [];
    }),
  });
  const along = (quantity: 'tension' | 'slip', factor: number) => (block: SoilBlock) => {
    const { line } = block;
    return (
      line && [
        line.distance,
        line.distance.map((_, node) => factor * line[quantity][peakStep(block) * line.distance.length + node]),
      ]
    );
  };
  return [
    plot('Tension at the highest load', 'distance from the anchor [m]', 'tension [kN]', along('tension', 1e-3)),
    plot('Slip at the highest load', 'distance from the anchor [m]', 'slip [mm]', along('slip', 1e3)),
    plot('Footing', 'settlement [m]', 'pressure [kPa]', ({ footing }) =>
      footing ? [footing.settlement, footing.force.map((force) => force / footing.area / 1000)] : undefined,
    ),
  ].filter(({ series }) => series.length > 0);
}

function sections({ section, line }: SoilBlock, suffix: string): ReportBlock[] {
  const path = line && [0, 2].map((k) => Array.from(line.distance, (_, node) => line.points[3 * node + k]));
  const field = (title: string, valueLabel: string, values: Float64Array, scale: number): ReportBlock => ({
    kind: 'field',
    title: `${title} at the highest load, in the section y = ${rounded(section.y)} m${suffix}`,
    xLabel: 'x [m]',
    yLabel: 'z [m]',
    valueLabel,
    x: section.x,
    y: section.z,
    values: Array.from(values, (value) => scale * value),
    lines: path && [{ x: path[0], y: path[1] }],
    equalScale: true,
  });
  if (section.displacement.every((value) => value === 0)) return [];
  return [
    field('Von Mises stress', 'stress [kPa]', section.vonMises, 1e-3),
    field('Displacement', 'displacement [mm]', section.displacement, 1e3),
  ];
}

export function blockReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const block = artefactOf(cases[0], 'soilBlock');
  return [
    ...plots(cases),
    ...sections(block, cases.length > 1 ? ` (${caseName(cases[0])})` : ''),
    assumptionsBlock(block.assumptions),
  ];
}
