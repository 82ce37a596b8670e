import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openRun } from '../../dist/index.js';
import { attempt, cli, folderWith } from '../support/running.ts';
import { publicSurface } from './surface.ts';

const SNAPSHOT = join(import.meta.dirname, 'surface.txt');

function stored() {
  const folder = folderWith();
  cpSync(join(import.meta.dirname, 'format-1'), folder, { recursive: true });
  const { outputs } = JSON.parse(readFileSync(join(folder, 'run/summary.json'), 'utf8'));
  const { outputs: expressions } = JSON.parse(readFileSync(join(folder, 'workflow.json'), 'utf8'));
  return { folder, outputs, expressions };
}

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

it('reads and exports every result of a run folder of format 1', () => {
  const { folder, outputs, expressions } = stored();
  const saved = openRun(join(folder, 'run'));
  expect(Object.keys(outputs).length).toBeGreaterThan(5);
  for (const [name, value] of Object.entries(outputs))
    expect(saved.get(expressions[name].slice(1)) / value, name).toBeCloseTo(1, 9);
  expect(cli(['export', join(folder, 'run')])).toMatchObject({ status: 0 });
});

it('runs a workflow and a model of format 1 into that folder, to the same results', async () => {
  const { folder, outputs } = stored();
  const again = await attempt(join(folder, 'workflow.json'), { out: join(folder, 'run') });
  expect(again.errors).toEqual([]);
  for (const [name, value] of Object.entries(outputs)) expect(again.outputs[name] / value, name).toBeCloseTo(1, 2);
});
