import { InputError, type Import, type JsonSchema, type Located } from '@seawright/contracts';
import type { Scope } from '../expressions/scope.ts';
import { isExpression, textOf } from '../expressions/values.ts';
import { readScalar } from '../reading/scalars.ts';
import { rowsFor } from '../reading/tables.ts';
import { chooseForm } from '../reading/unions.ts';

/** Undefined for a value that fits no form; reading the merged model reports that. */
function formOf(node: Located, schema: JsonSchema): JsonSchema | undefined {
  try {
    return schema.anyOf ? chooseForm(node, schema, '') : schema;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** An imported model with `prefix` before every id and `translate` added to every position, as its schema marks them. */
export function applyImportChanges(
  model: Located,
  modelSchema: JsonSchema,
  { prefix = '', translate }: Pick<Import, 'prefix' | 'translate'>,
  scope: Scope,
): Located {
  function change(source: Located, union: JsonSchema | undefined, isPart: boolean): Located {
    const node = union && (union['x-refers'] ?? union['x-position']) ? scope.resolve(source) : source;
    const schema = union && formOf(node, union);
    if (!schema) return node;
    if (schema['x-table'] && node.kind === 'scalar' && typeof node.value === 'string' && !isExpression(node))
      return change(rowsFor(scope.files.tableNamedBy(node), schema.items ?? {}), schema, false);
    if (node.kind === 'scalar')
      return schema['x-refers'] && node.value !== null
        ? { ...node, value: prefix + textOf(node), text: undefined }
        : node;
    if (node.kind === 'list') {
      const items = node.items.map((item, i): Located => {
        const itemSchema = schema.prefixItems?.[i] ?? schema.items;
        if (!schema['x-position'] || !translate || !itemSchema) return change(item, itemSchema, false);
        return {
          kind: 'scalar',
          value: Number(readScalar(scope.resolve(item), itemSchema, 'A coordinate')) + translate[i],
          at: item.at,
        };
      });
      return { ...node, items };
    }
    const { properties = {}, additionalProperties: byId } = schema;
    const entries = [...node.entries].map(([key, entry]): [string, Located] => {
      if (byId)
        return [(isPart || schema['x-keys-refer']) && key !== '*' ? prefix + key : key, change(entry, byId, false)];
      return [key, change(entry, Object.hasOwn(properties, key) ? properties[key] : undefined, schema === modelSchema)];
    });
    return { ...node, entries: new Map(entries) };
  }
  return prefix === '' && !translate ? model : change(model, modelSchema, false);
}
