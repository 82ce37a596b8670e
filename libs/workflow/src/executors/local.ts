import type { CaseRunner } from '@seawright/contracts';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { runnerOf } from '../running/runners.ts';
import type { Store } from '../running/store.ts';
import type { Plugin } from '../toolkit.ts';
import type { WorkflowSource } from '../workflow-file.ts';
import { sendInChunks } from './chunks.ts';
import { computeCase, Withdrawn } from './compute.ts';
import type { Batch, Executor, Tasks } from './executor.ts';
import { Pool, type PoolSettings } from './pool.ts';

export interface LocalSettings extends PoolSettings {
  /** The user asked for this many threads, so that they start without a trial. */
  readonly atOnce: boolean;
  readonly plugins: readonly Plugin[];
  readonly source: WorkflowSource;
}

/** The first cases are slow while their code is compiled, and say little about the rest. */
const TRIAL_SECONDS = 0.25;
/** Threads start, and compile that code again, in a good part of this time. */
const WORTH_A_POOL = 1.5;
/** Each thread has its next chunk waiting. */
const CHUNKS_PER_THREAD = 2;
/** Long enough to hide the cost of sending a chunk, and short enough for the threads to end together. */
const SECONDS_PER_CHUNK = 0.1;

const now = (): number => performance.now() / 1000;

/** Computes cases in this thread, until there prove to be enough of them to pay for a pool. */
export class LocalExecutor implements Executor {
  private pool?: Promise<Pool>;
  private turn: Promise<unknown> = Promise.resolve();
  /** Cases without an outcome, in all batches. */
  private open = 0;

  constructor(
    private readonly store: Store,
    private readonly settings: LocalSettings,
  ) {}

  async run(batch: Batch, signal: AbortSignal): Promise<void> {
    this.open += batch.tasks.length;
    // Stages that can start at the same time are counted before the first one begins.
    const here = this.turn.then(() => nextTurn()).then(() => this.computeHere(batch, signal));
    this.turn = here.catch(() => undefined);
    const left = await here;
    if (left.length > 0) await this.computeInPool(batch, left, signal);
  }

  async close(): Promise<void> {
    await this.pool?.then(
      (pool) => pool.close(),
      () => undefined,
    );
  }

  private get canShare(): boolean {
    return this.settings.threads > 1 && this.open > 1;
  }

  /** Gives the tasks that are left for the pool. */
  private async computeHere(batch: Batch, signal: AbortSignal): Promise<Tasks> {
    const { definition, tasks } = batch;
    batch.onStart();
    const started = now();
    let [done, key] = [0, ''];
    const wantsPool = (fraction: number): boolean => {
      const [spent, share] = [now() - started, done + fraction];
      return this.canShare && spent > TRIAL_SECONDS && (spent / share) * (tasks.length - share) > WORTH_A_POOL;
    };
    const progress = (fraction: number): void => {
      // One long case must not keep the others waiting, and so starts again on a thread.
      if (fraction < 1 / 2 && wantsPool(fraction)) throw new Withdrawn();
      batch.onProgress(key, fraction);
    };
    let shared: CaseRunner<unknown> | undefined;
    for (; done < tasks.length; done++) {
      signal.throwIfAborted();
      if ((this.canShare && (this.pool || this.settings.atOnce)) || (done > 0 && wantsPool(0))) break;
      const [task] = tasks.slice(done, done + 1);
      key = task.key;
      const { program } = task;
      const study = definition.variables && (() => batch.studyOf(task.key));
      const own = (): CaseRunner<unknown> => runnerOf(definition, program, { progress, study: study?.() });
      try {
        batch.onOutcome(
          task.key,
          await computeCase(task, program || study ? own : () => (shared ??= own()), this.store),
        );
      } catch (error) {
        if (error instanceof Withdrawn) break;
        throw error;
      }
      this.open--;
      await nextTurn();
    }
    if (done < tasks.length) this.pool ??= Pool.start(this.settings);
    return { length: tasks.length - done, slice: (from, to) => tasks.slice(done + from, done + to) };
  }

  private async computeInPool(batch: Batch, tasks: Tasks, signal: AbortSignal): Promise<void> {
    const { threads, plugins } = this.settings;
    const pool = await (this.pool as Promise<Pool>);
    const job = {
      folder: this.store.folder,
      plugins: plugins.map(({ path, source }) => ({ path, source })),
      mayStartPrograms: true,
      source: batch.definition.variables && this.settings.source,
    };
    await sendInChunks(
      tasks,
      () => CHUNKS_PER_THREAD * threads,
      SECONDS_PER_CHUNK,
      async (chunk) => {
        signal.throwIfAborted();
        const parcel = { stage: batch.stage, use: batch.definition.name, count: batch.count, tasks: chunk };
        const { outcomes, seconds } = await pool.compute(parcel, job, batch.onProgress);
        this.open -= chunk.length;
        outcomes.forEach((outcome, i) => batch.onOutcome(chunk[i].key, outcome));
        return seconds;
      },
    );
  }
}
