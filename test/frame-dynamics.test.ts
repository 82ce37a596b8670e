import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';
import { cantilever, DENSITY, E, SEA, tube } from './support/tubes.ts';

const { A, I } = tube(0.8, 0.02);
const [L, MASS] = [20, 2e4];
const stiffness = (3 * E * I) / L ** 3;
const omega = Math.sqrt(stiffness / MASS);
const natural = omega / (2 * Math.PI);
const damping = { ratio: 0.05, frequencies: [natural, natural] };
const mast = (changes = {}) =>
  cantilever({
    b: [0, 0, L],
    density: 0,
    plane: 'xz',
    member: { theory: 'euler', segments: 2 },
    masses: { b: { mass: MASS } },
    loadCases: { push: [{ node: 'b', force: [1e4, 0, 0] }] },
    ...changes,
  });
const amplification = (ratio) => 1 / Math.hypot(1 - ratio ** 2, 0.1 * ratio);
const steady = { use: 'dynamic', duration: 40, damping, record: { from: 36 } };

describe('a mass on a mast', () => {
  it.each(['runge-kutta', 'generalised-alpha', 'newmark', 'wilson', { type: 'modal', modes: 1 }])(
    'overshoots under a ramped load by %j, at a step of its own',
    async (method) => {
      const rise = 0.4;
      const histories = { push: join(folderWith({ 'h.csv': `time [ms],factor\n0,0\n${1000 * rise},1\n` }), 'h.csv') };
      const get = await solve(mast(), { d: { use: 'dynamic', duration: 3, method, loads: 'push', histories } });
      const peak = 1 + Math.abs(Math.sin((omega * rise) / 2)) / ((omega * rise) / 2);
      expectNear(get('max(d.nodes.b.ux)'), (peak * 1e4) / stiffness, 3e-3);
      expectNear(get('max(d.members.m.start.M)'), peak * 1e4 * L, 3e-3);
    },
  );

  it('has the same steady motion in time and in frequency, with its phase', async () => {
    const [frequency, push] = [0.8 * natural, { amplitude: 1, period: 1 / (0.8 * natural), phase: 90, ramp: 2 }];
    const get = await solve(mast(), {
      d: { ...steady, loads: 'push', histories: { push } },
      direct: { use: 'harmonic', frequencies: [0, frequency], damping, loadPhases: { push: 30 } },
      modal: { use: 'harmonic', frequencies: [frequency], damping: { ratio: 0.05 }, modes: 1 },
    });
    const amplitude = (1e4 / stiffness) * amplification(0.8);
    expectNear(get('max(d.nodes.b.ux)'), amplitude, 3e-3);
    expectNear(get('abs(direct.nodes.b.ux)[0]'), 1e4 / stiffness);
    expectNear(get('abs(direct.nodes.b.ux)[1]'), amplitude);
    expectNear(get('phase(direct.nodes.b.ux)[1]'), 30 - (Math.atan2(0.08, 0.36) * 180) / Math.PI);
    expectNear(get('max(modal.members.m.along.M)'), stiffness * amplitude * L);
    expectNear(get('max(abs(direct.reactions.a.fx))'), get('max(d.reactions.a.fx)'), 3e-3);
  });

  it('answers a shaken ground as it does a moved support', async () => {
    const [w, amplitude] = [1.3 * omega, 0.01];
    const ground = Array.from({ length: 4001 }, (_, i) => ({
      time: i / 100,
      x: -amplitude * w * w * Math.sin((w * i) / 100),
    }));
    const get = await solve(mast(), {
      shaken: { ...steady, loads: {}, ground, method: { type: 'modal', modes: 1 }, step: 0.01 },
      stepped: { ...steady, loads: {}, ground, method: 'newmark', step: 0.01 },
      swung: { use: 'harmonic', ground: [amplitude * w * w, 0, 0], frequencies: [w / (2 * Math.PI)], damping },
      moved: {
        use: 'dynamic',
        duration: 30,
        loads: {},
        motions: [{ nodes: ['a'], ux: { amplitude, period: (2 * Math.PI) / w, ramp: 25 } }],
        record: { from: 25 },
      },
    });
    const relative = amplitude * 1.69 * amplification(1.3);
    for (const stage of ['shaken', 'stepped']) expectNear(get(`max(${stage}.nodes.b.ux)`), relative, 3e-3);
    expectNear(get('abs(swung.nodes.b.ux)[0]'), relative);
    expectNear(get('max(moved.nodes.a.ux)'), amplitude, 1e-3);
    // Undamped, after a ramp slow enough to leave under 1% of free vibration.
    expectNear(get('max(moved.nodes.b.ux)'), amplitude / 0.69, 1e-2);
  });

  it('swings more slowly under weight in second order', async () => {
    const euler = (Math.PI ** 2 * E * I) / (4 * L * L);
    const model = mast({ member: { theory: 'euler', segments: 8 } });
    model.loadCases.weight = [{ node: 'b', force: [0, 0, -0.5 * euler] }];
    const k = Math.sqrt((0.5 * euler) / (E * I));
    const softened = (0.5 * euler * k) / (Math.tan(k * L) - k * L);
    const get = await solve(model, {
      s: { use: 'static', geometry: 'second-order', loads: { weight: 1, push: 0.01 } },
      d: { use: 'dynamic', from: 's', geometry: 'second-order', loads: 'weight', duration: 2 },
    });
    expectNear(
      get('at(d.nodes.b.ux, 2)'),
      (100 / softened) * Math.cos(2 * Math.sqrt(softened / MASS)),
      1e-3,
      100 / softened,
    );
  });
});

