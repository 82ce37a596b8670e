import { DIRECTIONS, DOFS_PER_NODE, releaseOpenings, type Freedoms, type Mesh } from '@seawright/contracts';
import { endsOf, lengthOf } from './line-mesh.ts';

/** A release takes part in a mechanism if it opens by this share of the motion. */
const CLEARLY_OPEN = 1e-3;

/** The longest side of the box around the nodes; 1 m for a single point. */
export function extentOf(positions: Float64Array): number {
  const [low, high] = [Infinity, -Infinity].map((bound) => [bound, bound, bound]);
  positions.forEach((value, i) => {
    low[i % 3] = Math.min(low[i % 3], value);
    high[i % 3] = Math.max(high[i % 3], value);
  });
  return Math.max(0, ...high.map((value, axis) => value - low[axis])) || 1;
}

/** The nodes that nothing reaches and no support holds. */
export function looseNodes({ nodeIds, elementNodes, supports, ties, lines }: Mesh): Set<number> {
  const loose = new Set(nodeIds.keys());
  for (const node of lines.flatMap(endsOf)) loose.delete(node);
  for (const node of elementNodes) loose.delete(node);
  for (const { node } of supports) loose.delete(node);
  for (const { node, master } of ties) for (const tied of [node, master]) loose.delete(tied);
  return loose;
}

/** The directions that a plane holds: the translation across it, and the rotations about its own two axes. */
export function heldByPlane(plane: string | undefined): boolean[] {
  return DIRECTIONS.map(([kind, axis]) => plane !== undefined && plane.includes(axis) === (kind === 'r'));
}

/** 1 for each node that only lines reach, and that so has no rotations. */
export function pivotNodes({ positions, lines, elementNodes, ties, masses, supports }: Mesh): Uint8Array {
  const pivots = new Uint8Array(positions.length / 3);
  for (const { nodes } of lines.flatMap(({ sections }) => sections)) for (const node of nodes) pivots[node] = 1;
  for (const node of elementNodes) pivots[node] = 0;
  for (const { node, master } of ties) pivots[node] = pivots[master] = 0;
  for (const { node, offset } of masses) if (offset.some((length) => length !== 0)) pivots[node] = 0;
  for (const { node, stiffness, held } of supports) if (stiffness || held.includes(true, 3)) pivots[node] = 0;
  for (const line of lines) {
    const [start, end] = endsOf(line);
    if (line.clamped?.start) pivots[start] = 0;
    if (line.clamped?.end) pivots[end] = 0;
  }
  return pivots;
}

function heldDofs(mesh: Mesh): Uint8Array {
  const { positions, plane, supports, bodies, ties } = mesh;
  const inPlane = heldByPlane(plane);
  const held = new Uint8Array(2 * positions.length).map((_, dof) => Number(inPlane[dof % DOFS_PER_NODE]));
  for (const { node, held: directions } of [...supports, ...bodies]) {
    directions.forEach((isHeld, direction) => isHeld && (held[DOFS_PER_NODE * node + direction] = 1));
  }
  pivotNodes(mesh).forEach(
    (pivot, node) => pivot && held.fill(1, DOFS_PER_NODE * node + 3, DOFS_PER_NODE * (node + 1)),
  );
  for (const { node } of ties) held.fill(0, DOFS_PER_NODE * node, DOFS_PER_NODE * (node + 1));
  return held;
}

function describe(
  { nodeIds, bodies, members, elementNodes, ties, lines }: Mesh,
  dof: number,
): ReturnType<Freedoms['describe']> {
  const node = Math.floor(dof / DOFS_PER_NODE);
  const direction = `in direction ${DIRECTIONS[dof % DOFS_PER_NODE]}`;
  const [id, body] = [nodeIds.at(node), bodies.find((each) => each.node === node)];
  if (id !== undefined) return { text: `node "${id}" ${direction}`, path: ['model', 'nodes', id] };
  if (body) return { text: `body "${body.id}" ${direction}`, path: ['model', 'bodies', body.id] };
  const line = lines.find(({ sections }) => sections.some(({ nodes }) => nodes.includes(node)));
  if (line) return { text: `a point of line "${line.id}" ${direction}`, path: ['model', 'lines', line.id] };
  const element = elementNodes.indexOf(node) >> 1;
  const member = members.findLast(({ firstElement }) => firstElement <= element)?.id ?? '';
  const part = ties.some((tie) => tie.node === node) ? 'a released end' : 'a point';
  return { text: `${part} of member "${member}" ${direction}`, path: ['model', 'members', member] };
}

function hingesIn({ ties, members, positions }: Mesh, motion: Float64Array, length: number): string[] {
  const openings = ties.flatMap((tie) => {
    const size = (opening: number, k: number): number =>
      Math.abs(opening) * ((tie.release?.directions[k] ?? 0) < 3 ? 1 : length);
    return tie.release
      ? [{ id: members[tie.release.member].id, size: Math.max(...releaseOpenings(tie, positions, motion).map(size)) }]
      : [];
  });
  const moved = motion.reduce(
    (most, value, dof) => (dof % DOFS_PER_NODE < 3 ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  return [...new Set(openings.filter(({ size }) => size > CLEARLY_OPEN * moved).map(({ id }) => id))];
}

export function freedomsOf(mesh: Mesh): Freedoms {
  const { positions, ties, nodeIds, bodies } = mesh;
  const count = (DOFS_PER_NODE * positions.length) / 3;
  const nodeOf = (dof: number): number => Math.floor(dof / DOFS_PER_NODE);
  const rotation = new Uint8Array(count).map((_, dof) => (dof % DOFS_PER_NODE >= 3 ? 1 : 0));
  const loose = looseNodes(mesh);
  const length = mesh.lines.reduce((most, line) => Math.max(most, lengthOf(line)), extentOf(positions));
  return {
    count,
    held: heldDofs(mesh),
    rotation,
    ties,
    positions,
    length,
    mayIdle: (dof) => rotation[dof] === 1 || loose.has(nodeOf(dof)),
    isNamed: (dof) => nodeOf(dof) < nodeIds.length + bodies.length,
    describe: (dof) => describe(mesh, dof),
    hingesIn: (motion) => hingesIn(mesh, motion, length),
  };
}
