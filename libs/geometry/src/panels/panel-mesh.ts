import type { PanelMesh, Shell, Vector } from '@seawright/contracts/hulls';
import { lerp } from '@seawright/numerics';
import { extentOf } from '../freedoms.ts';

/** Vertices closer than this share of the mesh's size are one: files hold about six digits. */
export const SAME_VERTEX = 1e-6;

export const vertexOf = ({ vertices }: Pick<Shell, 'vertices'>, vertex: number): Vector => [
  vertices[3 * vertex],
  vertices[3 * vertex + 1],
  vertices[3 * vertex + 2],
];

export const polygonsOf = ({ panels }: PanelMesh): number[][] =>
  Array.from({ length: panels.length / 4 }, (_, p) => [...new Set(panels.subarray(4 * p, 4 * p + 4))]);

/** Joins polygons at their common corners. `sources` has the polygon of each panel; those without area are dropped. */
export function weld(polygons: readonly (readonly Vector[])[]): PanelMesh & { sources: number[] } {
  const cell = SAME_VERTEX * extentOf(Float64Array.from(polygons.flat(2)));
  const known = new Map<string, number>();
  const [vertices, panels, sources]: number[][] = [[], [], []];
  const indexOf = (corner: Vector): number => {
    const key = corner.map((value) => Math.round(value / cell)).join();
    // A corner that is meant to lie in the surface is put there.
    if (!known.has(key))
      known.set(key, vertices.push(corner[0], corner[1], Math.abs(corner[2]) < cell ? 0 : corner[2]) / 3 - 1);
    return known.get(key) as number;
  };
  polygons.forEach((polygon, source) => {
    const [first, ...rest] = new Set(polygon.map(indexOf));
    for (let i = 0; i + 1 < rest.length; i += 2) {
      panels.push(first, rest[i], rest[i + 1], rest[Math.min(i + 2, rest.length - 1)]);
      sources.push(source);
    }
  });
  return { vertices: Float64Array.from(vertices), panels: Int32Array.from(panels), sources };
}

/** The part of a mesh below z = 0, without any lid that lies there. */
export function cutAtWaterline(mesh: PanelMesh): PanelMesh {
  const polygons = polygonsOf(mesh)
    .map((polygon) => polygon.map((vertex) => vertexOf(mesh, vertex)))
    .filter((corners) => corners.some((corner) => corner[2] < 0))
    .map((corners) =>
      corners.flatMap((corner, i) => {
        const next = corners[(i + 1) % corners.length];
        const crossing =
          corner[2] * next[2] < 0
            ? [corner.map((value, k) => lerp(value, next[k], corner[2] / (corner[2] - next[2])))]
            : [];
        return corner[2] <= 0 ? [corner, ...crossing] : crossing;
      }),
    );
  const { vertices, panels } = weld(polygons);
  return { vertices, panels };
}

/** Its triangles about an origin. A quadrilateral gets four about its middle, so that a symmetric mesh stays so. */
export function shellOf(mesh: PanelMesh, origin: Vector = [0, 0, 0]): Shell {
  const vertices = [...mesh.vertices];
  const triangles = polygonsOf(mesh).flatMap((polygon) => {
    if (polygon.length === 3) return polygon;
    const middle =
      vertices.push(...[0, 1, 2].map((k) => polygon.reduce((sum, vertex) => sum + vertices[3 * vertex + k] / 4, 0))) /
        3 -
      1;
    return polygon.flatMap((vertex, i) => [vertex, polygon[(i + 1) % 4], middle]);
  });
  return {
    vertices: Float64Array.from(vertices, (value, i) => value - origin[i % 3]),
    triangles: Int32Array.from(triangles),
  };
}
