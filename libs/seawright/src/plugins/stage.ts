import {
  inputSchemas,
  type ArtefactKind,
  type FinishedCase,
  type JsonSchema,
  type StageDefinition,
} from '@seawright/contracts';
import { ForeignError, outputOf, REPLY_VIEWS } from '@seawright/workflow';
import type { Ajv2020, ValidateFunction } from 'ajv/dist/2020.js';
import { createRequire } from 'node:module';
import type { PluginInput, PluginStage } from '../plugin-types.ts';
import { optionSchema } from './option-schema.ts';

interface Origin {
  readonly who: string;
  readonly source: string;
  refuse(fault: string): never;
}

/** Runs a plugin's code, and lays what it throws at its door. */
export function guarded<Value>(who: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw new ForeignError(`There is a fault in ${who}: ${error instanceof Error ? error.message : String(error)}`);
  }
}

function compile(schema: object): ValidateFunction {
  const library = createRequire(import.meta.url)('ajv/dist/2020.js') as { Ajv2020: typeof Ajv2020 };
  return new library.Ajv2020({ keywords: ['x-unit'], logger: false }).compile(schema);
}

function faultBy(validate: ValidateFunction, results: object): string | undefined {
  if (validate(results)) return undefined;
  const [{ instancePath, message, params }] = validate.errors ?? [];
  const extra = 'additionalProperty' in params ? ` ("${params.additionalProperty}")` : '';
  return `"results${instancePath.replaceAll('/', '.')}" ${message}${extra}`;
}

/** The path of a value that JSON cannot hold. */
function findUnfit(value: unknown, path: string): string | undefined {
  if (typeof value !== 'object')
    return Number.isFinite(value) || ['string', 'boolean'].includes(typeof value) ? undefined : path;
  if (value === null) return undefined;
  if (!Array.isArray(value) && ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return path;
  return Object.entries(value)
    .map(([key, entry]) => findUnfit(entry, `${path}.${key}`))
    .find(Boolean);
}

const inputOf = (finished: FinishedCase): PluginInput => ({
  stage: finished.stage,
  index: finished.index,
  values: finished.values,
  artefact: (kind) => finished.find(kind as ArtefactKind),
});

export function pluginStage(name: string, stage: PluginStage, { who, source, refuse }: Origin): StageDefinition {
  const { options, results, reads = [], takes = [], makes = [], follows = false } = stage;
  if (typeof stage.run !== 'function') refuse(`has no function stages.${name}.run`);
  const stray = reads.find((part) => !Object.hasOwn(inputSchemas.model.properties ?? {}, part.split('.')[0]));
  if (stray !== undefined) refuse(`reads "${stray}", which is no part of a model`);
  const { properties } = (results ?? {}) as JsonSchema;
  if (!properties) return refuse(`gives no "properties" at stages.${name}.results`);
  let validate: ValidateFunction;
  try {
    validate = compile({ type: 'object', additionalProperties: false, required: Object.keys(properties), ...results });
  } catch (error) {
    refuse(`has a faulty schema at stages.${name}.results: ${(error as Error).message}`);
  }
  const faultIn = (given: object): string | undefined => {
    const unfit = findUnfit(given, 'results');
    return unfit ? `"${unfit}" must be a finite number or other plain JSON` : faultBy(validate, given);
  };
  const made = ['reply', ...makes] as ArtefactKind[];
  return {
    ...REPLY_VIEWS,
    name,
    role: follows ? 'follows' : 'gathers',
    takes: takes as ArtefactKind[],
    makes: made,
    reads,
    results: Object.fromEntries(Object.entries(properties).map(([key, { description = '' }]) => [key, description])),
    plugin: { schema: optionSchema(options, `stages.${name}.options`, refuse), source },
    startBatch: () => (request) => {
      // Cases share their model, so that a plugin gets a copy.
      const given = {
        ...structuredClone({ options: request.options, model: request.model }),
        inputs: request.inputs.map(inputOf),
      };
      const reply = guarded(who, () => stage.run(given as never));
      if (reply instanceof Promise) throw new ForeignError(`The "run" of ${who} must not be asynchronous.`);
      return outputOf(reply, who, made, faultIn);
    },
  };
}
