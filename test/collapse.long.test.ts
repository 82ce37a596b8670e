import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { attempt, expectNear, solve } from './support/running.ts';

const LONG = 240_000;
const tube = (D, t) => ({ type: 'tube', D, t, material: 'steel' });
const jacket = (bracing) => [
  {
    environment: {
      water: { depth: 40 },
      waves: { type: 'airy', height: 16, period: 12, ramp: 24 },
      current: { speed: 1, ramp: 24 },
    },
    materials: { steel: { E: 210e9, density: 7850, fy: 355e6 } },
    sections: { leg: tube(1.2, 0.035), brace: tube(0.55, 0.014) },
  },
  {
    generate: 'jacket',
    bottom: -40,
    bays: [20, 17, 17],
    topWidth: 12,
    batter: 10,
    bracing,
    horizontals: bracing === 'K',
    legSection: 'leg',
    braceSection: 'brace',
  },
  { bodies: { deck: { origin: [0, 0, 18], mass: 2e6, nodes: ['A3', 'B3', 'C3', 'D3'] } } },
];

it.each(['X', 'K'])(
  'a jacket with %s braces is as strong by either solver, and a quarter turn on',
  async (bracing) => {
    const towards = { waves: { heading: '=case.heading' }, current: { heading: '=case.heading' } };
    const matrix = [
      { heading: 20, solver: 'pseudo-force' },
      { heading: 20, solver: 'newton' },
      { heading: 110, solver: 'pseudo-force' },
    ];
    const get = await solve(jacket(bracing), {
      push: {
        use: 'pushover',
        matrix,
        solver: '=case.solver',
        environment: towards,
        constant: { gravity: 1, buoyancy: 1 },
        loads: 'flow',
        ductility: 2,
      },
    });
    const [first, ...others] = get('push.cases.reserveStrength');
    for (const other of others) expectNear(other, first, 2e-3);
    expect(get('max(push.cases.residual)')).toBeLessThan(1e-5);
  },
  LONG,
);

it(
  'the reserve strength of the OC4 jacket falls when a brace is lost',
  async () => {
    const { errors, outputs } = await attempt(join(ROOT, 'workflows/examples/oc4-jacket/reserve-strength.yaml'));
    expect(errors).toEqual([]);
    outputs.damaged.forEach((factor, i) => expect(factor).toBeLessThan(outputs.intact[i]));
  },
  LONG,
);

it('overload halves its step until a stiff mode that the first step misses is right', async () => {
  // A slow oscillator sets the first step. A fast one beside it yields under a sudden load of 3/4 of its strength.
  const spring = (node, force) => ({ nodes: [node], direction: 'ux', force });
  const model = {
    nodes: { slow: [0, 0, 0], fast: [1, 0, 0] },
    supports: Object.fromEntries(['slow', 'fast'].map((node) => [node, { uy: 'fixed', uz: 'fixed' }])),
    masses: { slow: { mass: 1 }, fast: { mass: 1 } },
    springs: {
      slow: spring('slow', { type: 'linear', stiffness: 1 }),
      fast: spring('fast', { type: 'elastic-plastic', stiffness: 1e4, yield: 100 }),
    },
    loadCases: { push: [{ node: 'fast', force: [75, 0, 0] }] },
  };
  const stage = { use: 'overload', loads: 'push', duration: 3 };
  const get = await solve(model, { free: stage, given: { ...stage, step: 0.03 } });
  // The load's work, 75 u, is the energy of the spring, 100 (u - 0.005).
  expectNear(get('free.peakDisplacement'), 0.02, 0.01);
  expectNear(get('free.naturalPeriod'), 2 * Math.PI, 1e-6);
  expect(get('free.timeStep')).toBeLessThan(0.01);
  expect(get('given.timeStep')).toBe(0.03);
  expect(get.said).toMatch(/largest displacement depends on the time step/);
});

it(
  'a K-braced jacket is about as strong in linear geometry as in nonlinear',
  async () => {
    const stage = { use: 'pushover', constant: { gravity: 1, buoyancy: 1 }, loads: 'flow', ductility: 1.1 };
    const get = await solve(jacket('K'), { struts: stage, bows: { ...stage, geometry: 'nonlinear' } });
    expectNear(get('struts.peakFactor'), get('bows.peakFactor'), 0.08);
  },
  LONG,
);

it(
  'keeps a finely sampled steady state whose local modes do not converge, and says what that may leave',
  async () => {
    const [base, frame] = jacket('X');
    const waves = { type: 'airy', height: 14, period: 10, ramp: 20 };
    const model = [
      base,
      {
        environment: { water: { depth: 70 }, waves, current: { ramp: 20 } },
        sections: { leg: { ...tube(1.6, 0.04), flooded: true }, brace: tube(0.9, 0.025) },
      },
      { ...frame, bottom: -70, bays: [24, 22, 20, 19], topWidth: 16, horizontals: true, segments: 2 },
      {
        bodies: { deck: { origin: [0, 0, 22], mass: 8e6, inertia: [6e8, 6e8, 9e8], nodes: ['A4', 'B4', 'C4', 'D4'] } },
      },
    ];
    const damping = { ratio: 0.01, frequencies: [0.4, 3] };
    const get = await solve(model, {
      fine: { use: 'hybrid', points: 256, damping },
      go: { use: 'dynamic', duration: 70, record: { from: 60 }, damping },
    });
    expect(get.said).toMatch(/may be off by .* as the modes are too few/);
    expectNear(get('max(fine.bodies.deck.ux)'), get('max(go.bodies.deck.ux)'), 0.01);
  },
  LONG,
);
