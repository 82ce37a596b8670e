import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { boxPanels, DEEP, frameOf, gdfOf, harmonicOf, rigidHull } from './support/hulls.ts';
import { ROOT } from './support/needs.ts';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';

const SPAR = join(ROOT, 'workflows/examples/oc3-spar/spar.yaml');
const SEMI = join(ROOT, 'workflows/examples/oc4-semi/semi.yaml');
const CATENARIES = { lines: { '*': { element: 'catenary', segments: null } } };

it('rides long waves with the surface, whatever cuts it: a barge, and columns with slanted braces', async () => {
  const barge = rigidHull(
    { a: [[-30, 0, 1], [30, 0, 1], { type: 'box', width: 20, height: 12, t: 0.02 }] },
    { mass: 6.15e6, centreOfMass: [0, 0, -2.5], inertia: [3e8, 2e9, 2e9] },
  );
  const free = { lines: null, lineTypes: null, supports: null, bodies: { semi: { mass: 1025 * 13919.3 } } };
  for (const [model, id] of [
    [barge, 'hull'],
    [[SEMI, free], 'semi'],
  ]) {
    const get = await solve(model, {
      r: { use: 'rao', periods: [600], headings: [30], environment: { water: { depth: 1e6 } } },
    });
    const k = (Math.PI / 300) ** 2 / 9.81;
    expectNear(get(`first(real(r.bodies.${id}.uz))`), 1, 2e-3);
    expectNear(get(`first(imag(r.bodies.${id}.ux))`), -Math.cos(Math.PI / 6), 2e-3);
    expectNear(get(`first(imag(r.bodies.${id}.ry))`), k * Math.cos(Math.PI / 6), 1e-2);
    expectNear(get(`first(imag(r.bodies.${id}.rx))`), -k / 2, 1e-2);
  }
});

it('starts an unmoored hull from where it floats, though it is drawn elsewhere', async () => {
  const barge = rigidHull(
    { a: [[-30, 0, 1], [30, 0, 1], { type: 'box', width: 20, height: 12, t: 0.02 }] },
    { mass: 1025 * 1200 * 5.5, centreOfMass: [0, 0, -2.5], inertia: [3e8, 2e9, 2e9] },
  );
  const waves = { type: 'airy', height: 0.01, period: 10, ramp: 20 };
  const get = await solve(barge, {
    go: { use: 'dynamic', duration: 1, environment: { waves } },
    sea: { use: 'drift', environment: { waves: { type: 'pierson-moskowitz', Hs: 1, Tp: 10 } } },
  });
  expectNear(get('last(go.bodies.hull.uz)'), -0.5, 1e-3);
  expectNear(get('sea.bodies.hull.uz'), -0.5, 1e-3);
});

it("limits a resonance by drag as the describing function 8/3π says, of ends and of the body's own damping", async () => {
  const [mass, stiffness] = [1025 * Math.PI * 400, 1025 * 9.81 * Math.PI];
  const period = 2 * Math.PI * Math.sqrt(mass / stiffness);
  const force = stiffness * Math.exp(-1);
  const model = rigidHull(
    { a: [[0, 0, -400], [0, 0, 20], 2] },
    { mass, free: ['uz'] },
    { CaEnd: 0, CdEnd: 0, damping: { quadratic: [0, 0, 9e4, 0, 0, 0] } },
    { ...DEEP, water: { depth: 1e4 } },
  );
  const get = await solve(model, { r: { use: 'rao', periods: [period], height: 1 } });
  expectNear(
    get('first(abs(r.bodies.hull.uz)) / 2'),
    Math.sqrt(force / 2 / ((8 / (3 * Math.PI)) * 9e4)) / ((2 * Math.PI) / period),
    1e-3,
  );
  expectNear(get('first(phase(r.bodies.hull.uz))'), -90, 1, 0.05);
});

