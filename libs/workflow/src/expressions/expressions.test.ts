import { ExpressionError } from '@seawright/contracts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluate } from './evaluate.ts';
import { parseExpression } from './parse.ts';

const names = new Map([
  [
    'a',
    new Map([
      ['53', 7],
      ['b-c', [1, 2, 3]],
      ['höhe', 2],
    ]),
  ],
  ['none', null],
]);
const valueOf = (text) => evaluate(parseExpression(text), { names, functions: new Map([['double', (x) => 2 * x]]) });

it.each([
  ['=1 + 2 * 3 - 4 / 8', 6.5],
  ['10 - 3 - 2', 5],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2 ** -1 * 4', 2],
  ['-7 % 360', 353],
  ['1.5e3 + .5', 1500.5],
  ['1 < 2 and not 3 <= 2', true],
  ['false || 1 != 1', false],
  ['1 > 2 ? "x" : 2 > 1 ? "y" : "z"', 'y'],
  ['a.53 + a[53] + a["53"] + a.höhe', 23],
  ['a["b-c"][-1] + double(pi) / pi', 5],
  ['a["b-c"] * 2 - [1, 1, 1]', [1, 3, 5]],
  ['"leg-" + 3', 'leg-3'],
  ['none.anything[0] + 1', null],
  ['true or 1 / 0', true],
])('%s is %j', (text, value) => expect(valueOf(text)).toEqual(value));

it.each([
  '1 +',
  '(1',
  '3 m',
  '1 / 0',
  'a.constructor',
  'a.b',
  'process.exit(1)',
  'a["b-c"][3]',
  '1 < "x"',
  '1 ? 2 : 3',
  '('.repeat(1e5),
])('refuses case %#', (text) => expect(() => valueOf(text)).toThrow(ExpressionError));

it('gives a value or its own error for any text', () => {
  const pieces = fc.constantFrom(...'a . [ ] ( ) , 53 "b-c" + - * / ^ ? : < == not and none pi " 1e'.split(' '));
  const survives = (parts) => {
    try {
      expect(valueOf(parts.join(' '))).not.toBeUndefined();
    } catch (error) {
      expect(error).toBeInstanceOf(ExpressionError);
    }
  };
  fc.assert(fc.property(fc.array(pieces, { maxLength: 8 }), survives), { seed: 1, numRuns: 5000 });
});
