import type { SymmetricOperator } from '../lanczos.ts';
import { laneProduct } from './lane-product.ts';
import type { SymmetricMatrix } from './pattern.ts';
import type { SimdKernels } from './simd-kernels.ts';
import type { Symbolic } from './symbolic.ts';

/** Solves with a unit triangular factor. Each y is in elimination order. */
export interface Substitution {
  /** y = L⁻¹·b */
  forward(b: Float64Array, y: Float64Array): void;
  /** The same, and far faster for a b that is nearly all zeros. */
  sparseForward(b: Float64Array, y: Float64Array): void;
  /** x = L⁻ᵀ·y. It may overwrite y. */
  backward(y: Float64Array, x: Float64Array): void;
  /** S·L⁻¹·B·L⁻ᵀ·S, for a diagonal S. */
  congruence(b: SymmetricMatrix, scaling: Float64Array): SymmetricOperator;
}

function stepwiseCongruence(
  { forward, backward }: Pick<Substitution, 'forward' | 'backward'>,
  b: SymmetricMatrix,
  scaling: Float64Array,
): SymmetricOperator {
  const [scaled, physical, product] = [0, 1, 2].map(() => new Float64Array(scaling.length));
  return (ys, outs) =>
    ys.forEach((y, k) => {
      for (let i = 0; i < y.length; i++) scaled[i] = y[i] * scaling[i];
      backward(scaled, physical);
      forward(b.multiply(physical, product), scaled);
      for (let i = 0; i < y.length; i++) outs[k][i] = scaled[i] * scaling[i];
    });
}

/** The panels of L lie in `heap` from `panels` on. */
export function plainSubstitution(symbolic: Symbolic, heap: Float64Array, panels: number): Substitution {
  const { size, fronts, order, rows, rowStart, firstColumn, panelStart } = symbolic;
  const forward = (b: Float64Array, y: Float64Array): void => {
    for (let i = 0; i < size; i++) y[i] = b[order[i]];
    for (let front = 0, column = panels; front < fronts; front++) {
      const base = rowStart[front];
      const height = rowStart[front + 1] - base;
      for (let j = 0; j < firstColumn[front + 1] - firstColumn[front]; j++, column += height) {
        const value = y[firstColumn[front] + j];
        if (value === 0) continue;
        for (let i = j + 1; i < height; i++) y[rows[base + i]] -= heap[column + i] * value;
      }
    }
  };
  const backward = (y: Float64Array, x: Float64Array): void => {
    for (let front = fronts - 1, column = (panels + panelStart[fronts]) | 0; front >= 0; front--) {
      const base = rowStart[front];
      const height = rowStart[front + 1] - base;
      for (let j = firstColumn[front + 1] - firstColumn[front] - 1; j >= 0; j--) {
        column -= height;
        let sum = 0;
        for (let i = j + 1; i < height; i++) sum += heap[column + i] * y[rows[base + i]];
        y[firstColumn[front] + j] -= sum;
      }
    }
    for (let i = 0; i < size; i++) x[order[i]] = y[i];
  };
  return {
    forward,
    sparseForward: forward,
    backward,
    congruence: (b, scaling) => stepwiseCongruence({ forward, backward }, b, scaling),
  };
}

function interleave(a: Float64Array, b: Float64Array, scaling: Float64Array, lanes: Float64Array): void {
  for (let i = 0; i < scaling.length; i++) {
    lanes[2 * i] = a[i] * scaling[i];
    lanes[2 * i + 1] = b[i] * scaling[i];
  }
}

function separate(lanes: Float64Array, scaling: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let i = 0; i < scaling.length; i++) {
    a[i] = lanes[2 * i] * scaling[i];
    b[i] = lanes[2 * i + 1] * scaling[i];
  }
}

/** The doubles that `simdSubstitution` needs from `spare` on. */
export const substitutionSpace = ({ size, fronts, rows }: Symbolic): number =>
  2 * size + fronts + 1 + Math.ceil(rows.length / 2);

export function simdSubstitution(
  symbolic: Symbolic,
  kernels: SimdKernels,
  panels: number,
  spare: number,
): Substitution {
  const { size, fronts, order, panelStart } = symbolic;
  const lanes = kernels.heap.subarray(spare, spare + 2 * size);
  const firstColumn = 2 * (spare + lanes.length);
  const [rowStart, rows] = [firstColumn + fronts + 1, firstColumn + 2 * (fronts + 1)];
  const integers = new Int32Array(kernels.heap.buffer);
  integers.set(symbolic.firstColumn, firstColumn);
  integers.set(symbolic.rowStart, rowStart);
  integers.set(symbolic.rows, rows);
  const sweepDown = (): void => kernels.forward(fronts, firstColumn, rowStart, rows, panels, spare);
  const sweepUp = (): void => kernels.backward(fronts, firstColumn, rowStart, rows, panels + panelStart[fronts], spare);
  const forward = (b: Float64Array, y: Float64Array): void => {
    for (let i = 0; i < size; i++) lanes[2 * i] = lanes[2 * i + 1] = b[order[i]];
    sweepDown();
    for (let i = 0; i < size; i++) y[i] = lanes[2 * i];
  };
  const backward = (y: Float64Array, x: Float64Array): void => {
    for (let i = 0; i < size; i++) lanes[2 * i] = lanes[2 * i + 1] = y[i];
    sweepUp();
    for (let i = 0; i < size; i++) x[order[i]] = lanes[2 * i];
  };
  const congruence = (b: SymmetricMatrix, scaling: Float64Array): SymmetricOperator => {
    const multiply = laneProduct(b, order);
    if (!multiply) return stepwiseCongruence({ forward, backward }, b, scaling);
    return ([y, otherY = y], [out, otherOut = out]) => {
      interleave(y, otherY, scaling, lanes);
      sweepUp();
      multiply(lanes);
      sweepDown();
      separate(lanes, scaling, out, otherOut);
    };
  };
  return { forward, sparseForward: plainSubstitution(symbolic, kernels.heap, panels).forward, backward, congruence };
}
