import type { JsonSchema } from '@seawright/contracts';

/** Where the cells of a column go in an entry of the model. */
export interface Target {
  readonly path: readonly (string | number)[];
  readonly schema: JsonSchema;
  /** Of the list, if the path ends in one. */
  readonly length?: number;
  /** Whether the other components may be left out, and are then 0. */
  readonly partial?: boolean;
}

const COMPONENTS: Readonly<Partial<Record<number, readonly string[]>>> = { 2: ['start', 'end'], 3: ['x', 'y', 'z'] };

/** The customary names of the components of loads: fx, my, qz. */
const LETTERS = new Map([
  ['force', 'f'],
  ['moment', 'm'],
  ['distributed', 'q'],
]);

function* targetsIn(schema: JsonSchema, path: readonly string[]): Iterable<readonly [string, Target]> {
  const { anyOf, properties, prefixItems } = schema;
  for (const form of anyOf ?? []) yield* targetsIn(form, path);
  for (const [key, child] of Object.entries(properties ?? {})) yield* targetsIn(child, [...path, key]);
  if (!anyOf && !properties && schema.type !== 'array' && schema.type !== 'object')
    yield [path.join('.') || 'type', { path, schema }];
  const letter = LETTERS.get(path.join('.'));
  for (const [i, name] of COMPONENTS[prefixItems?.length ?? 0]?.entries() ?? []) {
    const partial = path.length > 0 && prefixItems?.length === 3 && !schema['x-position'];
    const target = { path: [...path, i], schema: prefixItems?.[i] ?? {}, length: prefixItems?.length, partial };
    yield [path.join('.') === 'nodes' ? name : [...path, name].join('.'), target];
    if (letter) yield [letter + name, target];
  }
}

/** The columns that a table of such entries may have: their keys, dotted where they nest. */
export const columnsFor = (entry: JsonSchema): Map<string, Target> => new Map(targetsIn(entry, []));
