import type { Mesh, MeshMember } from '@seawright/contracts';
import { memberAxes } from '@seawright/geometry/member-axes';
import type { StringInWell } from './layout.ts';

/** The string as it is free of stress: straight on from the head of the well, with a node at each depth. */
export function stringMesh(string: StringInWell, depths: readonly number[]): Mesh {
  const { position: head, tangent } = string.path.at(0);
  const points = depths.map((depth) => head.map((x, k) => x + depth * tangent[k]));
  const axes = memberAxes([tangent[0], tangent[1], tangent[2]], 0);
  const ofElements = depths.slice(1).map((to, e) => string.componentAt((depths[e] + to) / 2).profile);
  const profiles = [...new Set(ofElements)];
  const members = ofElements.map((_, e): MeshMember => {
    const length = depths[e + 1] - depths[e];
    const forChecks = { sections: [], effectiveLengths: [], momentFactors: [], ringSpacing: length };
    return {
      id: String(e),
      firstElement: e,
      elements: 1,
      length,
      start: points[e],
      nodes: [e, e + 1],
      rigid: false,
      axes,
      ...forChecks,
    };
  });
  return {
    nodeIds: depths.map(String),
    positions: Float64Array.from(points.flat()),
    sections: [],
    profiles,
    members,
    elementNodes: Int32Array.from(members.flatMap(({ nodes }) => nodes)),
    elementProfiles: Int32Array.from(ofElements, (profile) => profiles.indexOf(profile)),
    supports: [{ node: 0, held: [true, true, true, false, false, false] }],
    masses: [],
    bodies: [],
    ties: [],
    lines: [],
    buoys: [],
    mass: 0,
  };
}
