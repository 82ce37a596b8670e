import type { Model } from '@seawright/contracts';
import { hash } from 'node:crypto';

const KEY_BYTES = 16;

const textOf = (value: unknown): string => JSON.stringify(value) ?? '';

export const digestOf = (value: unknown): string => hash('sha256', textOf(value));

/** Cases share most parts of their model as objects, so each is hashed once. */
const digests = new WeakMap<object, string>();

function partDigest(part: unknown): string {
  if (typeof part !== 'object' || part === null) return digestOf(part);
  const digest = digests.get(part) ?? digestOf(part);
  digests.set(part, digest);
  return digest;
}

/** Names a case's output by all that it depends on. */
export function cacheKey(code: unknown, stage: string, options: unknown, model: Model, inputs: unknown): string {
  const parts = Object.entries(model).map(([name, part]) => [name, partDigest(part)]);
  // A slice of the digest as text would keep all of it alive.
  return Buffer.from(digestOf([code, stage, options, parts, inputs]), 'hex').toString('hex', 0, KEY_BYTES);
}
