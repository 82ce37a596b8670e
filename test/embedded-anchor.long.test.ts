import { expect, it } from 'vitest';
import { expectNear, solve } from './support/running.ts';

/** Braun's (2018) lines, with what reaches the anchor in rigid soil (case EMB-4). */
const LINES = [
  { h: 15, rise: [0.7939, -0.0117, 0.0003, -2e-6], reach: 23, rigid: 0.5933 },
  { h: 20, rise: [0.9791, -0.019, 0.0004, -4e-6], reach: 31, rigid: 0.4292 },
  { h: 25, rise: [1.2323, -0.0304, 0.0007, -7e-6], reach: 35, rigid: 0.3403 },
];

const block = ({ h, rise, reach }, beta) => ({
  use: 'soil-block',
  x: { from: -6, to: reach + 9, size: 1.5 },
  y: { from: 0, to: 3.5, size: 0.5, fine: [0, 0.5], growth: 2 },
  z: { from: -h - 5, to: 0, size: 1.5 },
  soil: { type: 'tresca', su: { gradient: 1400 }, E: { gradient: 1400 * beta }, nu: 0.495 },
  initial: { unitWeight: 15.1e3, water: { pressure: 21350e3 } },
  line: {
    path: { anchor: [0, 0, -h], rise },
    halved: true,
    EA: 1.1e9,
    diameter: 0.24,
    bond: { stiffness: 2430e3, cohesion: 0, frictionAngle: 30, stress: 'total' },
    tension: 4e6,
  },
  geometry: 'nonlinear',
  steps: 2,
  probes: { deep: [20, 2, -10] },
});

it('EMB-5: attenuation grows with depth and stiffness, and stays below that in rigid soil', async () => {
  const get = await solve(
    {},
    { a: block(LINES[0], 300), b: block(LINES[1], 300), c: block(LINES[2], 300), stiff: block(LINES[0], 500) },
  );
  const [a, b, c, stiff] = ['a', 'b', 'c', 'stiff'].map((id) => get(`${id}.attenuation.peak`));
  expect([a < b, b < c, a < stiff]).toEqual([true, true, true]);
  [a, b, c].forEach((lost, i) => expect(lost).toBeLessThan(1 - LINES[i].rigid));
  for (const stress of ['sxx', 'syy', 'szz']) expectNear(get(`first(a.probes.deep.${stress})`), -21501e3);
  expect(get('first(a.probes.deep.uz)')).toBe(0);
}, 180_000);
