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
  /** Digests of the sizes and change times of those files, and of the artefacts. */
  readonly output: string;
  readonly artefacts: string;
}

const inputDigest = ({ source, toolkit, plugins }: Workflow, texts: readonly (string | undefined)[]): string =>
  digestOf([toolkit.version, source, plugins.map((plugin) => plugin.source), texts.map(digestOf)]);

/** The system moves a file's ctime at every change, and no program can set it back. */
function marksOf(folder: string, names: Iterable<string>, extension = ''): string {
  const hash = createHash('sha256');
  for (const name of names) {
    const stats = statSync(folder + sep + name + extension, { throwIfNoEntry: false });
    hash.update(`${stats?.size} ${stats?.ctimeMs}\n`);
  }
  return hash.digest('hex');
}

function artefactMarks(folder: string, { stages }: SavedSummary): string {
  const keys = new Set<string>();
  for (const { cases } of Object.values(stages))
    for (const { artefacts = {} } of cases) for (const key of Object.values(artefacts)) keys.add(key);
  return marksOf(join(folder, ARTEFACTS), keys, EXTENSION);
}

/** Of a run that has just published these files. */
export function stampOf(workflow: Workflow, folder: string, written: readonly string[], summary: SavedSummary): Stamp {
  const { seen } = workflow.files;
  return {
    read: [...seen.keys()],
    written,
    input: inputDigest(workflow, [...seen.values()]),
    output: marksOf(folder, written),
    artefacts: artefactMarks(folder, summary),
  };
}

export const restamped = (stamp: Stamp, folder: string): Stamp => ({
  ...stamp,
  output: marksOf(folder, stamp.written),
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
  try {
    if (stamp.output !== marksOf(folder, stamp.written)) return undefined;
    const summary = readRunFile(folder, SUMMARY) as SavedSummary | undefined;
    return summary && stamp.artefacts === artefactMarks(folder, summary) ? { stamp, summary } : undefined;
  } catch {
    // The stamp or the summary is damaged.
    return undefined;
  }
}
