import { expect, it } from 'vitest';
import { combinations, innerProducts, rowsOf } from './products.ts';
import { seededRandom } from './random.ts';
import { dot } from './vectors.ts';

const random = seededRandom(1);
const matrix = (rows, columns) => rowsOf(new Float64Array(rows * columns).map(random), rows);
const near = (rows) => rows.map((row) => Array.from(row, (value) => expect.closeTo(value, 10)));

it.each([
  [41, 23, 37],
  [1, 90, 70],
  [18, 16, 17],
  [2, 3, 1],
])('multiplies %i by %i by %i as plain loops do', (m, n, k) => {
  const [a, b] = [matrix(m, k), matrix(n, k)];
  const expected = near(a.map((row) => b.map((other) => dot(row, other))));
  const transposed = Array.from({ length: k }, (_, i) => Float64Array.from(b, (row) => row[i]));
  expect(innerProducts(a, b).map((row) => [...row])).toEqual(expected);
  expect(combinations(a, transposed).map((row) => [...row])).toEqual(expected);
});
