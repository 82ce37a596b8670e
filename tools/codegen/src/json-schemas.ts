import type { InputSchemas, JsonSchema } from '@seawright/contracts';
import { artefactSchemas, generatorSchemas, Import, Model, stageSchemas } from '@seawright/contracts/schemas';
import * as S from 'effect/Schema';

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/** The schema with `change` applied to each schema directly inside it. */
export function mapChildren(schema: JsonSchema, change: (child: JsonSchema) => JsonSchema): JsonSchema {
  const { properties, additionalProperties, items, prefixItems, anyOf } = schema;
  return {
    ...schema,
    ...(properties && { properties: mapValues(properties, change) }),
    ...(additionalProperties && { additionalProperties: change(additionalProperties) }),
    ...(items && { items: change(items) }),
    ...(prefixItems && { prefixItems: prefixItems.map(change) }),
    ...(anyOf && { anyOf: anyOf.map(change) }),
  };
}

/** Effect puts checks and their annotations under `allOf`; readers want them beside the type. */
function flatten({ allOf = [], not, ...own }: JsonSchema & { allOf?: JsonSchema[]; not?: unknown }): JsonSchema {
  // To Effect, a struct with no fields is anything but null.
  if (not) return { ...own, type: 'object', properties: {}, additionalProperties: false };
  const schema: JsonSchema = Object.assign(own, ...allOf.map(flatten));
  const standsIn = schema['x-array'] !== undefined || schema['x-overlay'] !== undefined || schema['x-any'];
  return mapChildren(standsIn ? { ...schema, type: undefined } : schema, flatten);
}

function toJsonSchema(schema: S.Top): JsonSchema {
  const document = S.toJsonSchemaDocument(schema, {
    onExcessProperty: 'error',
    includeAnnotationKey: (key) => key.startsWith('x-'),
  });
  return JSON.parse(JSON.stringify(flatten(document.schema as JsonSchema))) as JsonSchema;
}

/** A generator's options, with the keys that every generated entry of a model has. */
function generatorEntry(options: S.Top, name: string): JsonSchema {
  const { properties, required = [], ...rest } = toJsonSchema(options);
  const { prefix, translate } = toJsonSchema(Import).properties ?? {};
  const generate = { type: 'string', enum: [name], description: 'The generator.' } as const;
  return { ...rest, properties: { generate, ...properties, prefix, translate }, required: ['generate', ...required] };
}

export function inputJsonSchemas(): InputSchemas {
  return {
    model: toJsonSchema(Model),
    import: toJsonSchema(Import),
    generators: mapValues<S.Top, JsonSchema>(generatorSchemas, generatorEntry),
    stages: mapValues<S.Top, JsonSchema>(stageSchemas, toJsonSchema),
  };
}

export function artefactJsonSchemas(): Record<string, JsonSchema> {
  return mapValues<S.Top, JsonSchema>(artefactSchemas, toJsonSchema);
}
