import type { PanelMesh } from '@seawright/contracts/hulls';
import { cross, difference, dot, largestMagnitude, norm } from '@seawright/numerics';
import { cutAtWaterline, polygonsOf, shellOf, vertexOf } from './panel-mesh.ts';

/** Gaps between panels that do not share their corners may leak this share of the volume or the area. */
const LEAK = 1e-3;
/** Two edges this share of their length apart are the sides of a seam, not of a hole. */
const SEAM = 0.1;

export interface MeshFault {
  readonly kind: 'flipped' | 'open' | 'inside-out' | 'dry';
  /** A panel where it shows. */
  readonly panel: number;
}

export interface Inspection {
  readonly fault?: MeshFault;
  /** The vertices along the edge of a mesh that is open at or above the waterline. */
  readonly rim: readonly number[];
  readonly longestEdge: number;
}

/** The volume by the divergence theorem along x, y and z, and whether those agree, as they do on a closed mesh. */
function closure(mesh: PanelMesh, lidAtSurface: boolean): { volume: number; closed: boolean } {
  const shell = shellOf(mesh);
  const middle = [0, 1, 2].map(
    (k) => mesh.vertices.reduce((sum, value, i) => (i % 3 === k ? sum + value : sum), 0) / (mesh.vertices.length / 3),
  );
  if (lidAtSurface) middle[2] = 0;
  const [volumes, net] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  let area = 0;
  for (let t = 0; t < shell.triangles.length; t += 3) {
    const [a, b, c] = [0, 1, 2].map((i) => difference(vertexOf(shell, shell.triangles[t + i]), middle));
    const normal = cross(difference(b, a), difference(c, a));
    area += norm(normal) / 2;
    normal.forEach((part, k) => {
      volumes[k] += (part * (a[k] + b[k] + c[k])) / 6;
      net[k] += lidAtSurface && k === 2 ? 0 : part / 2;
    });
  }
  const closed =
    Math.max(...volumes) - Math.min(...volumes) < LEAK * largestMagnitude(volumes) &&
    largestMagnitude(net) < (LEAK * area) / 4;
  return { volume: volumes[2], closed };
}

/** An edge whose middle no other runs past, as one does where panels of two sizes meet. */
function unmatchedEdge<Edge extends { ends: number[] }>(mesh: PanelMesh, edges: readonly Edge[]): Edge | undefined {
  const spans = edges.map(({ ends }) => ({
    start: vertexOf(mesh, ends[0]),
    run: difference(vertexOf(mesh, ends[1]), vertexOf(mesh, ends[0])),
  }));
  return edges.find((_, e) => {
    const [x, y, z] = spans[e].start.map((value, k) => value + spans[e].run[k] / 2);
    return !spans.some(({ start, run }, other) => {
      const squared = dot(run, run);
      const share = ((x - start[0]) * run[0] + (y - start[1]) * run[1] + (z - start[2]) * run[2]) / squared;
      if (other === e || share < -SEAM || share > 1 + SEAM || dot(run, spans[e].run) >= 0) return false;
      return (
        Math.hypot(x - start[0] - share * run[0], y - start[1] - share * run[1], z - start[2] - share * run[2]) <=
        SEAM * Math.max(Math.sqrt(squared), norm(spans[e].run))
      );
    });
  });
}

/** Finds whether a mesh holds water out where the model has it. Panels need not share their corners. */
export function inspectPanels(mesh: PanelMesh): Inspection {
  const count = mesh.vertices.length / 3;
  const edges = new Map<number, number>();
  const conflicts = new Map<number, number>();
  let longestEdge = 0;
  polygonsOf(mesh).forEach((polygon, panel) =>
    polygon.forEach((from, i) => {
      const to = polygon[(i + 1) % polygon.length];
      const other = edges.get(from * count + to);
      for (const each of other === undefined ? [] : [other, panel]) conflicts.set(each, (conflicts.get(each) ?? 0) + 1);
      edges.set(from * count + to, panel);
      const [a, b] = [vertexOf(mesh, from), vertexOf(mesh, to)];
      if (Math.min(a[2], b[2]) < 0) longestEdge = Math.max(longestEdge, Math.hypot(a[0] - b[0], a[1] - b[1]));
    }),
  );
  const level = (vertex: number): number => mesh.vertices[3 * vertex + 2];
  const loose = [...edges]
    .map(([key, panel]) => ({ ends: [Math.floor(key / count), key % count], panel }))
    .filter(({ ends }) => !edges.has(ends[1] * count + ends[0]));
  const rim =
    loose.length === 0 || closure(mesh, false).closed
      ? []
      : [...new Set(loose.flatMap(({ ends }) => ends).filter((vertex) => level(vertex) >= 0))];

  const wet = cutAtWaterline(mesh);
  const { volume, closed } = closure(wet.panels.length > 0 ? wet : mesh, wet.panels.length > 0);
  const underwater = loose.filter(({ ends }) => ends.some((vertex) => level(vertex) < 0));
  const leak = underwater.at(0);
  const hole = unmatchedEdge(mesh, underwater);
  const [worst] = [...conflicts].sort((a, b) => b[1] - a[1]);
  const fault = ((): MeshFault | undefined => {
    if (wet.panels.length === 0) return { kind: 'dry', panel: 0 };
    // Closed parts that touch share edges in the same direction, and are sound.
    if (worst && (!closed || leak)) return { kind: 'flipped', panel: worst[0] };
    if (hole ?? (!closed && leak)) return { kind: 'open', panel: (hole ?? leak)?.panel ?? 0 };
    return volume < 0 ? { kind: 'inside-out', panel: 0 } : undefined;
  })();
  return { fault, rim, longestEdge };
}
