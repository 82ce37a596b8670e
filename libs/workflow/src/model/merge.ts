import { InputError, problemAt, type Located } from '@seawright/contracts';
import type { Scope } from '../expressions/scope.ts';
import { isExpression } from '../expressions/values.ts';

const EVERY_ENTRY = '*';

const isNull = (node: Located): boolean => node.kind === 'scalar' && node.value === null;

/**
 * Merges key by key: a list replaces, null removes, and the id "*" stands for every entry so far. What `over` does not
 * touch is shared with `base`. `onProblem` hears of a "*" that matches nothing.
 */
export function merge(
  base: Located | undefined,
  over: Located,
  scope: Scope,
  onProblem: (error: InputError) => void,
): Located {
  // An expression waits for its case, unless it stands for a mapping that has to be merged with another.
  if (base?.kind === 'map' && isExpression(over)) return merge(base, scope.resolve(over), scope, onProblem);
  if (over.kind !== 'map') return over;
  const below = base && scope.resolve(base);
  const entries = new Map(below?.kind === 'map' ? below.entries : []);
  for (const [key, value] of over.entries) {
    const ids = key === EVERY_ENTRY ? [...entries.keys()] : [key];
    if (ids.length === 0) {
      onProblem(
        new InputError([
          problemAt(
            value.keyAt ?? value.at,
            '"*" stands for every entry so far, but there is none.',
            'Put it after the entries.',
          ),
        ]),
      );
    }
    for (const id of ids) {
      const merged = merge(entries.get(id), value, scope, onProblem);
      if (isNull(merged)) entries.delete(id);
      else entries.set(id, merged);
    }
  }
  // A mapping stays where it was first defined, so that a fault in its other keys is not laid at the change.
  return { ...(below?.kind === 'map' ? below : over), entries };
}
