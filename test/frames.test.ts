import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';
import { cantilever, DENSITY, E, G, GRAVITY, tube } from './support/tubes.ts';

const { A, I, W } = tube(0.8, 0.02);
const L = 10;
const STATIC = { s: { use: 'static' } };
const SIMPLE = { a: { ux: 'fixed', uy: 'fixed', uz: 'fixed', rx: 'fixed' }, b: { uy: 'fixed', uz: 'fixed' } };
const beam = (loads, changes = {}) => cantilever({ b: [L, 0, 0], density: 0, loadCases: { p: loads }, ...changes });

describe.each([1, 3])('with %i elements', (segments) => {
  const member = { segments };

  it('a triangular load gives the exact peak moment, deflection and stresses', async () => {
    const q = 3e4;
    const get = await solve(
      beam([{ member: 'm', distributed: [0, 0, 0], distributedEnd: [0, 0, -q] }], { member, supports: SIMPLE }),
      STATIC,
    );
    const peak = (q * L * L) / (9 * Math.sqrt(3));
    expectNear(get('max(s.members.m.along.M)'), peak);
    expectNear(get('max(s.members.m.along.maxStress)'), peak / W);
    const sag = (x) =>
      (q * x * (7 * L ** 4 - 10 * L * L * x * x + 3 * x ** 4)) / (360 * L * E * I) +
      (q * x * (L * L - x * x)) / (6 * L * G * 0.5 * A);
    expectNear(get('at(s.members.m.along.uz, 4.2)'), -sag(4.2));
    expectNear(get('min(s.members.m.along.uz)'), -Math.max(...Array.from({ length: 1e4 }, (_, i) => sag(5 + i / 2e4))));
    expectNear(get('s.members.m.end.shearStress'), (2 * q * L) / 3 / A, 1e-3);
  });

  it('a point moment and a moment per metre step and slope the diagram', async () => {
    const loads = [
      { member: 'm', at: 0.3, moment: [2e3, 5e4, 0] },
      { member: 'm', distributedMoment: [0, 0, 1e3], from: 0.5, to: 0.9 },
    ];
    const get = await solve(beam(loads, { member }), STATIC);
    expectNear(get('at(s.members.m.along.My, 2.9)'), 5e4);
    expectNear(get('at(s.members.m.along.My, 3.1)'), 0, 1e-9, 5e4);
    expectNear(get('at(s.members.m.along.Mz, 6)'), 3e3);
    expectNear(get('s.nodes.b.uz'), (-5e4 * 3 * (L - 1.5)) / (E * I));
    expectNear(get('s.nodes.b.rz'), (4e3 * 7) / (E * I));
    expectNear(get('s.reactions.a.mx'), -2e3);
  });

  it('heat bends a free member, and strains a held one', async () => {
    const heat = [{ member: 'm', temperature: 30, temperatureGradient: { y: 10, z: 20 }, alpha: 1.2e-5 }];
    const free = await solve(beam(heat, { member }), STATIC);
    expectNear(free('s.nodes.b.ux'), 1.2e-5 * 30 * L);
    expectNear(free('at(s.members.m.along.uz, 4)'), (-1.2e-5 * 20 * 16) / 2);
    expectNear(free('at(s.members.m.along.uy, 4)'), (-1.2e-5 * 10 * 16) / 2);
    expect(free('max(s.members.m.along.M)')).toBeLessThan(1e-4);
    const held = await solve(beam(heat, { member, supports: { a: 'fixed', b: 'fixed' } }), STATIC);
    expectNear(held('s.members.m.end.N'), -E * A * 1.2e-5 * 30);
    expectNear(held('s.members.m.end.My'), -E * I * 1.2e-5 * 20);
    expect(held('max(abs(s.members.m.along.uz))')).toBeLessThan(1e-12);
  });
});

it('shares a prestress with the spring that anchors it', async () => {
  const get = await solve(
    beam([{ member: 'm', prestress: 1e6 }], { supports: { a: 'fixed', b: { ux: (3 * E * A) / L } } }),
    STATIC,
  );
  expectNear(get('s.members.m.start.N'), 0.75e6);
});

it('moves supports, and keeps them there for the next stage', async () => {
  const model = beam([], {
    member: { theory: 'euler' },
    supports: { a: 'fixed', b: 'pinned' },
    groups: { tip: ['b'] },
  });
  const get = await solve(model, {
    s: { use: 'static', motions: [{ nodes: 'tip', uz: '10 mm' }] },
    t: { use: 'static', from: 's' },
  });
  expectNear(get('t.reactions.b.fz'), (3 * E * I * 0.01) / L ** 3);
});

it('releases an end in axes of its own', async () => {
  // The end slides on a slope of 45 degrees, so the support can only push across that slope.
  const releases = { end: { ux: 'free', ry: 'free', axes: { x: [1, 0, 1], y: [0, 1, 0] } } };
  const model = beam([{ member: 'm', at: 0.5, force: [0, 0, -2e4] }], {
    plane: 'xz',
    member: { releases },
    supports: { a: 'pinned', b: 'fixed' },
  });
  const get = await solve(model, STATIC);
  expectNear(get('s.reactions.b.fz'), 1e4);
  expectNear(get('s.reactions.b.fx'), -1e4);
});

