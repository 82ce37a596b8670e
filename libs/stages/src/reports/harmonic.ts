import {
  artefactOf,
  DOFS_PER_NODE,
  rounded,
  type FinishedCase,
  type PlotBlock,
  type ReportBlock,
  type Response,
} from '@seawright/contracts';
import { historyOf } from '@seawright/post';
import { degrees } from '@seawright/numerics';
import { assumptionsBlock, caseName } from './cases.ts';
import { placeName } from './response.ts';

/** The translation with the largest amplitude at any frequency. */
function peakOf({ displacements, imaginary, positions, axis }: Response) {
  let peak = { at: 0, size: -1 };
  displacements.forEach((real, at) => {
    const size = at % DOFS_PER_NODE < 3 ? Math.hypot(real, imaginary?.displacements[at] ?? 0) : 0;
    if (size > peak.size) peak = { at, size };
  });
  const perSample = 2 * positions.length;
  return {
    size: peak.size,
    node: Math.floor((peak.at % perSample) / DOFS_PER_NODE),
    frequency: axis?.values[Math.floor(peak.at / perSample)] ?? 0,
  };
}

function worstOf(cases: readonly FinishedCase[]) {
  return cases
    .map((finished) => ({ finished, ...peakOf(artefactOf(finished, 'amplitudes')) }))
    .reduce((a, b) => (b.size > a.size ? b : a));
}

export function harmonicHeadline(cases: readonly FinishedCase[]): string {
  const { size, frequency } = worstOf(cases);
  return `amplitude up to ${rounded(1000 * size)} mm, at ${rounded(frequency)} Hz`;
}

export function harmonicReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const { finished, node } = worstOf(cases);
  const response = artefactOf(finished, 'amplitudes');
  const suffix = cases.length > 1 ? ` (${caseName(finished)})` : '';
  const plot = (
    title: string,
    yLabel: string,
    part: 'displacements' | 'totalReaction',
    names: readonly string[],
    of: (real: number, imaginary: number) => number,
  ): PlotBlock => {
    const series = names.map((name, direction) => {
      const [real, imaginary] = [response, response.imaginary ?? response].map((record) =>
        historyOf(response, record[part], part === 'displacements' ? node : 0, direction),
      );
      return {
        name,
        x: [...(response.axis?.values ?? [])],
        y: Array.from(real, (value, i) => of(value, imaginary[i])),
      };
    });
    return { kind: 'plot', title: title + suffix, xLabel: 'frequency [Hz]', yLabel, series };
  };
  const [place, translations] = [placeName(response, node), ['ux', 'uy', 'uz']];
  return [
    plot(
      `Amplitude of ${place}`,
      'amplitude [mm]',
      'displacements',
      translations,
      (real, imaginary) => 1000 * Math.hypot(real, imaginary),
    ),
    plot(`Phase of ${place}`, 'phase [deg]', 'displacements', translations, (real, imaginary) =>
      degrees(Math.atan2(imaginary, real)),
    ),
    plot(
      'Amplitude of the total reaction',
      'force [kN]',
      'totalReaction',
      ['fx', 'fy', 'fz'],
      (real, imaginary) => Math.hypot(real, imaginary) / 1000,
    ),
    assumptionsBlock(response.assumptions),
  ];
}
