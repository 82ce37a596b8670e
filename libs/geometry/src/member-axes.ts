import { cross, radians, unit, type Vector3 } from '@seawright/numerics';

/** A member that leans less than this is vertical, so that rounded coordinates do not swing its axes. */
const VERTICAL = 1e-9;

/** x along the member, y = Z × x (global Y if vertical) and z = x × y, turned about x by `roll` degrees. */
export function memberAxes(chord: Vector3, roll: number): number[] {
  const x = unit(chord);
  const level = Math.hypot(x[0], x[1]) < VERTICAL ? cross(cross(x, [0, 1, 0]), x) : cross([0, 0, 1], x);
  const y = unit(level);
  const z = cross(x, y);
  const [cos, sin] = [Math.cos(radians(roll)), Math.sin(radians(roll))];
  return [...x, ...y.map((_, i) => cos * y[i] + sin * z[i]), ...y.map((_, i) => cos * z[i] - sin * y[i])];
}
