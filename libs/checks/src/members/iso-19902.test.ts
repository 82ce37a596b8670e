import { expect, it } from 'vitest';
import { iso19902 } from './iso-19902.ts';
import { secondMoment } from './tube.ts';

function valuesOf({ D = 0.8, t = 0.02, length = 10, ringSpacing = 10 }) {
  const tube = {
    D,
    t,
    E: 210e9,
    fy: 355e6,
    effectiveLengths: [length, length],
    momentFactors: [1, 1],
    ringSpacing,
    bucklingInertia: secondMoment({ D, t }),
  };
  return Object.fromEntries(
    iso19902
      .rules({})
      .check(tube, 1e5)
      .explain(new Float64Array(6), 0)
      .values.map(({ name, value }) => [name, value]),
  );
}

// The branches of each curve were fitted to meet, so a mistyped constant or limit shows as a step.
it.each([
  ['fb', 't', 0.006, 0.1],
  ['fyc', 't', 0.006, 0.1],
  ['fc', 'length', 1, 100],
])('%s has no step as %s varies', (name, variable, from, to) => {
  const curve = Array.from(
    { length: 2001 },
    (_, i) => valuesOf({ [variable]: from * (to / from) ** (i / 2000) })[name],
  );
  const largestStep = Math.max(...curve.slice(1).map((value, i) => Math.abs(Math.log(value / curve[i]))));
  expect(largestStep).toBeLessThan(0.01);
});

// Worked by hand for D/t = 40, where fhe = 10500 MPa times Ch.
it.each([
  [1, 0.8, 355],
  [20, 0.037949, 260.25],
  [40, 0.01625, 170.625],
  [70, 0.011, 115.5],
])('at mu = %f has Ch = %f and fh = %f MPa', (mu, Ch, fh) => {
  const values = valuesOf({ ringSpacing: (mu * 0.8) / Math.sqrt(80) });
  expect([values.Ch / Ch, values.fh / (1e6 * fh)]).toEqual([expect.closeTo(1, 4), expect.closeTo(1, 4)]);
});
