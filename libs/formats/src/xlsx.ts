import { InputError, suggest } from '@seawright/contracts';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';

const MOST_UNPACKED_BYTES = 256 * 2 ** 20;
const MOST = { rows: 1_048_576, columns: 16_384, cells: 20_000_000 };
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
/** The built-in number formats that show a date or a time (ECMA-376, 18.8.30). */
const BUILT_IN_DATES = /^(1[4-9]|2[0-2]|4[5-7])$/;

function refuse(message: string, remedy = 'Save it again as an Excel workbook, or as CSV.'): never {
  throw new InputError([{ message, remedy }]);
}

const unescaped = (text: string): string =>
  text.replace(
    /&(?:#x([\da-f]{1,5})|#(\d{1,6})|(lt|gt|amp|quot|apos));|_x([\da-f]{4})_/gi,
    (found, hex?: string, decimal?: string, name?: string, escape?: string) =>
      name
        ? (ENTITIES[name] ?? found)
        : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex ?? escape ?? '', 16)),
  );

interface Element {
  readonly body: string;
  attribute(name: string): string | undefined;
}

/** The elements of one name, which in a workbook never hold each other. */
function* elements(xml: string, name: string): Iterable<Element> {
  const [opening, closing] = [
    new RegExp(`<(?:\\w+:)?${name}(\\s[^<>]*|/)?>`, 'g'),
    new RegExp(`</(?:\\w+:)?${name}>`, 'g'),
  ];
  for (let found = opening.exec(xml); found; found = opening.exec(xml)) {
    const attributes = found.at(1) ?? '';
    let body = '';
    if (!attributes.endsWith('/')) {
      closing.lastIndex = opening.lastIndex;
      body = xml.slice(opening.lastIndex, (closing.exec(xml) ?? refuse('The workbook is damaged.')).index);
      opening.lastIndex = closing.lastIndex;
    }
    const attribute = (key: string): string | undefined => {
      const value = new RegExp(`[\\s:]${key}=(?:"([^"]*)"|'([^']*)')`).exec(attributes);
      return value ? unescaped(value.at(1) ?? value[2]) : undefined;
    };
    yield { body, attribute };
  }
}

const bodyOf = (xml: string, name: string): string | undefined => [...elements(xml, name)].at(0)?.body;

/** Japanese text carries its reading in rPh, which is no part of it. */
const textIn = (xml: string): string =>
  [...elements(xml.split(/<(?:\w+:)?rPh\b/)[0], 't')].map(({ body }) => unescaped(body)).join('');

function unpack(bytes: Uint8Array): (path: string) => string {
  let [size, parts]: [number, Record<string, Uint8Array>] = [0, {}];
  try {
    parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => /\.(xml|rels)$/.test(name) && (size += originalSize) <= MOST_UNPACKED_BYTES,
    });
  } catch {
    refuse('The workbook is damaged.');
  }
  if (size > MOST_UNPACKED_BYTES)
    refuse(`The workbook unpacks to more than ${MOST_UNPACKED_BYTES / 2 ** 20} MB.`, 'Save the table alone, as CSV.');
  return (path) => (Object.hasOwn(parts, path) ? Buffer.from(parts[path]).toString() : '');
}

/** For each cell style, whether it shows its number as a date. */
function dateStyles(styles: string): boolean[] {
  const custom = new Map(
    [...elements(styles, 'numFmt')].map(({ attribute }) => [attribute('numFmtId'), attribute('formatCode') ?? '']),
  );
  return [...elements(bodyOf(styles, 'cellXfs') ?? '', 'xf')].map(({ attribute }) => {
    const id = attribute('numFmtId') ?? '0';
    return BUILT_IN_DATES.test(id) || /[dhmy]/i.test((custom.get(id) ?? '').replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
  });
}

function chosenSheet(part: (path: string) => string, wanted: string | undefined): string {
  const targets = new Map(
    [...elements(part('xl/_rels/workbook.xml.rels'), 'Relationship')].map(({ attribute }) => [
      attribute('Id'),
      attribute('Target') ?? '',
    ]),
  );
  const sheets = [...elements(part('xl/workbook.xml'), 'sheet')].map(({ attribute }) => {
    const target = targets.get(attribute('id')) ?? '';
    return {
      name: attribute('name') ?? '',
      cells: bodyOf(part(target.startsWith('/') ? target.slice(1) : `xl/${target}`), 'sheetData') ?? '',
    };
  });
  if (sheets.length === 0) refuse('The file is a zip archive, but no Excel workbook.');
  const names = sheets.map(({ name }) => name);
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    return sheet?.cells ?? refuse(`The workbook has no sheet "${wanted}".`, suggest(wanted, names));
  }
  const filled = sheets.filter(({ cells }) => /<(?:\w+:)?(v|is)\b/.test(cells));
  if (filled.length > 1)
    refuse(
      `The workbook has several sheets: ${names.join(', ')}.`,
      `Name one after the path, as in book.xlsx#${filled[0].name}.`,
    );
  return filled.at(0)?.cells ?? '';
}

const columnNumber = (reference: string): number =>
  [...reference.replace(/\d+/, '')].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);

export const isWorkbook = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;

/** One sheet as tab-separated text, with each row on the line of its number. Throws `InputError`. */
export function sheetText(bytes: Uint8Array, sheet?: string): string {
  const part = unpack(bytes);
  const shared = [...elements(part('xl/sharedStrings.xml'), 'si')].map(({ body }) => textIn(body));
  const isDate = dateStyles(part('xl/styles.xml'));
  const valueOf = ({ body, attribute }: Element): string => {
    const [type = 'n', value, cell] = [attribute('t'), bodyOf(body, 'v') ?? '', `The cell ${attribute('r') ?? 'here'}`];
    if (type === 'inlineStr') return textIn(body);
    if (value === '' && type !== 'str' && bodyOf(body, 'f') !== undefined)
      refuse(`${cell} has a formula that was never calculated.`, 'Open the workbook and save it.');
    if (type === 'e') refuse(`${cell} holds the error ${value}.`, 'Correct its formula.');
    if (value === '') return '';
    if (type === 's') return shared.at(Number(value)) ?? refuse('The workbook is damaged.');
    if (type === 'b') return String(value === '1');
    // What was typed as 1.5 or 1-2 and became a date must not pass for its serial number.
    return type === 'd' || (type === 'n' && isDate[Number(attribute('s') ?? 0)]) ? `date ${value}` : unescaped(value);
  };

  const rows: string[][] = [];
  let count = 0;
  for (const row of elements(chosenSheet(part, sheet), 'row')) {
    const [cells, line]: [string[], number] = [[], Number(row.attribute('r') ?? rows.length + 1)];
    let column = 0;
    for (const cell of elements(row.body, 'c')) {
      const [reference, value] = [cell.attribute('r'), valueOf(cell).replace(/\s/g, ' ')];
      column = reference === undefined ? column + 1 : columnNumber(reference);
      if (!(column >= 1 && column <= MOST.columns && line > rows.length && line <= MOST.rows))
        refuse('The workbook is damaged.');
      if (value !== '') cells[column - 1] = value;
    }
    if ((count += cells.length) > MOST.cells) refuse(`The sheet has more than ${MOST.cells} cells.`, 'Split it.');
    if (cells.length > 0) rows[line - 1] = cells;
  }
  return Array.from(rows, (cells: string[] = []) => `${Papa.unparse([Array.from(cells)], { delimiter: '\t' })}\t`).join(
    '\n',
  );
}
