import { DIRECTIONS, type MeshMember, type Model } from '@seawright/contracts';
import { profileAt } from '@seawright/geometry';
import { cross, dot } from '@seawright/numerics';
import { axisOf, endsOf, inwards, lengthOf, nodeAt, type Framing, type MemberEnd, type Run } from './framing.ts';

/** A neighbour resists turning with this many times EI/L: half that of single curvature, as it is loaded too. */
const NEIGHBOUR_STIFFNESS = 1;
/** A round member is tried about this many axes. */
const ROUND_AXES = 6;
const ROUNDING = 1e-9;
const ROOT_TOLERANCE = 1e-5;

/** What buckles as one column: a member, or members in a line through nodes that nothing braces. */
export interface Span {
  readonly run: Run;
  readonly length: number;
  /** The global direction in which it is weakest, and whether the loads may as well choose any other. */
  readonly deflection: readonly number[];
  readonly isRound: boolean;
  readonly rigidity: number;
  readonly effectiveLength: number;
  /** Whether an end is free to turn. */
  readonly pinned: boolean;
  /** Whether it is a brace whose effective length counts on its joints. */
  readonly isFramed: boolean;
}

/** The member's axis, 1 for y or 2 for z, about which a deflection mostly bends it. */
export const bendingAxis = (member: MeshMember, deflection: readonly number[]): number =>
  Math.abs(dot(axisOf(member, 2), deflection)) >= Math.abs(dot(axisOf(member, 1), deflection)) ? 1 : 2;

/** Of a column whose ends cannot sway, and have springs of these many times EI/L: the root of the alignment chart. */
function effectiveLengthFactor(restraints: readonly number[]): number {
  const [p, q] = restraints.map((R) => 2 / (2 + R));
  let [low, high] = [Math.PI, 2 * Math.PI];
  while (high - low > ROOT_TOLERANCE) {
    const u = (low + high) / 2;
    const [sin, cos] = [Math.sin(u), Math.cos(u)];
    const stiffness =
      (p * q * u * u * sin) / 4 +
      ((p + q - 2 * p * q) * (sin - u * cos)) / 2 +
      (1 - p) * (1 - q) * ((2 - 2 * cos) / u - sin);
    if (stiffness > 0) low = u;
    else high = u;
  }
  return Math.PI / low;
}

/** Finds the columns of a frame, and how its joints restrain them. */
export class Spans {
  readonly all: readonly Span[];
  /** By joint: those at the other ends of its runs. */
  private readonly linked = new Map<number, Set<number>>();

  constructor(
    private readonly framing: Framing,
    private readonly model: Model,
  ) {
    for (const run of framing.runs) {
      const joints = this.jointsOf(run);
      joints.forEach((joint, i) =>
        this.linked.set(joint, (this.linked.get(joint) ?? new Set<number>()).add(joints[1 - i])),
      );
    }
    this.all = framing.runs.flatMap((run) => this.spansOf(run));
  }

  private jointsOf(run: Run): number[] {
    return endsOf(run).map((end) => this.framing.jointOf(nodeAt(end)));
  }

  /** Cut where supports hold it in the direction in which it is weakest. */
  private spansOf(run: Run): Span[] {
    const { mesh } = this.framing;
    const [{ member }] = run;
    const [y, z] = [axisOf(member, 1), axisOf(member, 2)];
    const normal = [...'xyz'].map((name) => Number(mesh.plane?.includes(name) === false));
    const isRound =
      !mesh.plane &&
      run.every((end, i) => {
        const [{ Iy, Iz }, [aboutY, aboutZ]] = [profileAt(mesh, end.member, 0), end.member.effectiveLengths];
        return (
          Iy === Iz && aboutY === aboutZ && (i === 0 || !this.framing.heldAcross(nodeAt(end), y, z).includes(true))
        );
      });
    const turned = (angle: number): number[] => y.map((part, k) => Math.cos(angle) * z[k] + Math.sin(angle) * part);
    const axes = isRound ? ROUND_AXES : 2;
    const deflections = mesh.plane
      ? [bendingAxis(member, normal) === 2 ? z : y]
      : Array.from({ length: axes }, (_, i) => turned((Math.PI * i) / axes));
    const choices = deflections.map((deflection) => {
      const parts: MemberEnd[][] = [];
      const across = cross(inwards(run[0]), deflection);
      for (const end of run) {
        if (end === run[0] || this.framing.heldAcross(nodeAt(end), deflection, across)[0]) parts.push([]);
        parts[parts.length - 1].push(end);
      }
      return parts.map((part) => this.spanOf(part, deflection, isRound));
    });
    const weakest = (spans: Span[]): number =>
      Math.min(...spans.map((span) => span.rigidity / span.effectiveLength ** 2));
    return choices.reduce((a, b) => (weakest(b) < (1 - ROUNDING) * weakest(a) ? b : a));
  }

