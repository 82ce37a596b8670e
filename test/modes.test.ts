import { expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';
import { cantilever, DENSITY, E, G, tube } from './support/tubes.ts';

const { A, I } = tube(0.2, 0.01);
const slender = (changes) =>
  cantilever({ b: [40, 0, 0], D: 0.2, t: 0.01, member: { theory: 'euler', segments: 40 }, ...changes });
const bending = (root) => (root ** 2 * Math.sqrt((E * I) / (DENSITY * A))) / (2 * Math.PI * 40 ** 2);
const expectFrequencies = (found, wanted, tolerance) =>
  wanted.forEach((frequency, i) => expectNear(found[i], frequency, tolerance));

it('finds each bending mode of a cantilever twice', async () => {
  const get = await solve(slender(), { m: { use: 'modal', modes: 6 } });
  expectFrequencies(
    get('m.frequencies'),
    [1.875104, 4.694091, 7.854757].flatMap((root) => [bending(root), bending(root)]),
    2e-4,
  );
  // Every cantilever mode has a tip amplitude of 2/√(mass) at unit modal mass.
  expectNear(get('hypot(m.shapes[0].nodes.b.uy, m.shapes[0].nodes.b.uz)'), 2 / Math.sqrt(DENSITY * A * 40), 1e-4);
});

it('gives an unsupported beam six rigid-body modes', async () => {
  const get = await solve(slender({ supports: {} }), { m: { use: 'modal', modes: 8 } });
  expectFrequencies(get('m.frequencies'), [0, 0, 0, 0, 0, 0, bending(4.730041), bending(4.730041)], 2e-4);
});

it('leaves out the spin of a beam between pins, but keeps its free torsion mode', async () => {
  const get = await solve(slender({ supports: { a: 'pinned', b: 'pinned' } }), { m: { use: 'modal', modes: 26 } });
  expectFrequencies(get('m.frequencies'), [bending(Math.PI), bending(Math.PI)], 1e-4);
  const torsion = Math.sqrt(G / DENSITY) / 80;
  const near = (wanted) => get('m.frequencies').filter((frequency) => Math.abs(frequency / wanted - 1) < 1e-3).length;
  expect([near(torsion), near(torsion / 2)]).toEqual([1, 0]);
});

it('feels prestress only after a static stage', async () => {
  const euler = (Math.PI ** 2 * E * I) / 40 ** 2;
  const model = slender({
    supports: { a: 'pinned', b: { uy: 'fixed', uz: 'fixed', rx: 'fixed' } },
    loadCases: { thrust: [{ node: 'b', force: [-euler, 0, 0] }] },
  });
  const stages = (thrust) => ({
    s: { use: 'static', loads: { thrust } },
    pressed: { use: 'modal', from: 's' },
    bare: { use: 'modal' },
  });
  const get = await solve(model, stages(0.75));
  expectNear(get('pressed.frequencies[0]'), bending(Math.PI) / 2, 1e-4);
  expectNear(get('bare.frequencies[0]'), bending(Math.PI), 1e-4);
  expect(await attempt({ model, stages: stages(1.01) })).toMatchObject({
    status: 3,
    said: expect.stringContaining('unstable'),
  });
});

it('returns only the modes that a point mass allows, and says so', async () => {
  const get = await solve(slender({ density: 0, masses: { b: { mass: 500 } } }), { m: { use: 'modal', modes: 6 } });
  const stiffnesses = [(3 * E * I) / 40 ** 3, (3 * E * I) / 40 ** 3, (E * A) / 40];
  expectFrequencies(
    get('m.frequencies'),
    stiffnesses.map((k) => Math.sqrt(k / 500) / (2 * Math.PI)),
    1e-6,
  );
  expect(get.said).toContain('only 3 of the 6');
});

it('refuses a model without mass', async () => {
  expect(await attempt({ model: slender({ density: 0 }), stages: { m: { use: 'modal' } } })).toMatchObject({
    status: 2,
    said: expect.stringContaining('mass'),
  });
});
