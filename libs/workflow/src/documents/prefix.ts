import type { Located } from '@seawright/contracts';

/** A tree as part of an included workflow, whose parameters and stages have `prefix` before their names. */
export function withPrefix<Node extends Located>(node: Node, prefix: string | undefined): Node {
  if (!prefix) return node;
  const placed = { ...node, at: { ...node.at, prefix }, keyAt: node.keyAt && { ...node.keyAt, prefix } };
  if (node.kind === 'list') return { ...placed, items: node.items.map((item) => withPrefix(item, prefix)) };
  if (node.kind === 'scalar') return placed;
  return { ...placed, entries: new Map([...node.entries].map(([key, entry]) => [key, withPrefix(entry, prefix)])) };
}
