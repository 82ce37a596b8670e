import { BoxMesh } from '@seawright/geometry/block/box-mesh';
import { cutLine } from '@seawright/geometry/block/line-path';
import { noForces } from '@seawright/contracts';
import { largestMagnitude, seededRandom } from '@seawright/numerics';
import { BondSlip } from '@seawright/soil/continuum/bond-slip';
import { materialAtDepth } from '@seawright/soil/continuum/materials';
import { System } from '@seawright/solvers';
import { Corrector } from '@seawright/solvers/nonlinear/corrector';
import { stepLoads } from '@seawright/solvers/nonlinear/load-steps';
import { Bricks } from '@seawright/structure/solid/bricks';
import { combinationLoad, combined } from '@seawright/structure/solid/combinations';
import { EmbeddedBar } from '@seawright/structure/solid/embedded-bar';
import { describe, expect, it } from 'vitest';
import { itKeepsTheInvariants } from './support/invariants.ts';
import { attempt, expectNear, solve } from './support/running.ts';

const solidOf = (soil, stress = [0, 0, 0, 0, 0, 0]) => ({
  density: 0,
  symmetric: true,
  material: () => materialAtDepth(soil, 0),
  initialStress: () => stress,
});
const range = (count, at) => Array.from({ length: count + 1 }, (_, i) => at(i / count));
const mapped = ({ positions, bricks }, move) => ({
  bricks,
  positions: positions.map((_, i) => move(...positions.subarray(i - (i % 3)))[i % 3]),
});
const turned = (x, y, z) => [(2 * x - y + 2 * z) / 3, (2 * x + 2 * y - z) / 3, (-x + 2 * y + 2 * z) / 3];
const elasticBond = (stiffness) => new BondSlip({ stiffness, frictionAngle: 0, dilationAngle: 0 }, {}, 0);

function equilibrium(contributions, held, plan = {}) {
  const freedoms = { count: held.length, held, rotation: new Uint8Array(held.length), length: 1, ties: [] };
  const [system, state] = [
    new System(freedoms, contributions),
    { time: 0, displacement: new Float64Array(held.length) },
  ];
  expect(stepLoads(new Corrector(system), state, { steps: 1, conservative: false, ...plan }).converged).toBe(true);
  return { ...state, ...system.evaluate(state) };
}

describe('bricks and the line in them', () => {
  const box = new BoxMesh([
    [0, 1, 2.5],
    [0, 1],
    [-1, 0],
  ]);
  const random = seededRandom(2);
  const mesh = mapped(box, (...point) =>
    point.slice(0, 3).map((value) => value + 0.1 * Math.sin(5 * point[0] + point[1] - point[2])),
  );
  const cut = cutLine(box, [
    [0.1, 0.2, -0.9],
    [2.4, 0.7, -0.1],
  ]);
  const noise = (length) => new Float64Array(length).map(() => 0.02 * (random() - 0.5));
  const clay = { type: 'tresca', E: 1e6, nu: 0.45, su: 3e3, hardening: 1e4 };
  describe('bricks', () =>
    itKeepsTheInvariants(new Bricks(mesh, solidOf({ ...clay, type: 'elastic' }), false), {
      time: 0,
      displacement: noise(36),
    }));
  describe('the line', () => {
    const bar = { EA: 1e6, perimeter: 0.3, bond: elasticBond(1e6), large: true, stressAt: () => new Float64Array(6) };
    itKeepsTheInvariants(new EmbeddedBar(mesh, cut, bar), { time: 0, displacement: noise(39) });
  });

  it('turn their stress with them in a large rigid rotation', () => {
    const bricks = new Bricks(box, solidOf(clay, [-3e3, 0, 0, 0, 0, 0]), true);
    const displacement = mapped(box, turned).positions.map((value, i) => value - box.positions[i]);
    bricks.addForces({ time: 0, displacement }, noForces(36));
    const expected = [4, 4, 1, 4, -2, -2].map((ninths) => (-3e3 * ninths) / 9);
    expect(largestMagnitude(bricks.stressAt(1, [0, 0, 0]).map((value, k) => value - expected[k]))).toBeLessThan(1e-6);
  });
});

