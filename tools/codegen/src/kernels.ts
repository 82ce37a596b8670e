import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeInto } from './files.ts';

const FLAGS = [
  '--optimizeLevel',
  '3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--importMemory',
  '--noAssert',
  '--use',
  'abort=',
];

async function compile(source: string): Promise<string> {
  const { default: asc } = await import('assemblyscript/asc');
  let base64 = '';
  const writeFile = (_name: string, contents: string | Uint8Array): void => {
    base64 = Buffer.from(contents).toString('base64');
  };
  const { error, stderr } = await asc.main([source, '--outFile', 'kernel.wasm', ...FLAGS], { writeFile });
  if (error) throw new Error(stderr.toString());
  return base64;
}

/** Of all that a kernel is made from. Compiling takes many seconds, so one that is up to date is left alone. */
function digestOf(folder: string): string {
  const hash = createHash('sha256').update(FLAGS.join(' '));
  hash.update(readFileSync('node_modules/assemblyscript/package.json'));
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  for (const name of files.sort()) hash.update(readFileSync(join(folder, name)));
  return hash.digest('hex');
}

/** Compiles each libs/PACKAGE/assembly/NAME.ts to generated/NAME.js, which holds the WebAssembly as `base64`. */
export async function compileKernels(): Promise<void> {
  for (const library of readdirSync('libs').map((name) => join('libs', name))) {
    const folder = join(library, 'assembly');
    if (!existsSync(folder)) continue;
    const stamp = `// ${digestOf(folder)}\n`;
    for (const source of readdirSync(folder).filter((name) => name.endsWith('.ts'))) {
      const target = join(library, 'generated', basename(source, '.ts'));
      if (existsSync(`${target}.js`) && readFileSync(`${target}.js`, 'utf8').startsWith(stamp)) continue;
      writeInto(`${target}.d.ts`, 'export const base64: string;\n');
      writeInto(`${target}.js`, `${stamp}export const base64 = '${await compile(join(folder, source))}';\n`);
    }
  }
}
