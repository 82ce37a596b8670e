import type { JsonSchema } from '@seawright/contracts';
import { _, Ajv2020, Name } from 'ajv/dist/2020.js';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { buildSync } from 'esbuild';
import { mapValues } from './json-schemas.ts';

export const VALIDATORS_DECLARATION = `export const validators: Record<
  string,
  (((value: unknown) => boolean) & { errors: { instancePath: string; message: string }[] }) | undefined
>;
`;

// Typed arrays are checked for NaN too, so that none reaches a stored result.
const IS_FINITE_ARRAY = `function isFiniteArray(data, type) {
  if (Object.prototype.toString.call(data) !== '[object ' + type + ']') return false;
  for (let i = 0; i < data.length; i++) if (data[i] - data[i] !== 0) return false;
  return true;
}`;

/** An ES module with one compiled ajv validator for each schema, so that nothing is compiled at start-up. */
export function validatorModule(schemas: Record<string, JsonSchema>): string {
  const ajv = new Ajv2020({ code: { source: true, esm: true }, strictTuples: false, ownProperties: false });
  ajv.addVocabulary([
    'x-unit',
    'x-refers',
    'x-keys-refer',
    'x-position',
    'x-table',
    'x-file',
    'x-plugin',
    'x-any',
    'x-quotes',
  ]);
  ajv.addKeyword({
    keyword: 'x-array',
    error: { message: 'must be a typed array of finite numbers' },
    code: (context) => context.pass(_`${new Name('isFiniteArray')}(${context.data}, ${String(context.schema)})`),
  });
  for (const [name, schema] of Object.entries(schemas)) ajv.addSchema(schema, name);
  const compiled = standaloneCode(
    ajv,
    mapValues(schemas, (_schema, name) => name),
  );
  const contents = `${compiled}\n${IS_FINITE_ARRAY}\nexport const validators = { ${Object.keys(schemas).join(', ')} };`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text;
}
