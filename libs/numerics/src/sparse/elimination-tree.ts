import type { BlockGraph, Lists } from './block-graph.ts';

/** The blocks in an order in which every subtree of the elimination tree is contiguous. Indices are ranks in it. */
export interface EliminationTree {
  readonly blocks: Int32Array;
  /** For each block, the later ones that its column of the factor reaches, ascending. The first is its parent. */
  readonly below: Lists;
}

export function inverseOf(order: ArrayLike<number>): Int32Array {
  const rank = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) rank[order[i]] = i;
  return rank;
}

/** Liu's (1990) algorithm, with path compression. A root's parent is `order.length`. */
function parentsOf({ start, items }: Lists, order: Int32Array): Int32Array {
  const [count, rank] = [order.length, inverseOf(order)];
  const parent = new Int32Array(count).fill(count);
  const ancestor = parent.slice();
  for (let j = 0; j < count; j++) {
    for (let p = start[order[j]]; p < start[order[j] + 1]; p++) {
      for (let i = rank[items[p]]; i < j;) {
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

/** Row i of the factor reaches the columns on the paths up the tree from its neighbours. Without `reached`, only counts. */
function sweepRows(
  { start, items }: Lists,
  blocks: Int32Array,
  parent: Int32Array,
  next: Int32Array,
  reached?: Int32Array,
): void {
  const rank = inverseOf(blocks);
  const seenBy = new Int32Array(blocks.length).fill(-1);
  for (let i = 0; i < blocks.length; i++) {
    for (let p = start[blocks[i]]; p < start[blocks[i] + 1]; p++) {
      for (let j = rank[items[p]]; j < i && seenBy[j] !== i; j = parent[j]) {
        seenBy[j] = i;
        if (reached) reached[next[j]] = i;
        next[j]++;
      }
    }
  }
}

export function eliminationTree({ neighbours }: BlockGraph, order: Int32Array): EliminationTree {
  const blocks = postorder(parentsOf(neighbours, order)).map((i) => order[i]);
  const parent = parentsOf(neighbours, blocks);
  const start = new Int32Array(blocks.length + 1);
  sweepRows(neighbours, blocks, parent, start.subarray(1));
  for (let j = 0; j < blocks.length; j++) start[j + 1] += start[j];
  const items = new Int32Array(start[blocks.length]);
  sweepRows(neighbours, blocks, parent, start.slice(), items);
  return { blocks, below: { start, items } };
}
