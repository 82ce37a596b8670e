import { expect, it } from 'vitest';
import { expressionFunctions } from './functions.ts';

const call = (name, ...args) => expressionFunctions.get(name)(...args);
const axis = (name, ...values) => ({ name, unit: '', values: Float64Array.from(values) });
const grid = {
  kind: 'channel',
  unit: 'N',
  axes: [axis('time', 0, 2), axis('position', 0, 1, 3)],
  values: Float64Array.of(2, 4, 4, 5, 5, 10),
};

it('reduces every axis, and divides the deviation by N', () => {
  expect([
    call('max', grid),
    call('min', [grid, 1, null]),
    call('mean', grid),
    call('std', [2, 4, 4, 4, 5, 5, 7, 9]),
  ]).toEqual([10, 1, 5, 2]);
});

it('interpolates along either axis, and does not extrapolate', () => {
  expect([...call('at', grid, 1).values]).toEqual([3.5, 4.5, 7]);
  expect([...call('at', grid, 2, 'position').values]).toEqual([4, 7.5]);
  expect(call('first', call('last', grid))).toBe(5);
  expect(() => call('at', grid, 2.1)).toThrow('no value at time 2.1');
});

it('refuses results that are not finite, and channels that do not match', () => {
  expect(() => call('sqrt', -1)).toThrow('no finite value');
  expect(() => call('hypot', grid, call('last', grid))).toThrow('different axes');
});

it('averages the highest crests of a history, between its upward crossings', () => {
  const values = Float64Array.from([
    -9,
    ...[1, 6, 2, 5, 3, 4].flatMap((crest) => [crest / 2, crest, -crest, -crest / 2]),
    9,
  ]);
  const history = { kind: 'channel', unit: 'm', axes: [axis('time', ...values.keys())], values };
  expect([1, 3].map((n) => call('meanOfHighest', history, n))).toEqual([3.5, 5.5]);
  expect(() => call('meanOfHighest', history, 10)).toThrow(/6 whole cycles/);
});
