import asc from 'assemblyscript/asc';
import { existsSync, readdirSync } from 'node:fs';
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

/** Compiles each libs/PACKAGE/assembly/NAME.ts to generated/NAME.js, which holds the WebAssembly as `base64`. */
export async function compileKernels(): Promise<void> {
  for (const library of readdirSync('libs').map((name) => join('libs', name))) {
    const folder = join(library, 'assembly');
    for (const source of existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.ts')) : []) {
      const target = join(library, 'generated', basename(source, '.ts'));
      const writeFile = (_name: string, contents: string | Uint8Array): void =>
        writeInto(`${target}.js`, `export const base64 = '${Buffer.from(contents).toString('base64')}';\n`);
      const { error, stderr } = await asc.main([join(folder, source), '--outFile', 'kernel.wasm', ...FLAGS], {
        writeFile,
      });
      if (error) throw new Error(stderr.toString());
      writeInto(`${target}.d.ts`, 'export const base64: string;\n');
    }
  }
}
