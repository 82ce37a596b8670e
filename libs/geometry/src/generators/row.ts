import type { RowGenerator } from '@seawright/contracts';
import { cross, difference, dot, lerp, norm, unit } from '@seawright/numerics';

type Point = readonly number[];

/** An arc that turns by less than this many radians is straight. */
const STRAIGHT = 1e-9;

/** The point at a fraction of the way along the circle through three points. */
function pathOf(start: Point, end: Point, through: Point = start): (fraction: number) => number[] {
  const [first, second, chord] = [difference(through, start), difference(end, through), difference(end, start)];
  const normal = cross(first, second);
  // The inscribed angle: the arc turns by twice as much as its two chords do.
  const half = Math.atan2(norm(normal), dot(first, second));
  if (!(Math.sin(half) > STRAIGHT)) return (fraction) => start.map((from, axis) => lerp(from, end[axis], fraction));
  const outwards = cross(chord, unit(normal));
  return (fraction) => {
    const [length, lean] = [Math.sin(fraction * half) / Math.sin(half), (1 - fraction) * half];
    return start.map((from, axis) => from + length * (Math.cos(lean) * chord[axis] + Math.sin(lean) * outwards[axis]));
  };
}

export function generateRow({
  start,
  end,
  through,
  bays,
  firstNode,
  section,
  firstMember = firstNode,
  segments,
}: RowGenerator): object {
  const pointAt = pathOf(start, end, through);
  const nodes = Array.from({ length: bays + 1 }, (_, i) => [firstNode + i, pointAt(i / bays)]);
  const members = Array.from({ length: section === undefined ? 0 : bays }, (_, i) => [
    firstMember + i,
    { nodes: [firstNode + i, firstNode + i + 1].map(String), section, segments },
  ]);
  return { nodes: Object.fromEntries(nodes) as object, members: Object.fromEntries(members) as object };
}
