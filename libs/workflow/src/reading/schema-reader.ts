import {
  InputError,
  locate,
  locatedMap,
  plain,
  problemAt,
  standsFor,
  suggest,
  type JsonSchema,
  type Located,
  type LocatedList,
  type LocatedMap,
  type LocatedScalar,
  type Path,
  type PluginFamily,
  type Place,
  type Problem,
  type SourceFile,
} from '@seawright/contracts';
import { namesIn } from '../expressions/names.ts';
import { MissingCaseValue, Unavailable, type Scope } from '../expressions/scope.ts';
import { bareValue, isExpression, textOf, toJson } from '../expressions/values.ts';
import { describeNode, readScalar, refuse, refuseKind } from './scalars.ts';
import { rowsFor } from './tables.ts';
import { chooseForm } from './unions.ts';

/** An id that must exist in a part of the model. */
export interface Reference {
  readonly part: string;
  readonly id: string;
  readonly at: Place;
}

/** A value whose expression cannot be evaluated here. */
export interface Gap {
  readonly path: Path;
  /** Set if the case lacks a value that it names: an error only for a stage that needs this value. */
  readonly problems?: readonly Problem[];
}

export interface Reading {
  /** In bare units, with defaults. Whatever is faulty or missing is undefined, under its key. */
  readonly value: unknown;
  readonly problems: readonly Problem[];
  readonly gaps: readonly Gap[];
  readonly references: readonly Reference[];
  /** It read a table whose cells hold expressions, and so depends on more than its own text shows. */
  readonly namesTables: boolean;
}

/** The keys of a `PluginChoice`, which no user types. */
const CHOICE_KEYS = ['type', 'name', 'source', 'options'];

const isNull = (node: Located): boolean => node.kind === 'scalar' && node.value === null;

/** Only the text enters a cache key, as the path depends on the working directory. */
const namedFile = ({ path, text }: Pick<SourceFile, 'path' | 'text'>): object =>
  Object.defineProperty({ path, text }, 'toJSON', { value: () => text });

function labelOf(path: Path): string {
  const text = path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i === 0 ? step : `.${step}`)).join('');
  return `"${text}"`;
}

class SchemaReader implements Omit<Reading, 'value'> {
  readonly problems: Problem[] = [];
  readonly gaps: Gap[] = [];
  readonly references: Reference[] = [];
  namesTables = false;

  constructor(
    private readonly scope: Scope,
    private readonly path: (string | number)[],
  ) {}

  /** Null if the value is null, which stands for absent; undefined if it is faulty or not known yet. */
  read(source: Located, schema: JsonSchema): unknown {
    try {
      if (schema['x-formula'] && isExpression(source)) return source.value;
      const node = this.scope.resolve(source);
      return isNull(node) ? null : this.readAs(node, schema);
    } catch (error) {
      if (error instanceof Unavailable) this.gaps.push({ path: [...this.path] });
      else if (error instanceof MissingCaseValue) this.gaps.push({ path: [...this.path], problems: error.findings });
      else if (error instanceof InputError) this.problems.push(...error.findings);
      else throw error;
      return undefined;
    }
  }

  private child(step: string | number, node: Located, schema: JsonSchema): unknown {
    this.path.push(step);
    const value = this.read(node, schema);
    this.path.pop();
    return value;
  }

  private readAs(node: Located, schema: JsonSchema): unknown {
    const label = (): string => labelOf(this.path);
    if (schema['x-any']) return toJson(bareValue(this.scope.resolveAll(node)));
    if (schema['x-plugin'] && node.kind === 'map') return this.readPluginChoice(node, schema, schema['x-plugin']);
    if (schema['x-formula'] && schema.type === 'string')
      refuse(node, `${label()} must be an expression, not ${describeNode(node)}.`, 'Start it with "=".');
    if (schema.anyOf) return this.readAs(node, chooseForm(this.withType(node), schema, label()));
    if (node.kind === 'scalar' && typeof node.value === 'string') {
      if (schema['x-table']) return this.readTable(node, schema);
      if (schema['x-file']) return namedFile(this.scope.files.namedBy(node));
    }
    if (schema['x-file']) {
      // A request to a single stage brings its files with it.
      const { path, text } = (node.kind === 'map' ? plain(node) : {}) as Partial<SourceFile>;
      return typeof path === 'string' && typeof text === 'string'
        ? namedFile({ path, text })
        : refuseKind(node, schema, label());
    }
    if (schema.type === 'array')
      return node.kind === 'list' ? this.readList(node, schema) : refuseKind(node, schema, label());
    if (schema.type === 'object') {
      if (node.kind !== 'map') return refuseKind(node, schema, label());
      return schema.additionalProperties
        ? this.readRecord(node, schema, schema.additionalProperties)
        : this.readStruct(node, schema);
    }
    const value = readScalar(node, schema, label());
    if (schema['x-refers']) this.references.push({ part: schema['x-refers'], id: String(value), at: node.at });
    return value;
  }

  private readTable(node: LocatedScalar, schema: JsonSchema): unknown {
    const table = this.scope.files.tableNamedBy(node);
    this.namesTables ||= namesIn(table).length > 0;
    return this.readList(standsFor(node, rowsFor(table, schema.items ?? {})), schema);
  }

