import { seededRandom } from '../random.ts';
import type { Pattern } from './pattern.ts';

/** The pattern with each run of equations that have the same neighbours (the six of a node) taken as one vertex. */
export interface BlockGraph {
  /** Block b has the equations first[b] … first[b + 1] - 1. */
  readonly first: Int32Array;
  readonly neighbours: readonly (readonly number[])[];
}

/** Sums of random keys tell neighbourhoods apart. A collision only makes the factor a little fuller. */
function neighbourhoodSignatures({ size, columnStart, rows }: Pattern): Int32Array {
  const random = seededRandom(1);
  const keys = new Int32Array(size).map(() => random() * 2 ** 32);
  const signatures = keys.slice();
  for (let column = 0; column < size; column++) {
    const [key, end] = [keys[column], columnStart[column + 1]];
    let sum = 0;
    for (let p = columnStart[column] + 1; p < end; p++) {
      sum = (sum + keys[rows[p]]) | 0;
      signatures[rows[p]] = (signatures[rows[p]] + key) | 0;
    }
    signatures[column] += sum;
  }
  return signatures;
}

export function blockGraphOf(pattern: Pattern): BlockGraph {
  const { size, columnStart, rows } = pattern;
  const signatures = neighbourhoodSignatures(pattern);
  const blockOf = new Int32Array(size);
  const first: number[] = [];
  for (let i = 0; i < size; i++) {
    if (i === 0 || signatures[i] !== signatures[i - 1]) first.push(i);
    blockOf[i] = first.length - 1;
  }
  const neighbours = first.map((): number[] => []);
  const seenFrom = new Int32Array(first.length).fill(-1);
  for (let column = 0; column < size; column++) {
    const block = blockOf[column];
    for (let p = columnStart[column] + 1; p < columnStart[column + 1]; p++) {
      const other = blockOf[rows[p]];
      if (other === block || seenFrom[other] === block) continue;
      seenFrom[other] = block;
      neighbours[block].push(other);
      neighbours[other].push(block);
    }
  }
  return { first: Int32Array.from([...first, size]), neighbours };
}
