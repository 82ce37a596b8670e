import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterEach, vi } from 'vitest';
import { redisPath, ROOT } from './needs.ts';
import { folderWith } from './running.ts';

const started = new Set();
afterEach(async () => {
  await Promise.all([...started].map((each) => each.stop('SIGKILL')));
  started.clear();
});

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 20 });

/** Starts a program, which ends with the test at the latest. `said` grows with all that it prints. */
export function start(command, args, options = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...options.env } });
  const running = {
    said: '',
    ended: once(child, 'close').then(([status, signal]) => status ?? signal),
    stop(signal) {
      child.kill(signal);
      return running.ended;
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (running.said += text));
  started.add(running);
  return running;
}

export const startCli = (args, cwd, env) =>
  start(process.execPath, [join(ROOT, 'dist/seawright.cjs'), ...args], { cwd, env });

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A Redis on a loopback port, which keeps nothing on disk. */
export async function startRedis(port, settings = ['--port', port]) {
  const redis = start(redisPath, [...settings, '--bind', '127.0.0.1', '--save', ''].map(String), { cwd: folderWith() });
  await until(() => redis.said.includes('Ready to accept connections'));
  return redis;
}

/** In a folder of its own, with nothing of the run's. */
export async function startWorker(url, args = [], env = {}) {
  const worker = startCli(['worker', '--queue', url, '--jobs', '1', ...args], folderWith(), env);
  await until(() => worker.said.includes('Serving'));
  return worker;
}
