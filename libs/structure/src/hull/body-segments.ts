import { DOFS_PER_NODE, type SlenderSection } from '@seawright/contracts';
import type { HullMember, OrientedSegments, Vector } from '@seawright/contracts/hulls';
import { rotate, rotationMatrix } from '@seawright/numerics/rotations';

const UNSIZED: SlenderSection = { diameter: 0, displacedArea: 0, floodedArea: 0, Cd: 0, Ca: 0 };

/** The members of a rigid body, each one segment, where the body now has them. */
export class BodySegments implements OrientedSegments {
  readonly count: number;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly axes: Float64Array[];
  /** Of the body's origin. */
  readonly position = new Float64Array(3);
  /** Its longest member. */
  readonly size: number;
  revision = 0;
  private readonly followed = new Float64Array(DOFS_PER_NODE).fill(NaN);
  private readonly turn = new Float64Array(9);
  private readonly arms: readonly Vector[];

  constructor(
    readonly node: number,
    private readonly origin: Vector,
    readonly members: readonly Pick<HullMember, 'start' | 'axes' | 'length'>[],
  ) {
    this.count = members.length;
    this.size = Math.max(0, ...members.map(({ length }) => length));
    [this.start, this.end] = [new Float64Array(3 * this.count), new Float64Array(3 * this.count)];
    this.axes = members.map(() => new Float64Array(9));
    this.arms = members.map(({ start }) => start.map((x, k) => x - origin[k]));
  }

  /** A hull's strips bring their own sections. */
  section(): SlenderSection {
    return UNSIZED;
  }

  follow(displacement: Float64Array): this {
    const { followed, turn, start, end, position } = this;
    let same = true;
    for (let k = 0, dof = DOFS_PER_NODE * this.node; k < DOFS_PER_NODE; k++, dof++) {
      same &&= followed[k] === displacement[dof];
      followed[k] = displacement[dof];
    }
    if (same) return this;
    this.revision++;
    rotationMatrix(followed, 3, turn);
    for (let k = 0; k < 3; k++) position[k] = this.origin[k] + followed[k];
    for (let m = 0; m < this.count; m++) {
      const { axes, length } = this.members[m];
      for (let at = 0; at < 9; at += 3) rotate(turn, axes, at, this.axes[m], at);
      rotate(turn, this.arms[m], 0, start, 3 * m);
      for (let k = 0; k < 3; k++) end[3 * m + k] = (start[3 * m + k] += position[k]) + length * this.axes[m][k];
    }
    return this;
  }
}

/** six += weight · a force at the end of an arm, as a force and a moment at its start. */
export function addAtArm(
  six: Float64Array,
  at: number,
  weight: number,
  arm: Float64Array,
  force: Float64Array,
  from: number,
): void {
  const x = weight * force[from];
  const y = weight * force[from + 1];
  const z = weight * force[from + 2];
  six[at] += x;
  six[at + 1] += y;
  six[at + 2] += z;
  six[at + 3] += arm[1] * z - arm[2] * y;
  six[at + 4] += arm[2] * x - arm[0] * z;
  six[at + 5] += arm[0] * y - arm[1] * x;
}
