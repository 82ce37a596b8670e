import type { BlockGraph } from './block-graph.ts';

/** The blocks in an order in which every subtree of the elimination tree is contiguous. Indices are ranks in it. */
export interface EliminationTree {
  readonly blocks: readonly number[];
  /** For each block, the later ones that its column of the factor reaches, ascending. The first is its parent. */
  readonly below: readonly (readonly number[])[];
}

export function inverseOf(order: ArrayLike<number>): Int32Array {
  const rank = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) rank[order[i]] = i;
  return rank;
}

/** Liu's (1990) algorithm, with path compression. A root's parent is `order.length`. */
function parentsOf({ neighbours }: BlockGraph, order: readonly number[]): Int32Array {
  const [count, rank] = [order.length, inverseOf(order)];
  const parent = new Int32Array(count).fill(count);
  const ancestor = parent.slice();
  for (let j = 0; j < count; j++) {
    for (const neighbour of neighbours[order[j]]) {
      for (let i = rank[neighbour]; i < j;) {
        const next = ancestor[i];
        ancestor[i] = j;
        if (next === count) parent[i] = j;
        i = next;
      }
    }
  }
  return parent;
}

/** Each subtree gets a range of ranks with its root last; children keep their order within it. */
function postorder(parent: Int32Array): Int32Array {
  const count = parent.length;
  const subtree = new Int32Array(count + 1).fill(1);
  for (let i = 0; i < count; i++) subtree[parent[i]] += subtree[i];
  const rank = new Int32Array(count);
  const nextFree = new Int32Array(count + 1);
  nextFree[count] = count - 1;
  for (let i = count - 1; i >= 0; i--) {
    rank[i] = nextFree[parent[i]];
    nextFree[parent[i]] -= subtree[i];
    nextFree[i] = rank[i] - 1;
  }
  return inverseOf(rank);
}

export function eliminationTree(graph: BlockGraph, order: readonly number[]): EliminationTree {
  const blocks = Array.from(postorder(parentsOf(graph, order)), (i) => order[i]);
  const rank = inverseOf(blocks);
  const children = blocks.map((): number[] => []);
  const seenBy = new Int32Array(blocks.length).fill(-1);
  const below: number[][] = [];
  for (let j = 0; j < blocks.length; j++) {
    const reached: number[] = [];
    const reach = (i: number): void => {
      if (i <= j || seenBy[i] === j) return;
      seenBy[i] = j;
      reached.push(i);
    };
    for (const neighbour of graph.neighbours[blocks[j]]) reach(rank[neighbour]);
    for (const child of children[j]) for (const i of below[child]) reach(i);
    below.push(reached.sort((a, b) => a - b));
    if (reached.length > 0) children[below[j][0]].push(j);
  }
  return { blocks, below };
}
