import type { StageOutput } from '@seawright/contracts';
import { encodeOutput, readBack } from '@seawright/contracts/codec';
import * as Effect from 'effect/Effect';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically, type Fault } from './atomic-write.ts';
import { checkStored, readStored, type FileSpool } from './spooled-file.ts';

/** Outputs stay in memory up to this size and number, the latest first. */
const MOST_BYTES_KEPT = 200 * 2 ** 20;
const MOST_KEPT = 1024;

export const ARTEFACTS = 'artefacts';
export const EXTENSION = '.msgpack';

interface Kept {
  readonly bytes: number;
  /** Until it is first asked for, a saved output is kept as it was encoded. */
  content: StageOutput | Uint8Array[];
}

/** The outputs of cases in a run folder, by cache key. */
export class Store {
  private readonly kept = new Map<string, Kept>();
  private bytesKept = 0;

  constructor(
    readonly folder: string,
    private readonly mostKept = MOST_KEPT,
  ) {}

  pathOf(key: string): string {
    if (!/^[\da-f]+$/.test(key)) throw new Error(`"${key}" is not the key of an artefact.`);
    return join(this.folder, ARTEFACTS, key + EXTENSION);
  }

  /** Always as it is read back, so that no result depends on which thread or run made its input. Throws if it cannot be. */
  load(key: string): StageOutput {
    const entry = this.keep(key, this.kept.get(key) ?? this.read(key));
    if (Array.isArray(entry.content)) entry.content = readBack(entry.content);
    return entry.content;
  }

  find(key: string): StageOutput | 'absent' | 'damaged' {
    if (!this.kept.has(key) && !existsSync(this.pathOf(key))) return 'absent';
    try {
      return this.load(key);
    } catch {
      return 'damaged';
    }
  }

  save(key: string, output: StageOutput, spool?: FileSpool): Effect.Effect<void, Fault> {
    return Effect.suspend(() => {
      if (spool?.used) {
        const written = writeAtomically(this.pathOf(key), spool.close(output), spool.temporary);
        return Effect.map(written, () => void this.keep(key, this.read(key, true)));
      }
      const content = encodeOutput(output);
      const bytes = content.reduce((sum, { length }) => sum + length, 0);
      return Effect.map(writeAtomically(this.pathOf(key), content), () => void this.keep(key, { content, bytes }));
    });
  }

  /** Takes an output that was encoded elsewhere. Undefined if it arrived damaged. */
  adopt(key: string, bytes: Uint8Array): Effect.Effect<StageOutput | undefined, Fault> {
    try {
      checkStored(bytes);
    } catch {
      return Effect.succeed(undefined);
    }
    return Effect.map(writeAtomically(this.pathOf(key), [bytes]), () => {
      this.keep(key, this.read(key, true));
      return this.load(key);
    });
  }

  private read(key: string, trusted = false): Kept {
    try {
      return readStored(this.pathOf(key), trusted);
    } catch (error) {
      throw new Error(`The artefact "${this.pathOf(key)}" cannot be used. ${(error as Error).message}`, {
        cause: error,
      });
    }
  }

  private keep(key: string, entry: Kept): Kept {
    this.bytesKept += entry.bytes - (this.kept.get(key)?.bytes ?? 0);
    this.kept.delete(key);
    for (const [oldest, { bytes }] of this.kept) {
      if (this.bytesKept <= MOST_BYTES_KEPT && this.kept.size < this.mostKept) break;
      this.kept.delete(oldest);
      this.bytesKept -= bytes;
    }
    this.kept.set(key, entry);
    return entry;
  }
}