// Steel tables' values for shapes without fillets, worked by hand.
it.each([
  [{ type: 'rectangle', width: 0.1, height: 0.2 }, 0.02, 6.66667e-5, 1.66667e-5, 4.5776e-5],
  [{ type: 'box', width: 0.1, height: 0.2, t: 0.01 }, 0.0056, 2.77867e-5, 8.98667e-6, 2.08864e-5],
  [{ type: 'I', width: 0.15, height: 0.3, tw: 0.0071, tf: 0.0107 }, 5.18806e-3, 7.99899e-5, 6.02706e-6, 1.55742e-7],
])('%j has its area, second moments and torsion constant', async (section, area, Iy, Iz, J) => {
  const model = {
    ...beam([{ node: 'b', force: [1, 0, 0], moment: [1, 1, 1] }]),
    sections: { tube: { ...section, material: 'steel' } },
  };
  const get = await solve(model, STATIC);
  const moved = get('s.nodes.b');
  [
    [moved.ux, E * area],
    [moved.rx, G * J],
    [moved.ry, E * Iy],
    [moved.rz, E * Iz],
  ].forEach(([motion, stiffness]) => expectNear(motion, L / stiffness, 1e-4));
  expectNear(get('s.members.m.end.minStress'), 1 / area - section.height / 2 / Iy - section.width / 2 / Iz, 1e-4);
});

it('envelopes combinations, and names the one that governs', async () => {
  const model = beam([], {
    supports: SIMPLE,
    loadCases: {
      dead: [{ member: 'm', distributed: [0, 0, -1e3] }],
      live: [{ member: 'm', at: 0.37, force: [0, 0, -2e4] }],
    },
    combinations: { heavy: { dead: 1.35, live: 1.5 }, uplift: { dead: 0.9, live: -1 } },
  });
  const get = await solve(model, {
    s: { use: 'static', matrix: { c: ['heavy', 'uplift'] }, loads: '=case.c' },
    e: { use: 'envelope', from: 's' },
  });
  const [dead, live] = [(1e3 * 3.7 * 6.3) / 2, (2e4 * 3.7 * 6.3) / L];
  expectNear(get('min(e.min.members.m.along.My)'), -1.35 * dead - 1.5 * live);
  expectNear(get('max(e.max.members.m.along.My)'), live - 0.9 * dead);
  expectNear(get('e.min.reactions.a.fz'), 0.9 * 5e3 - 2e4 * 0.63);
  expect([get('e.minCase.reactions.a.fz'), get('e.maxCase.members.m.along.M')]).toEqual([
    's (c = uplift)',
    's (c = heavy)',
  ]);
});

describe('stability', () => {
  const euler = (Math.PI ** 2 * E * I) / L ** 2;
  const strut = (loads, segments = 8) => beam(loads, { member: { theory: 'euler', segments }, supports: SIMPLE });

  it('amplifies the moment of a beam-column as the secant formula does', async () => {
    const get = await solve(
      strut([
        { node: 'b', force: [-0.6 * euler, 0, 0] },
        { member: 'm', distributed: [0, 1e4, 0] },
      ]),
      { s: { use: 'static', geometry: 'second-order' } },
    );
    const k = Math.sqrt((0.6 * euler) / (E * I));
    expectNear(get('max(s.members.m.along.M)'), (1e4 / k ** 2) * (1 / Math.cos((k * L) / 2) - 1), 2e-4);
  });

  it('reports a load above the critical one as instability', async () => {
    const result = await attempt({
      model: strut([{ node: 'b', force: [-1.05 * euler, 0, 0] }]),
      stages: { s: { use: 'static', geometry: 'second-order' } },
    });
    expect(result).toMatchObject({ status: 3, said: expect.stringContaining('unstable') });
  });

  it("finds Greenhill's load of a column under its own weight, twice", async () => {
    const get = await solve(cantilever({ b: [0, 0, 50], member: { theory: 'euler' } }), {
      b: { use: 'buckling', modes: 2 },
    });
    for (const factor of get('b.factors'))
      expectNear(factor, (7.8373 * E * I) / (DENSITY * A * GRAVITY * 50 ** 3), 5e-4);
  });

  it('holds constant loads, and finds no buckling in tension or pure bending', async () => {
    const model = strut([{ node: 'b', force: [-euler, 0, 0] }]);
    model.loadCases.bend = [{ member: 'm', distributed: [0, 1e4, 2e4] }];
    const get = await solve(model, {
      held: { use: 'buckling', loads: 'p', constant: { p: 0.4 } },
      pulled: { use: 'buckling', loads: { p: -1 } },
      bent: { use: 'buckling', loads: 'bend' },
    });
    expectNear(get('held.factors[0]'), 0.6, 1e-4);
    expectNear(get('held.members.m.effectiveLength.y'), L, 1e-4);
    expect([get('pulled.factors'), get('bent.factors')]).toEqual([[], []]);
  });

  it.each([
    ['a rigid member', { member: { theory: 'rigid' } }],
    ['a rigid link', { members: {}, rigidLinks: { arm: ['a', 'b'] } }],
    [
      'a mass off its node',
      {
        members: {},
        nodes: { a: [0, 0, 0] },
        loadCases: {},
        masses: { a: { mass: 1e3 / GRAVITY, offset: [0, 0, L] } },
      },
    ],
  ])('tips %s on a rotational spring at k/L', async (_, changes) => {
    const model = beam([{ node: 'b', force: [0, 0, -1e3] }], {
      b: [0, 0, L],
      plane: 'xz',
      supports: { a: { ux: 'fixed', uz: 'fixed', ry: 5e4 } },
      ...changes,
    });
    expectNear((await solve(model, { b: { use: 'buckling', modes: 1 } }))('b.factors[0]'), 5);
  });
});

