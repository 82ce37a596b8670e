import * as Effect from 'effect/Effect';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically, type Fault } from './atomic-write.ts';
import { publishingAlone } from './folder-lock.ts';
import { FAILED, readSummary, SUMMARY } from './run-folder.ts';
import type { FinishedStage } from './run.ts';
import { EXIT, type SavedSummary } from './summary.ts';

export const REPORT = 'report.html';
const STAGE_FILES = 'stages';

/** Texts in parts, by file name. One without a text is removed, as an earlier run may have left it. */
export type RunFiles = Readonly<Record<string, readonly string[] | undefined>>;

/** An id as the name of a file: it cannot lead out of its folder, and no two ids share one. */
export const fileNameOf = (id: string): string =>
  id.replace(/[^\p{L}\p{N}_-]/gu, (character) =>
    [...Buffer.from(character)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''),
  );

function holdsFinishedRun(folder: string): boolean {
  try {
    return readSummary(folder).status <= EXIT.checkFailed;
  } catch {
    return false;
  }
}

function stageFiles({ id, definition, cases }: FinishedStage): [path: string, text: string][] {
  return cases.flatMap((finished) => {
    const folder = join(STAGE_FILES, fileNameOf(id), finished.index === undefined ? '' : `case-${finished.index}`);
    return Object.entries(definition.files?.(finished) ?? {}).map(([name, text]): [string, string] => [
      join(folder, name),
      text,
    ]);
  });
}

/** Writes the summary last, and returns the report's path. A failed run never replaces a finished one. */
export function publish(
  folder: string,
  summary: SavedSummary,
  files: RunFiles,
  stages: readonly FinishedStage[],
): Effect.Effect<string, Fault> {
  const write = Effect.gen(function* () {
    const setAside = summary.status > EXIT.checkFailed && holdsFinishedRun(folder);
    const target = setAside ? join(folder, FAILED) : folder;
    for (const [path, text] of stages.flatMap(stageFiles)) yield* writeAtomically(join(target, path), [text]);
    for (const [name, parts] of Object.entries(files)) {
      if (parts) yield* writeAtomically(join(target, name), parts);
      else rmSync(join(target, name), { force: true });
    }
    yield* writeAtomically(join(target, SUMMARY), [JSON.stringify(summary, null, 2), '\n']);
    if (!setAside)
      for (const name of [SUMMARY, ...Object.keys(files)]) rmSync(join(folder, FAILED, name), { force: true });
    return join(target, REPORT);
  });
  return publishingAlone(folder, write);
}
