import type { MeshMember, Section } from '@seawright/contracts';
import { shapeOf } from '@seawright/geometry';
import { dot } from '@seawright/numerics';

/** In degrees. */
export const SPOT_ANGLES = [0, 45, 90, 135, 180, 225, 270, 315];

/**
 * The factors on N, My and Mz that give the stress on a tube's outer face. `outward` points from the axis to the spot;
 * its length, and `axial`, multiply the bending and the axial stress.
 */
export function stressWeights(
  { axes }: MeshMember,
  section: Extract<Section, { type: 'tube' }>,
  axial: number,
  outward: readonly number[],
): number[] {
  const { A, Iy } = shapeOf(section);
  const perMoment = section.D / 2 / Iy;
  return [axial / A, perMoment * dot(outward, axes.slice(6, 9)), -perMoment * dot(outward, axes.slice(3, 6))];
}
