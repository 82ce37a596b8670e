const PAGE_DOUBLES = 65536 / Float64Array.BYTES_PER_ELEMENT;
/** WebAssembly addresses 4 GB. */
const MOST_PAGES = 65536;
/** Below this many doubles, a memory of its own costs more than a kernel saves. */
export const WORTH_AN_INSTANCE = 150_000;

interface Kernel<Exports> {
  readonly exports: Exports;
  readonly buffer: ArrayBuffer;
}

/** Each module, with the exports of an instance that is only asked for sizes. */
const modules = new Map<string, { module: WebAssembly.Module; probe: unknown }>();

function withPages<Exports>(module: WebAssembly.Module, pages: number): Kernel<Exports> {
  const memory = new WebAssembly.Memory({ initial: Math.max(1, pages) });
  return { exports: new WebAssembly.Instance(module, { env: { memory } }).exports as Exports, buffer: memory.buffer };
}

/**
 * A kernel with a memory of its own, of as many doubles as `sizeFor` asks. Undefined if they do not fit.
 * Never grow that memory: once any buffer has been detached, V8 checks every access to every typed array of the
 * thread, and plain loops take 1.75 times as long.
 */
export function instantiate<Exports>(
  base64: string,
  sizeFor: (exports: Exports) => number,
): Kernel<Exports> | undefined {
  let known = modules.get(base64);
  if (!known) {
    const module = new WebAssembly.Module(Buffer.from(base64, 'base64'));
    modules.set(base64, (known = { module, probe: withPages(module, 1).exports }));
  }
  const pages = Math.ceil(sizeFor(known.probe as Exports) / PAGE_DOUBLES);
  return pages > MOST_PAGES ? undefined : withPages(known.module, pages);
}
