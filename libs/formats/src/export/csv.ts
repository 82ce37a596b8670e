import { headingOf, type Table, type Value } from './table.ts';

const ROWS_PER_PART = 10_000;

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
function csvCell(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = /^[=+\-@\t\r]/.test(value) && Number.isNaN(Number(value)) ? `'${value}` : value;
  return /[",\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLine = (values: readonly Value[]): string => `${values.map(csvCell).join(',')}\r\n`;

/** RFC 4180, after the byte-order mark by which Excel knows UTF-8. */
export function* csvParts(table: Table): Iterable<string> {
  const { columns, rows } = table;
  yield `\ufeff${csvLine(columns.map(headingOf))}`;
  for (let first = 0; first < rows; first += ROWS_PER_PART)
    yield Array.from({ length: Math.min(ROWS_PER_PART, rows - first) }, (_, i) =>
      csvLine(table.row(first + i, columns)),
    ).join('');
}
