import { plainKernels, type DenseKernels } from './dense-kernels.ts';
import { FrontStore, heightOf, sweepFronts, widthOf } from './fronts.ts';
import type { SymmetricMatrix } from './pattern.ts';
import type { Symbolic } from './symbolic.ts';

/** A pivot that has lost this much of its diagonal entry is rounding error. */
const NULL_PIVOT = 1e-13;

/**
 * A = L·D·U of a sparse matrix with a symmetric pattern, on the fronts of the symmetric factorisation and like it
 * without pivoting: tangents are nearly symmetric, and Newton's method mends what accuracy is lost.
 */
export class SparseLu {
  /** Odd exactly when the determinant is negative. */
  negativePivots = 0;
  /** Equations whose pivot vanished. Each was given a spring to ground. */
  nullPivots: number[] = [];

  private readonly kernels: DenseKernels;
  private readonly lower: FrontStore;
  /** Holds U transposed. */
  private readonly upper: FrontStore;
  private readonly work: Float64Array;

  constructor(readonly symbolic: Symbolic) {
    const space = FrontStore.sizeFor(symbolic);
    this.kernels = plainKernels(symbolic.size + 2 * space);
    this.lower = new FrontStore(symbolic, this.kernels.heap, symbolic.size);
    this.upper = new FrontStore(symbolic, this.kernels.heap, symbolic.size + space);
    this.work = new Float64Array(symbolic.size);
  }

  /** `below` holds the lower triangle, and `above` that of the transpose. */
  factorise(below: SymmetricMatrix, above: SymmetricMatrix): this {
    const { symbolic, lower, upper, kernels } = this;
    const { columnStart } = below.pattern;
    this.negativePivots = 0;
    this.nullPivots = [];
    for (let i = 0; i < symbolic.size; i++) kernels.heap[i] = Math.abs(below.values[columnStart[symbolic.order[i]]]);
    this.load(below, above);
    sweepFronts(symbolic, [lower, upper], (front) => {
      const [width, height] = [widthOf(symbolic, front), heightOf(symbolic, front)];
      const [l, u, first, rest] = [lower.panel(front), upper.panel(front), symbolic.firstColumn[front], height - width];
      this.factorisePanels(l, u, height, width, first);
      kernels.subtractProduct(lower.update(front), rest, l + width, u + width, height, first, rest, rest, width);
      kernels.subtractProduct(upper.update(front), rest, u + width, l + width, height, first, rest, rest, width);
    });
    return this;
  }

  /** An entry changes triangles where the elimination order swaps its row and column. */
  private load(below: SymmetricMatrix, above: SymmetricMatrix): void {
    const { symbolic, work: rank } = this;
    const { columnStart, rows } = below.pattern;
    const { heap } = this.kernels;
    const [lower, upper] = [this.lower.panel(0), this.upper.panel(0)];
    this.lower.load(below.values);
    this.upper.load(above.values);
    for (let i = 0; i < symbolic.size; i++) rank[symbolic.order[i]] = i;
    for (let column = 0; column < symbolic.size; column++) {
      for (let p = columnStart[column] + 1; p < columnStart[column + 1]; p++) {
        if (rank[rows[p]] > rank[column]) continue;
        heap[lower + symbolic.entryTarget[p]] = above.values[p];
        heap[upper + symbolic.entryTarget[p]] = below.values[p];
      }
    }
  }

  private factorisePanels(l: number, u: number, height: number, width: number, first: number): void {
    const { heap } = this.kernels;
    for (let j = 0, own = 0; j < width; j++, own += height) {
      for (let p = 0, earlier = 0; p < j; p++, earlier += height) {
        const fromUpper = heap[u + earlier + j] * heap[first + p];
        const fromLower = heap[l + earlier + j] * heap[first + p];
        for (let i = j; i < height; i++) {
          heap[l + own + i] -= heap[l + earlier + i] * fromUpper;
          heap[u + own + i] -= heap[u + earlier + i] * fromLower;
        }
      }
      const diagonal = heap[first + j];
      let pivot = heap[l + own + j];
      if (Math.abs(pivot) <= NULL_PIVOT * diagonal) {
        this.nullPivots.push(this.symbolic.order[first + j]);
        pivot = diagonal || 1;
      }
      if (pivot < 0) this.negativePivots++;
      heap[first + j] = pivot;
      for (let i = j + 1; i < height; i++) {
        heap[l + own + i] /= pivot;
        heap[u + own + i] /= pivot;
      }
    }
  }

  /** x = A⁻¹·b. The two may be the same array. */
  solve(b: Float64Array, x: Float64Array = new Float64Array(b.length)): Float64Array {
    const { symbolic, work: y } = this;
    const { heap } = this.kernels;
    const { order, rows, rowStart, firstColumn, size } = symbolic;
    for (let i = 0; i < size; i++) y[i] = b[order[i]];
    for (let front = 0; front < symbolic.fronts; front++) {
      const [width, height, base] = [widthOf(symbolic, front), heightOf(symbolic, front), rowStart[front]];
      for (let j = 0, column = this.lower.panel(front); j < width; j++, column += height) {
        const value = y[firstColumn[front] + j];
        for (let i = j + 1; i < height; i++) y[rows[base + i]] -= heap[column + i] * value;
      }
    }
    for (let i = 0; i < size; i++) y[i] /= heap[i];
    for (let front = symbolic.fronts - 1; front >= 0; front--) {
      const [width, height, base] = [widthOf(symbolic, front), heightOf(symbolic, front), rowStart[front]];
      for (let j = width - 1, column = this.upper.panel(front) + j * height; j >= 0; j--, column -= height) {
        let sum = 0;
        for (let i = j + 1; i < height; i++) sum += heap[column + i] * y[rows[base + i]];
        y[firstColumn[front] + j] -= sum;
      }
    }
    for (let i = 0; i < size; i++) x[order[i]] = y[i];
    return x;
  }
}
