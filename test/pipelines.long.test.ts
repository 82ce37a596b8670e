import { join } from 'node:path';
import { expect, it } from 'vitest';
import { attempt } from './support/running.ts';

it('PIPE-6: a 2500 ft line moves in a regular wave as Zimmerman found', async () => {
  const { errors, status } = await attempt(join(import.meta.dirname, 'fixtures/pipe-6-regular-wave.yaml'));
  expect([errors, status]).toEqual([[], 0]);
}, 180_000);
