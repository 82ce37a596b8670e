import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const [E, fy, D, t] = [210e9, 345e6, 0.6, 0.02];
const [A, I, Mp] = [
  Math.PI * t * (D - t),
  (Math.PI * (D ** 4 - (D - 2 * t) ** 4)) / 64,
  (fy * (D ** 3 - (D - 2 * t) ** 3)) / 6,
];
const STEEL = { materials: { steel: { E, fy } }, sections: { tube: { type: 'tube', D, t, material: 'steel' } } };
const member = (start, end, more) => ({ nodes: [start, end], section: 'tube', ...more });
const push = { use: 'pushover', loads: 'push' };
const isoStrength = (length) => A * fy * (1 - (0.278 * A * fy * length ** 2) / (Math.PI ** 2 * E * I));

describe('plastic mechanisms', () => {
  const beam = (loads, more, end = { uy: 'fixed', uz: 'fixed' }) => ({
    ...STEEL,
    nodes: { a: [0, 0, 0], b: [10, 0, 0] },
    members: { beam: member('a', 'b', more) },
    supports: { a: 'fixed', b: end },
    loadCases: { push: loads },
  });

  it.each([
    [
      'a point load between the nodes',
      [{ member: 'beam', at: 0.37, force: [0, 0, -1e6] }],
      {},
      (Mp * (2 / 3.7 + 1 / 6.3)) / 1e6,
      1e-5,
    ],
    [
      'the same on one element',
      [{ member: 'beam', at: 0.37, force: [0, 6e5, 8e5] }],
      { segments: 1 },
      (Mp * (2 / 3.7 + 1 / 6.3)) / 1e6,
      1e-5,
    ],
    [
      'a uniform load on one element',
      [{ member: 'beam', distributed: [0, 0, -1e5] }],
      { segments: 1 },
      ((6 + 4 * Math.SQRT2) * Mp) / 1e7,
      1e-3,
    ],
    ['a uniform load', [{ member: 'beam', distributed: [0, 0, -1e5] }], {}, ((6 + 4 * Math.SQRT2) * Mp) / 1e7, 1e-3],
    [
      'a released end',
      [{ member: 'beam', distributed: [0, 0, -1e5] }],
      { releases: { start: { ry: 'free' } } },
      (8 * Mp) / 1e7,
      1e-5,
    ],
    ['a torque', [{ node: 'b', moment: [1e6, 0, 0] }], {}, (Math.PI * Mp) / (2 * Math.sqrt(3) * 1e6), 1e-5],
    ['tension', [{ node: 'b', force: [1e6, 0, 0] }], {}, (A * fy) / 1e6, 1e-5],
    ['compression', [{ node: 'b', force: [-1e6, 0, 0] }], { K: 0.7 }, isoStrength(7) / 1e6, 1e-5],
  ])('of a propped beam under %s', async (_, loads, more, exact, within) => {
    const get = await solve(beam(loads, more), { quick: push, full: { ...push, solver: 'newton' } });
    for (const stage of ['quick', 'full']) expectNear(get(`${stage}.reserveStrength`), exact, within);
  });

  it('of a rectangle, whose moment falls as the square of the axial force', async () => {
    const model = beam([{ node: 'b', force: [0, 0, 1e3] }], {}, {});
    const sections = { tube: { type: 'rectangle', width: 0.1, height: 0.3, material: 'steel' } };
    const loadCases = { ...model.loadCases, pull: [{ node: 'b', force: [0.6 * 0.03 * fy, 0, 0] }] };
    const get = await solve({ ...model, sections, loadCases }, { bent: { ...push, constant: 'pull' } });
    expectNear(get('bent.reserveStrength'), (0.64 * fy * 0.1 * 0.09) / 4 / 1e4, 1e-5);
  });

  it('of a cantilever under thrust, which in nonlinear geometry peaks as its foot yields', async () => {
    const [thrust, k] = [0.1 * A * fy, Math.sqrt((0.1 * A * fy) / (E * I))];
    const model = beam([{ node: 'b', force: [0, 0, 1e5] }], { theory: 'euler' }, {});
    const loadCases = { ...model.loadCases, thrust: [{ node: 'b', force: [-thrust, 0, 0] }] };
    const get = await solve(
      { ...model, loadCases },
      {
        far: { ...push, constant: 'thrust', geometry: 'nonlinear', columnCurve: 'none' },
        near: { ...push, constant: 'thrust' },
      },
    );
    expectNear(get('far.reserveStrength'), (Mp * Math.cos(Math.PI / 20) * k) / Math.tan(10 * k) / 1e5, 2e-3);
    expect(get.said).toContain('Axial forces acting on the deflected shape would lower the peak');
  });

  it('of a pinned column, at the column curve in either geometry', async () => {
    const model = { ...beam([{ node: 'b', force: [-1e6, 0, 0] }], {}), nodes: { a: [0, 0, 0], b: [16, 0, 0] } };
    const supports = { ...model.supports, a: { ux: 'fixed', uy: 'fixed', uz: 'fixed', rx: 'fixed' } };
    const get = await solve({ ...model, supports }, { bowed: { ...push, geometry: 'nonlinear' } });
    expectNear(get('bowed.reserveStrength'), isoStrength(16) / 1e6, 0.01);
    expect(get('bowed.events[0].kind')).toBe('buckles');
  });
});

