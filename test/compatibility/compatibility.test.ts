import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { openRun } from '../../dist/index.js';
import { ROOT } from '../support/needs.ts';
import { attempt, cli, folderWith } from '../support/running.ts';
import { publicSurface } from './surface.ts';

const SNAPSHOT = join(import.meta.dirname, 'surface.txt');

/** Each folder with its workflow. None may ever be rewritten. */
const STORED = [
  ['format-1', 'workflow.json'],
  ['format-1-parts', 'workflow.yaml'],
];

const summaryIn = (folder) => JSON.parse(readFileSync(join(folder, 'run/summary.json'), 'utf8'));

it('removes nothing from the public names, and records what is added', () => {
  const [now, released] = [publicSurface(), readFileSync(SNAPSHOT, 'utf8').split('\n').filter(Boolean)];
  const [has, had] = [new Set(now), new Set(released)];
  expect(released.filter((line) => !has.has(line))).toEqual([]);
  if (process.env.RECORD_SURFACE) writeFileSync(SNAPSHOT, `${now.join('\n')}\n`);
  else
    expect(
      now.filter((line) => !had.has(line)),
      'Run this test with RECORD_SURFACE=1 to record these',
    ).toEqual([]);
});

it('keeps a stored artefact of every kind', () => {
  const stages = STORED.flatMap(([name]) => Object.values(summaryIn(join(import.meta.dirname, name)).stages));
  const kept = stages.flatMap(({ cases }) => cases.flatMap(({ artefacts }) => Object.keys(artefacts)));
  const kinds = readdirSync(join(ROOT, 'schemas/artefacts')).map((file) => file.split('.')[0]);
  expect(kinds.filter((kind) => !kept.includes(kind))).toEqual([]);
});

describe.each(STORED)('%s', (name, workflow) => {
  function stored() {
    const folder = folderWith();
    cpSync(join(import.meta.dirname, name), folder, { recursive: true });
    return { folder, outputs: summaryIn(folder).outputs };
  }

  it('has a run folder whose results are all read and exported', () => {
    const { folder, outputs } = stored();
    const { outputs: expressions } = parse(readFileSync(join(folder, workflow), 'utf8'));
    const saved = openRun(join(folder, 'run'));
    expect(Object.keys(outputs).length).toBeGreaterThan(5);
    for (const [key, value] of Object.entries(outputs))
      expect(saved.get(expressions[key].slice(1)) / value, key).toBeCloseTo(1, 9);
    expect(cli(['export', join(folder, 'run')])).toMatchObject({ status: 0 });
  });

  it('has a workflow and a model that run into that folder, to the same results', async () => {
    const { folder, outputs } = stored();
    const again = await attempt(join(folder, workflow), { out: join(folder, 'run'), allowCode: true });
    expect(again.errors).toEqual([]);
    for (const [key, value] of Object.entries(outputs)) expect(again.outputs[key] / value, key).toBeCloseTo(1, 2);
  });
});
