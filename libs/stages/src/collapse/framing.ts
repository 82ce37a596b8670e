import { DIRECTIONS, type Mesh, type MeshMember, type Model } from '@seawright/contracts';
import { cross, difference, dot, norm, unit } from '@seawright/numerics';

/** Members run on in a line if none turns by more than this many radians, or strays from the chord by this share of it. */
const STRAIGHT = { kink: 0.05, offset: 0.015 };
/** Held directions that span less than this leave a direction across the member free. */
const SPANNED = 1e-4;
const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export interface MemberEnd {
  readonly member: MeshMember;
  /** 0 at its start, 1 at its end. */
  readonly side: number;
}

/** Members in a line, each by the end at which the line enters it. */
export type Run = readonly MemberEnd[];

export const otherEnd = ({ member, side }: MemberEnd): MemberEnd => ({ member, side: 1 - side });
export const nodeAt = ({ member, side }: MemberEnd): number => member.nodes[side];
export const lengthOf = (run: Run): number => run.reduce((sum, { member }) => sum + member.length, 0);
export const axisOf = ({ axes }: MeshMember, axis: number): number[] => axes.slice(3 * axis, 3 * axis + 3);
/** From the end into its member. */
export const inwards = ({ member, side }: MemberEnd): number[] => axisOf(member, 0).map((x) => (side === 0 ? x : -x));
export const endsOf = (run: Run): MemberEnd[] => [run[0], otherEnd(run[run.length - 1])];

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, ...values: Value[]): void {
  const list = lists.get(key);
  if (list) list.push(...values);
  else lists.set(key, values);
}

/** What meets where in a frame, and which of its members are parts of one column. */
export class Framing {
  readonly runs: Run[] = [];
  readonly runOf = new Map<MeshMember, Run>();
  private readonly masters = new Map<number, number>();
  private readonly ends = new Map<number, MemberEnd[]>();
  /** By joint: the directions in which supports, springs and soil hold it. */
  private readonly holds = new Map<number, number[][]>();
  /** By member that leads to no support: the joint from which it hangs. */
  private readonly hanging = new Map<MeshMember, number>();
  private readonly released = new Set<number>();

  constructor(
    readonly mesh: Mesh,
    private readonly model: Model,
    removed: readonly string[],
  ) {
    for (const { node, master, release } of mesh.ties) {
      if (node < mesh.nodeIds.length + mesh.bodies.length) this.masters.set(node, master);
      if (release?.directions.some((direction) => direction !== DIRECTIONS.indexOf('rx'))) this.released.add(node);
    }
    const members = mesh.members.filter(({ id, rigid }) => !rigid && !removed.includes(id));
    for (const member of members)
      for (const side of [0, 1]) append(this.ends, this.jointOf(member.nodes[side]), { member, side });
    this.findHolds(members);
    this.findHanging();
    for (const member of members) if (!this.runOf.has(member)) this.addRunThrough(member);
  }

  /** Nodes that are rigidly joined are one joint. */
  jointOf(node: number): number {
    return this.masters.get(node) ?? node;
  }

  /** The other members there, but for those that only hang from it. */
  neighboursOf(end: MemberEnd): MemberEnd[] {
    const joint = this.jointOf(nodeAt(end));
    return (this.ends.get(joint) ?? []).filter(
      ({ member }) => member !== end.member && this.hanging.get(member) !== joint,
    );
  }

  /** Whether a member takes a moment at its end. */
  isWelded({ member, side }: MemberEnd): boolean {
    const { elementNodes, elementProfiles, profiles } = this.mesh;
    const element = member.firstElement + side * (member.elements - 1);
    return profiles[elementProfiles[element]].kind === 'beam' && !this.released.has(elementNodes[2 * element + side]);
  }

  isInLine(end: MemberEnd, other: MemberEnd): boolean {
    return dot(inwards(end), inwards(other)) < -Math.cos(STRAIGHT.kink);
  }

