import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const [D, d, E, rho] = [0.127, 0.1086, 210e9, 7850];
const [A, I] = [(Math.PI * (D ** 2 - d ** 2)) / 4, (Math.PI * (D ** 4 - d ** 4)) / 64];
const weight = rho * A * 9.80665;

const model = (
  survey,
  { friction = 0.3, mudDensity = 0, gravity = 9.80665, diameter = 0.2159, length = survey.at(-1)[0] } = {},
) => ({
  environment: { gravity },
  materials: { steel: { E, density: rho } },
  sections: { pipe: { type: 'tube', D, t: (D - d) / 2, material: 'steel' } },
  wells: {
    well: {
      survey: survey.map(([depth, inclination, azimuth = 0]) => ({ depth, inclination, azimuth })),
      hole: [{ bottom: 5000, diameter, friction }],
      mudDensity,
    },
  },
  drillStrings: { string: { well: 'well', components: [{ section: 'pipe', length }] } },
});
const drag = (operation, more) => ({ use: 'torque-drag', string: 'string', operation, ...more });

describe.each([
  ['soft', 1e-4],
  ['stiff', 0.015],
])('a %s string', (method, tolerance) => {
  it('obeys the capstan law round a level bend', async () => {
    const get = await solve(
      model(
        [
          [0, 90, 10],
          [600, 90, 100],
        ],
        { gravity: 0 },
      ),
      { pull: drag('pull-out', { method, weightOnBit: -2e5, maxLength: 6 }) },
    );
    expectNear(get('pull.hookLoad'), 2e5 * Math.exp((0.3 * Math.PI) / 2), 2 * tolerance);
  });

  it('shares its friction between drag and torque when reaming in mud', async () => {
    const reaming = { tripSpeed: 0.3, rotarySpeed: 1 };
    const get = await solve(
      model(
        [
          [0, 50, 200],
          [900, 50, 200],
        ],
        { mudDensity: 1200 },
      ),
      { ream: drag('pull-out', { method, climbing: method === 'stiff', reaming, bitTorque: 500, maxLength: 6 }) },
    );
    const [buoyed, slope, speed] = [
      900 * weight * (1 - 1200 / rho),
      (50 * Math.PI) / 180,
      Math.hypot(0.3, Math.PI * D),
    ];
    const [along, round] = [0.3, Math.PI * D].map((part) => (0.3 * part) / speed);
    // Beams climb the wall as they turn, until friction carries part of their weight.
    const side = (buoyed * Math.sin(slope)) / (method === 'stiff' ? Math.hypot(1, round) : 1);
    expectNear(get('ream.hookLoad'), buoyed * Math.cos(slope) + along * side, tolerance);
    expectNear(get('ream.surfaceTorque'), 500 + (round * side * D) / 2, tolerance);
  });
});

it('says where a string buckles, and a stiff one then drags more', async () => {
  const stages = {
    soft: drag('run-in', { weightOnBit: 3.2e5 }),
    stiff: drag('run-in', { weightOnBit: 3.2e5, method: 'stiff', maxLength: 2 }),
  };
  const get = await solve(
    model([
      [0, 90],
      [200, 90],
    ]),
    stages,
  );
  expect(get.said).toMatch(/buckles into a helix at 0 m/);
  expect(get('stiff.hookLoad')).toBeLessThan(get('soft.hookLoad'));
});

it('buckles in a vertical hole near the load of Lubinski, and as a strut without weight', async () => {
  const stages = { first: { use: 'bore-buckling', string: 'string' } };
  const [hanging, strut] = [
    await solve(
      model([
        [0, 0],
        [140, 0],
      ]),
      stages,
    ),
    await solve(
      model(
        [
          [0, 0],
          [30, 0],
        ],
        { gravity: 0 },
      ),
      stages,
    ),
  ];
  expectNear(hanging('first.load'), 1.94 * Math.cbrt(E * I * weight ** 2), 0.015);
  expectNear(strut('first.load'), (Math.PI ** 2 * E * I) / 30 ** 2, 1e-3);
  expectNear(strut('at(first.shape, 6)'), Math.sin(Math.PI / 5), 1e-3);
});

