import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const ALONG_X = { uy: 'fixed', uz: 'fixed', rx: 'fixed', ry: 'fixed', rz: 'fixed' };
const grounded = (force) => ({ nodes: ['mass'], direction: 'ux', force });
const oscillator = (mass, springs, force) => ({
  nodes: { mass: [0, 0, 0] },
  supports: { mass: ALONG_X },
  masses: { mass: { mass } },
  springs: Object.fromEntries(Object.entries(springs).map(([id, law]) => [id, grounded(law)])),
  loadCases: { push: [{ node: 'mass', force: [force, 0, 0] }] },
});
/** One period of a sine, and then nothing. */
const pulse = (period, points) =>
  Array.from({ length: points + 1 }, (_, i) => ({
    time: (period * i) / points,
    factor: Math.sin((2 * Math.PI * i) / points),
  }));
const expectHistory = (get, path, values, within) => {
  for (const [time, value] of values) expectNear(get(`at(${path}, ${time})`), value, within, 1);
};

const [k, damping] = [13.344516, 0.365301];
const shaken = { use: 'hybrid', loads: 'push', histories: { push: pulse(2, 100) } };

describe('HFT-2, a linear oscillator', () => {
  const model = oscillator(1, { spring: { type: 'linear', stiffness: k, damping } }, -10);
  const exact = [
    [0.5, -0.46242],
    [1, -1.11899],
    [1.5, 0.93832],
    [2, 1.83336],
    [3, -0.97839],
    [4, 0.15285],
    [6, -0.77081],
  ];

  it('starts at rest with almost no padding, and with artificial damping', async () => {
    const get = await solve(model, {
      short: { ...shaken, duration: 2, step: 0.1, points: 32 },
      padded: { ...shaken, duration: 2, step: 0.1, points: 512, startCorrection: false, artificialDamping: 0 },
      long: { ...shaken, duration: 6, step: 0.02, points: 512 },
      damped: { ...shaken, duration: 6, step: 0.02, points: 512, artificialDamping: 0.5 },
    });
    expectHistory(get, 'short.nodes.mass.ux', exact.slice(0, 4), 0.01);
    expectHistory(get, 'padded.nodes.mass.ux', exact.slice(0, 4), 0.015);
    for (const stage of ['long', 'damped']) expectHistory(get, `${stage}.nodes.mass.ux`, exact, 0.001);
  });

  it('refuses the answer that wraps round', async () => {
    const run = await attempt({
      model,
      stages: { bad: { ...shaken, duration: 2, step: 0.1, points: 32, startCorrection: false, artificialDamping: 0 } },
    });
    expect(run.said).toMatch(/has converged, but .* wraps round/);
    expect(run.stages.bad.status).toBe('failed');
  });
});

it.each([
  [1.39, [-1.11899, 0.93832, 2.31101, 0.01422, 1.34457, 0.57837]],
  [0.56, [-1.5266, -0.78686, 1.18105, 0.8071, 1.52147, 1.35998]],
])('HFT-3: an oscillator that yields at %f moves alike in every stage', async (reach, values) => {
  const model = oscillator(1, { spring: { type: 'elastic-plastic', stiffness: k, yield: k * reach, damping } }, -10);
  const get = await solve(model, {
    fixed: { ...shaken, duration: 6, step: 0.02, points: 512 },
    free: { ...shaken, duration: 6 },
    stepped: { ...shaken, use: 'dynamic', duration: 6 },
    pseudo: { ...shaken, use: 'overload', duration: 6, step: 0.01 },
  });
  const exact = [1, 1.5, 2, 3, 4, 6].map((time, i) => [time, values[i]]);
  for (const stage of ['fixed', 'free', 'stepped', 'pseudo'])
    expectHistory(get, `${stage}.nodes.mass.ux`, exact, 0.005);
});

describe('HFT-4, ten storeys with a weak one', () => {
  const storeys = Array.from({ length: 10 }, (_, i) => i + 1);
  const byStorey = (entry) => Object.fromEntries(storeys.map((i) => [i, entry(i)]));
  const model = {
    nodes: byStorey((i) => [0, 0, i]),
    supports: byStorey(() => ALONG_X),
    masses: byStorey(() => ({ mass: 1 })),
    springs: byStorey((i) => ({
      nodes: i === 1 ? [1] : [i - 1, i],
      direction: 'ux',
      force: { type: 'elastic-plastic', stiffness: 133, yield: i === 4 ? 1 : 100 },
    })),
    loadCases: { push: [{ node: storeys, force: [-10, 0, 0] }] },
  };
  const frequency = (j) => (Math.sqrt(133) * Math.sin(((2 * j - 1) * Math.PI) / 42)) / Math.PI;
  const stage = {
    ...shaken,
    duration: 2,
    step: 0.02,
    damping: { ratio: 0.05, frequencies: [frequency(1), frequency(4)] },
  };

  it('holds with all modes, and with three that are updated', async () => {
    const get = await solve(model, {
      modes: { use: 'modal', modes: 10 },
      all: { ...stage, modes: 10, points: 256 },
      few: { ...stage, modes: 3 },
    });
    for (const j of storeys) expectNear(get(`modes.frequencies[${j - 1}]`), frequency(j), 1e-8);
    for (const id of ['all', 'few']) {
      expectHistory(
        get,
        `${id}.nodes.3.ux`,
        [
          [0.5, -0.47934],
          [1, -0.60747],
          [1.5, 0.83852],
          [2, 0.11674],
        ],
        0.01,
      );
      expectHistory(
        get,
        `${id}.nodes.10.ux`,
        [
          [0.5, -0.56721],
          [1, -3.02602],
          [1.5, -4.98746],
          [2, -4.49348],
        ],
        0.01,
      );
    }
    expect(get('few.modeCount')).toBeGreaterThan(3);
  });

  it('gives no answer with too few modes that may not be updated', async () => {
    const run = await attempt({
      model,
      stages: { bad: { ...stage, modes: 1, updateModes: false, maxIterations: 300 } },
    });
    expect(run.said).toMatch(/modes are too few|has not converged/);
    expect(run.stages.bad.status).toBe('failed');
  });
});

