import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { attempt, cli, folderWith } from './support/running.ts';
import { artefactsIn, slowCases } from './support/slow-cases.ts';
import { storm } from './support/storm.ts';

it('gives the same bytes on one thread and on three', async () => {
  const [one, three] = [await attempt(storm, { jobs: 1 }), await attempt(storm, { jobs: 3 })];
  expect([one.status, three.outputs]).toEqual([0, one.outputs]);
  expect(artefactsIn(three.out)).toEqual(artefactsIn(one.out));
});

it('shares cases between threads, and goes on when one kills its thread', () => {
  const job = slowCases(12, 0.05, { fatal: 5 });
  const { status, stderr } = cli([...job.run, '--jobs', '2'], job.folder);
  expect([status, stderr]).toEqual([4, expect.stringContaining('case 5 (i = 5): Its thread ended')]);
  expect(job.summary().stages.work.cases.map((each) => each.status)).toEqual(Array(12).fill('ran').with(5, 'failed'));
  expect(new Set(job.computed().map(([, , thread]) => thread)).size).toBeGreaterThan(1);
});

it('lists a case without a solution, and finishes the others', async () => {
  const crush = {
    use: 'static',
    geometry: 'second-order',
    matrix: { factor: [1, 1e4, 2] },
    loads: { gravity: '=case.factor' },
  };
  const { status, stages, said } = await attempt({ model: storm.model, stages: { crush } }, { jobs: 2 });
  expect([status, stages.crush.cases.map((each) => each.status)]).toEqual([3, ['ran', 'failed', 'ran']]);
  expect(said).toContain('case 1 (factor = 10000)');
});

it('recomputes an artefact that is cut short or has one bit changed, and no other', async () => {
  const { out, stages } = await attempt(storm);
  const whole = artefactsIn(out);
  const [cut, flipped] = [stages.storm.cases[3], stages.modes.cases[7]].map(({ key }) =>
    join(out, 'artefacts', `${key}.msgpack`),
  );
  writeFileSync(cut, readFileSync(cut).subarray(0, 100));
  writeFileSync(
    flipped,
    readFileSync(flipped).map((byte, i) => (i === 500 ? byte ^ 1 : byte)),
  );
  const again = await attempt(storm, { out });
  const redone = Object.values(again.stages).flatMap(({ cases }) => cases.filter(({ status }) => status === 'ran'));
  expect([again.status, redone.length, again.said.match(/was damaged/g).length]).toEqual([0, 2, 2]);
  expect(artefactsIn(out)).toEqual(whole);
});

it('repeats an unchanged run without writing its report again, but notices a changed table and a lost file', async () => {
  const stages = { storm: { ...storm.stages.storm, matrix: 'seas.csv' } };
  const outputs = { shear: '=max(stages.storm.cases.totals.load.fx)' };
  const folder = folderWith({
    'seas.csv': 'heading,H\n0,2\n0,4\n',
    'job.json': JSON.stringify({ seawright: 1, model: storm.model, stages, outputs }),
  });
  const report = join(folder, 'out/report.html');
  const again = async () => {
    const result = await attempt(join(folder, 'job.json'), { out: join(folder, 'out') });
    return {
      cases: result.stages.storm.cases.map(({ status }) => status),
      shear: result.outputs.shear,
      written: statSync(report).ctimeMs,
    };
  };
  const first = await again();
  expect([await again(), await again()]).toEqual(Array(2).fill({ ...first, cases: ['cached', 'cached'] }));
  rmSync(report);
  expect((await again()).written).toBeGreaterThan(first.written);
  writeFileSync(join(folder, 'seas.csv'), 'heading,H\n0,2\n0,5\n');
  expect((await again()).cases).toEqual(['cached', 'ran']);
});

it('shows the cache, and prunes only what the last run does not use', async () => {
  const { out } = await attempt(storm);
  const fewer = {
    ...storm,
    stages: { ...storm.stages, storm: { ...storm.stages.storm, matrix: { heading: [0], H: [2, 4] } } },
  };
  await attempt(fewer, { out });
  const usage = (...flags) => JSON.parse(cli(['cache', out, '--json', ...flags]).stdout);
  expect(usage('--prune')).toMatchObject({ stages: { modes: { files: 2 } }, unused: { files: 21 } });
  expect(usage().unused.files).toBe(0);
  expect(Object.values((await attempt(fewer, { out })).stages).map(({ status }) => status)).toEqual(
    Array(3).fill('cached'),
  );
});

it('refuses a matrix beyond the limit before anything runs', async () => {
  const list = Array.from({ length: 101 }, (_, i) => i);
  const { status, said, stages } = await attempt({
    model: storm.model,
    stages: { calm: { use: 'static' }, many: { use: 'static', matrix: { a: list, b: list, c: list } } },
  });
  expect([status, stages, said]).toEqual([2, {}, expect.stringContaining('makes 1030301 cases')]);
});

it('refuses a matrix that passes the limit only with the cases that it inherits', async () => {
  const list = Array.from({ length: 100 }, (_, i) => i);
  const { status, said } = await attempt({
    model: storm.model,
    stages: {
      mesh: { use: 'preprocess', matrix: { a: [...list, 100] } },
      many: { use: 'static', from: 'mesh', matrix: { b: list, c: list } },
    },
  });
  expect([status, said]).toEqual([2, expect.stringContaining('makes 1010000 cases')]);
});
