import { InputError } from '@seawright/contracts';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PARTIAL } from './atomic-write.ts';
import { liveMarks } from './folder-lock.ts';
import { FAILED, readSummary, SUMMARY } from './run-folder.ts';
import { ARTEFACTS, EXTENSION } from './store.ts';

export interface Usage {
  files: number;
  bytes: number;
}

export interface CacheUsage {
  /** Of the folder's last run, and of a later one that failed. */
  readonly stages: Record<string, Usage>;
  /** Left by earlier runs and by ones that were stopped. */
  readonly unused: Usage;
}

/** The stage that first needs each key. */
function ownersIn(folder: string): Map<string, string> {
  const owners = new Map<string, string>();
  for (const place of [folder, join(folder, FAILED)].filter((each) => existsSync(join(each, SUMMARY)))) {
    for (const [id, { cases }] of Object.entries(readSummary(place).stages)) {
      const keys = cases.flatMap(({ key, kept, artefacts = {} }) =>
        [key ?? [], kept ?? [], Object.values(artefacts)].flat(),
      );
      for (const key of keys) if (!owners.has(key + EXTENSION)) owners.set(key + EXTENSION, id);
    }
  }
  return owners;
}

/** What the cache of a run folder holds. With `prune` it removes what is unused. Throws `InputError`. */
export function surveyCache(folder: string, prune: boolean): CacheUsage {
  const shelf = join(folder, ARTEFACTS);
  if (!existsSync(shelf)) readSummary(folder);
  const marks = prune ? liveMarks(folder, 'running') : [];
  if (marks.length > 0)
    throw new InputError([
      {
        message: `A run into "${folder}" is under way.`,
        remedy: `Wait for it; if there is none, delete "${marks[0]}".`,
      },
    ]);
  const owners = ownersIn(folder);
  const [stages, unused] = [new Map<string, Usage>(), { files: 0, bytes: 0 }];
  for (const name of existsSync(shelf) ? readdirSync(shelf) : []) {
    const [path, owner] = [join(shelf, name), owners.get(name)];
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || !(name.endsWith(EXTENSION) || name.endsWith(PARTIAL))) continue;
    if (owner !== undefined && !stages.has(owner)) stages.set(owner, { files: 0, bytes: 0 });
    const usage = owner === undefined ? unused : (stages.get(owner) as Usage);
    usage.files++;
    usage.bytes += stats.size;
    if (prune && owner === undefined) rmSync(path, { force: true });
  }
  return { stages: Object.fromEntries(stages), unused };
}
