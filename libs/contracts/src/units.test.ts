import { expect, it } from 'vitest';
import { bareUnit, convert, parseQuantity } from './units.ts';

// The conversion factors of NIST Special Publication 811.
it.each([
  ['210 GPa', 'Pa', 210e9],
  ['24 in', 'm', 0.6096],
  ['3 knot', 'm/s', 1.5433333],
  ['600 t', 'kg', 6e5],
  ['40 kNm', 'N m', 4e4],
  ['1 kip·ft', 'N m', 1355.818],
  ['1 ksi', 'Pa', 6.894757e6],
  ['1 lbf/ft', 'N/m', 14.5939],
  ['1 lb/ft3', 'kg/m^3', 16.01846],
  ['7.85 t/m³', 'kg/m^3', 7850],
  ['1 in^4', 'm^4', 4.162314e-7],
  ['355 N/mm2', 'Pa', 355e6],
  ['6.2831853 rad/s', 'Hz', 1],
  ['0.5 rad', 'deg', 28.64789],
  ['1 kNm/deg', 'N m/rad', 57295.78],
  ['1 kNm', 'N m/rad', 1000],
  ['2%', '1', 0.02],
  ['1.5D+03mm', 'm', 1.5],
])('%s in %s is %f', (text, unit, value) => {
  expect(convert(parseQuantity(text), unit) / value).toBeCloseTo(1, 6);
});

it.each([
  ['3 m', 's'],
  ['5 t', 'N'],
  ['1 deg', '1'],
  ['2 furlong', 'm'],
  ['1 ton', 'kg'],
])('%s is not a quantity in %s', (text, unit) => {
  expect(convert(parseQuantity(text), unit)).toBeUndefined();
});

it('names the bare unit of a kind', () => {
  expect(['ft', 'rad', 'rad/s', 'kip', 'ksi'].map(bareUnit)).toEqual(['m', 'deg', 'Hz', 'N', 'Pa']);
});
