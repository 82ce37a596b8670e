import {
  InputError,
  isUnit,
  locatedMap,
  parseQuantity,
  problemAt,
  UNIT_SYMBOLS,
  type Located,
  type LocatedList,
  type Place,
  type Problem,
  type SourceFile,
} from '@seawright/contracts';
import Papa from 'papaparse';

export const DELIMITERS = ['\t', ';', ','];
const UNIT_IN_HEADER = /^(.*?)\s*[[(]([^\])]*)[\])]$/;
const DECIMAL_COMMA = /^[-+]?\d*,\d+(?=$|[eEdD\s])/;
/** 1,250 is a decimal in Germany and a thousand in Britain. */
export const AMBIGUOUS_COMMA = /^[-+]?[1-9]\d{0,2},\d{3}$/;
export const AMBIGUOUS_POINT = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;
/** A spreadsheet's errors start with # too, but are no comments. */
const COMMENT = /^(#(?!N\/A$|[A-Z/0]+[!?]$)|sep=)/;
const REMARKS = /^(remarks?|comments?|notes?)$/i;

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

export function parseRows(text: string, delimiter: string): Row[] {
  let line = 1;
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data.flatMap((raw) => {
    const row = { cells: raw.map((cell) => cell.trim()), line };
    line += raw.join('').split('\n').length;
    const isBlank = row.cells.every((cell) => cell === '');
    return isBlank || COMMENT.test(row.cells[0]) ? [] : [row];
  });
}

const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;

/** The first delimiter that splits the last row, and the rows from the header on: a title above it has one cell. */
export function findTable(text: string): { rows: Row[]; delimiter: string } {
  for (const delimiter of DELIMITERS) {
    const rows = parseRows(text, delimiter);
    const header = rows.findIndex((row) => filled(row) > 1);
    const isHeader = header >= 0 && rows[header].cells.some((cell) => cell !== '' && !parseQuantity(cell));
    if (isHeader && rows[rows.length - 1].cells.length > 1) return { rows: rows.slice(header), delimiter };
  }
  return { rows: parseRows(text, ';'), delimiter: ';' };
}

/** A unit typed in one letter case throughout. A wrong guess is of another kind, and so refused, but for mN and MN. */
function inProperCase(unit: string): string {
  if (isUnit(unit) || (unit !== unit.toUpperCase() && unit !== unit.toLowerCase()) || unit.includes('mn')) return unit;
  return unit.replace(
    /[a-z]+/gi,
    (symbol) => UNIT_SYMBOLS.findLast((known) => known.toLowerCase() === symbol.toLowerCase()) ?? symbol,
  );
}

export function columnOf(header: string): { name: string; unit: string } {
  const [, name, unit] = UNIT_IN_HEADER.exec(header) ?? [];
  if (name === undefined) return { name: header, unit: '' };
  return { name, unit: unit.trim() === '-' ? '' : inProperCase(unit.trim()) };
}

function cellValue(cell: string, unit: string, at: Place): Located {
  if (cell === '') return { kind: 'scalar', value: null, at };
  const text = DECIMAL_COMMA.test(cell) ? cell.replace(',', '.') : cell;
  const quantity = parseQuantity(text);
  if (quantity?.unit === '' && unit === '') return { kind: 'scalar', value: quantity.value, text, at };
  if (quantity?.unit === '') return { kind: 'scalar', value: `${text} ${unit}`, at };
  return { kind: 'scalar', value: /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text, at };
}

/** A CSV, TSV or workbook table with a header, in which a column's name may carry its unit: `H [m]`. */
export function readTable({ path, text }: SourceFile, withGaps = false): LocatedList {
  const isSheet = /\.xls[xm](#|$)/i.test(path);
  const { rows, delimiter } = findTable(text);
  const placeOf = ({ cells, line }: Row, column: number): Place => ({
    file: path,
    line,
    column: isSheet ? column + 1 : cells.slice(0, column).reduce((start, cell) => start + cell.length + 1, 1),
  });
  const top = { file: path, line: 1, column: 1 };
  const [header, ...body] = rows;
  if (body.length === 0)
    throw new InputError([problemAt(top, 'The table has no rows.', 'Give a header, then one row for each entry.')]);

  const problems: Problem[] = [];
  const columns = header.cells.map(columnOf);
  columns.forEach(({ name, unit }, i) => {
    const refuse = (message: string, remedy: string): void =>
      void problems.push(problemAt(placeOf(header, i), message, remedy));
    if (/^[-+]?[\d.,]+$/.test(name))
      refuse(`The header holds the number ${name}.`, 'Put the names of the columns in the first row.');
    else if (name !== '' && columns.findIndex((other) => other.name === name) < i)
      refuse(`There are two columns "${name}".`, 'Rename one.');
    if (unit !== '' && !isUnit(unit))
      refuse(`"${unit}" is not a known unit.`, 'Write it as m, deg, kN or m/s are written.');
  });

  const hasDecimalCommas =
    delimiter === ';' && body.some(({ cells }) => cells.some((cell) => DECIMAL_COMMA.test(cell)));
  const headings = columns.map((_, i) => placeOf(header, i));
  const items = body.map((row) => {
    const entries = Array.from({ length: Math.max(columns.length, row.cells.length) }, (_, i): [string, Located][] => {
      const [{ name, unit } = { name: '', unit: '' }, cell = '', at] = [
        columns.at(i),
        row.cells.at(i),
        placeOf(row, i),
      ];
      if (REMARKS.test(name)) return [];
      if (name === '' && cell !== '') {
        problems.push(
          problemAt(
            at,
            `"${cell}" has no column name above it.`,
            'Name the column; quote a cell that holds the delimiter.',
          ),
        );
      } else if (name !== '' && cell === '' && !withGaps) {
        problems.push(
          problemAt(at, `This row has no value for "${name}".`, 'Fill it in; an empty cell is not taken as zero.'),
        );
      } else if (delimiter === ';' ? hasDecimalCommas && AMBIGUOUS_POINT.test(cell) : AMBIGUOUS_COMMA.test(cell)) {
        problems.push(
          problemAt(
            at,
            `The ${delimiter === ';' ? 'point' : 'comma'} in ${cell} may mark decimals or thousands.`,
            'Use one decimal mark throughout, and none for thousands.',
          ),
        );
      }
      return name === ''
        ? []
        : [[name, { ...cellValue(cell, unit, at), keyAt: withGaps && row === body[0] ? headings[i] : undefined }]];
    });
    return locatedMap(entries.flat(), placeOf(row, 0));
  });
  if (problems.length > 0) throw new InputError(problems);
  return { kind: 'list', items, at: top };
}
