import { buildSync, type BuildOptions } from 'esbuild';

export const PLACEHOLDER = 'build-not-yet-known';

export const AS_MODULE: BuildOptions = {
  format: 'esm',
  // Some bundled packages are CommonJS, and require Node's own modules.
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
};

export function bundle(entry: string, options: BuildOptions): string {
  const define = { SEAWRIGHT_BUILD: JSON.stringify(PLACEHOLDER) };
  const common = {
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    // These start threads or load files of their own, and are loaded only by the runs that need them.
    external: ['piscina', 'bullmq', 'ioredis'],
    mainFields: ['module', 'main'],
  } satisfies BuildOptions;
  return buildSync({
    ...common,
    entryPoints: [entry],
    ...options,
    define: { ...define, ...options.define },
    write: false,
  }).outputFiles[0].text;
}