it('gives a moored spar the same RAO from a heading a third of a turn away, and tensions that follow its motion', async () => {
  const get = await solve([SPAR, CATENARIES], {
    r: { use: 'rao', periods: [9, 14], headings: [0, 120], moorings: 'stiffness' },
    rest: { use: 'static' },
    pushed: { use: 'static', loads: { gravity: 1, buoyancy: 1, flow: 1 }, environment: { current: { speed: 0.01 } } },
  });
  expectNear(get('last(abs(r.headings[1].lines["2"].end.tension))'), get('last(abs(r.lines["1"].end.tension))'), 1e-4);
  expectNear(
    get('last(abs(r.headings[1].bodies.spar.uy))'),
    get('last(abs(r.bodies.spar.ux))') * Math.sin((2 * Math.PI) / 3),
    1e-4,
  );
  // A fairlead's surge sets the tension: 911.09 kN falls to 697.89 over 10 m and rises to 1254.53 over -10 m.
  const [surge, heave] = ['ux', 'uz'].map((name) => get(`last(abs(r.nodes.fairlead1.${name}))`));
  expectNear(get('last(abs(r.lines["1"].end.tension))'), 26.5e3 * surge, 1, 11e3 * heave + 1e3 * surge);
});

describe('a flexible hull', () => {
  const steel = { steel: { E: 2.1e13 } };
  const rows = {};
  for (const y of [-20, 20]) {
    rows[`pontoon${y}`] = [[-30, y, -15], [30, y, -15], 8];
    for (const x of [-30, 30]) rows[`column${y}${x}`] = [[x, y, -15], [x, y, 10], 7];
    rows[`side${y}`] = [[-30, y, 10], [30, y, 10], 3];
  }
  for (const x of [-30, 30])
    Object.assign(rows, {
      [`deck${x}`]: [[x, -20, 10], [x, 20, 10], 3],
      [`brace${x}`]: [[x, -20, -15], [x, 20, -15], 1.5],
    });
  const { model: frame, nodeAt } = frameOf(rows, steel);
  const corners = [-30, 30].flatMap((x) => [-20, 20].map((y) => nodeAt([x, y, -15])));
  const masses = Object.fromEntries(corners.map((id) => [id, { mass: 2.15e6 }]));
  const model = {
    ...frame,
    masses,
    environment: { ...DEEP, waves: { type: 'airy', height: 4, period: 8, heading: 60 } },
    hulls: { hull: { members: 'all', overlaps: 'trim' } },
  };

  it('moves as the rigid one does when it is stiff, and needs no supports', async () => {
    const stage = { use: 'rao', periods: [8, 14], headings: [60] };
    const flexible = await solve(model, { r: stage });
    const rigid = await solve(
      { ...model, bodies: { hull: { origin: [0, 0, 0], members: Object.keys(rows) } } },
      { r: stage },
    );
    for (const name of ['ux', 'uz', 'rx', 'rz']) {
      const path = `r.nodes["${corners[0]}"].${name}`;
      for (const part of ['real', 'imag'])
        expectNear(
          flexible(`first(${part}(${path}))`),
          rigid(`first(${part}(${path}))`),
          5e-3,
          rigid(`first(abs(${path}))`),
        );
    }
  });

  it('carries the splitting force of a beam sea across its middle, free or restrained, with or without a brace', async () => {
    const beam = { waves: { heading: 90, height: 0.01 } };
    const sides = [corners.filter((_, i) => i % 2 === 0), corners.filter((_, i) => i % 2 === 1)];
    const get = await solve([model, { sections: { '*': { Cd: 0 } }, hulls: { hull: { CdEnd: 0 } } }], {
      mesh: {
        use: 'preprocess',
        matrix: { lost: [{}, { members: { brace30: null, 'brace-30': null } }] },
        model: '=case.lost',
      },
      free: { use: 'hull-forces', from: 'mesh', environment: beam, phases: 4 },
      held: { use: 'hull-forces', from: 'mesh', environment: beam, phases: 4, restraints: sides },
    });
    // With the crest amidships the two sides are pushed apart, and their sway adds nothing to that.
    const k = (Math.PI / 4) ** 2 / 9.81;
    const draft = 15 - get(`mean(free.cases[1].nodes["${corners[0]}"].uz)`);
    const columns = (2 * Math.PI * 3.5 ** 2 * (1 - Math.exp(-k * (draft - 4)))) / k;
    const splitting =
      2 * 1025 * 0.005 * 9.81 * k * Math.sin(20 * k) * (Math.PI * 16 * 60 * Math.exp(-k * draft) + columns);
    for (const stage of ['free', 'held']) {
      const across = (phase) =>
        get(
          `at(${stage}.cases[1].members.deck30.start.N, ${phase}) + at(${stage}.cases[1].members["deck-30"].start.N, ${phase})`,
        );
      expectNear((across(0) - across(180)) / 2, splitting, 0.02);
    }
    const swing = (c) =>
      get(`max(free.cases[${c}].members.deck30.start.My) - min(free.cases[${c}].members.deck30.start.My)`);
    expect(swing(1)).toBeGreaterThan(3 * swing(0));
  });

  it('leaves nothing for soft supports to take, as its inertia relieves the wave', async () => {
    const springs = Object.fromEntries(corners.map((id) => [id, { ux: 1, uy: 1 }]));
    const get = await solve({ ...model, supports: springs }, { f: { use: 'hull-forces', phases: 8 } });
    const end = (name) => get(`max(abs(f.members["side20"].start.${name}))`);
    expect(end('My')).toBeGreaterThan(1e4);
    expect(get('max(abs(f.totals.reaction.fy))')).toBeLessThan(1e-5 * get('max(abs(f.totals.load.fy))'));
  });
});

