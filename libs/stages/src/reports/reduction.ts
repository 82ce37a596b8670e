import { artefactOf, type FinishedCase, type ReportBlock, type TableBlock } from '@seawright/contracts';
import { assumptionsBlock, caseName } from './cases.ts';

/** Larger matrices are left to `seawright get`. */
const MOST_SHOWN = 24;
/** An entry this small beside its two diagonal entries is rounding. */
const ROUNDING = 1e-9;

export const rowsOf = (matrix: Float64Array, rows: number): number[][] =>
  Array.from({ length: rows }, (_, i) => [
    ...matrix.subarray((i * matrix.length) / rows, ((i + 1) * matrix.length) / rows),
  ]);

function matrixTable(title: string, names: readonly string[], matrix: Float64Array): TableBlock {
  const rows = rowsOf(matrix, names.length);
  const cleaned = (entry: number, i: number, j: number): number =>
    entry ** 2 > ROUNDING ** 2 * rows[i][i] * rows[j][j] ? entry : 0;
  return {
    kind: 'table',
    title,
    columns: ['', ...names],
    rows: rows.map((row, i) => ({ cells: [names[i], ...row.map((entry, j) => cleaned(entry, i, j))] })),
  };
}

export function reductionReport([first, ...others]: readonly FinishedCase[]): ReportBlock[] {
  const { freedoms, stiffness, mass, frequencies, reducedFrequencies, assumptions } = artefactOf(first, 'reduction');
  const suffix = others.length > 0 ? ` (${caseName(first)})` : '';
  const matrices =
    freedoms.length > MOST_SHOWN
      ? []
      : [
          matrixTable(`Stiffness [N, m, rad]${suffix}`, freedoms, stiffness),
          matrixTable(`Mass [kg, m]${suffix}`, freedoms, mass),
        ];
  const rows = Array.from(reducedFrequencies, (frequency, mode) => ({
    cells: [mode + 1, frequency, frequencies.at(mode) ?? null],
  }));
  return [
    ...matrices,
    {
      kind: 'table',
      title: `Frequencies${suffix}`,
      columns: ['Mode', 'Interface free [Hz]', 'Interface held [Hz]'],
      rows,
    },
    assumptionsBlock(assumptions),
  ];
}
