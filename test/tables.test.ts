import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { hasPython } from './support/needs.ts';
import { attempt, expectNear, folderWith } from './support/running.ts';

const TABLES = {
  nodes: [
    ['id', 'x [mm]', 'y', 'z'],
    ['Fuß', 0, 0, 0],
    ['007', 2500, 0, 0],
    ['__proto__', 5000, 0, 0],
  ],
  members: [
    ['Member', 'Start', 'End', 'Section', 'Theory', 'releases.end.ry'],
    ['a', 'Fuß', '007', 's', 'Euler', null],
    ['../x', '007', '__proto__', 's', 'euler', 'free'],
  ],
  supports: [
    ['node', 'type', 'uz'],
    ['Fuß', 'fixed', null],
    ['__proto__', null, 'fixed'],
  ],
  loadCases: [
    ['case', 'node', 'member', 'Fz [KN]', 'qz [kN/m]'],
    ['point', '007', null, -1.5, null],
    ['spread', null, 'a', null, -2],
    ['spread', null, '../x', null, -2],
  ],
};
const text = (rows, delimiter = ',') => rows.map((cells) => cells.join(delimiter)).join('\n');

async function propped(files, pathOf = (part) => `${part}.csv`) {
  const folder = folderWith(files);
  const model = {
    materials: { steel: { E: 2e11 } },
    sections: { s: { type: 'tube', D: 0.2, t: 0.01, material: 'steel' } },
    ...Object.fromEntries(Object.keys(TABLES).map((part) => [part, join(folder, pathOf(part))])),
  };
  return attempt({ model, stages: { s: { use: 'static', loads: { point: 1, spread: 1 } } } });
}

const saved = (save) => Object.fromEntries(Object.entries(TABLES).map(([part, rows]) => [`${part}.csv`, save(rows)]));

function expectPropped({ errors, get }) {
  expect(errors).toEqual([]);
  expectNear(get('stages.s.reactions["__proto__"].fz'), (5 * 1500) / 16 + (3 * 2000 * 5) / 8);
}

describe('a model in tables gives the reaction of a propped cantilever', () => {
  it.each(
    Object.entries({
      'as plain CSV': (rows) => text(rows),
      'with tabs and a byte-order mark': (rows) => `\ufeff${text(rows, '\t')}`,
      'in UTF-16 with Windows line ends': (rows) =>
        Buffer.from(`\ufeff${text(rows).replaceAll('\n', '\r\n')}`, 'utf16le'),
      'in Windows-1252 with semicolons and decimal commas': (rows) =>
        Buffer.from(text(rows, ';').replace('1.5', '1,5'), 'latin1'),
      'under a title, with empty rows and Fortran numbers': (rows) =>
        `Bridge 4\n\n${text(rows).replace('5000', '5.0D+03').replaceAll('\n', '\n,,\n')}`,
    }),
  )('%s', async (_, save) => expectPropped(await propped(saved(save))));

  // That library loses the text "__proto__"; a trailing blank, which we trim, gets it through.
  const padded = (cells) => cells.map((cell) => (typeof cell === 'string' ? `${cell} ` : cell));
  const workbook = () =>
    writeWorkbook(
      Object.entries(TABLES).map(([sheet, rows]) => ({ sheet, data: [['A title'], [], ...rows.map(padded)] })),
    ).toBuffer();

  it('as the sheets of a workbook', async () =>
    expectPropped(await propped({ 'm.xlsx': await workbook() }, (part) => `m.xlsx#${part}`)));

  it('but not from a workbook whose sheet is left open', async () => {
    expect((await propped({ 'm.xlsx': await workbook() }, () => 'm.xlsx')).said).toContain(
      'several sheets: nodes, members',
    );
  });

  describe.skipIf(!hasPython('openpyxl'))('from a workbook that openpyxl wrote', () => {
    const written = (change = '') => {
      const script = `import datetime, json, sys, openpyxl\nbook = openpyxl.Workbook()\nfor name, rows in json.load(sys.stdin).items():\n  sheet = book.create_sheet(name)\n  for row in rows: sheet.append(row)\n${change}\nbook.save(sys.stdout.buffer)`;
      return propped(
        { 'm.xlsx': spawnSync(hasPython('openpyxl'), ['-c', script], { input: JSON.stringify(TABLES) }).stdout },
        (part) => `m.xlsx#${part}`,
      );
    };
    it('as it is', async () => expectPropped(await written()));

    it('but takes no date for a number, and no formula for its value', async () => {
      const { errors } = await written("book['nodes']['C3'] = datetime.date(2020, 5, 1)");
      expect(errors).toMatchObject([{ line: 3, column: 3, message: expect.stringContaining('date') }]);
      expect((await written("book['nodes']['C3'] = '=1+1'")).said).toContain(
        'C3 has a formula that was never calculated',
      );
    });
  });
});

it.each([
  ['nodes', 'id,x,y,z\n1,0,,0', 2, 'no value for "y"'],
  ['nodes', 'id,x,z\n1,0,0', 2, 'has 2 entries, but needs 3'],
  ['nodes', 'id,x,y,z\n1,0,0,0\n1,1,0,0', 3, 'Duplicate id "1"'],
  ['nodes', 'id,x,y,z\n1,0,0,0\n#REF!,1,0,#REF!', 3, 'must be a number'],
  ['nodes', 'id;x;y;z;Remarks\n1;0,5;0;0;\n2;4.000;0;0;top', 3, 'The point in 4.000 may mark decimals or thousands'],
  ['nodes', 'x,y,z\n0,0,0', 1, 'no column "id"'],
  ['members', 'id,start,end,sektion\na,Fuß,007,s', 1, 'Unknown column "sektion"'],
  ['members', 'id,start,end,section,roll\na,Fuß,007,s,', 2, 'no value for "roll"'],
  ['loadCases', 'case,node,fx,fz\npoint,007,,3', 2, 'no value for "fx"'],
  ['loadCases', 'case,node,fz [mn]\npoint,007,3', 1, '"mn" is not a known unit'],
])('a faulty table of %s is refused at its line: %j', async (part, table, line, message) => {
  const { status, errors } = await propped({ ...saved((rows) => text(rows)), [`${part}.csv`]: table });
  expect(status).toBe(2);
  expect(errors).toContainEqual(
    expect.objectContaining({
      file: expect.stringContaining(`${part}.csv`),
      line,
      message: expect.stringContaining(message),
    }),
  );
});
