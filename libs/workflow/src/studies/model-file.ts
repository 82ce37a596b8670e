import { locate, type Located, type LocatedMap } from '@seawright/contracts';
import { resolve } from 'node:path';
import { namesIn } from '../expressions/names.ts';
import type { Scope } from '../expressions/scope.ts';
import { isExpression } from '../expressions/values.ts';
import { modelText } from '../import-model.ts';

/** A merged model as a file that stands alone, but for expressions that name a case or a stage. */
export function standaloneModel(tree: LocatedMap, scope: Scope): string {
  function settled(source: Located): Located {
    const known = isExpression(source) && namesIn(source).every(([root]) => root === 'parameters');
    const node = known ? scope.resolve(source) : source;
    if (node.kind === 'list') return { ...node, items: node.items.map(settled) };
    if (node.kind === 'map')
      return { ...node, entries: new Map([...node.entries].map(([key, entry]) => [key, settled(entry)])) };
    const path = scope.files.pathNamedBy(node);
    if (path !== undefined) return locate(resolve(path), node.at);
    // The id 007 must not come back as 7.
    return typeof node.value === 'number' && /^[-+]?0\d/.test(node.text ?? '') ? locate(node.text, node.at) : node;
  }
  return modelText(settled(tree) as LocatedMap);
}
