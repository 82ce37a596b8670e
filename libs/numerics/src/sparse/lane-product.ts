import { base64 } from '../../generated/pairs.js';
import { instantiate } from '../wasm.ts';
import { inverseOf } from './elimination-tree.ts';
import type { SymmetricMatrix } from './pattern.ts';

interface Exports {
  multiply(size: number, starts: number, rows: number, values: number, x: number, out: number): void;
}

/** Multiplies two interleaved vectors in place by a matrix, taken in the given order. Undefined if it does not fit. */
export function laneProduct(
  { pattern, values }: SymmetricMatrix,
  order: Int32Array,
): ((lanes: Float64Array) => void) | undefined {
  const { size } = pattern;
  const [out, entries] = [2 * size, 4 * size];
  const starts = 2 * (entries + values.length);
  const rows = starts + size + 1;
  const kernel = instantiate<Exports>(base64, () => (rows + values.length) / 2);
  if (!kernel) return undefined;
  const [heap, integers, rank] = [new Float64Array(kernel.buffer), new Int32Array(kernel.buffer), inverseOf(order)];
  let kept = 0;
  for (let column = 0; column < size; column++) {
    for (let p = pattern.columnStart[column]; p < pattern.columnStart[column + 1]; p++) {
      if (values[p] === 0 && p > pattern.columnStart[column]) continue;
      heap[entries + kept] = values[p];
      integers[rows + kept++] = rank[pattern.rows[p]];
    }
    integers[starts + column + 1] = kept;
  }
  return (lanes) => {
    heap.set(lanes);
    kernel.exports.multiply(size, starts, rows, entries, 0, out);
    lanes.set(heap.subarray(out, entries));
  };
}
