import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const RAD = 1 / (2 * Math.PI);
const steel = { E: 210e9, density: 7850 };

const pile = (waves, section = {}, environment = {}) => ({
  environment: { gravity: 9.81, water: { depth: 30 }, waves, ...environment },
  materials: { steel },
  sections: { pile: { type: 'tube', D: 1.5, t: 0.04, material: 'steel', ...section } },
  nodes: { bed: [0, 0, -30], top: [0, 0, 10] },
  members: { pile: { nodes: ['bed', 'top'], section: 'pile', segments: 12 } },
  supports: { bed: 'fixed' },
  masses: { top: { mass: 2e4 } },
});
const jonswap = { type: 'jonswap', Hs: 4, Tp: 9 };
const spectral = (more = {}) => ({ use: 'spectral', damping: { ratio: 0.02 }, ...more });
const sum = (from, to, count, f) =>
  Array.from({ length: count }, (_, i) => (f(from + ((to - from) * (i + 0.5)) / count) * (to - from)) / count).reduce(
    (a, b) => a + b,
  );

describe('waves', () => {
  it('leaves three quarters of the variance in line under cos² spreading', async () => {
    const get = await solve(pile(jonswap, { Cd: 0 }), {
      long: spectral(),
      short: spectral({ environment: { waves: { spreading: { exponent: 2 } } } }),
    });
    const whole = get('std(long.reactions.bed.fx)') ** 2;
    expectNear(get('std(short.reactions.bed.fx)') ** 2, 0.75 * whole, 1e-3);
    expectNear(get('std(short.reactions.bed.fy)') ** 2, 0.25 * whole, 1e-3);
  });

  it.each([
    [1, 0.725, 0.853578],
    [-1, 0.725, 1.564592],
    [-1, 1.5, 0.088079],
  ])('has the sea of SP-3 on a current of %f at %f rad/s', async (U, frequency, expected) => {
    const environment = { water: { depth: 5000 }, current: { speed: 1, heading: U > 0 ? 0 : 180 } };
    const get = await solve(pile({ type: 'pierson-moskowitz', Hs: 3, interaction: true }, {}, environment), {
      sea: spectral({ frequencies: { from: 0.3 * RAD, to: 2.4 * RAD, step: 0.025 * RAD } }),
    });
    expectNear(get(`at(sea.seaSpectrum, ${frequency * RAD})`) * RAD, expected, 1e-4);
  });

  it('gives the mean and the slope of drag in a strong current', async () => {
    const model = pile({ ...jonswap, Hs: 0.01 }, { Ca: 0 }, { current: { speed: 2 } });
    const get = await solve({ ...model, materials: { steel: { E: 1e17 } } }, { sea: spectral({ loads: { flow: 1 } }) });
    const drag = 0.5 * 1025 * 1.5;
    expectNear(get('mean(sea.reactions.bed.fx)'), -drag * 4 * 30, 1e-4);
    // The velocity under a wave of unit amplitude sums to ω/k over the depth.
    const k = 0.06;
    const frequency = Math.sqrt(9.81 * k * Math.tanh(30 * k));
    expectNear(get(`at(real(transfer(sea.totals.load.fx)), ${frequency * RAD})`), (2 * drag * 2 * frequency) / k, 2e-3);
  });

  it('combines results with their phases, and refuses what has no spectrum', async () => {
    const get = await solve(pile({ ...jonswap, heading: 30 }), { sea: spectral({ loads: { flow: 1 } }) });
    const [x, y] = ['fx', 'fy'].map((name) => `sea.reactions.bed.${name}`);
    expect(get(`std(${x} * sin(pi / 6) - ${y} * cos(pi / 6))`)).toBeLessThan(1e-3 * get(`std(${x})`));
    expectNear(
      get('std(at(sea.members.pile.along.M, 0, "position"))'),
      get('hypot(std(sea.reactions.bed.mx), std(sea.reactions.bed.my))'),
      1e-6,
    );
    const [deviation, period] = [get(`std(${x})`), get(`crossingPeriod(${x})`)];
    expectNear(get(`extreme(${x}, 10800)`), deviation * Math.sqrt(2 * Math.log(10800 / period)), 1e-6);
    expectNear(get(`std(rate(${x}))`), (2 * Math.PI * deviation) / period, 1e-9);
    expect(() => get(`std(${x} * ${x})`)).toThrow(/not linear/);
    expect(() => get('std(sea.members.pile.start.maxStress)')).toThrow(/not linear/);
  });

  it('refines a coarse grid at a resonance, and warns of one that is cut short', async () => {
    const over = (frequencies) => spectral({ damping: { ratio: 0.002 }, frequencies });
    const get = await solve(pile(jonswap, { Cd: 0 }), {
      coarse: over({ from: 0.05, to: 0.8, step: 0.15 }),
      fine: over({ from: 0.05, to: 0.8, step: 0.0002 }),
      short: over({ from: 0.05, to: 0.13 }),
    });
    expectNear(get('std(coarse.nodes.top.ux)'), get('std(fine.nodes.top.ux)'), 2e-3);
    expect(get.said).toMatch(/leave out \d+% of the sea's variance/);
    expect(get.said).toMatch(/leave out a resonance/);
  });

  it('reaches a resonance beyond six times the peak unasked', async () => {
    const get = await solve(pile({ ...jonswap, Tp: 14 }), { sea: spectral() });
    expect(get('sea.modes.frequencies[0]')).toBeGreaterThan(6 / 14);
    expect(get('max(sea.frequency)')).toBeGreaterThan(1.2 * get('sea.modes.frequencies[0]'));
  });

  it.each([
    [pile({ type: 'airy', height: 1, period: 8 }), {}, /needs a spectrum/],
    [pile(undefined), {}, /Nothing is random/],
    [pile(jonswap), { drag: 'cubic', linearisation: 'equal-variance' }, /least-squares/],
    [pile(jonswap, { Cd: 0 }), { damping: { ratio: 0 } }, /has no damping/],
  ])('refuses a stage that has no answer (%#)', async (model, options, message) => {
    const { errors, said } = await attempt({
      model: JSON.parse(JSON.stringify(model)),
      stages: { sea: spectral(options) },
    });
    expect(errors).toHaveLength(1);
    expect(said).toMatch(message);
  });
});

describe('earthquakes', () => {
  const earthquake = { acceleration: 0.25, frequency: 15 * RAD };
  const ground = (w) => {
    const [r, p] = [(w / 15) ** 2, (w / 1.5) ** 2];
    return (((1.304549e-3 * (1 + 1.44 * r)) / ((1 - r) ** 2 + 1.44 * r)) * p * p) / ((1 - p) ** 2 + 1.44 * p);
  };
  const bar = (length) => ({
    materials: { steel: { E: 2e11 } },
    sections: { bar: { type: 'general', A: 0.01, Iy: 1, Iz: 1, J: 1, material: 'steel' } },
    nodes: { A: [0, 0, 0], M: [length / 2, 0, 0], B: [length, 0, 0] },
    members: { left: { nodes: ['A', 'M'], section: 'bar' }, right: { nodes: ['M', 'B'], section: 'bar' } },
    supports: { A: 'fixed', B: 'fixed', M: { uy: 'fixed', uz: 'fixed' } },
    masses: { M: { mass: 8e9 / length / 100 } },
  });

  it.each([
    [100, 5, 0.91514],
    [100, 15, 0.79504],
    [500, 5, 0.6552],
  ])('moves supports %i m apart with the coherency of SP-7 at %i rad/s', async (length, w, modulus) => {
    const get = await solve(bar(length), {
      quake: spectral({
        loads: {},
        frequencies: { from: RAD, to: 40 * RAD, step: RAD },
        earthquake: { ...earthquake, coherency: { speed: 800 } },
      }),
    });
    const coherent = modulus * Math.cos((w * length) / 800);
    const density = (result) => get(`at(${result}, ${w * RAD})`) * RAD;
    // The supports' difference stretches the bar, and their mean shakes the mass, whose own frequency is 10 rad/s.
    const stretching = '(quake.members.left.start.N + quake.members.right.end.N) / 2';
    expectNear(density(stretching), ((2e9 / length) ** 2 * 2 * (1 - coherent) * ground(w)) / w ** 4, 2e-4);
    const gain = (100 ** 2 + (0.4 * w) ** 2) / ((100 - w * w) ** 2 + (0.4 * w) ** 2) / w ** 4;
    expectNear(density('quake.absolute.M.ux'), (gain * (1 + coherent) * ground(w)) / 2, 2e-4);
  });

  it('builds up an oscillator under a sudden envelope as the closed form does', async () => {
    const envelope = [
      { time: 0, factor: 1 },
      { time: 12, factor: 1 },
    ];
    const get = await solve(bar(100), { quake: spectral({ loads: {}, earthquake: { ...earthquake, envelope } }) });
    // ∫ h(t - u)·exp(iωu) du is the steady answer less the free vibration that starts it from rest.
    const [decay, damped] = [0.2, 10 * Math.sqrt(1 - 0.02 ** 2)];
    const variance = (t) =>
      sum(0, 60, 6000, (w) => {
        const [fade, sin] = [Math.exp(-decay * t), Math.sin(damped * t) / damped];
        const squared =
          (Math.cos(w * t) - fade * (Math.cos(damped * t) + decay * sin)) ** 2 +
          (Math.sin(w * t) - fade * w * sin) ** 2;
        return (ground(w) * squared) / ((100 - w * w) ** 2 + (0.4 * w) ** 2);
      });
    for (const t of [1, 4, 11]) expectNear(get(`at(stdInTime(quake.nodes.M.ux), ${t})`), Math.sqrt(variance(t)), 0.01);
    expectNear(get('std(quake.nodes.M.ux)'), Math.sqrt(variance(12)), 0.01);
  });

  it('adds the variances of waves and shaking, which share the damping of drag', async () => {
    const stages = {
      sea: spectral({ frequencies: { to: 6 / 9 } }),
      both: spectral({ earthquake }),
      quake: spectral({ earthquake, environment: { waves: null } }),
    };
    const [smooth, rough] = await Promise.all([0, 1].map((Cd) => solve(pile(jonswap, { Cd }), stages)));
    expectNear(
      smooth('std(both.reactions.bed.my)'),
      smooth('hypot(std(sea.reactions.bed.my), std(quake.reactions.bed.my))'),
      2e-3,
    );
    expect(rough('both.modes.dragDamping[0]')).toBeGreaterThan(
      rough('max(sea.modes.dragDamping[0], quake.modes.dragDamping[0])'),
    );
  });
});
