import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { attempt, expectNear, solve } from './support/running.ts';
import { cantilever } from './support/tubes.ts';

const CHAIN = { mass: 60, diameter: 0.1, EA: 2e8, BA: 1e6, CdAxial: 0.1, CaAxial: 0.3 };
const mooring = ({ line = {}, type = {}, ...more } = {}) => ({
  environment: { water: { depth: 50 }, seabed: { friction: 0.4 } },
  lineTypes: { chain: { ...CHAIN, ...type } },
  nodes: { anchor: [-190, 0, -50], top: [0, 0, 2] },
  supports: { anchor: 'pinned', top: 'pinned' },
  lines: { l: { nodes: ['anchor', 'top'], type: 'chain', length: 205, segments: 15, ...line } },
  ...more,
});
const SWING = [
  { nodes: ['top'], ux: { amplitude: 1.5, period: 6, ramp: 3 }, uy: { amplitude: 1, period: 5, ramp: 3 } },
];
const WAVES = {
  waves: { type: 'airy', height: 3, period: 7, heading: 50, ramp: 3 },
  current: { speed: 0.5, heading: 90, ramp: 3 },
};
const go = (options) => ({ use: 'dynamic', duration: 2.5, motions: SWING, ...options });
/** A load of nothing on a line keeps it inside the System, away from the kernel. */
const INSIDE = { loadCases: { none: [{ line: 'l', distributed: [0, 0, 0] }] } };

describe('the chain kernel', () => {
  it.each([
    ['a chain', {}],
    ['an exponential rope', { EA: undefined, law: { type: 'exponential', K: 1e5, a: 200 } }],
    ['a viscoelastic rope', { EA: 5e7, BA: 2e8, viscoelastic: { EA: 1e8, BA: 1e6 } }],
  ])('equals its plain twin on %s in waves, with friction', async (_, type) => {
    const stages = { go: go({ step: 0.05, environment: WAVES, damping: { ratio: 0.01, frequencies: [0.1, 1] } }) };
    const [kernel, plain] = [await solve(mooring({ type }), stages), await solve(mooring({ type, ...INSIDE }), stages)];
    const scale = plain('max(go.lines.l.end.tension)');
    for (const result of [
      'at(go.lines.l.end.tension, 2.5)',
      'at(go.lines.l.start.fx, 2)',
      'at(go.reactions.top.fy, 2)',
      'at(go.totals.load.fx, 2.5)',
    ]) {
      expectNear(kernel(result), plain(result), 1e-3, scale);
    }
  });

  it('gives the same with the line reversed, and in two sections', async () => {
    const stages = { go: go({ step: 0.05 }) };
    const ahead = await solve(mooring(), stages);
    const sections = [
      { type: 'chain', length: 82, segments: 6 },
      { type: 'chain', length: 123, segments: 9 },
    ];
    const back = await solve(
      mooring({
        line: { nodes: ['top', 'anchor'], type: undefined, length: undefined, segments: undefined, sections },
      }),
      stages,
    );
    expectNear(back('max(go.lines.l.start.tension)'), ahead('max(go.lines.l.end.tension)'), 2e-3);
  });
});

it.each([
  // The supports, and not the bed, carry half a straight segment at each end.
  ['the kernel', { segments: 10 }, {}, 0.9],
  ['the general solver', { segments: 10 }, INSIDE, 0.9],
  ['a dg line', { element: 'dg', segments: 1 }, {}, 1],
])('leaves a rising line undamped on a one-way bed, in %s', async (_, line, more, bedded) => {
  // A taut line is pressed into the bed for 10 s, and drawn out for as long.
  const lift = async (oneWay) => {
    const model = mooring({
      environment: { water: { depth: 50 }, seabed: { stiffness: 5e4, damping: 1e5, oneWay } },
      nodes: { anchor: [0, 0, -50], top: [10, 0, -50] },
      line: { length: 9.9, ...line },
      type: { BA: 1e4 },
      ...more,
    });
    const motions = [{ nodes: ['anchor', 'top'], uz: { amplitude: -0.1, period: 40, ramp: 2 } }];
    const get = await solve(model, { go: go({ duration: 16, step: 0.05, motions }) });
    return [5, 15].map((t) => get(`at(go.reactions.anchor.fz, ${t}) + at(go.reactions.top.fz, ${t})`));
  };
  const [[sinking, rising], [sinkingOneWay, risingOneWay]] = [await lift(false), await lift(true)];
  const speed = 0.1 * (Math.PI / 20) * Math.SQRT1_2;
  // A string on springs follows its ends as cosh does, and the mean square of that shape weights the damping.
  const x = 5 * Math.sqrt(5e3 / 2.02e6);
  const following = (1 / Math.cosh(x) ** 2 + Math.tanh(x) / x) / 2;
  expectNear(rising - risingOneWay, 1e5 * 0.1 * 9.9 * bedded * following * speed, 0.02);
  expectNear(sinkingOneWay, sinking, 1e-3);
});

