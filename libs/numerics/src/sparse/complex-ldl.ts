import type { DenseKernels } from './dense-kernels.ts';
import { FrontStore, heightOf, sweepFronts, widthOf } from './fronts.ts';
import type { SymmetricMatrix } from './pattern.ts';
import { kernelsFor } from './simd-kernels.ts';
import type { Symbolic } from './symbolic.ts';

export interface ComplexVector {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** A pivot that has lost this much of its diagonal entry is rounding error. */
const NULL_PIVOT = 1e-14;
const NARROW_PANEL = 6;

/**
 * A = L·D·Lᵀ of a complex symmetric matrix, such as K + iωC - ω²M, without pivoting. Real and imaginary parts lie in
 * two planes, so that the real kernel does the dense work. A vanishing pivot is replaced, as in `SparseLdl`.
 */
export class ComplexLdl {
  private readonly kernels: DenseKernels;
  private readonly stores: readonly FrontStore[];
  /** From an entry's real part to its imaginary part. */
  private readonly plane: number;
  /** Heap offsets: L·D of the current panel, and runs of +1 and -1 for the kernel's diagonal. */
  private readonly scaled: number;
  private readonly plus: number;
  private readonly minus: number;
  private readonly inverse: ComplexVector;
  private readonly diagonal: Float64Array;

  constructor(private readonly symbolic: Symbolic) {
    const { size, fronts, panelStart, largestFront } = symbolic;
    let largestPanel = 0;
    for (let front = 0; front < fronts; front++)
      largestPanel = Math.max(largestPanel, panelStart[front + 1] - panelStart[front]);
    this.scaled = FrontStore.sizeFor(symbolic);
    this.plane = this.scaled + largestPanel;
    this.plus = 2 * this.plane;
    this.minus = this.plus + largestFront;
    this.kernels = kernelsFor(this.minus + largestFront, largestFront);
    this.kernels.heap.fill(1, this.plus).fill(-1, this.minus);
    this.stores = [0, this.plane].map((offset) => new FrontStore(symbolic, this.kernels.heap, offset));
    this.inverse = { real: new Float64Array(size), imaginary: new Float64Array(size) };
    this.diagonal = new Float64Array(size);
  }

  factorise(real: SymmetricMatrix, imaginary: SymmetricMatrix): this {
    const { symbolic, stores } = this;
    const { columnStart } = real.pattern;
    symbolic.order.forEach(
      (equation, i) =>
        (this.diagonal[i] = Math.hypot(real.values[columnStart[equation]], imaginary.values[columnStart[equation]])),
    );
    stores[0].load(real.values);
    stores[1].load(imaginary.values);
    sweepFronts(symbolic, stores, (front) => {
      const [width, height, panel] = [widthOf(symbolic, front), heightOf(symbolic, front), stores[0].panel(front)];
      const rest = height - width;
      this.factorisePanel(panel, this.scaled, height, height, width, symbolic.firstColumn[front]);
      this.subtractProduct(
        stores[0].update(front),
        rest,
        panel + width,
        this.scaled + width,
        height,
        rest,
        rest,
        width,
      );
    });
    return this;
  }

  /** C -= L·Wᵀ in complex arithmetic. */
  private subtractProduct(
    c: number,
    cStride: number,
    l: number,
    w: number,
    stride: number,
    m: number,
    n: number,
    k: number,
  ): void {
    const { kernels, plane, plus, minus } = this;
    kernels.subtractProduct(c, cStride, l, w, stride, plus, m, n, k);
    kernels.subtractProduct(c, cStride, l + plane, w + plane, stride, minus, m, n, k);
    kernels.subtractProduct(c + plane, cStride, l, w + plane, stride, plus, m, n, k);
    kernels.subtractProduct(c + plane, cStride, l + plane, w, stride, plus, m, n, k);
  }

