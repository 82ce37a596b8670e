import type { DenseKernels } from './dense-kernels.ts';
import { FrontStore, heightOf, sweepFronts, widthOf } from './fronts.ts';
import type { SymmetricMatrix } from './pattern.ts';
import { kernelsFor } from './simd-kernels.ts';
import { plainSubstitution, simdSubstitution, substitutionSpace, type Substitution } from './substitution.ts';
import type { Symbolic } from './symbolic.ts';

/** A pivot that has lost this much of its diagonal entry is rounding error. */
const NULL_PIVOT = 1e-13;

/** Panels no wider than this are factorised column by column; wider ones are halved, for the dense kernel. */
const NARROW_PANEL = 6;

/** A = L·D·Lᵀ of a sparse symmetric matrix, definite or not, without pivoting. One object can be refactorised. */
export class SparseLdl {
  /** By Sylvester's law, the number of negative eigenvalues. */
  negativePivots = 0;
  /** Equations whose pivot vanished. Each was given a spring to ground, so the factor is that of the matrix so held. */
  nullPivots: number[] = [];
  /** D, in elimination order. */
  readonly pivots: Float64Array;
  readonly substitution: Substitution;

  private readonly kernels: DenseKernels;
  private readonly store: FrontStore;
  private readonly work: Float64Array;

  constructor(readonly symbolic: Symbolic) {
    const spare = symbolic.size + FrontStore.sizeFor(symbolic);
    const kernels = kernelsFor(spare + substitutionSpace(symbolic), symbolic.largestFront);
    this.kernels = kernels;
    this.substitution =
      'forward' in kernels
        ? simdSubstitution(symbolic, kernels, symbolic.size, spare)
        : plainSubstitution(symbolic, kernels.heap, symbolic.size);
    this.pivots = this.kernels.heap.subarray(0, symbolic.size);
    this.store = new FrontStore(symbolic, this.kernels.heap, symbolic.size);
    this.work = new Float64Array(symbolic.size);
  }

  factorise({ pattern, values }: SymmetricMatrix): this {
    const { symbolic, store, pivots } = this;
    this.negativePivots = 0;
    this.nullPivots = [];
    // Until its turn comes, each pivot holds the size of its diagonal entry, against which it is judged.
    for (let i = 0; i < symbolic.size; i++) pivots[i] = Math.abs(values[pattern.columnStart[symbolic.order[i]]]);
    store.load(values);
    sweepFronts(symbolic, [store], (front) => {
      const width = widthOf(symbolic, front);
      const height = heightOf(symbolic, front);
      const panel = store.panel(front);
      const first = symbolic.firstColumn[front];
      const rest = height - width;
      this.factorisePanel(panel, height, height, width, first);
      this.kernels.subtractProduct(
        store.update(front),
        rest,
        panel + width,
        panel + width,
        height,
        first,
        rest,
        rest,
        width,
      );
    });
    return this;
  }

  private factorisePanel(panel: number, stride: number, height: number, width: number, first: number): void {
    if (width > NARROW_PANEL) {
      const left = NARROW_PANEL * Math.ceil(width / (2 * NARROW_PANEL));
      const corner = panel + left * stride + left;
      this.factorisePanel(panel, stride, height, left, first);
      this.kernels.subtractProduct(
        corner,
        stride,
        panel + left,
        panel + left,
        stride,
        first,
        height - left,
        width - left,
        left,
      );
      this.factorisePanel(corner, stride, height - left, width - left, first + left);
      return;
    }
    const { heap } = this.kernels;
    for (let j = 0; j < width; j++) {
      const column = panel + j * stride;
      for (let p = 0; p < j; p++) {
        const earlier = panel + p * stride;
        const weight = heap[earlier + j] * heap[first + p];
        for (let i = j; i < height; i++) heap[column + i] -= heap[earlier + i] * weight;
      }
      const inverse = 1 / this.acceptPivot(first + j, heap[column + j]);
      for (let i = j + 1; i < height; i++) heap[column + i] *= inverse;
    }
  }

  private acceptPivot(place: number, pivot: number): number {
    const diagonal = this.pivots[place];
    if (Math.abs(pivot) <= NULL_PIVOT * diagonal) {
      this.nullPivots.push(this.symbolic.order[place]);
      return (this.pivots[place] = diagonal || 1);
    }
    if (pivot < 0) this.negativePivots++;
    return (this.pivots[place] = pivot);
  }

  /** x = A⁻¹·b. The two may be the same array. */
  solve(b: Float64Array, x: Float64Array = new Float64Array(b.length)): Float64Array {
    const { work, pivots } = this;
    this.substitution.forward(b, work);
    for (let i = 0; i < work.length; i++) work[i] /= pivots[i];
    this.substitution.backward(work, x);
    return x;
  }
}
