import { describe, expect, it } from 'vitest';
import { DEEP, frameOf, rigidHull, tankModel, twinHull } from './support/hulls.ts';
import { expectNear, solve } from './support/running.ts';

const FORCES = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'];
const HELD = { free: [] };
const wave = (height, period, heading) => ({ type: 'airy', height, period, heading, stretching: 'none' });
const inWave = (waves, more = {}) => ({
  use: 'static',
  loads: { flow: 1 },
  environment: { waves },
  phases: 4,
  ...more,
});
const QUARTERING = wave(12, 12.5, 45);
const THESIS = { overlaps: 'trim', CdEnd: 0, waterline: 'axial' };

describe('FL-1, the members of a twin-hull semi', () => {
  // Each is [x, z, along x, phase, per-axis load, vector load] in kN/m.
  it.each([
    [44.6, -21.3, true, 0, [26.814, -158.054], [26.996, -157.041]],
    [-3.4, -21.3, true, 0, [-68.786, -129.473], [-67.218, -130.77]],
    [-61, -21.3, true, 0, [-112.86, 15.73], [-113.844, 15.668]],
    [-3.4, -21.3, true, 90, [-90.733, 95.51], [-92.736, 94.592]],
    [-61, -21.3, true, 90, [13.14, 159.681], [13.018, 160.561]],
    [0, -15.95, false, 0, [-41.258, -41.258], [-39.872, -39.872]],
    [0, -0.001, false, 0, [-59.653, -59.653], [-56.5, -56.5]],
    [0, -0.001, false, 90, [-98.419, -98.419], [-100.015, -100.015]],
  ])('have the printed load at x = %d, z = %d', async (x, z, level, phase, perAxis, vector) => {
    const half = level ? [0.0005, 0, 0] : [0, 0, 0.0005];
    const ends = [-1, 1].map((sign) => [x, -33.95, z].map((value, k) => value + sign * half[k]));
    const model = rigidHull({ slice: [...ends, level ? 10.7 : 8.2, { Cd: 0.6 }] }, HELD, { CaEnd: 0, CdEnd: 0 });
    const get = await solve(model, {
      mesh: {
        use: 'preprocess',
        matrix: { drag: ['per-axis', 'vector'] },
        model: { hulls: { hull: { drag: '=case.drag' } } },
      },
      s: inWave(QUARTERING, { from: 'mesh' }),
    });
    [perAxis, vector].forEach((expected, c) =>
      (level ? ['fy', 'fz'] : ['fx', 'fy']).forEach((name, k) =>
        expectNear(get(`at(s.cases[${c}].totals.load.${name}, ${phase})`), expected[k], 1, 0.05),
      ),
    );
  });

  it('sum to the printed loads on a pontoon, its ends, a column and the area that it covers', async () => {
    const rows = twinHull(0.6);
    const byMember = { column: { start: 'covered' } };
    const [pontoon, column] = await Promise.all([
      solve(rigidHull({ pontoon: rows['pontoon-1'] }, HELD, { ...THESIS, drag: 'per-axis' }), {
        s: inWave(QUARTERING),
      }),
      solve(
        rigidHull({ column: [[0, -33.95, -15.95], [0, -33.95, 10], 8.2, { Cd: 0.6 }] }, HELD, {
          CdEnd: 0,
          drag: 'per-axis',
          byMember,
        }),
        { s: inWave(QUARTERING) },
      ),
    ]);
    expectNear(pontoon('first(s.totals.load.fy)'), -6524.58e3, 1e-3);
    expectNear(pontoon('first(s.totals.load.fx)'), -2876.91e3 - 622.47e3, 1e-3);
    expectNear(column('first(s.totals.load.fx)'), -797.04e3, 1e-3);
    expectNear(column('first(s.totals.load.fz)'), 219.365e3 * 8.2, 1e-3);
  });
});

