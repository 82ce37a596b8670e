// What the command line does beyond the library's public functions.
import * as engine from '@seawright/workflow';
import { join } from 'node:path';
import { withPublicErrors } from './errors.ts';
import { poolSettings } from './pool-settings.ts';
import { toolkit } from './toolkit.ts';
import { compareRuns, type RunDifference } from './verdicts/diff.ts';

export type { Change, RunDifference, VerdictChange } from './verdicts/diff.ts';

export interface WorkerOptions {
  readonly queue: string;
  readonly jobs?: number;
  readonly plugin: readonly string[];
}

/** Gives the function that stops it. */
export async function startWorker(
  { queue, jobs, plugin }: WorkerOptions,
  log: (line: string) => void,
): Promise<() => Promise<void>> {
  const settings = withPublicErrors(() => ({
    ...poolSettings(jobs),
    address: engine.parseQueueUrl(queue, process.env),
    plugins: plugin.map((name) => toolkit.loadPlugin(name, join(process.cwd(), 'worker'))),
  }));
  return engine.startWorker({ ...settings, version: toolkit.version, log });
}

export const answerRequest = (name: string, text: string): ReturnType<typeof engine.answerRequest> =>
  engine.answerRequest(name, text, toolkit);

export const surveyCache = (folder: string, prune: boolean): ReturnType<typeof engine.surveyCache> =>
  withPublicErrors(() => engine.surveyCache(folder, prune));

export const diffRuns = (before: string, after: string): RunDifference =>
  withPublicErrors(() => compareRuns(before, after));
