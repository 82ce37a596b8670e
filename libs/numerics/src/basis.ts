import { pairKernelsFor, type PairKernels } from './pair-kernels.ts';

/** Rows of the basis that stay in the cache while they are combined. */
const STRIP = 256;

/** A growing set of long vectors, with two more, the `pair`, to be orthogonalised against them. */
export class Basis {
  count = 0;
  private readonly stride: number;
  private kernels: PairKernels;

  constructor(
    private readonly size: number,
    private capacity: number,
  ) {
    this.stride = size + (size % 2);
    this.kernels = this.allocate();
  }

  private allocate(): PairKernels {
    return pairKernelsFor(this.offsetOf(this.capacity) + (STRIP + 2) * (this.capacity + 1));
  }

  private offsetOf(index: number): number {
    return (index + 2) * this.stride;
  }

  /** Views, here and in `pair`, last until the next `reserve`. */
  vector(index: number): Float64Array {
    return this.kernels.heap.subarray(this.offsetOf(index), this.offsetOf(index) + this.size);
  }

  get pair(): Float64Array[] {
    return [this.vector(-2), this.vector(-1)];
  }

  reserve(more: number): void {
    if (this.count + more <= this.capacity) return;
    const used = this.kernels.heap.subarray(0, this.offsetOf(this.count));
    this.capacity = Math.max(this.count + more, 2 * this.capacity);
    this.kernels = this.allocate();
    this.kernels.heap.set(used);
  }

  push(vector: Float64Array, factor: number): void {
    const target = this.vector(this.count++);
    for (let i = 0; i < target.length; i++) target[i] = factor * vector[i];
  }

  pairLengths(): number[] {
    const { kernels, stride } = this;
    const shares = this.offsetOf(this.capacity);
    kernels.project(0, stride, 2, stride, 0, stride, shares);
    return [Math.sqrt(kernels.heap[shares]), Math.sqrt(kernels.heap[shares + 3])];
  }

  /** Takes from the pair its parts along the vectors from `from` on, and returns those parts, two for each vector. */
  deflatePair(from: number): Float64Array {
    const { kernels, stride, count } = this;
    const shares = this.offsetOf(this.capacity);
    kernels.project(this.offsetOf(from), stride, count - from, stride, 0, stride, shares);
    kernels.subtract(this.offsetOf(from), stride, count - from, stride, 0, stride, shares);
    return kernels.heap.subarray(shares, shares + 2 * (count - from));
  }

  /** Writes combinations of the first vectors to `targets`, which may be among them. */
  combine(weights: readonly Float64Array[], targets: readonly Float64Array[]): void {
    const { kernels, stride, size } = this;
    const { heap } = kernels;
    const shares = this.offsetOf(this.capacity);
    const strips = shares + 2 * this.capacity;
    for (let row = 0; row < size; row += STRIP) {
      heap.fill(0, strips, strips + STRIP * weights.length);
      for (let k = 0; k < weights.length; k += 2) {
        const [x, y] = [weights[k], weights.at(k + 1) ?? weights[k]];
        for (let j = 0; j < x.length; j++) {
          heap[shares + 2 * j] = -x[j];
          heap[shares + 2 * j + 1] = -y[j];
        }
        kernels.subtract(
          this.offsetOf(0) + row,
          stride,
          x.length,
          Math.min(STRIP, stride - row),
          strips + STRIP * k,
          strips + STRIP * (k + 1),
          shares,
        );
      }
      targets.forEach((target, k) =>
        target.set(heap.subarray(strips + STRIP * k, strips + STRIP * k + Math.min(STRIP, size - row)), row),
      );
    }
  }
}
