import { Sea } from '@seawright/hydro';
import { Cylinders } from '@seawright/hydro/cylinders';
import { seededRandom } from '@seawright/numerics';
import { Connectors } from '@seawright/structure/devices/connectors';
import { Translators } from '@seawright/structure/devices/translators';
import { springLaw, SpringPart, Springs } from '@seawright/structure/plastic/index';
import { netForce } from '@seawright/contracts/testing';
import { describe, expect, it } from 'vitest';
import { itKeepsTheInvariants } from './support/invariants.ts';

const random = seededRandom(3);
const noise = () => new Float64Array(12).map(() => random() - 0.5);
const positions = Float64Array.of(0, 0, 0, 2, 1, -1);
const still = { velocity: new Float64Array(12), acceleration: noise(), rayleigh: { mass: 0, stiffness: 0 } };
const stops = [{ beyond: 0.01, stiffness: 500, damping: 0 }];
const translator = {
  direction: [1, 2, 2],
  guide: 1e3,
  damping: 30,
  friction: 5,
  frictionSpeed: 0.01,
  middle: 0,
  stops,
};

describe.each([
  [
    'connectors',
    new Connectors(
      [{ nodes: [0, 1], law: { length: 1, force: 3, stiffness: [100, 20], damping: 0, compression: true } }],
      positions,
    ),
  ],
  ...[
    { type: 'bilinear', stiffness: 900, yield: 20, hardening: 0.1, elastic: false },
    { type: 'ramberg-osgood', stiffness: 900, yield: 20, alpha: 0.1, exponent: 5 },
  ].map((law) => [
    `${law.type} springs`,
    new Springs([new SpringPart('s', springLaw(law), 7, [0, 7], [-1, 1], false)]),
  ]),
  ['translators', new Translators([{ node: 1, translator }])],
])('%s', (_, contribution) =>
  itKeepsTheInvariants(contribution, { time: 0, displacement: noise(), motion: { ...still, velocity: noise() } }),
);

it.each([0, 0.4, 1.2, Math.PI / 2])(
  'buoys a cylinder whose centre is awash by half its volume, at a tilt of %f',
  (tilt) => {
    const cylinder = {
      diameter: 2,
      height: 3,
      axis: [0, 0, 1],
      offset: [0, 0, 0],
      Cd: 1,
      CdEnd: 0,
      CdSkin: 0,
      Ca: 1,
      CaAxial: 0,
    };
    const sea = new Sea({ depth: 50, density: 1000 }, { gravity: 10 });
    const displacement = new Float64Array(12).with(4, tilt);
    const force = netForce(new Cylinders([{ node: 0, cylinder }], positions, sea, { buoyancy: 1, flow: 1 }), {
      time: 0,
      displacement,
    });
    expect(Math.abs(force[2]) / (1e4 * 1.5 * Math.PI)).toBeCloseTo(1, 6);
  },
);
