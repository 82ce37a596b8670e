import { expect, it } from 'vitest';
import { ComplexDense } from './complex-dense.ts';
import { seededRandom } from './random.ts';

it.each([1, 7, 24, 41])('solves a damped indefinite system of size %i, plainly or by the kernel', (size) => {
  const random = seededRandom(size);
  const lower = Array.from({ length: size }, (_, i) =>
    Array.from({ length: i + 1 }, (_, j) => [random() - 0.5, i === j ? 1 : random() / size]),
  );
  const expected = new Float64Array(2 * size).map(random);
  const [matrix, x] = [new ComplexDense(size), new Float64Array(2 * size)];
  for (let i = 0; i < size; i++) {
    matrix.values.set(lower[i].flat(), 2 * i * size);
    for (let j = 0; j < size; j++) {
      const [real, imaginary] = lower[Math.max(i, j)][Math.min(i, j)];
      x[2 * i] += real * expected[2 * j] - imaginary * expected[2 * j + 1];
      x[2 * i + 1] += real * expected[2 * j + 1] + imaginary * expected[2 * j];
    }
  }
  matrix.factorise();
  matrix.solve(x);
  expect([...x]).toEqual(Array.from(expected, (value) => expect.closeTo(value, 10)));
});
