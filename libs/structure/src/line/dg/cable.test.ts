import { describe, expect, it } from 'vitest';
import { Rope } from '../rope.ts';
import { Cable, type CableSettings } from './cable.ts';

const NOTHING = {
  WEIGHT: 0,
  BUOYANCY: 0,
  DIAMETER: 0,
  DRAG: 0,
  AXIAL_DRAG: 0,
  ADDED_MASS: 0,
  AXIAL_ADDED_MASS: 0,
  FLUID_INERTIA: 0,
  AXIAL_FLUID_INERTIA: 0,
  BED_STIFFNESS: 0,
  BED_DAMPING: 0,
  FRICTION: 0,
  MOBILISATION: 0,
};
const STRING = { mass: 100, EA: 1e6, EI: 0, BA: 0, compression: 0, Cd: 0, Ca: 0, CdAxial: 0, CaAxial: 0 };
const BEAM = { ...STRING, mass: 10, EA: 1e7, EI: 1e4, compression: 1 };

function cableOf(settings: CableSettings, span: number, slope: (s: number) => number[], beam = false) {
  const spec = {
    length: beam ? 10 : 100,
    rope: new Rope({ type: beam ? BEAM : STRING, BA: 0 }),
    surroundings: { perMetre: { ...NOTHING, MASS: (beam ? BEAM : STRING).mass } },
    damping: { mass: 0, stiffness: 0 },
  };
  const cable = new Cable(spec, settings);
  cable.ends[1].position[0] = span;
  if (beam) [cable.ends[0].clamp, cable.ends[1].loose] = [Float64Array.of(1, 0, 0), true];
  cable.start({ slope: (s, out, to) => out.set(slope(s), to), velocity: () => undefined }, 0);
  cable.commit();
  return cable;
}

function run(cable: Cable, duration: number, step: number, each = () => {}) {
  for (let i = 0; i < Math.round(duration / step); i++) {
    cable.adapt();
    cable.prepare(0);
    expect(cable.advance(step, () => undefined)).toBe(true);
    cable.commit();
    each();
  }
}

const at = (cable: Cable, field: 'q' | 'v', s: number) =>
  cable.grid.valueAt(cable.state[field], s, new Float64Array(3));

describe('DYN-1: a vibrating string', () => {
  function strainError(order: number, elements: number) {
    const cable = cableOf({ order, elements, cfl: 0.9 }, 101, (s) => [
      1.01 + 0.005 * Math.cos((Math.PI * s) / 100),
      0,
      0,
    ]);
    run(cable, 1.25, 1e-3);
    const errors = Array.from({ length: 1000 }, (_, i) => (i + 0.5) / 10).map(
      (s) => at(cable, 'q', s)[0] - 1.01 - 0.005 * Math.cos((Math.PI * s) / 100) * Math.cos(1.25 * Math.PI),
    );
    return Math.hypot(...errors) / Math.sqrt(errors.length) / 0.005;
  }

  it.each([
    [1, 3.6e-2, 5.7e-3],
    [2, 9.5e-4, 1.2e-4],
    [3, 6.8e-5, 4e-6],
    [4, 1.7e-6, 5.9e-8],
  ])('converges at order %d + 1', (order, atFour, atEight) => {
    const [coarse, fine] = [strainError(order, 4), strainError(order, 8)];
    expect(coarse).toBeLessThan(2 * atFour);
    expect(fine).toBeLessThan(2 * atEight);
    expect(Math.log2(coarse / fine)).toBeGreaterThan(order + 0.7);
  });

  it('swings across with the period of the stretched string', () => {
    const cable = cableOf({ order: 4, elements: 10, cfl: 0.9 }, 101, (s) => [
      1.01,
      0,
      1e-4 * Math.PI * Math.cos((Math.PI * s) / 100),
    ]);
    run(cable, 5, 0.25);
    const middle = cable.grid.integralAt(cable.state.q, cable.equations.edgePosition, 50, new Float64Array(3))[2];
    expect((2 * Math.PI * 5) / Math.acos(middle / 0.01) / 20.0998).toBeCloseTo(1, 4);
  });
});

describe('DYN-2: a travelling step in tension', () => {
  function follow(settings: CableSettings) {
    const cable = cableOf(settings, 101.5, (s) => [s < 50 ? 1.01 : 1.02, 0, 0]);
    let overshoot = 0;
    const watch = () =>
      cable.equations.tension.forEach((tension) => (overshoot = Math.max(overshoot, Math.abs(tension - 15000) - 5000)));
    for (const [duration, tensions] of [
      [0.25, [10000, 15000, 20000]],
      [0.5, [20000, 15000, 10000]],
    ] as const) {
      run(cable, duration, 0.025, watch);
      [11, 51, 91].forEach((s, i) => {
        expect(Math.abs(1e6 * (at(cable, 'q', s)[0] - 1) - tensions[i])).toBeLessThan(50);
        expect(Math.abs(at(cable, 'v', s)[0] - (i === 1 ? 0.5 : 0))).toBeLessThan(0.005);
      });
    }
    return { overshoot, cable };
  }

  it('overshoots on a fixed mesh', () => {
    expect(follow({ order: 4, elements: 20, cfl: 0.6 }).overshoot).toBeGreaterThan(200);
  });

  it('does not where the mesh follows the fronts', () => {
    const { overshoot, cable } = follow({ order: 4, elements: 20, cfl: 0.9, adapt: { tolerance: 1e-3, levels: 4 } });
    expect(overshoot).toBeLessThan(20);
    expect(cable.grid.cells.filter(({ order }) => order === 4).length).toBeGreaterThan(8);
  });
});

it.each([
  [1.875104, 1.111862],
  [4.694091, 6.967918],
  [7.854757, 19.51037],
])('DYN-3: a cantilever in the mode of βL = %d swings at %d rad/s', (root, frequency) => {
  const ratio = (Math.cosh(root) + Math.cos(root)) / (Math.sinh(root) + Math.sin(root));
  const slope = (s: number) => {
    const x = (root * s) / 10;
    const angle = 1e-4 * (Math.sinh(x) + Math.sin(x) - ratio * (Math.cosh(x) - Math.cos(x)));
    return [Math.cos(angle), 0, Math.sin(angle)];
  };
  const cable = cableOf({ order: 4, elements: 10, cfl: 0.9 }, 10, slope, true);
  const tip = () => cable.equations.edgePosition[32];
  const [start, time] = [tip(), 0.5 / frequency];
  run(cable, time, time / 4);
  expect(Math.abs(Math.acos(tip() / start) / time / frequency - 1)).toBeLessThan(1e-3);
});
