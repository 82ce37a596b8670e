import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const SHARED = resolve(ROOT, '../shared');
export const hasShared = existsSync(join(SHARED, 'data'));

const onPath = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

export const chromiumPath = [process.env.CHROMIUM, onPath('chromium', 'chromium-browser', 'google-chrome')].find(
  (path) => path && existsSync(path),
);

export const redisPath = onPath('redis-server');

/** A Python that can import a module, if there is one. */
export const hasPython = (module) =>
  [process.env.PYTHON, 'python3', '/usr/bin/python3'].find(
    (python) => python && spawnSync(python, ['-c', `import ${module}`]).status === 0,
  );
