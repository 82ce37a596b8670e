import {
  inputSchemas,
  locatedMap,
  problemAt,
  suggest,
  type DraftModel,
  type Located,
  type LocatedMap,
  type Model,
  type Problem,
} from '@seawright/contracts';
import { namesIn } from '../expressions/names.ts';
import type { Scope } from '../expressions/scope.ts';
import { placeFinding } from '../problem-list.ts';
import { readAgainst, type Gap, type Reading, type Reference } from '../reading/schema-reader.ts';
import type { Toolkit } from '../toolkit.ts';

const PARTS = inputSchemas.model.properties ?? {};

export interface ModelReading {
  readonly draft: DraftModel;
  readonly problems: readonly Problem[];
  readonly gaps: readonly Gap[];
}

const SINGULAR: Readonly<Partial<Record<string, string>>> = { loadCases: 'load case' };

export function checkReferences(references: readonly Reference[], draft: DraftModel): Problem[] {
  const parts = draft as Readonly<Partial<Record<string, object>>>;
  const remedies = new Map<string, string>();
  const isMissing = ({ part, id }: Reference): boolean => {
    const entries = parts[part];
    return entries ? !(id in entries) : false;
  };
  return references.filter(isMissing).map(({ part, id, at }) => {
    const remedy = remedies.get(`${part} ${id}`) ?? suggest(id, Object.keys(parts[part] ?? {}));
    remedies.set(`${part} ${id}`, remedy);
    return problemAt(at, `There is no ${SINGULAR[part] ?? part.replace(/s$/, '')} "${id}".`, remedy);
  });
}

/** The parts of a model at dotted paths, and nothing else. */
export function pickParts(draft: DraftModel, paths: readonly string[]): Model {
  const source = draft as Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;
  const picked: Record<string, unknown> = {};
  for (const [part, key] of paths.map((path) => path.split('.'))) {
    if (key === '*') picked[part] = Object.fromEntries(Object.keys(source[part] ?? {}).map((id) => [id, null]));
    else picked[part] = key === undefined ? source[part] : { ...(picked[part] as object), [key]: source[part]?.[key] };
  }
  return picked as Model;
}

/** The parameters and case values that a part names; undefined if it may depend on anything else. */
function valuesNamedBy(node: Located, { parts }: Scope): unknown[] | undefined {
  try {
    const values = namesIn(node).map(([root, name]) =>
      name !== undefined && (root === 'parameters' || root === 'case') ? parts[root]?.get(name) : undefined,
    );
    if (values.includes(undefined)) return undefined;
    return values.flatMap((value): unknown[] => (value?.kind === 'scalar' ? [value.value, value.text] : [value]));
  } catch {
    return undefined;
  }
}

/** Reads and checks merged models. A part that is as in the last case is not read, checked or hashed again. */
export class ModelReader {
  private readonly latest = new WeakMap<Located, { named: readonly unknown[]; reading: Reading }>();
  private readonly absent = new Map<string, Reading>();
  /** The parts in which all the ids that a reading names were found. */
  private readonly found = new WeakMap<Reading, [string, object | undefined][]>();
  private last?: { readings: readonly Reading[]; result: ModelReading };

  private picked?: { draft: DraftModel; paths: string; model: Model }[];

  constructor(private readonly toolkit: Toolkit) {}

  /** As `pickParts`, but cases of one model get one object. */
  partsOf(draft: DraftModel, paths: readonly string[]): Model {
    const picked = (this.picked = this.picked?.[0]?.draft === draft ? this.picked : []);
    const joined = paths.join();
    const known = picked.find((each) => each.paths === joined);
    if (!known) picked.push({ draft, paths: joined, model: pickParts(draft, paths) });
    return (known ?? picked[picked.length - 1]).model;
  }

  read(tree: LocatedMap, scope: Scope): ModelReading {
    const names = Object.keys(PARTS);
    const readings = names.map((name) => this.readPart(name, tree, scope));
    const unknown = [...tree.entries]
      .filter(([key]) => !names.includes(key))
      .map(([key, { keyAt, at }]) => problemAt(keyAt ?? at, `Unknown key "${key}" in the model.`, suggest(key, names)));
    if (unknown.length === 0 && this.last?.readings.every((reading, i) => reading === readings[i]))
      return this.last.result;

    const draft: DraftModel = Object.fromEntries(
      names.flatMap((name, i) => (readings[i].value === null ? [] : [[name, readings[i].value]])),
    );
    const sources = locatedMap([['model', tree]], tree.at);
    const problems = [
      ...unknown,
      ...readings.flatMap((reading) => [...reading.problems, ...this.missingIn(reading, draft)]),
      ...this.toolkit.checkModel(draft).map((finding) => placeFinding(finding, sources)),
    ];
    this.last = { readings, result: { draft, problems, gaps: readings.flatMap(({ gaps }) => gaps) } };
    return this.last.result;
  }

  /** Ids are looked up again only if a part that they are in has changed. */
  private missingIn(reading: Reading, draft: DraftModel): Problem[] {
    const { references } = reading;
    if (references.length === 0) return [];
    const parts = draft as Readonly<Partial<Record<string, object>>>;
    const found = this.found.get(reading);
    if (found?.every(([name, part]) => parts[name] === part)) return [];
    const problems = checkReferences(references, draft);
    const names = found?.map(([name]) => name) ?? [...new Set(references.map(({ part }) => part))];
    if (problems.length === 0)
      this.found.set(
        reading,
        names.map((name) => [name, parts[name]]),
      );
    return problems;
  }

  private readPart(name: string, tree: LocatedMap, scope: Scope): Reading {
    const node = tree.entries.get(name);
    const named = node && valuesNamedBy(node, scope);
    const latest = node && this.latest.get(node);
    if (latest && named?.every((value, i) => value === latest.named[i])) return latest.reading;
    if (!node && this.absent.has(name)) return this.absent.get(name) as Reading;
    const reading = readAgainst(PARTS[name], node, scope, [name], tree.at);
    if (!node) this.absent.set(name, reading);
    else if (named && !reading.namesTables) this.latest.set(node, { named, reading });
    return reading;
  }
}
