import { expect, it } from 'vitest';
import { clay } from './clay.ts';
import { SoilProfile } from './profile.ts';
import { GroundWave } from './rayleigh-wave.ts';
import { sand, sandCoefficients } from './sand.ts';

const expectWithin = (actual, expected, share = 5e-4) =>
  actual.forEach((value, i) => expect(Math.abs(value / expected[i] - 1), `${value}`).toBeLessThan(share));

it('DC-8: sand', () => {
  const [layer, at] = [{ frictionAngle: 35 }, { diameter: 2, depth: 4, stress: 40e3, share: 0 }];
  const [steady, cyclic] = [false, true].map((each) => sand.lateral(layer, at, each));
  expectWithin(sandCoefficients(35), [2.9704, 3.4192, 53.793]);
  expectWithin([steady.peak / 1.4, steady.force(0.01), cyclic.force(0.01)], [748.81e3, 718.64e3, 581.74e3]);
});

it('DC-8: clay', () => {
  const [layer, at] = [
    { su: 30e3, J: 0.5, eps50: 0.01, residual: 0.9 },
    { diameter: 1.5, depth: 5, stress: 35e3, share: 0 },
  ];
  const [steady, cyclic] = [false, true].map((each) => clay.lateral(layer, at, each));
  expectWithin([steady.force(0.0375), steady.force(0.3), steady.force(9)], [131.25e3, 262.5e3, 262.5e3]);
  expectWithin([cyclic.force(0.1125), cyclic.force(0.5625), cyclic.force(9)], [189e3, 89.25e3, 89.25e3]);
  const [shaft, tip, perimeter] = [clay.shaft(layer, at), clay.bearing(layer, at), 1.5 * Math.PI];
  expectWithin([shaft.peak / perimeter, shaft.force(0.00465) / perimeter], [16.202e3, 8.101e3]);
  expectWithin([tip.peak, tip.force(0.0195)], [270e3, 135e3]);
});

it('takes weight off under general scour, and relieves the soil under a scour hole', () => {
  const layers = [{ type: 'sand', top: 0, bottom: 40, unitWeight: 1e4 }];
  const profile = new SoilProfile({ layers, scour: { general: 1, local: 2 } }, { water: { depth: 30 } });
  expect(profile.surface).toBe(-33);
  expect(profile.embedmentAt(-35, 1)).toMatchObject({ depth: 2, stress: 3e4 });
  expect(profile.embedmentAt(-41, 1)).toMatchObject({ depth: 8, stress: 1e5 });
});

it('FR-6b: the speed and shape of a Rayleigh wave', () => {
  const wave = new GroundWave({ amplitude: 1, period: 1, heading: 0, shearSpeed: 125.7, nu: 0.4 }, 0);
  expectWithin([wave.speed], [118.434], 1e-5);
  const expected = [
    [0, 0.60249, 1],
    [0.1, 0.14843, 1.1237],
    [0.25, -0.12755, 1.03706],
    [0.5, -0.18877, 0.71736],
    [1, -0.08784, 0.27064],
  ];
  for (const [depth, ...shapes] of expected)
    wave.shapes(depth * wave.speed).forEach((value, i) => expect(Math.abs(value - shapes[i])).toBeLessThan(1e-5));
});
