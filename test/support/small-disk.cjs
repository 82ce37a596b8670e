// Preloaded into a process and its threads, it makes one folder a small disk: a write that does not fit is cut short, and fails.
/* global process, Buffer */
const fs = process.getBuiltinModule('node:fs');
const { join, resolve } = process.getBuiltinModule('node:path');

const { folder, bytes } = JSON.parse(process.env.SMALL_DISK);
const { openSync, writeFileSync } = fs;
const onDisk = new Map();

const used = () =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => fs.statSync(join(folder, name), { throwIfNoEntry: false }))
    .reduce((sum, stats) => sum + (stats?.isFile() ? stats.size : 0), 0);

fs.openSync = (path, ...rest) => {
  const descriptor = openSync(path, ...rest);
  onDisk.set(descriptor, resolve(String(path)).startsWith(folder));
  return descriptor;
};

fs.writeFileSync = (target, data, ...rest) => {
  const free = onDisk.get(target) ? Math.max(0, bytes - used()) : Infinity;
  if (Buffer.byteLength(data) <= free) return writeFileSync(target, data, ...rest);
  writeFileSync(target, Buffer.from(data).subarray(0, free));
  throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
};
