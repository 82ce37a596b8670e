import { expect, it } from 'vitest';
import { waveFieldOf } from './theories.ts';

const g = 9.81;
const waveOf = (waves, depth) => waveFieldOf({ heading: 0, ...waves }, { depth, gravity: g });

function sample(wave, ...place) {
  const out = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };
  wave.sample(...place, out);
  return out;
}

/** How far the pressure on the surface is from constant, in metres of water. */
function surfacePressureRange(wave, period) {
  const speed = (2 * wave.length) / period;
  const heads = Array.from({ length: 37 }, (_, i) => {
    const x = (i * wave.length) / 36;
    const z = wave.surface(x, 0, 0);
    const [u, , w] = sample(wave, x, 0, z, 0).velocity;
    return z + ((u - speed) ** 2 + w ** 2) / (2 * g);
  });
  return Math.max(...heads) - Math.min(...heads);
}

it.each([2, 3, 5])('meets the surface condition to order %i of the height', (order) => {
  for (const depth of [18, 3000]) {
    const [high, low] = [0.8, 0.4].map((height) =>
      surfacePressureRange(waveOf({ type: 'stokes', order, height, period: 9 }, depth), 9),
    );
    expect(Math.log2(high / low)).toBeGreaterThan(order + 0.85);
  }
});

it.each([
  [16, 13, 50],
  [6.5, 14, 10],
  [20, 10, 2000],
])('finds the stream function of a %f m, %f s wave in %f m', (height, period, depth) => {
  const wave = waveOf({ type: 'stream-function', height, period }, depth);
  expect(wave.surface(0, 0, 0) - wave.surface(0, 0, period / 2)).toBeCloseTo(height, 6);
  expect(surfacePressureRange(wave, period)).toBeLessThan(5e-3 * height);
});

it('agrees between the two theories, and accelerates as its velocity changes', () => {
  const [stokes, stream] = [
    { type: 'stokes', order: 5 },
    { type: 'stream-function', terms: 12 },
  ].map((theory) => waveOf({ ...theory, height: 6, period: 11, heading: 30 }, 40));
  const [a, b] = [stokes, stream].map((wave) => sample(wave, 7, 3, -2, 1));
  const [before, after] = [-1e-5, 1e-5].map((dt) => sample(stream, 7, 3, -2, 1 + dt).velocity);
  for (let k = 0; k < 3; k++) {
    expect(a.velocity[k]).toBeCloseTo(b.velocity[k], 3);
    expect(b.acceleration[k]).toBeCloseTo((after[k] - before[k]) / 2e-5, 7);
  }
  expect(stream.crestHead(stream.reach)).toBeCloseTo(stream.reach, 9);
});

it('refuses a wave beyond breaking', () => {
  expect(() => waveOf({ type: 'stream-function', terms: 20, height: 9, period: 10 }, 10)).toThrow('No steady wave');
});
