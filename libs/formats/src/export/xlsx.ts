import { InputError } from '@seawright/contracts';
import { zipSync } from 'fflate';
import { headingOf, Table, type Value } from './table.ts';
import { escapeXml, XML_DECLARATION } from './xml.ts';

const MOST = { rows: 1_048_575, columns: 16_384, nameLength: 31 };
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';

const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

function cell(value: Value, reference: string): string {
  if (value === null) return '';
  if (typeof value !== 'string')
    return `<c r="${reference}"${typeof value === 'boolean' ? ' t="b"' : ''}><v>${Number(value)}</v></c>`;
  const text = escapeXml(value).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c r="${reference}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function worksheet(table: Table): Uint8Array {
  const { columns, rows, name } = table;
  if (rows > MOST.rows || columns.length > MOST.columns)
    throw new InputError([
      {
        message: `The table ${name} has ${rows} rows and ${columns.length} columns, more than a sheet holds.`,
        remedy: 'Export it as CSV or Parquet, or --select others.',
      },
    ]);
  const letters = columns.map((_, i) => columnLetters(i));
  const row = (values: readonly Value[], line: number): Buffer =>
    Buffer.from(`<row r="${line}">${values.map((value, i) => cell(value, letters[i] + line)).join('')}</row>`);
  return Buffer.concat([
    Buffer.from(`${XML_DECLARATION}<worksheet xmlns="${MAIN}">${FROZEN_HEADER}<sheetData>`),
    row(columns.map(headingOf), 1),
    ...Array.from({ length: rows }, (_, i) => row(table.row(i, columns), i + 2)),
    Buffer.from('</sheetData></worksheet>'),
  ]);
}

/** Short, free of the characters that Excel forbids, and distinct in any letter case. */
function sheetNames(tables: readonly Table[]): string[] {
  const taken = new Set(['contents', 'history']);
  return tables.map(({ name }, i) => {
    const clean = name.replace(/[[\]:*?/\\'~\p{Cc}]/gu, '_');
    const fits = clean.length <= MOST.nameLength && !taken.has(clean.toLowerCase());
    taken.add(clean.toLowerCase());
    return fits ? clean : `${clean.slice(0, MOST.nameLength - 1 - String(i).length)}~${i}`;
  });
}

const relationships = (targets: readonly string[], type: string): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map((target, i) => `<Relationship Id="r${i}" Type="${RELATIONS}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** A sheet for each table, after one that lists them. All text is inline, and so never a formula. */
export function workbookBytes(tables: readonly Table[]): Uint8Array {
  const [names, contents] = [sheetNames(tables), new Table('contents')];
  contents.fill('sheet', '', tables.length, (i) => names[i]);
  contents.fill('table', '', tables.length, (i) => tables[i].name);
  contents.rows = tables.length;
  const paths = [contents, ...tables].map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const overrides = [['workbook.xml', 'sheet.main'], ...paths.map((path) => [path, 'worksheet'])].map(
    ([path, type]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  const sheets = [contents.name, ...names].map(
    (name, i) => `<sheet name="${escapeXml(name)}" sheetId="${i + 1}" r:id="r${i}"/>`,
  );
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels': relationships(['xl/workbook.xml'], 'officeDocument'),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(paths, 'worksheet'),
  };
  return zipSync(
    Object.fromEntries([
      ...Object.entries(parts).map(([path, xml]) => [path, Buffer.from(XML_DECLARATION + xml)] as const),
      ...[contents, ...tables].map((table, i) => [`xl/${paths[i]}`, worksheet(table)] as const),
    ]),
    { level: 1 },
  );
}
