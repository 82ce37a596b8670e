import {
  FORMAT_VERSION,
  InputError,
  locatedMap,
  problemAt,
  suggest,
  type Located,
  type LocatedMap,
} from '@seawright/contracts';
import { checkVersion } from './model/model-loader.ts';
import type { ProblemList } from './problem-list.ts';
import { describeNode } from './reading/scalars.ts';

const KEYS = ['seawright', 'name', 'plugins', 'include', 'parameters', 'model', 'stages', 'outputs'];

export function checkKeys(node: LocatedMap, known: readonly string[], what: string, errors: ProblemList): void {
  for (const [key, { keyAt, at }] of node.entries)
    if (!known.includes(key)) errors.at(keyAt ?? at, `Unknown key "${key}" in ${what}.`, suggest(key, known));
}

/** Throws `InputError` if it is no workflow, or one of another format. */
export function checkRoot(root: Located, errors: ProblemList): LocatedMap {
  const top = { file: root.at.file, line: 1, column: 1 };
  if (root.kind !== 'map')
    throw new InputError([
      problemAt(top, 'This is not a workflow.', `A workflow is a mapping with ${KEYS.join(', ')}.`),
    ]);
  checkVersion(root.entries.get('seawright'));
  if (!root.entries.has('seawright'))
    errors.at(top, 'The workflow does not state its format version.', `Start it with "seawright: ${FORMAT_VERSION}".`);
  checkKeys(root, KEYS, 'the workflow', errors);
  return root;
}

/** Empty if the key is absent or faulty. */
export function mappingUnder(root: LocatedMap, key: string, errors: ProblemList): LocatedMap {
  const node = root.entries.get(key);
  if (node && node.kind !== 'map')
    errors.at(node.at, `"${key}" must be a mapping, not ${describeNode(node)}.`, 'Give each entry a name.');
  return node?.kind === 'map' ? node : locatedMap([], root.at);
}
