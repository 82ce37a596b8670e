import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { inFolder, installIn } from './support/installed.ts';
import { ROOT } from './support/needs.ts';
import { folderWith } from './support/running.ts';

const project = folderWith({ 'package.json': '{ "type": "module" }' });

beforeAll(() => installIn(project), 300_000);

it('runs the jacket example from the installed tarball', () => {
  const printed = inFolder(
    project,
    'npx',
    '--no-install',
    'seawright',
    'run',
    'node_modules/seawright/workflows/examples/oc4-jacket/oc4-jacket.yaml',
  );
  expect(printed).toContain('PASSED');
  expect(existsSync(join(project, 'results/oc4-jacket/report.html'))).toBe(true);
});

it('offers a typed library', () => {
  const program = `import { run, openRun, type RunSummary } from 'seawright';
    const summary: RunSummary = await run({ seawright: 1, parameters: { L: '2 ft' }, outputs: { L: '=parameters.L' } }, { out: 'out' });
    // @ts-expect-error A status is a number.
    const wrong: string = summary.status;
    console.log(wrong, openRun('out').get('2 * parameters.L'));`;
  writeFileSync(join(project, 'use.ts'), program);
  inFolder(
    project,
    process.execPath,
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.ts',
  );
  expect(inFolder(project, process.execPath, 'use.js').replace(/\p{Cc}\[\d+m/gu, '')).toBe('0 1.2192\n');
});
