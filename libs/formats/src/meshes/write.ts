import type { PanelMesh, Vector } from '@seawright/contracts/hulls';
import { cross, difference, norm } from '@seawright/numerics';

const text = (vector: Vector): string => vector.map((value) => value.toExponential(9)).join(' ');
const vertexOf = ({ vertices }: PanelMesh, vertex: number): Vector => [
  ...vertices.subarray(3 * vertex, 3 * vertex + 3),
];
const panelsOf = ({ panels }: PanelMesh): number[][] =>
  Array.from({ length: panels.length / 4 }, (_, p) => [...panels.subarray(4 * p, 4 * p + 4)]);

export function writeStl(mesh: PanelMesh): string {
  const facets = panelsOf(mesh)
    .flatMap(([a, b, c, d]) =>
      c === d
        ? [[a, b, c]]
        : [
            [a, b, c],
            [a, c, d],
          ],
    )
    .flatMap((triangle) => {
      const corners = triangle.map((vertex) => vertexOf(mesh, vertex));
      const normal = cross(difference(corners[1], corners[0]), difference(corners[2], corners[0]));
      const vertices = corners.map((corner) => `    vertex ${text(corner)}`);
      return [
        `facet normal ${text(normal.map((part) => part / (norm(normal) || 1)))}`,
        '  outer loop',
        ...vertices,
        '  endloop',
        'endfacet',
      ];
    });
  return ['solid hull', ...facets, 'endsolid hull', ''].join('\n');
}

export function writeGdf(mesh: PanelMesh, gravity: number): string {
  const corners = Array.from(mesh.panels, (vertex) => text(vertexOf(mesh, vertex)));
  return [
    'Hull, in metres',
    `1.0 ${gravity} ULEN GRAV`,
    '0 0 ISX ISY',
    `${mesh.panels.length / 4}`,
    ...corners,
    '',
  ].join('\n');
}

export function writeNemohMesh(mesh: PanelMesh): string {
  const nodes = Array.from(
    { length: mesh.vertices.length / 3 },
    (_, vertex) => `${vertex + 1} ${text(vertexOf(mesh, vertex))}`,
  );
  const panels = panelsOf(mesh).map((panel) => panel.map((vertex) => vertex + 1).join(' '));
  return ['2 0', ...nodes, '0 0. 0. 0.', ...panels, '0 0 0 0', ''].join('\n');
}