describe.each([
  ['straight', 15, 1e-6],
  ['dg', 6, 5e-3],
])('a %s line', (element, segments, stillness) => {
  const model = mooring({ line: { element, segments }, type: { BA: 1e5 } });

  it('stays where it started if nothing moves it', async () => {
    const get = await solve(mooring({ line: { element, segments: 20 }, type: { BA: 1e5 } }), {
      rest: { use: 'static' },
      go: go({ from: 'rest', duration: 0.5, motions: undefined }),
    });
    for (const bound of ['max', 'min'])
      expectNear(get(`${bound}(go.lines.l.end.tension)`), get('rest.lines.l.end.tension'), stillness);
  });

  it('goes on in a second stage as in an unbroken run', async () => {
    const tow = (ramp) => [{ nodes: ['top'], ux: { velocity: 0.5, ramp } }];
    const common = { step: 0.0125, environment: WAVES };
    const get = await solve(model, {
      whole: go({ ...common, duration: 1.5, motions: tow(1) }),
      first: go({ ...common, duration: 1, motions: tow(1) }),
      second: go({ ...common, from: 'first', duration: 0.5, motions: tow(undefined) }),
    });
    expectNear(get('last(second.lines.l.end.tension)'), get('last(whole.lines.l.end.tension)'), 1e-4);
    expect(get.said).not.toContain('acts at once');
  });

  it('parts at a tension, and stays parted', async () => {
    const rest = (await solve(model, { rest: { use: 'static' } }))('rest.lines.l.end.tension');
    const get = await solve(model, {
      go: go({
        duration: 3,
        motions: [{ nodes: ['top'], ux: { velocity: 1, ramp: 1 } }],
        breaks: [{ line: 'l', tension: 1.3 * rest }],
      }),
      after: go({ from: 'go', duration: 0.5, motions: undefined }),
    });
    expectNear(get('last(go.lines.l.envelope.max)'), 1.3 * rest, 2e-3);
    expect(get('go.lines.l.parted')).toBeLessThan(3);
    expect(get('max(after.lines.l.end.tension)')).toBeLessThan(0.1 * rest);
  });
});

describe('an undamped run', () => {
  const pendulum = (line) => ({
    lineTypes: { wire: { mass: 0.01, EA: 1e4 } },
    nodes: { pivot: [0, 0, 0], bob: [5 * Math.sin(1), 0, -5 * Math.cos(1)] },
    supports: { pivot: 'pinned' },
    masses: { bob: { mass: 10 } },
    lines: { l: { nodes: ['pivot', 'bob'], type: 'wire', length: 5 / (1 + (98.0665 * Math.cos(1)) / 1e4), ...line } },
  });

  it.each([
    ['straight', 4, undefined],
    ['dg', 2, undefined],
    ['straight', 2, 'explicit'],
  ])('keeps the energy of a pendulum (%s, %d, %s)', async (element, segments, method) => {
    const get = await solve(pendulum({ element, segments }), {
      go: { use: 'dynamic', method, duration: 10.5, release: [{ nodes: ['bob'] }], record: { from: 8 } },
    });
    expectNear(get('max(go.nodes.bob.z)'), -5 * Math.cos(1), 4e-3, 5 * (1 - Math.cos(1)));
  });
});

it('DYN-3: bends a dg cantilever, which swings at its first frequency', async () => {
  const model = {
    environment: { gravity: 0 },
    lineTypes: { beam: { mass: 10, EA: 1e5, EI: 1e4, compression: 1 } },
    nodes: { root: [0, 0, 0], tip: [10, 0, 0] },
    supports: { root: 'fixed' },
    lines: {
      l: {
        nodes: ['root', 'tip'],
        type: 'beam',
        length: 10,
        segments: 3,
        element: 'dg',
        clamped: { start: [1, 0, 0] },
      },
    },
    loadCases: { push: [{ node: 'tip', force: [0, 0, -1] }] },
  };
  const period = (2 * Math.PI) / 1.111862;
  const get = await solve(model, {
    bent: { use: 'static' },
    held: { use: 'dynamic', from: 'bent', duration: 0.5 },
    free: { use: 'dynamic', from: 'bent', loads: {}, duration: 0.8 * period },
  });
  expectNear(get('last(held.nodes.tip.uz)'), -1 / 30, 2e-3);
  expectNear(get('last(held.reactions.root.my)'), -10, 5e-3);
  // The tip's share of each mode is 12/(βL)⁴.
  const tip = (t) =>
    [
      [1.875104, 1.111862],
      [4.694091, 6.967918],
      [7.854757, 19.51037],
    ].reduce((sum, [root, w]) => sum - (12 / root ** 4) * Math.cos(w * t), 0) / 30;
  for (const t of [period / 4, 0.75 * period]) expectNear(get(`at(free.nodes.tip.uz, ${t})`), tip(t), 5e-3, 1 / 30);
});

