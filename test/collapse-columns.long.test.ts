import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const [E, fy, D, t] = [210e9, 345e6, 0.6, 0.02];
const [A, I, Mp] = [
  Math.PI * t * (D - t),
  (Math.PI * (D ** 4 - (D - 2 * t) ** 4)) / 64,
  (fy * (D ** 3 - (D - 2 * t) ** 3)) / 6,
];
const STEEL = { materials: { steel: { E, fy } }, sections: { tube: { type: 'tube', D, t, material: 'steel' } } };
const push = { use: 'pushover', loads: 'push', ductility: 1.5 };
const euler = (length) => (Math.PI ** 2 * E * I) / length ** 2;
/** ISO 19902, in MN. */
const iso = (length, squash = A * fy, PE = euler(length)) =>
  (squash / PE <= 1.34 ** 2 ? squash * (1 - (0.278 * squash) / PE) : 0.9 * PE) / 1e6;

const [PIN, ROLLER] = [
  { ux: 'fixed', uy: 'fixed', uz: 'fixed', rx: 'fixed' },
  { uy: 'fixed', uz: 'fixed' },
];

/** A column along x, with nodes n0, n1… at the places given. Every other member is typed backwards. */
function column(places, { member, supports, loads = [] } = {}) {
  const last = `n${places.length - 1}`;
  const members = places
    .slice(1)
    .map((_, i) => [
      `m${i}`,
      { nodes: i % 2 ? [`n${i + 1}`, `n${i}`] : [`n${i}`, `n${i + 1}`], section: 'tube', roll: 20 * i, ...member },
    ]);
  return {
    ...STEEL,
    nodes: Object.fromEntries(places.map((x, i) => [`n${i}`, [x, 0, 0]])),
    members: Object.fromEntries(members),
    supports: { n0: PIN, [last]: ROLLER, ...supports },
    loadCases: { push: [{ node: last, force: [-1e6, 0, 0] }, ...loads] },
  };
}
const strengthOf = async (model, options) =>
  (await solve(model, { push: { ...push, ...options } }))('push.reserveStrength');

describe('a column that free nodes divide', () => {
  it.each([[[0, 8, 16]], [[0, 3, 7, 16]]])('buckles over its whole length: %j', async (places) => {
    const get = await solve(column(places), { strut: push, bowed: { ...push, geometry: 'nonlinear' } });
    expectNear(get('strut.reserveStrength'), iso(16), 1e-5);
    expectNear(get('bowed.reserveStrength'), iso(16), 0.015);
    expect(get('strut.events[0].kind')).toBe('buckles');
  });

  it('sheds load as it does in one piece', async () => {
    const ends = [];
    for (const places of [
      [0, 16],
      [0, 4, 12, 16],
    ]) {
      const get = await solve(column(places), {
        far: { use: 'pushover', loads: 'push', until: { node: `n${places.length - 1}`, ux: -0.1 } },
      });
      ends.push(get('last(far.factor)'));
    }
    expectNear(ends[1], ends[0], 1e-3);
  });

  it('is not braced by a stub, nor by a support in one direction', async () => {
    const model = column([0, 8, 16], { supports: { n1: { uy: 'fixed' } } });
    model.nodes.tip = [8, 0, 1];
    model.members.stub = { nodes: ['n1', 'tip'], section: 'tube' };
    expectNear(await strengthOf(model), iso(16), 1e-5);
  });

  it('is braced by a support in both, or by a member until that is lost', async () => {
    expectNear(await strengthOf(column([0, 8, 16], { supports: { n1: ROLLER } })), iso(8), 1e-5);
    const model = { ...column([0, 8, 16], { member: { roll: 0, K: 1 }, supports: { post: 'pinned' } }), plane: 'xz' };
    model.nodes.post = [8, 0, 5];
    model.members.prop = { nodes: ['n1', 'post'], section: 'tube', theory: 'truss' };
    expectNear(await strengthOf(model), iso(8), 1e-5);
    expectNear(await strengthOf(model, { remove: ['prop'] }), iso(16), 1e-5);
  });

  it('buckles where it is compressed most', async () => {
    const model = column([0, 4, 8, 16], { loads: [{ node: 'n1', force: [-1e6, 0, 0] }] });
    expectNear(await strengthOf(model), iso(16) / 2, 1e-5);
  });

  it('keeps a stated unbraced length, and takes K on the whole', async () => {
    expectNear(await strengthOf(column([0, 8, 16], { member: { bucklingLength: 10 } })), iso(10), 1e-5);
    expectNear(await strengthOf(column([0, 8, 16], { member: { K: 0.8 } })), iso(12.8), 1e-5);
  });
});

it.each([
  ['both ends clamped', { n0: 'fixed', n1: { ...ROLLER, ry: 'fixed', rz: 'fixed' } }, 0.5],
  ['one end clamped', { n0: 'fixed' }, 0.699],
  // The root of tan(u/2) = -u/R with R = 4 is 4.578.
  [
    'springs at both ends',
    Object.fromEntries(
      [PIN, ROLLER].map((held, i) => [`n${i}`, { ...held, ry: (4 * E * I) / 30, rz: (4 * E * I) / 30 }]),
    ),
    Math.PI / 4.578,
  ],
])('a column with %s and no K has its effective length in either geometry', async (_, supports, K) => {
  const model = column([0, 30], { supports, member: { segments: 8 } });
  const get = await solve(model, { strut: push, bowed: { ...push, geometry: 'nonlinear' } });
  expectNear(get('strut.reserveStrength'), iso(30 * K), 0.015);
  expectNear(get('bowed.reserveStrength'), iso(30 * K), 0.06);
});

it('loads across a strut lower its strength as they do that of the bowed column', async () => {
  const model = column([0, 6, 16]);
  model.loadCases.side = [
    { member: 'm0', distributed: [0, 0, -2e4] },
    { member: 'm1', distributed: [0, 0, -2e4] },
  ];
  model.members.m1.segments = 5;
  const get = await solve(model, {
    strut: { ...push, constant: 'side', lateralLoads: 0 },
    bowed: { ...push, constant: 'side', geometry: 'nonlinear' },
  });
  const moment = (P) => Mp * Math.cos((Math.PI * P) / (2 * A * fy)) * (1 - P / euler(16));
  const [P, bow] = [1e6 * get('strut.reserveStrength'), moment(1e6 * iso(16)) / (1e6 * iso(16))];
  expectNear(P * bow + (2e4 * 16 ** 2) / 8, moment(P), 1e-5);
  expectNear(get('bowed.reserveStrength'), P / 1e6, 0.02);
});

it('a dent lowers the strength by the formulas of NORSOK N-004', async () => {
  const dented = iso(16, Math.exp(-0.08 * 3) * A * fy, Math.exp(-0.06 * 3) * euler(16));
  for (const geometry of ['linear', 'nonlinear'])
    expectNear(await strengthOf(column([0, 4, 16]), { dents: { m0: 0.06 }, geometry }), dented, 1e-3);
  const { said } = await attempt({
    model: column([0, 16]),
    stages: { bad: { ...push, dents: { m0: 0.3, m7: 0.01 } } },
  });
  expect(said).toMatch(/"m0" cannot take this dent, as the formulas end at a depth of 0.2 m/);
  expect(said).toMatch(/"m7" .* no such member/);
});
