import type { Buckling, Mesh } from '@seawright/contracts';
import { profileAt } from '@seawright/geometry';

/** About y and z: the length of the pinned strut that buckles under the member's compression at the first factor. */
export function effectiveLengths(mesh: Mesh, { compression }: Buckling, index: number): number[] | undefined {
  const [member, force] = [mesh.members[index], compression.at(index)];
  if (!force || member.rigid) return undefined;
  const { E, Iy, Iz } = profileAt(mesh, member, member.length / 2);
  return [Iy, Iz].map((I) => Math.PI * Math.sqrt((E * I) / force));
}
