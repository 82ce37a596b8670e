import { expect, it } from 'vitest';
import { solve } from './support/running.ts';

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
