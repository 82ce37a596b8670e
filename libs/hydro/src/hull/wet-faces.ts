import type { Shell } from '@seawright/contracts/hulls';

/** Each corner has x, y, z, its height above the water's surface, and a pressure head. */
export const CORNER = 5;
export const [HEIGHT, HEAD] = [3, 4];

/** Takes a triangle by the places of its three corners in `corners`. */
export type FaceSink = (corners: Float64Array, a: number, b: number, c: number, triangle: number) => void;

/** A shell that is moved about, and cut at the water's surface. */
export class WetFaces {
  /** The vertices, then two more for the ends of a cut. */
  readonly corners: Float64Array;
  readonly count: number;

  constructor(readonly shell: Shell) {
    this.count = shell.vertices.length / 3;
    this.corners = new Float64Array(CORNER * (this.count + 2));
  }

  /** Lays the shell's x, y and z along three axes, under a surface at level + slope·(x, y) from its origin. */
  place(axes: ArrayLike<number>, level: number, slopeX = 0, slopeY = 0): this {
    const { corners } = this;
    const { vertices } = this.shell;
    for (let from = 0, at = 0; from < vertices.length; from += 3, at += CORNER) {
      for (let k = 0; k < 3; k++)
        corners[at + k] =
          vertices[from] * axes[k] + vertices[from + 1] * axes[3 + k] + vertices[from + 2] * axes[6 + k];
      corners[at + HEIGHT] = corners[at + 2] - level - slopeX * corners[at] - slopeY * corners[at + 1];
    }
    return this;
  }

  /** A face that lies in the surface is dry, so that a deck there leaves the waterplane whole. */
  visit(sink: FaceSink): void {
    const { corners } = this;
    const { triangles } = this.shell;
    const [p, q] = [CORNER * this.count, CORNER * (this.count + 1)];
    for (let t = 0; t < triangles.length; t += 3) {
      let wet = 0;
      for (let i = 0; i < 3; i++) if (corners[CORNER * triangles[t + i] + HEIGHT] < 0) wet++;
      if (wet === 0) continue;
      let first = 0;
      while (wet < 3 && corners[CORNER * triangles[t + first] + HEIGHT] < 0 !== (wet === 1)) first++;
      const a = CORNER * triangles[t + first];
      const b = CORNER * triangles[t + ((first + 1) % 3)];
      const c = CORNER * triangles[t + ((first + 2) % 3)];
      if (wet === 3) {
        sink(corners, a, b, c, t / 3);
        continue;
      }
      this.cut(a, b, p);
      this.cut(a, c, q);
      if (wet === 1) {
        sink(corners, a, p, q, t / 3);
        continue;
      }
      sink(corners, p, b, c, t / 3);
      sink(corners, p, c, q, t / 3);
    }
  }

  private cut(from: number, to: number, out: number): void {
    const { corners } = this;
    const share = corners[from + HEIGHT] / (corners[from + HEIGHT] - corners[to + HEIGHT]);
    for (let k = 0; k < CORNER; k++)
      corners[out + k] = corners[from + k] + share * (corners[to + k] - corners[from + k]);
  }
}

/** One component of the outward normal of a triangle, times its area. */
export function areaAlong(corners: Float64Array, a: number, b: number, c: number, axis: number): number {
  const i = (axis + 1) % 3;
  const j = (axis + 2) % 3;
  return (
    ((corners[b + i] - corners[a + i]) * (corners[c + j] - corners[a + j]) -
      (corners[b + j] - corners[a + j]) * (corners[c + i] - corners[a + i])) /
    2
  );
}

/** The mean over a triangle of the product of two of its corners' entries. */
export function meanProduct(corners: Float64Array, a: number, b: number, c: number, i: number, j: number): number {
  const own = corners[a + i] * corners[a + j] + corners[b + i] * corners[b + j] + corners[c + i] * corners[c + j];
  return (
    (own + (corners[a + i] + corners[b + i] + corners[c + i]) * (corners[a + j] + corners[b + j] + corners[c + j])) / 12
  );
}