describe('mass', () => {
  const pole = (changes) =>
    mast({ density: DENSITY, masses: {}, member: { theory: 'euler', segments: 40 }, D: 0.2, t: 0.01, ...changes });
  const thin = tube(0.2, 0.01);

  it.each(['consistent', 'lumped', 'hrz'])(
    "that is %s gives a cantilever's frequency and effective masses",
    async (mass) => {
      const get = await solve(pole(), { m: { use: 'modal', modes: 2, mass } });
      expectNear(
        get('m.frequencies[0]'),
        (1.875104 ** 2 * Math.sqrt((E * thin.I) / (DENSITY * thin.A))) / (2 * Math.PI * L * L),
        1e-3,
      );
      expectNear(get('m.totalMass.ux'), DENSITY * thin.A * L);
      [0.6131, 0.1883].forEach((share, i) =>
        expectNear(get(`m.effectiveMasses[${i}].ux / m.totalMass.ux`), share, 3e-3),
      );
    },
  );

  it('that the water adds is shaken too', async () => {
    const model = cantilever({ a: [0, 0, -L], b: [0, 0, 0], environment: { water: { depth: L } } });
    const get = await solve(model, { h: { use: 'harmonic', ground: [1, 0, 0], frequencies: [0] } });
    expectNear(get('real(h.reactions.a.fx)[0]'), L * (DENSITY * A + SEA * tube(0.8, 0.02).outer));
  });

  it('is reduced by Guyan to the textbook matrices of one element', async () => {
    const get = await solve(pole(), { r: { use: 'reduce', interface: ['b'] } });
    expect(get('r.freedoms')).toEqual(['b.ux', 'b.uz', 'b.ry']);
    expectNear(get('r.stiffness[0][2]'), (-6 * E * thin.I) / L ** 2, 1e-7);
    expectNear(get('r.mass[0][0]'), DENSITY * ((156 * thin.A * L) / 420 + (1.2 * thin.I) / L), 1e-7);
  });
});

describe('an explicit step', () => {
  const bar = mast({ member: { theory: 'truss' }, supports: { a: 'pinned', b: { ux: 'fixed' } } });
  const explicit = (model, step) =>
    attempt({ model, stages: { d: { use: 'dynamic', duration: 1, method: 'central-difference', step } } });
  const limit = 2 / Math.sqrt((E * A) / L / MASS);

  it('is refused above the stability limit, with the limit', async () => {
    expect(await explicit(bar, 1.01 * limit)).toMatchObject({
      status: 2,
      said: expect.stringContaining(`${limit.toPrecision(4)} s`),
    });
    expect((await explicit(bar, 0.99 * limit)).status).toBe(0);
  });

  it('is refused where something has no mass', async () => {
    expect(await explicit(mast(), 1e-4)).toMatchObject({ status: 2, said: expect.stringContaining('no mass') });
  });
});

it.each([
  [
    {
      histories: {
        push: [
          { time: 1, factor: 0 },
          { time: 1, factor: 1 },
        ],
      },
    },
    'does not come after',
  ],
  [{ histories: { pull: [{ time: 0, factor: 1 }] } }, 'no load case "pull"'],
  [{ damping: { ratio: 0.02 } }, 'Only a modal method'],
  [{ motions: [{ nodes: ['b'], ux: { amplitude: 1, period: 1 } }] }, 'not held in ux'],
])('refuses %j', async (options, said) => {
  expect(await attempt({ model: mast(), stages: { d: { use: 'dynamic', duration: 1, ...options } } })).toMatchObject({
    status: 2,
    said: expect.stringContaining(said),
  });
});
