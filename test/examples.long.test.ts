import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { openReport } from './support/browser.ts';
import { inFolder, installIn } from './support/installed.ts';
import { chromiumPath, ROOT } from './support/needs.ts';
import { folderWith } from './support/running.ts';

const LONG = 600_000;
const project = folderWith({ 'package.json': '{}' });
const seawright = (...args) => inFolder(project, 'npx', '--no-install', 'seawright', ...args);

beforeAll(() => installIn(project), LONG);

it.each(readdirSync(join(ROOT, 'workflows/examples')))(
  'the example %s runs from the installed tarball, and every stage shows in its report',
  async (name) => {
    seawright('init', name);
    const { errors, stages } = JSON.parse(seawright('run', `${name}/${name}.yaml`, '--allow-code', '--json'));
    expect(errors).toEqual([]);
    if (!chromiumPath && !process.env.CI) return;
    const { page, troubles } = await openReport(join(project, 'results', name, 'report.html'));
    const blocks = await page
      .locator('section')
      .evaluateAll((sections) => sections.map((section) => section.querySelectorAll('.block').length));
    expect(blocks.filter((count) => count > 0).length).toBeGreaterThan(
      Object.values(stages).filter(({ status }) => status === 'ran').length,
    );
    expect(await page.locator('body').innerText()).not.toMatch(/\bNaN\b|\bundefined\b|\[object/);
    expect(troubles).toEqual([]);
    await page.close();
  },
  LONG,
);

it(
  'the jacket example runs when installed from a git URL',
  () => {
    // A repository of the files as they stand, whatever is committed.
    const [repository, other] = [folderWith(), folderWith({ 'package.json': '{}' })];
    const isBuilt = (path) => /^(\.git|\.nx|\.turbo|dist|generated|node_modules|results)$/.test(basename(path));
    cpSync(ROOT, repository, { recursive: true, filter: (path) => path === ROOT || !isBuilt(path) });
    const git = (...args) =>
      inFolder(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
    git('init', '-q');
    git('add', '.');
    git('commit', '-qm', 'All');
    inFolder(other, 'npm', 'install', '--prefer-offline', '--no-audit', `git+file://${repository}`);
    inFolder(other, 'npx', '--no-install', 'seawright', 'init');
    expect(inFolder(other, 'npx', '--no-install', 'seawright', 'run', 'oc4-jacket/oc4-jacket.yaml')).toContain(
      'PASSED',
    );
  },
  LONG,
);
