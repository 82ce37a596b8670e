import * as Effect from 'effect/Effect';
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { sendInChunks } from '../executors/chunks.ts';
import { successOf } from '../executors/compute.ts';
import type { Batch, CaseTask, Executor } from '../executors/executor.ts';
import { pack } from '../executors/parcel.ts';
import { digestOf } from '../planning/cache-key.ts';
import { Fault } from '../running/atomic-write.ts';
import type { Store } from '../running/store.ts';
import { EXIT } from '../running/summary.ts';
import type { Plugin } from '../toolkit.ts';
import { queueName, type QueueAddress } from './address.ts';
import { JobBoard } from './job-board.ts';
import { INPUT_SECONDS, inputKey, inputsOf, outputKey } from './protocol.ts';

export interface QueueSettings {
  readonly address: QueueAddress;
  readonly version: string;
  readonly plugins: readonly Plugin[];
  readonly store: Store;
  readonly useCache: boolean;
  /** For the cases that stay on this machine. */
  readonly local: Executor;
}

/** Each thread has one job waiting, and the reply of another on its way. */
const JOBS_PER_THREAD = 3;
/** A job that comes to nothing this often will not do better. */
const MOST_SUBMISSIONS = 5;

/** Has cases computed by the workers of a queue, and brings their outputs into the store. */
export class QueueExecutor implements Executor {
  private readonly uploads = new Map<string, Promise<void>>();

  private constructor(
    private readonly settings: QueueSettings,
    private readonly board: JobBoard,
  ) {}

  static async connect(settings: QueueSettings): Promise<QueueExecutor> {
    const { address, version, plugins } = settings;
    const named = plugins.map(({ name }) => `, and the plugin "${name}" as it is here`).join('');
    const wanted = `Seawright ${version} on Node ${process.versions.node.split('.')[0]}${named}`;
    return new QueueExecutor(settings, await JobBoard.open(address, queueName(version, plugins), wanted));
  }

  async run(batch: Batch, signal: AbortSignal): Promise<void> {
    const { local, address } = this.settings;
    if (batch.staysHere) return local.run(batch, signal);
    batch.onStart();
    const lanes = (): number => JOBS_PER_THREAD * Math.max(1, this.board.threads);
    try {
      await Promise.race([
        this.board.broken,
        sendInChunks(batch.tasks, lanes, (chunk) => this.send(batch, chunk, signal)),
      ]);
    } catch (error) {
      if (!(error instanceof Error) || error.name !== 'ReplyError') throw error;
      throw new Fault({
        message: `The queue at ${address.shown} refuses: ${error.message}`,
        remedy: "Check Redis's memory and rights.",
      });
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.settings.local.close(), this.board.close()]);
  }

  private async send(batch: Batch, chunk: readonly CaseTask[], signal: AbortSignal): Promise<number | undefined> {
    const { redis } = this.board;
    // Workers go on for a while after a run has been stopped, and leave their outputs for the next.
    if (!this.settings.useCache) await redis.del(chunk.map(({ key }) => outputKey(key)));
    let [left, seconds]: [readonly CaseTask[], number?] = [await this.collect(batch, chunk)];
    for (let submissions = 1; left.length > 0; submissions++) {
      signal.throwIfAborted();
      await Promise.all(inputsOf(left).map((key) => this.offer(key)));
      const parcel = Buffer.from(
        pack({ stage: batch.stage, use: batch.definition.name, count: batch.count, tasks: left }),
      ).toString('base64');
      const { reply, givenUp } = await this.board.submit(`cases-${digestOf(left.map(({ key }) => key))}`, { parcel });
      seconds = left.length === chunk.length ? reply?.seconds : undefined;
      const reason = givenUp ?? (submissions < MOST_SUBMISSIONS ? undefined : 'its output never arrived');
      const abandoned = reason && {
        status: EXIT.fault,
        findings: [{ message: `The workers gave it up: ${reason}.`, remedy: 'See their logs.' }],
      };
      left = (await this.collect(batch, left, reply?.gists)).filter(({ key }) => {
        const failure = reply?.failures[key] ?? abandoned;
        if (failure) batch.onOutcome(key, failure);
        return !failure;
      });
    }
    return seconds;
  }

  /** Makes sure that Redis has an input, without sending it twice at once. */
  private offer(key: string): Promise<void> {
    const { redis } = this.board;
    const upload = async (): Promise<void> => {
      if (await redis.expire(inputKey(key), INPUT_SECONDS)) return;
      await redis.set(inputKey(key), readFileSync(this.settings.store.pathOf(key)), 'EX', INPUT_SECONDS);
    };
    const underWay = this.uploads.get(key) ?? upload().finally(() => this.uploads.delete(key));
    this.uploads.set(key, underWay);
    return underWay;
  }

  /** Takes the outputs that have arrived, and gives the tasks that have none. */
  private async collect(batch: Batch, tasks: readonly CaseTask[], packedGists?: string): Promise<CaseTask[]> {
    const gists = packedGists ? (deserialize(Buffer.from(packedGists, 'base64')) as Map<string, unknown>) : undefined;
    const { redis } = this.board;
    const blobs = await redis.mgetBuffer(tasks.map(({ key }) => outputKey(key)));
    const left: CaseTask[] = [];
    for (const [i, task] of tasks.entries()) {
      const blob = blobs[i];
      const output = blob && (await Effect.runPromise(this.settings.store.adopt(task.key, blob)));
      const gist = gists?.get(task.key);
      if (output) batch.onOutcome(task.key, gist === undefined ? successOf(output) : { ...successOf(output), gist });
      else left.push(task);
    }
    const taken = tasks.filter((_, i) => blobs[i]).map(({ key }) => outputKey(key));
    if (taken.length > 0) await redis.del(taken);
    return left;
  }
}
