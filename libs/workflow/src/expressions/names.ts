import type { Located } from '@seawright/contracts';
import { pathsIn } from './parse.ts';
import { syntaxOf } from './scope.ts';
import { expressionsIn } from './values.ts';

/** A root such as `parameters`, and the name under it; without one, it may be any. */
export type Named = readonly [root: string, name: string | undefined];

const known = new WeakMap<Located, readonly Named[]>();

/** What the expressions in a value name, each once. Throws `InputError` if one cannot be parsed. */
export function namesIn(node: Located): readonly Named[] {
  let names = known.get(node);
  if (!names) {
    const paths = expressionsIn(node).flatMap((text) => pathsIn(syntaxOf(text)));
    const named = paths.map(([root, name]): Named => [String(root), name?.toString()]);
    names = [...new Map(named.map((each) => [each.join('\n'), each])).values()];
    known.set(node, names);
  }
  return names;
}
