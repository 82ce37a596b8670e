import { expect, it } from 'vitest';
import { Rope } from './rope.ts';

it.each([
  [{ EA: 1e4 }, 10, 0.05, 2, 520],
  [{ EA: 1e4 }, 0, -0.01, 0, 0],
  [{ EA: 1e4, compression: 0.5 }, 0, -0.01, 0, -50],
  [{ law: { type: 'exponential', K: 1e4, a: 2 } }, 0, 0.05, 0, 1051.709],
  [{ law: { type: 'polynomial', coefficients: [1e3, 2e3, 3e3, 4e3] } }, 0, 0.05, 0, 55.4],
])('DYN-7: %j with BA %d at strain %d and rate %d pulls with %d N', (type, BA, strain, rate, tension) => {
  expect(new Rope({ type: { compression: 0, ...type }, BA }).at(strain, rate, 0).tension).toBeCloseTo(tension, 3);
});
