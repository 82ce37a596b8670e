import type { Hull } from '@seawright/contracts';
import type { HullMember, Vector } from '@seawright/contracts/hulls';
import { difference, dot } from '@seawright/numerics';
import { axisOf, pointOn, radiusOf } from './outlines.ts';

/** Members within about 8° of each other are in line. */
const IN_LINE = 0.99;
/** A gap below this share of a member's width is contact: drawings are rounded. */
const TOUCHING = 2e-3;
/** Radii within this share are equal. */
const ALIKE = 1e-6;
const HALVINGS = 50;

export interface MemberEnd {
  /** Where the water's loads on the member start, along it. */
  readonly distance: number;
  /** R³ of the disc whose added mass it has; negative where it keeps the water off another member. */
  readonly cube: number;
  /** The share of its area that lies open to the water. */
  readonly exposed: number;
  /** The length of it that lies inside another member, trimmed or not. */
  readonly buried: number;
}

function contains(member: HullMember, point: Vector, slack: number): boolean {
  const offset = difference(point, member.start);
  const [x, y, z] = [0, 1, 2].map((axis) => dot(offset, axisOf(member, axis)));
  const { round, width, height } = member.outlineAt(Math.max(0, Math.min(member.length, x)));
  const gap = slack * Math.min(width, height);
  if (x < -gap || x > member.length + gap) return false;
  return round
    ? Math.hypot(y, z) <= width / 2 + gap
    : Math.abs(y) <= width / 2 + gap && Math.abs(z) <= height / 2 + gap;
}

const alongside = (member: HullMember, point: Vector): number =>
  Math.max(0, Math.min(member.length, dot(difference(point, member.start), axisOf(member))));

/** How far the axis runs from one end before it leaves all of some other members. */
function buriedLength(member: HullMember, side: number, hosts: readonly HullMember[]): number {
  const isInside = (host: HullMember, run: number): boolean =>
    contains(host, pointOn(member, side === 0 ? run : member.length - run), ALIKE);
  const exits = hosts.map((host) => {
    let [inside, outside] = [0, member.length];
    if (!isInside(host, 0)) return 0;
    for (let i = 0; i < HALVINGS; i++) {
      if (isInside(host, (inside + outside) / 2)) inside = (inside + outside) / 2;
      else outside = (inside + outside) / 2;
    }
    return inside;
  });
  const longest = Math.max(0, ...exits);
  return longest > TOUCHING * radiusOf(member.outlineAt(side * member.length)) ? longest : 0;
}

/** Whether the water's surface of a member goes on past a point, in itself or in another in line with it. */
function runsThrough(host: HullMember, point: Vector, all: readonly HullMember[]): boolean {
  const at = alongside(host, point);
  if (Math.min(at, host.length - at) > TOUCHING * host.length) return true;
  return all.some(
    (other) =>
      other !== host &&
      Math.abs(dot(axisOf(host), axisOf(other))) > IN_LINE &&
      contains(other, pointOn(host, at), TOUCHING),
  );
}

/** What the water meets at the start (side 0) or the end of a member (Incecik, 1982, section 2.3). */
export function memberEnd(member: HullMember, side: 0 | 1, all: readonly HullMember[], hull: Hull): MemberEnd {
  const point = pointOn(member, side * member.length);
  const outline = member.outlineAt(side * member.length);
  const radius = radiusOf(outline);
  const met = all
    .filter((other) => other !== member && contains(other, point, TOUCHING))
    .map((other) => ({
      other,
      radius: radiusOf(other.outlineAt(alongside(other, point))),
      inLine: Math.abs(dot(axisOf(member), axisOf(other))) > IN_LINE,
    }));
  const larger = met.filter((each) => each.radius > radius * (1 + ALIKE));
  const equal = met.filter((each) => !each.inLine && Math.abs(each.radius / radius - 1) <= ALIKE);
  // Of equal members that meet, the one that runs through keeps its length; at a corner both do.
  const through = equal.filter(
    ({ other }) =>
      runsThrough(other, point, all) && (!runsThrough(member, point, all) || all.indexOf(other) < all.indexOf(member)),
  );
  const hosts = [...larger, ...through];
  const buried = buriedLength(
    member,
    side,
    hosts.map(({ other }) => other),
  );
  const trimmed = hull.overlaps === 'trim' ? buried : 0;
  const place = { distance: side === 0 ? trimmed : member.length - trimmed, buried };

  const stated = hull.byMember[member.id]?.[side === 0 ? 'start' : 'end'];
  const exposed = { ...place, cube: radius ** 3, exposed: 1 };
  const covered = { ...place, cube: -(radius ** 3), exposed: 0 };
  const plain = { ...place, cube: 0, exposed: 0 };
  if (stated) return { exposed, covered, plain }[stated];
  if (hosts.length > 0) return hosts.some(({ inLine }) => inLine) ? plain : covered;

  // A smaller member in line that starts here, or passes through here, leaves a ring.
  const outwards = pointOn(member, side * member.length + (side - 0.5) * 8 * TOUCHING * radius);
  const stems = met.filter(({ other, inLine }) => inLine && contains(other, outwards, 0));
  if (stems.length === 0) return equal.length > 0 ? plain : exposed;
  const inner = Math.min(radius, Math.max(...stems.map((stem) => stem.radius)));
  return { ...place, cube: radius ** 3 - inner ** 3, exposed: 1 - (inner / radius) ** 2 };
}
