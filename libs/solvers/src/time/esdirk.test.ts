import { dot } from '@seawright/numerics';
import { expect, it } from 'vitest';
import { ESDIRK } from './esdirk.ts';

const { times: c, diagonal, rows, embedded } = ESDIRK;
const A = rows.map((row, i) => c.map((_, j) => row[j] ?? (i === j && i > 0 ? diagonal : 0)));
const times = (vector) => A.map((row) => dot(row, vector));
const power = (n) => c.map((value) => value ** n);
const THIRD_ORDER = [
  [power(0), 1],
  [c, 1 / 2],
  [power(2), 1 / 3],
  [times(c), 1 / 6],
];
const FOURTH_ORDER = [
  [power(3), 1 / 4],
  [times(c).map((value, i) => value * c[i]), 1 / 8],
  [times(power(2)), 1 / 12],
  [times(times(c)), 1 / 24],
];

it("meets Butcher's conditions for order four, and its estimate those for order three", () => {
  times(power(0)).forEach((sum, i) => expect(sum).toBeCloseTo(c[i], 14));
  for (const [tree, value] of [...THIRD_ORDER, ...FOURTH_ORDER]) expect(dot(A.at(-1), tree)).toBeCloseTo(value, 14);
  for (const [tree, value] of THIRD_ORDER) expect(dot(embedded, tree)).toBeCloseTo(value, 14);
});
