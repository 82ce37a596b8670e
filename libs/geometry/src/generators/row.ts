import type { RowGenerator } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';

export function generateRow({
  start,
  end,
  bays,
  firstNode,
  section,
  firstMember = firstNode,
  segments,
}: RowGenerator): object {
  const nodes = Array.from({ length: bays + 1 }, (_, i) => [
    firstNode + i,
    start.map((from, axis) => lerp(from, end[axis], i / bays)),
  ]);
  const members = Array.from({ length: section === undefined ? 0 : bays }, (_, i) => [
    firstMember + i,
    { nodes: [firstNode + i, firstNode + i + 1].map(String), section, segments },
  ]);
  return { nodes: Object.fromEntries(nodes) as object, members: Object.fromEntries(members) as object };
}