  /** Whether supports hold a node against moving along `y` and along `z`, which lie across a member. */
  heldAcross(node: number, y: readonly number[], z: readonly number[]): [boolean, boolean] {
    const { plane } = this.mesh;
    const held = [
      ...(this.holds.get(this.jointOf(node)) ?? []),
      ...AXES.filter((_, k) => plane?.includes('xyz'[k]) === false),
    ];
    const spread = (a: readonly number[], b: readonly number[]): number =>
      held.reduce((sum, direction) => sum + dot(direction, a) * dot(direction, b), 0);
    const [yy, yz, zz] = [spread(y, y), spread(y, z), spread(z, z)];
    if (yy * zz - yz * yz > SPANNED) return [true, true];
    return [yy > SPANNED && zz <= SPANNED, zz > SPANNED && yy <= SPANNED];
  }

  isGrounded(joint: number): boolean {
    return this.heldAcross(joint, AXES[0], AXES[1])[0] && this.heldAcross(joint, AXES[1], AXES[2]).every(Boolean);
  }

  private findHolds(members: readonly MeshMember[]): void {
    const { mesh, model } = this;
    const hold = (node: number, directions: number[][]): void => append(this.holds, this.jointOf(node), ...directions);
    for (const { node, held, stiffness } of mesh.supports)
      hold(
        node,
        AXES.filter((_, k) => held[k] || (stiffness?.[(DIRECTIONS.length + 1) * k] ?? 0) > 0),
      );
    for (const { node, held } of mesh.bodies)
      if (held.includes(true))
        hold(
          node,
          AXES.filter((_, k) => held[k]),
        );
    for (const { id, nodes } of members) if (model.members[id].foundation) for (const node of nodes) hold(node, AXES);
    const indices = new Map(mesh.nodeIds.map((id, node) => [id, node]));
    for (const { nodes: ids, direction } of Object.values(model.springs)) {
      const nodes = ids.map((id) => indices.get(id) as number);
      const [start, end] = nodes.map((node) => this.positionOf(node));
      const along =
        direction === 'axial'
          ? [[...unit(difference(end, start))]]
          : AXES.filter((_, k) => DIRECTIONS[k] === direction);
      for (const node of nodes) hold(node, along);
    }
  }

  private positionOf(node: number): Float64Array {
    return this.mesh.positions.subarray(3 * node, 3 * node + 3);
  }

  private findHanging(): void {
    const tips = [...this.ends.keys()];
    for (const joint of tips) {
      const left = (this.ends.get(joint) ?? []).filter(({ member }) => !this.hanging.has(member));
      if (left.length !== 1 || this.holds.has(joint)) continue;
      const root = this.jointOf(nodeAt(otherEnd(left[0])));
      this.hanging.set(left[0].member, root);
      tips.push(root);
    }
  }

  /** The member that goes on from an end, if nothing braces the node between them. */
  private next(end: MemberEnd): MemberEnd | undefined {
    const node = nodeAt(end);
    const inLine = this.ends
      .get(this.jointOf(node))
      ?.find((other) => nodeAt(other) === node && this.isInLine(end, other));
    const goesOn =
      inLine &&
      [end, inLine].every((each) => this.isWelded(each) && !this.model.members[each.member.id].foundation) &&
      this.neighboursOf(end).every(({ member }) => member === inLine.member) &&
      !this.heldAcross(node, axisOf(end.member, 1), axisOf(end.member, 2)).every(Boolean);
    return goesOn ? inLine : undefined;
  }

  private addRunThrough(member: MeshMember): void {
    const run = [{ member, side: 0 }];
    const isNew = (end: MemberEnd): boolean => run.every((each) => each.member !== end.member);
    for (let end = this.next(otherEnd(run[0])); end && isNew(end); end = this.next(otherEnd(end))) run.push(end);
    for (let end = this.next(run[0]); end && isNew(end); end = this.next(run[0])) run.unshift(otherEnd(end));
    for (const each of this.isStraight(run) ? [run] : run.map((end) => [end])) {
      this.runs.push(each);
      for (const end of each) this.runOf.set(end.member, each);
    }
  }

  private isStraight(run: Run): boolean {
    const [start, end] = endsOf(run).map((each) => this.positionOf(nodeAt(each)));
    const chord = difference(end, start);
    return run.every(
      (each) =>
        norm(cross(chord, difference(this.positionOf(nodeAt(each)), start))) < STRAIGHT.offset * dot(chord, chord),
    );
  }
}
