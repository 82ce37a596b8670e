import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { redisPath } from './support/needs.ts';
import { freePort, startCli, startRedis, startWorker, until } from './support/processes.ts';
import { attempt, folderWith } from './support/running.ts';
import { artefactsIn, slowCases } from './support/slow-cases.ts';
import { storm } from './support/storm.ts';

const stormFolder = () => folderWith({ 'job.json': JSON.stringify({ seawright: 1, ...storm }) });
const runStorm = (url, folder = stormFolder(), env = {}) =>
  startCli(['run', 'job.json', '--out', 'out', '--queue', url], folder, env);

describe.skipIf(!redisPath && !process.env.CI)('a queue', { timeout: 120_000 }, () => {
  let port, url, redis;
  beforeEach(async () => {
    port = await freePort();
    url = `redis://127.0.0.1:${port}`;
    redis = await startRedis(port);
  });
  const workerFor = (job) => startWorker(url, ['--plugin', job.plugin]);
  const runOn = (job) => startCli([...job.run, '--queue', url], job.folder);

  it('gives the bytes of a local run, from workers that share no disk with it', async () => {
    const workers = await Promise.all([startWorker(url), startWorker(url)]);
    const [local, remote] = [await attempt(storm, { jobs: 1 }), await attempt(storm, { queue: url })];
    expect([remote.status, remote.outputs]).toEqual([0, local.outputs]);
    expect(artefactsIn(remote.out)).toEqual(artefactsIn(local.out));
    expect(workers.map(({ said }) => said).join('')).toMatch(/storm \(static\)[^]*modes \(modal\)/);
    expect(await Promise.all(workers.map((worker) => worker.stop('SIGTERM')))).toEqual([0, 0]);
  });

  it('lists a case without a solution, and finishes the others', async () => {
    await startWorker(url);
    const crush = {
      use: 'static',
      geometry: 'second-order',
      matrix: { factor: [1, 1e4, 2] },
      loads: { gravity: '=case.factor' },
    };
    const { status, stages } = await attempt({ model: storm.model, stages: { crush } }, { queue: url });
    expect([status, stages.crush.cases.map((each) => each.status)]).toEqual([3, ['ran', 'failed', 'ran']]);
  });

  it('computes a case that outlasts its lock only once', async () => {
    const job = slowCases(1, 10);
    await Promise.all([workerFor(job), workerFor(job)]);
    expect([await runOn(job).ended, job.computed().length]).toEqual([0, 1]);
  });

  it('hands the cases of a killed worker to another', async () => {
    const job = slowCases(40, 0.15);
    const [doomed] = await Promise.all([workerFor(job), workerFor(job)]);
    const run = runOn(job);
    await until(() => new Set(job.computed().map(([, pid]) => pid)).size === 2);
    await doomed.stop('SIGKILL');
    expect([await run.ended, job.summary().outputs.sum]).toEqual([0, job.sum]);
    expect(job.computed().length).toBeLessThanOrEqual(41);
  });

  it('computes no case twice when the run is killed and started again', async () => {
    const job = slowCases(30, 0.15);
    await workerFor(job);
    const first = runOn(job);
    await until(() => job.stored().length >= 5);
    await first.stop('SIGKILL');
    expect([await runOn(job).ended, job.summary().outputs.sum, job.computed().length]).toEqual([0, job.sum, 30]);
  });

  it('goes on through a restart of Redis that loses everything', async () => {
    const job = slowCases(30, 0.15);
    await workerFor(job);
    const run = runOn(job);
    await until(() => job.stored().length >= 5);
    await redis.stop('SIGKILL');
    await startRedis(port);
    expect([await run.ended, job.summary().outputs.sum]).toEqual([0, job.sum]);
    expect(job.computed().length).toBeLessThanOrEqual(33);
  });

  it('gives up on a Redis that stays away, and resumes once it is back', async () => {
    const job = slowCases(30, 0.15);
    await workerFor(job);
    const first = runOn(job);
    await until(() => job.stored().length >= 5);
    await redis.stop('SIGKILL');
    expect([await first.ended, first.said]).toEqual([4, expect.stringContaining('the connection is lost')]);
    const finished = job.stored().length;
    await startRedis(port);
    expect([await runOn(job).ended, job.summary().outputs.sum]).toEqual([0, job.sum]);
    expect(job.summary().stages.work.cases.filter(({ status }) => status === 'cached').length).toBe(finished);
  });

  it('says that it has no worker, when there is none or their plugin is another', async () => {
    const job = slowCases(2, 0);
    await workerFor(job);
    appendFileSync(job.plugin, '\n// changed');
    const run = runOn(job);
    expect([await run.ended, run.said]).toEqual([4, expect.stringMatching(/has no worker with Seawright.*"slow.ts"/)]);
    expect(job.computed()).toEqual([]);
  });

  it('says that it cannot be reached, whether it refuses or is silent', async () => {
    await redis.stop('SIGKILL');
    const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
    await once(silent, 'listening');
    const tries = [
      runStorm(url),
      startCli(['worker', '--queue', url]),
      runStorm(`redis://127.0.0.1:${silent.address().port}`),
    ];
    for (const each of tries)
      expect([await each.ended, each.said]).toEqual([4, expect.stringContaining('cannot be reached')]);
    silent.close();
  });

  it('takes a password and TLS, and shows the password nowhere', async () => {
    const folder = stormFolder();
    const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(folderWith(), name));
    const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'ignore' });
    await redis.stop('SIGKILL');
    const tls = [
      '--port',
      0,
      '--tls-port',
      port,
      '--tls-cert-file',
      certificate,
      '--tls-key-file',
      key,
      '--tls-auth-clients',
      'no',
    ];
    await startRedis(port, [...tls, '--requirepass', 'hush@hush']);

    const trusting = { NODE_EXTRA_CA_CERTS: certificate };
    const address = (password) => `rediss://:${password}@127.0.0.1:${port}`;
    const worker = await startWorker(`rediss://127.0.0.1:${port}`, [], {
      ...trusting,
      SEAWRIGHT_QUEUE_PASSWORD: 'hush@hush',
    });
    const runs = [
      runStorm(address('hush%40hush'), folder, trusting),
      runStorm(address('hush-wrong'), undefined, trusting),
      runStorm(address('hush%40hush')),
      runStorm(`${address('hush%40hush')}/not-a-number`),
    ];
    expect(await Promise.all(runs.map(({ ended }) => ended))).toEqual([0, 4, 4, 2]);
    const files = readdirSync(join(folder, 'out'), { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    const written = files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1'));
    expect(
      [worker, ...runs]
        .map(({ said }) => said)
        .concat(written)
        .filter((text) => text.includes('hush')),
    ).toEqual([]);
  });
});
