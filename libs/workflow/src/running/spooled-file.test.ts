import * as Effect from 'effect/Effect';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { FileSpool } from './spooled-file.ts';
import { Store } from './store.ts';

const folder = mkdtempSync(join(tmpdir(), 'spool-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function stored(key: string, pieces: number) {
  const store = new Store(folder);
  const spool = new FileSpool(store.pathOf(key));
  const [rising, falling] = [spool.start(), spool.start()];
  for (let i = 0; i < pieces; i++) {
    rising.append(new Float64Array(1000).fill(i));
    falling.append(Float64Array.of(-i - 1));
  }
  const none = new Float64Array(0);
  const modes = {
    frequencies: falling.finish(),
    shapes: rising.finish(),
    nodeIds: [],
    participation: none,
    totalMass: none,
    residual: 0,
    assumptions: [],
  };
  await Effect.runPromise(store.save(key, { artefacts: { modes } }, spool));
  return { path: store.pathOf(key), spool, inMemory: modes.shapes.length };
}

it.each([
  ['a', 10, false],
  ['b', 1200, true],
])('reads back what was appended (%s)', async (key, pieces, onDisk) => {
  const { spool, inMemory } = await stored(key, pieces);
  expect([spool.used, inMemory === 0]).toEqual([onDisk, onDisk]);
  const { shapes, frequencies } = new Store(folder).load(key).artefacts.modes;
  expect(shapes.length).toBe(1000 * pieces);
  expect(shapes.every((value, i) => value === Math.floor(i / 1000))).toBe(true);
  expect([...frequencies]).toEqual(Array.from({ length: pieces }, (_, i) => -i - 1));
  expect(readdirSync(join(folder, 'artefacts')).filter((name) => name.endsWith('partial'))).toEqual([]);
});

it('reads a long array only when it is asked for, and checks it then', async () => {
  const { path, spool } = await stored('f', 100);
  const bytes = readFileSync(path);
  bytes[12345] ^= 1;
  writeFileSync(path, bytes);
  const { modes } = new Store(folder).load('f').artefacts;
  expect([spool.used, modes.frequencies.at(-1), new Store(folder).find('f')]).toEqual([false, -100, 'damaged']);
  expect(() => modes.shapes).toThrow(/cannot be used. Its checksum does not match/);
});

it('refuses a long array with a NaN, and names it', async () => {
  const none = new Float64Array(0);
  const shapes = new Float64Array(50_000).fill(NaN, 49_999);
  const modes = {
    frequencies: none,
    shapes,
    nodeIds: [],
    participation: none,
    totalMass: none,
    residual: 0,
    assumptions: [],
  };
  await expect(Effect.runPromise(new Store(folder).save('0', { artefacts: { modes } }))).rejects.toThrow('/shapes');
});

it('travels as bytes, and notices damage among the blocks', async () => {
  const { path } = await stored('c', 600);
  const bytes = readFileSync(path);
  expect(await Effect.runPromise(new Store(folder).adopt('d', bytes))).toBeDefined();
  expect(new Store(folder).load('d').artefacts.modes.shapes.at(-1)).toBe(599);
  bytes[12345] ^= 1;
  writeFileSync(path, bytes);
  expect(new Store(folder).find('c')).toBe('damaged');
  expect(await Effect.runPromise(new Store(folder).adopt('e', bytes))).toBeUndefined();
});
