import { InputError } from '@seawright/contracts';
import type { RedisOptions } from 'ioredis';
import { digestOf } from '../planning/cache-key.ts';
import type { Plugin } from '../toolkit.ts';

export interface QueueAddress {
  /** Without the user and the password: all that a message may show. */
  readonly shown: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;
}

const DEFAULT_PORT = 6379;
const NAME_DIGITS = 16;

/** Throws `InputError`, which never repeats the text, as it may hold a password. */
export function parseQueueUrl(text: string, environment: NodeJS.ProcessEnv): QueueAddress {
  try {
    const { protocol, hostname, port, pathname, username, password, search, hash } = new URL(text);
    if (!['redis:', 'rediss:'].includes(protocol) || !hostname || !/^\/?\d*$/.test(pathname) || search || hash)
      throw new TypeError();
    const options = {
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || DEFAULT_PORT),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || environment.SEAWRIGHT_QUEUE_PASSWORD || undefined,
      tls: protocol === 'rediss:' ? {} : undefined,
    };
    return { shown: `${protocol}//${hostname}:${options.port}${pathname}`, options };
  } catch {
    const remedy =
      'Write redis://HOST:PORT or rediss://USER:PASSWORD@HOST:PORT/DB, with % codes for special characters.';
    throw new InputError([{ message: 'The queue is not given as a Redis URL.', remedy }]);
  }
}

/** Each build and set of plugins has a queue of its own, as has each major Node, whose mathematics may round otherwise. */
export function queueName(version: string, plugins: readonly Pick<Plugin, 'source'>[]): string {
  const sources = plugins.map(({ source }) => source).sort();
  return `seawright-${digestOf([version, process.versions.node.split('.')[0], sources]).slice(0, NAME_DIGITS)}`;
}
