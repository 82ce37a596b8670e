// Lets a run see at a glance that its folder already holds its results, without planning or opening any case.
import { InputError } from '@seawright/contracts';
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { openFile } from '../documents/files.ts';
import { digestOf } from '../planning/cache-key.ts';
import type { Workflow } from '../workflow-file.ts';
import { readRunFile, SUMMARY } from './run-folder.ts';
import { ARTEFACTS, EXTENSION } from './store.ts';
import type { SavedSummary } from './summary.ts';

export const STAMP = 'stamp.json';

export interface Stamp {
  /** Every file that the run read or looked for. */
  readonly read: readonly string[];
  /** The files that it published, from the folder. */
  readonly written: readonly string[];
  readonly input: string;
  readonly output: string;
}

const inputDigest = ({ source, toolkit, plugins }: Workflow, texts: readonly (string | undefined)[]): string =>
  digestOf([toolkit.version, source, plugins.map((plugin) => plugin.source), texts.map(digestOf)]);

/** The system moves a file's ctime at every change, and no program can set it back. */
function outputDigest(folder: string, written: readonly string[], { stages }: SavedSummary): string {
  const keys = new Set<string>();
  for (const { cases } of Object.values(stages))
    for (const { artefacts = {} } of cases) for (const key of Object.values(artefacts)) keys.add(key);
  const [hash, shelf] = [createHash('sha256'), join(folder, ARTEFACTS)];
  const mark = (path: string): void => {
    const stats = statSync(path, { throwIfNoEntry: false });
    hash.update(`${stats?.size} ${stats?.ctimeMs}\n`);
  };
  for (const path of written) mark(join(folder, path));
  for (const key of keys) mark(shelf + sep + key + EXTENSION);
  return hash.digest('hex');
}

/** Of a run that has just published these files. */
export function stampOf(workflow: Workflow, folder: string, written: readonly string[], summary: SavedSummary): Stamp {
  const { seen } = workflow.files;
  return {
    read: [...seen.keys()],
    written,
    input: inputDigest(workflow, [...seen.values()]),
    output: outputDigest(folder, written, summary),
  };
}

export const restamped = (stamp: Stamp, folder: string, summary: SavedSummary): Stamp => ({
  ...stamp,
  output: outputDigest(folder, stamp.written, summary),
});

function textNow(path: string, { files }: Workflow): string | undefined {
  try {
    return files.seen.has(path) ? files.seen.get(path) : openFile(path, files.readers).text;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The folder's last run, if it had this very input and none of its files has been touched since. */
export function standingRun(workflow: Workflow, folder: string): { stamp: Stamp; summary: SavedSummary } | undefined {
  const stamp = readRunFile(folder, STAMP) as Stamp | undefined;
  const isSound = (paths: unknown): boolean => Array.isArray(paths) && paths.every((path) => typeof path === 'string');
  if (!stamp || !isSound(stamp.read) || !isSound(stamp.written)) return undefined;
  if (
    stamp.input !==
    inputDigest(
      workflow,
      stamp.read.map((path) => textNow(path, workflow)),
    )
  )
    return undefined;
  const summary = readRunFile(folder, SUMMARY) as SavedSummary | undefined;
  try {
    return summary && stamp.output === outputDigest(folder, stamp.written, summary) ? { stamp, summary } : undefined;
  } catch {
    // The summary is damaged.
    return undefined;
  }
}
