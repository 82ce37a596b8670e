import type { Model } from '@seawright/contracts';
import { createHash } from 'node:crypto';

const KEY_LENGTH = 32;

export const digestOf = (value: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify(value) ?? '')
    .digest('hex');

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
  return digestOf([code, stage, options, parts, inputs]).slice(0, KEY_LENGTH);
}
