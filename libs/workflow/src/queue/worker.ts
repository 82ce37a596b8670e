import * as Effect from 'effect/Effect';
import type { Redis } from 'ioredis';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isFailure } from '../executors/executor.ts';
import { unpack, type Parcel } from '../executors/parcel.ts';
import { Pool, type PoolSettings } from '../executors/pool.ts';
import { keptKeyOf } from '../planning/cases.ts';
import { writeAtomically } from '../running/atomic-write.ts';
import { checksumOf } from '../running/blocks.ts';
import { Store } from '../running/store.ts';
import type { Plugin } from '../toolkit.ts';
import { queueName, type QueueAddress } from './address.ts';
import { connect, connectionOptions } from './connection.ts';
import {
  inputKey,
  inputsOf,
  OUTPUT_SECONDS,
  outputKey,
  packReceipts,
  workerName,
  type JobData,
  type JobReply,
  type Receipt,
} from './protocol.ts';

export interface WorkerSettings extends PoolSettings {
  readonly address: QueueAddress;
  readonly version: string;
  readonly plugins: readonly Plugin[];
  log(line: string): void;
}

/** The event loop is free to renew the lock, so that it can be short and a dead worker's jobs soon go to another. */
const LOCKS = { lockDuration: 6000, stalledInterval: 2000, maxStalledCount: 3 };
/** Up to this many plugins, a worker serves every selection of them. Beyond, each alone and all together. */
const MOST_COMBINED = 3;

function selectionsOf(plugins: readonly Plugin[]): (readonly Plugin[])[] {
  if (plugins.length > MOST_COMBINED) return [[], plugins, ...plugins.map((plugin) => [plugin])];
  return plugins.reduce<Plugin[][]>((before, plugin) => [...before, ...before.map((some) => [...some, plugin])], [[]]);
}

/** Computes a job in a folder of its own, which holds its inputs and outputs on their way from and to Redis. */
async function computeJob(
  parcel: Parcel,
  folder: string,
  redis: Redis,
  pool: Pool,
  { plugins, log }: WorkerSettings,
): Promise<JobReply> {
  const store = new Store(folder);
  // A job that another worker began has some of its outputs already.
  const there = await Promise.all(parcel.tasks.map(({ key }) => redis.exists(outputKey(key))));
  const tasks = parcel.tasks.filter((_, i) => !there[i]);
  for (const key of inputsOf(tasks)) {
    const blob = await redis.getBuffer(inputKey(key));
    if (!blob) return { receipts: packReceipts(new Map()), seconds: 0 };
    await Effect.runPromise(writeAtomically(store.pathOf(key), [blob]));
  }

  const sent = new Map<string, Receipt['sent']>();
  const uploads: Promise<unknown>[] = [];
  const upload = (key: string): Receipt['sent'] => {
    if (sent.has(key) || !existsSync(store.pathOf(key))) return sent.get(key);
    const blob = readFileSync(store.pathOf(key));
    const sending = redis.set(outputKey(key), blob, 'EX', OUTPUT_SECONDS);
    sending.catch(() => undefined);
    uploads.push(sending);
    return sent.set(key, { bytes: blob.length, checksum: checksumOf(blob) }).get(key);
  };
  const job = { folder, plugins: plugins.map(({ path, source }) => ({ path, source })), mayStartPrograms: false };
  const { outcomes, seconds } = await pool.compute(
    { ...parcel, tasks },
    job,
    (key, fraction) => fraction === 1 && upload(key),
  );
  const receipts = tasks.map(({ key }, i): [string, Receipt] => {
    const outcome = outcomes[i];
    return [key, { outcome, sent: upload(isFailure(outcome) ? keptKeyOf(key) : key) }];
  });
  await Promise.all(uploads);
  log(`${parcel.stage} (${parcel.use}): ${tasks.length} cases in ${seconds.toFixed(2)} s`);
  return { receipts: packReceipts(new Map(receipts)), seconds: tasks.length === parcel.tasks.length ? seconds : 0 };
}

/** Serves a queue until the function that it gives is called, which lets the jobs under way end. Rejects with a `Fault`. */
export async function startWorker(settings: WorkerSettings): Promise<() => Promise<void>> {
  const { address, version, plugins, threads, log } = settings;
  const redis = await connect(address);
  const [pool, { Worker }] = await Promise.all([Pool.start(settings), import('bullmq')]);
  const inFolder = async (parcel: Parcel): Promise<JobReply> => {
    const folder = mkdtempSync(join(tmpdir(), 'seawright-job-'));
    try {
      return await computeJob(parcel, folder, redis, pool, settings);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
  // The jobs of a run that was started again may share cases with those of its first try.
  const underWay = new Map<Promise<unknown>, ReadonlySet<string>>();
  const handle = ({ data }: { data: JobData }): Promise<JobReply> => {
    const parcel = unpack(Buffer.from(data.parcel, 'base64'));
    const keys = parcel.tasks.map(({ key }) => key);
    const sharing = [...underWay].filter(([, others]) => keys.some((key) => others.has(key)));
    const job: Promise<JobReply> = Promise.allSettled(sharing.map(([other]) => other))
      .then(() => inFolder(parcel))
      .finally(() => underWay.delete(job));
    underWay.set(job, new Set(keys));
    return job;
  };
  // One job more than it has threads, which fetches its inputs while the others compute.
  const options = {
    ...LOCKS,
    connection: connectionOptions(address),
    concurrency: threads + 1,
    name: workerName(threads),
  };
  const workers = selectionsOf(plugins).map((some) =>
    new Worker<JobData, JobReply>(queueName(version, some), handle, options)
      .on('error', () => undefined)
      .on('failed', (_, { message }) => log(`A job failed: ${message}`)),
  );
  let connected = true;
  redis.on('reconnecting', () => {
    if (connected) log(`Lost ${address.shown}; trying again.`);
    connected = false;
  });
  redis.on('ready', () => {
    connected = true;
    log(`Serving ${address.shown} again.`);
  });
  await Promise.all(workers.map((worker) => worker.waitUntilReady()));
  log(`Serving ${address.shown} with Seawright ${version} on ${threads} threads.`);
  return async () => {
    await Promise.all(workers.map((worker) => worker.close(!connected)));
    redis.disconnect();
    await pool.close();
  };
}
