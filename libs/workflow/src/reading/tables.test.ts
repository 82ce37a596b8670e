import { locate } from '@seawright/contracts';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { OpenFiles } from '../documents/open-files.ts';
import { Scope } from '../expressions/scope.ts';
import { readAgainst } from './schema-reader.ts';

const folder = mkdtempSync(join(tmpdir(), 'seawright-'));
afterAll(() => rmSync(folder, { recursive: true }));

const row = {
  type: 'object',
  properties: { Hs: { type: 'number', 'x-unit': 'm' }, share: { type: 'number', default: 1 } },
  required: ['Hs', 'share'],
};
const schema = {
  type: 'object',
  properties: { states: { type: 'array', items: row, 'x-table': true }, notes: { type: 'string', 'x-file': true } },
};

/** The tables here are JSON, as the engine knows no format of its own. */
function read(value, content) {
  writeFileSync(join(folder, 'named'), JSON.stringify(content));
  const files = new OpenFiles({
    decode: String,
    readTable: ({ path, text }) => locate(JSON.parse(text), { file: path, line: 7, column: 1 }),
  });
  const at = { file: join(folder, 'job.yaml'), line: 1, column: 1 };
  return readAgainst(schema, locate(value, at), new Scope({ files, parameters: new Map() }), [], at);
}

it('reads a named table as it reads rows written inline', () => {
  const rows = { states: [{ Hs: 0.3048, share: 1 }] };
  expect(read({ states: [{ Hs: '1 ft' }] }, []).value).toEqual(rows);
  expect(read({ states: 'named' }, [{ HS: '1 ft' }]).value).toEqual(rows);
});

it.each([
  [[{ Hs: '1 s' }], 'must be a length'],
  [[{ Hz: 1 }, { Hz: 2 }], 'Unknown column "Hz"'],
  [[{ share: 1 }, { share: 2 }], 'no column "Hs"'],
])('places the fault of %j in the table, once', (rows, said) => {
  expect(read({ states: 'named' }, rows).problems).toMatchObject([{ line: 7, message: expect.stringContaining(said) }]);
});

it('gives the text of a named file, and places a missing one at its name', () => {
  expect(read({ notes: 'named' }, 12).value.notes.text).toBe('12');
  expect(read({ notes: 'gone' }, 12).problems).toMatchObject([{ line: 1, message: expect.stringContaining('exist') }]);
});
