import * as Effect from 'effect/Effect';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseSummary } from '../planning/cases.ts';
import type { Workflow } from '../workflow-file.ts';
import { writeAtomically, type Fault } from './atomic-write.ts';
import { publishingAlone } from './folder-lock.ts';
import { jsonFile } from './json-pieces.ts';
import { FAILED, readSummary, SUMMARY } from './run-folder.ts';
import type { FinishedStage } from './run.ts';
import { restamped, STAMP, standingRun, type Stamp } from './stamp.ts';
import { EXIT, type SavedSummary, type StageSummary } from './summary.ts';

export const REPORT = 'report.html';
const STAGE_FILES = 'stages';

/** Texts in parts, by file name. One without a text is removed, as an earlier run may have left it. */
export type RunFiles = Readonly<Record<string, Iterable<string> | undefined>>;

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

const writeJson = (path: string, value: object): Effect.Effect<void, Fault> =>
  writeAtomically(path, jsonFile(value, '  '));

export interface Publication {
  readonly summary: SavedSummary;
  readonly files: RunFiles;
  readonly stages: readonly FinishedStage[];
  /** Absent for a run that the same input would not simply repeat. */
  stamp?(written: readonly string[]): Stamp;
}

/** Writes the summary after the other files, and returns the report's path. A failed run never replaces a finished one. */
export function publish(folder: string, { summary, files, stages, stamp }: Publication): Effect.Effect<string, Fault> {
  const write = Effect.gen(function* () {
    const setAside = summary.status > EXIT.checkFailed && holdsFinishedRun(folder);
    const target = setAside ? join(folder, FAILED) : folder;
    rmSync(join(folder, STAMP), { force: true });
    const all = [
      ...stages.flatMap(stageFiles).map(([path, text]) => [path, [text]] as const),
      ...Object.entries(files),
    ];
    for (const [path, parts] of all) {
      if (parts) yield* writeAtomically(join(target, path), parts);
      else rmSync(join(target, path), { force: true });
    }
    yield* writeJson(join(target, SUMMARY), summary);
    if (!setAside)
      for (const name of [SUMMARY, ...Object.keys(files)]) rmSync(join(folder, FAILED, name), { force: true });
    if (stamp) yield* writeJson(join(folder, STAMP), stamp([SUMMARY, ...all.map(([path]) => path)]));
    return join(target, REPORT);
  });
  return publishingAlone(folder, write);
}

/** Gives the folder's last run again, with every case cached, if nothing has changed. Undefined otherwise. */
export function republish(workflow: Workflow, folder: string): Effect.Effect<SavedSummary | undefined, Fault> {
  const cached = <Entry extends CaseSummary | StageSummary>(entry: Entry): Entry =>
    entry.status === 'ran' ? { ...entry, status: 'cached' } : entry;
  const write = Effect.gen(function* () {
    const standing = standingRun(workflow, folder);
    if (!standing) return { summary: undefined };
    const stages = Object.entries(standing.summary.stages).map(([id, stage]) => [
      id,
      { ...cached(stage), cases: stage.cases.map(cached), seconds: 0 },
    ]);
    const summary: SavedSummary = { ...standing.summary, stages: Object.fromEntries(stages) };
    yield* writeJson(join(folder, SUMMARY), summary);
    yield* writeJson(join(folder, STAMP), restamped(standing.stamp, folder));
    return { summary };
  });
  return existsSync(join(folder, STAMP))
    ? Effect.map(publishingAlone(folder, write), ({ summary }) => summary)
    : Effect.succeed(undefined);
}
