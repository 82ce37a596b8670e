import { expect, it } from 'vitest';
import { chainBreakingLoad } from './chain.ts';
import { explainTension, lineCodes } from './line-codes.ts';

it.each([
  ['R3', 3147e3],
  ['R3S', 3514e3],
  ['R4', 3867e3],
])("DC-6: 60 mm of %s chain breaks at the maker's load", (grade, load) => {
  expect(Math.abs(chainBreakingLoad(grade, 0.06) - load)).toBeLessThan(1e3);
});

it.each([
  ['api-rp2sk', 1, 0.81265],
  ['dnv-os-e301', 1, 0.64882],
  ['dnv-os-e301', 2, 0.86652],
])('DC-6: a chain to %s, class %i', (code, consequenceClass, expected) => {
  const factors = lineCodes[code].factors({ damaged: false, dynamic: true, consequenceClass });
  const tensions = { mean: 2800e3, highest: 4800e3, MBL: chainBreakingLoad('R4', 0.1) };
  expect(explainTension(factors, tensions, false).utilisation).toBeCloseTo(expected, 4);
});
