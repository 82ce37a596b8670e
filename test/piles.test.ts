import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const EI = (210e9 * Math.PI * (2 ** 4 - 1.9 ** 4)) / 64;
const sand = { type: 'sand', top: 0, bottom: 40, unitWeight: 1e4, frictionAngle: 35, packing: 'dense' };
const plastic = { type: 'table', top: 0, bottom: 40, py: [{ y: 0.01, p: 1e5 }], tz: [{ z: 0.005, t: 2e4 }] };

const pile = (layers, force, { foundation = {}, nodes = ['head', 'toe'], length = 30 } = {}) => ({
  materials: { steel: { E: 210e9, density: 7850 } },
  sections: { pile: { type: 'tube', D: 2, t: 0.05, material: 'steel' } },
  soils: { site: { layers } },
  nodes: { head: [0, 0, 0], toe: [0, 0, -length] },
  members: {
    pile: { nodes, section: 'pile', theory: 'euler', segments: 30, foundation: { soil: 'site', ...foundation } },
  },
  loadCases: { head: [{ node: 'head', force }] },
});
const load = { use: 'static', loads: 'head' };

describe('a pile in API sand', () => {
  // EI y'''' + p(y, z) = 0, solved by collocation with SciPy.
  it.each([
    [false, 0.0460305, 21.1031e6],
    [true, 0.0629155, 26.3672e6],
  ])('deflects as the differential equation says (cyclic: %s)', async (cyclic, deflection, moment) => {
    const get = await solve(pile([sand], [5e6, 0, 0], { foundation: { cyclic } }), { load });
    expectNear(get('load.nodes.head.ux'), deflection, 1e-3);
    expectNear(get('max(load.members.pile.along.M)'), moment, 1e-3);
    expectNear(get('load.totals.reaction.fx'), -5e6, 1e-8);
  });

  it.each(['linear', 'second-order', 'nonlinear'])(
    'does so reversed, along a diagonal, in %s geometry',
    async (geometry) => {
      const get = await solve(pile([sand], [3e6, -4e6, 0], { nodes: ['toe', 'head'] }), {
        load: { ...load, geometry },
      });
      expectNear(get('load.nodes.head.ux'), 0.6 * 0.0460305, 3e-3);
      expectNear(get('load.nodes.head.uy'), -0.8 * 0.0460305, 3e-3);
    },
  );

  it('keeps its soil from one case of a batch to the next', async () => {
    const get = await solve(pile([sand], [5e6, 0, -2e7]), {
      load: { use: 'static', geometry: 'nonlinear', matrix: { run: [1, 2] }, loads: { head: '=1 + 1e-12 * case.run' } },
    });
    expectNear(get('load.cases[1].nodes.head.ux'), get('load.cases[0].nodes.head.ux'), 1e-8);
  });

  it('reaches the same deflection slowly in time, and is softer for it', async () => {
    const histories = {
      head: Array.from({ length: 21 }, (_, i) => ({ time: i / 4, factor: Math.sin((Math.PI * i) / 40) ** 2 })),
    };
    const get = await solve(pile([sand], [5e6, 0, 0]), {
      slow: {
        use: 'dynamic',
        loads: 'head',
        histories,
        duration: 6,
        step: 0.1,
        damping: { ratio: 0.05, frequencies: [5, 50] },
      },
      load,
      loaded: { use: 'modal', from: 'load', modes: 1 },
      unloaded: { use: 'modal', modes: 1 },
    });
    expectNear(get('last(slow.nodes.head.ux)'), 0.0460305, 2e-3);
    expect(get('loaded.frequencies[0]')).toBeLessThan(0.9 * get('unloaded.frequencies[0]'));
  });
});

it('gives the head stiffness of a long beam on springs', async () => {
  const k = 5e8;
  const get = await solve(pile([{ type: 'linear', top: 0, bottom: 40, lateral: k, axial: 1e7 }], [0, 0, 0]), {
    heads: { use: 'pile-heads' },
  });
  const lambda = (k / (4 * EI)) ** 0.25;
  const stiffness = get('heads.piles.pile.stiffness');
  expectNear(stiffness[0][0], k / lambda, 1e-3);
  expectNear(stiffness[0][4], -k / (2 * lambda ** 2), 1e-3);
  expectNear(stiffness[4][4], k / (2 * lambda ** 3), 1e-3);
});

it.each([
  ['down', [0, 0, -2 * Math.PI * 2 * 10 * 2e4]],
  ['sideways', [2 * (Math.SQRT2 - 1) * 1e5 * 10, 0, 0]],
])('exits 3 with the factor reached under twice its capacity %s', async (_, force) => {
  const { status, said } = await attempt({ model: pile([plastic], force, { length: 10 }), stages: { load } });
  expect(status).toBe(3);
  expect(said).toMatch(/soil/);
  expectNear(Number(/factor of ([\d.]*\d)/.exec(said)?.[1]), 0.5, 0.01);
});

describe('a Rayleigh wave', () => {
  const rayleighWave = { amplitude: 0.01, period: 0.5, shearSpeed: 125.7, nu: 0.4, ramp: 1 };
  const [wavelength, k, omega] = [118.434 * 0.5, 2e7, 4 * Math.PI];
  const buried = {
    ...pile([sand], [0, 0, 0]),
    nodes: { head: [-150, 0, -wavelength / 4], middle: [0, 0, -wavelength / 4], toe: [150, 0, -wavelength / 4] },
    members: Object.fromEntries(
      ['head', 'toe'].map((end) => [
        end,
        {
          nodes: [end, 'middle'],
          section: 'pile',
          theory: 'euler',
          segments: 30,
          foundation: { lateral: k, axial: k, twist: k },
        },
      ]),
    ),
    loadCases: { quake: [{ rayleighWave }] },
  };
  const wavenumber = (2 * Math.PI) / wavelength;
  const mass = 7850 * Math.PI * 0.05 * 1.95;

  it('bends a long buried beam as the closed form says, at rest and in time', async () => {
    const get = await solve(buried, {
      still: { use: 'static', loads: 'quake' },
      moving: {
        use: 'dynamic',
        loads: 'quake',
        duration: 2,
        damping: { ratio: 0.005, frequencies: [2, 13] },
        record: { from: 1.5 },
      },
    });
    expectNear(get('still.nodes.middle.uz'), (0.0103706 * k) / (k + EI * wavenumber ** 4), 1e-3);
    expectNear(
      get('max(moving.nodes.middle.uz)'),
      (0.0103706 * k) / (k + EI * wavenumber ** 4 - mass * omega ** 2),
      5e-3,
    );
  });

  it('is refused by a harmonic stage', async () => {
    const { status, said } = await attempt({ model: buried, stages: { sweep: { use: 'harmonic', frequencies: [1] } } });
    expect([status, said]).toEqual([2, expect.stringMatching(/Rayleigh wave has a period of its own/)]);
  });
});

it.each([
  [
    [
      { ...sand, bottom: 10 },
      { ...sand, top: 12 },
    ],
    /leave a gap from 10 to 12 m/,
  ],
  [
    [
      { ...sand, bottom: 10 },
      { ...sand, top: 9 },
    ],
    /overlap from 9 to 10 m/,
  ],
  [[{ ...sand, bottom: 25 }], /"pile" reaches 30 m below the mudline, but soil "site" ends at 25 m/],
])('names a fault in the profile (%#)', async (layers, message) => {
  const { status, said } = await attempt({ model: pile(layers, [1, 0, 0]), stages: { load } });
  expect([status, said]).toEqual([2, expect.stringMatching(message)]);
});
