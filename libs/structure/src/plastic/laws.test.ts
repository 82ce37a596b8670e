import { seededRandom } from '@seawright/numerics';
import { describe, expect, it } from 'vitest';
import { BeamType } from '../beam/matrices.ts';
import * as plastic from './index.ts';
import { RambergOsgoodLaw } from './ramberg-osgood.ts';

const moveTo = (law, deformation) => {
  const force = law.forceAt(deformation);
  law.commit();
  return force;
};

it.each([
  [0.00105, 1.264, 2.5e-5, 8.42667e-5],
  [0.00625, 6.32, 6.25e-4, 1.05333e-2],
  [0.015, 12.64, 2.5e-3, 8.42667e-2],
])('HFT-5: Ramberg-Osgood loops of amplitude %f', (amplitude, peak, unloaded, energy) => {
  const law = new RambergOsgoodLaw({ stiffness: 1264, yield: 1.264, alpha: 0.05, exponent: 2 });
  expect(moveTo(law, amplitude) / peak).toBeCloseTo(1, 7);
  expect(law.forceAt(unloaded) / peak).toBeCloseTo(0, 7);
  const before = law.plasticWork;
  for (let i = 1; i <= 400; i++) moveTo(law, amplitude * Math.cos((Math.PI * i) / 200));
  expect((law.plasticWork - before) / energy).toBeCloseTo(1, 3);
  // The closed loop is forgotten: 25 yield deformations on the first curve are 14.49 yield forces.
  expect(moveTo(law, 0.025) / 1.264).toBeCloseTo(Math.sqrt(600) - 10, 7);
});

describe('COL-4, the strut', () => {
  const [wall, length, E, fy] = [{ D: 0.114, t: 0.0023 }, 5.72, 205e9, 289e6];
  const { capacities, curve } = plastic.plasticSection({ type: 'tube', ...wall }, fy);
  const strut = {
    length,
    pinned: false,
    squashLoad: capacities[0],
    plasticMoment: capacities[2],
    curve,
    eulerLoad: 311_496,
    strength: 176_460,
  };
  const stiffness = (E * capacities[0]) / fy / length;
  const newLaw = () => new plastic.BraceLaw({ stiffness, squashLoad: capacities[0], strut, hardening: 0 });

  it('has the bow and the falling curve of the reference', () => {
    // The line of thrust of a clamped member lies half way up its bow.
    expect((2 * plastic.calibratedBow(strut)) / 0.015208).toBeCloseTo(1, 3);
    const law = newLaw();
    for (const [share, shortening] of [
      [1, 6.45],
      [0.8, 7.932],
      [0.6, 12.319],
      [0.5, 16.862],
      [0.4, 25],
      [0.3, 41.808],
    ])
      expect(Math.abs(moveTo(law, -shortening / 1000) / 176_460 + share)).toBeLessThan(0.001 * share);
  });

  it('straightens to its yield force, and is no stronger than it was left', () => {
    const law = newLaw();
    const turned = -moveTo(law, -0.025);
    const straightens = -0.025 + ((5 / 3) * turned) / stiffness;
    expect(moveTo(law, straightens) / turned).toBeCloseTo(2 / 3, 9);
    const yields = capacities[0] / stiffness;
    expect(moveTo(law, (straightens + yields) / 2) / (turned / 3 + capacities[0] / 2)).toBeCloseTo(1, 9);
    expect(moveTo(law, 2 * yields) / capacities[0]).toBeCloseTo(1, 9);
    expect(moveTo(law, 0) / turned).toBeCloseTo(-1, 9);
  });

  it('gives the printed column strengths and limits of local buckling', () => {
    [0.8995, 0.689, 0.2235].forEach((share, i) => expect(plastic.tomaChenCurve([0.5, 1, 2][i])).toBeCloseTo(share, 4));
    for (const [D, strain, degrees] of [
      [30, 12.433, 1.698],
      [40, 5.663, 0.716],
      [50, 3.1, 0.367],
      [60, 2.017, 0.212],
    ]) {
      expect(plastic.strainCapacity({ D, t: 1 })).toBeCloseTo(strain, 2);
      expect((plastic.rotationCapacity({ D, t: 1 }) * 180) / Math.PI).toBeCloseTo(degrees, 3);
    }
  });
});

describe.each(['hinges', 'fibres'])('an element with %s', (kind) => {
  const [tube, E, fy, length] = [{ type: 'tube', D: 0.6, t: 0.02 }, 210e9, 345e6, 3];
  const type = new BeamType(
    { kind: 'beam', E, G: E / 2.6, A: 0.0364425, Iy: 1.534228e-3, Iz: 1.534228e-3, J: 3.068456e-3 },
    length,
  );
  const [linear, section] = [new plastic.LinearElasticity(type), plastic.plasticSection(tube, fy)];
  const watcher = { stopsAtHinges: () => true, report: () => undefined };
  const newLaw = () => {
    const [stations, bowing] = [
      new plastic.LoadedStations([0, 1 / 3, 2 / 3, 1], new Float64Array(0)),
      new plastic.Bowing(type, Float64Array.of(0, 0, 1e-3, -1e-3, 0, 0)),
    ];
    const hinges = new plastic.Hinges(stations, section, linear.stiffness, Infinity);
    const fibres = new plastic.FibreSection(plastic.fibresOf(tube), E, fy, 0.01);
    return kind === 'hinges'
      ? new plastic.HingedElement({
          elasticity: new plastic.BowingElasticity(linear, bowing),
          stations,
          watcher,
          hinges,
        })
      : new plastic.FibreElement({
          linear,
          bowing,
          section: fibres,
          stations,
          watcher,
          length,
          strainCapacity: Infinity,
        });
  };

  it('has a tangent that is the differenced force, however it has yielded', () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 20; trial++) {
      const [law, deformation, tangent] = [
        newLaw(),
        new Float64Array(6).map(() => 0.05 * (random() - 0.5)),
        new Float64Array(36),
      ];
      const direction = deformation.map(() => random() - 0.5);
      const forceAt = (along) => (
        law.respond(deformation.map((value, i) => value + along * direction[i])),
        law.force.slice()
      );
      const [below, above] = [forceAt(-1e-7), forceAt(1e-7)];
      forceAt(0);
      law.tangent(tangent);
      for (let i = 0; i < 6; i++) {
        const predicted = direction.reduce((sum, part, j) => sum + tangent[6 * i + j] * part, 0);
        expect(Math.abs((above[i] - below[i]) / 2e-7 - predicted)).toBeLessThan(1e-3 * linear.stiffness[7 * i]);
      }
    }
  });
});
