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
  readonly bytes: number;
  /** Until it is first asked for, a saved output is kept as it was encoded. */
  content: StageOutput | Uint8Array[];
}

class Shelf {
  /** The one used longest ago comes first. */
  readonly entries = new Map<string, Kept>();
  private bytes = 0;

  constructor(private readonly mostKept: number) {}

  hasRoomFor({ bytes }: Kept): boolean {
    return this.entries.size < this.mostKept && this.bytes + bytes <= MOST_BYTES_KEPT;
  }

  remove(key: string): void {
    this.bytes -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }

  add(key: string, entry: Kept): void {
    for (const oldest of this.entries.keys()) {
      if (this.hasRoomFor(entry)) break;
      this.remove(oldest);
    }
    this.entries.set(key, entry);
    this.bytes += entry.bytes;
  }
}

/** The outputs of cases in a run folder, by cache key. */
export class Store {
  // Cases are read in turn, several times over. One shelf of the latest would lose each before it was needed again.
  private readonly first: Shelf;
  private readonly latest = new Shelf(MOST_KEPT.latest);

  /** `passing` is for a store whose outputs are not read again, but for the inputs that its next cases share. */
  constructor(
    readonly folder: string,
    passing = false,
  ) {
    this.first = new Shelf(passing ? 0 : MOST_KEPT.first);
  }

  pathOf(key: string): string {
    if (!/^[\da-f]+$/.test(key)) throw new Error(`"${key}" is not the key of an artefact.`);
    return join(this.folder, ARTEFACTS, key + EXTENSION);
  }

  /** Always as it is read back, so that no result depends on which thread or run made its input. Throws if it cannot be. */
  load(key: string): StageOutput {
    const entry = this.keep(key, this.kept(key) ?? readStored(this.pathOf(key), false));
    if (Array.isArray(entry.content)) entry.content = readBack(entry.content);
    return entry.content;
  }

  /** As `load`, but it checks every byte of the file. */
  find(key: string): StageOutput | 'absent' | 'damaged' {
    if (!this.kept(key) && !existsSync(this.pathOf(key))) return 'absent';
    try {
      if (!this.kept(key)) this.keep(key, readStored(this.pathOf(key), true));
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
      return Effect.map(written, () => (hasBlocks ? this.forget(key) : void this.keep(key, { content: parts, bytes })));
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

  private forget(key: string): void {
    this.first.remove(key);
    this.latest.remove(key);
  }

  private kept(key: string): Kept | undefined {
    return this.first.entries.get(key) ?? this.latest.entries.get(key);
  }

  private keep(key: string, entry: Kept): Kept {
    const { first, latest } = this;
    if (first.entries.get(key) === entry) return entry;
    this.forget(key);
    (first.hasRoomFor(entry) ? first : latest).add(key, entry);
    return entry;
  }
}
