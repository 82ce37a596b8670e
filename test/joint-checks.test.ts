import { expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const [SIN, COS] = [Math.sin((50 * Math.PI) / 180), Math.cos((50 * Math.PI) / 180)];
/** fy T² / (F sin θ) of case DC-4, to API. */
const BASIS = (355e6 * 0.03 ** 2) / (1.6 * SIN);
const TIPS = { up: [5 * COS, 0, 5 * SIN], back: [-5 * COS, 0, 5 * SIN], under: [-5 * COS, 0, -5 * SIN] };

/** Braces on a chord that is held at the joint, so that it carries only the loads on its own ends. */
function joint(pulls, loads = [], reversed = false) {
  const ordered = (tip) => (reversed ? [tip, 'j'] : ['j', tip]);
  const braces = Object.keys(pulls);
  return {
    materials: { steel: { E: 210e9, fy: 355e6 } },
    sections: {
      chord: { type: 'tube', D: 1, t: 0.03, material: 'steel' },
      brace: { type: 'tube', D: 0.6, t: 0.02, material: 'steel' },
    },
    nodes: { j: [0, 0, 0], a: [-6, 0, 0], b: [6, 0, 0], ...Object.fromEntries(braces.map((id) => [id, TIPS[id]])) },
    members: {
      a: { nodes: ordered('a'), section: 'chord', roll: 20 },
      b: { nodes: ordered('b'), section: 'chord' },
      ...Object.fromEntries(braces.map((id) => [id, { nodes: ordered(id), section: 'brace', roll: 35 }])),
    },
    supports: { j: 'fixed' },
    loadCases: {
      all: [...braces.map((node) => ({ node, force: TIPS[node].map((x) => (x * pulls[node]) / 5) })), ...loads],
    },
  };
}

const stages = (options = {}) => ({
  s: { use: 'static' },
  c: { use: 'check-joints', from: 's', code: 'api-rp2a-wsd', ...options },
});

it.each([false, true])('DC-4: checks a Y joint under chord loads (members reversed: %s)', async (reversed) => {
  // The chord sags, which compresses its top, under the brace.
  const loads = [
    { node: 'a', force: [6e6, 0, 0], moment: [0, 8e5, 0] },
    { node: 'b', force: [-6e6, 0, 0], moment: [0, -8e5, 0] },
    { node: 'up', moment: [-1e5 * SIN, 2.5e5, 1e5 * COS] },
  ];
  const get = await solve(joint({ up: -1.8e6 }, loads, reversed), stages());
  expectNear(get('c.joints.j.utilisation'), 0.67, 5e-4);
  expectNear(get('c.joints.j.braces.up.values.Mipc'), 8e5);
  expect(get('c.joints.j.part')).toBe('up');
});

it('classifies the same braces by their load path', async () => {
  const shares = async (pulls) => {
    const { K, X, Y, PR, gap } = (await solve(joint(pulls), stages()))('c.joints.j.braces.up.values');
    return { kinds: [K, X, Y].map((share) => Number(share.toFixed(6))), PR, gap };
  };
  const through = await shares({ up: 1e6, back: 0, under: 1e6 });
  expect(through.kinds).toEqual([0, 1, 0]);
  expectNear(through.PR, 13.8 * BASIS, 1e-6);
  const half = await shares({ up: 1e6, back: -5e5, under: 0 });
  expect(half.kinds).toEqual([0.5, 0, 0.5]);
  const gap = COS / SIN - 0.6 / SIN;
  expectNear(half.gap, gap);
  expectNear(half.PR, (BASIS * (36 * 0.6 ** 1.2 * (1 + 0.2 * (1 - 2.8 * gap) ** 3) + 18)) / 2, 1e-6);
});

it('fails a joint whose chord has no strength left, and names the brace', async () => {
  const squeeze = [
    { node: 'a', force: [25e6, 0, 0] },
    { node: 'b', force: [-25e6, 0, 0] },
  ];
  const result = await attempt({ model: joint({ up: 1e3 }, squeeze), stages: stages() });
  expect(result).toMatchObject({ status: 1, said: expect.stringMatching(/joint "j" fails.*unstable.*brace "up"/) });
});

it('refuses ISO 19902 by name, and does not pass a node that is no joint', async () => {
  const model = joint({ up: 1e3 });
  expect(await attempt({ model, stages: stages({ code: 'iso-19902' }) })).toMatchObject({
    status: 2,
    said: expect.stringContaining('ISO 19902'),
  });
  expect(await attempt({ model, stages: stages({ joints: ['a'] }) })).toMatchObject({
    status: 1,
    said: expect.stringContaining('could not be checked'),
  });
});
