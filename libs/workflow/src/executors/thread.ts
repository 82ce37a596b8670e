// What runs on a thread of the pool.
import type { CaseRunner, StageDefinition } from '@seawright/contracts';
import { parentPort } from 'node:worker_threads';
import type { Fault } from '../running/atomic-write.ts';
import { runnerOf } from '../running/runners.ts';
import { Store } from '../running/store.ts';
import { studiesOf } from '../studies/thread-studies.ts';
import type { Plugin, Toolkit } from '../toolkit.ts';
import type { WorkflowSource } from '../workflow-file.ts';
import { computeCase, ForeignError, withGist } from './compute.ts';
import type { Outcome } from './executor.ts';
import { unpack } from './parcel.ts';

export interface ThreadJob {
  readonly parcel: Uint8Array;
  /** Of the store that holds the inputs and takes the outputs. */
  readonly folder: string;
  readonly plugins: readonly Pick<Plugin, 'path' | 'source'>[];
  readonly mayStartPrograms: boolean;
  /** For a stage that reruns others. A worker of a queue never has one. */
  readonly source?: WorkflowSource;
}

export interface ThreadReply {
  /** In the order of the tasks. */
  readonly outcomes: readonly Outcome[];
  readonly seconds: number;
  /** Why it stopped before the last task. */
  readonly fault?: Pick<Fault, 'message' | 'remedy'>;
}

/** A fraction of 1 says that the case has ended, and that its output is stored if it has one. */
export interface ThreadProgress {
  readonly key: string;
  readonly fraction: number;
}

const SECONDS_BETWEEN_MESSAGES = 0.1;
/** Stages that run side by side take turns on a thread. A runner that this many jobs have not used is let go. */
const MOST_IDLE_JOBS = 8;

/** Gives the function that computes jobs. It keeps its runners between them, so that they share a factorisation. */
export function threadHandler(toolkit: Toolkit): (job: ThreadJob) => Promise<ThreadReply> {
  const loaded = new Map<string, Plugin>();
  const kept = new Map<string, { runner: CaseRunner<unknown>; idle: number }>();
  let shelf: { folder: string; store: Store } | undefined;
  let studies: { name: string; of: ReturnType<typeof studiesOf> } | undefined;
  let current = { key: '', toldAt: 0 };

  function progress(fraction: number): void {
    const now = performance.now() / 1000;
    if (fraction >= 1 || now - current.toldAt < SECONDS_BETWEEN_MESSAGES) return;
    current.toldAt = now;
    parentPort?.postMessage({ key: current.key, fraction } satisfies ThreadProgress);
  }

  function pluginOf({ path, source }: ThreadJob['plugins'][number]): Plugin {
    const plugin = loaded.get(source) ?? toolkit.loadPlugin(path, path);
    if (plugin.source !== source) throw new ForeignError(`The plugin "${path}" has been changed since it was loaded.`);
    loaded.set(source, plugin);
    return plugin;
  }

  return async ({ parcel, folder, plugins, mayStartPrograms, source }) => {
    const { stage, use, count, tasks } = unpack(parcel);
    if (shelf?.folder !== folder) shelf = { folder, store: new Store(folder, true) };
    const name = [stage, use, ...plugins.map((plugin) => plugin.source)].join('\n');
    for (const [other, entry] of kept) {
      entry.idle = other === name ? 0 : entry.idle + 1;
      if (entry.idle > MOST_IDLE_JOBS) kept.delete(other);
    }
    const findDefinition = (): StageDefinition | undefined =>
      [toolkit, ...plugins.map(pluginOf)].flatMap(({ stages }) => stages).find((each) => each.name === use);
    const builtIn = toolkit.stages.find((each) => each.name === use);
    const outcomes: Outcome[] = [];
    const started = performance.now();
    const reply = (fault?: Fault): ThreadReply => ({
      outcomes,
      seconds: (performance.now() - started) / 1000,
      fault: fault && { message: fault.message, remedy: fault.remedy },
    });
    for (const task of tasks) {
      const { key, program } = task;
      const runner = (): CaseRunner<unknown> => {
        const known = kept.get(name);
        if (known && !program) return known.runner;
        const definition = findDefinition();
        if (!definition || (program && !mayStartPrograms)) throw new ForeignError(`This worker does not run "${use}".`);
        if (source) {
          if (studies?.name !== name) studies = { name, of: studiesOf(source, stage, toolkit, new Store(folder)) };
          return definition.startBatch({ progress, study: studies.of(key) });
        }
        const made = runnerOf(definition, program, { progress });
        if (!program) kept.set(name, { runner: made, idle: 0 });
        return made;
      };
      current = { key, toldAt: performance.now() / 1000 };
      try {
        const outcome = await computeCase(task, runner, shelf.store);
        outcomes.push(builtIn ? withGist(outcome, task, builtIn, count, shelf.store) : outcome);
      } catch (error) {
        return reply(error as Fault);
      }
      if (outcomes.length < tasks.length) parentPort?.postMessage({ key, fraction: 1 } satisfies ThreadProgress);
    }
    return reply();
  };
}
