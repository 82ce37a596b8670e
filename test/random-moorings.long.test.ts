import { expect, it } from 'vitest';
import { failuresAmong } from './support/random-moorings.ts';

const BATCH = 100;

it.each(Array.from({ length: 10 }, (_, i) => 50 + BATCH * i))(
  'a hundred random moorings from seed %i find their equilibrium',
  (from) => expect(failuresAmong(from, from + BATCH)).toEqual([]),
  240_000,
);
