import {
  InputError,
  inputSchemas,
  locate,
  locatedMap,
  suggest,
  type Import,
  type Located,
  type LocatedMap,
} from '@seawright/contracts';
import type { Scope } from '../expressions/scope.ts';
import { textOf } from '../expressions/values.ts';
import { placeFinding } from '../problem-list.ts';
import { describeNode, refuse } from '../reading/scalars.ts';
import { readWhole } from '../reading/schema-reader.ts';
import type { Toolkit } from '../toolkit.ts';
import { applyImportChanges } from './import-changes.ts';

/** The piece of model that `{ generate: NAME, … }` stands for. Throws `InputError` or `Unavailable`. */
export function generateModel(entry: LocatedMap, generators: Toolkit['generators'], scope: Scope): Located {
  const named = scope.resolve(entry.entries.get('generate') as Located);
  const name = named.kind === 'scalar' ? textOf(named) : '';
  if (!Object.hasOwn(generators, name))
    refuse(named, `There is no generator ${describeNode(named)}.`, suggest(name, Object.keys(generators)));
  const options = readWhole(inputSchemas.generators[name], entry, scope);
  let piece: object;
  try {
    piece = generators[name](options as never);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const sources = locatedMap([['options', entry]], entry.at);
    throw new InputError(error.findings.map((finding) => placeFinding(finding, sources)));
  }
  return applyImportChanges(locate(piece, entry.at), inputSchemas.model, options as Import, scope);
}
