import { execFile, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { EXECUTABLE, node, PLAIN_NODE, seconds, shown, type Comparison, type Suite } from '../measure.ts';
import { freePort, serve } from '../processes.ts';
import { wholeRun } from '../whole-run.ts';

const BASIS = 'workflows/examples/mooring-design-basis/mooring-design-basis.yaml';
const DURATION = 'duration: =3 * case.T';
/** In each case: as in the example, then six minutes of sea, and on request twenty. */
const WAVES = process.env.SEAWRIGHT_BENCH_LONG === undefined ? [3, 30] : [3, 30, 100];
const ON_ONE_CORE = ['taskset', '--cpu-list', '0'];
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

/** The example, with a longer table of sea states: each case is so many waves on three lines. Gives the arguments that run it. */
function designBasis(scratch: string, cases: number, waves: number): string[] {
  const rows = upTo(cases / 2).map((i) => [i, (360 * i * 2) / cases, 12, 10 + (i % 5), 0.5, 10, 2.5, 0.5].join());
  const [table, file] = [`states-${cases}.csv`, join(scratch, `basis-${cases}-${waves}.yaml`)];
  writeFileSync(join(scratch, table), ['name,heading,H,T,current,offset,surge,heave', ...rows].join('\n'));
  const example = readFileSync(BASIS, 'utf8');
  if (!example.includes(DURATION)) throw new Error(`${BASIS} no longer has "${DURATION}".`);
  writeFileSync(file, example.replace('sea-states.csv', table).replace(DURATION, `duration: =${waves} * case.T`));
  return [EXECUTABLE, 'run', file, '--out', join(scratch, 'out')];
}

interface Timing {
  readonly wall: number;
  /** Of all threads of all our processes, in seconds. */
  readonly cpu: number;
}

/** Times runs into a fresh folder. Every process that it starts notes its CPU time as it ends. */
class Stopwatch {
  private readonly notes: string;
  private readonly noting: readonly string[];

  constructor(private readonly scratch: string) {
    const hook = join(scratch, 'cpu.cjs');
    [this.notes, this.noting] = [join(scratch, 'cpu.txt'), ['-r', hook]];
    writeFileSync(
      hook,
      `if (require('node:worker_threads').isMainThread) process.on('exit', () => {
        const { user, system } = process.cpuUsage();
        require('node:fs').appendFileSync(${JSON.stringify(this.notes)}, (user + system) / 1e6 + ' ');
      });`,
    );
  }

  /** `launcher` is a command that starts Node. */
  async local(args: readonly string[], launcher: readonly string[] = []): Promise<Timing> {
    rmSync(join(this.scratch, 'out'), { recursive: true, force: true });
    writeFileSync(this.notes, '');
    const [command, ...rest] = [...launcher, process.execPath, ...this.noting, ...args];
    const started = performance.now();
    await promisify(execFile)(command, rest, { env: PLAIN_NODE });
    return { wall: (performance.now() - started) / 1000, cpu: this.noted() };
  }

  /** Undefined without redis-server. */
  async onTwoWorkers(args: readonly string[]): Promise<Timing | undefined> {
    const port = await freePort();
    const queue = ['--queue', `redis://127.0.0.1:${port}`];
    const redis = await serve('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', ''], 'Ready');
    if (!redis) return undefined;
    const worker = [...this.noting, EXECUTABLE, 'worker', ...queue, '--jobs', '1'];
    const starting = upTo(2).map(() => serve(process.execPath, worker, 'Serving'));
    try {
      const workers = (await Promise.all(starting)) as ChildProcess[];
      const { wall } = await this.local([...args, ...queue]);
      for (const each of workers) each.kill('SIGTERM');
      await Promise.all(workers.map((each) => once(each, 'exit')));
      return { wall, cpu: this.noted() };
    } finally {
      for (const each of await Promise.allSettled(starting))
        if (each.status === 'fulfilled') each.value?.kill('SIGKILL');
      redis.kill('SIGKILL');
    }
  }

  private noted(): number {
    return readFileSync(this.notes, 'utf8')
      .split(' ')
      .reduce((sum, text) => sum + Number(text), 0);
  }
}

function speedUp(name: string, shared: Timing | undefined, alone: Timing | undefined): Comparison {
  const atMost = Number((1 / SPEED_UP).toFixed(3));
  if (!shared || !alone) return { name, detail: shared ? 'taskset' : 'redis-server', atMost };
  const times = `${shown(shared.wall)} / ${shown(alone.wall)}, ${(alone.wall / shared.wall).toFixed(2)} times as fast`;
  return {
    name,
    detail: `${times}; CPU ${shown(shared.cpu)} / ${shown(alone.cpu)}`,
    ratio: shared.wall / alone.wall,
    atMost,
  };
}

/** V8 compiles and collects garbage on threads of its own, so that `--jobs 1` takes more than one core if it may. */
async function* mooringCases(scratch: string, waves: number): AsyncIterable<Comparison> {
  const [watch, args] = [new Stopwatch(scratch), designBasis(scratch, 200, waves)];
  const canPin = spawnSync(ON_ONE_CORE[0], [...ON_ONE_CORE.slice(1), 'true']).status === 0;
  const alone = {
    'one thread': await watch.local([...args, '--jobs', '1']),
    'one core': canPin ? await watch.local([...args, '--jobs', '1'], ON_ONE_CORE) : undefined,
  };
  const shared = {
    'two threads': await watch.local([...args, '--jobs', '2']),
    'two workers': await watch.onTwoWorkers(args),
  };
  for (const [two, onTwo] of Object.entries(shared))
    for (const [one, onOne] of Object.entries(alone))
      yield speedUp(`200 mooring cases of ${waves} waves on ${two}, over ${one}`, onTwo, onOne);
}

async function rerun(scratch: string): Promise<Comparison> {
  const args = designBasis(scratch, 1000, WAVES[0]);
  const { wall } = await new Stopwatch(scratch).local(args);
  const again = seconds(() => node(...args));
  return {
    name: 'An unchanged rerun of 1,000 mooring cases, in % of the first',
    detail: `${shown(again)} / ${shown(wall)}`,
    ratio: (100 * again) / wall,
    atMost: 2,
  };
}

export const suite: Suite = {
  name: 'scaling',
  async *run(scratch) {
    yield* trivial(scratch);
    yield await rerun(scratch);
    for (const waves of WAVES) yield* mooringCases(scratch, waves);
  },
};
