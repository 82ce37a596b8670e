import { buildSync } from 'esbuild';

export const VIEWER_DECLARATION = 'export const script: string;\nexport const style: string;\n';

/** An ES module with the report's browser code and style sheet as text. */
export function viewerModule(): string {
  const { outputFiles } = buildSync({
    entryPoints: ['libs/report/src/viewer/main.ts'],
    bundle: true,
    minify: true,
    target: 'es2022',
    outdir: 'viewer',
    write: false,
  });
  const text = (extension: string): string =>
    JSON.stringify(outputFiles.find(({ path }) => path.endsWith(extension))?.text);
  return `export const script = ${text('.js')};\nexport const style = ${text('.css')};\n`;
}
