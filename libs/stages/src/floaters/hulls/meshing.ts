import type { DraftModel, Hull, Mesh, MeshHull, MeshMember, Model } from '@seawright/contracts';
import { pointOnMember } from '@seawright/geometry';
import { PLAIN_HULL } from './description.ts';

const [UZ, RZ] = [2, 5];

export const bodyIdOf = (id: string, hull: Hull, { bodies }: Pick<DraftModel, 'bodies'>): string | undefined =>
  hull.body ?? (bodies && id in bodies ? id : undefined);

function joinedTo(seeds: readonly number[], { elementNodes, ties }: Mesh): Set<number> {
  const neighbours = new Map<number, number[]>();
  const join = (from: number, to: number): void => void (neighbours.get(from)?.push(to) ?? neighbours.set(from, [to]));
  elementNodes.forEach((node, at) => join(node, elementNodes[at ^ 1]));
  for (const { node, master } of ties) {
    join(node, master);
    join(master, node);
  }
  const found = new Set(seeds);
  for (const node of found) for (const next of neighbours.get(node) ?? []) found.add(next);
  return found;
}

function meshHull(id: string, hull: Hull, model: Model, mesh: Mesh): MeshHull {
  const bodyId = bodyIdOf(id, hull, model);
  const body = mesh.bodies.find((each) => each.id === bodyId);
  const listed =
    hull.members === 'all'
      ? undefined
      : new Set(hull.members ?? (bodyId === undefined ? [] : model.bodies[bodyId].members));
  const members = mesh.members.filter((member) => listed?.has(member.id) ?? true);
  const nodes = joinedTo([...(body ? [body.node] : []), ...members.flatMap((member) => member.nodes)], mesh);

  const reachesWater = (member: MeshMember): boolean => {
    const { displacedArea, diameter } = mesh.profiles[mesh.elementProfiles[member.firstElement]].wetted;
    return (
      Math.min(member.start[2], pointOnMember(member, member.length)[2]) < Math.max(diameter, Math.sqrt(displacedArea))
    );
  };
  const isWet = (hull.panels ?? hull.potential ?? hull.hydrostatics) !== undefined || members.some(reachesWater);
  const isHeld =
    body?.held.slice(UZ, RZ).every(Boolean) === true ||
    mesh.supports.some(({ node, held }) => nodes.has(node) && held[UZ]) ||
    mesh.members.some((member) => nodes.has(member.nodes[0]) && model.members[member.id].foundation);
  return {
    id,
    body: body && mesh.bodies.indexOf(body),
    members: members.map((member) => mesh.members.indexOf(member)),
    nodes: Int32Array.from(nodes),
    afloat: isWet && !isHeld,
  };
}

/** Lists the hulls in the mesh, and takes their members away from the water's ordinary loads, as hulls bring their own. */
export function withHulls(mesh: Mesh, model: Model): Mesh {
  const stated = Object.entries(model.hulls).map(([id, hull]) => meshHull(id, hull, model, mesh));
  const claimed = new Set(stated.flatMap(({ members }) => members.map((member) => mesh.members[member].id)));
  const plain = Object.entries(model.bodies)
    .filter(
      ([id, { members }], index) =>
        members.length > 0 &&
        !(id in model.hulls) &&
        !members.some((member) => claimed.has(member)) &&
        stated.every(({ body }) => body !== index),
    )
    .map(([id]) => meshHull(id, PLAIN_HULL, model, mesh));
  const hulls = [...stated, ...plain];
  if (hulls.length === 0) return mesh;

  const [profiles, elementProfiles, copies] = [
    [...mesh.profiles],
    mesh.elementProfiles.slice(),
    new Map<number, number>(),
  ];
  for (const { firstElement, elements } of hulls.flatMap(({ members }) =>
    members.map((member) => mesh.members[member]),
  )) {
    for (let e = firstElement; e < firstElement + elements; e++) {
      const [index, profile] = [mesh.elementProfiles[e], mesh.profiles[mesh.elementProfiles[e]]];
      if (!copies.has(index))
        copies.set(
          index,
          profiles.push({
            ...profile,
            wetted: { ...profile.wetted, diameter: 0, displacedArea: 0, hullDiameter: profile.wetted.diameter },
          }) - 1,
        );
      elementProfiles[e] = copies.get(index) as number;
    }
  }
  return { ...mesh, profiles, elementProfiles, hulls };
}
