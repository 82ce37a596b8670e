import * as Effect from 'effect/Effect';
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { PARTIAL, writeAtomically, type Fault } from './atomic-write.ts';
import { ARTEFACTS } from './store.ts';

/** A mark is a file in the run folder that says which process is doing what there. */
type Activity = 'running' | 'publishing';

/** The process behind another machine's mark cannot be asked, and so is believed for this long. */
const BELIEVED_MILLISECONDS: Readonly<Record<Activity, number>> = { running: 7 * 86_400_000, publishing: 60_000 };
const LONGEST_PAUSE_MILLISECONDS = 100;

function isAlive(path: string, activity: Activity): boolean {
  try {
    const { host, pid } = JSON.parse(readFileSync(path, 'utf8')) as { host: string; pid: number };
    if (Date.now() - statSync(path).mtimeMs > BELIEVED_MILLISECONDS[activity]) return false;
    return host !== hostname() || process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The marks of living processes. Those that killed ones left behind are removed. */
export function liveMarks(folder: string, activity: Activity): string[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(`.${activity}`)) : [];
  return names
    .map((name) => join(folder, name))
    .filter((path) => isAlive(path, activity) || rmSync(path, { force: true }));
}

function marking<Value>(
  folder: string,
  activity: Activity,
  use: Effect.Effect<Value, Fault>,
): Effect.Effect<Value, Fault> {
  const path = join(folder, `.${randomUUID()}.${activity}`);
  const mark = writeAtomically(path, [JSON.stringify({ host: hostname(), pid: process.pid })]);
  return Effect.acquireUseRelease(
    mark,
    () => use,
    () => Effect.sync(() => rmSync(path, { force: true })),
  );
}

/** Removes the parts of artefacts that stopped runs left, unless there are more runs than the caller's `own`. */
export function sweep(folder: string, own: 0 | 1): void {
  const shelf = join(folder, ARTEFACTS);
  try {
    // Listed first, so that whoever began one of them has its mark by now.
    const parts = existsSync(shelf) ? readdirSync(shelf).filter((name) => name.endsWith(PARTIAL)) : [];
    if (liveMarks(folder, 'running').length > own) return;
    for (const name of parts) rmSync(join(shelf, name), { force: true });
  } catch {
    // They only take space, and a folder that cannot be used is reported by what writes to it.
  }
}

/** Keeps the cache from being pruned meanwhile. Other runs may share the folder. */
export function whileRunning<Value>(folder: string, work: Effect.Effect<Value, Fault>): Effect.Effect<Value, Fault> {
  return marking(
    folder,
    'running',
    Effect.andThen(
      Effect.sync(() => sweep(folder, 1)),
      work,
    ),
  );
}

/** Does the work while no other run does, so that the summary and the report are of the same one. */
export function publishingAlone<Value extends string | object>(
  folder: string,
  work: Effect.Effect<Value, Fault>,
): Effect.Effect<Value, Fault> {
  const ifAlone = Effect.suspend((): Effect.Effect<Value | undefined, Fault> =>
    liveMarks(folder, 'publishing').length > 1 ? Effect.succeed(undefined) : work,
  );
  return Effect.flatMap(marking(folder, 'publishing', ifAlone), (value) =>
    value === undefined
      ? Effect.andThen(Effect.sleep(Math.random() * LONGEST_PAUSE_MILLISECONDS), publishingAlone(folder, work))
      : Effect.succeed(value),
  );
}
