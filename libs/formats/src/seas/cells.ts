import { AMBIGUOUS_COMMA } from '../table.ts';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

/** NaN unless the cell is one plain number. A decimal comma is taken where it cannot mark thousands. */
export function numberInCell(cell: string, delimiter: string): number {
  if (delimiter !== ';' && AMBIGUOUS_COMMA.test(cell)) return NaN;
  const text = cell.replace(',', '.');
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : NaN;
}

/** The column of the file at which a cell starts. */
export const columnAt = (cells: readonly string[], index: number): number =>
  cells.slice(0, index).reduce((start, cell) => start + cell.length + 1, 1);
