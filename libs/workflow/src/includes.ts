import { InputError, locatedMap, problemAt, suggest, type Located, type LocatedMap } from '@seawright/contracts';
import { resolve } from 'node:path';
import type { OpenFiles } from './documents/open-files.ts';
import { withPrefix } from './documents/prefix.ts';
import { parseYaml } from './documents/yaml.ts';
import { mismatch } from './parameters.ts';
import type { ProblemList } from './problem-list.ts';
import { refuse } from './reading/scalars.ts';
import { checkKeys, checkRoot, mappingUnder } from './workflow-root.ts';

const ENTRY_KEYS = ['file', 'parameters', 'model'];
const USABLE_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;
const NAMED_PARTS = ['parameters', 'stages', 'outputs'] as const;

/** A workflow with those that it includes, whose names have a prefix. */
export interface FlatWorkflow extends Record<(typeof NAMED_PARTS)[number], LocatedMap> {
  /** What stands under `model`, by prefix. */
  readonly models: Map<string, Located>;
  readonly plugins: Located[];
}

interface Context {
  readonly files: OpenFiles;
  readonly errors: ProblemList;
  /** The files that include this one, and itself. */
  readonly trail: readonly string[];
}

function setParameters(root: LocatedMap, given: LocatedMap, errors: ProblemList): LocatedMap {
  const declared = mappingUnder(root, 'parameters', errors);
  const entries = new Map(declared.entries);
  for (const [name, value] of given.entries) {
    const preset = entries.get(name);
    const unknown = [`The included workflow has no parameter "${name}".`, suggest(name, entries.keys())] as const;
    const fault = preset ? mismatch(name, preset, value) : unknown;
    if (fault) errors.at(value.keyAt ?? value.at, fault[0], fault[1]);
    else entries.set(name, value);
  }
  return { ...root, entries: new Map(root.entries).set('parameters', { ...declared, entries }) };
}

function included(entry: Located, prefix: string, model: Located, { files, errors, trail }: Context): FlatWorkflow {
  const keys = entry.kind === 'map' ? entry : locatedMap([['file', entry]], entry.at);
  checkKeys(keys, ENTRY_KEYS, 'an include', errors);
  const named = keys.entries.get('file');
  if (named?.kind !== 'scalar') refuse(entry, 'This include names no file.', 'Give it "file", the path of a workflow.');
  const file = files.namedBy(named);
  if (trail.includes(resolve(file.path)))
    refuse(named, `The workflow "${file.path}" includes itself.`, 'Break the cycle.');
  const root = checkRoot(withPrefix(parseYaml(file, errors), prefix), errors);
  const set = setParameters(root, mappingUnder(keys, 'parameters', errors), errors);
  return flatten(set, keys.entries.get('model') ?? model, { files, errors, trail: [...trail, resolve(file.path)] });
}

/** `below` is the model that this workflow's own is merged over. */
export function flatten(root: LocatedMap, below: Located | undefined, context: Context): FlatWorkflow {
  const { errors } = context;
  const prefix = root.at.prefix ?? '';
  const own = root.entries.get('model') ?? locatedMap([], root.at);
  const model: Located = below ? { kind: 'list', items: [below, own], at: own.at } : own;
  const plugins = root.entries.get('plugins');
  const [parameters, stages, outputs] = NAMED_PARTS.map((part) => {
    const node = mappingUnder(root, part, errors);
    return { ...node, entries: new Map([...node.entries].map(([name, value]) => [prefix + name, value])) };
  });
  const flat = {
    parameters,
    stages,
    outputs,
    models: new Map([[prefix, model]]),
    plugins: plugins?.kind === 'list' ? [...plugins.items] : plugins ? [plugins] : [],
  };
  for (const [name, entry] of mappingUnder(root, 'include', errors).entries) {
    const at = entry.keyAt ?? entry.at;
    errors.catching(at, () => {
      if (!USABLE_NAME.test(name))
        throw new InputError([problemAt(at, `"${name}" cannot start a name.`, 'Use letters, digits and "_".')]);
      const inner = included(entry, `${prefix}${name}_`, model, context);
      for (const part of NAMED_PARTS) {
        for (const [id, value] of inner[part].entries) {
          if (flat[part].entries.has(id)) errors.at(at, `There are two ${part} "${id}".`, 'Rename the include.');
          flat[part].entries.set(id, value);
        }
      }
      for (const [itsPrefix, itsModel] of inner.models) {
        if (flat.models.has(itsPrefix))
          errors.at(at, `Two includes start their names with "${itsPrefix}".`, 'Rename one.');
        flat.models.set(itsPrefix, itsModel);
      }
      flat.plugins.push(...inner.plugins);
    });
  }
  return flat;
}
