import { expect, it } from 'vitest';
import {
  dot,
  findPeak,
  findRoot,
  GAUSS_POINTS,
  GAUSS_WEIGHTS,
  interpolate,
  multiplyPolynomials,
  PolynomialFit,
  rampAt,
  turningPoints,
} from './index.ts';

it('integrates degree 7 exactly with four Gauss points', () => {
  expect(
    dot(
      GAUSS_WEIGHTS,
      GAUSS_POINTS.map((x) => x ** 7),
    ),
  ).toBeCloseTo(1 / 8, 14);
});

it('recovers a cubic from four values', () => {
  const values = Float64Array.of(0, 1 / 3, 2 / 3, 1).map((x) => 2 - x + 5 * x ** 3);
  expect([...PolynomialFit.evenlySpaced(4).coefficients(values, 0, 1)]).toEqual(
    [2, -1, 0, 5].map((c) => expect.closeTo(c, 12)),
  );
});

it('finds the turning points of (x - 0.2)²(x - 0.8)²', () => {
  const quadratic = multiplyPolynomials([-0.2, 1], [-0.8, 1]);
  expect(turningPoints(multiplyPolynomials(quadratic, quadratic))).toEqual(
    [0.2, 0.5, 0.8].map((x) => expect.closeTo(x, 10)),
  );
});

it('finds roots and peaks', () => {
  expect(findRoot((x) => x ** 9 - 2, 0, 3)).toBeCloseTo(2 ** (1 / 9), 12);
  expect(findPeak(Math.sin, 0, 3, 1e-7)).toBeCloseTo(Math.PI / 2, 6);
});

it('interpolates a table and a ramp', () => {
  expect([-1, 0.5, 2, 9].map((x) => interpolate([0, 1, 3], [4, 6, 2], x))).toEqual([4, 5, 4, 2]);
  expect([0, 4, 20].map((t) => rampAt(t, 12))).toEqual([0, expect.closeTo(0.25, 14), 1]);
});
