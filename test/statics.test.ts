import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';
import { cantilever, DENSITY, E, G, GRAVITY, midpointRule, SEA, tube } from './support/tubes.ts';

const { A, I, J, outer } = tube(0.8, 0.02);
const weight = DENSITY * A * GRAVITY;
const STATIC = { s: { use: 'static' } };
const tipLoad = (force, moment = [0, 0, 0]) => ({ loadCases: { tip: [{ node: 'b', force, moment }] } });

describe('a cantilever', () => {
  it.each([
    ['timoshenko', 5 / (G * 0.5 * A)],
    ['euler', 0],
  ])('bends, stretches and twists as a %s beam', async (theory, shear) => {
    const get = await solve(
      cantilever({ b: [5, 0, 0], density: 0, member: { theory }, ...tipLoad([1e6, 2e4, -3e4], [5e4, 0, 0]) }),
      STATIC,
    );
    expectNear(get('s.nodes.b.ux'), (1e6 * 5) / (E * A));
    expectNear(get('s.nodes.b.uy'), 2e4 * (125 / (3 * E * I) + shear));
    expectNear(get('s.nodes.b.z'), -3e4 * (125 / (3 * E * I) + shear));
    expectNear(get('s.nodes.b.rx'), (5e4 * 5) / (G * J));
    expectNear(get('s.nodes.b.ry'), (3e4 * 25) / (2 * E * I));
    const start = get('s.members.m.start');
    Object.entries({ N: 1e6, Vy: 2e4, Vz: -3e4, T: 5e4, My: 15e4, Mz: 1e5 }).forEach(([name, value]) =>
      expectNear(start[name], value),
    );
    expectNear(get('s.totals.reaction.my'), -15e4);
  });

  it('keeps the sign of N and turns its axes when the member is reversed', async () => {
    const get = await solve(
      cantilever({ b: [5, 0, 0], density: 0, member: { nodes: ['b', 'a'] }, ...tipLoad([1e6, 0, -3e4]) }),
      STATIC,
    );
    const end = get('s.members.m.end');
    Object.entries({ N: 1e6, Vz: 3e4, My: 15e4 }).forEach(([name, value]) => expectNear(end[name], value));
  });

  it('bends a general section about the axes that roll gives it', async () => {
    const bar = { type: 'general', A: 0.01, Iy: 4e-4, Iz: 1e-4, J: 1e-5, Az: 0.004, material: 'steel' };
    const model = (roll) => ({
      ...cantilever({ b: [0, 0, 4], density: 0, member: { roll }, ...tipLoad([1e3, 0, 0]) }),
      sections: { tube: bar },
    });
    const [upright, rolled] = [await solve(model(0), STATIC), await solve(model(90), STATIC)];
    expectNear(upright('s.nodes.b.ux'), 1e3 * (64 / (3 * E * 4e-4) + 4 / (G * 0.004)));
    expectNear(upright('s.members.m.start.Vz'), -1e3);
    expectNear(rolled('s.nodes.b.ux'), (1e3 * 64) / (3 * E * 1e-4));
    expectNear(rolled('s.members.m.start.Vy'), -1e3);
  });

  it('converges on the deflection and weight of a tapered tube', async () => {
    const model = cantilever({
      b: [0, 0, 30],
      D: 3,
      t: 0.04,
      member: { endSection: 'thin', segments: 200, theory: 'euler' },
      ...tipLoad([1e5, 0, 0]),
    });
    model.sections.thin = { type: 'tube', D: 1.5, t: 0.02, material: 'steel' };
    const get = await solve(model, STATIC);
    const at = (z) => tube(3 - z / 20, 0.04 - z / 1500);
    expectNear(
      get('s.nodes.b.ux'),
      midpointRule((z) => (1e5 * (30 - z) ** 2) / (E * at(z).I), 0, 30),
      5e-5,
    );
    expectNear(get('at(s.members.m.along.N, 15)'), -midpointRule((z) => DENSITY * GRAVITY * at(z).A, 15, 30), 1e-5);
  });

  it('rests on springs, whose forces are its reactions', async () => {
    const supports = { a: { ux: 2e7, uy: 'fixed', uz: 'fixed', rx: 'fixed', ry: '5e5 kNm/rad', rz: 'fixed' } };
    const get = await solve(
      cantilever({ b: [0, 0, 6], density: 0, member: { theory: 'euler' }, supports, ...tipLoad([1e4, 0, 0]) }),
      STATIC,
    );
    expectNear(get('s.nodes.b.ux'), 1e4 * (1 / 2e7 + 36 / 5e8 + 216 / (3 * E * I)));
    expectNear(get('s.reactions.a.fx'), -1e4);
    expectNear(get('s.reactions.a.my'), -6e4);
  });

  it('carries a mass that lies off its node', async () => {
    const get = await solve(
      cantilever({ b: [0, 0, 6], density: 0, masses: { b: { mass: 1000, offset: [2, 1, 0] } } }),
      { p: { use: 'preprocess' }, ...STATIC },
    );
    expectNear(get('s.reactions.a.my'), -2000 * GRAVITY);
    expectNear(get('s.reactions.a.mx'), 1000 * GRAVITY);
    expect(get('p.centreOfMass')).toEqual([2, 1, 6]);
  });

  it('is accurate with a thousand elements', async () => {
    const get = await solve(cantilever({ b: [30, 40, 0], member: { theory: 'euler', segments: 1000 } }), STATIC);
    expectNear(get('s.nodes.b.uz'), (-weight * 50 ** 4) / (8 * E * I), 1e-7);
  });
});

