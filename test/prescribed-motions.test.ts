import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';
import { airyWaveNumber, cantilever } from './support/tubes.ts';

const pile = (more = {}) =>
  cantilever({ a: [0, 0, -10], b: [0, 0, 0], D: 1, t: 0.05, member: { segments: 2 }, ...more });
const run = (options, more = {}) =>
  solve(pile(more), { go: { use: 'dynamic', loads: {}, duration: 4, record: { every: 0.1 }, ...options } });
const rows = (step, duration, of) =>
  Array.from({ length: Math.round(duration / step) + 1 }, (_, i) => ({ time: i * step, ...of(i * step) }));

describe('prescribed motions', () => {
  it('tows a support at a ramped speed, and goes on from there in the next stage', async () => {
    const tow = (ramp) => ({
      use: 'dynamic',
      loads: {},
      duration: 4,
      record: { every: 0.5 },
      motions: [{ nodes: ['a'], ux: { velocity: 0.5, ramp } }],
    });
    const get = await solve(pile(), { first: tow(2), second: { ...tow(undefined), from: 'first' } });
    expectNear(get('last(first.nodes.a.ux)'), 0.5 * 3, 1e-4);
    expectNear(get('last(second.nodes.a.ux)'), 0.5 * 7, 1e-4);
  });

  it('sets in, fades and stops at the times given', async () => {
    const window = { nodes: ['a'], from: 1, until: 3, fade: 1 };
    const get = await run({ motions: [{ ...window, ux: { amplitude: 0.1, period: 2 }, uy: { velocity: 0.5 } }] });
    for (const [time, ux, uy] of [
      [0.5, 0, 0],
      [1.5, 0.1, 0.25],
      [2.5, -0.05, 0.625 + 0.25 / Math.PI],
      [3.5, 0, 0.75],
    ]) {
      expectNear(get(`at(go.nodes.a.ux, ${time})`), ux, 1e-4, 0.1);
      expectNear(get(`at(go.nodes.a.uy, ${time})`), uy, 1e-4, 0.75);
    }
  });

  it.each([
    [{ from: 5 }, 'when it or the stage has ended'],
    [{ fade: 1 }, 'there is none'],
    [{ from: 1, until: 2, fade: 2 }, 'does not fit'],
  ])('refuses the times %j', async (times, message) => {
    const motions = [{ nodes: ['a'], ux: { velocity: 1 }, ...times }];
    const { status, said } = await attempt({ model: pile(), stages: { go: { use: 'dynamic', duration: 4, motions } } });
    expect([status, said]).toEqual([2, expect.stringContaining(message)]);
  });

  it('gives the same answer from a table as from the harmonic that it samples', async () => {
    const table = rows(0.05, 4, (t) => ({ ux: 0.1 * Math.sin(Math.PI * t) }));
    const damping = { ratio: 0.05, frequencies: [5, 50] };
    const tabled = await run({ damping, motions: [{ nodes: ['a'], table, ramp: 2 }] });
    const harmonic = await run({ damping, motions: [{ nodes: ['a'], ux: { amplitude: 0.1, period: 2, ramp: 2 } }] });
    expectNear(tabled('max(go.members.m.start.M)'), harmonic('max(go.members.m.start.M)'), 5e-3);
  });

  it('carries supports on a vessel that turns about a point', async () => {
    const get = await run({
      motions: [{ nodes: ['a'], about: [0, 0, 5], ry: { amplitude: 0.01, period: 4, ramp: 1 } }],
    });
    expectNear(get('at(go.nodes.a.ux, 3)'), 15 * Math.sin(0.01), 1e-4);
    expectNear(get('at(go.nodes.a.uz, 3)'), 15 * (1 - Math.cos(0.01)), 1e-2);
    expectNear(get('at(go.nodes.a.ry, 3)'), -0.01, 1e-4);
  });

  it.each([
    ['time,ux\n0,0\n1,0.1\n3.5,0\n', 4, 'The table ends at 3.5 s, but the stage lasts 4 s.'],
    ['time,ux\n0,0\n2,0.1\n1,0\n5,0\n', 4, 'The time 1 s does not come after 2 s.'],
    ['time,ux\n1,0\n5,0\n', 2, 'The table starts at 1 s'],
  ])('refuses a faulty table with its line', async (text, line, message) => {
    const stages = { go: { use: 'dynamic', duration: 4, motions: [{ nodes: ['a'], table: 'motion.csv' }] } };
    const folder = folderWith({
      'motion.csv': text,
      'w.json': JSON.stringify({ seawright: 1, model: pile(), stages }),
    });
    const { status, errors } = await attempt(join(folder, 'w.json'));
    expect(status).toBe(2);
    expect(errors).toMatchObject([
      { file: expect.stringContaining('motion.csv'), line, message: expect.stringContaining(message) },
    ]);
  });
});

it('applies forces from a table and from formulae', async () => {
  const table = [
    { time: 0, fy: 0 },
    { time: 4, fy: 4000 },
  ];
  const get = await run({
    forces: [{ nodes: ['b'], table, fx: { value: 500, ramp: 2 }, mz: { amplitude: 300, period: 4 } }],
  });
  expectNear(get('at(go.totals.load.fy, 3)'), 3000);
  expectNear(get('at(go.reactions.a.fx, 3)'), -500, 5e-3);
  expectNear(get('at(go.reactions.a.mz, 3)'), 300, 5e-3);
});

it('records the sea at probes', async () => {
  const environment = { water: { depth: 10 }, waves: { type: 'airy', height: 1, period: 5, stretching: 'none' } };
  const get = await run({ loads: { flow: 1 }, probes: { p: { x: 7, z: -3 } } }, { environment });
  const [w, k] = [(2 * Math.PI) / 5, airyWaveNumber(5, 10)];
  expectNear(get('at(go.probes.p.elevation, 2)'), 0.5 * Math.cos(7 * k - 2 * w), 1e-6);
  expectNear(
    get('at(go.probes.p.vx, 2)'),
    ((0.5 * w * Math.cosh(7 * k)) / Math.sinh(10 * k)) * Math.cos(7 * k - 2 * w),
    1e-6,
  );
});
