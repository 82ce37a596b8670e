import type { Redis } from 'ioredis';
import { Fault } from '../running/atomic-write.ts';
import type { QueueAddress } from './address.ts';

const CONNECT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 500;

/** For BullMQ's connections and ours. Commands wait while Redis is away, and are sent when it is back. */
export const connectionOptions = ({
  options,
}: QueueAddress): QueueAddress['options'] & { maxRetriesPerRequest: null; retryStrategy(): number } => ({
  ...options,
  maxRetriesPerRequest: null,
  retryStrategy: () => RETRY_MILLISECONDS,
});

export const unreachable = ({ shown }: QueueAddress, reason: string): Fault =>
  new Fault({
    message: `The queue at ${shown} cannot be reached: ${reason.replace(/\.$/, '')}.`,
    remedy: 'Check that Redis is running there, and the password.',
  });

/** Rejects with a `Fault` at the first refusal. Once connected, it reconnects by itself. */
export async function connect(address: QueueAddress): Promise<Redis> {
  const { Redis } = await import('ioredis');
  const redis = new Redis({ ...connectionOptions(address), disconnectTimeout: 0 });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('it does not answer')), CONNECT_MILLISECONDS);
      redis.once('ready', resolve).on('error', reject);
    });
    return redis;
  } catch (error) {
    redis.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    throw unreachable(address, message || (code ?? 'it refuses'));
  } finally {
    clearTimeout(timer);
  }
}
