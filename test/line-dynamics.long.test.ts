import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { harmonicOf } from './support/hulls.ts';
import { hasShared, ROOT, SHARED } from './support/needs.ts';
import { attempt, expectNear, solve } from './support/running.ts';

it("DYN-4: meets Lindahl's measured peaks with the dg cable", async () => {
  const { errors, stages } = await attempt(join(ROOT, 'workflows/verification/dyn-4-lindahl-chain.yaml'), {
    set: { element: 'dg', segments: '20' },
  });
  expect(errors).toEqual([]);
  expect(stages.verify.passed).toBe(true);
}, 240_000);

it.skipIf(!hasShared)(
  'reads the tutorial decks of MoodyCore',
  async () => {
    const rest = (deck) =>
      solve([join(SHARED, 'data/moody', deck), { environment: { waves: null, seabed: { friction: 0 } } }], {
        rest: { use: 'static' },
      });
    expectNear((await rest('lindahl125.m'))('rest.lines["1"].end.tension'), 22.732, 5e-3);
    const spar = await rest('oc3_hywind.m');
    expectNear(spar('rest.lines["1"].end.tension'), 911.09e3, 5e-3);
    expect(spar.said).toContain('hydroBody1 is held fixed');
    const buoys = await rest('submergedBuoys.m');
    // Each anchor carries half of the whole weight in water.
    const weight = 9.81 * (2 * 1000 - 1500 + (2000 * Math.PI * 0.025 ** 2 * 200) / 1.01);
    expectNear(buoys('rest.reactions["1"].fz'), weight / 2, 1e-4);
  },
  120_000,
);

describe('a dg chain in a tank, strained by 10⁻⁵', () => {
  const tank = (line) => ({
    environment: { water: { depth: 3, density: 1000 } },
    lineTypes: { chain: { mass: 0.03, diameter: 0.002, EA: 2e5 } },
    nodes: { top: [0, 0, 0], anchor: [-6.5, 8.67, -3] },
    supports: { top: 'pinned', anchor: 'pinned' },
    lines: { l: { nodes: ['top', 'anchor'], type: 'chain', length: 12, element: 'dg', ...line } },
  });

  it.each([
    ['start', ['top', 'anchor']],
    ['end', ['anchor', 'top']],
  ])('stays at rest with its %s on top', async (top, nodes) => {
    const get = await solve(tank({ nodes }), {
      rest: { use: 'static' },
      go: { use: 'dynamic', from: 'rest', duration: 0.3 },
    });
    for (const bound of ['max', 'min'])
      expectNear(get(`${bound}(go.lines.l.${top}.tension)`), get(`rest.lines.l.${top}.tension`), 2e-3);
  });

  it('moves as lumped masses do', async () => {
    const motions = [{ nodes: ['top'], uy: { amplitude: 0.1, period: 1.5, ramp: 1.5 } }];
    const stages = { go: { use: 'dynamic', duration: 2.25, motions, record: { every: 1.5 / 800 } } };
    const dg = await solve(tank({}), stages);
    const lumped = await solve(tank({ element: 'straight', segments: 160 }), stages);
    // Without BA both ring as points strike the bed, each in its own way, so they are compared over eighths of a period.
    const meanOver = (get, eighth) => {
      const { values } = get('go.lines.l.start.tension');
      const part = values.slice(100 * eighth, 100 * (eighth + 1));
      return part.reduce((sum, value) => sum + value) / part.length;
    };
    for (let eighth = 0; eighth < 12; eighth++) expectNear(meanOver(dg, eighth), meanOver(lumped, eighth), 0.01);
  });
});

const lift = (line) => ({
  environment: { water: { depth: 400 } },
  lineTypes: { wire: { mass: 4.2, diameter: 0.026, EA: 45e6, BA: 1e4, CdAxial: 0.02 } },
  nodes: { tip: [0, 0, 5], mat: [0, 0, -295] },
  supports: { tip: 'pinned' },
  masses: { mat: { mass: 4e3, volume: 2, CdA: 25, Ca: 8 } },
  lines: { l: { nodes: ['mat', 'tip'], type: 'wire', length: 300, ...line } },
});
const heave = (amplitude) => ({
  use: 'dynamic',
  duration: 12,
  motions: [{ nodes: ['tip'], uz: { amplitude, period: 6, ramp: 6 } }],
  record: { every: 0.02 },
});

it('gives one snap load by either element after a wire has folded below its load', async () => {
  const peak = async (line) => (await solve(lift(line), { go: heave(2.6) }))('max(go.lines.l.envelope.max)');
  expectNear(await peak({ element: 'dg', segments: 6 }), await peak({ segments: 150 }), 5e-3);
});

it('DYN-3: holds a dg cantilever on the elastica', async () => {
  const model = {
    environment: { gravity: 0 },
    lineTypes: { beam: { mass: 10, EA: 1e7, EI: 1e4, compression: 1 } },
    nodes: { root: [0, 0, 0], tip: [10, 0, 0] },
    supports: { root: 'fixed' },
    lines: {
      l: {
        nodes: ['root', 'tip'],
        type: 'beam',
        length: 10,
        segments: 5,
        element: 'dg',
        clamped: { start: [1, 0, 0] },
      },
    },
    loadCases: { push: [{ node: 'tip', force: [0, 0, -100] }] },
  };
  // In half a period it would swing to the far side of its own equilibrium.
  const get = await solve(model, { bent: { use: 'static' }, held: { use: 'dynamic', from: 'bent', duration: 2.8 } });
  for (const bound of ['max', 'min']) {
    expectNear(get(`${bound}(held.nodes.tip.x)`), 9.43567, 1e-3);
    expectNear(get(`${bound}(held.nodes.tip.z)`), -3.01721, 1e-3);
  }
  expectNear(get('mean(held.reactions.root.my)'), -943.567, 1e-3);
});

it('chooses steps that keep a snap load within 0.3% of that at a far shorter step', async () => {
  const get = await solve(lift({ segments: 150 }), { own: heave(1), short: { ...heave(1), step: 5e-4 } });
  expectNear(get('max(own.lines.l.envelope.max)'), get('max(short.lines.l.envelope.max)'), 3e-3);
});

it('DYN-9: chooses steps that keep a heave on the flank of its resonance within 0.3%', async () => {
  const kernel = Array.from({ length: 3001 }, (_, i) => ({
    force: 'uz',
    motion: 'uz',
    time: i / 100,
    value: 3e4 * Math.exp(-0.006 * i) * Math.cos(0.015 * i),
  }));
  const excitation = [1, 20].map((period) => ({ period, force: 'uz', amplitude: 5e4 }));
  const model = {
    environment: { water: { depth: 1000 }, waves: { type: 'airy', height: 1, period: 3, ramp: 10 } },
    bodies: { buoy: { origin: [0, 0, 0], mass: 5e4, free: ['uz'] } },
    hulls: {
      buoy: {
        hydrostatics: { volume: 5e4 / 1025, stiffness: 2e5 },
        potential: { type: 'table', excitation, kernel, addedMass: [0, 0, 2e4, 0, 0, 0] },
      },
    },
  };
  const get = await solve(model, { go: { use: 'dynamic', duration: 72, record: { from: 48, every: 0.125 } } });
  expectNear(harmonicOf(get('go.bodies.buoy.uz'), 3, 2).size, 0.644794 / 2, 3e-3);
});
