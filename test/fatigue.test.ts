import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';

const YEAR = 365.25 * 86400;
const oneSlope = { segments: [{ logA: 12, m: 3 }] };
const tube = (D, t) => ({ type: 'tube', D, t, material: 'steel' });

/** A post with a brace that carries a mass, turned about z. */
function bracedPost({ turn = 0, reversed = false, current, brace = tube(0.5, 0.015) } = {}) {
  const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
  const member = (nodes, section) => ({
    nodes: reversed ? nodes.toReversed() : nodes,
    section,
    roll: reversed ? 25 : 0,
  });
  return {
    environment: { water: { depth: 12 }, ...(current && { current }) },
    materials: { steel: { E: 210e9, density: 7850 } },
    sections: { chord: tube(1, 0.025), brace },
    nodes: { bed: [0, 0, -12], joint: [0, 0, -6], top: [0, 0, 2], tip: [6 * cos, 6 * sin, -2] },
    members: {
      low: member(['bed', 'joint'], 'chord'),
      high: member(['joint', 'top'], 'chord'),
      arm: member(['joint', 'tip'], 'brace'),
    },
    supports: { bed: 'fixed' },
    masses: { tip: { mass: 8000 } },
  };
}
const analysis = { damping: { ratio: 0.02 }, frequencies: { from: 0.05, to: 0.6 } };
const sea = (heading, more = {}) => ({
  use: 'spectral',
  ...analysis,
  environment: { waves: { type: 'jonswap', Hs: 2, Tp: 7, heading } },
  ...more,
});
const life = (from, more = {}) => ({ use: 'fatigue', from, designLife: YEAR, damageLimit: 1e3, ...more });

describe('joints', () => {
  it('adds axial and bending stress with their phases at eight points on each side', async () => {
    const get = await solve(bracedPost(), {
      sea: sea(35),
      life: life('sea', { method: 'narrow-band', joints: { curve: oneSlope } }),
    });
    const brace = 'life.joints.joint.braces.arm';
    const [A, W] = [Math.PI * 0.485 * 0.015, (Math.PI * (0.5 ** 4 - 0.47 ** 4)) / 64 / 0.25];
    for (const side of ['chord', 'brace']) {
      const [saddle, crown, inPlane, outOfPlane] = ['Saddle', 'Crown', 'InPlane', 'OutOfPlane'].map((name) =>
        get(`${brace}.values.${side}${name}`),
      );
      const angles = [0, 45, 90, 135, 180, 225, 270, 315];
      const expected = angles.map((angle, i) => {
        const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
        const factors = {
          N: [crown, (crown + saddle) / 2, saddle, (crown + saddle) / 2][i % 4] / A,
          My: (inPlane * cos) / W,
          Mz: (outOfPlane * sin) / W,
        };
        const stress = Object.entries(factors)
          .map(([name, factor]) => `(${factor}) * sea.members.arm.start.${name}`)
          .join(' + ');
        const range = (2 * Math.SQRT2 * get(`std(${stress})`)) / 1e6;
        return ((YEAR / get(`crossingPeriod(${stress})`)) * range ** 3 * 0.75 * Math.sqrt(Math.PI)) / 1e12;
      });
      const found = angles.map((angle) => get(`${brace}.spots["${side} ${angle}"].damage`)).sort((a, b) => a - b);
      expected.sort((a, b) => a - b).forEach((damage, i) => expectNear(found[i], damage, 1e-5));
    }
  });

  it('gives a turned model with its members reversed the same damage at each hot spot', async () => {
    const [plain, turned] = await Promise.all(
      [0, 110].map((turn) =>
        solve(bracedPost({ turn, reversed: turn > 0 }), { sea: sea(35 + turn), life: life('sea') }),
      ),
    );
    for (const spot of ['chord 0', 'chord 45', 'brace 135', 'brace 270']) {
      const damage = `life.joints.joint.braces.arm.spots["${spot}"].damage`;
      expectNear(turned(damage), plain(damage), 5e-3);
    }
  });

  it('flags a joint outside the range of the formulae, and fails one that does not last', async () => {
    const stages = { sea: sea(0), life: life('sea', { designLife: 1e6 * YEAR, damageLimit: 1 }) };
    const result = await attempt({ model: bracedPost({ brace: tube(0.5, 0.03) }), stages });
    expect(result.get('stages.life.joints.joint.braces.arm.warnings')).toEqual(['t/T is above 1']);
    expect(result.said).toMatch(/"joint\/arm" fails/);
  });
});