describe('three bars that hang from a roof', () => {
  const model = {
    ...STEEL,
    plane: 'xz',
    nodes: { left: [-4, 0, 3], top: [0, 0, 3], right: [4, 0, 3], hook: [0, 0, 0] },
    members: Object.fromEntries(['left', 'top', 'right'].map((id) => [id, member(id, 'hook', { theory: 'truss' })])),
    supports: { left: 'pinned', top: 'pinned', right: 'pinned' },
    loadCases: { push: [{ node: 'hook', force: [0, 0, -A * fy] }] },
  };

  it('yield, break in turn, and are weaker with one lost', async () => {
    const get = await solve(model, {
      all: { ...push, until: { node: 'hook', uz: -0.06 } },
      lost: { ...push, remove: ['top'] },
    });
    expectNear(get('all.firstFactor'), 1 + 2 * 0.6 ** 3, 1e-5);
    expectNear(get('all.peakFactor'), 2.2, 1e-5);
    expect(get('all.events[3]')).toMatchObject({ kind: 'fractures', member: 'top' });
    expectNear(get('all.events[3].displacement'), -3 * (0.01 + fy / E), 1e-3);
    expectNear(get('last(all.factor)'), 1.2, 1e-5);
    expectNear(get('lost.peakFactor'), 1.2, 1e-5);
  });

  it.each([
    [{ until: { node: 'hook', ux: 0.1 } }, {}, /cannot be steered by node "hook" in direction ux: it does not move/],
    [{ until: { node: 'hook', uz: 0.1 } }, {}, /move it away from 0.1/],
    [{}, { materials: { steel: { E } } }, /"steel" has no yield stress fy.*left/],
    [{ constant: { push: 2.75 } }, {}, /fails under the held loads alone: it carries 80% .* "top" yields/],
    [{ solver: 'pseudo-force', geometry: 'nonlinear' }, {}, /this one has nonlinear geometry/],
  ])('explain what is wrong with %j', async (options, changes, message) => {
    const run = await attempt({ model: { ...model, ...changes }, stages: { bad: { ...push, ...options } } });
    expect(run.errors.length).toBeGreaterThan(0);
    expect(run.said).toMatch(message);
  });

  it('keep the curve of a path that ends early, and name no peak', async () => {
    const run = await attempt({ model, stages: { early: { ...push, elastic: ['top'] } } });
    expect(run.said).toMatch(/ends early .* no peakFactor/);
    expect(run.get('stages.early.peakFactor')).toBeNull();
    expect(run.get('last(stages.early.factor)')).toBeGreaterThan(2.2);
  });
});

it('COL-2: follows a snap-back', async () => {
  const turns = [0.0785398, 0.0810409, 0.1570796, 0.2331184];
  const angles = [...turns, ...Array.from({ length: 260 }, (_, i) => (i + 1) / 1000)].sort((a, b) => a - b);
  const model = {
    plane: 'xz',
    materials: { unit: { E: 1 } },
    sections: { bar: { type: 'general', A: 1, Iy: 1 / 3, Iz: 1, J: 1, material: 'unit' } },
    nodes: { foot: [0, 0, 0], tip: [0, 0, 1] },
    members: { bar: { nodes: ['foot', 'tip'], section: 'bar', segments: 1 } },
    supports: { foot: 'pinned' },
    springs: {
      foot: {
        nodes: ['foot'],
        direction: 'ry',
        moment: {
          type: 'table',
          elastic: true,
          points: angles.map((a) => ({ deformation: a, force: Math.sin(20 * a) })),
        },
      },
    },
    loadCases: { push: [{ node: 'tip', force: [1, 0, 0] }] },
  };
  const get = await solve(model, {
    turn: { ...push, elastic: 'all', matrix: { to: turns }, until: { node: 'foot', ry: '=case.to' } },
  });
  [1.07854, 1.07979, 0.15708, -0.765631].forEach((sway, i) => {
    expectNear(get(`last(turn.cases[${i}].nodes.tip.ux)`), sway, 1e-6, 1);
    expectNear(get(`last(turn.cases[${i}].factor)`), Math.sin(20 * turns[i]), 1e-6, 1);
  });
});

