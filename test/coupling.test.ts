import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { couple, SeawrightError } from '../dist/index.js';
import { hasPython, ROOT } from './support/needs.ts';
import { expectNear, solve } from './support/running.ts';

const [SPREAD, EXECUTABLE] = [join(ROOT, 'workflows/coupling/spread.yaml'), join(ROOT, 'dist/seawright.cjs')];
const inSurge = (value) => [value, 0, 0, 0, 0, 0];
const python = hasPython('json');

it('starts from the equilibrium of a displaced and turned body', async () => {
  const forces = couple(SPREAD, { positions: [4, 0, 0, 0, 0, 0.1] }).forces();
  const turned = (x, y) => [4 + x * Math.cos(0.1) - y * Math.sin(0.1), x * Math.sin(0.1) + y * Math.cos(0.1), -10];
  const nodes = { fairlead1: turned(-10, 0), fairlead2: turned(5, 8.66), fairlead3: turned(5, -8.66) };
  const get = await solve([SPREAD, { nodes }], { rest: { use: 'static' } });
  const total = (name) => [1, 2, 3].reduce((sum, line) => sum + get(`rest.lines["${line}"].end.${name}`), 0);
  ['fx', 'fy', 'fz'].forEach((name, k) => expectNear(forces[k], total(name), 1e-6, 1e6));
  expect(forces[5]).toBeLessThan(0);
});

it.each(['straight', 'dg'])('gives a step that is taken again no memory of the first try (%s)', (element) => {
  const model = [SPREAD, { lines: { '*': { element, segments: element === 'dg' ? 4 : 30 } } }];
  const [plain, retried] = [couple(model), couple(model)];
  for (let i = 0; i < 4; i++) {
    const [from, to] = [0.1 * i, 0.1 * (i + 1)];
    retried.step(inSurge(0.2 * to), from, to + 0.05);
    expect(retried.step(inSurge(0.1 * to * to), from, to)).toEqual(plain.step(inSurge(0.1 * to * to), from, to));
  }
  expect(() => plain.step(inSurge(0), 1, 2)).toThrow(SeawrightError);
});

it('takes a flow at its points as it does a current', async () => {
  const moorings = couple(SPREAD);
  moorings.setFlow(moorings.points().map((_, i) => (i % 3 === 1 ? 1 : 0)));
  const forces = moorings.step(inSurge(0), 0, 300, inSurge(0));
  const get = await solve([SPREAD, { environment: { current: { speed: 1, heading: 90 } } }], {
    rest: { use: 'static' },
  });
  expectNear(
    forces[1],
    [1, 2, 3].reduce((sum, line) => sum + get(`rest.lines["${line}"].end.fy`), 0),
    0.02,
  );
});

it('answers bad lines with errors, and goes on', () => {
  const input = [
    '{"command":"points"}',
    'x',
    '{"command":"initialise"}',
    '{"command":"step","positions":[1],"from":0,"to":1}',
  ].join('\n');
  const { stdout, status } = spawnSync(process.execPath, [EXECUTABLE, 'couple', SPREAD], { input, encoding: 'utf8' });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { status: 2 },
    { status: 2 },
    { bodies: ['hull'] },
    { error: expect.stringContaining('list of 6') },
  ]);
  expect(status).toBe(2);
});

it.skipIf(!python)('lets the Python client follow the decay that a dynamic stage finds', async () => {
  const { stdout } = spawnSync(
    python,
    [join(ROOT, 'workflows/coupling/client.py'), SPREAD, process.execPath, EXECUTABLE],
    { encoding: 'utf8' },
  );
  const rows = stdout
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
  const model = [SPREAD, { bodies: { hull: { mass: 2e6, free: ['ux'] } } }];
  const get = await solve(model, { decay: { use: 'dynamic', duration: 40, release: [{ body: 'hull', ux: 5 }] } });
  expect(rows).toHaveLength(160);
  for (const [time, surge] of [rows[39], rows[99], rows[159]])
    expectNear(surge, get(`at(decay.bodies.hull.ux, ${time})`), 0.005, 5);
});
