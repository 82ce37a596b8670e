import { seededRandom } from '@seawright/numerics';
import { expect, it } from 'vitest';
import { vonMises } from './elastic-plastic.ts';
import { materialAtDepth } from './materials.ts';

const elastic = { E: 2e7, nu: 0.3 };
const frictional = { ...elastic, cohesion: 1e4, frictionAngle: 30, dilationAngle: 10, hardening: 5e5 };

function strained(soil, strain, tangent) {
  const state = Float64Array.of(-2e4, -3e4, -5e4, 2e3, 0, -1e3, 0);
  materialAtDepth(soil, 0).update(Float64Array.from(strain), state, 0, tangent);
  return state;
}

it.each([
  { type: 'tresca', ...elastic, su: 3e4, hardening: 0 },
  { type: 'von-mises', ...elastic, fy: 5e4, hardening: 1e6 },
  { type: 'mohr-coulomb', ...frictional },
  { type: 'drucker-prager', ...frictional },
])('$type has the tangent of its own return, on faces, edges and the apex', (soil) => {
  const random = seededRandom(3);
  let yielded = 0;
  for (let trial = 0; trial < 200; trial++) {
    const [strain, tangent] = [Array.from({ length: 6 }, () => 0.02 * (random() - 0.5)), new Float64Array(36)];
    if (strained(soil, strain, tangent)[6] > 0) yielded++;
    for (let j = 0; j < 6; j++) {
      const [above, below] = [1e-8, -1e-8].map((step) => strained(soil, strain.with(j, strain[j] + step)));
      for (let i = 0; i < 6; i++) expect(Math.abs((above[i] - below[i]) / 2e-8 - tangent[6 * i + j])).toBeLessThan(200);
    }
  }
  expect(yielded).toBeGreaterThan(50);
});

it('hardens von Mises soil by its equivalent plastic strain, in simple shear', () => {
  const [G, fy, H, shear] = [2e7 / 2.6, 5e4, 1e6, 0.05];
  const state = new Float64Array(7);
  materialAtDepth({ type: 'von-mises', ...elastic, fy, hardening: H }, 0).update(
    Float64Array.of(0, 0, 0, shear, 0, 0),
    state,
    0,
  );
  const plastic = (Math.sqrt(3) * G * shear - fy) / (3 * G + H);
  expect(vonMises(state, 0) / (fy + H * plastic)).toBeCloseTo(1, 10);
});
