import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { folderWith } from './support/running.ts';

const project = folderWith({ 'package.json': '{ "type": "module" }' });
// The variables of the npm that runs the tests would point the inner one at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/i.test(name)),
);
const inFolder = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' });

beforeAll(() => {
  // Packed from a copy without scripts, as npm would otherwise rebuild dist/ under the other tests.
  const { scripts, workspaces, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect([scripts.prepare, workspaces]).not.toContain(undefined);
  const copy = folderWith({ 'package.json': JSON.stringify(manifest) });
  for (const entry of manifest.files.filter((name) => !name.startsWith('!')))
    cpSync(join(ROOT, entry), join(copy, entry), { recursive: true });
  const tarball = inFolder(copy, 'npm', 'pack', '--silent').trim();
  inFolder(project, 'npm', 'install', '--prefer-offline', '--no-audit', join(copy, tarball));
});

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
