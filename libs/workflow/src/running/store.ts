import type { StageOutput } from '@seawright/contracts';
import { decodeOutput, encodeOutput } from '@seawright/contracts/codec';
import * as Effect from 'effect/Effect';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically, type Fault } from './atomic-write.ts';

/** Outputs stay in memory up to this size in all, the latest first. */
const MOST_BYTES_KEPT = 200 * 2 ** 20;

/** The outputs of cases in a run folder, by cache key. */
export class Store {
  private readonly kept = new Map<string, { output: StageOutput; bytes: number }>();
  private bytesKept = 0;

  constructor(private readonly folder: string) {}

  pathOf(key: string): string {
    return join(this.folder, 'artefacts', `${key}.msgpack`);
  }

  /** Throws if the output is absent or damaged. */
  load(key: string): StageOutput {
    const known = this.kept.get(key);
    if (known) return this.keep(key, known.output, known.bytes);
    try {
      const bytes = readFileSync(this.pathOf(key));
      return this.keep(key, decodeOutput(bytes), bytes.length);
    } catch (error) {
      throw new Error(`The artefact "${this.pathOf(key)}" cannot be used. ${(error as Error).message}`, {
        cause: error,
      });
    }
  }

  find(key: string): StageOutput | 'absent' | 'damaged' {
    if (!this.kept.has(key) && !existsSync(this.pathOf(key))) return 'absent';
    try {
      return this.load(key);
    } catch {
      return 'damaged';
    }
  }

  save(key: string, output: StageOutput): Effect.Effect<void, Fault> {
    return Effect.suspend(() => {
      const parts = encodeOutput(output);
      const bytes = parts.reduce((sum, { length }) => sum + length, 0);
      return Effect.map(writeAtomically(this.pathOf(key), parts), () => void this.keep(key, output, bytes));
    });
  }

  private keep(key: string, output: StageOutput, bytes: number): StageOutput {
    this.bytesKept += bytes - (this.kept.get(key)?.bytes ?? 0);
    this.kept.delete(key);
    for (const [oldest, entry] of this.kept) {
      if (this.bytesKept <= MOST_BYTES_KEPT) break;
      this.kept.delete(oldest);
      this.bytesKept -= entry.bytes;
    }
    this.kept.set(key, { output, bytes });
    return output;
  }
}
