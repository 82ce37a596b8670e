import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openRun, plan, run } from '../dist/index.js';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';
import { cantilever } from './support/tubes.ts';

const post = (force = 1000) =>
  cantilever({ b: [0, 0, 5], density: 0, loadCases: { push: [{ node: 'b', force: [force, 0, 0] }] } });
const statuses = ({ stages }) => Object.fromEntries(Object.entries(stages).map(([id, { status }]) => [id, status]));

describe('models', () => {
  it('merge key by key, with "*", null and files relative to the one that names them', async () => {
    const folder = folderWith({
      'parts/all.yaml': '- steel.json\n- nodes: { 1: [0, 0, 0], "2": [10 ft, 0, 0], 007: [0, 1, 0], gone: [1, 1, 1] }',
      'parts/steel.json': JSON.stringify({
        materials: { steel: { E: '210 GPa', density: 1 } },
        sections: { bar: { type: 'general', A: 1, Iy: 1, Iz: 1, J: 1, material: 'steel' } },
      }),
      'job.yaml': `seawright: 1
model:
  - parts/all.yaml
  - members: { a: { nodes: ["1", 2], section: bar }, b: { nodes: [1, 007], section: bar } }
  - { members: { "*": { segments: 3 } }, materials: { steel: { density: 2 t/m3 } }, nodes: { gone: null } }
stages:
  mesh: { use: preprocess }
  lighter: { use: preprocess, model: { members: { b: null }, nodes: { 007: null } } }`,
    });
    const result = await attempt(join(folder, 'job.yaml'));
    expect([result.said, result.get('stages.mesh.elements')]).toEqual(['', 6]);
    expectNear(result.get('stages.mesh.mass'), 2000 * 4.048);
    expectNear(result.get('stages.lighter.mass'), 2000 * 3.048);
  });

  it('import one file twice with a prefix and a translation, and refuse it without', async () => {
    const path = join(folderWith({ 'post.json': JSON.stringify(post()) }), 'post.json');
    const twice = (prefix) => [{ import: path }, { import: path, prefix, translate: [0, '300 cm', 0] }];
    const get = await solve(twice('far-'), { s: { use: 'static', loads: { 'far-push': 1 } } });
    expect([get('s.nodes["far-b"].y'), get('s.reactions.a.fx')]).toEqual([3, 0]);
    expectNear(get('s.totals.load.mz'), -3000);
    expect((await attempt({ model: twice(undefined), stages: { s: { use: 'static' } } })).said).toContain(
      'also defined by the import',
    );
  });

  it('take ids that mean something to JavaScript', async () => {
    const model = JSON.parse(
      JSON.stringify(post())
        .replaceAll('"b"', '"__proto__"')
        .replaceAll('"m"', '"constructor"')
        .replaceAll('push', 'toString'),
    );
    const get = await solve(model, { s: { use: 'static' }, c: { use: 'check-members', from: 's', code: 'iso-19902' } });
    expectNear(get('s.members.constructor.start.M'), 5000);
    expect([get('s.nodes.__proto__.z'), get('c.governing')]).toEqual([5, 'constructor']);
  });
});

