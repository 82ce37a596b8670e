import { expect, it } from 'vitest';
import { PipeCheck } from './dnv-st-f101.ts';

const pipe = { D: 0.3239, t: 0.0159, E: 207e9, nu: 0.3, SMYS: 450e6, SMTS: 535e6 };
const settings = {
  safetyClass: 'medium',
  fabrication: 'uo',
  ovality: 0.015,
  corrosion: 0,
  wallTolerance: 0,
  derating: 0,
};

it.each([
  [
    { inside: 0, outside: 10e6, sustained: 0 },
    { pb: 51.503e6, pel: 53.817e6, pp: 39.444e6, pc: 28.62e6, ppr: 7.5076e6, collapse: 0.45808, combined: 0.54446 },
  ],
  [
    { inside: 20e6, outside: 0, sustained: 0 },
    { ac: 1.08317, Mp: 651.6e3, Sp: 6646.3e3, burst: 0.50821, combined: 0.37489 },
  ],
])('DC-7 under %o', (pressures, expected) => {
  const { ratios, values } = new PipeCheck(pipe, settings)
    .at(pressures)
    .explain(Float64Array.of(8e5, 0, 0, 0, 3e5, 0), 0);
  for (const [name, value] of Object.entries(expected)) {
    expect([...ratios, ...values].find((each) => each.name === name).value / value, name).toBeCloseTo(1, 3.3);
  }
});
