import { expect, it } from 'vitest';
import { exceedance, scatterOf } from './climate.ts';

const site = { location: 0.6, scale: 1.67, shape: 1.2, heights: 20 };

it('has the share of high seas of SP-1', () => expect(exceedance(site, 5)).toBeCloseTo(0.04084, 5));

it('keeps the mean and the scatter of ln Tz', () => {
  const rows = scatterOf({ ...site, Tz: { mean: [1.8, 0, 1], std: [0.15, 0, 0], periods: 7 } });
  const moment = (n) => rows.reduce((sum, { Tz, probability }) => sum + probability * (Math.log(Tz) - 1.8) ** n, 0);
  expect([moment(0), moment(1), Math.sqrt(moment(2))]).toEqual([
    expect.closeTo(1, 9),
    expect.closeTo(0, 9),
    expect.closeTo(0.15, 2),
  ]);
});