it('FL-2: the semi, with its members drawn to their joints, has the printed totals', async () => {
  const get = await solve(rigidHull(twinHull(0.6), HELD, { ...THESIS, drag: 'per-axis' }), { s: inWave(QUARTERING) });
  const [fx, fy, fz, mx, my, mz] = FORCES.map((name) => get(`first(s.totals.load.${name})`) / 1000);
  const printed = [269.1, 325.9, -16130.6, -9150, -76616, 161979];
  [fx, fy, fz, mx - 21.3 * fy, my + 21.3 * fx, mz].forEach((value, k) =>
    expectNear(value, printed[k], 1, k < 3 ? 30 : 500),
  );
});

it.each([
  [
    'per-axis',
    0.6,
    true,
    [269.0, 326.0, -16119.0, -9136, -76622, 161679],
    [-17397.8, -26198.9, -30.3, -291359, 253796, 66990],
  ],
  [
    'vector',
    0.6,
    true,
    [618.5, 807.3, -16129.0, -7981, -73488, 161613],
    [-17397.8, -26212.4, -183.2, -291591, 253857, 69949],
  ],
  [
    'vector',
    0,
    true,
    [-561.1, -1096.1, -16039.9, -37437, -51228, 163270],
    [-17397.8, -26159.3, 1550.2, -289432, 256977, 49774],
  ],
  [
    'vector',
    0,
    false,
    [-561.1, -1096.1, -26221.6, -37437, -51228, 151686],
    [-17397.8, -25443.8, 1550.2, -531035, 455244, 49774],
  ],
])(
  'FL-2: the semi has the reference totals with %s drag of %d, covered areas %s',
  async (drag, Cd, covered, ...expected) => {
    const rows = twinHull(Cd);
    // The thesis starts each brace one pontoon radius along its axis, even where it lies in a column.
    for (const [id, [start, end]] of Object.entries(rows).filter(([name]) => !name.startsWith('pontoon')))
      rows[id][0] = start.map((x, k) => x + ((end[k] - x) * 5.35) / Math.hypot(...end.map((to, i) => to - start[i])));
    const members = Object.keys(rows).filter((id) => covered || id.startsWith('pontoon'));
    const model = rigidHull(rows, HELD, { ...THESIS, overlaps: 'keep', drag, members });
    const get = await solve(model, { s: inWave(QUARTERING) });
    expected.forEach((totals, quarter) => {
      const [fx, fy, fz, mx, my, mz] = FORCES.map((name) => get(`at(s.totals.load.${name}, ${90 * quarter})`) / 1000);
      [fx, fy, fz, mx - 21.3 * fy, my + 21.3 * fx, mz].forEach((value, k) =>
        expectNear(value, totals[k], 1, k < 3 ? 30 : 500),
      );
    });
  },
);