it('HFT-6: finds the steady state under drag, with a cubic spring', async () => {
  // A buoy deep in a very long wave meets a uniform flow. Its displaced water is part of the 4000 t.
  const [depth, w, g] = [4000, Math.PI / 5, 1e6];
  const cubic = Array.from({ length: 500 }, (_, i) => (i + 1) / 500).map((u) => ({
    deformation: u,
    force: 4e6 * u + 2e6 * u ** 3,
  }));
  const model = {
    ...oscillator(4e6, { spring: { type: 'table', points: cubic, elastic: true, damping: 1.6e5 } }, 0),
    nodes: { mass: [0, 0, -depth / 2] },
    masses: { mass: { mass: 4e6, volume: 1500, CdA: 400, Ca: 0 } },
    environment: { gravity: g, water: { depth, density: 1000 }, current: { speed: 0.5 } },
  };
  let number = w / Math.sqrt(g * depth);
  for (let i = 0; i < 20; i++) number = Math.sqrt((number * w * w) / (g * Math.tanh(number * depth)));
  const height = (4 * Math.sinh(number * depth)) / (w * Math.cosh((number * depth) / 2));
  const environment = { waves: { type: 'airy', height, period: 10, stretching: 'none' } };
  const get = await solve(model, {
    steady: { use: 'hybrid', environment, loads: { flow: 1 }, points: 64, tolerance: 1e-7 },
  });
  const { values } = get('steady.nodes.mass.ux');
  const amplitude = (n) =>
    Math.hypot(
      ...[Math.cos, Math.sin].map((f) => values.reduce((sum, u, i) => sum + u * f((Math.PI * n * i) / 32), 0)),
    ) / 32;
  [0.65183, 0.17706, 0.02941].forEach((expected, i) => expectNear(amplitude(i + 1), expected, 1e-4, 1));
  expectNear(amplitude(0) / 2, 0.050113, 1e-4, 1);
  expectNear(values[0], 0.20481, 1e-4, 1);
});

describe('HFT-7, a support that depends on frequency', () => {
  const frequencies = [0, ...Array.from({ length: 400 }, (_, i) => 0.002 * 1.025 ** i)];
  const points = frequencies.map((frequency) => {
    const x = Math.PI * frequency;
    return { frequency, stiffness: (4e6 * x * x) / (1 + x * x), damping: 2e6 / (1 + x * x) };
  });
  const modelWith = (strength) =>
    oscillator(
      2e6,
      {
        spring: { type: 'elastic-plastic', stiffness: 8e6, yield: strength, damping: 1.6e5 },
        soil: { type: 'impedance', points },
      },
      1.2e6,
    );
  const stage = { use: 'hybrid', loads: 'push', histories: { push: pulse(4, 80) }, duration: 20, step: 0.05 };

  it.each([
    [8e5, [0.27218, -0.22405, -0.09996, -0.13971, -0.12668]],
    [1e9, [0.16574, -0.1398, -0.07811, 0.01621, -0.00202]],
  ])('holds with a spring that yields at %d N', async (strength, values) => {
    const get = await solve(modelWith(strength), { pulse: stage });
    expectHistory(
      get,
      'pulse.nodes.mass.ux',
      [2, 4, 6, 10, 20].map((time, i) => [time, values[i]]),
      1e-3,
    );
  });

  it('is refused by name wherever it cannot be followed', async () => {
    const stages = { modes: { use: 'modal' }, steps: { use: 'dynamic', duration: 1 }, rest: { use: 'static' } };
    const run = await attempt({ model: modelWith(1e9), stages });
    expect(run.said.match(/Spring "soil" depends on frequency/g)).toHaveLength(2);
    expect(run.stages.rest.status).toBe('ran');
  });
});

it('refuses a steady state of loads that do not repeat', async () => {
  const model = oscillator(1, { spring: { type: 'linear', stiffness: k, damping } }, 1);
  const run = await attempt({
    model,
    stages: { bad: { use: 'hybrid', period: 3, histories: { push: { amplitude: 1, period: 2 } } } },
  });
  expect(run.said).toContain('do not repeat after 3 s');
});