describe('COL-5, the braced bay', () => {
  const linear = (start, end, stiffness) => ({ nodes: [start, end], force: { type: 'linear', stiffness } });
  const bay = (force) => ({
    plane: 'xz',
    nodes: { A: [0, 0, 0], B: [16, 0, 0], C: [0, 0, 12], D: [16, 0, 12], deck: [0, 0, 12] },
    supports: { A: 'fixed', B: 'fixed', deck: { uz: 'fixed' } },
    masses: { deck: { mass: 2e7 } },
    springs: {
      AC: linear('A', 'C', 2e9),
      BD: linear('B', 'D', 2e9),
      CD: linear('C', 'D', 5e8),
      deck: { nodes: ['C', 'deck'], direction: 'ux', force: { type: 'linear', stiffness: 1e13 } },
      damper: { nodes: ['deck'], direction: 'ux', force: { type: 'linear', damping: 4.0036e6 } },
      1: { nodes: ['A', 'D'], force },
      2: { nodes: ['B', 'C'], force },
    },
    loadCases: { deck: [{ node: ['C', 'D'], force: [0, 0, -5e6] }], push: [{ node: 'C', force: [1e6, 0, 0] }] },
  });

  it('does not shake down when it is pushed both ways', async () => {
    const model = bay({ type: 'elastic-plastic', stiffness: 2e8, yield: 7e6, compression: 5e6 });
    const stage = { use: 'shakedown', constant: 'deck', loads: 'push' };
    const run = await attempt({
      model,
      stages: {
        both: { ...stage, reverse: { push: -1 }, factors: [9, -9, 9, -9, 9] },
        over: { ...stage, factors: [9, 0, 10] },
      },
    });
    expect(run.said).toMatch(/does not shake down: yielding takes 68 kJ/);
    expect(run.said).toMatch(/collapses on the way to factor number 3, 10: it carries 9.6 /);
    expectNear(run.get('at(stages.both.nodes.C.ux, stages.both.turns[3].step)'), -0.032444, 1e-6, 1);
    expectNear(run.get('stages.both.turns[3].plasticWork + stages.both.turns[4].plasticWork'), 68040, 1e-4);
  });

  it('sways as it should under a wave, and finds the factor of a limit', async () => {
    const points = [
      [-0.12, -2e6],
      [-0.06, -3e6],
      [-0.025, -5e6],
      [0.035, 7e6],
    ].map(([deformation, force]) => ({ deformation, force }));
    const wave = Array.from({ length: 2001 }, (_, i) => i / 50).map((time) => {
      const s = Math.sin((Math.PI * time) / 8);
      return { time, factor: Math.min(1, time / 32) * s * Math.abs(s) };
    });
    const stage = {
      use: 'overload',
      constant: 'deck',
      loads: { push: 8.569 },
      histories: { push: wave },
      duration: 40,
      record: { every: 10 },
    };
    const get = await solve(bay({ type: 'table', points, elastic: true }), {
      each: { ...stage, step: 0.02, matrix: { psi: [0.7, 0.95, 1, 1.05] }, factor: '=case.psi' },
      limit: { ...stage, step: 0.1, solver: 'newton', limit: { node: 'C', ux: 0.180061 }, capacity: 1 },
    });
    [0.02849, 0.065346, 0.103068, 0.180061].forEach((sway, i) =>
      expectNear(get(`each.cases[${i}].peakDisplacement`) - 0.000206186, sway, 2e-3),
    );
    expectNear(get('limit.overloadRatio'), 1.05, 3e-3);
  });
});

it('COL-6: a slab on yielding springs overturns where the envelope says', async () => {
  const piles = [160, 120, 120, 160, 140, 120, 120, 160].map((capacity, i) => ({
    at: [20 * (i % 4) - 30, i < 4 ? -20 : 20, 0],
    capacity: 1e6 * capacity,
  }));
  const points = (capacity) => [
    { deformation: -capacity / 2.8e9, force: -capacity },
    { deformation: capacity / 2.8e9, force: capacity / 2 },
  ];
  const model = {
    nodes: Object.fromEntries(piles.map(({ at }, i) => [i, at])),
    bodies: { slab: { origin: [-4.2, -3.1, 0], nodes: [...piles.keys()], free: ['uz', 'rx', 'ry'] } },
    springs: Object.fromEntries(
      piles.map(({ capacity }, i) => [
        i,
        { nodes: [i], direction: 'uz', force: { type: 'table', points: points(capacity) } },
      ]),
    ),
    loadCases: {
      weight: [{ body: 'slab', force: [0, 0, -288.9e6] }],
      x: [{ body: 'slab', moment: [0, -10490e6, 0] }],
      y: [{ body: 'slab', moment: [10490e6, 0, 0] }],
    },
  };
  const loads = { x: '=cos(case.a * pi / 180)', y: '=sin(case.a * pi / 180)' };
  const get = await solve(model, {
    tip: { use: 'pushover', matrix: { a: [0, 45, 60, 90, 180, 240, 270] }, constant: 'weight', loads },
  });
  [1.515502, 1.221063, 1.199838, 1.439036, 1.750771, 1.470798, 1.533524].forEach((factor, i) =>
    expectNear(get(`tip.cases[${i}].reserveStrength`), factor, 1e-4),
  );
});
