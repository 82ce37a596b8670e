import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasPython, ROOT } from './support/needs.ts';
import { attempt, cli, expectNear, folderWith } from './support/running.ts';
import { cantilever, E, GRAVITY, midpointRule, SEA, tube } from './support/tubes.ts';

const PLUGIN = join(ROOT, 'test/fixtures/plugin.ts');
const allowed = { allowCode: true };
const withPlugin = (model, stages, options = {}) =>
  attempt({ plugins: [PLUGIN], model, stages }, { ...allowed, ...options });
const written = (text) => join(folderWith({ 'plugin.ts': text }), 'plugin.ts');

const { I, W, outer } = tube(0.8, 0.02);
const post = cantilever({
  b: [0, 0, 10],
  member: { theory: 'euler' },
  loadCases: { push: [{ node: 'b', force: [1e4, 0, 0] }] },
});
const load = { use: 'static', loads: { push: 1 } };
const pile = (layer) => ({
  ...cantilever({
    b: [0, 0, -60],
    density: 0,
    member: { theory: 'euler', segments: 60, foundation: { soil: 'site' } },
  }),
  supports: {},
  soils: { site: { layers: [{ top: 0, bottom: 70, unitWeight: 8e3, ...layer }] } },
  loadCases: { push: [{ node: 'a', force: [1e4, 0, 0] }] },
});

