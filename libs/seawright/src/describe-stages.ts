import { inputSchemas, type JsonSchema } from '@seawright/contracts';
import { toolkit } from './toolkit.ts';
import type { StageDescription, StageOption } from './types.ts';

function optionsOf({ properties = {}, required = [] }: JsonSchema, prefix: string): StageOption[] {
  return Object.entries(properties).flatMap(([key, schema]) => {
    const unit = schema['x-unit'];
    const option = {
      name: prefix + key,
      description: schema.description ?? '',
      required: required.includes(key) && schema.default === undefined,
      unit: unit === '1' || unit === 'any' ? undefined : unit,
      default: schema.properties ? undefined : schema.default,
      choices: schema.enum,
    };
    return [
      option,
      ...(schema.items ? optionsOf(schema.items, `${option.name}[].`) : optionsOf(schema, `${option.name}.`)),
    ];
  });
}

/** The kinds of stage, with their options and results. */
export function describeStages(): StageDescription[] {
  return toolkit.stages.map(({ name, results }) => {
    const schema = inputSchemas.stages[name];
    return { name, description: schema.description ?? '', options: optionsOf(schema, ''), results };
  });
}
