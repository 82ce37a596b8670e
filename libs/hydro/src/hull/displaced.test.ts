import { rotationMatrix } from '@seawright/numerics/rotations';
import { expect, it } from 'vitest';
import { Displaced } from './displaced.ts';
import { frustum } from './outlines.ts';
import { WetFaces } from './wet-faces.ts';

it.each([
  [0.3, -1.3, 0.2],
  [-0.4, 1.8, 0.3],
])('gives a tilted box in closed form the moments that its faces sum to', (...turn) => {
  const outline = { round: false, width: 3, height: 2, tight: 1 };
  const axes = rotationMatrix(Float64Array.from(turn), 0, new Float64Array(9));
  const summed = new Displaced().of(new WetFaces(frustum(outline, outline, 10, 4)).place(axes, 1.2));
  const closed = new Displaced().ofPrism({ length: 10, area: 6, yy: 4.5, zz: 2 }, axes, 1.2);
  for (const name of ['volume', 'area', 'x', 'y', 'xx', 'yy', 'xy']) expect(closed[name]).toBeCloseTo(summed[name], 11);
  for (const k of [0, 1, 2]) expect(closed.moment[k]).toBeCloseTo(summed.moment[k], 11);
});
