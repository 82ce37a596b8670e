import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { EXECUTABLE, node, seconds, shown, type Comparison, type Suite } from '../measure.ts';
import { freePort, serve } from '../processes.ts';
import { wholeRun } from '../whole-run.ts';

const BASIS = 'workflows/examples/mooring-design-basis/mooring-design-basis.yaml';
const LONG = process.env.SEAWRIGHT_BENCH_LONG !== undefined;
const SPEED_UP = 1.8;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

const trivialCases = (count: number): object => ({
  stages: {
    trivial: {
      use: 'expect',
      matrix: { a: upTo(count / 100), b: upTo(100) },
      that: [{ value: '=100 * case.a + case.b', atLeast: 0 }],
    },
  },
});

function* trivial(scratch: string): Iterable<Comparison> {
  const [few, many] = [1000, 10_000].map((count) => wholeRun(scratch, `trivial-${count}`, trivialCases(count)));
  yield {
    name: 'Milliseconds for each of 10,000 trivial cases',
    detail: `${shown(many.seconds)} in all`,
    ratio: many.seconds / 10,
    atMost: 2,
  };
  const detail = `${many.megabytes.toFixed(0)} MB / ${few.megabytes.toFixed(0)} MB`;
  yield { name: 'Their peak memory over that of 1,000', detail, ratio: many.megabytes / few.megabytes, atMost: 1.25 };
}

/** The example, with a longer table of sea states: each case is three waves on three lines. Gives the arguments that run it. */
function designBasis(scratch: string, cases: number): (out: string, ...flags: string[]) => string[] {
  const rows = upTo(cases / 2).map((i) => [i, (360 * i * 2) / cases, 12, 10 + (i % 5), 0.5, 10, 2.5, 0.5].join());
  const [table, file] = [`states-${cases}.csv`, join(scratch, `basis-${cases}.yaml`)];
  writeFileSync(join(scratch, table), ['name,heading,H,T,current,offset,surge,heave', ...rows].join('\n'));
  writeFileSync(file, readFileSync(BASIS, 'utf8').replace('sea-states.csv', table));
  return (out, ...flags) => [EXECUTABLE, 'run', file, '--out', join(scratch, out), ...flags];
}

function rerun(cases: number, first: number, command: readonly string[]): Comparison {
  const again = seconds(() => node(...command));
  return {
    name: `An unchanged rerun of ${cases} mooring cases, in % of the first`,
    detail: `${shown(again)} / ${shown(first)}`,
    ratio: (100 * again) / first,
    atMost: 2,
  };
}

/** Undefined without redis-server. */
async function onTwoWorkers(command: (url: string) => string[]): Promise<number | undefined> {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const redis = await serve('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', ''], 'Ready');
  if (!redis) return undefined;
  const starting = upTo(2).map(() =>
    serve(process.execPath, [EXECUTABLE, 'worker', '--queue', url, '--jobs', '1'], 'Serving'),
  );
  try {
    await Promise.all(starting);
    const started = performance.now();
    await promisify(execFile)(process.execPath, command(url));
    return (performance.now() - started) / 1000;
  } finally {
    for (const worker of await Promise.allSettled(starting))
      if (worker.status === 'fulfilled') worker.value?.kill('SIGKILL');
    redis.kill('SIGKILL');
  }
}

export const suite: Suite = {
  name: 'scaling',
  async *run(scratch) {
    yield* trivial(scratch);

    const command = designBasis(scratch, 200);
    const [one, two] = ['1', '2'].map((jobs) => seconds(() => node(...command(`jobs-${jobs}`, '--jobs', jobs))));
    const overOneThread = (name: string, time: number | undefined): Comparison => ({
      name: `200 mooring cases on ${name}, over one thread`,
      detail:
        time === undefined
          ? 'redis-server'
          : `${shown(time)} / ${shown(one)}, ${(one / time).toFixed(2)} times as fast`,
      ratio: time && time / one,
      atMost: Number((1 / SPEED_UP).toFixed(3)),
    });
    yield overOneThread('two threads', two);
    yield overOneThread('two workers', await onTwoWorkers((url) => command('queue', '--queue', url)));
    if (!LONG) return yield rerun(200, one, command('jobs-1', '--jobs', '1'));
    const thousand = designBasis(scratch, 1000)('thousand');
    yield rerun(
      1000,
      seconds(() => node(...thousand)),
      thousand,
    );
  },
};
