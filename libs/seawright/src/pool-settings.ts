import { InputError } from '@seawright/contracts';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MOST_JOBS = 1024;

/** Throws `InputError`. */
export function poolSettings(jobs: number | undefined): { threads: number; atOnce: boolean; threadFile: string } {
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1 && jobs <= MOST_JOBS))
    throw new InputError([{ message: `The number of jobs must be a whole number from 1 to ${MOST_JOBS}.` }]);
  const threadFile = join(dirname(fileURLToPath(import.meta.url)), 'thread.cjs');
  // Threads start from the bundle, which the sources alone do not have.
  const threads = jobs ?? (existsSync(threadFile) ? availableParallelism() : 1);
  return { threads, atOnce: jobs !== undefined, threadFile };
}
