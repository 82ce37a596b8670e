import { expect, it } from 'vitest';
import { groundSpectrum } from './ground-motion.ts';

it.each([
  [1.5, 9.24064e-4],
  [5, 1.663063e-3],
  [15, 2.22271e-3],
])('has the density of SP-7 at %f rad/s', (frequency, expected) => {
  const earthquake = { acceleration: 0.25, frequency: 15 / (2 * Math.PI), damping: 0.6, filter: { damping: 0.6 } };
  expect(groundSpectrum(earthquake, frequency) / expected).toBeCloseTo(1, 4);
});