  private factorisePanel(
    panel: number,
    scaled: number,
    stride: number,
    height: number,
    width: number,
    first: number,
  ): void {
    if (width > NARROW_PANEL) {
      const left = NARROW_PANEL * Math.ceil(width / (2 * NARROW_PANEL));
      const corner = left * stride + left;
      this.factorisePanel(panel, scaled, stride, height, left, first);
      this.subtractProduct(
        panel + corner,
        stride,
        panel + left,
        scaled + left,
        stride,
        height - left,
        width - left,
        left,
      );
      return this.factorisePanel(panel + corner, scaled + corner, stride, height - left, width - left, first + left);
    }
    const { plane, inverse } = this;
    const { heap } = this.kernels;
    for (let j = 0; j < width; j++) {
      const column = panel + j * stride;
      for (let p = 0; p < j; p++) {
        const earlier = panel + p * stride;
        const re = heap[scaled + p * stride + j];
        const im = heap[scaled + p * stride + j + plane];
        for (let i = j; i < height; i++) {
          heap[column + i] -= heap[earlier + i] * re - heap[earlier + i + plane] * im;
          heap[column + i + plane] -= heap[earlier + i] * im + heap[earlier + i + plane] * re;
        }
      }
      const squared = heap[column + j] ** 2 + heap[column + j + plane] ** 2;
      const vanishes = squared <= (NULL_PIVOT * this.diagonal[first + j]) ** 2;
      const re = (inverse.real[first + j] = vanishes
        ? 1 / (this.diagonal[first + j] || 1)
        : heap[column + j] / squared);
      const im = (inverse.imaginary[first + j] = vanishes ? 0 : -heap[column + j + plane] / squared);
      for (let i = j + 1; i < height; i++) {
        const x = (heap[scaled + j * stride + i] = heap[column + i]);
        const y = (heap[scaled + j * stride + i + plane] = heap[column + i + plane]);
        heap[column + i] = x * re - y * im;
        heap[column + i + plane] = x * im + y * re;
      }
    }
  }

  solve(b: ComplexVector): ComplexVector {
    const { symbolic, plane, inverse } = this;
    const { heap } = this.kernels;
    const { order, rows, rowStart, firstColumn, size, fronts } = symbolic;
    const [re, im] = [b.real, b.imaginary].map((part) => Float64Array.from(order, (equation) => part[equation]));
    for (let front = 0; front < fronts; front++) {
      const [width, height, base] = [widthOf(symbolic, front), heightOf(symbolic, front), rowStart[front]];
      for (
        let j = 0, own = firstColumn[front], column = this.stores[0].panel(front);
        j < width;
        j++, own++, column += height
      ) {
        const x = re[own];
        const y = im[own];
        for (let i = j + 1; i < height; i++) {
          re[rows[base + i]] -= heap[column + i] * x - heap[column + i + plane] * y;
          im[rows[base + i]] -= heap[column + i] * y + heap[column + i + plane] * x;
        }
        re[own] = x * inverse.real[own] - y * inverse.imaginary[own];
        im[own] = x * inverse.imaginary[own] + y * inverse.real[own];
      }
    }
    const solution = { real: new Float64Array(size), imaginary: new Float64Array(size) };
    for (let front = fronts - 1; front >= 0; front--) {
      const [width, height, base] = [widthOf(symbolic, front), heightOf(symbolic, front), rowStart[front]];
      for (let j = width - 1, column = this.stores[0].panel(front) + j * height; j >= 0; j--, column -= height) {
        const own = firstColumn[front] + j;
        for (let i = j + 1; i < height; i++) {
          re[own] -= heap[column + i] * re[rows[base + i]] - heap[column + i + plane] * im[rows[base + i]];
          im[own] -= heap[column + i] * im[rows[base + i]] + heap[column + i + plane] * re[rows[base + i]];
        }
        solution.real[order[own]] = re[own];
        solution.imaginary[order[own]] = im[own];
      }
    }
    return solution;
  }
}
