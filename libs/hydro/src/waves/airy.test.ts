import { expect, it } from 'vitest';
import { AiryWave } from './airy.ts';
import { waveNumber } from './dispersion.ts';

const waveOf = (depth, period, stretching) =>
  new AiryWave({ height: 2, period, heading: 0, stretching }, { depth, gravity: 9.81 });

function sample(wave, ...place) {
  const out = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };
  wave.sample(...place, out);
  return out;
}

it('has the wave numbers of SP-5, and the limits of deep and shallow water', () => {
  expect(waveNumber((2 * Math.PI) / 11, 40, 9.81)).toBeCloseTo(0.0369189, 7);
  expect(waveNumber((2 * Math.PI) / 9, 40, 9.81)).toBeCloseTo(0.0513444, 7);
  expect(waveNumber(3, 5000, 9.81)).toBeCloseTo(9 / 9.81, 12);
  expect(waveNumber(1e-3, 1, 9.81) * Math.sqrt(9.81)).toBeCloseTo(1e-3, 9);
});

it('does not overflow in deep water', () => {
  const wave = waveOf(8000, 2, 'wheeler');
  expect(sample(wave, 0, 0, 1, 0).velocity[0]).toBeCloseTo(Math.PI, 10);
  expect([...sample(wave, 0, 0, -8000, 0).velocity].map(Math.abs)).toEqual([0, 0, 0]);
});

it.each([
  [2, 0],
  [-11, -12.5],
  [-50, -50],
])("DYN-7: takes Wheeler's flow at z = %f under a crest of 2 m from z = %f", (z, from) => {
  const [stretched, plain] = ['wheeler', 'none'].map(
    (stretching) => new AiryWave({ height: 4, period: 10, heading: 0, stretching }, { depth: 50, gravity: 9.81 }),
  );
  expect(sample(stretched, 0, 0, z, 0).velocity[0] / sample(plain, 0, 0, from, 0).velocity[0]).toBeCloseTo(1, 9);
});

it('conserves mass, and accelerates as its velocity changes', () => {
  const [wave, d] = [waveOf(20, 7, 'none'), 1e-5];
  const slope = (component, dx, dz, dt) =>
    (sample(wave, 3 + dx, 0, -4 + dz, 1 + dt).velocity[component] -
      sample(wave, 3 - dx, 0, -4 - dz, 1 - dt).velocity[component]) /
    (2 * d);
  expect(slope(0, d, 0, 0) + slope(2, 0, d, 0)).toBeCloseTo(0, 8);
  for (const component of [0, 2])
    expect(sample(wave, 3, 0, -4, 1).acceleration[component]).toBeCloseTo(slope(component, 0, 0, d), 8);
});
