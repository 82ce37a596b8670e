import { expect, it } from 'vitest';
import { Fourier } from './fft.ts';
import {
  erf,
  erfc,
  gamma,
  inverseNormalCdf,
  logGamma,
  lowerGammaShare,
  normalCdf,
  upperGammaShare,
} from './special-functions.ts';

const expectRatio = (value, expected, digits = 12) => expect(value / expected).toBeCloseTo(1, digits);

it('has the tabulated values of the gamma and error functions', () => {
  expectRatio(gamma(6), 120);
  expectRatio(gamma(2.5), 0.75 * Math.sqrt(Math.PI));
  expectRatio(gamma(-0.5), -2 * Math.sqrt(Math.PI));
  expectRatio(logGamma(101), 363.73937555556347);
  expectRatio(erf(-0.5), -0.5204998778130465);
  expectRatio(erfc(5), 1.5374597944280349e-12);
  expect([erf(0), erf(Infinity), erfc(-Infinity)]).toEqual([0, 1, 2]);
});

it('has the closed form of the incomplete gamma function of a whole order', () => {
  for (const x of [0.3, 3.9, 4.1, 60]) {
    expectRatio(upperGammaShare(3, x), Math.exp(-x) * (1 + x + (x * x) / 2));
    expectRatio(lowerGammaShare(1, x), -Math.expm1(-x));
  }
});

it('keeps the relative accuracy of the normal distribution far into its tail', () => {
  expectRatio(normalCdf(-10), 7.619853024160527e-24);
  expectRatio(inverseNormalCdf(0.975), 1.959963984540054);
  for (const z of [-37, -8, -1.7, -0.01, 2]) expectRatio(inverseNormalCdf(normalCdf(z)), z);
});

it('transforms a harmonic to one line, and back', () => {
  const fourier = new Fourier(32);
  const wave = new Float64Array(64).map((_, i) => (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * 3 * (i >> 1)) / 32));
  const lines = fourier.forward(wave);
  lines.forEach((value, i) => expect(value).toBeCloseTo(i === 6 ? 32 : 0, 12));
  fourier.inverse(lines).forEach((value, i) => expect(value).toBeCloseTo(wave[i], 12));
});