describe('cases', () => {
  const shear = (stage) => `${stage}.cases.totals.load.fx`;

  it('combine with the last key fastest, and pass on to followers', async () => {
    const get = await solve(post('=case.F'), {
      s: { use: 'static', matrix: { F: ['1 kN', '2 kN'], f: [1, 10] }, loads: { push: '=case.f' } },
      t: { use: 'static', from: 's', matrix: [{ g: 1 }, { g: -1 }], loads: { push: '=case.f * case.g' } },
      kept: { use: 'static', from: 's' },
    });
    expect(get(shear('t'))).toEqual([1e3, -1e3, 1e4, -1e4, 2e3, -2e3, 2e4, -2e4]);
    expect(get(shear('kept'))).toEqual([1e3, 1e4, 2e3, 2e4]);
    expect(get('t.cases[3].case')).toEqual({ F: 1000, f: 10, g: -1 });
  });

  it('come from a table, or from the results of a later stage', async () => {
    const table = join(folderWith({ 'cases.csv': 'name;F [kN]\r\nlow;1,5\r\nhigh;2\r\n' }), 'cases.csv');
    const get = await solve(post('=case.F'), {
      again: { use: 'static', matrix: { F: '=2 * stages.s.cases.totals.load.fx' } },
      s: { use: 'static', matrix: table },
    });
    expect(get(shear('again'))).toEqual([3000, 4000]);
  });

  it('are skipped by "if", with all that follows, and their results are null', async () => {
    const result = await attempt({
      model: post(),
      stages: {
        s: { use: 'static', matrix: { f: [1, 2] }, loads: { push: '=case.f' }, if: '=case.f > 1' },
        never: { use: 'static', if: '=max(stages.s.cases.totals.load.fx) > 1e6' },
        after: { use: 'check-members', from: 'never', code: 'iso-19902' },
        naming: { use: 'expect', that: [{ value: '=stages.after.utilisation', atMost: 1 }] },
        instead: { use: 'static', if: '=stages.never == null' },
      },
      outputs: { some: '=stages.s.cases.totals.load.fx', none: '=2 * stages.after.utilisation' },
    });
    expect(statuses(result)).toEqual({
      s: 'ran',
      never: 'skipped',
      after: 'skipped',
      naming: 'skipped',
      instead: 'ran',
    });
    expect([result.status, result.outputs]).toEqual([0, { some: [null, 2000], none: null }]);
  });

  it('go on after one has failed, but no check passes on the rest', async () => {
    const result = await attempt({
      model: { ...post(), supports: { a: '=case.support' } },
      stages: {
        s: { use: 'static', matrix: { support: ['pinned', 'fixed'] } },
        c: { use: 'check-members', from: 's', code: 'iso-19902' },
      },
      outputs: { good: '=stages.s.cases[1].totals.load.fx', check: '=stages.c.passed' },
    });
    expect([result.status, result.outputs, result.stages.c.status]).toEqual([
      3,
      { good: 1000, check: null },
      'blocked',
    ]);
    expect(result.said).toContain('case 0 (support = pinned)');
  });
});

describe('expect', () => {
  it.each([
    [{ value: 1.004, equals: 1, within: '0.5%' }, 0],
    [{ value: 1006, equals: '1 kN', within: '0.5%' }, 1],
    [{ value: 1.2, equals: 1, within: 0.1 }, 1],
    [{ value: 3, atLeast: 1, atMost: 2 }, 1],
    [{ value: '=1 < 2' }, 0],
    [{ value: '=1 > 2' }, 1],
    [{ value: 3 }, 2],
    [{ value: '=null', atMost: 1 }, 2],
  ])('%j exits %i', async (expectation, status) => {
    expect((await attempt({ stages: { e: { use: 'expect', that: [expectation] } } })).status).toBe(status);
  });
});

describe('parameters', () => {
  const workflow = {
    parameters: { H: '12 m', D: '800 mm', twice: '=2 * parameters.H' },
    outputs: { twice: '=parameters.twice', D: '=parameters.D' },
  };

  it('are overridden in bare units or with a unit', async () => {
    expect((await attempt(workflow, { set: { H: '14', D: '2 ft' } })).outputs).toEqual({ twice: 28, D: 0.6096 });
  });

  it.each([
    [{ D: '900' }, 'needs a unit'],
    [{ H: '3 s' }, 'is a length'],
    [{ H: 'high' }, 'is a number'],
    [{ h: '3' }, 'Did you mean "H"'],
    [{ H: '=parameters.twice' }, 'cycle'],
  ])('refuse %j', async (set, said) =>
    expect(await attempt(workflow, { set })).toMatchObject({ status: 2, said: expect.stringContaining(said) }),
  );
});

