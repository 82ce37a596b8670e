import { DIRECTIONS, DOFS_PER_NODE, group, groupByName, type Mesh, type ResultGroup } from '@seawright/contracts';

/** Each of several motions of all degrees of freedom, which lie one after another. */
export function eachShape({ positions }: Mesh, shapes: Float64Array): Float64Array[] {
  const size = (DOFS_PER_NODE * positions.length) / 3;
  return Array.from({ length: shapes.length / size }, (_, mode) => shapes.subarray(mode * size, (mode + 1) * size));
}

export function shapeViews(mesh: Mesh, shapes: Float64Array): ResultGroup[] {
  const { nodeIds, bodies } = mesh;
  return eachShape(mesh, shapes).map((shape) => {
    const node = (index: number): ResultGroup =>
      groupByName(DIRECTIONS, (direction) => shape[DOFS_PER_NODE * index + direction]);
    return group({
      nodes: groupByName(nodeIds, node),
      bodies: groupByName(
        bodies.map(({ id }) => id),
        (body) => node(bodies[body].node),
      ),
    });
  });
}