describe.each([1, 3, 7])('with %i elements', (segments) => {
  it('self-weight gives the exact forces of a propped beam', async () => {
    const get = await solve(
      cantilever({
        b: [12, 0, 0],
        member: { segments, theory: 'euler' },
        supports: { a: 'fixed', b: { uz: 'fixed' } },
      }),
      STATIC,
    );
    expectNear(get('s.reactions.b.fz'), (3 * weight * 12) / 8);
    expectNear(get('s.members.m.start.My'), (weight * 144) / 8);
    expectNear(get('min(s.members.m.along.My)'), (-9 * weight * 144) / 128);
    expectNear(get('at(s.members.m.along.My, 5)'), (weight * 49) / 2 - (3 * weight * 12 * 7) / 8);
  });

  it.each([false, true])('buoyancy acts on the wet length alone (flooded: %s)', async (flooded) => {
    const environment = { water: { depth: 20 } };
    const get = await solve(
      cantilever({ a: [0, 0, -7], b: [16, 0, 5], member: { segments }, section: { flooded }, environment }),
      STATIC,
    );
    const [lift, wet] = [SEA * GRAVITY * (flooded ? A : outer), (20 * 7) / 12];
    expectNear(get('s.reactions.a.fz'), weight * 20 - lift * wet);
    const moment = (x) => 0.8 * ((weight * (20 - x) ** 2) / 2 - (lift * Math.max(0, wet - x) ** 2) / 2);
    for (const x of [0, 4.4, 11, 15]) expectNear(get(`at(s.members.m.along.My, ${x})`), moment(x));
  });
});

describe('mechanisms', () => {
  const pinnedEnds = { supports: { a: 'pinned', b: 'pinned' } };

  it('lets a beam between pins spin freely while nothing twists it', async () => {
    const get = await solve(cantilever({ b: [6, 8, 0], ...pinnedEnds }), STATIC);
    expectNear(get('max(s.members.m.along.M)'), (weight * 100) / 8);
  });

  it('refuses a torque on that spin', async () => {
    const { status, said } = await attempt({
      model: cantilever({ b: [10, 0, 0], ...pinnedEnds, ...tipLoad([0, 0, 0], [10, 0, 0]) }),
      stages: STATIC,
    });
    expect(status).toBe(3);
    expect(said).toMatch(/mechanism.*direction rx/);
  });

  it.each([1, 4, 300])('names the node and direction of an unloaded hinge, with %i elements', async (segments) => {
    const supports = { a: { ux: 'fixed', uy: 'fixed', uz: 'fixed', ry: 'fixed', rz: 'fixed' } };
    const { status, said } = await attempt({
      model: cantilever({ b: [3, 0, 170], density: 0, member: { segments }, supports }),
      stages: STATIC,
    });
    expect(status).toBe(3);
    expect(said).toContain('node "b" in direction uy');
  });

  it('warns of a node that nothing reaches, and refuses a load on it', async () => {
    const model = cantilever({ b: [5, 0, 0] });
    model.nodes.stray = [9, 9, 9];
    expect((await solve(model, STATIC)).said).toContain('stray');
    const loaded = await attempt({ model: { ...model, masses: { stray: { mass: 1 } } }, stages: STATIC });
    expect(loaded.errors[0].message).toContain('node "stray" in direction uz');
  });
});
