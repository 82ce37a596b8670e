import {
  artefactOf,
  DIRECTIONS,
  rounded,
  type FinishedCase,
  type Mooring,
  type PlotBlock,
  type ReportBlock,
} from '@seawright/contracts';
import { norm } from '@seawright/numerics';
import { FORCE_NAMES } from '@seawright/post';
import { assumptionsBlock, caseName, kilo } from '../reports/cases.ts';

const MOST_CASES = 12;
/** An entry below this share of its diagonal is what differencing leaves of a zero. */
const NOISE = 1e-6;

function curves({ sweep, lineIds }: Mooring, suffix: string): PlotBlock[] {
  if (!sweep) return [];
  const { direction, heading, offsets, forces, endForces } = sweep;
  const turns = direction.startsWith('r');
  const [x, xLabel] = [
    [...offsets],
    `${direction}${heading === 0 ? '' : ` at ${rounded(heading)}°`} [${turns ? 'rad' : 'm'}]`,
  ];
  const components = (turns ? [3, 4, 5] : [0, 1, 2]).map((k) => ({
    name: FORCE_NAMES[k],
    x,
    y: x.map((_, i) => kilo(forces[6 * i + k])),
  }));
  const tensionAt = (at: number): number =>
    Math.max(norm(endForces.subarray(at, at + 3)), norm(endForces.subarray(at + 3, at + 6)));
  const tensions = lineIds.map((name, l) => ({
    name,
    x,
    y: x.map((_, i) => kilo(tensionAt(6 * (lineIds.length * i + l)))),
  }));
  return [
    {
      kind: 'plot',
      title: `Force against offset${suffix}`,
      xLabel,
      yLabel: turns ? 'moment [kN m]' : 'force [kN]',
      series: components,
    },
    {
      kind: 'plot',
      title: `Higher end tension against offset${suffix}`,
      xLabel,
      yLabel: 'tension [kN]',
      series: tensions,
    },
  ];
}

export function mooringReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const blocks = cases.slice(0, MOST_CASES).flatMap((finished): ReportBlock[] => {
    const [mooring, suffix] = [artefactOf(finished, 'mooring'), cases.length > 1 ? ` (${caseName(finished)})` : ''];
    const { stiffness, force, point } = mooring;
    const entry = (i: number, j: number): number =>
      stiffness[6 * i + j] ** 2 < NOISE ** 2 * Math.abs(stiffness[7 * i] * stiffness[7 * j])
        ? 0
        : kilo(stiffness[6 * i + j]);
    const rows = FORCE_NAMES.map((name, i) => ({
      cells: [name, kilo(force[i]), ...DIRECTIONS.map((_, j) => entry(i, j))],
    }));
    const title = `Force and stiffness at [${point.map((x) => rounded(x)).join(', ')}], in kN, m and rad${suffix}`;
    return [...curves(mooring, suffix), { kind: 'table', title, columns: ['', 'Force', ...DIRECTIONS], rows }];
  });
  return [...blocks, assumptionsBlock(artefactOf(cases[0], 'mooring').assumptions)];
}