it('EMB-2 holds when the whole problem is turned in space', () => {
  const box = new BoxMesh([range(40, (s) => s), [-0.025, 0.025], [-0.025, 0.025]]);
  const straight = cutLine(box, [
    [0, 0, 0],
    [1, 0, 0],
  ]);
  const [mesh, cut] = [mapped(box, turned), { ...straight, points: straight.points.map((point) => turned(...point)) }];
  const bricks = new Bricks(mesh, solidOf({ type: 'elastic', E: 25e9, nu: 0 }), false);
  const bar = new EmbeddedBar(mesh, cut, {
    EA: 21e6,
    perimeter: 0.035449,
    bond: elasticBond(2e9),
    stressAt: () => new Float64Array(6),
  });
  const firstSlip = box.positions.length;
  const held = new Uint8Array(firstSlip + 41).map(
    (_, dof) => +(dof === firstSlip || box.positions[dof - (dof % 3)] === 0),
  );
  const { displacement } = equilibrium([bricks, bar, combinationLoad(bar.alongLine(40), () => 84e3)], held);
  expectNear(combined(bar.alongLine(40), displacement), 2.37599e-3, 5e-3);
  expectNear(bar.tensions[0], 35.951e3, 5e-3);
});

it('EMB-6b: a thick cylinder of Tresca soil reaches its limit pressure', () => {
  const box = new BoxMesh([range(20, (s) => 4 ** s), range(8, (s) => s), [0, 1]]);
  const mesh = mapped(box, (r, s, z) => [r * Math.cos((s * Math.PI) / 2), r * Math.sin((s * Math.PI) / 2), z]);
  const at = (dof, axis) => box.positions[dof - (dof % 3) + axis];
  const inner = [...mesh.positions.keys()].filter((dof) => at(dof, 0) === 1 && dof % 3 < 2);
  const held = Uint8Array.from(
    mesh.positions,
    (_, dof) => +(dof % 3 === 2 || at(dof, 0) === 1 || at(dof, 1) === 1 - (dof % 3)),
  );
  const moveSupports = ({ displacement }, share) =>
    inner.forEach((dof) => (displacement[dof] = 0.15 * share * mesh.positions[dof]));
  const bricks = new Bricks(mesh, solidOf({ type: 'tresca', E: 15e6, nu: 0.495, su: 50e3, hardening: 0 }), false);
  const { resisting } = equilibrium([bricks], held, { steps: 5, moveSupports });
  expectNear(inner.reduce((sum, dof) => sum + resisting[dof] * mesh.positions[dof], 0) / (Math.PI / 2), 138.63e3, 0.01);
});

const column = (options) => ({
  b: {
    use: 'soil-block',
    x: [0, 1],
    y: [0, 1],
    z: { from: -10, to: 0, size: 0.5 },
    soil: { type: 'elastic', E: 1e7, nu: 0 },
    ...options,
  },
});

it('shortens by the logarithmic strain under large displacement', async () => {
  const get = await solve({}, column({ geometry: 'nonlinear', steps: 10, footing: { pressure: 3e6 } }));
  expectNear(get('last(b.footing.settlement)'), 10 * (1 - Math.exp(-0.3)), 1e-3);
});

it('rings at the frequency of a column of soil', async () => {
  const get = await solve({}, column({ modes: 1, initial: { unitWeight: 2000 * 9.80665 } }));
  expectNear(get('b.frequencies[0]'), Math.sqrt(1e7 / 2000) / 40, 1e-3);
});

it('exits 3 with the factor reached under a load beyond the capacity', async () => {
  const soil = { type: 'tresca', E: 1e7, nu: 0.3, su: 20e3 };
  const result = await attempt({
    stages: column({ soil, z: [-1, 0], faces: { xMax: 'free' }, footing: { pressure: 64e3 } }),
  });
  expect(result).toMatchObject({ status: 3, said: expect.stringMatching(/capacity.*factor of 0\.62[45]/) });
});

it.each([
  [
    {
      line: {
        path: [
          [0, 0, -5],
          [3, 0, 0],
        ],
        EA: 1e9,
        diameter: 0.2,
        bond: 'perfect',
        tension: 1,
      },
    },
    'The line is outside the block',
  ],
  [{ footing: { pressure: 1 }, probes: { far: [0, 0, 2] } }, 'probe "far" is outside'],
  [{}, 'Nothing loads the block'],
])('names bad input: %j', async (options, message) => {
  expect(await attempt({ stages: column(options) })).toMatchObject({
    status: 2,
    said: expect.stringContaining(message),
  });
});
