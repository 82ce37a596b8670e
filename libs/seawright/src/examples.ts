import { InputError, suggest } from '@seawright/contracts';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The bundle lies in dist, beside the examples and the schemas. */
const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const EXAMPLES = 'workflows/examples';
const LEFT_BEHIND = /[\\/](results|__pycache__)$/;

const workflowOf = (name: string): string => inPackage(`${EXAMPLES}/${name}/${name}.yaml`);

/** The name of each example, and what it is. */
export function listExamples(): [name: string, title: string][] {
  return readdirSync(inPackage(EXAMPLES))
    .filter((name) => existsSync(workflowOf(name)))
    .map((name) => [name, /^name: ['"]?(.*?)['"]?$/m.exec(readFileSync(workflowOf(name), 'utf8'))?.[1] ?? '']);
}

/** Copies an example into a folder, and returns the path of its workflow. Throws `InputError`. */
export function copyExample(name: string, folder: string): string {
  const names = listExamples().map(([each]) => each);
  if (!names.includes(name))
    throw new InputError([{ message: `There is no example "${name}".`, remedy: suggest(name, names) }]);
  const source = inPackage(`${EXAMPLES}/${name}`);
  const clash = readdirSync(source)
    .map((file) => join(folder, file))
    .find((path) => existsSync(path) && !LEFT_BEHIND.test(path));
  if (clash)
    throw new InputError([{ message: `"${clash}" exists already.`, remedy: 'Choose another folder with --out.' }]);
  cpSync(source, folder, { recursive: true, filter: (path) => !LEFT_BEHIND.test(path) });
  const schemas = relative(resolve(folder), inPackage('schemas')).replaceAll('\\', '/');
  for (const path of readdirSync(source)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => join(folder, file)))
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace('$schema=../../../schemas', () => `$schema=${schemas}`),
    );
  return join(folder, `${name}.yaml`);
}
