// Runs turbo tasks, first installing from the lockfile if needed, so that a fresh clone needs one command.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const env = { ...process.env, NX_DAEMON: 'false', NX_NO_CLOUD: 'true', TURBO_TELEMETRY_DISABLED: '1' };

function run(command, args) {
  const { status } = spawnSync(command, args, { stdio: 'inherit', env, shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status ?? 1);
}

const installed = 'node_modules/.package-lock.json';
const SAME_INSTALL_MS = 5000;
if (!existsSync(installed) || statSync(installed).mtimeMs + SAME_INSTALL_MS < statSync('package-lock.json').mtimeMs) {
  run('npm', ['ci', '--include=dev']);
}
run(process.execPath, ['node_modules/turbo/bin/turbo', 'run', '--concurrency=2', ...process.argv.slice(2)]);
