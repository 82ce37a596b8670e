import { noForces } from '@seawright/contracts';
import { largestMagnitude, seededRandom } from '@seawright/numerics';
import { rotate, rotationMatrix } from '@seawright/numerics/rotations';
import { STIFFNESS } from '@seawright/solvers';
import { TangentFactor } from '@seawright/solvers/nonlinear/index';
import { describe, expect, it } from 'vitest';
import { assemble } from '../libs/stages/src/analysis/assembly.ts';
import { resolveLoads } from '../libs/stages/src/analysis/load-factors.ts';
import { loadingOf } from '../libs/stages/src/analysis/loading.ts';
import { Structure } from '../libs/stages/src/analysis/structure.ts';
import { linesIn } from '../libs/stages/src/lines/line-loading.ts';
import { meshWithLines } from '../libs/stages/src/lines/meshing.ts';
import { itKeepsTheInvariants, readModel } from './support/invariants.ts';

const random = seededRandom(3);
const noise = (length, size) => new Float64Array(length).map(() => size * (random() - 0.5));

function assembled(given) {
  const model = readModel(given);
  const structure = new Structure(meshWithLines(model, {}), true);
  return assemble(structure, loadingOf(structure, model, resolveLoads(undefined, model, undefined).loads, true));
}

const lines = assembled({
  environment: { water: { depth: 50 }, current: { speed: 1.5, heading: 70 } },
  lineTypes: {
    rope: { mass: 9, diameter: 0.1, EA: 2e4, BA: 300, CdAxial: 0.2, CaAxial: 0.1 },
    stiff: { mass: 9, diameter: 0.1, EA: 2e4, EI: 500 },
  },
  nodes: { a: [0, 1, -20], b: [6, -2, -14], c: [9, 4, -17] },
  masses: { b: { volume: 0.4, CdA: 0.6, Ca: 0.5 } },
  lines: {
    straight: { nodes: ['a', 'b'], type: 'rope', length: 7, segments: 1 },
    curved: { nodes: ['b', 'c'], type: 'stiff', length: 6, segments: 2, element: 'curved' },
    exact: { nodes: ['a', 'c'], type: 'rope', length: 11, element: 'catenary' },
  },
});
const { tensions, bending, exact } = linesIn(lines.loading);

describe.each([
  ['line tensions', tensions, false],
  ['line bending', bending, false],
  ['catenaries', exact.catenaries, false],
  ['buoys', lines.loading.attached[1].loads[0], true],
])('%s', (_, contribution, moves) => {
  const { count } = lines.structure.freedoms;
  const motion = {
    velocity: noise(count, moves ? 1 : 0),
    acceleration: noise(count, 1),
    rayleigh: { mass: 0, stiffness: 0 },
  };
  itKeepsTheInvariants(contribution, { time: 0, displacement: noise(count, 0.3), motion });
});

const FRAME = {
  materials: { soft: { E: 2e7, density: 900 } },
  sections: {
    bar: { type: 'general', A: 0.2, Iy: 0.03, Iz: 0.01, J: 0.02, Ay: 0.1, Az: 0.15, diameter: 0.5, material: 'soft' },
  },
  nodes: { a: [0, 1, -19], b: [3, -2, -12], c: [7, 4, -13], d: [8, 5, -11] },
  members: {
    ab: { nodes: ['a', 'b'], section: 'bar', segments: 2 },
    bc: { nodes: ['b', 'c'], section: 'bar', roll: 25, segments: 1, offsets: { end: [0.2, -0.3, 0.1] } },
  },
  bodies: { block: { origin: [7, 5, -12], centreOfMass: [8, 4, -12], mass: 700, nodes: ['c', 'd'] } },
  loadCases: {
    all: [
      { node: 'b', force: [1e3, 2e3, -3e3], moment: [2e3, 0, 1e3], follower: true },
      { member: 'ab', distributed: [300, -200, 100], follower: true },
      { member: 'bc', at: 0.3, force: [0, 4e3, 1e3] },
    ],
  },
};

it('the tangent of a turning frame, with a body, followers and a line, undoes the change in its forces', () => {
  const { system, structure } = assembled({
    ...FRAME,
    supports: { a: 'fixed' },
    lineTypes: { rope: { mass: 9, EA: 2e4 } },
    lines: { stay: { nodes: ['a', 'd'], type: 'rope', length: 8, segments: 2 } },
  });
  // The beam's tangent leaves out how its mean twist axis varies, which is of second order in the local rotations.
  const state = {
    time: 0,
    displacement: noise(structure.freedoms.count, 0.02).map((value, dof) => (structure.freedoms.held[dof] ? 0 : value)),
  };
  const step = noise(system.equations.count, 1e-6);
  const unbalanceAt = (sign) => {
    const moved = { time: 0, displacement: state.displacement.slice() };
    system.move(
      moved,
      STIFFNESS,
      step.map((value) => (sign * value) / 2),
    );
    return system.unbalance(moved).vector.slice();
  };
  const [before, after] = [unbalanceAt(-1), unbalanceAt(1)];
  system.evaluate(state);
  const found = new TangentFactor(system)
    .assemble(state, STIFFNESS)
    .factorise()
    .solve(before.map((force, i) => force - after[i]));
  expect(largestMagnitude(found.map((value, i) => value - step[i]))).toBeLessThan(1e-3 * largestMagnitude(step));
});

it('a rigid turn of any size strains no beam', () => {
  const { onBeams, structure } = assembled(FRAME);
  const [turn, { positions }] = [[1.1, -2.3, 0.7], structure.mesh];
  const [matrix, { displacement }] = [rotationMatrix(turn, 0, new Float64Array(9)), structure.undeformed()];
  for (let at = 0; at < positions.length; at += 3) {
    rotate(matrix, positions, at, displacement, 2 * at);
    for (let k = 0; k < 3; k++) displacement[2 * at + k] -= positions[at + k];
    displacement.set(turn, 2 * at + 3);
  }
  const forces = noForces(displacement.length);
  onBeams[0].addForces({ time: 0, displacement }, forces);
  expect(largestMagnitude(forces.resisting)).toBeLessThan(1e-7);
});
