/** Dense work on column-major matrices that lie in one array, given by their offsets and column strides. */
export interface DenseKernels {
  readonly heap: Float64Array;
  /**
   * C -= A·diag(d)·Bᵀ, with C of m × n, A of m × k and B of n × k, where A and B share a stride. Only the entries of C
   * on and below its diagonal are defined afterwards.
   */
  subtractProduct(
    c: number,
    cStride: number,
    a: number,
    b: number,
    stride: number,
    d: number,
    m: number,
    n: number,
    k: number,
  ): void;
}

export function plainKernels(size: number): DenseKernels {
  const heap = new Float64Array(size);
  return {
    heap,
    subtractProduct(c, cStride, a, b, stride, d, m, n, k) {
      for (let j = 0; j < n; j++) {
        const target = c + j * cStride;
        let p = 0;
        // Three columns a pass: nodes bring them in threes, and C is read and written a third as often.
        for (; p + 3 <= k; p += 3) {
          const [a0, a1, a2] = [a + p * stride, a + (p + 1) * stride, a + (p + 2) * stride];
          const w0 = heap[b + p * stride + j] * heap[d + p];
          const w1 = heap[b + (p + 1) * stride + j] * heap[d + p + 1];
          const w2 = heap[b + (p + 2) * stride + j] * heap[d + p + 2];
          for (let i = j; i < m; i++) heap[target + i] -= heap[a0 + i] * w0 + heap[a1 + i] * w1 + heap[a2 + i] * w2;
        }
        for (; p < k; p++) {
          const w = heap[b + p * stride + j] * heap[d + p];
          for (let i = j; i < m; i++) heap[target + i] -= heap[a + p * stride + i] * w;
        }
      }
    },
  };
}
