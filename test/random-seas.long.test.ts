import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { expectNear, solve } from './support/running.ts';

const SEEDS = [1, 2, 3, 4, 5, 6];
const [SETTLING, RECORD] = [60, 1200];
/** Student's t for five degrees of freedom, at 99%. */
const STANDARD_ERRORS = 4.03;

// Its first mode, at 0.24 Hz, lies at three times the peak of the sea.
const slenderPile = (speed) => ({
  environment: {
    water: { depth: 30 },
    waves: { type: 'jonswap', Hs: 8, Tp: 12, stretching: 'none', band: { to: 0.4 }, repeat: RECORD, ramp: 30 },
    current: { speed },
  },
  materials: { steel: { E: 210e9, density: 7850 } },
  sections: { pile: { type: 'tube', D: 0.8, t: 0.05, material: 'steel', Cd: 1.2, Ca: 0.6 } },
  nodes: { bed: [0, 0, -30], top: [0, 0, 3] },
  members: { pile: { nodes: ['bed', 'top'], section: 'pile', segments: 6 } },
  supports: { bed: 'fixed' },
  plane: 'xz',
  masses: { top: { mass: 55e3 } },
});

it.each([0, 0.6])(
  'agrees with seeded simulations under true drag, in a current of %f m/s',
  { timeout: 240_000 },
  async (speed) => {
    const loads = { flow: 1 };
    const spectral = (drag) => ({ use: 'spectral', loads, damping: { ratio: 0.02 }, drag });
    const get = await solve(slenderPile(speed), {
      linear: spectral('linear'),
      cubic: spectral('cubic'),
      time: {
        use: 'dynamic',
        loads,
        matrix: { seed: SEEDS },
        environment: { waves: { seed: '=case.seed' } },
        damping: { ratio: 0.02, frequencies: [0.24, 2.78] },
        duration: SETTLING + RECORD,
        step: 0.1,
        record: { from: SETTLING, every: 0.4 },
      },
    });
    for (const result of ['nodes.top.ux', 'reactions.bed.my', 'reactions.bed.fx']) {
      const samples = SEEDS.map((_, i) => get(`std(time.cases[${i}].${result})`));
      const mean = samples.reduce((a, b) => a + b) / SEEDS.length;
      const error = Math.hypot(...samples.map((value) => value - mean)) / Math.sqrt(SEEDS.length * (SEEDS.length - 1));
      const [linear, cubic] = ['linear', 'cubic'].map((stage) => Math.abs(get(`std(${stage}.${result})`) - mean));
      expect(cubic, result).toBeLessThan(STANDARD_ERRORS * error);
      expect(cubic, result).toBeLessThan(linear / 3);
    }
  },
);

it('gives a moored spar the motions and tensions of a simulation in a small sea', { timeout: 120_000 }, async () => {
  const waves = {
    type: 'jonswap',
    Hs: 2,
    Tp: 10,
    heading: 20,
    stretching: 'none',
    band: { from: 0.05, to: 0.25 },
    repeat: 300,
    ramp: 150,
  };
  // The damping ends the slow swings that the start leaves.
  const hulls = { spar: { damping: { linear: [1e6, 1e6, 3e5, 2e9, 2e9, 1e7], quadratic: [0, 0, 2e6, 0, 1e12, 0] } } };
  const get = await solve([join(ROOT, 'workflows/examples/oc3-spar/spar.yaml'), { environment: { waves }, hulls }], {
    sea: { use: 'spectral' },
    time: { use: 'dynamic', duration: 700, record: { from: 400, every: 0.25 } },
  });
  for (const result of ['bodies.spar.ux', 'bodies.spar.uz', 'bodies.spar.ry', 'lines["1"].end.tension'])
    expectNear(get(`std(sea.${result})`), get(`std(time.${result})`), 0.03);
});
