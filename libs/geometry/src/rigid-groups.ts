import { InputError, type MeshSupport, type Model, type Path, type Tie } from '@seawright/contracts';

interface Link {
  readonly nodes: readonly number[];
  readonly path: Path;
}

/** The nodes of a group, or of a list. */
export const nodesIn = ({ groups }: Pick<Model, 'groups'>, set: string | readonly string[]): readonly string[] =>
  typeof set === 'string' ? groups[set] : set;

function linksOf(model: Model, nodeIndex: ReadonlyMap<string, number>): Link[] {
  const indices = (ids: readonly string[]): number[] => ids.map((id) => nodeIndex.get(id) as number);
  return [
    ...Object.entries(model.bodies).map(([id, { nodes, members }], body) => ({
      nodes: [
        nodeIndex.size + body,
        ...indices([...nodes, ...members.flatMap((member) => model.members[member].nodes)]),
      ],
      path: ['model', 'bodies', id],
    })),
    ...Object.entries(model.rigidLinks).map(([id, set]) => ({
      nodes: indices(nodesIn(model, set)),
      path: ['model', 'rigidLinks', id],
    })),
    ...Object.entries(model.members)
      .filter(([, { theory }]) => theory === 'rigid')
      .map(([id, { nodes }]) => ({ nodes: indices(nodes), path: ['model', 'members', id] })),
  ];
}

/**
 * Ties the nodes of each set that bodies, rigid links and rigid members join to one master: its body, or else its
 * supported node. With two of those, the forces that each takes would be indeterminate.
 */
export function rigidTies(
  model: Model,
  nodeIndex: ReadonlyMap<string, number>,
  supports: readonly MeshSupport[],
): Tie[] {
  const held = new Set(supports.filter((support) => support.held.includes(true)).map(({ node }) => node));
  const isAnchor = (node: number): boolean => node >= nodeIndex.size || held.has(node);
  const nameOf = (node: number): string =>
    node < nodeIndex.size
      ? `the supported node "${[...nodeIndex.keys()][node]}"`
      : `body "${Object.keys(model.bodies)[node - nodeIndex.size]}"`;

  const followed = new Map<number, number>();
  const masterOf = (node: number): number => {
    let master = node;
    for (let next = followed.get(master); next !== undefined; next = followed.get(master)) master = next;
    if (master !== node) followed.set(node, master);
    return master;
  };
  for (const { nodes, path } of linksOf(model, nodeIndex)) {
    for (const node of nodes) {
      const [first, other] = [masterOf(nodes[0]), masterOf(node)];
      if (first === other) continue;
      if (isAnchor(first) && isAnchor(other)) {
        const message = `This joins ${nameOf(first)} rigidly to ${nameOf(other)}.`;
        throw new InputError([
          {
            message,
            remedy: 'Hold a rigid part at one node or by its "free" directions, and use springs elsewhere.',
            path,
          },
        ]);
      }
      if (isAnchor(other)) followed.set(first, other);
      else followed.set(other, first);
    }
  }
  return [...followed.keys()].map((node) => ({ node, master: masterOf(node) }));
}