describe('DYN-7: devices', () => {
  const between = (device, length, speed) =>
    solve(
      {
        nodes: { a: [0, 0, 0], b: [length - speed, 0, 0] },
        supports: { a: 'fixed', b: 'fixed' },
        connectors: { c: { nodes: ['a', 'b'], ...device } },
      },
      { go: { use: 'dynamic', duration: 1, motions: [{ nodes: ['b'], ux: { velocity: speed } }] } },
    );
  const table = {
    lengths: [0, 10, 15, 20],
    speeds: [-10, 0, 10],
    tensions: [
      [0, 5, 5, 5],
      [0, 5, 5, 5],
      [10, 15, 15, 15],
    ],
  };

  it.each([
    [{ stiffness: 1e4, damping: 26.341, length: 0 }, 2.5, 2, 25052.682],
    [{ stiffness: [10, 3], damping: [0, 2], force: 7, length: 1 }, 4, 3, 82],
    [{ table }, 5.5, 5, 7.75],
    [{ table }, 12, -4, 5],
    [{ table }, 20, 10, 15],
  ])('pull with %j', async (device, length, speed, tension) => {
    expectNear((await between(device, length, speed))('last(go.connectors.c.tension)'), tension, 1e-6);
  });

  it('slide down a guide against damper and friction, to rest on the end stop', async () => {
    const translators = {
      t: {
        node: 'n',
        direction: [3, 0, 4],
        damping: 400,
        friction: 100,
        stops: [{ beyond: 5, stiffness: 1e4, damping: 1e3 }],
      },
    };
    const get = await solve(
      { nodes: { n: [0, 0, 0] }, masses: { n: { mass: 100 } }, translators },
      { go: { use: 'dynamic', duration: 12, release: [{ nodes: ['n'] }] } },
    );
    expectNear(get('at(go.translators.t.speed, 2.5)'), -(0.8 * 980.665 - 100) / 400, 1e-3);
    expectNear(get('last(go.translators.t.travel)'), -5 - (0.8 * 980.665) / 1e4, 1e-4);
  });

  it('drag a cylinder by its speed and its spin apart, if decoupled', async () => {
    const model = {
      environment: { water: { depth: 100 } },
      bodies: { b: { origin: [0, 0, -50], mass: 1025 * 1.5 * Math.PI, inertia: 1e4, free: [] } },
      cylinders: { c: { body: 'b', diameter: 1, height: 6, Ca: 0, drag: 'decoupled' } },
    };
    const motions = [{ body: 'b', uy: { velocity: 2 }, rx: { velocity: 0.5 } }];
    const get = await solve(model, { go: { use: 'dynamic', duration: 0.01, motions } });
    expectNear(get('last(go.totals.reaction.fy)'), 512.5 * 6 * 2 ** 2, 1e-3);
    expectNear(
      get('last(go.totals.reaction.mx) - 50 * last(go.totals.reaction.fy)'),
      (512.5 * 0.5 ** 2 * 6 ** 4) / 32,
      1e-2,
    );
  });

  it('float a cylinder with its heave period and its metacentric height', async () => {
    const [area, draught] = [4 * Math.PI, 3];
    const model = {
      environment: { water: { depth: 100 } },
      bodies: {
        b: {
          origin: [0, 0, 0],
          mass: 1025 * area * draught,
          centreOfMass: [0, 0, -1.6],
          inertia: 1e5,
          free: ['uz', 'ry'],
        },
      },
      cylinders: { c: { body: 'b', diameter: 4, height: 6, CaAxial: 0.4 } },
      loadCases: { heel: [{ body: 'b', moment: [0, 1000, 0] }] },
    };
    const get = await solve(model, { rest: { use: 'static' }, modes: { use: 'modal', from: 'rest', modes: 2 } });
    expectNear(get('rest.bodies.b.ry'), 1000 / (1025 * 9.80665 * area * draught * (0.1 + 1 / 3)), 1e-3);
    expectNear(get('modes.frequencies[1]'), Math.sqrt(9.80665 / (1.4 * draught)) / (2 * Math.PI), 1e-3);
  });
});

it('exits 3 with the line, the place and the time, and keeps what it had recorded', async () => {
  const model = mooring({ type: { EA: undefined, law: { type: 'exponential', K: 1e5, a: 2e4 } } });
  const result = await attempt({
    model,
    stages: {
      go: go({ duration: 20, motions: [{ nodes: ['top'], ux: { velocity: 5, ramp: 1 } }], record: { every: 0.1 } }),
    },
  });
  expect(result.status).toBe(3);
  expect(result.said).toMatch(/beyond t = [\d.]+ s; the forces balance worst at line "l", [\d.]+ m from its start/);
  expectNear(result.get('at(stages.go.nodes.top.ux, 1)'), 2.5, 1e-3);
});

