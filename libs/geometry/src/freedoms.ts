import { DIRECTIONS, DOFS_PER_NODE, type Freedoms, type Mesh } from '@seawright/contracts';

/** The longest side of the box around the nodes; 1 m for a single point. */
function extentOf(positions: Float64Array): number {
  const [low, high] = [Infinity, -Infinity].map((bound) => [bound, bound, bound]);
  positions.forEach((value, i) => {
    low[i % 3] = Math.min(low[i % 3], value);
    high[i % 3] = Math.max(high[i % 3], value);
  });
  return Math.max(0, ...high.map((value, axis) => value - low[axis])) || 1;
}

/** The nodes that no member reaches and no support holds. */
export function looseNodes({ nodeIds, elementNodes, supports }: Mesh): Set<number> {
  const loose = new Set(nodeIds.keys());
  for (const node of elementNodes) loose.delete(node);
  for (const { node } of supports) loose.delete(node);
  return loose;
}

export function freedomsOf(mesh: Mesh): Freedoms {
  const count = (DOFS_PER_NODE * mesh.positions.length) / 3;
  const nodeOf = (dof: number): number => Math.floor(dof / DOFS_PER_NODE);
  const rotation = new Uint8Array(count).map((_, dof) => (dof % DOFS_PER_NODE >= 3 ? 1 : 0));
  const held = new Uint8Array(count);
  for (const support of mesh.supports) held.set(support.held.map(Number), DOFS_PER_NODE * support.node);
  const loose = looseNodes(mesh);
  return {
    count,
    held,
    rotation,
    length: extentOf(mesh.positions),
    mayIdle: (dof) => rotation[dof] === 1 || loose.has(nodeOf(dof)),
    isNamed: (dof) => nodeOf(dof) < mesh.nodeIds.length,
    describe(dof) {
      const direction = DIRECTIONS[dof % DOFS_PER_NODE];
      const id = mesh.nodeIds.at(nodeOf(dof));
      if (id !== undefined) return { text: `node "${id}" in direction ${direction}`, path: ['model', 'nodes', id] };
      const element = mesh.elementNodes.indexOf(nodeOf(dof)) >> 1;
      const member = mesh.members.findLast(({ firstElement }) => firstElement <= element)?.id ?? '';
      return { text: `a point of member "${member}" in direction ${direction}`, path: ['model', 'members', member] };
    },
  };
}
