import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { openRun, run } from '../../dist/index.js';
import { ROOT } from './needs.ts';

const scratch = mkdtempSync(join(tmpdir(), 'seawright-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds the given files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function cli(args, cwd = folderWith()) {
  return spawnSync(process.execPath, [join(ROOT, 'dist/seawright.cjs'), ...args], { cwd, encoding: 'utf8' });
}

/** Runs a workflow, and gives its summary with `get` for its results and `said` for all its messages. */
export async function attempt(workflow, options = {}) {
  const out = options.out ?? folderWith();
  const summary = await run(typeof workflow === 'string' ? workflow : { seawright: 1, ...workflow }, {
    ...options,
    out,
  });
  const said = [...summary.errors, ...summary.warnings]
    .map(({ message, remedy }) => `${message} ${remedy ?? ''}`)
    .join('\n');
  let saved;
  return { ...summary, out, said, get: (expression) => (saved ??= openRun(out)).get(expression) };
}

/** Runs stages on a model, which must succeed, and gives a reader of paths under `stages`. */
export async function solve(model, stages) {
  const result = await attempt({ model, stages });
  expect(result.errors).toEqual([]);
  const ids = new RegExp(`(?<![.\\w"-])(${Object.keys(stages).join('|')})(?=\\.)`, 'g');
  return Object.assign((expression) => result.get(expression.replace(ids, 'stages.$1')), { said: result.said });
}

export function expectNear(actual, expected, relative = 1e-9, scale = Math.abs(expected)) {
  expect(Math.abs(actual - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(relative * scale);
}
