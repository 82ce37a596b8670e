import { joined, type GrowingArray, type Path, type Spool, type StageOutput } from '@seawright/contracts';
import { encodeOutput, validate } from '@seawright/contracts/codec';
import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { faultOf, temporaryOf } from './atomic-write.ts';
import { bytesOf, checksumOf, trailerOf, type Blocks } from './blocks.ts';

/** Values wait in memory until there are this many. */
const MOST_WAITING = 500_000;
/** Arrays of this length go into blocks, if they have so many values between them. A smaller case is plain MessagePack. */
const LONG = { array: 1024, together: 32_768 };

interface Growing {
  readonly pieces: Float64Array[];
  readonly blocks: number[];
  checksum: number;
  /** The empty array that stands for it in the output. */
  stand?: Float64Array;
}

function allFinite(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] - values[i] !== 0) return false;
  return true;
}

type Tree = Record<string, unknown>;

function findArrays(
  tree: Tree,
  wanted: (array: Float64Array) => boolean,
  path: string[],
  found: [Path, Float64Array][],
): void {
  if (Array.isArray(tree) && typeof tree[0] !== 'object') return;
  for (const key of Object.keys(tree)) {
    const value = tree[key];
    // MessagePack's reader renames this key.
    if (typeof value !== 'object' || value === null || key === '__proto__') continue;
    path.push(key);
    if (!ArrayBuffer.isView(value)) findArrays(value as Tree, wanted, path, found);
    else if (value instanceof Float64Array && wanted(value)) found.push([[...path], value]);
    path.pop();
  }
}

/** A copy with empty arrays at these paths, which shares all else. */
function emptiedAt(output: object, paths: readonly Path[]): StageOutput {
  const root: Tree = { ...output };
  const copies = new Set<unknown>();
  for (const path of paths) {
    const owner = path.slice(0, -1).reduce((outer, step) => {
      const inner = outer[step] as Tree;
      if (!copies.has(inner)) copies.add((outer[step] = Array.isArray(inner) ? [...inner] : { ...inner }));
      return outer[step] as Tree;
    }, root);
    owner[path[path.length - 1]] = new Float64Array(0);
  }
  return root as unknown as StageOutput;
}

/** Writes the growing arrays of one case to the file that will become its artefact. */
export class FileSpool implements Spool {
  private descriptor?: number;
  private written = 0;
  private waiting = 0;
  private readonly arrays: Growing[] = [];

  constructor(private readonly path: string) {}

  get used(): boolean {
    return this.written > 0;
  }

  start(): GrowingArray {
    const array: Growing = { pieces: [], blocks: [], checksum: 0 };
    this.arrays.push(array);
    return {
      append: (values) => {
        if (!allFinite(values)) throw new Error('A result is not a finite number.');
        if (values.length > 0) array.pieces.push(values.slice());
        if ((this.waiting += values.length) > MOST_WAITING) this.flush();
      },
      finish: () => (array.blocks.length > 0 ? (array.stand = new Float64Array(0)) : joined(array.pieces.splice(0))),
    };
  }

  /** Gives the bytes of the artefact that are not yet in the temporary file, which it closes. */
  close(output: StageOutput): { parts: Uint8Array[]; hasBlocks: boolean } {
    if (this.used) this.flush();
    this.release();
    const grown = new Map(this.arrays.flatMap((array) => (array.stand ? [[array.stand, array]] : [])));
    const found: [Path, Float64Array][] = [];
    findArrays(output as unknown as Tree, (array) => array.length >= LONG.array || grown.has(array), [], found);
    if (!this.used && found.reduce((sum, [, { length }]) => sum + length, 0) < LONG.together)
      return { parts: encodeOutput(output), hasBlocks: false };
    if (!found.every(([, values]) => allFinite(values))) validate(output);

    const parts: Uint8Array[] = [];
    let end = this.written;
    const arrays = found.map(([path, values]): Blocks => {
      const onDisk = grown.get(values);
      if (onDisk) return { path, blocks: onDisk.blocks, checksum: onDisk.checksum, grown: true };
      const blocks = [end, values.length];
      parts.push(bytesOf(values));
      end += values.byteLength;
      return { path, blocks, checksum: checksumOf(bytesOf(values)), grown: false };
    });
    const rest = emptiedAt(
      output,
      found.map(([path]) => path),
    );
    return { parts: [...parts, ...trailerOf(rest, arrays, end)], hasBlocks: true };
  }

  /** Removes what a case that was not stored has written. */
  discard(): void {
    const begun = this.used || this.descriptor !== undefined;
    this.release();
    if (begun) rmSync(this.temporary, { force: true });
  }

  get temporary(): string {
    return temporaryOf(this.path);
  }

  private release(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private flush(): void {
    try {
      if (this.descriptor === undefined) mkdirSync(dirname(this.path), { recursive: true });
      this.descriptor ??= openSync(this.temporary, 'w');
      for (const array of this.arrays) {
        for (const values of array.pieces.splice(0)) {
          writeFileSync(this.descriptor, bytesOf(values));
          array.checksum = checksumOf(bytesOf(values), array.checksum);
          array.blocks.push(this.written, values.length);
          this.written += values.byteLength;
        }
      }
    } catch (error) {
      throw faultOf(this.path, error);
    }
    this.waiting = 0;
  }
}
