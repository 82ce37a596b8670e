import { expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';
import { airyWaveNumber, cantilever, DENSITY, E, GRAVITY, SEA, tube } from './support/tubes.ts';

const { A, I, W } = tube(0.8, 0.02);
const [FB, FH_LONG] = [442.786e6, (2 * 0.44 * E) / 40 ** 2];
const stages = (options = {}, analysis = {}) => ({
  s: { use: 'static', ...analysis },
  c: { use: 'check-members', from: 's', code: 'iso-19902', ...options },
});
const tip = (force, moment = [0, 0, 0]) => ({ loadCases: { tip: [{ node: 'b', force, moment }] } });

it('finds a peak that lies between nodes and between stored points', async () => {
  const moment = 50e3;
  const model = cantilever({
    b: [20, 0, 0],
    member: { segments: 1 },
    supports: { a: 'pinned', b: { uy: 'fixed', uz: 'fixed' } },
    ...tip([0, 0, 0], [0, moment, 0]),
  });
  const get = await solve(model, stages());
  const w = DENSITY * A * GRAVITY;
  const place = 10 - moment / (w * 20);
  expectNear(get('c.members.m.position'), place, 1e-3);
  expectNear(get('c.utilisation'), (1.05 * w * place ** 2) / 2 / W / FB, 1e-5);
});

it('names the governing case, and gives values from which the formula can be redone', async () => {
  const model = cantilever({ b: [0, 0, 10], density: 0, member: { K: { y: 2, z: 1 } }, ...tip([5e4, 2e4, -3e6]) });
  const get = await solve(model, stages({}, { matrix: { f: [0.5, 1.2, -1] }, loads: { tip: '=case.f' } }));
  const { values: v, ...verdict } = get('c.members.m');
  expect(verdict).toMatchObject({ case: 1, caseName: 'f = 1.2', formula: 'stability', position: 0, stage: 's' });
  expectNear(v.fey, (Math.PI ** 2 * E * I) / (400 * A));
  const bending = Math.hypot((v.Cmy * v.sby) / (1 + v.sa / v.fey), (v.Cmz * v.sbz) / (1 + v.sa / v.fez));
  expectNear(verdict.utilisation, (-1.18 * v.sa) / v.fc + (1.05 * bending) / (v.h * v.fb));
  expectNear(v.sby, (1.2 * 5e5) / W);
});

it('gives the axial ratio, flagged unstable, above the Euler load', async () => {
  const result = await attempt({
    model: cantilever({ b: [20, 0, 0], density: 0, member: { K: 0.8 }, ...tip([-40e6, 0, 1e4]) }),
    stages: stages(),
  });
  expect(result.status).toBe(1);
  expect(result.get('stages.c.members.m.unstable')).toBe(true);
  expectNear(result.get('stages.c.utilisation'), (1.18 * 40e6) / A / 298.136e6, 1e-5);
});

it('lowers the column strength under pressure, and adds the capped-end force to the section', async () => {
  const z = -100;
  const model = cantilever({
    a: [0, 0, z],
    b: [20, 0, z],
    density: 0,
    member: { K: 0.8 },
    environment: { water: { depth: 200 } },
    ...tip([-4e6, 0, 0]),
  });
  const get = await solve(model, stages({}, { loads: { tip: 1 } }));
  const sh = -SEA * GRAVITY * z * 20;
  const [lambda2, y] = [355 / 616.12, sh / 355e6];
  const c = 1 - 0.278 * lambda2;
  expectNear(
    get('c.members.m.ratios.stability'),
    (1.18 * 4e6) / A / (0.5 * 355e6 * (c - y + Math.sqrt(c * c + 0.56 * lambda2 * y))),
    1e-5,
  );
  expectNear(get('c.members.m.ratios.section'), (1.18 * (4e6 / A + sh / 2)) / 355e6);
  expectNear(
    get('c.members.m.ratios.elasticBuckling'),
    (4e6 / A + sh / 2 - FH_LONG / 2.5) / ((0.6 * E) / 40 / 1.18 - FH_LONG / 2.5) + ((1.25 * sh) / FH_LONG) ** 2,
  );
});

it('puts pressure on sealed members only, with a factor and the crest on request', async () => {
  const environment = { water: { depth: 60 }, waves: { type: 'airy', height: 10, period: 12 } };
  const model = (flooded) => cantilever({ a: [0, 0, -50], b: [0, 0, -20], section: { flooded }, environment });
  const unloaded = { loads: {} };
  const k = airyWaveNumber(12, 60);
  const head = 50 + (5 * Math.cosh(10 * k)) / Math.cosh(60 * k);
  const sealed = await solve(model(false), stages({ pressure: { factor: 1.3, waves: true } }, unloaded));
  expectNear(sealed('c.utilisation'), (1.25 * 1.3 * SEA * GRAVITY * head * 20) / FH_LONG);
  expect((await solve(model(true), stages({}, unloaded)))('c.utilisation')).toBe(0);
});

it('fails a tube that the pressure collapses, with a finite utilisation', async () => {
  const result = await attempt({
    model: cantilever({ a: [0, 0, -900], b: [20, 0, -900], environment: { water: { depth: 1000 } } }),
    stages: stages(),
  });
  expect(result.status).toBe(1);
  expectNear(result.get('stages.c.utilisation'), (1.25 * SEA * GRAVITY * 900 * 20) / FH_LONG);
});

it.each([
  ['without fy', (model) => delete model.materials.steel.fy, {}, 'no yield stress'],
  [
    'that is no tube',
    (model) => (model.sections.tube = { type: 'general', A: 1, Iy: 1, Iz: 1, J: 1, material: 'steel' }),
    {},
    'not a tube',
  ],
  ['beyond the formulae', (model) => (model.sections.tube.t = 0.0005), {}, 'no strength'],
  ['when it is the only one and excluded', () => undefined, { exclude: ['m'] }, 'No member was checked'],
])('does not pass a member %s', async (_, change, options, reason) => {
  const model = cantilever({ b: [5, 0, 0] });
  change(model);
  const result = await attempt({ model, stages: stages(options) });
  expect(result).toMatchObject({ status: 1, said: expect.stringContaining(reason) });
  expect([result.get('stages.c.passed'), result.get('stages.c.utilisation')]).toEqual([false, null]);
});

it("warns of a tube outside the code's range", async () => {
  expect((await solve(cantilever({ b: [5, 0, 0], t: 0.005 }), stages())).said).toMatch(/under 6 mm[^]*over 120/);
});

it.each(['api-rp2a-wsd', 'norsok-n004'])('fails a member above its Euler load to %s (DC-1)', async (code) => {
  const result = await attempt({
    model: cantilever({ b: [20, 0, 0], density: 0, member: { K: 0.8 }, ...tip([-40e6, 0, 1e4]) }),
    stages: stages({ code }),
  });
  expect([result.status, result.get('stages.c.members.m.unstable')]).toEqual([1, true]);
  const strength = code === 'norsok-n004' ? 297.727e6 / 1.15 : 164.373e6;
  expectNear(result.get('stages.c.utilisation'), 40e6 / A / strength, 1e-5);
});

it('fails tension with bending under pressure to API (DC-3)', async () => {
  const z = -2e6 / (SEA * GRAVITY);
  const model = cantilever({
    a: [0, 0, z],
    b: [20, 0, z],
    member: { ringSpacing: 5 },
    environment: { water: { depth: 300 } },
    ...tip([5e6, 0, 0], [0, 6e5, 0]),
  });
  const result = await attempt({ model, stages: stages({ code: 'api-rp2a-wsd' }, { loads: { tip: 1 } }) });
  expect([result.status, result.get('stages.c.members.m.formula')]).toEqual([1, 'tensionAndPressure']);
  expectNear(result.get('stages.c.utilisation'), 1.10745, 1e-5);
  expectNear(result.get('stages.c.members.m.ratios.hoop'), 0.61562, 1e-5);
});

it("raises NORSOK's material factor on a slender wall, and lowers its bending strength under high shear", async () => {
  const thin = tube(0.8, 0.007);
  const slender = cantilever({ b: [1, 0, 0], t: 0.007, density: 0, ...tip([0, 0, 0], [0, 9e5, 0]) });
  const result = await attempt({ model: slender, stages: stages({ code: 'norsok-n004' }) });
  const ratio = 355e6 / ((0.6 * E * 0.007) / 0.8);
  const reduced = (9e5 / thin.W / ((1.047 - 0.274 * ratio) * 355e6)) * Math.sqrt(ratio);
  expect(reduced).toBeLessThan(0.5);
  expect(result.get('stages.c.members.m.values.gM')).toBe(1.15);
  slender.loadCases.tip[0].moment = [0, 1.35e6, 0];
  const harder = await attempt({ model: slender, stages: stages({ code: 'norsok-n004' }) });
  expectNear(harder.get('stages.c.members.m.values.gM'), 0.85 + 0.6 * 1.5 * reduced);

  const get = await solve(
    cantilever({ b: [1, 0, 0], density: 0, ...tip([0, 0, 2.7e6]) }),
    stages({ code: 'norsok-n004' }),
  );
  const shear = (1.15 * 2 * 2.7e6 * Math.sqrt(3)) / A / 355e6;
  expectNear(get('c.utilisation'), (1.15 * 2.7e6) / W / FB / Math.sqrt(1.4 - shear), 1e-5);
});

it('takes constants from the workflow, and refuses those that the code has not', async () => {
  const model = cantilever({ b: [5, 0, 0], density: 0, ...tip([1e6, 0, 0]) });
  const get = await solve(model, stages({ constants: { tension: 1.3 } }));
  expectNear(get('c.utilisation'), (1.3 * 1e6) / A / 355e6);
  expect(get('c.members.m.expression')).toMatch(/^1.3 /);
  const refused = await attempt({ model, stages: stages({ constants: { tensoin: 1.3 }, oneThirdIncrease: true }) });
  expect(refused).toMatchObject({ status: 2, said: expect.stringMatching(/Did you mean "tension"[^]*no one-third/) });
});
