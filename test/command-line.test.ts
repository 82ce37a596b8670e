import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { cli, folderWith } from './support/running.ts';
import { cantilever } from './support/tubes.ts';

const job = JSON.stringify({
  seawright: 1,
  parameters: { F: '10 kN' },
  model: cantilever({ b: [0, 0, 5], density: 0, loadCases: { push: [{ node: 'b', force: ['=parameters.F', 0, 0] }] } }),
  stages: { load: { use: 'static' }, check: { use: 'check-members', from: 'load', code: 'iso-19902' } },
  outputs: { shear: '=stages.load.totals.load.fx' },
});

describe('bad input', () => {
  const { status, stderr, stdout } = cli(['validate', 'faulty.yaml', '--json'], join(ROOT, 'test/fixtures'));

  it.each([
    ['4:5', 'no water'],
    ['6:26', 'Did you mean "density"?'],
    ['7:17', 'must be a stress, but "70 m" is a length'],
    ['9:37', 'thicker than its radius'],
    ['10:53', 'no material "stel". Did you mean "steel"?'],
    ['11:60', '"Cd" has no value'],
    ['15:5', 'Duplicate key "1"'],
    ['17:8', 'has 2 entries, but needs 3'],
    ['19:14', 'zero length'],
    ['20:24', 'no node "9"'],
    ['21:18', 'Did you mean "fixed"?'],
    ['24:3', 'cycle: a → b → a'],
    ['25:13', 'Did you mean "static"?'],
    ['26:38', 'Did you mean "gravity"?'],
    ['27:32', 'must be above 0'],
    ['28:34', 'cannot follow "modes"'],
    ['31:6', 'Did you mean "frequencies"?'],
    ['32:6', 'Did you mean "sqrt"?'],
  ])('is located at %s: %s', (place, text) => {
    expect(
      stderr.split('\n').find((line) => line.startsWith(`faulty.yaml:${place}: error: `)),
      stderr,
    ).toContain(text);
  });

  it('is reported all at once, each error with a remedy and none twice', () => {
    const { errors } = JSON.parse(stdout);
    expect([status, errors.length]).toEqual([2, 18]);
    expect(errors.filter(({ remedy }) => !remedy)).toEqual([]);
  });
});

describe('the command line', () => {
  it('runs into results/, and reads values back', () => {
    const folder = folderWith({ 'job.json': job });
    expect(cli(['plan', 'job.json'], folder).stdout).toBe('load (static): ready\ncheck (check-members): ready\n');
    expect(existsSync(join(folder, 'results'))).toBe(false);
    const { status, stdout, stderr } = cli(['run', 'job.json', '--set', 'F=20 kN'], folder);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^shear = 20000\nPASSED.*\nReport: results.job.report\.html\n$/);
    expect(stderr).toMatch(/^load \(static\): ran/);
    expect(cli(['get', 'results/job', '-stages.load.totals.load.fx / parameters.F'], folder).stdout).toBe('-1\n');
    expect(cli(['get', 'results/job', 'stages.load.nodes.c'], folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a, b'),
    });
  });

  it.each([
    [['run', 'job.json'], 0],
    [['run', 'job.json', '--set', 'F=9 MN'], 1],
    [['run', 'absent.yaml'], 2],
    [['run', 'job.json', '--set', 'F'], 2],
    [['run', 'job.json', '--frobnicate'], 2],
    [['run', 'loose.json'], 3],
    [['run', 'job.json', '--out', 'job.json'], 4],
  ])('prints one JSON object for %j, and exits %i without a stack trace', (args, status) => {
    const result = cli(
      [...args, '--json'],
      folderWith({ 'job.json': job, 'loose.json': job.replace('"fixed"', '"pinned"') }),
    );
    const summary = JSON.parse(result.stdout);
    expect(Object.keys(summary)).toEqual(['status', 'outputs', 'stages', 'warnings', 'errors']);
    expect([result.status, summary.status, summary.errors.length > 0]).toEqual([status, status, status > 0]);
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  it('describes the stages, and knows its version', () => {
    expect(cli(['stages']).stdout).toContain('check-members');
    expect(cli(['stages', 'dynamic']).stdout).toMatch(/duration +Time to simulate\. \[s; required\]/);
    expect(cli(['stages', 'nothing']).status).toBe(2);
    expect(cli(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version);
  });

  it.runIf(process.platform === 'linux')('draws a progress bar on a terminal', () => {
    const command = `"${process.execPath}" "${join(ROOT, 'dist/seawright.cjs')}" run "${join(ROOT, 'workflows/examples/oc4-jacket/oc4-jacket.yaml')}"`;
    const { stdout } = spawnSync('script', ['--quiet', '--command', command, '/dev/null'], {
      cwd: folderWith(),
      encoding: 'utf8',
    });
    expect(stdout).toMatch(/wave \[=+-+\] \d+%/);
  });
});
