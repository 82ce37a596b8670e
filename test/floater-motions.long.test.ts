import { join } from 'node:path';
import { expect, it } from 'vitest';
import { frameOf, harmonicOf } from './support/hulls.ts';
import { hasShared, ROOT, SHARED } from './support/needs.ts';
import { expectNear, solve } from './support/running.ts';

const SPAR = join(ROOT, 'workflows/examples/oc3-spar/spar.yaml');
const SEMI = join(ROOT, 'workflows/examples/oc4-semi/semi.yaml');
const [radiation, excitation, hydrostatics] = ['1', '3', 'hst'].map((end) => join(SHARED, `data/wamit/spar.${end}`));
const WAMIT = { hulls: { spar: { potential: { type: 'wamit', radiation, excitation, hydrostatics } } } };

async function expectTimeToRepeatRao(model, paths, period, heading, height, duration) {
  const waves = { type: 'airy', height, period, heading, ramp: duration / 2 };
  const get = await solve(model, {
    r: { use: 'rao', periods: [period], headings: [heading], height },
    t: {
      use: 'dynamic',
      duration,
      record: { from: duration - 12 * period, every: period / 32 },
      environment: { waves },
    },
  });
  for (const path of paths) {
    const { size, phase } = harmonicOf(get(`t.${path}`), period, 12);
    expectNear((2 * size) / height, get(`first(abs(r.${path}))`), 0.02);
    expect(Math.cos(((phase - get(`first(phase(r.${path}))`)) * Math.PI) / 180), path).toBeGreaterThan(Math.cos(0.03));
  }
}

const TENSION = 'lines["1"].end.tension';
const motions = (id, names) => names.map((name) => `bodies.${id}.${name}`);

it('repeats the RAO of the moored semi in time', () =>
  expectTimeToRepeatRao(SEMI, [...motions('semi', ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']), TENSION], 10, 30, 0.2, 400));

it('repeats the RAO of the spar of members in time', () =>
  expectTimeToRepeatRao(SPAR, [...motions('spar', ['ux', 'uz', 'ry']), TENSION], 10, 0, 0.2, 400));

it.skipIf(!hasShared)('repeats the RAO of the WAMIT spar in time', () =>
  expectTimeToRepeatRao([SPAR, WAMIT], [...motions('spar', ['ux', 'uy', 'uz', 'rx', 'ry']), TENSION], 10, 30, 0.2, 400),
);

it.skipIf(!hasShared)('gives the WAMIT spar the motions of the spar of members in long waves', async () => {
  const stages = { r: { use: 'rao', periods: [12, 16] }, m: { use: 'modal' } };
  const [strips, panels] = await Promise.all([solve(SPAR, stages), solve([SPAR, WAMIT], stages)]);
  for (const name of ['ux', 'uz', 'ry']) {
    expectNear(panels(`last(abs(r.bodies.spar.${name}))`), strips(`last(abs(r.bodies.spar.${name}))`), 0.08);
    expectNear(panels(`last(phase(r.bodies.spar.${name}))`), strips(`last(phase(r.bodies.spar.${name}))`), 1, 3);
  }
  for (const mode of [0, 2, 3]) expectNear(panels(`m.periods[${mode}]`), strips(`m.periods[${mode}]`), 0.02);
});

it.skipIf(!hasShared)("gives the spar of members WAMIT's radiation damping in surge and pitch", async () => {
  const stage = { use: 'rao', periods: [6.2832, 8], height: 1e-6, moorings: 'stiffness' };
  const strips = await solve(SPAR, { r: { ...stage, diffraction: true, radiationDamping: true } });
  const panels = await solve([SPAR, WAMIT], { r: stage });
  for (const pair of ['[0][0]', '[0][4]', '[4][4]']) {
    const [own, theirs] = [strips, panels].map((get) => get(`r.damping.spar${pair}`).values);
    own.forEach((value, p) => expectNear(value, theirs[p], 0.05));
  }
});

it('gives the semi in a sea the same motion from spectra and in time', async () => {
  const waves = { type: 'jonswap', Hs: 0.2, Tp: 9, repeat: 300, band: { from: 0.075, to: 0.2 }, ramp: 100 };
  const lines = { '*': { element: 'catenary', segments: null } };
  const get = await solve([SEMI, { lines, environment: { waves } }], {
    s: { use: 'spectral' },
    t: { use: 'dynamic', duration: 400, record: { from: 100, every: 0.25 } },
  });
  for (const path of motions('semi', ['uz', 'ry'])) expectNear(get(`std(t.${path})`), get(`std(s.${path})`), 0.02);
});

it('gives a flexible TLP in a wave and a current the forces of hull-forces in time', async () => {
  const corners = [
    [-25, -25],
    [25, -25],
    [25, 25],
    [-25, 25],
  ];
  const rows = corners.flatMap((here, i) => {
    const next = corners[(i + 1) % 4];
    return [
      [`column${i}`, [[...here, -25], [...here, 15], 12]],
      [`pontoon${i}`, [[...here, -25], [...next, -25], 7]],
      [`deck${i}`, [[...here, 15], [...next, 15], 4]],
    ];
  });
  const { model, nodeAt } = frameOf(Object.fromEntries(rows));
  const [tops, feet, anchors] = [15, -25, -200].map((z) => corners.map((corner) => nodeAt([...corner, z])));
  const waves = { type: 'airy', height: 0.5, period: 12, heading: 30, ramp: 48 };
  const get = await solve(
    {
      ...model,
      masses: Object.fromEntries(tops.map((id) => [id, { mass: 1.5e6 }])),
      supports: Object.fromEntries(anchors.map((id) => [id, 'pinned'])),
      lineTypes: { tendon: { mass: 600, diameter: 0.7, EA: 1.5e10, BA: 1e8, Cd: 1 } },
      lines: Object.fromEntries(
        feet.map((id, i) => [i, { nodes: [anchors[i], id], type: 'tendon', length: 174.8, segments: 4 }]),
      ),
      hulls: { hull: { members: 'all', overlaps: 'trim' } },
      environment: { water: { depth: 200 }, waves, current: { speed: 0.5, heading: 70 } },
    },
    {
      f: { use: 'hull-forces', phases: 4 },
      t: { use: 'dynamic', duration: 120, record: { from: 48, every: 0.75 } },
    },
  );
  for (const path of ['members.pontoon0.start.N', 'members.deck0.start.My', 'members.column2.start.My', TENSION]) {
    const [crest, after, trough, before] = get(`f.${path}`).values;
    const { size, phase } = harmonicOf(get(`t.${path}`), 12, 6);
    const angle = (phase * Math.PI) / 180;
    expectNear(size * Math.cos(angle), (crest - trough) / 2, 0.01, size);
    expectNear(size * Math.sin(angle), (before - after) / 2, 0.01, size);
    expectNear(get(`mean(t.${path})`), (crest + trough) / 2, 0.02, size);
  }
});
