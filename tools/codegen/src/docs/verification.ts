import { artefactOf, type Expectations } from '@seawright/contracts';
import { run } from '@seawright/seawright';
import { toolkit } from '@seawright/seawright/toolkit';
import { RunFolder } from '@seawright/workflow';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { page, table } from './markdown.ts';

const FOLDER = 'workflows/verification';

type Outcome = Expectations['outcomes'][number];

/** How much of its tolerance a value uses. Bounds and conditions come last. */
function strain({ value, expected }: Outcome): number {
  const [, centre, tolerance = '', percent] = /^(\S+) ± ([^%\s]+) *(%?)$/.exec(expected) ?? [];
  const allowed = Number(tolerance) * (percent ? Math.abs(Number(centre)) / 100 : 1);
  return allowed > 0 ? Math.abs(Number(value) - Number(centre)) / allowed : -1;
}

async function rowOf(file: string, out: string): Promise<string[]> {
  const { errors } = await run(join(FOLDER, file), { out, jobs: 1 });
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);
  const { stages, summary } = new RunFolder(out, toolkit);
  const outcomes = stages
    .filter(({ definition }) => definition.name === 'expect')
    .flatMap(({ cases }) => cases.flatMap((each) => artefactOf(each, 'expectations').outcomes));
  const nearest = outcomes.reduce((a, b) => (strain(b) > strain(a) ? b : a));
  const comment = /^(#.*\n)*/.exec(readFileSync(join(FOLDER, file), 'utf8'))?.[0] ?? '';
  const [source] = comment
    .replace(/^# *(yaml-language-server.*\n)?/gm, '')
    .replaceAll('\n', ' ')
    .trim()
    .split(/(?<=[^A-Z]{3}\.) (?=[A-Z])/);
  return [`[${summary.name}](../${FOLDER}/${file})`, source, String(outcomes.length), nearest.expected, nearest.value];
}

/** Runs every verification workflow. */
export async function verificationPage(): Promise<string> {
  const [scratch, rows]: [string, string[][]] = [mkdtempSync(join(tmpdir(), 'seawright-docs-')), []];
  try {
    for (const file of readdirSync(FOLDER).filter((name) => name.endsWith('.yaml')))
      rows.push(await rowOf(file, join(scratch, file)));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return page('Verification', [
    'Each case is a workflow that compares its results with a closed form, a published value or another program, and the tests run them all. ' +
      'The table shows, in bare units, the one value of each that comes nearest to its tolerance; run the workflow for the others. ' +
      "Comparisons on other programs' decks, and those that a workflow cannot express, are in `test/`.",
    table(['Case', 'Source', 'Values', 'Expected', 'Obtained'], rows),
  ]);
}
