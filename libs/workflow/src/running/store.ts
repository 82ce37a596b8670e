import type { StageOutput } from '@seawright/contracts';
import { readBack } from '@seawright/contracts/codec';
import * as Effect from 'effect/Effect';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically, type Fault } from './atomic-write.ts';
import { checkStored, readStored } from './blocks.ts';
import { FileSpool } from './spooled-file.ts';

/** Outputs stay in memory up to this size and number on each of two shelves. */
const MOST_BYTES_KEPT = 100 * 2 ** 20;
const MOST_KEPT = { first: 1024, latest: 16 };

export const ARTEFACTS = 'artefacts';
export const EXTENSION = '.msgpack';

interface Kept {
  readonly key: string;
  readonly bytes: number;
  /** Until it is first asked for, a saved output is kept as it was encoded. */
  content: StageOutput | Uint8Array[];
}

/** The outputs of cases in a run folder, by cache key. */
export class Store {
  // Cases are read in turn, several times over. One shelf of the latest would lose each before it was needed again.
  private readonly first = new Map<string, Kept>();
  private firstBytes = 0;
  /** The one used longest ago comes first. A Map that turns over like this keeps all it has held until a full collection. */
  private readonly latest: Kept[] = [];

  /** `passing` is for a store whose outputs are not read again, but for the inputs that its next cases share. */
  constructor(
    readonly folder: string,
    private readonly passing = false,
  ) {}

  pathOf(key: string): string {
    if (!/^[\da-f]+$/.test(key)) throw new Error(`"${key}" is not the key of an artefact.`);
    return join(this.folder, ARTEFACTS, key + EXTENSION);
  }

  /** Always as it is read back, so that no result depends on which thread or run made its input. Throws if it cannot be. */
  load(key: string): StageOutput {
    const entry = this.keep(this.kept(key) ?? this.read(key, false));
    if (Array.isArray(entry.content)) entry.content = readBack(entry.content);
    return entry.content;
  }

  /** As `load`, but it checks every byte of the file. */
  find(key: string): StageOutput | 'absent' | 'damaged' {
    if (!this.kept(key) && !existsSync(this.pathOf(key))) return 'absent';
    try {
      if (!this.kept(key)) this.keep(this.read(key, true));
      return this.load(key);
    } catch {
      return 'damaged';
    }
  }

  save(key: string, output: StageOutput, spool = new FileSpool(this.pathOf(key))): Effect.Effect<void, Fault> {
    return Effect.suspend(() => {
      const { parts, hasBlocks } = spool.close(output);
      const bytes = parts.reduce((sum, { length }) => sum + length, 0);
      const written = writeAtomically(this.pathOf(key), parts, spool.used ? spool.temporary : undefined);
      return Effect.map(written, () => (hasBlocks ? this.forget(key) : void this.keep({ key, bytes, content: parts })));
    });
  }

  /** Takes an output that was encoded elsewhere. Undefined if it arrived damaged. */
  adopt(key: string, bytes: Uint8Array): Effect.Effect<Omit<StageOutput, 'artefacts'> | undefined, Fault> {
    try {
      const said = checkStored(bytes);
      return Effect.map(writeAtomically(this.pathOf(key), [bytes]), () => said);
    } catch {
      return Effect.succeed(undefined);
    }
  }

  private read(key: string, thorough: boolean): Kept {
    const { content, bytes } = readStored(this.pathOf(key), thorough);
    return { key, bytes, content };
  }

  private forget(key: string): void {
    this.firstBytes -= this.first.get(key)?.bytes ?? 0;
    this.first.delete(key);
    const at = this.latest.findIndex((entry) => entry.key === key);
    if (at >= 0) this.latest.splice(at, 1);
  }

  private kept(key: string): Kept | undefined {
    return this.first.get(key) ?? this.latest.findLast((entry) => entry.key === key);
  }

  private keep(entry: Kept): Kept {
    const { first, latest } = this;
    if (first.get(entry.key) === entry || latest.at(-1) === entry) return entry;
    this.forget(entry.key);
    if (!this.passing && first.size < MOST_KEPT.first && this.firstBytes + entry.bytes <= MOST_BYTES_KEPT) {
      first.set(entry.key, entry);
      this.firstBytes += entry.bytes;
      return entry;
    }
    const isFull = (): boolean =>
      latest.length >= MOST_KEPT.latest ||
      latest.reduce((sum, { bytes }) => sum + bytes, entry.bytes) > MOST_BYTES_KEPT;
    while (latest.length > 0 && isFull()) latest.shift();
    latest.push(entry);
    return entry;
  }
}
