import {
  artefactOf,
  DIRECTIONS,
  rounded,
  type FinishedCase,
  type Hydrostatics,
  type ReportBlock,
  type SceneBlock,
  type TableBlock,
} from '@seawright/contracts';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { PARTICULAR_UNITS } from '../hulls/particulars.ts';

/** Below this share of the largest entry, one of a matrix or a row is rounding. */
const NOISE = 1e-12;

export const hullScene = (
  title: string,
  { points, triangles }: Hydrostatics['drawing'],
  waterDepth?: number,
): SceneBlock => ({
  kind: 'scene',
  title,
  members: [],
  supports: [],
  surfaces: [
    { kind: 'hull', points: Array.from(points, (value) => Number(value.toPrecision(6))), triangles: [...triangles] },
  ],
  waterDepth,
});

function withoutNoise(values: readonly number[]): number[] {
  const largest = Math.max(...values.map(Math.abs));
  return values.map((value) => (Math.abs(value) < NOISE * largest ? 0 : value));
}

export function particularsTable(title: string, rows: readonly Readonly<Record<string, number>>[]): TableBlock {
  const names = Object.keys(PARTICULAR_UNITS);
  const columns = names.map((name) => `${name} [${PARTICULAR_UNITS[name].replace('^2', '²').replace('^3', '³')}]`);
  return {
    kind: 'table',
    title,
    columns,
    rows: rows.map((row) => ({ cells: withoutNoise(names.map((name) => row[name])) })),
  };
}

export function matrixTable(title: string, matrix: Float64Array): TableBlock {
  const entries = withoutNoise([...matrix]);
  return {
    kind: 'table',
    title,
    columns: ['', ...DIRECTIONS],
    rows: DIRECTIONS.map((name, i) => ({ cells: [name, ...entries.slice(6 * i, 6 * i + 6)] })),
  };
}

export function hydrostaticsHeadline([first]: readonly FinishedCase[]): string {
  const { floating, drawn } = artefactOf(first, 'hydrostatics');
  return floating
    ? `Floats at a draft of ${rounded(floating.draft)} m with a GM of ${rounded(floating.GM)} m`
    : `Displaces ${rounded(drawn.displacement / 1000)} t`;
}

export function hydrostaticsReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const all = cases.map((finished) => ({ name: caseName(finished), ...artefactOf(finished, 'hydrostatics') }));
  const [{ drawing, depth, table, matrices, assumptions, floating }] = all;
  const drafts = table.map(({ draft }) => draft);
  const curves = all.flatMap(({ name, righting }) =>
    righting.map(({ axis, heel, lever }) => ({
      name: `${all.length > 1 ? `${name}, ` : ''}about ${axis} deg`,
      x: [...heel],
      y: [...lever],
    })),
  );
  return [
    hullScene(floating ? 'The hull as it floats' : 'The hull', drawing, depth),
    {
      kind: 'table',
      title: 'Afloat without lines',
      columns: ['Case', 'Mass [t]', 'Draft [m]', 'Heel [deg]', 'Trim [deg]', 'GMT [m]', 'GML [m]', 'Least GM [m]'],
      rows: all.map(({ name, mass, floating: found }) => ({
        cells: [
          name,
          mass / 1000,
          ...['draft', 'heel', 'trim', 'GMT', 'GML', 'GM'].map((key) =>
            found ? Math.round(1e6 * found[key]) / 1e6 : null,
          ),
        ],
        failed: found && found.GM <= 0,
      })),
    },
    ...(curves.length > 0
      ? [{ kind: 'plot', title: 'Righting curves', xLabel: 'heel [deg]', yLabel: 'GZ [m]', series: curves } as const]
      : []),
    {
      kind: 'plot',
      title: 'Displacement',
      xLabel: 'draft [m]',
      yLabel: 'displacement [t]',
      series: [{ name: 'upright', x: drafts, y: table.map((row) => row.displacement / 1000) }],
    },
    particularsTable('Hydrostatic table', table),
    ...Object.entries({ mass: 'Mass', addedMass: 'Added mass', restoring: 'Restoring, with the weight' }).map(
      ([key, title]) => matrixTable(`${title}, about the origin [kg, N, m, rad]`, matrices[key]),
    ),
    assumptionsBlock(assumptions),
  ];
}
