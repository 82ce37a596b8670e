import type { InputSchemas, JsonSchema } from '@seawright/contracts';
import { mapChildren, mapValues } from './json-schemas.ts';

const ref = (name: string): JsonSchema => ({ $ref: `#/$defs/${name}` });

const SHARED = {
  expression: { type: 'string', pattern: '^=', description: 'An expression over parameters, case and stages.' },
  quantity: { type: 'string', pattern: '^\\s*[-+]?\\.?[0-9]', description: 'A number with a unit, such as `210 GPa`.' },
};

const VERSION = { enum: [1], description: 'Format version.' };

/**
 * The schema of what a user may type for a value: also a unit, an expression or a bare id. In a piece of a model,
 * which is merged with others, no key is required and null removes one.
 */
function asTyped(strict: JsonSchema, merged: boolean): JsonSchema {
  const unit = strict['x-unit'];
  const suffix = unit && unit !== '1' && unit !== 'any' ? ` [${unit}]` : '';
  const description = strict.description === undefined ? undefined : strict.description + suffix;
  const overlay = strict['x-overlay'];
  if (overlay !== undefined) return { description, ...ref(overlay || 'modelSource') };
  if (strict['x-plugin'])
    return { description, type: 'object', properties: { plugin: { type: 'string' } }, required: ['plugin'] };

  const required = strict.required?.filter((key) => !merged && strict.properties?.[key].default === undefined);
  const own = { ...mapChildren(strict, (child) => asTyped(child, merged)), required, description: undefined };
  // A change of `type` removes the keys of the type before.
  if (merged && strict.properties?.type) own.additionalProperties = { type: 'null' };
  const forms: JsonSchema[] = [{ ...own, default: undefined }, ref('expression')];
  if (strict.type === 'number') forms.push(ref('quantity'));
  if (strict.type === 'string' && !strict.enum) forms.push({ type: 'number' });
  if (strict['x-table']) forms.push({ type: 'string', description: 'Path of a table.' });
  if (merged) forms.push({ type: 'null' });
  return { description, default: strict.default, anyOf: forms };
}

/** The first form of `asTyped`: the mapping itself. */
const asTypedMapping = (strict: JsonSchema, merged: boolean): JsonSchema => asTyped(strict, merged).anyOf?.[0] ?? {};

function modelDefinitions({ model, import: imported, generators }: InputSchemas): object {
  const table = { type: 'string', description: 'Path of a table.' } as const;
  const orTable = (schema: JsonSchema): JsonSchema => ({ ...schema, anyOf: [...(schema.anyOf ?? []), table] });
  const piece = asTypedMapping(model, true);
  const parts = mapValues(piece.properties ?? {}, (part, name) => {
    if (!model.properties?.[name].additionalProperties) return part;
    const [mapping, ...others] = part.anyOf ?? [];
    return orTable({ ...part, anyOf: [name === 'loadCases' ? mapChildren(mapping, orTable) : mapping, ...others] });
  });
  const path = { type: 'string', description: "Path of a model file or of another program's deck." };
  const entry = {
    anyOf: [path, ref('model'), ...[imported, ...Object.values(generators)].map((form) => asTypedMapping(form, false))],
  };
  return {
    ...SHARED,
    environment: piece.properties?.environment,
    model: { ...piece, properties: { seawright: VERSION, ...parts, environment: ref('environment') } },
    modelEntry: entry,
    modelSource: { anyOf: [ref('modelEntry'), { type: 'array', items: ref('modelEntry') }] },
  };
}

const INCLUDE = {
  anyOf: [
    { type: 'string', description: 'Path of a workflow.' },
    {
      type: 'object',
      properties: {
        file: { type: 'string', description: 'Path of a workflow.' },
        parameters: { type: 'object', description: 'Values for its parameters.' },
        model: {
          description: "What its model is merged over; this workflow's model if absent.",
          ...ref('modelSource'),
        },
      },
      required: ['file'],
      additionalProperties: false,
    },
  ],
};

const STAGE_ID = { anyOf: [{ type: 'string' }, { type: 'number' }] };

const EVERY_STAGE = {
  from: {
    description: 'The stage that it follows, or those that it gathers.',
    anyOf: [STAGE_ID, { type: 'array', items: STAGE_ID }],
  },
  matrix: {
    description: 'Its cases: a mapping of lists (every combination), a list of rows, or the path of a table.',
    anyOf: [{ type: 'object' }, { type: 'array', items: { type: 'object' } }, { type: 'string' }],
  },
  command: { description: 'A program, with its arguments, that computes it.', type: 'array', minItems: 1 },
  if: { description: 'Runs only where this is true.', anyOf: [{ type: 'boolean' }, ref('expression')] },
};

function stageSchema(stages: InputSchemas['stages']): object {
  const byUse = mapValues(stages, (options, use) => {
    const typed = asTypedMapping(options, false);
    return {
      if: { properties: { use: { const: use } }, required: ['use'] },
      then: {
        ...typed,
        description: options.description,
        properties: { use: {}, ...EVERY_STAGE, ...typed.properties },
      },
    };
  });
  const use = { description: 'What the stage does.', anyOf: [{ enum: Object.keys(stages) }, { type: 'string' }] };
  return { type: 'object', properties: { use }, required: ['use'], allOf: Object.values(byUse) };
}

export function modelFileSchema(schemas: InputSchemas): object {
  return { title: 'Seawright model', ...ref('modelSource'), $defs: modelDefinitions(schemas) };
}

export function workflowFileSchema(schemas: InputSchemas): object {
  return {
    title: 'Seawright workflow',
    type: 'object',
    properties: {
      seawright: VERSION,
      name: { type: 'string', description: 'Title of the report.' },
      plugins: {
        type: 'array',
        items: { type: 'string' },
        description: 'Files or packages that add stages, laws or codes.',
      },
      include: {
        type: 'object',
        additionalProperties: INCLUDE,
        description: 'Other workflows, each under a name that starts all of its own.',
      },
      parameters: { type: 'object', description: 'Named values for expressions. `--set NAME=VALUE` overrides them.' },
      model: { description: 'A path, a mapping, or a list of them merged in order.', ...ref('modelSource') },
      stages: { type: 'object', description: 'Stages by id.', additionalProperties: stageSchema(schemas.stages) },
      outputs: { type: 'object', description: 'Named expressions, printed and kept in summary.json.' },
    },
    required: ['seawright'],
    if: { properties: { plugins: false } },
    then: {
      properties: {
        stages: {
          type: 'object',
          additionalProperties: { type: 'object', properties: { use: { enum: Object.keys(schemas.stages) } } },
        },
      },
    },
    additionalProperties: false,
    $defs: modelDefinitions(schemas),
  };
}
