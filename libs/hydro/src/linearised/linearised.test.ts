import { expect, it } from 'vitest';
import { diffractedInertia } from './diffraction.ts';
import { dragTerm } from './higher-drag.ts';
import { lineariseDrag } from './linear-drag.ts';

const pointWith = (rest) => ({
  axis: Float64Array.of(0, 0, 1),
  length: 1,
  diameter: 1,
  drag: 1,
  inertia: 0,
  axialDrag: 0,
  current: new Float64Array(3),
  ...rest,
});
const diagonal = (x, y, z) => Float64Array.of(x, 0, 0, 0, y, 0, 0, 0, z);

it.each([
  [1, 1.59577, 1.52179, 0.42613],
  [2, 2, 1.91845, 0.61076],
  [3, 2.33715, 2.26008, 0.81787],
  [4, 2.63215, 2.56059, 1.04342],
  [5, 2.89758, 2.83095, 1.28267],
])('has the fatigue-weighted drag of SP-2 for slope %i', (slope, ...expected) => {
  const [s, D] = [0.98897, 0.8];
  const point = pointWith({ inertia: (1.2 * Math.PI * D) / (2 * 1.05) });
  [0, 0.562, 3].forEach((frequency, i) => {
    const { slopes } = lineariseDrag([point], diagonal(s * s, 0, 0), { form: 'fatigue', slope, frequency });
    expect(slopes[0] / s).toBeCloseTo(expected[i], 3);
  });
});

it.each([
  [0, 1.59577, 1.73205, 1.73205, 1.59577, 0],
  [0.5, 1.76524, 1.9105, 1.76009, 1.79119, 0.83072],
  [1, 2.09129, 2.23607, 1.81384, 2.33326, 1.84932],
  [2, 2.80218, 2.93258, 1.90343, 4.03396, 4.98846],
])('has the factors of SP-3 in a current of %f', (U, ...expected) => {
  const linearised = (form) =>
    lineariseDrag([pointWith({ current: Float64Array.of(0, U, 0) })], diagonal(0, 1, 5), { form });
  const forms = ['scalar-least-squares', 'scalar-second-moment', 'scalar-variance', 'least-squares'];
  const got = [...forms.map((form) => linearised(form).slopes[4]), linearised('least-squares').mean[1]];
  expect(got).toEqual(expected.map((value) => expect.closeTo(value, 4)));
});

it('has the closed forms for flow along a line, round a circle and in all directions', () => {
  const slope = (point, covariance, form = 'least-squares') =>
    lineariseDrag([pointWith(point)], covariance, { form }).slopes;
  expect(slope({}, diagonal(1, 0, 0), 'equal-variance')[0]).toBeCloseTo(Math.sqrt(3), 9);
  expect(slope({}, diagonal(1, 1, 0))[4]).toBeCloseTo(1.87997, 4);
  expect(slope({ axialDrag: 2 }, diagonal(0, 0, 1))[8]).toBeCloseTo(2 * Math.sqrt(8 / Math.PI), 9);
  expect(slope({ axis: new Float64Array(3) }, diagonal(1, 1, 1))[8]).toBeCloseTo((4 / 3) * Math.sqrt(8 / Math.PI), 6);
});

it('has the cubic terms of SP-8', () => {
  const [x, y] = [Float64Array.of(1, 0, 0), Float64Array.of(0, 1, 0)];
  const { patterns } = dragTerm([pointWith({})], [x], 3);
  expect(Math.abs(patterns[0][0]) / Math.sqrt(6)).toBeCloseTo(0.265962, 6);
  // At v = (2, 0), the term is 0.235·(|v|² - 4)·v, which vanishes; at (3, 0) it is 0.235·15.
  const round = dragTerm([pointWith({})], [x, y], 3);
  const force = (v) =>
    round.probes.reduce(
      (sum, { direction: [n] }, i) => sum + (round.patterns[i][0] * ((n * v) ** 3 - 3 * n * v)) / Math.sqrt(6),
      0,
    );
  expect([force(2), force(3) / 15]).toEqual([expect.closeTo(0, 4), expect.closeTo(0.235, 4)]);
  expect(dragTerm([pointWith({})], [x, y], 2).probes).toEqual([]);
});

it.each([
  [0.1, 2.01918, 0.453],
  [0.5, 2.00563, 10.298],
  [1, 1.37162, 20.504],
  [2, 0.56083, -6.522],
  [4, 0.19992, -107.007],
])('has the diffraction of SP-4 at kD/2 = %f', (x, modulus, lag) => {
  const [real, imaginary] = diffractedInertia(x);
  expect(Math.hypot(real, imaginary)).toBeCloseTo(modulus, 4);
  expect((-Math.atan2(imaginary, real) * 180) / Math.PI).toBeCloseTo(lag, 2);
});
