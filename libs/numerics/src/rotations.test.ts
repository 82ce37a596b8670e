import { expect, it } from 'vitest';
import { rotate, rotationMatrix, turnBy } from './rotations.ts';

const turned = (vector: ArrayLike<number>, point: ArrayLike<number>): Float64Array => {
  const out = new Float64Array(3);
  rotate(rotationMatrix(vector, 0, new Float64Array(9)), point, 0, out, 0);
  return out;
};

it('composes rotations about fixed axes', () => {
  const [first, second, point] = [
    [2, -1, 0.5],
    [-0.3, 1.1, 2],
    [1, 2, 3],
  ];
  const both = Float64Array.from(first);
  turnBy(both, 0, second[0], second[1], second[2]);
  turned(second, turned(first, point)).forEach((x, k) => expect(turned(both, point)[k]).toBeCloseTo(x, 12));
});

it('counts whole turns', () => {
  const vector = new Float64Array(3);
  for (let i = 0; i < 40; i++) turnBy(vector, 0, 0, 0, Math.PI / 8);
  expect(vector[2]).toBeCloseTo(5 * Math.PI, 10);
});