it('carries a rigid body, with its mass and its loads', async () => {
  const bodies = { deck: { origin: [0, 0, L + 2], mass: 5e3, centreOfMass: [1, 0, L + 2], nodes: ['b'] } };
  const get = await solve(
    beam([{ body: 'deck', force: [0, 1e3, 0] }], { b: [0, 0, L], member: { theory: 'euler' }, bodies }),
    STATIC,
  );
  expectNear(get('s.bodies.deck.uy'), (1e3 * ((L + 2) ** 3 - 8)) / (3 * E * I));
  expectNear(get('s.reactions.a.my'), -5e3 * GRAVITY);
});

it.each([
  ['both ends slide', { start: { ux: 'free' }, end: { ux: 'free' } }, { a: 'fixed', b: 'fixed' }],
  ['a cantilever is hinged', { start: { ry: 'free' } }, { a: 'fixed' }],
])('names the member where %s', async (_, releases, supports) => {
  const result = await attempt({ model: beam([], { member: { releases }, supports }), stages: STATIC });
  expect(result).toMatchObject({ status: 3, said: expect.stringContaining('releases of member "m"') });
});

it.each([
  [[{ node: 'b', displacement: { uz: 1 } }], {}, 'not held in uz'],
  [[{ member: 'm', temperature: 5 }], {}, 'no coefficient of thermal expansion'],
  [[{ member: 'm', distributed: [1, 0, 0], from: 0.8, to: 0.2 }], {}, 'runs from 0.8 to 0.2'],
  [[{ member: 'm', force: [1, 0, 0] }], {}, '"at" is missing'],
  [[{ member: 'm', at: 4, force: [1, 0, 0] }], {}, 'at most 1'],
  [[], { combinations: { c: { q: 1 } } }, 'no load "q"'],
  [[], { supports: { a: 'fixed', b: 'pinned' }, rigidLinks: { bar: ['a', 'b'] } }, 'rigidly to the supported node'],
])('refuses %j with %j', async (loads, changes, said) => {
  expect(await attempt({ model: beam(loads, changes), stages: STATIC })).toMatchObject({
    status: 2,
    said: expect.stringContaining(said),
  });
});

it('warns of a load across the plane', async () => {
  expect((await solve(beam([{ node: 'b', force: [0, 5, 0] }], { plane: 'xz' }), STATIC)).said).toContain(
    'across the plane',
  );
});

it.each([
  [4, 'X', 4 * Math.hypot(12, 20) * 2],
  [3, 'K', 3 * Math.hypot(7, 20) * 2],
  [4, 'diagonal', 4 * Math.hypot(12, 20)],
])('generates a jacket of %i legs with %s bracing', async (legs, bracing, inFace) => {
  const bar = (area) => ({ type: 'general', A: area, Iy: 1, Iz: 1, J: 1, material: area === 1 ? 'unit' : 'none' });
  const model = [
    { materials: { unit: { E, density: 1 }, none: { E } }, sections: { weighed: bar(1), other: bar(2) } },
    {
      generate: 'jacket',
      legs,
      bottom: -20,
      bays: [20],
      topWidth: 10,
      batter: 10,
      bracing,
      legSection: 'other',
      braceSection: 'weighed',
      horizontalSection: 'other',
    },
  ];
  const get = await solve(model, { mesh: { use: 'preprocess' }, s: { use: 'static', from: 'mesh' } });
  // Each face leans in by the change in its distance from the axis, which lengthens its braces.
  const [lean, braces] = [legs === 4 ? 2 : 2 / Math.sqrt(3), legs * (bracing === 'diagonal' ? 1 : 2)];
  expectNear(get('mesh.mass'), braces * Math.hypot(inFace / braces, lean));
  expectNear(get('hypot(s.nodes.A0.x - s.nodes.B0.x, s.nodes.A0.y - s.nodes.B0.y)'), 14);
});
