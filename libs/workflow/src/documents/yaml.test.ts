import { placeOf, plain } from '@seawright/contracts';
import { expect, it } from 'vitest';
import { ProblemList } from '../problem-list.ts';
import { parseYaml } from './yaml.ts';

const parse = (text, problems = new ProblemList()) => parseYaml({ path: 'f.yaml', text }, problems);

it('keeps places, ids as typed, aliases and merge keys', () => {
  const tree = parse('a: &x { p: 1, q: 2 }\n007: { <<: *x, q: 3e2 }');
  expect(plain(tree)).toEqual({ a: { p: 1, q: 2 }, '007': { p: 1, q: 300 } });
  expect(placeOf(tree, ['007', 'q'])).toEqual({ file: 'f.yaml', line: 2, column: 19 });
});

it('tells an empty value from null, and refuses infinities and decimal commas', () => {
  const problems = new ProblemList();
  expect(plain(parse('a:\nb: null\nc: .inf\nd: { t: 0,02 }', problems)).b).toBeNull();
  expect(problems.all().map(({ line }) => line)).toEqual([1, 3, 4]);
});

it('advises quotes for an expression in a flow mapping', () => {
  expect(() => parse('a: { b: =c[0] }')).toThrow(/f\.yaml:1:\d+: .*in quotes/);
});

it('refuses aliases that unfold without end', () => {
  const lines = Array.from({ length: 12 }, (_, i) => `k${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`);
  expect(() => parse(['k0: &a0 [1]', ...lines].join('\n'))).toThrow('Aliases');
});
