import { DOFS_PER_NODE, type DraftModel, type Hull, type Mesh, type MeshMember, type Model, type Path, type Section } from '@seawright/contracts';
import type { HullMember, Outline, Vector } from '@seawright/contracts/hulls';
import { pointOnMember, profileOf, sectionBetween, shapeOf } from '@seawright/geometry';

/** What a body that carries members is, when it has no entry under `hulls`. */
export const PLAIN_HULL: Hull = { overlaps: 'keep', CaEnd: 1, CdEnd: 0.6, byMember: {}, drag: 'vector', waterline: 'plane' };
const UZ = 2;

/** A hull of the model, in its mesh. */
export interface MeshHull {
  readonly id: string;
  readonly path: Path;
  readonly hull: Hull;
  /** Absent on a flexible hull, whose origin is that of the model. */
  readonly body?: Mesh['bodies'][number];
  readonly origin: Vector;
  readonly members: readonly MeshMember[];
  /** Those among them that its body carries. */
  readonly carried: ReadonlySet<string>;
  /** The nodes that members and ties join to it. */
  readonly nodes: ReadonlySet<number>;
}

export const bodyIdOf = (id: string, hull: Hull, { bodies }: Pick<DraftModel, 'bodies'>): string | undefined => hull.body ?? (bodies && id in bodies ? id : undefined);

function joinedTo(seeds: readonly number[], { elementNodes, ties }: Mesh): Set<number> {
  const neighbours = new Map<number, number[]>();
  const join = (a: number, b: number): void => {
    for (const [from, to] of [[a, b], [b, a]]) neighbours.set(from, [...(neighbours.get(from) ?? []), to]);
  };
  for (let at = 0; at < elementNodes.length; at += 2) join(elementNodes[at], elementNodes[at + 1]);
  for (const { node, master } of ties) join(node, master);
  const found = new Set(seeds);
  for (const node of found) for (const next of neighbours.get(node) ?? []) found.add(next);
  return found;
}

export function hullsOf({ hulls, bodies, environment }: Model, mesh: Mesh): MeshHull[] {
  const stated = Object.entries(hulls).map(([id, hull]) => ({ id, hull, path: ['model', 'hulls', id], bodyId: bodyIdOf(id, hull, { bodies }) }));
  const claimed = (member: string): boolean => stated.some(({ hull }) => hull.members === 'all' || hull.members?.includes(member));
  const plain = Object.entries(environment.water ? bodies : {})
    .filter(([id, { members }]) => members.length > 0 && !members.some(claimed) && stated.every(({ bodyId }) => bodyId !== id))
    .map(([id]) => ({ id, hull: PLAIN_HULL, path: ['model', 'bodies', id], bodyId: id }));
  return [...stated, ...plain].map(({ bodyId, ...entry }) => {
    const body = mesh.bodies.find(({ id }) => id === bodyId);
    const carried = new Set(bodyId === undefined ? [] : bodies[bodyId].members);
    const listed = entry.hull.members === 'all' ? undefined : new Set(entry.hull.members ?? carried);
    const members = mesh.members.filter(({ id }) => listed?.has(id) ?? true);
    const origin = body ? [...mesh.positions.subarray(3 * body.node, 3 * body.node + 3)] : [0, 0, 0];
    return { ...entry, body, origin, members, carried, nodes: joinedTo([...(body ? [body.node] : []), ...members.flatMap(({ nodes }) => nodes)], mesh) };
  });
}

/** Whether only the water, springs or lines keep it at its level and upright, so that it must be followed as it moves. */
export function isAfloat({ hull, body, members, nodes }: MeshHull, mesh: Mesh, depth: number): boolean {
  const levels = members.flatMap((member) => [member.start[2], pointOnMember(member, member.length)[2]]);
  const reachOf = ({ firstElement }: MeshMember): number => Math.sqrt(mesh.profiles[mesh.elementProfiles[firstElement]].wetted.displacedArea);
  const isWet = (hull.panels ?? hull.potential ?? hull.hydrostatics) !== undefined || levels.some((z, i) => z < reachOf(members[i >> 1]));
  const isHeld = body?.held.slice(UZ, DOFS_PER_NODE - 1).every(Boolean) === true || mesh.supports.some(({ node, held }) => nodes.has(node) && held[UZ]);
  return isWet && !isHeld && ![...nodes].some((node) => mesh.positions[3 * node + 2] < -depth);
}

function outlineOf(section: Section, material: Mesh['sections'][number]['material']): Outline {
  const { Cd, Ca, displacedArea, floodedArea } = profileOf(section, material, 'rigid').wetted;
  const common = { Cd, Ca, tight: displacedArea / (displacedArea + floodedArea), diameter: section.type === 'tube' ? undefined : section.diameter };
  if (section.type === 'rectangle' || section.type === 'box') return { ...common, round: false, width: section.width, height: section.height };
  const size = 2 * Math.sqrt((displacedArea + floodedArea) / Math.PI);
  return { ...common, diameter: section.type === 'tube' ? undefined : shapeOf(section).diameter, round: true, width: size, height: size };
}

/** With `firstSegment` it is one segment of a rigid body, and else the mesh's own elements. */
export function hullMemberOf({ sections }: Mesh, member: MeshMember, firstSegment?: number): HullMember {
  const [start, end] = member.sections.map((index) => sections[index]);
  const uniform = start === end ? outlineOf(start.section, start.material) : undefined;
  return {
    ...member,
    firstSegment: firstSegment ?? member.firstElement,
    segments: firstSegment === undefined ? member.elements : 1,
    outlineAt: (distance) => uniform ?? outlineOf(sectionBetween(start.section, end.section, distance / member.length), start.material),
  };
}
