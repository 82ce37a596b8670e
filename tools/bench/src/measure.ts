import { spawnSync } from 'node:child_process';

export interface Comparison {
  readonly name: string;
  /** Both sides of the ratio, and how their accuracy compares. */
  readonly detail: string;
  /** Absent if the peer is. */
  readonly ratio?: number;
  readonly atMost: number;
}

export interface Suite {
  readonly name: string;
  /** `scratch` is an empty folder. */
  run(scratch: string): Iterable<Comparison> | AsyncIterable<Comparison>;
}

export const EXECUTABLE = 'dist/seawright.cjs';

/** Extra certificates or options would slow an empty Node, and so flatter every ratio to it. */
export const PLAIN_NODE = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

export function seconds(action: () => void): number {
  const started = performance.now();
  action();
  return (performance.now() - started) / 1000;
}

/** Runs Node with arguments, and returns its standard error. */
export function node(...args: string[]): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    env: PLAIN_NODE,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} exited ${status}:\n${stderr}`);
  return stderr;
}

/** The median time of each action. They take turns, so that a busy spell slows all alike. */
export function medianTimes(rounds: number, actions: readonly (() => void)[]): number[] {
  const times = Array.from({ length: rounds }, () => actions.map(seconds));
  return actions.map((_, i) => times.map((round) => round[i]).sort((a, b) => a - b)[rounds >> 1]);
}

export const shown = (time: number): string => (time < 1 ? `${(1000 * time).toFixed(0)} ms` : `${time.toFixed(2)} s`);