it('shows the buckle where the string is compressed, though it hangs more loosely above', async () => {
  const get = await solve(
    model(
      [
        [0, 0],
        [300, 0],
        [500, 30],
        [700, 30],
      ],
      { friction: 0 },
    ),
    {
      first: { use: 'bore-buckling', string: 'string', maxLength: 4 },
    },
  );
  // The weight on the bit is spent within this length of hole above it, even at 30 degrees.
  const compressed = get('first.load') / (weight * Math.cos(Math.PI / 6));
  const { values, axes } = get('first.shape');
  expect(axes[0].values[values.indexOf(1)]).toBeGreaterThan(700 - compressed);
  expect(Math.abs(get('at(first.shape, 50)'))).toBeLessThan(0.5);
});

describe('a spinning pinned shaft', () => {
  const [L, P] = [4, 2e5];
  const shaft = model(
    [
      [0, 35, 70],
      [L, 35, 70],
    ],
    { gravity: 0, mudDensity: 1200 },
  );
  const mass = rho * A + (1200 * Math.PI * (d ** 2 + D ** 2)) / 4;
  const sweep = { use: 'rotary-sweep', string: 'string', weightOnBit: P, maxLength: 0.25, modes: 2 };
  const modal = (n) => {
    const k = (n * Math.PI) / L;
    return { stiffness: E * I * k ** 4 - P * k ** 2, inertia: mass + rho * I * k ** 2, spin: 2 * rho * I * k ** 2 };
  };

  it('whirls backwards and forwards at the frequencies of a Rayleigh beam', async () => {
    const get = await solve(shaft, { sweep: { ...sweep, speeds: { from: 0, to: 200, count: 21 } } });
    const { stiffness, inertia, spin } = modal(1);
    const split = (spin * 2 * Math.PI * 200) / (2 * inertia);
    const [backward, forward] = [0, 1].map((i) => 2 * Math.PI * get(`last(sweep.frequencies[${i}])`));
    expectNear((forward + backward) / 2, Math.sqrt(stiffness / inertia + split ** 2), 1e-3);
    expectNear(forward - backward, 2 * split, 2e-3);
    expectNear(2 * Math.PI * get('sweep.criticalSpeeds[1]'), Math.sqrt(stiffness / (inertia - spin)), 1e-3);
  });

  it('answers an unbalance with its forward modes', async () => {
    const get = await solve(shaft, {
      sweep: {
        ...sweep,
        damping: { ratio: 1e-4 },
        speeds: { from: 15, to: 15, count: 1 },
        excitation: { above: L / 2, unbalance: 0.01 },
      },
    });
    const omega = 2 * Math.PI * 15;
    const flexibility = [1, 3, 5, 7, 9]
      .map(modal)
      .reduce((sum, { stiffness, inertia, spin }) => sum + 2 / L / (stiffness - (inertia - spin) * omega ** 2), 0);
    expectNear(get('max(sweep.lateral)'), 0.01 * omega ** 2 * Math.abs(flexibility), 3e-3);
  });
});

it.each([
  [
    model([
      [0, 0],
      [500, 10],
      [400, 20],
      [900, 30],
    ]),
    /out of order: 400 m follows 500 m/,
  ],
  [
    model(
      [
        [0, 0],
        [500, 10],
      ],
      { length: 600 },
    ),
    /bit is at 600 m, but the survey of well "well" ends at 500 m/,
  ],
  [
    model(
      [
        [0, 0],
        [500, 10],
      ],
      { diameter: 0.12 },
    ),
    /0.127 m wide, in a hole of 0.12 m/,
  ],
])('names a fault in the well (%#)', async (faulty, message) => {
  const { status, said } = await attempt({ model: faulty, stages: { pull: drag('pull-out') } });
  expect([status, said]).toEqual([2, expect.stringMatching(message)]);
});
