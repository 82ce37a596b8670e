import { base64 } from '../../generated/dense.js';
import { plainKernels, type DenseKernels } from './dense-kernels.ts';

const PAGE_DOUBLES = 65536 / Float64Array.BYTES_PER_ELEMENT;
/** WebAssembly addresses 4 GB. */
const MOST_PAGES = 65536;
/** Below this many doubles, a memory of its own costs more than the kernel saves. */
const WORTH_AN_INSTANCE = 150_000;

interface Exports extends Pick<DenseKernels, 'subtractProduct'> {
  workspaceFor(columns: number): number;
  useWorkspace(offset: number): void;
}

let compiled: WebAssembly.Module | undefined;

/** For a heap of `size` doubles, and matrices of up to `largest` rows or columns. Undefined if they do not fit. */
export function simdKernels(size: number, largest: number): DenseKernels | undefined {
  compiled ??= new WebAssembly.Module(Buffer.from(base64, 'base64'));
  const memory = new WebAssembly.Memory({ initial: 1 });
  const kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Exports;
  const pages = Math.ceil((size + kernels.workspaceFor(largest)) / PAGE_DOUBLES);
  if (pages > MOST_PAGES) return undefined;
  memory.grow(pages - 1);
  kernels.useWorkspace(size);
  return { heap: new Float64Array(memory.buffer, 0, size), subtractProduct: kernels.subtractProduct };
}

/** The choice depends on the sizes alone, so that a result does not depend on where it is computed. */
export function kernelsFor(size: number, largest: number): DenseKernels {
  return (size >= WORTH_AN_INSTANCE && simdKernels(size, largest)) || plainKernels(size);
}
