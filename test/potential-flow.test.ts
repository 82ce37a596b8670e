import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEEP } from './support/hulls.ts';
import { ROOT } from './support/needs.ts';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';

const deck = (name) => join(ROOT, 'test/fixtures/decks', name);
const hydrostatics = { volume: 10, stiffness: [1e5, 1e6, 1e6] };
const bodyOf = (hull, body = {}) => ({
  environment: DEEP,
  bodies: { b: { origin: [0, 0, 0], mass: 10250, inertia: 1e4, ...body } },
  hulls: { b: hull },
});
const RHO_G = 1025 * 9.81;

describe("WAMIT's files", () => {
  const potential = { type: 'wamit', radiation: deck('buoy.1'), excitation: deck('buoy.3'), length: 2 };

  it('are scaled by the powers of their length, and turned and shifted with the body', async () => {
    const get = await solve(
      bodyOf({ hydrostatics, potential: { ...potential, symmetry: 'axial' } }, { origin: [0, 0, 0] }),
      { r: { use: 'rao', periods: [10], headings: [0, 90] } },
    );
    expectNear(get('first(imag(r.excitation.fx))'), 2 * RHO_G * 4, 1e-6);
    expectNear(get('first(real(r.excitation.my))'), 3 * RHO_G * 8, 1e-6);
    expectNear(get('first(real(r.headings[1].excitation.mx))'), -3 * RHO_G * 8, 1e-6);
    for (const [i, j, value] of [
      [2, 2, 0.3 * 8],
      [0, 4, 0.2 * 16],
      [4, 4, 0.4 * 32],
    ])
      expectNear(get(`first(r.damping.b[${i}][${j}])`), value * 1025 * 0.2 * Math.PI, 1e-6);
    const quarterWave = (9.81 * 100) / (8 * Math.PI);
    const moved = await solve(bodyOf({ hydrostatics, potential }, { origin: [quarterWave, 0, 0] }), {
      r: { use: 'rao', periods: [10] },
    });
    expectNear(moved('first(real(r.excitation.fx))'), 2 * RHO_G * 4, 1e-6);
  });

  it('may list frequencies in place of periods', async () => {
    const [radiation, excitation] = ['buoy.1', 'buoy.3'].map((name) => {
      const text = readFileSync(deck(name), 'utf8').replace(/^ +(10|5)\.0/gm, (period) => `${(2 * Math.PI) / period}`);
      return join(folderWith({ [name]: text }), name);
    });
    const hull = { hydrostatics, potential: { ...potential, radiation, excitation, firstColumn: 'frequency' } };
    const get = await solve(bodyOf(hull), { r: { use: 'rao', periods: [10] } });
    expectNear(get('first(imag(r.excitation.fx))'), 2 * RHO_G * 4, 1e-6);
    expectNear(get('first(r.damping.b[2][2])'), 0.3 * 8 * 1025 * 0.2 * Math.PI, 1e-6);
  });

  it('give drift forces by ULEN and moments by its square, from waves of one heading and about fixed axes', async () => {
    const waves = { type: 'airy', height: 0.1, period: 10, heading: 30 };
    const model = bodyOf(
      { hydrostatics, potential: { ...potential, symmetry: 'axial', drift: deck('buoy.9') } },
      { free: [] },
    );
    const still = { hulls: { b: { potential: { drift: null } } } };
    const stages = { d: { use: 'drift' }, t: { use: 'dynamic', duration: 1 } };
    const [get, without] = await Promise.all(
      [{}, still].map((change) => solve([model, { environment: { waves } }, change], stages)),
    );
    const [cos, sin] = [Math.sqrt(3) / 2, 0.5];
    const expected = { fx: 2 * 0.4 * cos, fy: 2 * 0.4 * sin, fz: 2 * -0.3, mx: 4 * -0.2 * sin, my: 4 * 0.2 * cos };
    for (const [name, value] of Object.entries(expected)) {
      for (const path of [`d.totals.load.${name}`, `last(t.totals.load.${name})`])
        expectNear(get(path) - without(path), value * RHO_G * 0.05 ** 2, 1e-6);
    }
  });

  it('are refused at the line where they are cut short or are the wrong file', async () => {
    const cut = join(
      folderWith({ 'cut.1': readFileSync(deck('buoy.1'), 'utf8').trimEnd().split('\n').slice(0, -1).join('\n') }),
      'cut.1',
    );
    for (const [radiation, message, line] of [
      [cut, /no mode 5 at 5 s/, 9],
      [deck('buoy.3'), /has 7 columns/, 1],
    ]) {
      const { errors } = await attempt({
        model: bodyOf({ hydrostatics, potential: { ...potential, radiation } }),
        stages: { s: { use: 'static' } },
      });
      expect(errors).toMatchObject([{ message: expect.stringMatching(message), line }]);
    }
  });
});