describe('the tank model', () => {
  const TANK = { gravity: 9.81, water: { depth: 100, density: 1000 } };

  it('has the hydrostatics of FL-3', async () => {
    const get = await solve(rigidHull(tankModel(), {}, {}, TANK), {
      h: { use: 'hydrostatics', drafts: [0.07, 0.3825] },
    });
    const expected = { waterplane: 0.062471, volume: 0.059637, KB: 0.11858, BML: 0.178, BMT: 0.2128 };
    for (const [name, value] of Object.entries(expected)) expectNear(get(`last(h.table.${name})`), value, 3e-3);
    expectNear(get('first(h.table.volume)'), Math.PI * 0.07 ** 2 * 1.445, 5e-3);
  });

  it('has the loads and the deck moment of FL-3', async () => {
    const rows = tankModel({ Ca: 0.84 }, { Ca: 0.77 });
    const part = (test) =>
      rigidHull(
        Object.fromEntries(Object.entries(rows).filter(([id]) => test(id))),
        HELD,
        { CaEnd: 0, CdEnd: 0 },
        TANK,
      );
    const stages = { head: inWave(wave(0.1, (2 * Math.PI) / 3, 0)), beam: inWave(wave(0.1, (2 * Math.PI) / 3, 90)) };
    const [hull, side] = await Promise.all([
      solve(
        part((id) => id === 'hull0.45'),
        stages,
      ),
      solve(
        part((id) => /^[a-z]+0.45/.test(id)),
        stages,
      ),
    ]);
    expectNear(hull('first(head.totals.load.fz)'), -13.985, 3e-3);
    expectNear(hull('2 * first(beam.totals.load.fz)'), -27.597, 3e-3);
    expectNear(hull('first(beam.totals.load.fy)'), 6.044, 3e-3);
    expectNear(side('first(beam.totals.load.fy)'), 8.25, 3e-3);
    expectNear(
      side('first(beam.totals.load.mx + 0.19 * beam.totals.load.fy - 0.45 * beam.totals.load.fz)'),
      3.6961,
      3e-3,
    );
  });

  it('has the heave response of FL-4', async () => {
    const damping = { linear: [0, 0, 0.1 * Math.sqrt(612.84 * (59.481 + 44.488)), 0, 0, 0] };
    const model = rigidHull(tankModel(), { mass: 59.481, free: ['uz'] }, { CaEnd: 0, CdEnd: 0, damping }, TANK);
    const periods = [5, 4, 3, 2.695, 2, 1].map((w) => (2 * Math.PI) / w);
    const get = await solve(model, { m: { use: 'modal', modes: 1 }, r: { use: 'rao', periods, headings: [0, 90] } });
    expectNear(get('m.periods[0]'), 2.588, 1e-3);
    const expected = [
      { force: [-356.81, -347.51, -102.13, 0, 238.78, 511.37], motion: [0.1793, 0.3292, 0.308, 0, 1.1744, 1.0037] },
      { force: [-278.56, -329.92, -101.53, NaN, 238.0, 511.28], motion: [0.14, 0.3126, 0.3061, NaN, 1.1705, 1.0035] },
    ];
    expected.forEach(({ force, motion }, h) =>
      periods.forEach((period, p) => {
        if (Number.isNaN(force[p])) return;
        expectNear(
          get(`at(real(r.headings[${h}].excitation.fz), ${period})`),
          force[p],
          5e-3,
          Math.abs(force[p]) || 100,
        );
        expectNear(get(`at(abs(r.headings[${h}].bodies.hull.uz), ${period})`), motion[p], 5e-3, motion[p] || 1);
      }),
    );
  });
});

it('FL-5: a wide column has the force, moment and run-up of MacCamy and Fuchs', async () => {
  const environment = { gravity: 9.81, water: { depth: 30 } };
  const model = rigidHull({ column: [[0, 0, -30], [0, 0, 10], 20, { Cd: 0 }] }, HELD, { CdEnd: 0 }, environment);
  const periodAt = (x) => (2 * Math.PI) / Math.sqrt(0.981 * x * Math.tanh(3 * x));
  const get = await solve(model, {
    r: { use: 'rao', periods: [8], diffraction: true },
    kR: { use: 'rao', periods: [3, 2, 1, 0.5, 0.1].map(periodAt), diffraction: true },
  });
  expectNear(get('first(abs(r.excitation.fx))'), 5.637e6, 1e-3);
  expectNear(get('first(phase(r.excitation.fx))'), 74.73, 1, 0.05);
  expectNear(
    get(
      'first(hypot(real(r.excitation.my) + 30 * real(r.excitation.fx), imag(r.excitation.my) + 30 * imag(r.excitation.fx)))',
    ),
    104.17e6,
    1e-3,
  );
  expectNear(get('first(r.runUp.column.upWave)'), 1.62, 1e-3);
  expectNear(get('first(r.runUp.column.downWave)'), 0.97, 1e-3);
  for (const [x, Cm, lag] of [
    [0.1, 2.0192, 0.453],
    [0.5, 2.0056, 10.298],
    [1, 1.3716, 20.504],
    [2, 0.5608, -6.522],
    [3, 0.3077, -54.245],
  ]) {
    expectNear(
      get(`at(abs(kR.excitation.fx), ${periodAt(x)})`),
      Cm * 1025 * 9.81 * Math.PI * 100 * Math.tanh(3 * x),
      1e-3,
    );
    expectNear(get(`at(phase(kR.excitation.fx), ${periodAt(x)})`), 90 - lag, 1, 0.05);
  }
});

