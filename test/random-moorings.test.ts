import { expect, it } from 'vitest';
import { failuresAmong, randomMooring, restOf } from './support/random-moorings.ts';

it('random moorings of every kind find their equilibrium', () => expect(failuresAmong(0, 50)).toEqual([]));

it.each([1, 2, 11, 12, 21, 31, 41, 52])('the elements of random line %i approach its catenary', (seed) => {
  const { model, weight } = randomMooring(seed);
  const tensionBy = (element, lineSegments) => {
    const lines = { l0: { ...model.lines.l0, element } };
    // A bed as stiff as this sinks by a millionth of the depth.
    const { mass, diameter } = model.lineTypes.rope;
    const { water } = model.environment;
    const environment = { water, seabed: { stiffness: (1e7 * mass) / (diameter * water.depth) } };
    const { endForces } = restOf({ ...model, environment, lines }, { lineSegments });
    return Math.max(Math.hypot(...endForces.subarray(0, 3)), Math.hypot(...endForces.subarray(3)));
  };
  const exact = tensionBy('catenary');
  const [coarse, fine, curved] = [tensionBy('straight', 10), tensionBy('straight', 320), tensionBy('curved', 80)].map(
    (tension) => Math.abs(tension - exact),
  );
  // A mesh can place the touchdown no closer than half the distance between its nodes.
  const halfSegment = (weight * model.lines.l0.length) / 2;
  expect(fine).toBeLessThan(Math.min(coarse / 4, halfSegment / 320));
  expect(curved).toBeLessThan(halfSegment / 160);
});
