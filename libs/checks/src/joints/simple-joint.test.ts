import { radians } from '@seawright/numerics';
import { expect, it } from 'vitest';
import { area, elasticModulus } from '../members/tube.ts';
import { jointCodes } from './codes.ts';
import { loadPath } from './load-path.ts';
import { SimpleJoint } from './simple-joint.ts';

const pathOf = (kind, gap) => ({ K: kind === 'K' ? [{ share: 1, gap }] : [], X: +(kind === 'X'), Y: +(kind === 'Y') });
const forces = ([axial, inPlane, outOfPlane]) => ({ axial, inPlane, outOfPlane });
const kilo = (values) => values.map((value) => 1000 * value);

function assess(code, kind, [D, T, d, t, angle, gap], brace, chord) {
  const shape = { D: D / 1e3, T: T / 1e3, d: d / 1e3, t: t / 1e3, angle: radians(angle), fy: 355e6, braceFy: 355e6 };
  const load = { brace: forces(kilo(brace)), chord: forces(chord), path: pathOf(kind, gap / 1e3) };
  const { PR, MipR, MopR, utilisation } = new SimpleJoint(jointCodes[code].rules({}), shape).assess(load);
  return [PR / 1e3, MipR / 1e3, MopR / 1e3, utilisation];
}

const expectWithin = (actual, expected, share) =>
  actual.forEach((value, i) => expect(Math.abs(value / expected[i] - 1)).toBeLessThan(share));

// The published tests of NorsokChecker.
it.each([
  ['K', [508, 16, 300, 12, 45, 60], [-800, 40, 10], [0, 0, 0], [2206.9, 287.1, 149.2, 0.449]],
  ['K', [457, 16, 273, 12, 45, 257], [250, 40, 20], [5.549, 37.604, -0.762], [1971.57, 246.64, 135.11, 0.3011]],
  ['X', [457, 16, 273, 12, 60], [1355, 0, 0], [0, 0, 0], [1031.98, 201.33, 110.29, 1.313]],
  ['Y', [168.3, 8, 114.3, 6.3, 60], [-100, 10, -5], [6.205, -32.433, 8.433], [413.16, 20.29, 12.83, 0.8747]],
])('DC-4: a %s joint to NORSOK', (kind, geometry, brace, stresses, expected) => {
  const wall = { D: geometry[0] / 1e3, t: geometry[1] / 1e3 };
  const chord = stresses.map((stress, i) => 1e6 * stress * (i === 0 ? area(wall) : elasticModulus(wall)));
  expectWithin(assess('norsok-n004', kind, geometry, brace, chord), expected, 1e-3);
});

it.each([
  ['Y', -1800, [3782.56, 1269.96, 643.59, 0.67]],
  ['X', 1800, [3197.77, 1269.96, 643.59, 0.75702]],
])('DC-4: a %s joint to API', (kind, P, expected) => {
  expectWithin(assess('api-rp2a-wsd', kind, [1000, 30, 600, 20, 50], [P, 250, 100], [-6e6, 8e5, 0]), expected, 5e-4);
});

it('takes the weaker of the actual and the limit geometry', () => {
  const [shallow, limit] = [20, 30].map((angle) =>
    assess('norsok-n004', 'Y', [500, 16, 300, 12, angle], [1, 0, 0], [0, 0, 0]),
  );
  expect(shallow[0]).toBeCloseTo(limit[0], 9);
});

it('splits a brace between K, X and Y', () => {
  const plane = { neighbours: [{ brace: 1, gap: 0.1 }], opposite: [2] };
  expect(loadPath(0, plane, [100, -50, 25])).toEqual({ K: [{ share: 0.5, gap: 0.1 }], X: 0.25, Y: 0.25 });
  expect(loadPath(0, plane, [-100, -100, 30])).toEqual({ K: [], X: 0, Y: 1 });
  expect(loadPath(0, plane, [-100, 300, -30])).toEqual({ K: [{ share: 1, gap: 0.1 }], X: 0, Y: 0 });
});
