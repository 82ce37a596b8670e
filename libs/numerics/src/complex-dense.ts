import { base64 } from '../generated/complex-dense.js';
import { instantiate } from './wasm.ts';

/** Below this size, a memory of its own costs more than the kernel saves. */
const WORTH_A_KERNEL = 24;

interface Exports {
  factorise(size: number, scaled: number): void;
}

/** LDLᵀ in place: L below the diagonal, and D on it. */
function factorisePlainly(values: Float64Array, size: number, scaled: Float64Array): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const to = 2 * (i * size + j);
      let real = values[to];
      let imaginary = values[to + 1];
      for (let k = 0, at = 2 * j * size; k < 2 * j; k += 2, at += 2) {
        real -= scaled[k] * values[at] - scaled[k + 1] * values[at + 1];
        imaginary -= scaled[k] * values[at + 1] + scaled[k + 1] * values[at];
      }
      values[to] = scaled[2 * j] = real;
      values[to + 1] = scaled[2 * j + 1] = imaginary;
      if (j < i) divide(values, to, values, 2 * j * (size + 1));
    }
  }
}

function divide(x: Float64Array, at: number, by: Float64Array, from: number): void {
  const square = by[from] ** 2 + by[from + 1] ** 2;
  const real = (x[at] * by[from] + x[at + 1] * by[from + 1]) / square;
  x[at + 1] = (x[at + 1] * by[from] - x[at] * by[from + 1]) / square;
  x[at] = real;
}

/** A complex symmetric matrix whose imaginary part is positive, which lets LDLᵀ do without pivoting. */
export class ComplexDense {
  /** By rows, a real and an imaginary part in turn. Only the lower triangle is read. */
  readonly values: Float64Array;
  readonly factorise: () => void;

  constructor(readonly size: number) {
    const [entries, spareRow] = [2 * size * size, 2 * size];
    const kernel = size >= WORTH_A_KERNEL ? instantiate<Exports>(base64, () => entries + 3 * spareRow) : undefined;
    const scaled = new Float64Array(spareRow);
    this.values = kernel ? new Float64Array(kernel.buffer, 0, entries) : new Float64Array(entries);
    this.factorise = kernel
      ? () => kernel.exports.factorise(size, entries + spareRow)
      : () => factorisePlainly(this.values, size, scaled);
  }

  /** In place, once factorised. */
  solve(x: Float64Array): void {
    const { values, size } = this;
    for (let i = 0; i < 2 * size; i += 2) {
      let real = x[i];
      let imaginary = x[i + 1];
      for (let k = 0, at = i * size; k < i; k += 2, at += 2) {
        real -= values[at] * x[k] - values[at + 1] * x[k + 1];
        imaginary -= values[at] * x[k + 1] + values[at + 1] * x[k];
      }
      x[i] = real;
      x[i + 1] = imaginary;
    }
    for (let i = 0; i < size; i++) divide(x, 2 * i, values, 2 * i * (size + 1));
    for (let i = 2 * size - 2; i > 0; i -= 2) {
      const real = x[i];
      const imaginary = x[i + 1];
      for (let k = 0, at = i * size; k < i; k += 2, at += 2) {
        x[k] -= values[at] * real - values[at + 1] * imaginary;
        x[k + 1] -= values[at] * imaginary + values[at + 1] * real;
      }
    }
  }
}
