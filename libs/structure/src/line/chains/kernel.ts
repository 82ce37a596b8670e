import { base64 } from '../../../generated/chains.js';

const PAGE_BYTES = 65536;

/** See assembly/chains.ts. `head` is in bytes. */
export interface ChainKernel {
  predict(head: number, last: number, h: number, ratio: number, alphaM: number, gamma: number, beta: number): void;
  evaluate(head: number, last: number, byVelocity: number, byAcceleration: number, perStep: number): number;
  condense(head: number, last: number): void;
  balance(
    head: number,
    last: number,
    byVelocity: number,
    byAcceleration: number,
    perStep: number,
    tolerance: number,
    most: number,
  ): number;
  accept(head: number, last: number, ratio: number, alphaM: number, alphaF: number): void;
  measure(head: number, last: number, first: number, second: number, third: number): void;
  sumInertia(head: number, last: number): void;
}

let compiled: WebAssembly.Module | undefined;

export function chainKernel(doubles: number): { kernel: ChainKernel; heap: Float64Array } {
  compiled ??= new WebAssembly.Module(Buffer.from(base64, 'base64'));
  const memory = new WebAssembly.Memory({
    initial: 1 + Math.ceil((doubles * Float64Array.BYTES_PER_ELEMENT) / PAGE_BYTES),
  });
  const kernel = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as ChainKernel;
  return { kernel, heap: new Float64Array(memory.buffer) };
}
