import { integrate } from '@seawright/numerics/integrate';
import { expect, it } from 'vitest';
import { SeaState } from './sea-state.ts';
import { directionsOf } from './spreading.ts';
import { gammaOf, waveSpectrum } from './wave-spectra.ts';

const g = 9.81;
const developed = (Hs) => ({ type: 'pierson-moskowitz', Hs, heading: 0 });
const jonswap = { type: 'jonswap', Hs: 4, gamma: 3.3, width: { below: 0.07, above: 0.09 } };

it('has the spectra of SP-1', () => {
  expect(waveSpectrum(developed(3), g).peak).toBeCloseTo(0.72558, 5);
  expect(waveSpectrum(developed(9), g).peak).toBeCloseTo(0.41891, 5);
  expect(waveSpectrum({ ...developed(3), Tz: 6.1515 }, g).peak).toBeCloseTo(0.72558, 4);
  expect((16 * waveSpectrum(jonswap, g).peak ** 4) / (0.0081 * g * g)).toBeCloseTo(4.8798, 3);
  const { peak, density } = waveSpectrum({ ...jonswap, Tz: 7.774 }, g);
  expect((2 * Math.PI) / peak).toBeCloseTo(10, 3);
  expect(integrate(density, 0, 40, 4000)).toBeCloseTo(1, 5);
});

it('takes γ from Hs and the period as DNV-RP-C205 does', () => {
  const gammaAt = (period) => gammaOf({ ...jonswap, gamma: 'auto', ...period }, g);
  expect([6, 8, 10, 14].map((Tp) => gammaAt({ Tp }))).toEqual([5, expect.closeTo(Math.exp(1.15), 12), 1, 1]);
  // The standard's own fit has Tz/Tp = 0.7735 at this γ.
  expect(gammaAt({ Tz: 8 * 0.7735 })).toBeCloseTo(Math.exp(1.15), 1);
});

it.each([1, 2, 6, 80])('spreads as cos^%i, with (n + 1)/(n + 2) of the velocity variance in line', (exponent) => {
  const inLine = directionsOf({ heading: 0, spreading: { exponent, directions: 9 } }).reduce(
    (sum, { heading, share }) => sum + share * Math.cos((heading * Math.PI) / 180) ** 2,
    0,
  );
  expect(Math.abs(inLine - (exponent + 1) / (exponent + 2))).toBeLessThan(exponent === 1 ? 0.01 : 1e-4);
});

it.each([
  [1, 0.725, 0.678124, 0.853578],
  [-1, 0.725, 0.788354, 1.564592],
  [-1, 1.5, 1.8482, 0.088079],
])('has the spectrum of SP-3 on a current of %f m/s at %f rad/s', (current, frequency, intrinsic, density) => {
  const sea = new SeaState(
    { ...developed(3), interaction: true },
    { depth: 5000, gravity: g, currentAlong: () => current },
  );
  const line = sea.line(frequency, 0);
  expect(line.intrinsic).toBeCloseTo(intrinsic, 5);
  expect(sea.density(line)).toBeCloseTo(density, 5);
  expect(sea.line(2.46, 0) === undefined).toBe(current < 0);
});
