// Writes schemas/, or with --check fails if what is committed there differs from the contracts.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { modelFileSchema, workflowFileSchema } from './editor-schemas.ts';
import { writeInto } from './files.ts';
import { artefactJsonSchemas, inputJsonSchemas } from './json-schemas.ts';

const input = inputJsonSchemas();
const schemas = new Map<string, object>([
  ['workflow.schema.json', workflowFileSchema(input)],
  ['model.schema.json', modelFileSchema(input)],
  ...Object.entries(artefactJsonSchemas()).map(
    ([kind, schema]) => [join('artefacts', `${kind}.v1.schema.json`), schema] as const,
  ),
]);

const textOf = (schema: object): string =>
  `${JSON.stringify({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...schema }, null, 1)}\n`;

if (process.argv.includes('--check')) {
  const present = readdirSync('schemas', { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.json'),
  );
  const drifted = [...new Set([...present, ...schemas.keys()])].filter((name) => {
    const [schema, path] = [schemas.get(name), join('schemas', name)];
    return !schema || !existsSync(path) || readFileSync(path, 'utf8') !== textOf(schema);
  });
  if (drifted.length > 0) {
    console.error(`schemas/ differs from the contracts in ${drifted.join(', ')}. Run "npm run schemas".`);
    process.exitCode = 1;
  }
} else {
  for (const [name, schema] of schemas) writeInto(join('schemas', name), textOf(schema));
}
