// A stored case with long results is their blocks, then the encoded output, then where that starts and a mark.
import { joined, type GrowingArray, type Path, type Spool, type StageOutput } from '@seawright/contracts';
import { decodeOutput, encodeOutput } from '@seawright/contracts/codec';
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, mkdirSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { faultOf, temporaryOf } from './atomic-write.ts';

const BYTES = Float64Array.BYTES_PER_ELEMENT;
const MARK = Buffer.from('seawright blocks');
const FOOTER_BYTES = BYTES + MARK.length;
/** Values wait in memory until there are this many. A case with fewer is stored whole. */
const MOST_WAITING = 500_000;
/** Arrays that have been read stay in memory up to this many values, besides the last. */
const MOST_KEPT = 2_000_000;
const HASHED_AT_ONCE = 2 ** 22;

interface Blocks {
  readonly path: Path;
  /** The offset in bytes and the number of values of each block, in turn. */
  readonly blocks: number[];
}

interface SpooledOutput extends StageOutput {
  readonly spooled?: { readonly digest: string; readonly arrays: readonly Blocks[] };
}

type ReadInto = (target: Uint8Array, offset: number) => void;

const bytesOf = (values: Float64Array): Uint8Array =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/** Writes the long arrays of one case to the file that will become its artefact. */
export class FileSpool implements Spool {
  private descriptor?: number;
  private written = 0;
  private waiting = 0;
  private readonly hash = createHash('sha256');
  private readonly arrays: { pieces: Float64Array[]; blocks: number[]; stand?: Float64Array }[] = [];

  constructor(private readonly path: string) {}

  get used(): boolean {
    return this.written > 0;
  }

  start(): GrowingArray {
    const array: FileSpool['arrays'][number] = { pieces: [], blocks: [] };
    this.arrays.push(array);
    return {
      append: (values) => {
        for (let i = 0; i < values.length; i++)
          if (!Number.isFinite(values[i])) throw new Error('A result is not a finite number.');
        if (values.length > 0) array.pieces.push(values.slice());
        if ((this.waiting += values.length) > MOST_WAITING) this.flush();
      },
      finish: () => (array.blocks.length > 0 ? (array.stand = new Float64Array(0)) : joined(array.pieces.splice(0))),
    };
  }

  /** Gives what must follow the blocks in the temporary file, which it closes. */
  close(output: StageOutput): Uint8Array[] {
    this.flush();
    closeSync(this.descriptor as number);
    this.descriptor = undefined;
    const blocksOf = new Map<unknown, number[]>(
      this.arrays.flatMap(({ stand, blocks }) => (stand ? [[stand, blocks]] : [])),
    );
    const find = (value: unknown, path: Path): Blocks[] => {
      const blocks = blocksOf.get(value);
      if (blocks) return [{ path, blocks }];
      const opens = typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
      return opens ? Object.entries(value).flatMap(([key, entry]) => find(entry, [...path, key])) : [];
    };
    const whole: SpooledOutput = { ...output, spooled: { digest: this.hash.digest('hex'), arrays: find(output, []) } };
    return [...encodeOutput(whole), bytesOf(Float64Array.of(this.written)), MARK];
  }

  /** Removes what a case that was not stored has written. */
  discard(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    if (this.used) rmSync(this.temporary, { force: true });
  }

  get temporary(): string {
    return temporaryOf(this.path);
  }

  private flush(): void {
    try {
      if (this.descriptor === undefined) mkdirSync(dirname(this.path), { recursive: true });
      this.descriptor ??= openSync(this.temporary, 'w');
      for (const { pieces, blocks } of this.arrays.filter((array) => array.pieces.length > 0)) {
        for (const block of pieces.splice(0).map(bytesOf)) {
          writeFileSync(this.descriptor, block);
          this.hash.update(block);
          blocks.push(this.written, block.length / BYTES);
          this.written += block.length;
        }
      }
    } catch (error) {
      throw faultOf(this.path, error);
    }
    this.waiting = 0;
  }
}

const recent = new Map<Blocks, Float64Array>();

function valuesOf(array: Blocks, withFile: (use: (read: ReadInto) => void) => void): Float64Array {
  const known = recent.get(array);
  if (known) return known;
  let kept = [...recent.values()].reduce((sum, { length }) => sum + length, 0);
  for (const [oldest, { length }] of recent) {
    if (kept <= MOST_KEPT) break;
    recent.delete(oldest);
    kept -= length;
  }
  const { blocks } = array;
  const values = new Float64Array(blocks.reduce((sum, count, i) => sum + (i % 2) * count, 0));
  withFile((read) => {
    for (let i = 0, at = 0; i < blocks.length; at += blocks[i + 1], i += 2)
      read(bytesOf(values.subarray(at, at + blocks[i + 1])), blocks[i]);
  });
  recent.set(array, values);
  return values;
}

function digestOf(read: ReadInto, length: number): string {
  const [hash, buffer] = [createHash('sha256'), new Uint8Array(Math.min(length, HASHED_AT_ONCE))];
  for (let at = 0; at < length; at += buffer.length) {
    const part = buffer.subarray(0, Math.min(buffer.length, length - at));
    read(part, at);
    hash.update(part);
  }
  return hash.digest('hex');
}

function decodeFrom(read: ReadInto, size: number, trusted: boolean): { output: SpooledOutput; bytes: number } {
  const footer = Buffer.alloc(Math.min(size, FOOTER_BYTES));
  read(footer, size - footer.length);
  const hasBlocks = footer.subarray(BYTES).equals(MARK);
  const start = hasBlocks ? footer.readDoubleLE(0) : 0;
  const encoded = Buffer.allocUnsafe(size - start - (hasBlocks ? FOOTER_BYTES : 0));
  read(encoded, start);
  const output: SpooledOutput = decodeOutput(encoded);
  if (output.spooled && !trusted && digestOf(read, start) !== output.spooled.digest)
    throw new Error('Its checksum does not match.');
  return { output, bytes: encoded.length };
}

/** What a stored case has to say. Throws if its bytes are damaged. */
export function checkStored(bytes: Uint8Array): Omit<StageOutput, 'artefacts'> {
  return decodeFrom((target, offset) => target.set(bytes.subarray(offset, offset + target.length)), bytes.length, false)
    .output;
}

/** Long arrays are read when they are asked for. `trusted` skips their checksum. Throws if the file is damaged. */
export function readStored(path: string, trusted: boolean): { content: StageOutput; bytes: number } {
  function withFile<Value>(use: (read: ReadInto, size: number) => Value): Value {
    const descriptor = openSync(path, 'r');
    const read: ReadInto = (target, offset) => {
      if (readSync(descriptor, target, 0, target.length, offset) < target.length) throw new Error('It is cut short.');
    };
    try {
      return use(read, fstatSync(descriptor).size);
    } finally {
      closeSync(descriptor);
    }
  }
  const { output, bytes } = withFile((read, size) => decodeFrom(read, size, trusted));
  const { spooled, ...content } = output;
  for (const array of spooled?.arrays ?? []) {
    const owner = array.path
      .slice(0, -1)
      .reduce<object>((outer, step) => (outer as Record<string, object>)[step], content);
    Object.defineProperty(owner, array.path[array.path.length - 1], {
      enumerable: true,
      get: () => valuesOf(array, withFile),
    });
  }
  return { content, bytes };
}
