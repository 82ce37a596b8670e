// Writes dist/: the executable, the library and its declarations.
import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import ts from 'typescript';
import { AS_MODULE, bundle, PLACEHOLDER } from './bundling.ts';
import { writeInto } from './files.ts';

const PUBLIC_MODULES = ['index', 'types', 'plugin-types', 'errors', 'couple', 'describe-stages'];
const HASH_DIGITS = 12;

const library = bundle('libs/seawright/src/index.ts', AS_MODULE);
// The launcher runs this text as a script, whose value is the function.
const program = bundle('tools/cli/src/main.ts', {
  format: 'cjs',
  banner: {
    js: `(function (module, require, programPath) { const programUrl = require('node:url').pathToFileURL(programPath).href;`,
  },
  define: { 'import.meta.url': 'programUrl' },
  supported: { 'dynamic-import': false },
  footer: { js: '})' },
});
const launcher = bundle('tools/cli/src/launcher.ts', { format: 'cjs', banner: { js: '#!/usr/bin/env node' } });
const thread = bundle('tools/cli/src/thread.ts', {
  format: 'cjs',
  footer: { js: 'module.exports = module.exports.default;' },
});

// The hash makes any change of the code a new version for the cache.
const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
const build = `${version}+${createHash('sha256').update(library).update(program).digest('hex').slice(0, HASH_DIGITS)}`;
const stamped = (code: string): string => code.replaceAll(PLACEHOLDER, build);

/** The launcher reads the program as Latin-1, which is quicker. esbuild leaves regular expressions unescaped. */
const asAscii = (code: string): string =>
  code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

rmSync('dist', { recursive: true, force: true });
writeInto('dist/index.js', stamped(library));
writeInto('dist/program.cjs', asAscii(stamped(program)));
writeInto('dist/seawright.cjs', stamped(launcher));
writeInto('dist/thread.cjs', stamped(thread));
chmodSync('dist/seawright.cjs', 0o755);
for (const name of PUBLIC_MODULES) {
  const source = readFileSync(`libs/seawright/src/${name}.ts`, 'utf8');
  const { outputText } = ts.transpileDeclaration(source, { compilerOptions: { stripInternal: true } });
  writeInto(`dist/types/${name}.d.ts`, outputText.replaceAll(".ts';", ".js';"));
}
