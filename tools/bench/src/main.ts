// npm run bench [-- SUITE…]
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Comparison, Suite } from './measure.ts';
import { suite as checks } from './suites/checks.ts';
import { suite as collapse } from './suites/collapse.ts';
import { suite as floaters } from './suites/floaters.ts';
import { suite as frames } from './suites/frames.ts';
import { suite as lineDynamics } from './suites/line-dynamics.ts';
import { suite as moorings } from './suites/moorings.ts';
import { suite as scaling } from './suites/scaling.ts';
import { suite as seas } from './suites/seas.ts';
import { suite as soil } from './suites/soil.ts';
import { suite as startUp } from './suites/start-up.ts';
import { suite as studies } from './suites/studies.ts';

const SUITES: readonly Suite[] = [
  checks,
  collapse,
  floaters,
  frames,
  lineDynamics,
  moorings,
  scaling,
  seas,
  soil,
  startUp,
  studies,
];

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
