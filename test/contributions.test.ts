import { freedomsOf, meshModel } from '@seawright/geometry';
import { Morison, Sea, StillWater } from '@seawright/hydro';
import { seededRandom } from '@seawright/numerics';
import {
  BeamElements,
  Beams,
  GeometricStiffness,
  pointMasses,
  releaseSprings,
  supportSprings,
  SurroundedBeams,
} from '@seawright/structure';
import { describe } from 'vitest';
import { itKeepsTheInvariants, readModel } from './support/invariants.ts';

const model = readModel({
  environment: {
    water: { depth: 12 },
    waves: { type: 'airy', height: 3, period: 6, heading: 20 },
    current: { speed: 0.7, heading: 70 },
    marineGrowth: [{ top: -2, bottom: -6, thickness: 0.05, density: 1200 }],
  },
  materials: { soft: { E: 2e7, density: 900 } },
  sections: {
    tube: { type: 'tube', D: 0.9, t: 0.05, material: 'soft', flooded: true },
    bar: { type: 'general', A: 0.2, Iy: 0.03, Iz: 0.01, J: 0.02, Ay: 0.1, Az: 0.15, diameter: 0.5, material: 'soft' },
  },
  nodes: { a: [0, 1, -9], b: [3, -2, 2], c: [7, 4, -3] },
  members: {
    ab: { nodes: ['a', 'b'], section: 'tube', segments: 2 },
    bc: {
      nodes: ['b', 'c'],
      section: 'bar',
      roll: 25,
      segments: 1,
      offsets: { end: [0.2, -0.3, 0.1] },
      releases: { end: { uy: 4e4, ry: 3e4, rz: 'free' } },
    },
  },
  supports: { a: { ux: 3e4, ry: 5e4 } },
  masses: { c: { mass: 700, inertia: [90, 80, 70, 5, -4, 3], offset: [0.3, -0.2, 0.5] } },
});
const mesh = meshModel(model);
const { count } = freedomsOf(mesh);
const elements = new BeamElements(mesh);
const sea = new Sea(model.environment.water, model.environment);
const random = seededRandom(5);
const noise = (length) => new Float64Array(length).map(() => random() - 0.5);

/** Every kind of contribution, and whether it is an element, which rigid motion must not strain. */
const CONTRIBUTIONS = [
  ['beams', new Beams(elements, count), true],
  [
    'prestressed beams',
    new GeometricStiffness(elements, {
      axialForces: noise(2 * elements.count).map((N) => 1e5 * N),
      displacement: noise(count),
    }),
    false,
  ],
  ['lumped beams', new Beams(elements, count, 'hrz'), true],
  ['release springs', releaseSprings(mesh), true],
  ['Morison loads', new SurroundedBeams(elements, count, new Morison(sea, 1.3)), false],
  ['still water', new SurroundedBeams(elements, count, new StillWater(sea, { gravity: 1, buoyancy: 1 })), false],
  ['point masses', pointMasses(mesh.masses), true],
  ['support springs', supportSprings(mesh.supports), false],
];

describe.each(CONTRIBUTIONS)('%s', (_, contribution, isElement) => {
  const motion = { velocity: noise(count), acceleration: noise(count), rayleigh: { mass: 0.3, stiffness: 0.02 } };
  itKeepsTheInvariants(
    contribution,
    { time: 1.1, displacement: noise(count), motion },
    isElement ? mesh.positions : undefined,
  );
});
