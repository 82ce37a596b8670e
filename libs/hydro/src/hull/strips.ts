import type { Hull } from '@seawright/contracts';
import type { HullMember, Outline, Stretch } from '@seawright/contracts/hulls';
import { lerp } from '@seawright/numerics';
import { memberEnd, type MemberEnd } from './junctions.ts';
import { pointOn, radiusOf, riseOf } from './outlines.ts';

/** A strip spans at most this share of its distance from the surface, where short waves have died out. */
const BY_DEPTH = 0.8;
/** At the surface it may span its radius. Level members there get this many strips, and no member many more. */
const FINEST = 32;
/** A member that rises by less than this per metre is wetted from below, and a steeper one from its end. */
const STEEP = 0.35;
const SLIVER = 1e-9;

/** A length of member over which its loads are smooth. */
export interface Strip extends Stretch {
  readonly member: HullMember;
  /** Along the member. */
  readonly distances: readonly [from: number, to: number];
  readonly outlines: readonly [start: Outline, end: Outline];
  readonly steep: boolean;
  /** Present on the first and on the last strip of a member. */
  readonly ends: readonly [start: MemberEnd | undefined, end: MemberEnd | undefined];
}

export interface StripRules {
  /** Levels at which the loads jump. */
  readonly levels: readonly number[];
  /** The longest strip of a flexible member, whose section forces follow its loads point by point. */
  readonly longest: number;
  /** Leaves each member in one piece, which is enough in still water. */
  readonly whole?: boolean;
}

function cutsOf(member: HullMember, from: number, to: number, { levels, longest, whole }: StripRules): number[] {
  if (whole) return to - from > SLIVER * member.length ? [from, to] : [];
  const { length, segments, start, axes } = member;
  const steep = Math.abs(axes[2]) > STEEP;
  const joints = Array.from({ length: segments }, (_, i) => (length * i) / segments);
  // A cut at the still surface would put a kink just where the hull rests.
  const crossings = levels.filter((z) => z !== 0).map((z) => (z - start[2]) / axes[2]);
  const fixed = [...joints, ...crossings].filter((x) => x > from + SLIVER * length && x < to - SLIVER * length);
  const cuts = [from];
  const divide = (a: number, b: number): void => {
    const outline = member.outlineAt((a + b) / 2);
    const [first, last] = [a, b].map((x) => pointOn(member, x)[2]);
    const clear = first * last > 0 ? Math.min(Math.abs(first), Math.abs(last)) - riseOf(outline, axes[5], axes[8]) : 0;
    const finest = Math.max(length / FINEST, steep ? radiusOf(outline) : 0);
    const allowed = Math.min(Math.max(finest, BY_DEPTH * clear), member.rigid ? Infinity : longest);
    if (b - a <= allowed * (1 + SLIVER)) return void cuts.push(b);
    divide(a, (a + b) / 2);
    divide((a + b) / 2, b);
  };
  for (const next of [...fixed.sort((a, b) => a - b), to]) {
    if (next - cuts[cuts.length - 1] > SLIVER * length) divide(cuts[cuts.length - 1], next);
  }
  return cuts;
}

/** Cuts some members of a hull into strips. `all` are those that may meet them. */
export function stripsOf(
  members: readonly HullMember[],
  all: readonly HullMember[],
  hull: Hull,
  rules: StripRules,
): Strip[] {
  return members.flatMap((member) => {
    const [first, last] = [memberEnd(member, 0, all, hull), memberEnd(member, 1, all, hull)];
    const cuts = cutsOf(member, first.distance, last.distance, rules);
    return cuts.slice(1).map((to, i): Strip => {
      const from = cuts[i];
      const step = member.length / member.segments;
      const index = Math.floor(lerp(from, to, 0.5) / step);
      return {
        member,
        segment: member.firstSegment + index,
        from: Math.max(0, from / step - index),
        to: Math.min(1, to / step - index),
        distances: [from, to],
        outlines: [member.outlineAt(from), member.outlineAt(to)],
        steep: Math.abs(member.axes[2]) > STEEP,
        ends: [i === 0 ? first : undefined, i === cuts.length - 2 ? last : undefined],
      };
    });
  });
}
