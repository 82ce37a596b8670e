import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXECUTABLE, node, seconds } from './measure.ts';

/** On Linux, maxRSS starts from the size of the process that started this one, which VmHWM does not. */
const SAY_PEAK = `process.on('exit', () => {
  const status = process.platform === 'linux' ? require('node:fs').readFileSync('/proc/self/status', 'utf8') : '';
  console.error('peak', /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
});`;

/** Runs a workflow from its file to its report, on one thread and without the cache. */
export function wholeRun(scratch: string, name: string, workflow: object): { seconds: number; megabytes: number } {
  const [file, hook] = [join(scratch, `${name}.json`), join(scratch, 'peak.cjs')];
  writeFileSync(file, JSON.stringify({ seawright: 1, ...workflow }));
  writeFileSync(hook, SAY_PEAK);
  let said = '';
  const took = seconds(() => {
    said = node('-r', hook, EXECUTABLE, 'run', file, '--out', join(scratch, name), '--no-cache', '--jobs', '1');
  });
  return { seconds: took, megabytes: Number(/peak (\d+)/.exec(said)?.[1]) / 1024 };
}
