// npm run bench [-- SUITE…]
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Comparison, Suite } from './measure.ts';

const files = readdirSync(join(import.meta.dirname, 'suites')).filter((name) => name.endsWith('.ts'));
const SUITES = await Promise.all(
  files.map(async (name) => ((await import(`./suites/${name}`)) as { suite: Suite }).suite),
);

function describe({ name, detail, ratio, atMost }: Comparison): string {
  const outcome = ratio === undefined ? 'peer absent' : `${ratio.toFixed(2)}, ${ratio <= atMost ? 'met' : 'MISSED'}`;
  return `  ${name}: ${outcome} (target at most ${atMost}; ${detail})`;
}

const wanted = process.argv.slice(2);
const unknown = wanted.filter((name) => !SUITES.some((suite) => suite.name === name));
if (unknown.length > 0)
  throw new Error(`No suite ${unknown.join(', ')}. Choose from ${SUITES.map(({ name }) => name).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const suite of SUITES.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  const scratch = mkdtempSync(join(tmpdir(), 'seawright-bench-'));
  console.log(suite.name);
  try {
    for await (const comparison of suite.run(scratch)) console.log(describe(comparison));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
