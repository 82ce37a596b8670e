import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const ONE_THREAD = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };

/** The path of one of our drivers for a peer. */
export const driver = (name: string): string => join(import.meta.dirname, '../peers', name);

/** Runs the command in SEAWRIGHT_BENCH_<name> on one thread, and reads the JSON that it prints. Undefined if it is not set. */
export function askPeer<Reply>(name: string, ...args: string[]): Reply | undefined {
  const command = process.env[`SEAWRIGHT_BENCH_${name}`];
  if (!command) return undefined;
  const { status, stdout, stderr } = spawnSync('sh', ['-c', `${command} "$@"`, 'sh', ...args], {
    env: ONE_THREAD,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command} exited ${status}:\n${stderr}`);
  return JSON.parse(stdout) as Reply;
}
