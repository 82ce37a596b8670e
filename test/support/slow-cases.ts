import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from './running.ts';

const PLUGIN = `import { appendFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';

const number = { type: 'number' };
export default {
  stages: {
    slow: {
      options: { properties: { i: number, seconds: number, log: { type: 'string' }, fatal: number } },
      results: { properties: { square: number, padding: { type: 'string' } } },
      run({ options: { i, seconds, log, fatal } }) {
        if (i === fatal) process.exit(1);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000 * seconds);
        appendFileSync(log, [i, process.pid, threadId].join(' ') + '\\n');
        return { results: { square: i * i, padding: 'x'.repeat(20_000) } };
      },
    },
  },
};`;

/** A workflow whose cases take a while, and log where each was computed. */
export function slowCases(count, seconds, options = {}) {
  const log = join(folderWith(), 'log');
  const i = Array.from({ length: count }, (_, each) => each);
  const workflow = {
    seawright: 1,
    plugins: ['slow.ts'],
    parameters: { label: 0 },
    stages: { work: { use: 'slow', matrix: { i }, i: '=case.i', seconds, log, ...options } },
    outputs: { sum: '=sum(stages.work.cases.square)', label: '=parameters.label' },
  };
  const folder = folderWith({ 'slow.ts': PLUGIN, 'job.json': JSON.stringify(workflow) });
  const shelf = join(folder, 'out/artefacts');
  return {
    folder,
    plugin: join(folder, 'slow.ts'),
    run: ['run', 'job.json', '--out', 'out', '--allow-code'],
    sum: i.reduce((sum, each) => sum + each * each, 0),
    computed: () =>
      existsSync(log)
        ? readFileSync(log, 'utf8')
            .trim()
            .split('\n')
            .map((line) => line.split(' '))
        : [],
    stored: () => (existsSync(shelf) ? readdirSync(shelf).filter((name) => name.endsWith('.msgpack')) : []),
    summary: () => JSON.parse(readFileSync(join(folder, 'out/summary.json'), 'utf8')),
  };
}

export const artefactsIn = (folder) =>
  Object.fromEntries(
    readdirSync(join(folder, 'artefacts')).map((name) => [
      name,
      readFileSync(join(folder, 'artefacts', name), 'base64'),
    ]),
  );
