import type { HullMember, Outline, Shell, Vector } from '@seawright/contracts/hulls';

/** The corners of a polygon with the area of a circle of unit diameter. With 24 it has its second moment within 3e-5. */
function polygon(sides: number): number[][] {
  const angle = (2 * Math.PI) / sides;
  const toCorner = Math.sqrt(angle / Math.sin(angle)) / 2;
  return Array.from({ length: sides }, (_, i) => [toCorner * Math.cos(angle * i), toCorner * Math.sin(angle * i)]);
}

const SQUARE = [
  [0.5, 0.5],
  [-0.5, 0.5],
  [-0.5, -0.5],
  [0.5, -0.5],
];

export const areaOf = ({ round, width, height }: Outline): number => (round ? Math.PI / 4 : 1) * width * height;

/** Of the circle with the same area. */
export const radiusOf = (outline: Outline): number => Math.sqrt(areaOf(outline) / Math.PI);

export const axisOf = ({ axes }: HullMember, which = 0): Vector => axes.slice(3 * which, 3 * which + 3);

export const pointOn = ({ start, axes }: HullMember, distance: number): Vector =>
  start.map((x, k) => x + distance * axes[k]);

/** How far a section reaches above its centre, when its y and z axes rise by these slopes. */
export function riseOf({ round, width, height }: Outline, y: number, z: number): number {
  return round ? (width / 2) * Math.sqrt(y * y + z * z) : (width * Math.abs(y) + height * Math.abs(z)) / 2;
}

/** The share of a section that lies below a level, given from -1 at its lowest point to 1 at its highest. */
export function shareBelow({ round, width, height }: Outline, y: number, z: number, level: number): number {
  if (level <= -1 || level >= 1) return level > 0 ? 1 : 0;
  if (round) return 0.5 + (Math.asin(level) + level * Math.sqrt(1 - level * level)) / Math.PI;
  const corner = Math.min(width * Math.abs(y), height * Math.abs(z)) / (width * Math.abs(y) + height * Math.abs(z));
  const fromEdge = (1 - Math.abs(level)) / 2;
  const share =
    fromEdge < corner ? fromEdge ** 2 / (2 * corner * (1 - corner)) : (fromEdge - corner / 2) / (1 - corner);
  return level < 0 ? share : 1 - share;
}

/** A length of member in its own axes, about its middle. Its sides come first, then the lid at its start, then the other. */
export function frustum(
  start: Outline,
  end: Outline,
  length: number,
  corners: number,
): Shell & { sides: number; lid: number } {
  const ring = start.round ? polygon(corners) : SQUARE;
  const n = ring.length;
  const vertices = [start, end].flatMap(({ width, height }, i) =>
    ring.flatMap(([y, z]) => [(i - 0.5) * length, y * width, z * height]),
  );
  const sides = ring.flatMap((_, i) => [i, (i + 1) % n, n + i, (i + 1) % n, n + ((i + 1) % n), n + i]);
  const lids = [0, 1].flatMap((side) =>
    ring.slice(2).flatMap((_, i) => (side === 0 ? [0, i + 2, i + 1] : [n, n + i + 1, n + i + 2])),
  );
  return {
    vertices: Float64Array.from(vertices),
    triangles: Int32Array.from([...sides, ...lids]),
    sides: 2 * n,
    lid: n - 2,
  };
}
