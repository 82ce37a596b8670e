import { expect, it } from 'vitest';
import { frameOf, rigidHull } from './support/hulls.ts';
import { expectNear, solve } from './support/running.ts';

const environment = { gravity: 9.81, water: { depth: 30 }, diffraction: true };
const periodAt = (kR) => (2 * Math.PI) / Math.sqrt(0.981 * kR * Math.tanh(3 * kR));
/** FL-5: kR, Cm and its lag in degrees. */
const TABLE = [
  [0.5, 2.0056, 10.298],
  [1, 1.3716, 20.504],
  [2, 0.5608, -6.522],
];

function pile(from = -30, to = 10) {
  const { model, nodeAt } = frameOf({ column: [[0, 0, from], [0, 0, to], 20, { Cd: 0 }] });
  return { ...model, supports: { [nodeAt([0, 0, from])]: 'fixed', [nodeAt([0, 0, to])]: 'fixed' }, environment };
}
const held = rigidHull({ column: [[0, 0, -30], [0, 0, 10], 20, { Cd: 0 }] }, { free: [] }, { CdEnd: 0 }, environment);

/** The complex amplitude of one harmonic of a load over the phases of a wave. */
function harmonicOver({ axes: [{ values: phases }], values }, n) {
  const part = (wave) => values.reduce((sum, f, i) => sum + f * wave((n * phases[i] * Math.PI) / 180), 0);
  const [real, imaginary] = [part(Math.cos), -part(Math.sin)];
  return {
    size: (2 * Math.hypot(real, imaginary)) / values.length,
    phase: (Math.atan2(imaginary, real) * 180) / Math.PI,
  };
}

it.each([
  ['a frame', pile()],
  ['a hull', held],
])('gives a wide column of %s the force of FL-5 in a static stage and in RAOs', async (_, model) => {
  const waves = { type: 'airy', height: 2, period: 8, heading: 90, stretching: 'none' };
  const get = await solve(model, {
    s: { use: 'static', loads: { flow: 1 }, environment: { waves }, phases: 8 },
    r: { use: 'rao', periods: [8] },
  });
  const { size, phase } = harmonicOver(get('s.totals.load.fy'), 1);
  expectNear(size, 5.637e6, 1e-3);
  expectNear(phase, 74.73, 1, 0.05);
  expectNear(get('first(abs(r.excitation.fx))'), 5.637e6, 1e-3);
  expect(get.said).not.toMatch(/diffracts|overstated/);
});

it('diffracts each wave of a tabulated sea in time by its own length', async () => {
  const idle = Array.from({ length: 12 }, (_, i) => ({ amplitude: 0, period: 20 + i }));
  const components = [...TABLE.map(([kR]) => ({ amplitude: 0.5, period: periodAt(kR) })), ...idle];
  const waves = { type: 'components', components, stretching: 'none' };
  const get = await solve(held, { t: { use: 'dynamic', duration: 12, environment: { waves }, record: { every: 1 } } });
  get('t.totals.load.fx').values.forEach((force, time) => {
    const parts = TABLE.map(
      ([kR, Cm, lag]) =>
        Cm * Math.tanh(3 * kR) * Math.cos((2 * Math.PI * time) / periodAt(kR) + ((90 - lag) * Math.PI) / 180),
    );
    const scale = 0.5 * 1025 * 9.81 * Math.PI * 100;
    expectNear(force / scale, parts[0] + parts[1] + parts[2], 1, 0.01);
  });
});

it("diffracts a Stokes wave's second harmonic as a wave of half the length", async () => {
  const waves = { type: 'stokes', height: 0.4, period: periodAt(0.5) };
  const stage = { use: 'static', loads: { flow: 1 }, phases: 12 };
  const get = await solve(pile(-12, -8), {
    wide: { ...stage, environment: { waves } },
    slender: { ...stage, environment: { waves, diffraction: false } },
  });
  TABLE.slice(0, 2).forEach(([, Cm, lag], j) => {
    const [wide, slender] = ['wide', 'slender'].map((id) => harmonicOver(get(`${id}.totals.load.fx`), j + 1));
    expectNear(wide.size / slender.size, Cm / 2, 1e-3);
    expectNear(slender.phase - wide.phase, lag, 1, 0.05);
  });
});

it("damps a surging column on the seabed as Havelock's wavemaker theory does", async () => {
  const supports = { [Object.keys(held.nodes)[0]]: { ux: 1e5 } };
  const model = { ...held, supports, bodies: { hull: { ...held.bodies.hull, mass: 1e7, free: ['ux'] } } };
  const get = await solve(model, { r: { use: 'rao', periods: [periodAt(1)], radiationDamping: true } });
  // J₁′(1) and Y₁′(1), with the share of a rigid motion that goes into the travelling mode.
  const slopes = 0.3251471 ** 2 + 0.8694698 ** 2;
  const share = (4 * Math.sinh(3) ** 2) / (0.1 * (6 + Math.sinh(6)));
  const frequency = (2 * Math.PI) / periodAt(1);
  expectNear(get('first(r.damping.hull[0][0])'), (2 * 1025 * frequency * share) / (0.1 ** 2 * slopes), 1e-3);
});
