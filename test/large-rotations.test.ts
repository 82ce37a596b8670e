import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const [G, RHO] = [9.80665, 1025];
const NONLINEAR = { use: 'static', geometry: 'nonlinear' };
const EULER = (Math.PI ** 2 * 100) / (4 * 10 ** 2);

/** EI = 100, L = 10, along x. */
const cantilever = (loads, more = {}) => [
  {
    materials: { elastic: { E: 1e8, G: 5e7, alpha: 1e-5 } },
    sections: { bar: { type: 'general', A: 1, Iy: 1e-6, Iz: 1e-6, J: 2e-6, material: 'elastic' } },
    nodes: { root: [0, 0, 0], tip: [10, 0, 0] },
    members: { beam: { nodes: ['root', 'tip'], section: 'bar', segments: 16 } },
    supports: { root: 'fixed' },
    loadCases: { loads },
  },
  more,
];

describe('a beam in nonlinear geometry', () => {
  it('gives the elastica in any direction, from either end, with its reactions in balance', async () => {
    const [along, across] = [
      [2, -1, 2],
      [2, 2, -1],
    ].map((vector) => vector.map((x) => x / 3));
    const more = { nodes: { tip: along.map((x) => 10 * x) }, members: { beam: { nodes: ['tip', 'root'], roll: 20 } } };
    const get = await solve(cantilever([{ node: 'tip', force: across.map((x) => 5 * x) }], more), { bent: NONLINEAR });
    ['x', 'y', 'z'].forEach((axis, k) => {
      expectNear(get(`bent.nodes.tip.${axis}`), 6.1237 * along[k] + 7.1379 * across[k], 1, 1e-3);
      expectNear(get(`bent.totals.reaction.m${axis} + bent.totals.load.m${axis}`), 0, 1, 1e-5);
    });
    expectNear(get('bent.members.beam.end.M'), 5 * 6.1237, 1e-4);
  });

  it('reports the true shape between its nodes', async () => {
    const get = await solve(cantilever([{ node: 'tip', moment: [0, 0, 10 * Math.PI] }]), { bent: NONLINEAR });
    const radius = 10 / Math.PI;
    expectNear(get('at(bent.members.beam.along.uy, 3.3)'), radius * (1 - Math.cos(3.3 / radius)), 1e-4);
    expectNear(get('at(bent.members.beam.along.ux, 7.7)'), radius * Math.sin(7.7 / radius) - 7.7, 1e-4);
  });

  it('curls without stress under a temperature gradient, and turns without stress with its support', async () => {
    const get = await solve(cantilever([{ member: 'beam', temperatureGradient: { y: -1e4 * Math.PI } }]), {
      curled: NONLINEAR,
      turned: { ...NONLINEAR, loads: {}, motions: [{ nodes: ['root'], ry: 2 }] },
    });
    expectNear(get('curled.nodes.tip.y'), 20 / Math.PI, 1e-4);
    expect(get('max(curled.members.beam.along.M)')).toBeLessThan(1e-5);
    expectNear(get('turned.nodes.tip.z'), -10 * Math.sin(2), 1e-8);
  });

  it('with an eccentric load obeys the secant formula', async () => {
    const more = { nodes: { tip: [10, 0.001, 0] }, members: { beam: { offsets: { end: [0, -0.001, 0] } } } };
    const get = await solve(cantilever([{ node: 'tip', force: [-EULER / 2, 0, 0] }], more), { bent: NONLINEAR });
    expectNear(get('bent.nodes.tip.uy'), 0.001 * (1 / Math.cos(Math.PI / 2 / Math.SQRT2) - 1), 1e-4);
  });

  it('is refused if perfect and above its Euler load, but not under a follower', async () => {
    const pushed = (follower) =>
      attempt({
        model: cantilever([{ node: 'tip', force: [-1.2 * EULER, 0, 0], follower }]),
        stages: { pushed: NONLINEAR },
      });
    expect(await pushed(false)).toMatchObject({ status: 3, said: expect.stringMatching(/is unstable/) });
    expect((await pushed(true)).status).toBe(0);
  });

  it('swings down about a hinge, and then has the frequency of a pendulum', async () => {
    const more = {
      materials: { elastic: { E: 1e12, G: 5e11, density: 1 } },
      nodes: { tip: [6, 8, 0] },
      members: { beam: { segments: 4, releases: { start: { ry: 'free' } } } },
    };
    const get = await solve(cantilever([], more), { hung: NONLINEAR, modes: { use: 'modal', from: 'hung', modes: 1 } });
    expectNear(get('hung.nodes.tip.z'), -10, 1e-8);
    expectNear(get('modes.frequencies[0]'), Math.sqrt((1.5 * G) / 10) / (2 * Math.PI), 1e-5);
  });

  it('leans in a current until drag and buoyancy balance', async () => {
    const [D, speed] = [0.5, 2];
    const get = await solve(
      {
        plane: 'xz',
        environment: { water: { depth: 50 }, current: { speed } },
        materials: { light: { E: 2e13 } },
        sections: { tube: { type: 'tube', D, t: 0.02, material: 'light' } },
        nodes: { foot: [0, 0, -40], top: [0, 0, -20] },
        members: { tower: { nodes: ['foot', 'top'], section: 'tube' } },
        supports: { foot: 'pinned' },
      },
      { leaning: NONLINEAR },
    );
    const ratio = (G * Math.PI * D ** 2) / 4 / (0.5 * D * speed ** 2);
    expectNear(get('leaning.nodes.top.x'), 20 * (Math.hypot(1, ratio / 2) - ratio / 2), 1e-6);
  });

  it('floats as a spar at its draught, with the heave period of its waterplane', async () => {
    const area = Math.PI / 4;
    const get = await solve(
      {
        environment: { water: { depth: 50 } },
        materials: { light: { E: 2e11 } },
        sections: { tube: { type: 'tube', D: 1, t: 0.02, material: 'light' } },
        nodes: { keel: [0, 0, -12], top: [0, 0, 8] },
        members: { spar: { nodes: ['keel', 'top'], section: 'tube' } },
        masses: { keel: { mass: RHO * area * 13.5 } },
        supports: { keel: { ux: 'fixed', uy: 'fixed', rx: 'fixed', ry: 'fixed', rz: 'fixed' } },
      },
      { afloat: NONLINEAR, modes: { use: 'modal', from: 'afloat', modes: 1 } },
    );
    expectNear(get('afloat.nodes.keel.z'), -13.5, 1e-5);
    expectNear(get('modes.periods[0]'), 2 * Math.PI * Math.sqrt(13.5 / G), 1e-4);
  });

  it('is guyed by a line that takes the load', async () => {
    const more = {
      environment: { gravity: 0 },
      materials: { elastic: { E: 1e12, G: 5e11 } },
      nodes: { stay: [0, 0, 7.5] },
      members: { beam: { releases: { start: { ry: 'free' } } } },
      supports: { stay: 'pinned' },
      lineTypes: { wire: { mass: 0, EA: 1e10 } },
      lines: { guy: { nodes: ['stay', 'tip'], type: 'wire', length: 12.5 } },
    };
    const get = await solve(cantilever([{ node: 'tip', force: [0, 0, -600] }], more), { held: { use: 'static' } });
    expectNear(get('held.lines.guy.end.tension'), 1000, 1e-5);
    expectNear(get('held.members.beam.start.N'), -800, 1e-5);
  });
});

it('a body that hangs by one corner turns until its centre of mass is under it', async () => {
  const get = await solve(
    {
      nodes: { hook: [0, 0, 10], corner: [1, 2, 2], centre: [3, 3, 4] },
      supports: { hook: 'pinned' },
      bodies: {
        crate: { origin: [5, 5, 5], centreOfMass: [3, 3, 4], mass: 500, inertia: 100, nodes: ['corner', 'centre'] },
      },
      lineTypes: { sling: { mass: 0, EA: 1e12 } },
      lines: { sling: { nodes: ['hook', 'corner'], type: 'sling', length: 4 } },
    },
    { hung: { use: 'static' } },
  );
  ['x', 'y', 'z'].forEach((axis, k) => expectNear(get(`hung.nodes.centre.${axis}`), [0, 0, 3][k], 1, 1e-6));
});