describe('a run folder', () => {
  const workflow = {
    seawright: 1,
    parameters: { H: 2, support: 'fixed' },
    model: cantilever({
      a: [0, 0, -9],
      b: [0, 0, 3],
      supports: { a: '=parameters.support' },
      environment: { water: { depth: 9 }, waves: { type: 'airy', height: '=parameters.H', period: 6 } },
    }),
    stages: {
      mesh: { use: 'preprocess' },
      modes: { use: 'modal', from: 'mesh' },
      wave: { use: 'static', from: 'mesh', phases: 4 },
      check: { use: 'check-members', from: 'wave', code: 'iso-19902' },
    },
  };

  it('redoes only what changed, as the plan says', async () => {
    const { out } = await attempt(workflow);
    expect(statuses(plan(workflow, { out, set: { H: 3 } }))).toEqual({
      mesh: 'cached',
      modes: 'cached',
      wave: 'ready',
      check: 'ready',
    });
    expect(statuses(await attempt(workflow, { out, set: { H: 3 } }))).toEqual({
      mesh: 'cached',
      modes: 'cached',
      wave: 'ran',
      check: 'ran',
    });
    expect(new Set(Object.values(statuses(await attempt(workflow, { out }))))).toEqual(new Set(['cached']));
    expect(new Set(Object.values(statuses(await attempt(workflow, { out, cache: false }))))).toEqual(new Set(['ran']));
  });

  it('fails again from the cache', async () => {
    const failing = { stages: { e: { use: 'expect', that: [{ value: 2, atMost: 1 }] } } };
    const again = await attempt(failing, { out: (await attempt(failing)).out });
    expect([again.status, again.stages.e.status]).toEqual([1, 'cached']);
  });

  it('recomputes a damaged artefact', async () => {
    const first = await attempt(workflow);
    const path = join(first.out, 'artefacts', `${first.stages.wave.cases[0].key}.msgpack`);
    const [bytes, damaged] = [readFileSync(path), readFileSync(path)];
    damaged[damaged.length >> 1] ^= 1;
    writeFileSync(path, damaged);
    expect(() => openRun(first.out).get('stages.wave.residual')).toThrow('checksum');
    expect((await attempt(workflow, { out: first.out })).said).toContain('damaged');
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });

  it.each([
    [{ H: -1 }, 2],
    [{ support: 'pinned' }, 3],
  ])('keeps its results whole when a run with %j fails', async (set, status) => {
    const first = await attempt(workflow);
    const contents = () => ['summary.json', 'report.html'].map((name) => readFileSync(join(first.out, name), 'utf8'));
    const [before, utilisation] = [contents(), first.get('stages.check.utilisation')];
    expect((await attempt(workflow, { out: first.out, set })).status).toBe(status);
    expect(contents()).toEqual(before);
    expect(openRun(first.out).get('stages.check.utilisation')).toBe(utilisation);
    expect(openRun(first.out).superseded).toBe(status === 3);
  });

  it('keeps finished cases, and no partial file, when a run is cancelled', async () => {
    const [out, controller] = [folderWith(), new AbortController()];
    const onProgress = (event) => event.type === 'finished' && event.stage === 'modes' && controller.abort();
    await expect(run(workflow, { out, signal: controller.signal, onProgress })).rejects.toThrow();
    expect(statuses(plan(workflow, { out }))).toMatchObject({ mesh: 'cached', modes: 'cached', check: 'ready' });
    expect(existsSync(join(out, 'summary.json'))).toBe(false);
    expect(readdirSync(join(out, 'artefacts')).filter((name) => !name.endsWith('.msgpack'))).toEqual([]);
  });

  it('reports one that cannot be written as a fault', async () => {
    const result = await attempt(workflow, { out: join(folderWith({ file: '' }), 'file') });
    expect(result).toMatchObject({ status: 4, said: expect.stringContaining('cannot be written') });
  });
});
