import { expect, it } from 'vitest';
import { concentrationFactors, outsideValidity } from './efthymiou.ts';
import { lineCurve } from './line-curves.ts';
import { snCurve } from './sn-curves.ts';

const brace = { beta: 0.5, gamma: 20, tau: 0.6, alpha: 16, theta: Math.PI / 3 };
const factors = (saddle, crown, inPlane, outOfPlane) =>
  Object.fromEntries(
    Object.entries({ saddle, crown, inPlane, outOfPlane }).map(([name, value]) => [
      name,
      expect.closeTo(value, value > 10 ? 3 : 4),
    ]),
  );

it('has the factors of DC-5', () => {
  expect(concentrationFactors('Y', brace, [], 0.7)).toEqual({
    chord: factors(10.309, 3.6931, 3.067, 7.4775),
    brace: factors(7.6923, 2.365, 3.1771, 6.4464),
  });
  expect(concentrationFactors('X', brace, [], 0.7)).toEqual({
    chord: factors(14.78, 2.2382, 3.067, 7.0366),
    brace: factors(9.6116, 2.053, 3.1771, 6.0663),
  });
  const k = concentrationFactors('K', brace, [{ ...brace, zeta: 0.1 }], 0.7);
  expect([k.chord.saddle, k.brace.crown]).toEqual([expect.closeTo(4.6335, 4), expect.closeTo(3.9242, 4)]);
});

it('flags a brace outside the range, and gives it no less than at the limit', () => {
  const stocky = { ...brace, gamma: 5 };
  expect(outsideValidity('X', stocky, [])).toEqual(['D/2T is below 8']);
  expect(concentrationFactors('X', stocky, [], 0.7).chord.saddle).toBeCloseTo((14.78 * 8) / 20, 3);
});

it.each('B1 B2 C C1 C2 D E F F1 F3 G W1 W2 W3 T'.split(' '))(
  'has the knees of curve %s where the code states them',
  (name) => {
    for (const [exposure, cycles] of [
      ['air', 1e7],
      ['cathodic', name === 'T' ? 1.8e6 : 1e6],
    ]) {
      const [{ from, slope, intercept }] = snCurve(name, exposure).segments;
      expect(Math.abs(Math.log10(intercept / from ** slope / cycles))).toBeLessThan(0.01);
    }
  },
);

it('has the chain lives of DC-6', () => {
  const cycles = (code) => {
    const [{ slope, intercept }] = lineCurve({ code, kind: 'studless', diameter: 0.1 }, 2800e3);
    return intercept / 400e3 ** slope / 1e6;
  };
  expect([cycles('api-rp2sk'), cycles('dnv-os-e301')]).toEqual([
    expect.closeTo(2.16402, 4),
    expect.closeTo(3.63355, 4),
  ]);
});
