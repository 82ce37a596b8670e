import type { Queue, QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import { Fault } from '../running/atomic-write.ts';
import type { QueueAddress } from './address.ts';
import { connect, connectionOptions, unreachable } from './connection.ts';
import { threadsOf, type JobData, type JobReply } from './protocol.ts';

/** A job's reply, why it was given up, or neither if Redis has lost it. */
export interface JobEnd {
  readonly reply?: JobReply;
  readonly givenUp?: string;
}

const AUDIT_MILLISECONDS = 1000;
/** Audits in a row that may find no worker, before and after one has been seen. */
const AUDITS_WITHOUT_WORKERS = { atFirst: 4, later: 15 };
const AUDITS_WITHOUT_REDIS = 10;
/** A lost job soon is among the oldest, so that younger ones are asked after only if some of these are lost. */
const AUDITED_AT_ONCE = 50;
/** BullMQ's record of what has happened, which a run reads as it grows. */
const EVENTS_KEPT = 10_000;

/** A run's jobs on a BullMQ queue. Events say when one ends; an audit notices what a restart has lost. */
export class JobBoard {
  /** Of all workers, at the last count. */
  threads = 0;
  /** Rejects once the queue has been without Redis or without workers for too long. */
  readonly broken: Promise<never>;
  private giveUp: (fault: Fault) => void = () => undefined;
  private readonly waiting = new Map<string, { added: boolean; end(how: JobEnd): void }>();
  private readonly timer: NodeJS.Timeout;
  private readonly missed = { redis: 0, workers: 0 };
  private seenWorkers = false;
  private auditing = false;

  private constructor(
    private readonly address: QueueAddress,
    readonly redis: Redis,
    private readonly queue: Queue<JobData, JobReply>,
    private readonly events: QueueEvents,
    private readonly wanted: string,
  ) {
    this.broken = new Promise((_, reject) => (this.giveUp = reject));
    this.broken.catch(() => undefined);
    for (const emitter of [queue, events] as NodeJS.EventEmitter[]) emitter.on('error', () => undefined);
    events.on('completed', ({ jobId, returnvalue }) =>
      this.waiting.get(jobId)?.end({ reply: returnvalue as unknown as JobReply }),
    );
    events.on('failed', ({ jobId, failedReason }) => this.waiting.get(jobId)?.end({ givenUp: failedReason }));
    this.timer = setInterval(() => this.watch(), AUDIT_MILLISECONDS);
  }

  /** `wanted` describes the workers that serve the queue. */
  static async open(address: QueueAddress, name: string, wanted: string): Promise<JobBoard> {
    const [redis, { Queue, QueueEvents }] = await Promise.all([connect(address), import('bullmq')]);
    const connection = connectionOptions(address);
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    const queue = new Queue<JobData, JobReply>(name, {
      connection,
      defaultJobOptions,
      streams: { events: { maxLen: EVENTS_KEPT } },
    });
    // From the present on, by Redis's clock, so that no event slips through while the listener starts.
    const [seconds, microseconds] = (await redis.time()).map(Number);
    const lastEventId = `${1000 * seconds + Math.floor(microseconds / 1000)}-0`;
    const board = new JobBoard(address, redis, queue, new QueueEvents(name, { connection, lastEventId }), wanted);
    await board.countWorkers().catch(() => undefined);
    return board;
  }

  /** A job with an id that is on the queue already, as from a run that was killed, is not added but waited for. */
  async submit(id: string, data: JobData): Promise<JobEnd> {
    const entry = { added: false, end: (how: JobEnd): void => void how };
    const ended = new Promise<JobEnd>((resolve) => (entry.end = resolve));
    this.waiting.set(id, entry);
    try {
      await this.queue.add('cases', data, { jobId: id });
      entry.added = true;
      return await ended;
    } finally {
      this.waiting.delete(id);
    }
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    const reachable = this.redis.status === 'ready';
    this.redis.disconnect();
    const closing = Promise.allSettled([this.events.close(), this.queue.close()]);
    if (reachable) await closing;
  }

  private async countWorkers(): Promise<void> {
    const workers = await this.queue.getWorkers();
    this.threads = workers.reduce((sum, { rawname }) => sum + threadsOf(rawname), 0);
    this.seenWorkers ||= this.threads > 0;
  }

  private watch(): void {
    this.missed.redis = this.redis.status === 'ready' ? 0 : this.missed.redis + 1;
    if (this.missed.redis >= AUDITS_WITHOUT_REDIS) this.giveUp(unreachable(this.address, 'the connection is lost'));
    if (this.auditing || this.missed.redis > 0) return;
    this.auditing = true;
    void this.audit()
      .catch(() => undefined)
      .finally(() => (this.auditing = false));
  }

  private async audit(): Promise<void> {
    await this.countWorkers();
    this.missed.workers = this.threads > 0 || this.waiting.size === 0 ? 0 : this.missed.workers + 1;
    if (this.missed.workers >= AUDITS_WITHOUT_WORKERS[this.seenWorkers ? 'later' : 'atFirst']) {
      const { shown } = this.address;
      this.giveUp(
        new Fault({
          message: `The queue at ${shown} has no worker with ${this.wanted}.`,
          remedy: `Start one: seawright worker --queue ${shown}`,
        }),
      );
    }
    const added = [...this.waiting].filter(([, entry]) => entry.added);
    for (let first = 0; first < added.length; first += AUDITED_AT_ONCE) {
      const some = added.slice(first, first + AUDITED_AT_ONCE);
      const states = await Promise.all(some.map(([id]) => this.queue.getJobState(id)));
      some.forEach(([, entry], i) => states[i] === 'unknown' && entry.end({}));
      if (!states.includes('unknown')) return;
    }
  }
}
