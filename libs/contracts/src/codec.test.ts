import { expect, it } from 'vitest';
import { decodeOutput, encodeOutput } from './codec.ts';

const modes = (frequency) => ({
  artefacts: {
    modes: {
      frequencies: Float64Array.of(frequency),
      nodeIds: ['a'],
      shapes: new Float64Array(6),
      participation: new Float64Array(6),
      totalMass: new Float64Array(6),
      residual: 0,
      assumptions: [],
    },
  },
});

it('keeps typed arrays', () => {
  expect(decodeOutput(Buffer.concat(encodeOutput(modes(Math.PI))))).toEqual(modes(Math.PI));
});

it('refuses NaN, and an artefact that breaks its schema', () => {
  expect(() => encodeOutput(modes(NaN))).toThrow('/frequencies');
  expect(() => encodeOutput({ artefacts: { expectations: { outcomes: [{ name: 'x' }] } } })).toThrow('/outcomes/0');
});