it.each([
  ['lighthill', 39.544e3],
  ['incecik', 24.019e3],
])('FL-6: second-order loads by %s', async (secondOrder, swinging) => {
  const stages = {
    s: inWave(wave(4, 8, 0), { phases: 8 }),
    mean: { use: 'drift', loads: { flow: 1 }, environment: { waves: wave(4, 8, 0) } },
  };
  const [column, pontoon] = await Promise.all(
    [
      [
        [0, 0, -30],
        [0, 0, 10],
      ],
      [
        [0, -5, -8],
        [0, 5, -8],
      ],
    ].map((ends) => solve(rigidHull({ a: [...ends, 4, { Cd: 0 }] }, HELD, { secondOrder, CdEnd: 0 }), stages)),
  );
  expectNear(column('at(s.totals.load.fx, 270)'), 428.8e3, 1e-3);
  expectNear(column('(at(s.totals.load.fx, 135) + at(s.totals.load.fx, 315)) / 2'), swinging, 1e-3);
  expectNear(pontoon('mean(s.totals.load.fz)'), 14730, 1e-3);
  expectNear(pontoon('mean.totals.load.fz'), 14730, 1e-3);
});

it("FL-7: two cylinders change each other's inertia coefficient", async () => {
  const pair = (s) => ({ a: [[0, 0, -60], [0, 0, -50], 2], b: [[s, 0, -60], [s, 0, -50], 2] });
  for (const [s, ...exact] of [
    [3, 1.8051, 2.2588],
    [4, 1.8833, 2.1346],
    [6, 1.946, 2.0572],
  ]) {
    const mesh = {
      use: 'preprocess',
      matrix: { form: ['incecik', 'potential'] },
      model: { hulls: { hull: { interference: '=case.form' } } },
    };
    const get = await solve(rigidHull(pair(s)), { mesh, h: { use: 'hydrostatics', from: 'mesh' } });
    [-1, 1].forEach((sign, k) => {
      const [thesis, potential] = [0, 1].map(
        (c) => 1 + get(`h.cases[${c}].matrices.addedMass[${k}][${k}]`) / (1025 * Math.PI * 20),
      );
      expectNear(thesis, 2 + sign / s ** 2, 1e-5);
      expectNear(potential, 2 + (2 * sign) / s ** 2, 1e-5);
      expectNear(potential, exact[k], 0.02);
    });
  }
});

it('takes Cd and Cm from the Reynolds and KC numbers of a design wave', async () => {
  const column = { a: [[0, 0, -0.02], [0, 0, -0.01], 1] };
  const regime = { height: 2, period: 10 };
  const [Re, KC] = [(0.2 * Math.PI) / 1.19e-6, 2 * Math.PI];
  const own = {
    ...regime,
    drag: [
      { Re: 0, Cd: 0 },
      { Re: 1e6, Cd: 1 },
    ],
    inertia: [
      { KC: 0, Cm: 2 },
      { KC: 10, Cm: 1 },
    ],
  };
  const stages = {
    h: { use: 'hydrostatics' },
    s: { use: 'static', loads: { flow: 1 }, environment: { current: { speed: 1 } } },
  };
  const peak = 1.5 - 0.024 * (12 / 0.65 - 10);
  for (const [given, Cd, Ca] of [
    [own, Re / 1e6, 1 - KC / 10],
    [regime, 0.65 * (peak + 0.1 * (KC - 12)), 1 - 0.044 * (KC - 3)],
  ]) {
    const get = await solve(rigidHull(column, HELD, { regime: given }), stages);
    expectNear(get('s.totals.load.fx'), 0.01 * 512.5 * Cd, 2e-3);
    expectNear(get('h.matrices.addedMass[0][0]'), (0.01 * 1025 * Math.PI * Ca) / 4, 2e-3);
  }
});