it("takes the current's drag once into the forces of a design wave, on members and on a body's damper", async () => {
  const { model, nodeAt } = frameOf({ pile: [[0, 0, -30], [0, 0, 5], 2, { Cd: 1 }] });
  const get = await solve(
    {
      ...model,
      supports: { [nodeAt([0, 0, -30])]: 'fixed' },
      bodies: { top: { origin: [0, 0, 5], nodes: [nodeAt([0, 0, 5])] } },
      hulls: { top: { damping: { quadratic: [1000, 0, 0, 0, 0, 0] } } },
      environment: { water: { depth: 30 }, current: { speed: 1 }, waves: { type: 'airy', height: 1e-3, period: 8 } },
    },
    { f: { use: 'hull-forces', phases: 4 } },
  );
  expectNear(get('mean(f.totals.load.fx)'), 1025 * 30 + 1000, 1e-4);
  expectNear(get('mean(f.totals.reaction.fx)'), -1025 * 30 - 1000, 1e-4);
});

describe('DYN-9, a body with a known kernel', () => {
  const memory = (w) => {
    const [a, b] = [0.36 - w * w + 2.25, 1.2 * w];
    return [(3e4 * (0.6 * a + w * b)) / (a * a + b * b), (3e4 * (w * a - 0.6 * b)) / (a * a + b * b)];
  };
  const heave = { force: 'uz', motion: 'uz' };
  const kernel = Array.from({ length: 3001 }, (_, i) => ({
    ...heave,
    time: i / 100,
    value: 3e4 * Math.exp(-0.006 * i) * Math.cos(0.015 * i),
  }));
  const radiation = Array.from({ length: 382 }, (_, i) => ((i + 1) * Math.PI) / 60).map((w) => ({
    ...heave,
    period: (2 * Math.PI) / w,
    damping: memory(w)[0],
    addedMass: 2e4 + memory(w)[1] / w,
  }));
  const excitation = [1, 20].map((period) => ({ period, force: 'uz', amplitude: 5e4 }));
  const modelOf = (source) => ({
    environment: DEEP,
    bodies: { buoy: { origin: [0, 0, 0], mass: 5e4, free: ['uz'] } },
    hulls: {
      buoy: {
        hydrostatics: { volume: 5e4 / 1025, stiffness: 2e5 },
        potential: { type: 'table', excitation, ...source },
      },
    },
    loadCases: { lift: [{ body: 'buoy', force: [0, 0, 2e5] }] },
  });
  const STEADY = [
    [3, 0.644794, 158.96],
    [4, 0.890306, 45.67],
    [8, 0.328379, 3.53],
  ];
  const afloat = { gravity: 1, buoyancy: 1 };

  it.each([
    ['its kernel', { kernel, addedMass: [0, 0, 2e4, 0, 0, 0] }],
    ['its added mass and damping', { radiation }],
  ])('swings and decays as it should, given %s', async (_, source) => {
    const get = await solve(modelOf(source), {
      r: { use: 'rao', periods: [3, 4, 8], loads: { ...afloat, flow: 1 } },
      lifted: { use: 'static' },
      decay: { use: 'dynamic', from: 'lifted', loads: afloat, duration: 10, step: 0.01 },
      swing: {
        use: 'dynamic',
        loads: { ...afloat, flow: 1 },
        matrix: { T: [3, 4, 8] },
        duration: 72,
        step: 0.025,
        record: { from: 48, every: 0.125 },
        environment: { waves: { type: 'airy', height: 2, period: '=case.T', ramp: 10 } },
      },
    });
    STEADY.forEach(([period, size, lag], c) => {
      expectNear(get(`at(abs(r.bodies.buoy.uz), ${period})`), size, 1e-3);
      const found = harmonicOf(get(`swing.cases[${c}].bodies.buoy.uz`), period, 2);
      expectNear(found.size, size, 5e-3);
      expectNear(found.phase, -lag, 1, 1);
    });
    for (const [time, z] of [
      [2, -0.79671],
      [5, -0.32769],
      [10, 0.09894],
    ])
      expectNear(get(`at(decay.bodies.buoy.uz, ${time})`), z, 1, 0.005);
  });

  it('has the natural frequency at which its own added mass holds', async () => {
    const w =
      2 * Math.PI * (await solve(modelOf({ radiation }), { m: { use: 'modal', modes: 1 } }))('m.frequencies[0]');
    expectNear(w * w * (7e4 + memory(w)[1] / w), 2e5, 1e-3);
  });

  it.each([
    [{ use: 'rao', periods: [25] }, /period of 25 s is outside the table of wave loads, which runs from 1 to 20 s/],
    [{ use: 'rao', periods: [5], headings: [10] }, /travel at 10 degrees to the body are outside the table/],
    [
      { use: 'dynamic', duration: 1, environment: { waves: { type: 'airy', height: 1, period: 25 } } },
      /period of 25 s is outside/,
    ],
    [
      { use: 'dynamic', duration: 1, environment: { waves: { type: 'jonswap', Hs: 1, Tp: 19 } } },
      /% of the sea's variance lies outside/,
    ],
    [
      { use: 'dynamic', duration: 1, environment: { waves: { type: 'stokes', height: 1, period: 8 } } },
      /need linear waves/,
    ],
  ])('extrapolates nothing: %j', async (stage, message) => {
    expect(await attempt({ model: modelOf({ radiation }), stages: { stage } })).toMatchObject({
      status: 2,
      said: expect.stringMatching(message),
    });
  });
});

