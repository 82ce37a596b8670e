import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { ROOT } from './support/needs.ts';
import { attempt, folderWith } from './support/running.ts';

const DECKS = join(ROOT, 'test/fixtures/decks');
const RUNS = Number(process.env.DAMAGE_RUNS ?? 60);
const meshing = (model) => ({ model, stages: { mesh: { use: 'preprocess' } } });
const floating = (potential) =>
  meshing({
    environment: { water: { depth: 50 } },
    bodies: { b: { origin: [0, 0, 0] } },
    hulls: { b: { potential, hydrostatics: { volume: 1, stiffness: 1 } } },
  });

/** Each sample, and the workflow that reads it from a path. */
const SAMPLES = {
  'portal.yaml': (path) => path,
  'wedge.gdf': (file) => ({ stages: { mesh: { use: 'panels', file } } }),
  'wedge.mar': (file) => ({ stages: { mesh: { use: 'panels', file } } }),
  'wedge.stl': (file) => ({ stages: { mesh: { use: 'panels', file } } }),
  'buoy.1': (radiation) => floating({ type: 'wamit', radiation }),
  'buoy.9': (drift) => floating({ type: 'wamit', radiation: join(DECKS, 'buoy.1'), drift }),
  'RadiationCoefficients.tec': (radiation) => floating({ type: 'nemoh', radiation }),
  'nodes.csv': (path) => meshing({ nodes: path }),
  'deck.dat': (path) => meshing({ import: path, format: 'subdyn' }),
  'moody.m': (path) => meshing({ import: path, format: 'moody' }),
  'moordyn.dat': (path) => meshing({ import: path, format: 'moordyn' }),
  'frame.3dd': (path) => meshing({ import: path, units: { length: 'm', force: 'kN' } }),
};

const WORDS = [
  '',
  '0',
  '-1',
  '1e999',
  '1e-320',
  '99999999999',
  'NaN',
  '1,5',
  '__proto__',
  'constructor',
  '../x',
  '"',
  '[',
  '}',
  '=',
  '*',
  '\n',
  '\0',
  '\t',
  'é',
];
const place = fc.nat(100_000);
const damage = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(place, fc.constantFrom(...WORDS))
      .map(([at, word]) =>
        onParts(/([\w.+-]+)/, (parts) => parts.with(((at % parts.length) | 1) % parts.length, word)),
      ),
  },
  place.map((at) => onParts(/(?<=\n)/, (lines) => lines.toSpliced(at % lines.length, 1))),
  place.map((at) =>
    onParts(/(?<=\n)/, (lines) => lines.toSpliced(at % lines.length, 0, lines[(7 * at) % lines.length])),
  ),
  place.map((at) => (text) => text.slice(0, at % (text.length + 1))),
  fc
    .tuple(place, fc.nat(255))
    .map(([at, byte]) =>
      onParts('', (characters) => characters.toSpliced(at % (characters.length + 1), 1, String.fromCharCode(byte))),
    ),
);

function onParts(separator, change) {
  return (text) => change(text.split(separator)).join('');
}

const damaged = (bytes, steps) =>
  Buffer.from(
    steps.reduce((text, step) => step(text), Buffer.from(bytes).toString('latin1')),
    'latin1',
  );

async function survives(name, workflow, inputs) {
  const folder = folderWith();
  cpSync(DECKS, folder, { recursive: true });
  const statuses = new Set();
  const holds = async (bytes) => {
    writeFileSync(join(folder, name), bytes);
    const { status, errors } = await attempt(workflow(join(folder, name)), { jobs: 1, out: join(folder, 'out') });
    statuses.add(status);
    expect(status, JSON.stringify(errors)).toBeLessThan(4);
    if (status === 2)
      expect(
        errors.filter(({ file, line }) => file && line > 0),
        JSON.stringify(errors),
      ).not.toEqual([]);
  };
  await holds(inputs.whole);
  expect([...statuses]).toEqual([0]);
  await fc.assert(fc.asyncProperty(inputs.damaged, holds), { seed: 12, numRuns: RUNS, endOnFailure: true });
  expect(statuses).toContain(2);
}

const steps = fc.array(damage, { minLength: 1, maxLength: 2 });

it.each(Object.entries(SAMPLES))(
  'damage to %s gives a located error or a result',
  (name, workflow) => {
    const whole = readFileSync(join(DECKS, name));
    return survives(name, workflow, { whole, damaged: steps.map((each) => damaged(whole, each)) });
  },
  3_600_000,
);

it('damage to a workbook, or to the XML in it, gives a located error or a result', async () => {
  const whole = await writeWorkbook([
    ['id', 'x', 'y', 'z'],
    ['a', 0, 1.5, 2],
    ['b', 1, 0, 0],
  ]).toBuffer();
  const parts = unzipSync(whole);
  const inside = fc
    .tuple(fc.constantFrom(...Object.keys(parts).filter((name) => name.startsWith('xl/'))), steps)
    .map(([name, each]) => zipSync({ ...parts, [name]: damaged(parts[name], each) }));
  await survives('nodes.xlsx', SAMPLES['nodes.csv'], {
    whole,
    damaged: fc.oneof(
      inside,
      steps.map((each) => damaged(whole, each)),
    ),
  });
}, 3_600_000);