it('gives small motions of a pile in waves as linear geometry does', async () => {
  const environment = { water: { depth: 20 }, waves: { type: 'airy', height: 2, period: 4, ramp: 2 } };
  const model = cantilever({
    a: [0, 0, -20],
    b: [0, 0, 5],
    D: 1,
    t: 0.03,
    member: { segments: 3 },
    masses: { b: { mass: 5e3 } },
    environment,
  });
  const stage = (geometry) => ({
    use: 'dynamic',
    geometry,
    duration: 5,
    loads: { flow: 1 },
    damping: { ratio: 0.02, frequencies: [0.5, 5] },
  });
  const get = await solve(model, { small: stage('linear'), large: stage('nonlinear') });
  for (const result of ['nodes.b.ux', 'members.m.start.M'])
    expectNear(get(`max(large.${result})`), get(`max(small.${result})`), 3e-3);
});

it('moves lines alike by a body and by a vessel that turns about two axes, and by central differences', async () => {
  const turns = { ry: { amplitude: 0.1, period: 4, ramp: 1 }, rz: { amplitude: 0.3, period: 5, ramp: 1 } };
  const [onVessel, bodies] = [
    [{ nodes: ['top'], about: [10, 3, 0], ...turns }],
    { b: { origin: [10, 3, 0], nodes: ['top'], free: [] } },
  ];
  const get = await solve(mooring({ type: { BA: 0 } }), {
    a: go({ duration: 1.5, motions: onVessel }),
    b: go({ duration: 1.5, motions: onVessel, method: 'central-difference' }),
  });
  const carried = await solve(mooring({ type: { BA: 0 }, bodies, supports: { anchor: 'pinned' } }), {
    c: go({ duration: 1.5, motions: [{ body: 'b', ...turns }] }),
  });
  expectNear(carried('max(c.lines.l.end.tension)'), get('max(a.lines.l.end.tension)'), 1e-3);
  expectNear(get('max(b.lines.l.end.tension)'), get('max(a.lines.l.end.tension)'), 0.01);
});

it('finds the rest of a body after one of its lines has parted', async () => {
  const model = [
    join(ROOT, 'workflows/coupling/spread.yaml'),
    { bodies: { hull: { mass: 1e6, free: ['ux'] } }, loadCases: { drift: [{ body: 'hull', force: [1e5, 0, 0] }] } },
  ];
  const get = await solve(model, {
    go: go({ duration: 1, motions: undefined, breaks: [{ line: 2, time: 0.5 }] }),
    after: { use: 'static', from: 'go' },
  });
  expect(get('after.lines["2"].end.horizontal')).toBeLessThan(1);
  expectNear(get('after.lines["1"].end.fx') + get('after.lines["3"].end.fx'), -1e5, 1e-5);
});

it("meets MoorDyn's tensions on its own coarse mesh of the OC3 line", async () => {
  const model = {
    environment: { water: { depth: 320 } },
    lineTypes: { main: { mass: 77.7066, diameter: 0.09, EA: 384.243e6, BA: -0.8, Cd: 1.6, CdAxial: 0.1 } },
    nodes: { anchor: [853.87, 0, -320], top: [5.2, 0, -70] },
    supports: { anchor: 'pinned', top: 'pinned' },
    lines: { l: { nodes: ['anchor', 'top'], type: 'main', length: 902.2, segments: 20 } },
  };
  const motions = [{ nodes: ['top'], ux: { amplitude: 5, period: 12, ramp: 24 } }];
  const get = await solve(model, { go: go({ duration: 120, motions, record: { from: 60, every: 0.02 } }) });
  expectNear(get('max(go.lines.l.end.tension)'), 1784.7e3, 3e-3);
  expectNear(get('std(go.lines.l.end.tension)'), 590.1e3, 3e-3);
  expectNear(get('min(go.lines.l.end.tension)'), 133.5e3, 1, 5e3);
});

it('refuses what a dg line cannot take', async () => {
  const { status, said } = await attempt({
    model: mooring({ line: { element: 'dg' }, ...INSIDE }),
    stages: { go: go({}) },
  });
  expect([status, said]).toEqual([2, expect.stringContaining('cannot take the loads of a load case')]);
});

it('runs a MoodyCore deck of cables, bodies and a spring', async () => {
  const get = await solve(join(ROOT, 'test/fixtures/decks/moody.m'), {
    rest: { use: 'static', environment: { waves: null } },
    go: { use: 'dynamic', from: 'rest', duration: 0.1 },
  });
  expectNear(get('last(go.connectors["1"].tension)'), get('rest.connectors["1"].tension'), 0.05);
});
