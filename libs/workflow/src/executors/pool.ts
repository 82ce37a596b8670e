import type { Piscina } from 'piscina';
import { Fault } from '../running/atomic-write.ts';
import { EXIT } from '../running/summary.ts';
import { pack, type Parcel } from './parcel.ts';
import type { ThreadJob, ThreadProgress, ThreadReply } from './thread.ts';

export interface PoolSettings {
  readonly threads: number;
  /** The module whose default export is `threadHandler`'s function. */
  readonly threadFile: string;
}

/** Threads that compute parcels. */
export class Pool {
  private readonly listeners = new Map<string, (fraction: number) => void>();
  private closed = false;

  private constructor(private readonly piscina: Piscina<ThreadJob, ThreadReply>) {
    piscina.on('message', ({ key, fraction }: ThreadProgress) => this.listeners.get(key)?.(fraction));
    // A thread that dies is replaced, and its task rejects.
    piscina.on('error', () => undefined);
  }

  static async start({ threads, threadFile }: PoolSettings): Promise<Pool> {
    const { Piscina } = await import('piscina');
    return new Pool(
      new Piscina({ filename: threadFile, minThreads: threads, maxThreads: threads, recordTiming: false }),
    );
  }

  /** Rejects with a `Fault` if an output cannot be stored. */
  async compute(
    parcel: Parcel,
    job: Omit<ThreadJob, 'parcel'>,
    onProgress: (key: string, fraction: number) => void,
  ): Promise<ThreadReply> {
    const { tasks } = parcel;
    for (const { key } of tasks) this.listeners.set(key, (fraction) => onProgress(key, fraction));
    let reply: ThreadReply;
    try {
      reply = await this.piscina.run({ ...job, parcel: pack(parcel) });
    } catch (error) {
      if (this.closed) throw error;
      if (tasks.length === 1) {
        const finding = {
          message: `Its thread ended: ${(error as Error).message}.`,
          remedy: 'It may need more memory.',
        };
        return { outcomes: [{ status: EXIT.fault, findings: [finding] }], seconds: 0 };
      }
      // One case must not take the others with it.
      const replies = await Promise.all(
        tasks.map((task) => this.compute({ ...parcel, tasks: [task] }, job, onProgress)),
      );
      return { outcomes: replies.flatMap(({ outcomes }) => outcomes), seconds: 0 };
    } finally {
      for (const { key } of tasks) this.listeners.delete(key);
    }
    if (reply.fault) throw new Fault(reply.fault);
    return reply;
  }

  close(): Promise<void> {
    this.closed = true;
    return this.piscina.destroy();
  }
}
