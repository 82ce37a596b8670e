import { isUnit, type JsonSchema } from '@seawright/contracts';

const TYPES = ['number', 'integer', 'string', 'boolean', 'array', 'object'];

// prettier-ignore
const KEYWORDS = [
  'type', 'title', 'description', 'default', 'enum', 'pattern', 'anyOf', 'properties', 'required', 'additionalProperties',
  'items', 'prefixItems', 'minItems', 'maxItems', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum',
  'x-unit', 'x-refers', 'x-keys-refer', 'x-table', 'x-file', 'x-any',
];

/** A plugin's schema of its options. A keyword that the reader of input would pass over is refused. */
export function optionSchema(given: object | undefined, where: string, refuse: (fault: string) => never): JsonSchema {
  function check(schema: JsonSchema, path: string): void {
    if (typeof schema !== 'object' || schema === null) refuse(`has no schema at ${path}`);
    const unknown = Object.keys(schema).find((keyword) => !KEYWORDS.includes(keyword));
    if (unknown !== undefined) refuse(`uses "${unknown}" at ${path}, which options do not support`);
    if (!schema.anyOf && !schema['x-any'] && !TYPES.includes(String(schema.type)))
      refuse(`gives no single "type" at ${path}`);
    if (schema.enum && schema.type !== 'string') refuse(`has an "enum" at ${path} that is not of strings`);
    const unit = schema['x-unit'];
    if (unit !== undefined && unit !== 'any' && !isUnit(unit)) refuse(`has the unknown unit "${unit}" at ${path}`);
    const { properties = {}, items, prefixItems = [], anyOf = [], additionalProperties: others } = schema;
    if (schema.type === 'array' && !items && prefixItems.length === 0) refuse(`gives no "items" at ${path}`);
    for (const [key, child] of Object.entries(properties)) check(child, `${path}.${key}`);
    for (const child of [...prefixItems, ...anyOf, ...(items ? [items] : []), ...(others ? [others] : [])])
      check(child, path);
  }
  const schema: JsonSchema = { type: 'object', properties: {}, ...given };
  check(schema, where);
  return schema;
}
