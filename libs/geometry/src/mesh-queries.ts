import { DOFS_PER_NODE, rigidTransfer, type BeamProfile, type Mesh, type MeshMember } from '@seawright/contracts';
import { sectionBetween } from './sections.ts';
import { shapeOf, type Shape } from './shapes.ts';

export { nodesIn } from './rigid-groups.ts';

/** The point at a distance along a member. */
export function pointOnMember({ start, axes }: MeshMember, distance: number): number[] {
  return start.map((from, axis) => from + distance * axes[axis]);
}

/** The profile of the element at a distance along a member. */
export function profileAt(
  { profiles, elementProfiles }: Mesh,
  { firstElement, elements, length }: MeshMember,
  distance: number,
): BeamProfile {
  return profiles[elementProfiles[firstElement + Math.min(elements - 1, Math.floor((elements * distance) / length))]];
}

/** The true section anywhere along a member, tapered or not. */
export function shapeAlong({ sections }: Mesh, member: MeshMember): (distance: number) => Shape {
  const [start, end] = member.sections.map((index) => sections[index].section);
  const uniform = start === end ? shapeOf(start) : undefined;
  return (distance) => uniform ?? shapeOf(sectionBetween(start, end, distance / member.length));
}

/** All degrees of freedom in a unit rigid motion along or about an axis through a point. */
export function rigidMotion(
  { positions }: Mesh,
  direction: number,
  centre: readonly number[] = [0, 0, 0],
): Float64Array {
  const motion = new Float64Array(2 * positions.length);
  for (let node = 0; node < positions.length / 3; node++) {
    const transfer = rigidTransfer(centre.map((x, axis) => positions[3 * node + axis] - x));
    transfer.forEach((row, i) => (motion[DOFS_PER_NODE * node + i] = row[direction]));
  }
  return motion;
}

/** x, y and z of every node after a displacement. */
export const positionsIn = ({ positions }: Pick<Mesh, 'positions'>, displacement: Float64Array): Float64Array =>
  positions.map((x, i) => x + displacement[2 * i - (i % 3)]);