describe('long-term sums', () => {
  const rows = [
    { Hs: 1, Tp: 5, heading: 20, probability: 0.6 },
    { Hs: 2, Tp: 7, heading: 200, probability: 0.3 },
    { Hs: 4, Tp: 10, heading: 80, probability: 0.1 },
  ];

  it.each(['linear', 'cubic'])(
    'equal those of a spectral stage for each sea, in a current and with %s drag',
    async (drag) => {
      const waves = { type: 'jonswap', Hs: '=case.Hs', Tp: '=case.Tp', heading: '=case.heading' };
      const get = await solve(bracedPost({ current: { speed: 0.5, heading: 45 } }), {
        each: sea(0, { matrix: rows, environment: { waves }, drag }),
        site: { use: 'long-term', ...analysis, scatter: rows, drag },
        byCases: life('each'),
        bySite: life('site'),
      });
      expectNear(get('bySite.damage'), get('byCases.damage'), 5e-3);
      rows.forEach((_, i) =>
        expectNear(get(`at(site.reactions.bed.my, ${i})`), get(`std(each.cases[${i}].reactions.bed.my)`), 2e-3),
      );
    },
  );

  it('take a diagram as it is printed', async () => {
    const grid = join(folderWith({ 'grid.csv': 'Hs,6,8\n1,30,\n2,10,60\n' }), 'grid.csv');
    const get = await solve(bracedPost(), { site: { use: 'long-term', ...analysis, scatter: { grid, period: 'Tp' } } });
    expect(['Hs', 'Tp', 'probability'].map((name) => get(`site.seaStates.${name}`))).toEqual([
      [1, 2, 2],
      [6, 6, 8],
      [0.3, 0.1, 0.6],
    ]);
  });

  it('share out a Weibull distribution of Hs as SP-1 has it', async () => {
    const distribution = { location: 0.6, scale: 1.67, shape: 1.2, heights: 40 };
    const get = await solve(bracedPost(), { site: { use: 'long-term', ...analysis, distribution } });
    const [heights, shares] = [get('site.seaStates.Hs'), get('site.seaStates.probability')];
    const width = (1.67 * (7 * Math.LN10) ** (1 / 1.2)) / 40;
    const above = shares.reduce((sum, share, i) => sum + (heights[i] > 0.6 + 10 * width ? share : 0), 0);
    expectNear(above, Math.exp(-(((10 * width) / 1.67) ** 1.2)), 1e-9);
    expectNear(
      shares.reduce((a, b) => a + b),
      1,
    );
  });

  it.each([
    ['probability', [0.5, 0.3], 0, /probabilities of the sea states sum to 0.8, not 1/],
    ['probability', [70, 30], 1, /sum to 100, not 1.*"percent" or "count"/],
    ['percent', [70, 30], 0, /^$/],
    ['count', [1400, 600], 0, /^$/],
  ])('read a table by %s: %j', async (measure, [first, second], faults, message) => {
    const scatter = join(
      folderWith({ 'scatter.csv': `Hs;Tz;${measure}\n1;5;${first}\n2;6;${second}\n` }),
      'scatter.csv',
    );
    const result = await attempt({ model: bracedPost(), stages: { site: { use: 'long-term', ...analysis, scatter } } });
    expect(result.errors).toHaveLength(faults);
    expect(result.said).toMatch(message);
    if (faults === 0) expectNear(result.get('stages.site.seaStates[1].probability'), 0.3);
  });
});

describe('histories', () => {
  it('count one cycle in each period of a regular wave', async () => {
    const weld = { member: 'low', end: 'start', curve: 'F', exposure: 'air', scf: 40 };
    const get = await solve(bracedPost(), {
      wave: {
        use: 'static',
        phases: 24,
        loads: { flow: 1 },
        environment: { waves: { type: 'airy', height: 2, period: 6 } },
      },
      life: life('wave', { damageLimit: 1e9, joints: { nodes: [] }, details: { weld } }),
    });
    const [A, W] = [Math.PI * 0.975 * 0.025, (Math.PI * (1 - 0.95 ** 4)) / 32];
    const ranges = [1, -1].map((sign) => {
      const stress = `wave.members.low.start.N / ${A} + (${sign / W}) * wave.members.low.start.My`;
      return (40 * get(`max(${stress}) - min(${stress})`)) / 1e6;
    });
    expectNear(get('life.damage'), ((YEAR / 6) * Math.max(...ranges) ** 3) / 10 ** 11.855, 1e-9);
  });

  it("count a user's table, with the correction for thickness and a design factor", async () => {
    const history = join(folderWith({ 'gauge.csv': 'time,stress [MPa]\n0,0\n5,100\n10,0\n' }), 'gauge.csv');
    const strength = { curve: 'E', exposure: 'cathodic', thickness: 0.05, designFactor: 3 };
    const details = { gauge: { history, ...strength }, logged: { log: history, ...strength } };
    const get = await solve({}, { life: { use: 'fatigue', designLife: 1e5, details } });
    expectNear(get('life.details.logged.damage'), get('life.details.gauge.damage'));
    expectNear(get('life.utilisation'), (3 * 1e4 * (100 * 2 ** 0.2) ** 3) / 10 ** 11.61);
  });

  it('are refused where there are none', async () => {
    const { said } = await attempt({ model: bracedPost(), stages: { calm: { use: 'static' }, life: life('calm') } });
    expect(said).toMatch(/"calm" has no cycles/);
  });
});
