import type { Hull, Mesh, MeshMember, Model, Path, Section } from '@seawright/contracts';
import type { HullMember, Outline, Vector } from '@seawright/contracts/hulls';
import { profileOf, sectionBetween, shapeOf } from '@seawright/geometry';

/** What a body that carries members is, when it has no entry under `hulls`. */
export const PLAIN_HULL: Hull = {
  overlaps: 'keep',
  CaEnd: 1,
  CdEnd: 0.6,
  byMember: {},
  drag: 'vector',
  waterline: 'plane',
};

/** A hull of the model, in its mesh. */
export interface PlacedHull {
  readonly id: string;
  readonly path: Path;
  readonly hull: Hull;
  /** Absent on a flexible hull, whose origin is that of the model. */
  readonly body?: Mesh['bodies'][number];
  readonly origin: Vector;
  readonly members: readonly MeshMember[];
  /** The nodes that members and ties join to it. */
  readonly nodes: ReadonlySet<number>;
  readonly afloat: boolean;
}

export function hullsOf({ hulls }: Pick<Model, 'hulls'>, mesh: Mesh): PlacedHull[] {
  return (mesh.hulls ?? []).map(({ id, body: index, members, nodes, afloat }) => {
    const body = index === undefined ? undefined : mesh.bodies[index];
    return {
      id,
      path: ['model', id in hulls ? 'hulls' : 'bodies', id],
      hull: id in hulls ? hulls[id] : PLAIN_HULL,
      body,
      origin: body ? [...mesh.positions.subarray(3 * body.node, 3 * body.node + 3)] : [0, 0, 0],
      members: members.map((member) => mesh.members[member]),
      nodes: new Set(nodes),
      afloat,
    };
  });
}

function outlineOf(section: Section, material: Mesh['sections'][number]['material']): Outline {
  const { Cd, Ca, displacedArea, floodedArea } = profileOf(section, material, 'rigid').wetted;
  const common = {
    Cd,
    Ca,
    tight: displacedArea / (displacedArea + floodedArea),
    diameter: section.type === 'tube' ? undefined : section.diameter,
  };
  if (section.type === 'rectangle' || section.type === 'box')
    return { ...common, round: false, width: section.width, height: section.height };
  const size = 2 * Math.sqrt((displacedArea + floodedArea) / Math.PI);
  return {
    ...common,
    diameter: section.type === 'tube' ? undefined : shapeOf(section).diameter,
    round: true,
    width: size,
    height: size,
  };
}

/** With `firstSegment` it is one segment of a rigid body, and else the mesh's own elements. */
export function hullMemberOf({ sections }: Mesh, member: MeshMember, firstSegment?: number): HullMember {
  const [start, end] = member.sections.map((index) => sections[index]);
  const uniform = start === end ? outlineOf(start.section, start.material) : undefined;
  return {
    ...member,
    firstSegment: firstSegment ?? member.firstElement,
    segments: firstSegment === undefined ? member.elements : 1,
    outlineAt: (distance) =>
      uniform ?? outlineOf(sectionBetween(start.section, end.section, distance / member.length), start.material),
  };
}