  private rigidityOf(member: MeshMember, deflection: readonly number[]): number {
    const { E, Iy, Iz } = profileAt(this.framing.mesh, member, member.length / 2);
    return E * (Iy + (Iz - Iy) * dot(axisOf(member, 1), deflection) ** 2);
  }

  private spanOf(run: Run, deflection: readonly number[], isRound: boolean): Span {
    const length = lengthOf(run);
    // Each member's flexibility counts by the square of a half sine, as in Timoshenko's energy method.
    const weightUpTo = (distance: number): number =>
      distance / length - Math.sin((2 * Math.PI * distance) / length) / (2 * Math.PI);
    let [from, flexibility] = [0, 0];
    for (const { member } of run) {
      flexibility += (weightUpTo(from + member.length) - weightUpTo(from)) / this.rigidityOf(member, deflection);
      from += member.length;
    }
    const restraints = endsOf(run).map((end) => this.restraintAt(end, deflection));
    const [given, inTriangle] = [this.givenLength(run, deflection), this.closesTriangle(run)];
    const across = cross(inwards(run[0]), deflection);
    const cannotSway =
      inTriangle || this.jointsOf(run).every((joint) => this.framing.heldAcross(joint, deflection, across)[0]);
    const ofFrame = cannotSway
      ? effectiveLengthFactor(restraints.map((stiffness = 0) => stiffness * length * flexibility))
      : 1;
    return {
      run,
      length,
      deflection,
      isRound,
      rigidity: 1 / flexibility,
      effectiveLength: given ?? ofFrame * length,
      isFramed: given === undefined && inTriangle && ofFrame < 1,
      pinned: restraints.includes(undefined),
    };
  }

  /** The longest that any of its members states. */
  private givenLength(run: Run, deflection: readonly number[]): number | undefined {
    const given = run.flatMap(({ member }) => {
      const { K, bucklingLength } = this.model.members[member.id];
      const own = member.effectiveLengths[bendingAxis(member, deflection) - 1];
      if (bucklingLength !== undefined) return [own];
      return K === undefined ? [] : [(own * lengthOf(run)) / member.length];
    });
    return given.length > 0 ? Math.max(...given) : undefined;
  }

  /** The ground between supports counts as a side. */
  private closesTriangle(run: Run): boolean {
    const { framing, linked } = this;
    const [start, end] = this.jointsOf(run);
    const closes = (from: number, to: number): boolean =>
      [...(linked.get(from) ?? [])].some(
        (third) =>
          third !== to && (linked.get(to)?.has(third) || (framing.isGrounded(third) && framing.isGrounded(to))),
      );
    return closes(start, end) || closes(end, start);
  }

  /** The stiffness against turning that an end can count on. Undefined if nothing there can take a moment. */
  private restraintAt(end: MemberEnd, deflection: readonly number[]): number | undefined {
    const { framing } = this;
    if (!framing.isWelded(end)) return undefined;
    const about = cross(inwards(end), deflection);
    const welded = framing.neighboursOf(end).filter((other) => framing.isWelded(other));
    // A member that goes on in line is as near to buckling as this one, and needs its own share.
    const beside = welded.filter((other) => !framing.isInLine(end, other));
    const ofSupport = this.supportStiffness(framing.jointOf(nodeAt(end)), about);
    if (welded.length === 0 && ofSupport === 0) return undefined;
    const ofMembers = beside.reduce((sum, other) => {
      const run = framing.runOf.get(other.member) as Run;
      const bent = cross(about, inwards(other));
      const share = dot(bent, bent);
      if (share < ROUNDING) return sum;
      const direction = bent.map((part) => part / Math.sqrt(share));
      const rigidity = Math.min(...run.map(({ member }) => this.rigidityOf(member, direction)));
      return sum + (NEIGHBOUR_STIFFNESS * share * rigidity) / lengthOf(run);
    }, 0);
    return (ofSupport + ofMembers) / (1 + welded.length - beside.length);
  }

  private supportStiffness(joint: number, about: readonly number[]): number {
    const support = this.framing.mesh.supports.find(({ node }) => node === joint);
    let flexibility = 0;
    about.forEach((part, k) => {
      const direction = DIRECTIONS.indexOf('rx') + k;
      if (part * part > ROUNDING && !support?.held[direction])
        flexibility += (part * part) / (support?.stiffness?.[(DIRECTIONS.length + 1) * direction] ?? 0);
    });
    return 1 / flexibility;
  }
}
