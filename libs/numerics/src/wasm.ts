const PAGE_DOUBLES = 65536 / Float64Array.BYTES_PER_ELEMENT;
/** WebAssembly addresses 4 GB. */
const MOST_PAGES = 65536;
/** Below this many doubles, a memory of its own costs more than a kernel saves. */
export const WORTH_AN_INSTANCE = 150_000;

const modules = new Map<string, WebAssembly.Module>();

/** A kernel with a memory of its own, of as many doubles as `sizeFor` asks. Undefined if they do not fit. */
export function instantiate<Exports>(
  base64: string,
  sizeFor: (exports: Exports) => number,
): { exports: Exports; buffer: ArrayBuffer } | undefined {
  const module = modules.get(base64) ?? new WebAssembly.Module(Buffer.from(base64, 'base64'));
  modules.set(base64, module);
  const memory = new WebAssembly.Memory({ initial: 1 });
  const exports = new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
  const pages = Math.ceil(sizeFor(exports) / PAGE_DOUBLES);
  if (pages > MOST_PAGES) return undefined;
  memory.grow(Math.max(0, pages - 1));
  return { exports, buffer: memory.buffer };
}
