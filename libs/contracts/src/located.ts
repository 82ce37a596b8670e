import type { Path, Place } from './problems.ts';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

interface Placed {
  readonly at: Place;
  /** Where the key that holds this value stands. */
  readonly keyAt?: Place;
}

export interface LocatedScalar extends Placed {
  readonly kind: 'scalar';
  readonly value: null | boolean | number | string;
  /** The value as typed, so that the id `007` is not read as `7`. */
  readonly text?: string;
  /** The file that it was typed in, if an expression brought it here. A path is relative to that. */
  readonly typedIn?: string;
}

export interface LocatedList extends Placed {
  readonly kind: 'list';
  readonly items: readonly Located[];
}

export interface LocatedMap extends Placed {
  readonly kind: 'map';
  readonly entries: ReadonlyMap<string, Located>;
}

/** Input data in which every value remembers its file, line and column. Every file reader returns it. */
export type Located = LocatedScalar | LocatedList | LocatedMap;

export function locatedMap(entries: Iterable<readonly [string, Located]>, at: Place): LocatedMap {
  return { kind: 'map', entries: new Map(entries), at };
}

/** Plain data, all of it attributed to one place. Keys whose value is undefined are left out. */
export function locate(value: unknown, at: Place): Located {
  if (Array.isArray(value)) return { kind: 'list', items: value.map((item) => locate(item, at)), at };
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') {
    return { kind: 'scalar', value, at };
  }
  if (typeof value !== 'object' || value === null) return { kind: 'scalar', value: null, at };
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return locatedMap(
    entries.map(([key, entry]) => [key, locate(entry, at)]),
    at,
  );
}

export function plain(node: Located): Json {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'list') return node.items.map(plain);
  return Object.fromEntries([...node.entries].map(([key, entry]) => [key, plain(entry)]));
}

const tables = new WeakMap<Located, LocatedList>();

/** Notes the rows of the file that a value names, so that a path leads on to their own lines. */
export function standsFor(name: LocatedScalar, rows: LocatedList): LocatedList {
  tables.set(name, rows);
  return rows;
}

export function childOf(node: Located | undefined, step: string | number): Located | undefined {
  if (node?.kind === 'scalar') return tables.get(node)?.items[Number(step)];
  if (node?.kind === 'map') return node.entries.get(String(step));
  return node?.kind === 'list' ? node.items[Number(step)] : undefined;
}

/** The place of the deepest part of `path` that exists. */
export function placeOf(root: Located, path: Path): Place {
  let node = root;
  for (const step of path) {
    const child = childOf(node, step);
    if (!child) break;
    node = child;
  }
  return node.kind === 'scalar' ? node.at : (node.keyAt ?? node.at);
}
