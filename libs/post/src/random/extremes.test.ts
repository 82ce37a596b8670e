import { expect, it } from 'vitest';
import { bandwidth, crossingRate, peakRate } from '../spectral-moments.ts';
import { maximaAbove } from './extremes.ts';

const moments = { m0: 0.345, m2: 1.626, m4: 13.72 };

it('has the frequencies and the bandwidth of SP-1', () => {
  const found = [2 * Math.PI * crossingRate(moments), 2 * Math.PI * peakRate(moments), bandwidth(moments)];
  expect(found).toEqual([2.171, 2.9048, 0.6644].map((value) => expect.closeTo(value, 3)));
});

it("has as many maxima above the mean as Rice found, and Rayleigh's in a narrow band", () => {
  expect(maximaAbove(moments, 0)).toBeCloseTo((1 + 2.171 / 2.9048) / 2, 4);
  expect(maximaAbove({ m0: 4, m2: 4, m4: 4 }, 4)).toBeCloseTo(Math.exp(-2), 9);
});
