import { base64 } from '../generated/products.js';
import { addScaled, dot } from './vectors.ts';
import { instantiate } from './wasm.ts';

type Rows = readonly Float64Array[];
type Kernel = (a: number, b: number, c: number, m: number, n: number, length: number) => void;
type Kernels = Record<'innerProducts' | 'combinations', Kernel>;

/** Fewer multiplications than this are not worth the copying. */
const WORTH_A_KERNEL = 4000;

let shared: { exports: Kernels; heap: Float64Array } | undefined;

const padded = (count: number): number => 4 * Math.ceil(count / 4);

/** Matrices as rows of one array. */
export const rowsOf = (
  values: Float64Array,
  count: number,
  length = values.length / count,
  stride = length,
): Float64Array[] => Array.from({ length: count }, (_, i) => values.subarray(i * stride, i * stride + length));

/** Undefined if the product is small, or does not fit. */
function bySimd(name: keyof Kernels, left: Rows, right: Rows, columns: number): Float64Array[] | undefined {
  if (left.length * right.length * (right.at(0)?.length ?? 0) < WORTH_A_KERNEL) return undefined;
  const [m, n, length, ofLeft, ofResult] = [left.length, right.length, right[0].length, left[0].length, columns].map(
    padded,
  );
  const [b, c] = [m * ofLeft, m * ofLeft + n * length];
  const size = c + m * ofResult;
  if (!shared || shared.heap.length < size) {
    const kernel = instantiate<Kernels>(base64, () => 2 * size);
    if (!kernel) return undefined;
    shared = { exports: kernel.exports, heap: new Float64Array(kernel.buffer) };
  }
  const { heap, exports } = shared;
  heap.fill(0, 0, c);
  left.forEach((row, i) => heap.set(row, i * ofLeft));
  right.forEach((row, j) => heap.set(row, b + j * length));
  exports[name](0, b, c, m, n, length);
  return rowsOf(heap.slice(c, size), left.length, columns, ofResult);
}

/** For each of `left`, its dot product with each of `right`. */
export function innerProducts(left: Rows, right: Rows): Float64Array[] {
  return (
    bySimd('innerProducts', left, right, right.length) ?? left.map((a) => Float64Array.from(right, (b) => dot(a, b)))
  );
}

/** For each row of weights, the weighted sum of vectors of a length. */
export function combinations(weights: Rows, vectors: Rows, length = vectors.at(0)?.length ?? 0): Float64Array[] {
  const plainly = (row: Float64Array): Float64Array => {
    const sum = new Float64Array(length);
    vectors.forEach((vector, i) => addScaled(sum, row[i], vector));
    return sum;
  };
  return bySimd('combinations', weights, vectors, length) ?? weights.map(plainly);
}
