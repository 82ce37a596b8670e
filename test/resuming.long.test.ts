import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { startCli, until } from './support/processes.ts';
import { cli } from './support/running.ts';
import { slowCases } from './support/slow-cases.ts';

/** The environment of a process for which the folder is a disk of so many bytes. */
const smallDisk = (folder, bytes) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'test/support/small-disk.cjs'))}`,
  SMALL_DISK: JSON.stringify({ folder, bytes }),
});

const count = (job, status) => job.summary().stages.work.cases.filter((each) => each.status === status).length;

it.each([
  ['SIGINT', '1'],
  ['SIGINT', '2'],
  ['SIGKILL', '1'],
  ['SIGKILL', '2'],
])('redoes only unfinished cases after %s on %s threads', async (signal, jobs) => {
  const job = slowCases(30, 0.1);
  const command = [...job.run, '--jobs', jobs];
  const first = startCli(command, job.folder);
  await until(() => job.stored().length >= 8);
  expect(await first.stop(signal)).toBe(signal);
  const [finished, computed] = [job.stored().length, job.computed().length];
  expect(finished).toBeLessThan(30);
  writeFileSync(join(job.folder, 'out/artefacts/0.msgpack.killed.partial'), 'half');

  expect(cli(command, job.folder).status).toBe(0);
  expect([job.summary().outputs.sum, count(job, 'cached'), job.computed().length - computed]).toEqual([
    job.sum,
    finished,
    30 - finished,
  ]);
  expect(readdirSync(join(job.folder, 'out')).filter((name) => name.startsWith('.'))).toEqual([]);
  expect(readdirSync(join(job.folder, 'out/artefacts')).length).toBe(30);
});

it('keeps a folder whole under two runs at once, and is not pruned meanwhile', async () => {
  const job = slowCases(40, 0.1);
  const runs = [1, 2].map((label) => startCli([...job.run, '--set', `label=${label}`], job.folder));
  await until(() => job.stored().length > 0);
  expect(cli(['cache', 'out', '--prune'], job.folder).stderr).toContain('is under way');
  expect(await Promise.all(runs.map(({ ended }) => ended))).toEqual([0, 0]);
  const { outputs, parameters } = job.summary();
  expect(outputs).toEqual({ sum: job.sum, label: parameters.label });
  expect(readFileSync(join(job.folder, 'out/report.html'), 'utf8')).not.toContain(
    `["label","${3 - parameters.label}"]`,
  );
  expect(cli(job.run, job.folder).stderr).toBe('work (slow): 40 cached; 40 cases\n');
});

it('says how many cases are done and how long the rest will take', async () => {
  const job = slowCases(100, 0.5);
  const run = startCli([...job.run, '--jobs', '1'], job.folder);
  await until(() => run.said.includes('left'));
  const [, done, left] = /work: \d+%, (\d+) of 100 cases, (\d+) s left/.exec(run.said).map(Number);
  expect(left).toBeGreaterThanOrEqual(0.5 * (100 - done));
});

const inShell = (script, { folder, run }) =>
  spawnSync('sh', ['-c', script, 'sh', process.execPath, join(ROOT, 'dist/seawright.cjs'), ...run], {
    cwd: folder,
    encoding: 'utf8',
  });

it.runIf(process.platform !== 'win32')('leaves no part of a file that the system refuses to take whole', () => {
  const job = slowCases(5, 0);
  const { status, stderr } = inShell('ulimit -f 16 && "$@"', job);
  expect([status, stderr]).toEqual([4, expect.stringMatching(/cannot be written.*Free some space/)]);
  expect(readdirSync(join(job.folder, 'out/artefacts'))).toEqual([]);
  expect([cli(job.run, job.folder).status, job.summary().outputs.sum]).toEqual([0, job.sum]);
});

it.each(['1', '2'])('resumes after a full disk, on %s threads', async (jobs) => {
  const job = slowCases(20, 0);
  const command = [...job.run, '--jobs', jobs];
  const first = startCli(command, job.folder, smallDisk(join(job.folder, 'out'), 200_000));
  expect([await first.ended, first.said]).toEqual([4, expect.stringMatching(/no space left on device[^]*Free some/)]);
  const kept = job.stored().length;
  expect([kept > 0, kept < 20, readdirSync(join(job.folder, 'out/artefacts')).length]).toEqual([true, true, kept]);

  expect(cli(command, job.folder).status).toBe(0);
  expect([job.summary().outputs.sum, count(job, 'cached')]).toEqual([job.sum, kept]);
});

it('resumes after a disk that fills while the report is written', async () => {
  const job = slowCases(5, 0);
  const first = startCli(job.run, job.folder, smallDisk(join(job.folder, 'out'), 400_000));
  expect([await first.ended, first.said]).toEqual([4, expect.stringMatching(/report.html.*no space left/)]);
  expect(readdirSync(join(job.folder, 'out')).filter((name) => name.endsWith('.partial'))).toEqual([]);
  expect([cli(job.run, job.folder).status, count(job, 'cached'), job.computed().length]).toEqual([0, 5, 5]);
});
