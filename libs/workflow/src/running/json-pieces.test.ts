import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonPieces } from './json-pieces.ts';

it.each(['', '  '])('gives the text of JSON.stringify with a gap of "%s"', (gap) => {
  const cases = Array.from({ length: 250 }, (_, i) => ({ values: { name: `a\n${i}` }, kept: undefined }));
  fc.assert(
    fc.property(fc.jsonValue(), (outputs) => {
      const summary = { outputs, absent: undefined, stages: { long: { cases }, none: {} }, cases };
      expect([...jsonPieces(summary, gap)].join('')).toBe(JSON.stringify(summary, null, gap));
    }),
    { numRuns: 30 },
  );
});
