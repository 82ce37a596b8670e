import type { Json } from './located.ts';
import type { PluginFamily } from './plugins.ts';

/** The part of JSON Schema 2020-12 that the contracts use, with their own annotations. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, JsonSchema>>;
  readonly type?: 'number' | 'integer' | 'string' | 'boolean' | 'array' | 'object' | 'null';
  readonly description?: string;
  readonly default?: Json;
  readonly enum?: readonly Json[];
  readonly pattern?: string;
  readonly anyOf?: readonly JsonSchema[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | false;
  readonly items?: JsonSchema;
  readonly prefixItems?: readonly JsonSchema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  /** The bare unit of a number. */
  readonly 'x-unit'?: string;
  /** The part of the model whose id a text must be. */
  readonly 'x-refers'?: string;
  /** If absent, it is the text of the expression under this key beside it. */
  readonly 'x-quotes'?: string;
  /** The same for the keys of a mapping. */
  readonly 'x-keys-refer'?: string;
  /** A point, which moves when an import is translated. */
  readonly 'x-position'?: boolean;
  /** A piece of a model, read only once it has been merged. Names the part that it is merged over. */
  readonly 'x-overlay'?: string;
  /** A list of rows, for which the path of a table may stand. */
  readonly 'x-table'?: boolean;
  /** The path of a file, which is read as `{ path, text }`. */
  readonly 'x-file'?: boolean;
  /** An expression here is handed to the stage as text, for its study to evaluate. */
  readonly 'x-formula'?: boolean;
  /** The form `{ plugin: NAME, … }` of a union. Names the family. */
  readonly 'x-plugin'?: PluginFamily;
  /** Any value. Quantities in it become numbers in bare units. */
  readonly 'x-any'?: boolean;
  /** A typed array of finite numbers. */
  readonly 'x-array'?: string;
}

/** The schemas that users' input is read against. */
export interface InputSchemas {
  readonly model: JsonSchema;
  readonly import: JsonSchema;
  /** Each with `generate`, `prefix` and `translate` beside its own options. */
  readonly generators: Readonly<Record<string, JsonSchema>>;
  readonly stages: Readonly<Record<string, JsonSchema>>;
}
