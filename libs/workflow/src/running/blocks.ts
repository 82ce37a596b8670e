// A stored case with long arrays is their blocks, then the encoded output without them, then where that starts and a mark.
// A headline or a check then reads only the arrays that it asks for.
import type { Path, StageOutput } from '@seawright/contracts';
import { decodeOutput, encodeOutput } from '@seawright/contracts/codec';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

export const BYTES = Float64Array.BYTES_PER_ELEMENT;
const MARK = Buffer.from('seawright blocks');
const FOOTER_BYTES = BYTES + MARK.length;
/** Arrays that grew on disk stay in memory up to this many values, besides the last. */
const MOST_KEPT = 2_000_000;
const CHECKED_AT_ONCE = 2 ** 18;

export interface Blocks {
  readonly path: Path;
  /** The offset in bytes and the number of values of each block, in turn. */
  readonly blocks: readonly number[];
  /** The CRC-32 of its bytes. */
  readonly checksum: number;
  /** It was never whole in memory, so that it may not fit there beside the others. */
  readonly grown: boolean;
}

interface BlockedOutput extends StageOutput {
  readonly spooled?: { readonly arrays: readonly Blocks[] };
}

type ReadInto = (target: Uint8Array, offset: number) => void;

export const bytesOf = (values: Float64Array): Uint8Array =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/** zlib is loaded only by the runs that need it. */
export const checksumOf = (bytes: Uint8Array, before = 0): number =>
  process.getBuiltinModule('node:zlib').crc32(bytes, before);

/** What follows blocks of this many bytes in all. */
export function trailerOf(rest: StageOutput, arrays: readonly Blocks[], bytes: number): Uint8Array[] {
  const output: BlockedOutput = { ...rest, spooled: { arrays } };
  return [...encodeOutput(output), bytesOf(Float64Array.of(bytes)), MARK];
}

const lengthOf = ({ blocks }: Blocks): number => blocks.reduce((sum, count, i) => sum + (i % 2) * count, 0);

function confirm({ checksum }: Blocks, found: number): void {
  if (found !== checksum) throw new Error('Its checksum does not match.');
}

function readArray(array: Blocks, read: ReadInto): Float64Array {
  const { blocks } = array;
  const values = new Float64Array(lengthOf(array));
  for (let i = 0, at = 0; i < blocks.length; at += blocks[i + 1], i += 2)
    read(bytesOf(values.subarray(at, at + blocks[i + 1])), blocks[i]);
  confirm(array, checksumOf(bytesOf(values)));
  return values;
}

let scratch: Uint8Array | undefined;

function checkArray(array: Blocks, read: ReadInto): void {
  const { blocks } = array;
  scratch ??= new Uint8Array(CHECKED_AT_ONCE);
  let checksum = 0;
  for (let i = 0; i < blocks.length; i += 2) {
    for (let at = blocks[i], end = at + BYTES * blocks[i + 1]; at < end; at += scratch.length) {
      const part = scratch.subarray(0, Math.min(scratch.length, end - at));
      read(part, at);
      checksum = checksumOf(part, checksum);
    }
  }
  confirm(array, checksum);
}

function decodeFrom(read: ReadInto, size: number, thorough: boolean): { output: BlockedOutput; bytes: number } {
  const footer = Buffer.allocUnsafe(Math.min(size, FOOTER_BYTES));
  read(footer, size - footer.length);
  const hasBlocks = footer.subarray(BYTES).equals(MARK);
  const start = hasBlocks ? footer.readDoubleLE(0) : 0;
  if (!Number.isInteger(start) || start < 0 || start > size) throw new Error('Its end is damaged.');
  const encoded = Buffer.allocUnsafe(size - start - (hasBlocks ? FOOTER_BYTES : 0));
  read(encoded, start);
  const output: BlockedOutput = decodeOutput(encoded);
  const arrays = output.spooled?.arrays ?? [];
  if (thorough) for (const array of arrays) checkArray(array, read);
  return {
    output,
    bytes: arrays.reduce((sum, array) => sum + (array.grown ? 0 : BYTES * lengthOf(array)), encoded.length),
  };
}

/** What a stored case has to say. Throws if its bytes are damaged. */
export function checkStored(bytes: Uint8Array): Omit<StageOutput, 'artefacts'> {
  return decodeFrom((target, offset) => target.set(bytes.subarray(offset, offset + target.length)), bytes.length, true)
    .output;
}

function withFile<Value>(path: string, use: (read: ReadInto, size: number) => Value): Value {
  let descriptor: number | undefined;
  try {
    const opened = (descriptor = openSync(path, 'r'));
    const read: ReadInto = (target, offset) => {
      if (readSync(opened, target, 0, target.length, offset) < target.length) throw new Error('It is cut short.');
    };
    return use(read, fstatSync(opened).size);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`The artefact "${path}" cannot be used. ${reason} Delete it, and run the workflow again.`, {
      cause,
    });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

const recent = new Map<Blocks, Float64Array>();
let recentValues = 0;

function grownValues(array: Blocks, path: string): Float64Array {
  const known = recent.get(array);
  if (known) return known;
  for (const [oldest, { length }] of recent) {
    if (recentValues <= MOST_KEPT) break;
    recent.delete(oldest);
    recentValues -= length;
  }
  const values = withFile(path, (read) => readArray(array, read));
  recent.set(array, values);
  recentValues += values.length;
  return values;
}

/**
 * Long arrays are read and checked when they are asked for; `thorough` checks them now as well. `bytes` is the most
 * memory that the content comes to hold. Throws if the file is damaged.
 */
export function readStored(path: string, thorough: boolean): { content: StageOutput; bytes: number } {
  const { output, bytes } = withFile(path, (read, size) => decodeFrom(read, size, thorough));
  if (!output.spooled) return { content: output, bytes };
  const { spooled, ...content } = output;
  for (const array of spooled.arrays) {
    const owner = array.path
      .slice(0, -1)
      .reduce<object>((outer, step) => (outer as Record<string, object>)[step], content);
    let values: Float64Array | undefined;
    Object.defineProperty(owner, array.path[array.path.length - 1], {
      enumerable: true,
      get: () =>
        array.grown ? grownValues(array, path) : (values ??= withFile(path, (read) => readArray(array, read))),
    });
  }
  return { content, bytes };
}
