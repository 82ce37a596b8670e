import { DIRECTIONS, DOFS_PER_NODE, type FrameLoad, type MeshMember, type StrainLoad } from '@seawright/contracts';
import { lineLoadsOn, massLoads, pointLoadsOn, type FreeStrain, type LoadSet } from '@seawright/structure';
import type { Structure } from './structure.ts';

export const idsOf = (ids: string | readonly string[]): readonly string[] => (typeof ids === 'string' ? [ids] : ids);

/** A load case on a mesh. */
export interface PlacedLoads extends LoadSet {
  readonly settlements: readonly { readonly dof: number; readonly value: number }[];
  /** Distances along members at which a load starts, ends or stands. */
  readonly breaks: readonly (readonly [MeshMember, number])[];
}

function freeStrain({ mesh }: Structure, member: number, load: StrainLoad): FreeStrain {
  const { temperature = 0, temperatureGradient: { y, z } = { y: 0, z: 0 }, prestress = 0 } = load;
  const alpha = load.alpha ?? mesh.sections[mesh.members[member].sections[0]].material.alpha ?? 0;
  return {
    member,
    strain: (EA) => alpha * temperature - (EA > 0 ? prestress / EA : 0),
    curvatures: [alpha * z, -alpha * y],
  };
}

export function placeLoads(structure: Structure, loads: readonly FrameLoad[]): PlacedLoads {
  const { mesh, nodeIndex, memberIndex } = structure;
  const placed: { -readonly [Key in keyof PlacedLoads]: PlacedLoads[Key][number][] } = {
    onNodes: [],
    onElements: [],
    strains: [],
    acceleration: [0, 0, 0],
    settlements: [],
    breaks: [],
  };
  for (const load of loads) {
    if ('acceleration' in load) {
      placed.acceleration = placed.acceleration.map((sum, axis) => sum + load.acceleration[axis]);
      if (load.pointMasses) placed.onNodes.push(...massLoads(mesh.masses, load.acceleration));
    } else if ('displacement' in load) {
      for (const id of idsOf(load.node)) {
        const first = DOFS_PER_NODE * (nodeIndex.get(id) as number);
        DIRECTIONS.forEach(
          (name, i) =>
            load.displacement[name] && placed.settlements.push({ dof: first + i, value: load.displacement[name] }),
        );
      }
    } else if (!('member' in load)) {
      const nodes =
        'body' in load
          ? mesh.bodies.filter(({ id }) => id === load.body).map(({ node }) => node)
          : idsOf(load.node).map((id) => nodeIndex.get(id) as number);
      for (const node of nodes)
        placed.onNodes.push({
          node,
          values: [...(load.force ?? [0, 0, 0]), ...(load.moment ?? [0, 0, 0])],
          follower: load.follower,
        });
    } else {
      for (const index of idsOf(load.member).map((id) => memberIndex.get(id) as number)) {
        const member = mesh.members[index];
        const fractions = 'at' in load ? [load.at] : 'to' in load ? [load.from, load.to] : [];
        for (const fraction of fractions) placed.breaks.push([member, fraction * member.length]);
        if ('at' in load)
          for (const each of pointLoadsOn(member, load)) placed.onElements.push({ ...each, follower: load.follower });
        else if ('to' in load)
          for (const each of lineLoadsOn(member, load)) placed.onElements.push({ ...each, follower: load.follower });
        else placed.strains.push(freeStrain(structure, index, load));
      }
    }
  }
  return placed;
}
