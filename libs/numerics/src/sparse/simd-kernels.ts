import { base64 } from '../../generated/dense.js';
import { instantiate, WORTH_AN_INSTANCE } from '../wasm.ts';
import { plainKernels, type DenseKernels } from './dense-kernels.ts';

type Sweep = (fronts: number, firstColumn: number, rowStart: number, rows: number, panels: number, y: number) => void;

export interface SimdKernels extends DenseKernels {
  readonly forward: Sweep;
  /** It takes the end of the panels. */
  readonly backward: Sweep;
}

interface Exports extends Omit<SimdKernels, 'heap'> {
  workspaceFor(columns: number): number;
  useWorkspace(offset: number): void;
}

/** For a heap of `size` doubles, and matrices of up to `largest` rows or columns. Undefined if they do not fit. */
export function simdKernels(size: number, largest: number): SimdKernels | undefined {
  const kernel = instantiate<Exports>(base64, (exports) => size + exports.workspaceFor(largest));
  kernel?.exports.useWorkspace(size);
  return kernel && { ...kernel.exports, heap: new Float64Array(kernel.buffer, 0, size) };
}

/** The choice depends on the sizes alone, so that a result does not depend on where it is computed. */
export function kernelsFor(size: number, largest: number): DenseKernels | SimdKernels {
  return (size >= WORTH_AN_INSTANCE && simdKernels(size, largest)) || plainKernels(size);
}