it('gives an oblong member its own drag and added mass along each axis', async () => {
  const box = { type: 'box', width: 12, height: 7, t: 0.03 };
  const byMember = { a: { Ca: { y: 1.7, z: 1.4 }, Cd: { y: 1.5, z: 2 } } };
  const get = await solve(rigidHull({ a: [[0, 0, -20], [10, 0, -20], box] }, HELD, { byMember }), {
    h: { use: 'hydrostatics' },
    s: { use: 'static', environment: { current: { speed: 2, heading: 90 } } },
  });
  expectNear(get('h.matrices.addedMass[1][1]'), (10 * 1025 * 1.7 * Math.PI * 49) / 4);
  expectNear(get('h.matrices.addedMass[2][2]'), (10 * 1025 * 1.4 * Math.PI * 144) / 4);
  expectNear(get('s.totals.load.fy'), 10 * 512.5 * 1.5 * 7 * 4);
  expectNear(get('s.totals.load.fz'), 1025 * 9.81 * 840);
  expect(get.said).not.toMatch(/no drag/);
});

it('loads a flexible hull as it does a rigid one', async () => {
  const rows = { column: [[0, 0, -20], [6, 3, 8], 5], pontoon: [[0, 0, -20], [30, 0, -1], 3] };
  const { model, nodeAt } = frameOf(rows);
  const stage = {
    use: 'static',
    phases: 3,
    environment: { waves: { type: 'airy', height: 5, period: 9, heading: 20 } },
  };
  const flexible = await solve(
    { ...model, environment: DEEP, hulls: { hull: { members: 'all' } }, supports: { [nodeAt([0, 0, -20])]: 'fixed' } },
    { s: stage },
  );
  const rigid = await solve(rigidHull(rows, HELD), { s: { ...stage, geometry: 'nonlinear' } });
  for (const name of FORCES)
    expectNear(
      flexible(`last(s.totals.reaction.${name})`),
      rigid(`last(s.totals.reaction.${name})`),
      1e-3,
      name < 'm' ? 4e6 : 4e7,
    );
});

it('corrects the added mass of a pontoon near the surface, and not of a deep one', async () => {
  const hull = { surfaceCorrection: { period: 10 }, CaEnd: 0 };
  const kR = (2 * (0.2 * Math.PI) ** 2) / 9.81;
  for (const [z, sway, heave] of [
    [-4, 1.125, 1.125 * 0.6348 * kR ** -0.26035],
    [-11, 1, 1],
  ]) {
    const get = await solve(rigidHull({ a: [[-5, 0, z], [5, 0, z], 4] }, {}, hull), { h: { use: 'hydrostatics' } });
    expectNear(get('h.matrices.addedMass[1][1]'), sway * 1025 * 40 * Math.PI, 1e-6);
    expectNear(get('h.matrices.addedMass[2][2]'), heave * 1025 * 40 * Math.PI, 1e-6);
  }
});

it("finds Cd, Cm and the lift in a record with a harmonic that Morison's equation lacks", async () => {
  const record = Array.from({ length: 404 }, (_, i) => {
    const [time, angle] = [i / 20, (Math.PI * i) / 20];
    const velocity = -1.5 * Math.cos(angle);
    const force =
      500 * 0.2 * 1.2 * Math.abs(velocity) * velocity + 1000 * 0.01 * Math.PI * 1.7 * 1.5 * Math.PI * Math.sin(angle);
    return {
      time,
      velocity,
      force: force + 20 * Math.sin(2 * angle),
      lift: 500 * 0.2 * 0.8 * 2.25 * Math.sin(3 * angle),
    };
  });
  const steady = record.map((row) => ({ ...row, velocity: 2, force: 400 }));
  const stage = { use: 'morison-fit', diameter: 0.2, density: 1000, viscosity: 1e-6 };
  const get = await solve({}, { wave: { ...stage, record }, tow: { ...stage, record: steady } });
  for (const [name, value] of Object.entries({ Cd: 1.2, Cm: 1.7 })) expectNear(get(`wave.${name}`), value, 1e-4);
  for (const [name, value] of Object.entries({ KC: 15, Re: 3e5, Cl: 0.8, sheddingFrequency: 1.5, St: 0.2 }))
    expectNear(get(`wave.${name}`), value, 0.01);
  expect([get('tow.Cd'), get('tow.Cm')]).toEqual([expect.closeTo(1, 9), null]);
});
