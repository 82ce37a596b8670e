import type { Pattern } from './pattern.ts';

/** Lists laid end to end: list i is items[start[i]] … items[start[i + 1] - 1]. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** The pattern with each run of equations that have the same neighbours (the six of a node) taken as one vertex. */
export interface BlockGraph {
  /** Block b has the equations first[b] … first[b + 1] - 1. */
  readonly first: Int32Array;
  readonly neighbours: Lists;
}

/** Scrambles an index by Fibonacci hashing and a shift (Knuth, 1998, section 6.4). */
function keyOf(equation: number): number {
  const spread = Math.imul(equation + 1, 0x9e3779b1);
  return Math.imul(spread ^ (spread >>> 15), 0x9e3779b1);
}

/** Sums of scrambled keys tell neighbourhoods apart. A collision only makes the factor a little fuller. */
function neighbourhoodSignatures({ size, columnStart, rows }: Pattern): Int32Array {
  const signatures = new Int32Array(size);
  for (let column = 0; column < size; column++) {
    const key = keyOf(column);
    let sum = key;
    for (let p = columnStart[column] + 1, end = columnStart[column + 1]; p < end; p++) {
      sum = (sum + keyOf(rows[p])) | 0;
      signatures[rows[p]] = (signatures[rows[p]] + key) | 0;
    }
    signatures[column] = (signatures[column] + sum) | 0;
  }
  return signatures;
}

/** Each link between two blocks once, as pairs in one list. */
function linksOf({ size, columnStart, rows }: Pattern, blockOf: Int32Array, count: number): number[] {
  const links: number[] = [];
  const seenFrom = new Int32Array(count).fill(-1);
  for (let column = 0; column < size; column++) {
    const block = blockOf[column];
    seenFrom[block] = block;
    for (let p = columnStart[column] + 1, end = columnStart[column + 1]; p < end; p++) {
      const other = blockOf[rows[p]];
      if (seenFrom[other] === block) continue;
      seenFrom[other] = block;
      links.push(block, other);
    }
  }
  return links;
}

function neighboursOf(links: readonly number[], count: number): Lists {
  const start = new Int32Array(count + 1);
  for (let p = 0; p < links.length; p++) start[links[p] + 1]++;
  for (let block = 0; block < count; block++) start[block + 1] += start[block];
  const [next, items] = [start.slice(), new Int32Array(links.length)];
  for (let p = 0; p < links.length; p++) items[next[links[p]]++] = links[p ^ 1];
  return { start, items };
}

export function blockGraphOf(pattern: Pattern): BlockGraph {
  const signatures = neighbourhoodSignatures(pattern);
  const blockOf = new Int32Array(pattern.size);
  const first: number[] = [];
  for (let i = 0; i < pattern.size; i++) {
    if (i === 0 || signatures[i] !== signatures[i - 1]) first.push(i);
    blockOf[i] = first.length - 1;
  }
  const neighbours = neighboursOf(linksOf(pattern, blockOf, first.length), first.length);
  first.push(pattern.size);
  return { first: new Int32Array(first), neighbours };
}
