import type { Mesh } from '@seawright/contracts';
import { profileAt, shapeAlong } from '@seawright/geometry';
import type { MemberProperties } from '@seawright/post';

export function memberProperties(mesh: Mesh, index: number): MemberProperties {
  const member = mesh.members[index];
  return {
    rigid: member.rigid,
    axes: member.axes,
    profileAt: (distance) => profileAt(mesh, member, distance),
    moduliAt: shapeAlong(mesh, member),
  };
}
