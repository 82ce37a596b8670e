import { expect, it } from 'vitest';
import { memberAxes } from './member-axes.ts';

it.each([
  [[2, 0, 0], 0, [1, 0, 0, 0, 1, 0, 0, 0, 1]],
  [[0, 3, 0], 0, [0, 1, 0, -1, 0, 0, 0, 0, 1]],
  [[0, 0, 4], 0, [0, 0, 1, 0, 1, 0, -1, 0, 0]],
  [[0, 0, -4], 0, [0, 0, -1, 0, 1, 0, 1, 0, 0]],
  [[2, 0, 0], 90, [1, 0, 0, 0, 0, 1, 0, -1, 0]],
])('a member along %j rolled by %i degrees has the axes of the convention', (chord, roll, axes) => {
  expect(memberAxes(chord, roll)).toEqual(axes.map((entry) => expect.closeTo(entry, 14)));
});
