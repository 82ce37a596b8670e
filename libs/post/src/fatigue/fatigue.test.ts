import { seededRandom } from '@seawright/numerics';
import { expect, it } from 'vitest';
import { periodicRainflow, rainflow } from './rainflow.ts';
import { karadenizConstants, spectralCycles } from './spectral-cycles.ts';

function tally({ ranges, counts }) {
  const byRange = {};
  ranges.forEach((range, i) => (byRange[range] = (byRange[range] ?? 0) + counts[i]));
  return byRange;
}

it('counts the series of REL-1, whatever is repeated or added on its slopes', () => {
  const expected = { 30: 0.5, 40: 1.5, 60: 0.5, 80: 1, 90: 0.5 };
  expect(tally(rainflow([-20, 10, -30, 50, -10, 30, -40, 40, -20]))).toEqual(expected);
  expect(tally(rainflow([-20, -20, 0, 10, 10, -30, 5, 5, 20, 50, -10, 30, -40, 40, 0, -20, -20]))).toEqual(expected);
  expect([[], [3], [3, 3]].map((series) => tally(rainflow(series)))).toEqual([{}, {}, {}]);
  expect(tally(periodicRainflow(Float64Array.of(0, 2, 1, 5, -3)))).toEqual({ 1: 1, 8: 1 });
});

it('accounts for the whole path of a random history', () => {
  const history = new Float64Array(5000).map(seededRandom(3));
  const { ranges, counts } = rainflow(history);
  const path = history.reduce((sum, value, i) => sum + (i > 0 ? Math.abs(value - history[i - 1]) : 0), 0);
  expect(ranges.reduce((sum, range, i) => sum + 2 * counts[i] * range, 0)).toBeCloseTo(path, 8);
});

it.each([
  [0.3, 2.39571, 27.0795, 496.584],
  [0.594, 2.01853, 21.0137, 393.82],
  [0.8, 1.51911, 13.6251, 267.417],
])('has the moments of REL-3 at a bandwidth of %f', (e, ...expected) => {
  // One maximum a second, and a standard deviation of 1.
  const m2 = (1 - e * e) * (2 * Math.PI) ** 2;
  const cycles = spectralCycles({ m0: 1, m1: 1, m2, m4: m2 * (2 * Math.PI) ** 2 }, 'karadeniz');
  [1, 3, 5].forEach((k, i) => {
    const moment = cycles.powerRate(k, 0, 2) + cycles.powerRate(k, 2, Infinity);
    expect(Math.abs(moment / expected[i] - 1)).toBeLessThan(1e-4);
  });
});

it('has the upper branch of the constants', () => {
  expect(karadenizConstants(0.9)).toEqual([0.86802, 2.85395, 2.14227].map((value) => expect.closeTo(value, 4)));
});
