import { base64 } from '../generated/pairs.js';
import { instantiate, WORTH_AN_INSTANCE } from './wasm.ts';

/** On `count` vectors of an even `length` that lie `stride` apart from `first`, and on x and y. `shares` has two for each vector. */
type PairKernel = (
  first: number,
  stride: number,
  count: number,
  length: number,
  x: number,
  y: number,
  shares: number,
) => void;

/** Work on two vectors against many, all given by their offsets in one array. The many are read once for both. */
export interface PairKernels {
  readonly heap: Float64Array;
  /** Sets the shares to the products of each vector with x and with y. */
  readonly project: PairKernel;
  /** Takes each vector, times its shares, from x and from y. */
  readonly subtract: PairKernel;
}

export function plainPairKernels(size: number): PairKernels {
  const heap = new Float64Array(size);
  return {
    heap,
    project(first, stride, count, length, x, y, shares) {
      for (let j = 0, at = first; j < count; j++, at += stride) {
        let [withX, withY] = [0, 0];
        for (let i = 0; i < length; i++) {
          withX += heap[at + i] * heap[x + i];
          withY += heap[at + i] * heap[y + i];
        }
        heap[shares + 2 * j] = withX;
        heap[shares + 2 * j + 1] = withY;
      }
    },
    subtract(first, stride, count, length, x, y, shares) {
      for (let j = 0, at = first; j < count; j++, at += stride) {
        const [ofX, ofY] = [heap[shares + 2 * j], heap[shares + 2 * j + 1]];
        for (let i = 0; i < length; i++) {
          heap[x + i] -= ofX * heap[at + i];
          heap[y + i] -= ofY * heap[at + i];
        }
      }
    },
  };
}

export function simdPairKernels(size: number): PairKernels | undefined {
  const kernel = instantiate<Omit<PairKernels, 'heap'>>(base64, () => size);
  return kernel && { ...kernel.exports, heap: new Float64Array(kernel.buffer, 0, size) };
}

export const pairKernelsFor = (size: number): PairKernels =>
  (size >= WORTH_AN_INSTANCE && simdPairKernels(size)) || plainPairKernels(size);
