import { expect, it } from 'vitest';
import { BeamType } from './matrices.ts';

const L = 2;
// With no I at all it would stay straight; this little gives it no rotary inertia to speak of.
const beam = new BeamType({ kind: 'beam', E: 3, G: 1, density: 5, A: 7, Iy: 1e-30, Iz: 1e-30, J: 1 }, L);
const inPlane = (matrix, factor) =>
  [1, 5, 7, 11].flatMap((row) => [1, 5, 7, 11].map((column) => factor * matrix[12 * row + column]));
const close = (entries) => entries.map((entry) => expect.closeTo(entry, 10));

it("has the textbook's consistent mass without shear", () => {
  const upper = [156, 22 * L, 54, -13 * L, 22 * L, 4 * L * L, 13 * L, -3 * L * L];
  expect(inPlane(beam.mass, 420 / (35 * L)).slice(0, 8)).toEqual(close(upper));
});

it("has the textbook's geometric stiffness under a uniform force", () => {
  const uniform = beam.geometric[0].map((entry, i) => entry + beam.geometric[1][i]);
  expect(inPlane(uniform, 30 * L).slice(0, 8)).toEqual(
    close([36, 3 * L, -36, 3 * L, 3 * L, 4 * L * L, -3 * L, -L * L]),
  );
});
