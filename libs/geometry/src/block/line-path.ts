import type { EmbeddedLine } from '@seawright/contracts';
import type { CutLine } from '@seawright/contracts/solids';
import { difference, findRoot, interpolate, lerp, norm, radians } from '@seawright/numerics';
import type { BoxMesh } from './box-mesh.ts';

type Point = readonly number[];

/** Chords by which a curve is followed. */
const SAMPLES = 2000;
/** Cuts closer than this share of the thinnest brick are one. */
const SLIVER = 0.01;

/** A cubic Hermite spline by chord length, whose slopes are those of the parabola through each three points. */
function spline(points: readonly Point[]): Point[] {
  const chords = points.slice(1).map((point, i) => norm(difference(point, points[i])));
  const slopes = chords.map((length, i) => difference(points[i + 1], points[i]).map((part) => part / length));
  const tangents = points.map((_, i) => {
    if (chords.length === 1) return slopes[0];
    const left = Math.min(Math.max(i - 1, 0), chords.length - 2);
    const fromMiddle = [-chords[left] / 2, chords[left] / 2, chords[left] / 2 + chords[left + 1]][i - left];
    return slopes[left].map((slope, k) =>
      lerp(slope, slopes[left + 1][k], (2 * fromMiddle) / (chords[left] + chords[left + 1])),
    );
  });
  const each = Math.ceil(SAMPLES / chords.length);
  const between = (i: number, s: number): Point =>
    points[i].map((from, k) => {
      const bow = (1 - s) * (tangents[i][k] - slopes[i][k]) - s * (tangents[i + 1][k] - slopes[i][k]);
      return lerp(from, points[i + 1][k], s) + chords[i] * s * (1 - s) * bow;
    });
  return [points[0], ...chords.flatMap((_, i) => Array.from({ length: each }, (_, j) => between(i, (j + 1) / each)))];
}

/** The line as a fine polyline from its anchor. A polynomial is followed to the level `top`, or for `furthest`. */
export function samplePath(path: EmbeddedLine['path'], top: number, furthest: number): Point[] {
  if (!('rise' in path)) return spline(path);
  const [[x, y, z], heading] = [path.anchor, radians(path.heading)];
  const level = (r: number): number => z + r * path.rise.reduceRight((sum, coefficient) => coefficient + r * sum, 0);
  const shares = Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES);
  const beyond = shares.find((share) => share > 0 && level(share * furthest) >= top);
  const reach = beyond === undefined ? furthest : findRoot((r) => level(r) - top, 0, beyond * furthest);
  return shares
    .map((share) => share * reach)
    .map((r) => [x + r * Math.cos(heading), y + r * Math.sin(heading), level(r)]);
}

/** Cuts a polyline where it passes from brick to brick, and further into pieces no longer than `longest`. */
export function cutLine(mesh: BoxMesh, path: readonly Point[], longest = Infinity): CutLine {
  const distances = [0];
  const crossings: number[] = [];
  const thinnest = Math.min(...mesh.planes.flatMap((along) => along.slice(1).map((plane, i) => plane - along[i])));
  path.slice(1).forEach((point, i) => {
    distances.push(distances[i] + norm(difference(point, path[i])));
    mesh.planes.forEach((along, axis) => {
      const [from, to] = [path[i][axis], point[axis]];
      // A line that lies in a plane does not cross it, whatever rounding says.
      if (Math.abs(to - from) < SLIVER ** 4 * thinnest) return;
      for (const plane of along)
        if (from < plane !== to < plane)
          crossings.push(lerp(distances[i], distances[i + 1], (plane - from) / (to - from)));
    });
  });

  const total = distances[path.length - 1];
  const cuts = [0];
  for (const cut of [...crossings.filter((at) => at < total - SLIVER * thinnest).sort((a, b) => a - b), total]) {
    const last = cuts[cuts.length - 1];
    if (cut - last < SLIVER * thinnest && cut < total) continue;
    const count = Math.max(1, Math.ceil((cut - last) / longest - SLIVER));
    for (let i = 1; i <= count; i++) cuts.push(lerp(last, cut, i / count));
  }
  const coordinates = [0, 1, 2].map((axis) => path.map((point) => point[axis]));
  const points = cuts.map((cut) => coordinates.map((values) => interpolate(distances, values, cut)));
  const segments = points.slice(1).map((end, i) => {
    const middle = end.map((value, axis) => (value + points[i][axis]) / 2);
    const { brick, natural } = mesh.locate(points[i], middle);
    return { brick, from: natural, to: mesh.locate(end, middle).natural };
  });
  return { points, segments };
}
