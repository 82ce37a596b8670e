import * as Effect from 'effect/Effect';
import { readFileSync } from 'node:fs';
import { sendInChunks } from '../executors/chunks.ts';
import { successOf } from '../executors/compute.ts';
import { isFailure, type Batch, type CaseTask, type Executor, type Outcome } from '../executors/executor.ts';
import { pack } from '../executors/parcel.ts';
import { digestOf } from '../planning/cache-key.ts';
import { keptKeyOf } from '../planning/cases.ts';
import { Fault, writeAtomically } from '../running/atomic-write.ts';
import { checksumOf } from '../running/blocks.ts';
import type { Store } from '../running/store.ts';
import { EXIT } from '../running/summary.ts';
import type { Plugin } from '../toolkit.ts';
import { queueName, type QueueAddress } from './address.ts';
import { JobBoard } from './job-board.ts';
import {
  INPUT_SECONDS,
  inputKey,
  inputsOf,
  outputKey,
  unpackReceipts,
  type Receipt,
  type Receipts,
} from './protocol.ts';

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

/** A job costs the run, Redis and the worker some milliseconds each. */
const SECONDS_PER_JOB = 0.5;
const BYTES_AT_ONCE = 2 ** 22;

const storedKeyOf = (key: string, receipt: Receipt | undefined): string =>
  receipt && isFailure(receipt.outcome) ? keptKeyOf(key) : key;

/** Tasks whose outputs are fetched together. One of unknown size goes alone. */
function inLoads(tasks: readonly CaseTask[], receipts: Receipts): CaseTask[][] {
  const loads: CaseTask[][] = [];
  let loaded = Infinity;
  for (const task of tasks) {
    const receipt = receipts.get(task.key);
    const bytes = receipt ? (receipt.sent?.bytes ?? 0) : Infinity;
    if ((loaded += bytes) > BYTES_AT_ONCE) {
      loads.push([]);
      loaded = bytes;
    }
    loads[loads.length - 1].push(task);
  }
  return loads;
}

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
        sendInChunks(batch.tasks, lanes, SECONDS_PER_JOB, (chunk) => this.send(batch, chunk, signal)),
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
    const names = chunk.map(({ key }) => outputKey(key));
    if (!this.settings.useCache) await redis.del(names);
    let left = (await redis.exists(names)) > 0 ? await this.collect(batch, chunk, new Map()) : chunk;
    let seconds: number | undefined;
    for (let submissions = 1; left.length > 0; submissions++) {
      signal.throwIfAborted();
      await Promise.all(inputsOf(left).map((key) => this.offer(key)));
      const parcel = Buffer.from(
        pack({ stage: batch.stage, use: batch.definition.name, count: batch.count, tasks: left }),
      ).toString('base64');
      const { reply, givenUp } = await this.board.submit(`cases-${digestOf(left.map(({ key }) => key))}`, { parcel });
      seconds = left.length === chunk.length ? reply?.seconds : undefined;
      const reason = givenUp ?? (submissions < MOST_SUBMISSIONS ? undefined : 'its output never arrived');
      left = await this.collect(batch, left, reply ? unpackReceipts(reply.receipts) : new Map());
      if (reason === undefined) continue;
      const findings = [{ message: `The workers gave it up: ${reason}.`, remedy: 'See their logs.' }];
      for (const { key } of left) batch.onOutcome(key, { status: EXIT.fault, findings });
      break;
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

  /** Takes the outputs that have arrived, and gives the tasks that have no outcome yet. */
  private async collect(batch: Batch, tasks: readonly CaseTask[], receipts: Receipts): Promise<CaseTask[]> {
    const { redis } = this.board;
    const left: CaseTask[] = [];
    for (const load of inLoads(tasks, receipts)) {
      const keys = load.map(({ key }) => storedKeyOf(key, receipts.get(key)));
      const blobs = await redis.mgetBuffer(keys.map(outputKey));
      for (const [i, task] of load.entries()) {
        const outcome = await this.take(keys[i], blobs[i], receipts.get(task.key));
        if (outcome) batch.onOutcome(task.key, outcome);
        else left.push(task);
      }
      const taken = keys.filter((_, i) => blobs[i]).map(outputKey);
      if (taken.length > 0) await redis.del(taken);
    }
    return left;
  }

  /** Undefined if the output is missing or damaged. */
  private async take(key: string, blob: Buffer | null, receipt: Receipt | undefined): Promise<Outcome | undefined> {
    const { store } = this.settings;
    if (receipt && blob && checksumOf(blob) === receipt.sent?.checksum) {
      await Effect.runPromise(writeAtomically(store.pathOf(key), [blob]));
      return receipt.outcome;
    }
    if (receipt && isFailure(receipt.outcome)) return receipt.outcome;
    const output = blob && (await Effect.runPromise(store.adopt(key, blob)));
    return output ? successOf(output) : undefined;
  }
}