  private readPluginChoice(node: LocatedMap, form: JsonSchema, family: PluginFamily): unknown {
    const named = this.scope.resolve(node.entries.get('plugin') ?? node);
    const name = named.kind === 'scalar' ? textOf(named) : '';
    const { plugins = [] } = this.scope.parts;
    const plugin = plugins.find(({ members }) => Object.hasOwn(members[family], name));
    const known = plugins.flatMap(({ members }) => Object.keys(members[family]));
    const remedy = known.length > 0 ? suggest(name, known) : 'List the one that does under "plugins".';
    if (!plugin) return refuse(named, `No plugin adds ${describeNode(named)} to the ${family}.`, remedy);
    const entries = new Map([...node.entries].filter(([key]) => key !== 'plugin'));
    const own = plugin.members[family][name];
    const shared = Object.entries(form.properties ?? {}).filter(([key]) => !CHOICE_KEYS.includes(key));
    const isOwn = (key: string): boolean => Object.hasOwn(own.properties ?? {}, key);
    const clash = shared.find(([key]) => isOwn(key));
    if (clash) refuse(named, `The plugin's option "${clash[0]}" is a key that all ${family} have.`, 'Rename it there.');
    const required = [...(form.required ?? []).filter((key) => !CHOICE_KEYS.includes(key)), ...(own.required ?? [])];
    const read = this.readStruct(
      { ...node, entries },
      { properties: { ...Object.fromEntries(shared), ...own.properties }, required },
    );
    if (!read) return undefined;
    const part = (owned: boolean): object =>
      Object.fromEntries(Object.entries(read).filter(([key]) => isOwn(key) === owned));
    return { type: 'plugin', name, source: plugin.source, options: part(true), ...part(false) };
  }

  /** A `type` that is an expression must be known before the form can be chosen. */
  private withType(node: Located): Located {
    const type = node.kind === 'map' && node.entries.get('type');
    return type ? { ...node, entries: new Map(node.entries).set('type', this.scope.resolve(type)) } : node;
  }

  private readList(node: LocatedList, schema: JsonSchema): unknown {
    const { prefixItems, items = {}, minItems = 0, maxItems = Infinity } = schema;
    const count = node.items.length;
    if (count < minItems || count > maxItems) {
      const wanted =
        minItems === maxItems ? `${minItems}` : count < minItems ? `at least ${minItems}` : `at most ${maxItems}`;
      refuse(
        node,
        `${labelOf(this.path)} has ${count} entries, but needs ${wanted}.`,
        `It means: ${schema.description ?? 'a list'}`,
      );
    }
    const values = node.items.map((item, i) => {
      const value = this.child(i, item, prefixItems?.[i] ?? items);
      if (value === null)
        this.problems.push(problemAt(item.at, `${labelOf([...this.path, i])} is null.`, 'Give it a value.'));
      return value ?? undefined;
    });
    return values.includes(undefined) ? undefined : values;
  }

  private readRecord(node: LocatedMap, schema: JsonSchema, entrySchema: JsonSchema): unknown {
    // Without a prototype, ids such as "constructor" and "__proto__" are as good as any.
    const record = Object.create(null) as Record<string, unknown>;
    for (const [id, entry] of node.entries) {
      const value = this.child(id, entry, entrySchema);
      if (value === null) continue;
      record[id] = value;
      if (schema['x-keys-refer'])
        this.references.push({ part: schema['x-keys-refer'], id, at: entry.keyAt ?? entry.at });
    }
    return record;
  }

  private readStruct(node: LocatedMap, { properties = {}, required = [] }: JsonSchema): unknown {
    const where = (): string => (this.path.length > 0 ? ` in ${labelOf(this.path)}` : '');
    const misspelt = new Set<string>();
    for (const [key, entry] of node.entries) {
      if (Object.hasOwn(properties, key)) continue;
      const remedy = suggest(key, Object.keys(properties));
      this.problems.push(problemAt(entry.keyAt ?? entry.at, `Unknown key "${key}"${where()}.`, remedy));
      for (const known of required) if (remedy.includes(`"${known}"`)) misspelt.add(known);
    }
    const struct: Record<string, unknown> = {};
    let whole = true;
    for (const [key, schema] of Object.entries(properties)) {
      if (schema['x-overlay'] !== undefined) continue;
      const entry = node.entries.get(key);
      let value = entry ? this.child(key, entry, schema) : null;
      if (value === null && schema.default !== undefined)
        value = this.child(key, locate(schema.default, node.at), schema);
      const quoted = schema['x-quotes'] && node.entries.get(schema['x-quotes']);
      if (value === null && quoted && isExpression(quoted)) value = quoted.value.slice(1).trim();
      if (value === null && required.includes(key) && !misspelt.has(key)) {
        this.problems.push(
          problemAt(
            node.keyAt ?? node.at,
            `"${key}" is missing${where()}.`,
            `Add it: ${schema.description ?? 'it is required.'}`,
          ),
        );
      }
      if (value !== null) struct[key] = value;
      whole &&= !required.includes(key) || (value ?? undefined) !== undefined;
    }
    return whole ? struct : undefined;
  }
}

/** Reads input against a schema: evaluates expressions, converts units, fills in defaults and finds every fault. */
export function readAgainst(
  schema: JsonSchema,
  node: Located | undefined,
  scope: Scope,
  path: Path,
  at: Place,
): Reading {
  const reader = new SchemaReader(scope, [...path]);
  let value = node ? reader.read(node, schema) : null;
  if (value === null && schema.default !== undefined) value = reader.read(locate(schema.default, at), schema);
  if (value === null && schema.properties) value = reader.read(locatedMap([], at), schema);
  const { problems, gaps, references, namesTables } = reader;
  return { value, problems, gaps, references, namesTables };
}

/** The same for input that is of no use in part. Throws `InputError` or `Unavailable`. */
export function readWhole(schema: JsonSchema, node: Located, scope: Scope): unknown {
  const { value, problems, gaps } = readAgainst(schema, node, scope, [], node.at);
  const faults = [...problems, ...gaps.flatMap((gap) => gap.problems ?? [])];
  if (faults.length > 0) throw new InputError(faults);
  if (gaps.length > 0) throw new Unavailable();
  return value;
}
