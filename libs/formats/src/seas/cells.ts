import { AMBIGUOUS_COMMA, AMBIGUOUS_POINT, type Row } from '../table.ts';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

export const hasDecimalCommas = (rows: readonly Row[]): boolean =>
  rows.some(({ cells }) => cells.some((cell) => /^[-+]?\d*,\d+$/.test(cell)));

/** NaN unless the cell is one plain number, with no mark that may stand for thousands. */
export function numberInCell(cell: string, delimiter: string, pointsMayGroup: boolean): number {
  if ((delimiter !== ';' && AMBIGUOUS_COMMA.test(cell)) || (pointsMayGroup && AMBIGUOUS_POINT.test(cell))) return NaN;
  const text = cell.replace(',', '.');
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : NaN;
}

/** The column of the file at which a cell starts. */
export const columnAt = (cells: readonly string[], index: number): number =>
  cells.slice(0, index).reduce((start, cell) => start + cell.length + 1, 1);
