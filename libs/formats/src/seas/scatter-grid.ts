import type { NamedFile } from '@seawright/contracts/schemas/table';
import { refuseAt, startOf } from '../numeric-lines.ts';
import { DELIMITERS, parseRows, type Row } from '../table.ts';
import { columnAt, hasDecimalCommas, numberInCell } from './cells.ts';

const TOTAL = /^(sum|total|all|Σ|∑)s?$/i;
const SPAN = /^([\d.,]+)\s*(?:-|–|to)\s*([\d.,]+)$/;
const NEVER = /^[-–]?$/;

export interface PrintedScatter {
  readonly Hs: number[];
  readonly periods: number[];
  readonly counts: number[][];
}

/** A scatter diagram as it is printed: periods across the top, and heights down the side. Its totals are passed over. */
export function readScatterGrid(file: NamedFile): PrintedScatter {
  const hasCells = ({ cells }: Row): boolean => cells.slice(1).some((cell) => cell !== '');
  const delimiter = DELIMITERS.find((each) => parseRows(file.text, each).filter(hasCells).length > 1);
  if (!delimiter)
    refuseAt(
      startOf(file),
      'The diagram has no rows.',
      'Put the periods in the first row, and a height first in each other.',
    );
  const all = parseRows(file.text, delimiter);
  const [header, ...below] = all.slice(all.findIndex(hasCells));
  const rows = below.filter(({ cells }) => !TOTAL.test(cells[0]));
  const refuse = ({ cells, line }: Row, index: number, meaning: string, remedy: string): never =>
    refuseAt({ file: file.path, line, column: columnAt(cells, index) }, `"${cells[index]}" is no ${meaning}.`, remedy);
  const classAt = (row: Row, index: number, meaning: string): number => {
    const ends = SPAN.exec(row.cells[index])?.slice(1) ?? [row.cells[index]];
    const middle = ends.reduce((sum, end) => sum + numberInCell(end, delimiter, false) / ends.length, 0);
    return middle > 0
      ? middle
      : refuse(row, index, meaning, 'Give the middle of the class, or its ends as 2-3, without a unit.');
  };
  const pointsMayGroup = delimiter === ';' || hasDecimalCommas(all);
  const countAt = (row: Row, index: number): number => {
    const count = NEVER.test(row.cells.at(index) ?? '') ? 0 : numberInCell(row.cells[index], delimiter, pointsMayGroup);
    return count >= 0
      ? count
      : refuse(
          row,
          index,
          'count',
          'Give a number with no mark for thousands, or nothing for a sea that never occurs.',
        );
  };

  const columns = [...header.cells.keys()].filter(
    (i) => i > 0 && header.cells[i] !== '' && !TOTAL.test(header.cells[i]),
  );
  for (const row of rows) {
    const stray = row.cells.findIndex((cell, i) => i > 0 && cell !== '' && (header.cells.at(i) ?? '') === '');
    if (stray > 0) refuse(row, stray, 'count under a period', 'Start the first row with a cell above the heights.');
  }
  return {
    periods: columns.map((i) => classAt(header, i, 'period')),
    Hs: rows.map((row) => classAt(row, 0, 'height')),
    counts: rows.map((row) => columns.map((i) => countAt(row, i))),
  };
}