it('integrates the Froude-Krylov pressure on a box as the closed form does, in time and in frequency', async () => {
  const file = join(folderWith({ 'box.gdf': gdfOf(boxPanels([-10, -4, -5], [10, 4, 5], 16)) }), 'box.gdf');
  const environment = { ...DEEP, waves: { type: 'airy', height: 0.002, period: 7 } };
  const get = await solve(
    { environment, bodies: { box: { origin: [0, 0, 0], free: [] } }, hulls: { box: { panels: { file } } } },
    {
      r: { use: 'rao', periods: [7] },
      s: { use: 'static', loads: { flow: 1 }, phases: 4 },
    },
  );
  const k = ((2 * Math.PI) / 7) ** 2 / 9.81;
  const [heave, surge] = [Math.exp(-5 * k), 1 - Math.exp(-5 * k)].map(
    (decay) => (1025 * 9.81 * 16 * Math.sin(10 * k) * decay) / k,
  );
  expectNear(get('first(real(r.excitation.fz))'), heave, 2e-3);
  expectNear(get('first(imag(r.excitation.fx))'), surge, 2e-3);
  expectNear(get('1000 * at(s.totals.load.fz, 0)'), heave, 2e-3);
  expectNear(get('1000 * at(s.totals.load.fx, 270)'), surge, 2e-3);
});

it("drifts by the sea's variance times its coefficient, in the mean and through Newman's approximation", async () => {
  const drift = [2, 40].flatMap((period) => [0, 180].map((heading) => ({ period, heading, fx: heading ? -3e4 : 3e4 })));
  const waves = { type: 'jonswap', Hs: 4, Tp: 10, heading: 180, repeat: 400 };
  const model = {
    environment: { ...DEEP, waves },
    nodes: { a: [0, 0, 0] },
    supports: { a: { ux: 1e5 } },
    bodies: { b: { origin: [0, 0, 0], nodes: ['a'], mass: 1e3, free: ['ux'] } },
    hulls: { b: { drift, damping: { linear: [2e4, 0, 0, 0, 0, 0] } } },
  };
  const get = await solve(model, {
    mean: { use: 'drift' },
    t: { use: 'dynamic', duration: 410, record: { from: 10, every: 0.25 } },
  });
  expectNear(get('mean.bodies.b.ux'), -0.6, 0.01);
  expectNear(get('mean(t.bodies.b.ux)'), get('mean.bodies.b.ux'), 0.005);
  expect(get('max(t.bodies.b.ux)')).toBeLessThan(1e-3);
});
