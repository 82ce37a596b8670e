import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from './needs.ts';
import { folderWith } from './running.ts';

// The variables of the npm that runs the tests would point the inner one at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/i.test(name)),
);
export const inFolder = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' });

/** Packs the package, and installs it in a project. */
export function installIn(project) {
  // Packed from a copy without scripts, as npm would otherwise rebuild dist/ under the other tests.
  const { scripts, workspaces, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect([scripts.prepare, workspaces]).not.toContain(undefined);
  const copy = folderWith({ 'package.json': JSON.stringify(manifest) });
  for (const entry of manifest.files.filter((name) => !name.startsWith('!')))
    cpSync(join(ROOT, entry), join(copy, entry), { recursive: true });
  const tarball = inFolder(copy, 'npm', 'pack', '--silent').trim();
  inFolder(project, 'npm', 'install', '--prefer-offline', '--no-audit', join(copy, tarball));
}
