import { convert, suggest } from '@seawright/contracts';
import type { NamedFile } from '@seawright/contracts/schemas/table';
import { refuseAt, startOf } from '../numeric-lines.ts';
import { columnOf, findTable } from '../table.ts';
import { columnAt, hasDecimalCommas, numberInCell } from './cells.ts';

/** The header and the delimiter are looked for in this many characters. */
const HEAD = 20_000;
const TIME = 'time';

export interface LoggedStress {
  /** In Pa. */
  readonly stress: Float64Array;
  /** From its first time to its last; absent if it has no times. */
  readonly duration?: number;
}

function lineCount(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** One column of a table of any length and width. Unlike `readTable`, it keeps nothing but the numbers. */
export function readLoggedStress(file: NamedFile, column: string): LoggedStress {
  const { path, text } = file;
  const { rows, delimiter } = findTable(text.length > HEAD ? text.slice(0, text.lastIndexOf('\n', HEAD)) : text);
  const header =
    rows.at(0) ?? refuseAt(startOf(file), 'The table has no rows.', 'Give a header, then one row for each sample.');
  const columns = header.cells.map(columnOf);
  const indexOf = (wanted: string): number =>
    columns.findIndex(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const [ofStress, ofTime, top] = [indexOf(column), indexOf(TIME), { file: path, line: header.line, column: 1 }];
  if (ofStress < 0)
    refuseAt(
      top,
      `The table has no column "${column}".`,
      suggest(
        column,
        columns.map(({ name }) => name),
      ),
    );
  const sizeOf = (index: number, bare: string): number =>
    convert({ value: 1, unit: columns[index].unit || bare }, bare) ??
    refuseAt(
      top,
      `Column "${columns[index].name}" cannot be in ${columns[index].unit}.`,
      `Give it a unit like ${bare}.`,
    );
  const [pascals, seconds] = [sizeOf(ofStress, 'Pa'), ofTime < 0 ? 1 : sizeOf(ofTime, 's')];

  const pointsMayGroup = hasDecimalCommas(rows);
  const stress = new Float64Array(lineCount(text));
  let [count, first, last] = [0, 0, -Infinity];
  for (let start = 0, line = 1, end; start < text.length; start = end + 1, line++) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const cells = text.slice(start, end).split(delimiter);
    if (line <= header.line || cells.every((cell) => cell.trim() === '') || cells[0].startsWith('# ')) continue;
    const refuse = (index: number, message: string, remedy: string): never =>
      refuseAt({ file: path, line, column: columnAt(cells, index) }, message, remedy);
    const numberAt = (index: number): number => {
      const value = numberInCell(cells[index].trim().replace(/^"(.*)"$/, '$1'), delimiter, pointsMayGroup);
      return Number.isNaN(value)
        ? refuse(
            index,
            `"${cells[index]}" is no plain number.`,
            'Write it like -1200.5, with no mark for thousands; a gap is not taken as zero.',
          )
        : value;
    };
    if (cells.length !== columns.length)
      refuse(0, `This row has ${cells.length} cells, and the header ${columns.length}.`, 'Give each column one value.');
    stress[count++] = pascals * numberAt(ofStress);
    if (ofTime < 0) continue;
    const time = seconds * numberAt(ofTime);
    if (time <= last) refuse(ofTime, 'The times do not rise here.', 'Put the rows in order.');
    if (count === 1) first = time;
    last = time;
  }
  if (count < 2) refuseAt(top, 'The table has fewer than two samples.', 'Give one row for each.');
  return { stress: stress.subarray(0, count), duration: ofTime < 0 ? undefined : last - first };
}
