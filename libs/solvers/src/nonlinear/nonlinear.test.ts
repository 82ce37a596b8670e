import { couplingsOf, type Contribution, type Freedoms } from '@seawright/contracts';
import { expect, it } from 'vitest';
import { System } from '../system.ts';
import { findEquilibrium, followPath } from './index.ts';

const freedoms = {
  count: 6,
  held: Uint8Array.of(0, 1, 1, 1, 1, 1),
  rotation: Uint8Array.of(0, 0, 0, 1, 1, 1),
  ties: [],
  positions: new Float64Array(3),
  length: 10,
  mayIdle: () => false,
  isNamed: () => true,
  describe: () => ({ text: 'the crown', path: [] }),
  hingesIn: () => [],
} as Freedoms;

const spring = (force: (u: number) => number, slope: (u: number) => number): Contribution => ({
  addForces: ({ displacement }, { resisting }) => void (resisting[0] += force(displacement[0])),
  tangent: {
    couplings: couplingsOf([[0]]),
    symmetric: true,
    add: ({ displacement }, { stiffness }, sink) => sink(0, Float64Array.of(stiffness * slope(displacement[0]))),
  },
});

// A shallow two-bar arch, whose limit loads are ±2/√27.
const archForce = (u: number): number => u * (u - 1) * (u - 2);
const arch = spring(archForce, (u) => 3 * u * u - 6 * u + 2);
const load = (size: number): Contribution => ({ addForces: (_, { applied }) => void (applied[0] += size) });
const rest = () => ({ time: 0, displacement: new Float64Array(6) });

it.each(['newton', 'modified-newton', 'relaxation'] as const)('%s finds the near equilibrium', (method) => {
  const state = rest();
  findEquilibrium(new System(freedoms, [arch, load(archForce(0.3))]), state, { method });
  expect(state.displacement[0]).toBeCloseTo(0.3, 6);
});

it('snaps through above the limit load, and says where', () => {
  const state = rest();
  const { unstableAt } = findEquilibrium(new System(freedoms, [arch, load(archForce(2.3))]), state);
  expect(state.displacement[0]).toBeCloseTo(2.3, 8);
  expect((unstableAt ?? 0) * archForce(2.3)).toBeCloseTo(2 / Math.sqrt(27), 2);
});

it('names what drifts when the load is more than can be carried', () => {
  const yielding = spring(Math.tanh, (u) => 1 / Math.cosh(u) ** 2);
  expect(() => findEquilibrium(new System(freedoms, [yielding, load(2)]), rest())).toThrow(
    /the crown drifts away.*residual/,
  );
});

it.each(['displacement', 'riks', 'orthogonal'] as const)('%s control passes both limit points', (control) => {
  const [state, loads, factors] = [rest(), { factor: 0 }, [0]];
  const scaled = { addForces: (trial, forces) => load(loads.factor).addForces(trial, forces) };
  const { failure } = followPath(new System(freedoms, [arch, scaled]), state, loads, {
    control,
    until: { dof: 0, value: 2 },
    steps: 40,
    onStep({ displacement }, factor) {
      expect(factor).toBeCloseTo(archForce(displacement[0]), 8);
      return factors.push(factor) > 0;
    },
  });
  expect(failure).toBeUndefined();
  expect(state.displacement[0]).toBeCloseTo(2, 8);
  expect(Math.max(...factors)).toBeCloseTo(2 / Math.sqrt(27), 2);
  expect(Math.min(...factors)).toBeCloseTo(-2 / Math.sqrt(27), 2);
});
