import type { Mesh, MeshMember } from '@seawright/contracts';
import { cross, difference, dot, radians, unit, type Vector3 } from '@seawright/numerics';
import { pointOnMember } from './mesh-queries.ts';

/** Members within this angle are in line, and braces within it share a plane, as the design codes take it. */
const ALIGNED = Math.cos(radians(15));

/** One end of a tubular member. */
export interface TubeEnd {
  /** Index in the mesh's members. */
  readonly member: number;
  readonly end: 'start' | 'end';
  readonly D: number;
  readonly t: number;
  /** The unit vector along the member, away from the node. */
  readonly outward: Vector3;
}

export interface Brace extends TubeEnd {
  /** Between it and the chord's axis, in radians, at most a right angle. */
  readonly angle: number;
  /** The unit vector across the chord, towards the brace. */
  readonly side: Vector3;
  /** The unit normal of its plane: the joint's `axis` × `side`. In-plane bending is about it. */
  readonly normal: Vector3;
  /** The braces in its plane and on its side, nearest first, by index in `braces`. An overlap is a negative gap. */
  readonly neighbours: readonly { readonly brace: number; readonly gap: number }[];
  /** The braces in its plane on the other side of the chord. */
  readonly opposite: readonly number[];
  /** By geometry: K with a neighbour, or else X with a brace opposite, or else Y, which includes T. */
  readonly shape: 'K' | 'X' | 'Y';
}

export interface TubularJoint {
  /** Index in the mesh's `nodeIds`. */
  readonly node: number;
  /** The widest member and the one that continues it, if any. */
  readonly chords: readonly TubeEnd[];
  /** Of the chord: those of its thinner member. */
  readonly D: number;
  readonly T: number;
  /** The unit vector along the chord, towards `chords[0]`. */
  readonly axis: Vector3;
  /** From the joint before to the joint after. */
  readonly chordLength: number;
  readonly braces: readonly Brace[];
}

const scaled = (factor: number, [x, y, z]: readonly number[]): Vector3 => [factor * x, factor * y, factor * z];

/** The model's node, which an offset or a release parts from the element's own. */
const nodeAt = ({ nodes }: MeshMember, end: TubeEnd['end']): number => nodes[end === 'start' ? 0 : 1];

function tubeEndsByNode(mesh: Mesh): Map<number, TubeEnd[]> {
  const byNode = new Map<number, TubeEnd[]>();
  mesh.members.forEach((meshed, member) => {
    (['start', 'end'] as const).forEach((end, i) => {
      const { section } = mesh.sections[meshed.sections[i]];
      if (section.type !== 'tube') return;
      const node = nodeAt(meshed, end);
      const outward = scaled(end === 'start' ? 1 : -1, meshed.axes);
      byNode.set(node, [...(byNode.get(node) ?? []), { member, end, D: section.D, t: section.t, outward }]);
    });
  });
  return byNode;
}

const continues = (a: TubeEnd, b: TubeEnd): boolean => dot(a.outward, b.outward) < -ALIGNED;

/** The widest member; among equals one that runs through, then the thickest, then the first in the model. */
function chordsAmong(ends: readonly TubeEnd[]): TubeEnd[] {
  const runsThrough = (end: TubeEnd): number => Number(ends.some((other) => continues(end, other)));
  const ranked = ends.toSorted((a, b) => b.D - a.D || runsThrough(b) - runsThrough(a) || b.t - a.t);
  const onward = ranked.find((other) => continues(ranked[0], other));
  return onward ? [ranked[0], onward] : [ranked[0]];
}

/** From a joint along a chord, past mere changes of section, to the next joint or the chord's end. */
function spanFrom(mesh: Mesh, byNode: ReadonlyMap<number, TubeEnd[]>, first: TubeEnd): number {
  let span = 0;
  for (let from: TubeEnd | undefined = first; from;) {
    const { member, end }: TubeEnd = from;
    const far: TubeEnd[] = byNode.get(nodeAt(mesh.members[member], end === 'start' ? 'end' : 'start')) ?? [];
    span += mesh.members[member].length;
    from = far.length === 2 && continues(far[0], far[1]) ? far.find((other) => other.member !== member) : undefined;
  }
  return span;
}

const tipOf = ({ members }: Mesh, { member, end }: TubeEnd): number[] =>
  pointOnMember(members[member], end === 'start' ? 0 : members[member].length);

function bracesOn(mesh: Mesh, chord: TubeEnd, axis: Vector3, ends: readonly TubeEnd[]): Brace[] {
  const placed = ends.map((end) => {
    const cos = dot(end.outward, axis);
    const sin = Math.sqrt(1 - cos ** 2);
    const side = unit(difference(end.outward, scaled(cos, axis)));
    const tip = difference(tipOf(mesh, end), tipOf(mesh, chord));
    // Along the chord: where the brace's axis meets its wall, and half the length of the footprint.
    const centre = dot(tip, axis) + ((chord.D / 2 - dot(tip, side)) * cos) / sin;
    return { end, angle: Math.acos(Math.abs(cos)), side, centre, half: end.D / 2 / sin };
  });
  return placed.map(({ end, angle, side, centre, half }, self) => {
    const neighbours = placed
      .flatMap((other, brace) =>
        brace !== self && dot(side, other.side) > ALIGNED
          ? [{ brace, gap: Math.abs(other.centre - centre) - half - other.half }]
          : [],
      )
      .sort((a, b) => a.gap - b.gap);
    const opposite = placed.flatMap((other, brace) => (dot(side, other.side) < -ALIGNED ? [brace] : []));
    const shape = neighbours.length > 0 ? 'K' : opposite.length > 0 ? 'X' : 'Y';
    return { ...end, angle, side, normal: cross(axis, side), neighbours, opposite, shape };
  });
}

/** Every node at which a tube meets another at an angle. */
export function tubularJoints(mesh: Mesh): TubularJoint[] {
  const byNode = tubeEndsByNode(mesh);
  return [...byNode]
    .sort(([a], [b]) => a - b)
    .flatMap(([node, ends]) => {
      const chords = chordsAmong(ends);
      const axis = unit(difference(chords[0].outward, chords.at(1)?.outward ?? [0, 0, 0]));
      const branching = ends.filter((end) => !chords.includes(end) && Math.abs(dot(end.outward, axis)) <= ALIGNED);
      if (branching.length === 0) return [];
      const wall = chords.reduce((a, b) => (b.t < a.t ? b : a));
      const chordLength = chords.reduce((sum, chord) => sum + spanFrom(mesh, byNode, chord), 0);
      return [{ node, chords, D: wall.D, T: wall.t, axis, chordLength, braces: bracesOn(mesh, wall, axis, branching) }];
    });
}