it("turns Nemoh's phases round, and mirrors and blends its headings", async () => {
  const potential = {
    type: 'nemoh',
    radiation: deck('RadiationCoefficients.tec'),
    excitation: deck('ExcitationForce.tec'),
    symmetry: 'xz',
  };
  const get = await solve(bodyOf({ hydrostatics, potential }), {
    r: { use: 'rao', periods: [10], headings: [0, -15] },
  });
  const w = 0.2 * Math.PI;
  expectNear(get('first(imag(r.excitation.fx))'), 600, 1e-6);
  expectNear(get('first(imag(r.headings[1].excitation.fy))'), -150, 1e-6);
  expectNear(get('first(abs(r.bodies.b.uz))'), 900 / Math.hypot(1e5 - w * w * 13250, 300 * w), 1e-4);
});

it("floats a MoodyCore hydrobody on Nemoh's files", async () => {
  const results = ['RadiationCoefficients.tec', 'ExcitationForce.tec'];
  const folder = folderWith({
    ...Object.fromEntries(results.map((name) => [`bem/results/${name}`, readFileSync(deck(name))])),
    'buoy.m': `environment = { gravity = 9.81; waterLevel = 0; waterDensity = 1025; ground = { level = -5000; stiffness = 3e6 } }
      vertexLocations = [1 0 0 0]
      hydroBody1 = { vertex = 1; mass = 10250; I = [1e4 1e4 1e4]; volume = 10; C = [1e5 1e6 1e6]; bemData = "./bem" }`,
  });
  const get = await solve(join(folder, 'buoy.m'), { r: { use: 'rao', periods: [10] } });
  const w = 0.2 * Math.PI;
  expectNear(get('first(abs(r.bodies.hydroBody1.uz))'), 900 / Math.hypot(1e5 - w * w * 13250, 300 * w), 1e-4);
});

it('refuses a GDF file in feet until it is given that scale', async () => {
  const file = join(folderWith({ 'a.gdf': readFileSync(deck('wedge.gdf'), 'utf8').replace('9.81', '32.17') }), 'a.gdf');
  const { errors } = await attempt({ model: {}, stages: { p: { use: 'panels', file } } });
  expect(errors).toMatchObject([{ message: expect.stringMatching(/not in metres/), line: 2 }]);
  expectNear((await solve({}, { p: { use: 'panels', file, scale: '1 ft' } }))('p.wet.volume'), 18 * 0.3048 ** 3);
});

it.each([
  ['wedge.gdf', 18],
  ['wedge.mar', 18],
  ['wedge.stl', 9],
])('reads the pyramid of %s', async (name, volume) => {
  expectNear((await solve({}, { p: { use: 'panels', file: deck(name) } }))('p.wet.volume'), volume);
});

describe('MOOR-9', () => {
  it('gives a floating sphere its coefficients, with which it rides a long wave', async () => {
    const periods = [1, 0.5, 0.001].map((s) => 2 * Math.PI * Math.sqrt(2 / (9.81 * s)));
    const mass = (1025 * 16 * Math.PI) / 3;
    const model = {
      ...bodyOf({ potential: { type: 'sphere', radius: 2 } }, { mass, free: ['ux', 'uz'] }),
      environment: { ...DEEP, water: { depth: 1e5 } },
    };
    const get = await solve(model, { r: { use: 'rao', periods } });
    [
      [1.2079, 0.9059, 0.732, 0.552],
      [1.333, 1.2775, 0.2297, 0.719],
    ].forEach(([Mx, Mz, Nx, Nz], p) => {
      const [w, at] = [(2 * Math.PI) / periods[p], (path) => get(`at(${path}, ${periods[p]})`)];
      for (const [i, name, M, N, stiffness] of [
        [0, 'x', Mx, Nx, 0],
        [2, 'z', Mz, Nz, RHO_G * 4 * Math.PI],
      ]) {
        expectNear(at(`r.damping.b[${i}][${i}]`), 8200 * w * N, 1e-3);
        expectNear(
          at(`abs(r.excitation.f${name}) / abs(r.bodies.b.u${name})`),
          Math.hypot(stiffness - w * w * (mass + 8200 * M), 8200 * w * w * N),
          1e-3,
        );
      }
    });
    expectNear(get('last(real(r.bodies.b.uz))'), 1, 2e-3);
    expectNear(get('last(imag(r.bodies.b.ux))'), -1, 2e-3);
  });

  it("has Bretschneider's spectrum as the Pierson-Moskowitz one of the same peak", async () => {
    const waves = { type: 'pierson-moskowitz', Hs: '10 ft', Tp: (2 * Math.PI) / (0.8 * 0.256348) ** 0.25 };
    const heave = { force: 'uz', amplitude: 1e5 };
    const potential = { type: 'table', excitation: [1, 60].map((period) => ({ ...heave, period })) };
    const model = {
      ...bodyOf({ hydrostatics: { volume: 1e-4, stiffness: 1e5 }, potential }, { mass: 0.1025, free: ['uz'] }),
      environment: { ...DEEP, waves },
    };
    const get = await solve(model, { s: { use: 'spectral', frequencies: { from: '0.2 rad/s', to: '3 rad/s' } } });
    expectNear(get('std(s.bodies.b.uz)'), 2.496 * 0.3048, 1e-3);
    for (const [n, level] of Object.entries({ 3: 2.0, 10: 2.55, 100: 3.34 }))
      expectNear(get(`meanOfHighest(s.bodies.b.uz, ${n}) - mean(s.bodies.b.uz)`), level * 2.496 * 0.3048, 2.5e-3);
  });
});