describe('a plugin', () => {
  it('adds a stage that follows each case and checks it, on threads too, and whose results open without it', async () => {
    const { status, get, said } = await withPlugin(
      post,
      {
        load: { use: 'static', matrix: { factor: [1, 3] }, loads: { push: '=case.factor' } },
        sway: { use: 'tip-sway', from: 'load', node: 'b', limit: '10 mm' },
      },
      { jobs: 2 },
    );
    expect([status, get('stages.sway.cases.passed'), said]).toEqual([
      1,
      [true, false],
      expect.stringContaining('case 1'),
    ]);
    expectNear(get('stages.sway.cases[1].sway'), 3e7 / (3 * E * I));
  });

  it('adds a wave theory', async () => {
    const environment = { water: { depth: 6 }, waves: { plugin: 'long-wave', height: 1, period: 30, heading: 90 } };
    const model = cantilever({ a: [0, 0, -6], b: [0, 0, 3], environment });
    const { get } = await withPlugin(model, { s: { use: 'static', phases: 4, loads: { flow: 1 } } });
    const speed = 0.5 * Math.sqrt(GRAVITY / 6);
    expectNear(get('stages.s.totals.load.fy[0]'), 0.5 * SEA * 0.8 * speed ** 2 * 6.5, 1e-6);
    expectNear(get('stages.s.totals.load.fy[1]'), -2 * SEA * outer * speed * ((2 * Math.PI) / 30) * 6, 1e-6);
  });

  it('adds a soil law', async () => {
    const { get } = await withPlugin(pile({ plugin: 'springs', k: '20 MPa' }), { load });
    expectNear(get('stages.load.nodes.a.ux'), (2e4 * (2e7 / (4 * E * I)) ** 0.25) / 2e7, 1e-3);
  });

  it('adds a material law', async () => {
    const model = {
      lineTypes: { rope: { mass: 1e-6, law: { plugin: 'stiffening', K: '1 MN' } } },
      nodes: { a: [0, 0, 0], b: [102, 0, 0] },
      lines: { rope: { nodes: ['a', 'b'], type: 'rope', length: 100 } },
      supports: { a: 'pinned', b: 'pinned' },
    };
    const { get } = await withPlugin(model, { s: { use: 'static' } });
    expectNear(get('stages.s.lines.rope.end.tension'), 4e4, 1e-6);
  });

  it('adds a design code, which is searched along each member', async () => {
    const model = {
      ...post,
      supports: { a: { ux: 'fixed', uy: 'fixed', uz: 'fixed', rz: 'fixed' }, b: { ux: 'fixed', uy: 'fixed' } },
      loadCases: { push: [{ member: 'm', distributed: [0, 0, 0], distributedEnd: [1e5, 0, 0] }] },
    };
    const { get } = await withPlugin(model, {
      load,
      c: { use: 'check-members', from: 'load', code: { plugin: 'first-yield', factor: 1.5 } },
    });
    expectNear(get('stages.c.utilisation'), (1.5 * 1e7) / (9 * Math.sqrt(3) * W * 355e6), 1e-6);
    expect([get('stages.c.code'), get('stages.c.members.m.formula')]).toEqual(['First yield', 'bending']);
  });

  it('counts in the cache key with every file that it imports', async () => {
    const folder = folderWith({
      'factor.ts': 'export const factor: number = 2;',
      'plugin.ts': `import { factor } from './factor.ts';
        export default { stages: { own: { results: { properties: { factor: {} } }, run: () => ({ results: { factor } }) } } };`,
    });
    const workflow = { plugins: [join(folder, 'plugin.ts')], model: post, stages: { load, own: { use: 'own' } } };
    const again = async () => {
      const { stages, get } = await attempt(workflow, { ...allowed, out: join(folder, 'out') });
      return [stages.load.status, stages.own.status, get('stages.own.factor')];
    };
    expect([await again(), await again()]).toEqual([
      ['ran', 'ran', 2],
      ['cached', 'cached', 2],
    ]);
    writeFileSync(join(folder, 'factor.ts'), 'export const factor: number = 3;');
    expect(await again()).toEqual(['cached', 'ran', 3]);
  });

  it.each(['commonjs', 'module'])('may be a package of type %s', (type) => {
    const plugin = `{ stages: { own: { results: { properties: { n: {} } }, run: () => ({ results: { n: 7 } }) } } }`;
    const folder = folderWith({
      'node_modules/team/package.json': JSON.stringify({ name: 'team', type, exports: './main.js' }),
      'node_modules/team/main.js': `${type === 'module' ? 'export default' : 'module.exports ='} ${plugin};`,
      'job.yaml':
        'seawright: 1\nplugins: [team]\nstages: { own: { use: own, matrix: { i: [1] } }, two: { use: own } }\noutputs: { n: =stages.two.n }',
    });
    expect(cli(['run', 'job.yaml', '--allow-code', '--jobs', '2'], folder).stdout).toContain('n = 7');
  });

  it('is not even loaded without the flag', async () => {
    const { status, said } = await attempt({ plugins: [written('throw new Error("loaded");')], stages: { load } });
    expect([status, said]).toEqual([2, expect.stringMatching(/only on request.*--allow-code/)]);
  });

  const stage = (run) => `{ stages: { own: { results: { properties: { n: { type: 'number' } } }, run: ${run} } } }`;
  const law = (curves) => `{ soilLaws: { own: { make: () => (${curves}) } } }`;
  it.each([
    [stage(`() => ({ results: { n: 'one' } })`), 2, '"results.n" must be number'],
    [stage('() => ({ results: { n: NaN } })'), 2, '"results.n" must be a finite number'],
    [stage('() => ({ results: {} })'), 2, "must have required property 'n'"],
    [stage('() => { throw new Error("no licence"); }'), 4, 'no licence'],
    [law('{ py: [[1, NaN]], tz: [[1, 1]] }'), 2, '"py[0][1]" must be a finite number'],
    [law('{ py: [[2, 1], [1, 2]], tz: [[1, 1]] }'), 2, '"py[1]" must be further on'],
    [law('{ py: [[1, 1]] }'), 2, '"tz" must be a list of points'],
  ])('is named, with the field, for %s', async (text, status, message) => {
    const isStage = text.includes('stages');
    const workflow = isStage ? { stages: { s: { use: 'own' } } } : { model: pile({ plugin: 'own' }), stages: { load } };
    const result = await attempt({ plugins: [written(`export default ${text};`)], ...workflow }, allowed);
    expect([result.status, result.said]).toEqual([status, expect.stringContaining(message)]);
    expect(result.said).toMatch(/the plugin "[^"]*plugin\.ts"/);
  });

  it.each([
    [{ plugin: 'spring', k: 1 }, 'Did you mean "springs"'],
    [{ plugin: 'springs', k: '1 m' }, '.k"'],
    [{ plugin: 'springs', k: 1, botom: 3 }, 'Did you mean "bottom"'],
    [{ plugin: 'springs' }, '"k" is missing'],
  ])('has its options checked in %j', async (layer, message) => {
    const { status, said } = await withPlugin(pile(layer), { load });
    expect([status, said]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe('another program', () => {
  const exec = (script, options = {}, flags = allowed) =>
    attempt(
      {
        stages: { s: { use: 'exec', command: [process.execPath, '-e', script], results: { n: 'number' }, ...options } },
      },
      flags,
    );

  it.each([
    ['console.log(`{"results": {"n": "1"}}`)', 2, '"results.n" must be a number'],
    ['console.log("hello")', 2, 'it is not JSON'],
    ['console.error("diverged"); process.exit(3)', 3, 'diverged'],
    ['throw new Error("crashed")', 4, 'crashed'],
  ])('that does %s ends the run with status %i', async (script, status, message) => {
    const result = await exec(script);
    expect([result.status, result.said]).toEqual([status, expect.stringContaining(message)]);
  });

  it('is stopped after its time, and is not started without the flag', async () => {
    expect((await exec('setTimeout(() => 0, 1e5)', { timeout: 0.2 })).said).toContain('was stopped');
    expect((await exec('', {}, {})).said).toContain('--allow-code');
  });

  it('may be one of our own stages, given and giving artefacts as JSON', async () => {
    const command = [process.execPath, join(ROOT, 'dist/seawright.cjs'), 'stage', 'static'];
    const stages = {
      here: load,
      there: { ...load, command },
      c: { use: 'check-members', from: 'there', code: 'iso-19902' },
    };
    const { get, errors } = await attempt({ model: post, stages }, allowed);
    expect([errors, get('stages.there.nodes.b')]).toEqual([[], get('stages.here.nodes.b')]);
    expectNear(get('stages.there.nodes.b.ux'), 1e7 / (3 * E * I));
  });
});

describe('the example of', () => {
  const example = (name) => join(ROOT, `workflows/examples/${name}/${name}.yaml`);

  it.skipIf(!hasPython('json') && !process.env.CI)(
    'a check in Python passes, and fails for a longer span',
    async () => {
      const short = await attempt(example('python-check'), allowed);
      expect(short.status).toBe(0);
      expectNear(short.outputs.reducedVelocity, 1.2 / (0.76 * short.outputs.frequency));
      const long = await attempt(example('python-check'), { ...allowed, set: { span: '30 m' } });
      expect([long.status, long.said]).toEqual([1, expect.stringContaining('may lock in')]);
    },
  );

  it("a soil law gives Jeanjean's resistance to a pile that is moved bodily", async () => {
    const layer = { plugin: 'soft-clay', su: 2e3, gradient: 1.5e3 };
    const model = {
      ...pile(layer),
      materials: { steel: { E: 1e8 * E } },
      supports: { a: 'fixed' },
      loadCases: { push: [{ node: 'a', displacement: { ux: 0.05 } }] },
    };
    const plugins = [join(example('soil-plugin'), '../soft-clay.ts')];
    const { get } = await attempt({ plugins, model, stages: { load } }, allowed);
    const xi = 0.25 + (0.05 * 2e3) / (1.5e3 * 0.8);
    const ultimate = midpointRule((z) => (12 - 4 * Math.exp((-xi * z) / 0.8)) * (2e3 + 1.5e3 * z) * 0.8, 0, 60);
    expectNear(get('stages.load.reactions.a.fx'), ultimate * Math.tanh(5.5 * Math.sqrt(0.05 / 0.8)), 5e-3);
  });
});
