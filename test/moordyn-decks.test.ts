import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasShared, ROOT, SHARED } from './support/needs.ts';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';

const SAMPLE = join(ROOT, 'test/fixtures/decks/moordyn.dat');
const deck = (name) => join(SHARED, 'data/moordyn', `${name}.dat`);
const OC3 = { 1: [911.09, 736.94, 736.94, 134.79], 2: [911.16, 737.01, 737.01, 134.75] };

/** MoorPy's tension at end B, at end A and horizontal, in kN, and its grounded length; then its free points. */
const MOORPY = {
  'oc3-hywind': [OC3],
  'oc3-hywind-v1': [OC3],
  'oc4-semi-v1': [{ 2: [1105.37, 907.5, 907.5, 242.91] }],
  'tlp-v1': [{ 3: [3833.34, 3680.01, 0, 0] }],
  'volturnus-s': [{ 1: [2435.56, 1349.55, 1349.55, 502.96] }],
  'slack-chain': [{ 1: [1375.79, 0, 0, 590.1] }],
  'buoy-and-clump': [
    { 1: [2711.69, 2213.94, 2213.94, 58.69], 2: [2322.67, 2258.14, 2213.94, 0], 3: [3593, 2781, 2213.94, 0] },
    { 2: [-423.04, 0, -191.37], 3: [-175.86, 0, -177.28] },
  ],
  'lazy-wave': [
    { 1: [372.03, 209.19, 209.19, 173.05], 2: [257.44, 372.03, 209.19, 0], 3: [489.32, 257.44, 209.19, 0] },
    { 2: [-477.12, 0, -201.03], 3: [-274.69, 0, -140.94] },
  ],
  'semi-taut-viscoelastic': [
    { 1: [1198.14, 945.4, 945.4, 318.3], 2: [1205.12, 1198.14, 945.4, 0] },
    { 5: [-216.52, 0, -138.37] },
  ],
  'taut-bridles': [
    { 1: [512.3, 511.15, 474.19, 0], 3: [1005.81, 1001.78, 931.38, 0], 6: [1072.18, 1068.16, 993.24, 0] },
    { 4: [39.94, -23.09, -38.34], 8: [0, 46.2, -38.31] },
  ],
  'shared-two-bodies': [{ 1: [300.58, 168.95, 168.95, 58.93], 5: [276.06, 276.06, 238.87, 0] }],
  'shared-farm-clumps': [
    { 1: [2690.17, 2692.34, 2496.12, 0], 4: [2013.27, 1991.1, 1758.02, 0], 7: [2013.27, 1991.1, 1758.02, 0] },
    { 2: [200.98, 0, -71.63] },
    { motions: [{ nodes: 'turbine2', ux: 1600 }] },
  ],
};

describe.skipIf(!hasShared)("MoorDyn's decks", () => {
  it.each(Object.entries(MOORPY))('%s agrees with MoorPy', async (name, [lines, points = {}, options = {}]) => {
    const get = await solve(deck(name), {
      meshed: { use: 'static', ...options },
      catenaries: { use: 'preprocess', model: { lines: { '*': { element: 'catenary' } } } },
      exact: { use: 'static', from: 'catenaries', ...options },
    });
    for (const [stage, share, metres] of [
      ['exact', 0.001, 0.05],
      ['meshed', 0.003, 0.2],
    ]) {
      for (const [id, [top, bottom, horizontal, grounded]] of Object.entries(lines)) {
        const of = (path) => get(`${stage}.lines["${id}"].${path}`);
        expectNear(of('end.tension'), 1000 * top, share);
        expectNear(of('end.horizontal'), 1000 * horizontal, share, 1000 * (horizontal || top));
        // The end of a meshed line that lies slack on the bed still carries half a segment.
        if (bottom > 0 || stage === 'exact')
          expectNear(of('start.tension'), 1000 * bottom, share, 1000 * (bottom || top));
        const halfSegment = of('length') / (of('along.x').values.length - 1) / 2;
        expectNear(of('grounded'), grounded, 1, stage === 'exact' ? metres : halfSegment);
      }
      for (const [id, position] of Object.entries(points))
        position.forEach((x, k) => expectNear(get(`${stage}.nodes["${id}"].${'xyz'[k]}`), x, 1, metres));
    }
  });

  it("give MoorPy's forces against the offset of OC3", async () => {
    const get = await solve([deck('oc3-hywind'), { lines: { '*': { element: 'catenary' } } }], {
      sweep: { use: 'mooring', offsets: { ux: { from: -20, to: 20, steps: 4 } } },
    });
    const expected = {
      fx: [1490.39, 472.2, -0.08, -380.77, -741.89],
      fz: [-1819.35, -1629.69, -1607.23, -1627.14, -1684.89],
      'lines["1"].end.tension': [2189.18, 1254.53, 911.09, 697.89, 558.83],
      'lines["3"].end.tension': [700.98, 793.55, 911.16, 1062.92, 1262.64],
    };
    for (const [path, values] of Object.entries(expected))
      values.forEach((value, i) => expectNear(get(`at(sweep.curve.${path}, ${10 * i - 20})`), 1000 * value, 1, 20));
    expectNear(get('sweep.stiffness[0][0]'), 41.2e3, 0.002);
  });

  it('include one with bodies and rods, which comes to rest with its weight on its lines and its can', async () => {
    expect(readdirSync(join(SHARED, 'data/moordyn')).filter((name) => name.endsWith('.dat'))).toHaveLength(13);
    const get = await solve(deck('bodies-and-rods'), { rest: { use: 'static' } });
    expect(get('rest.residual')).toBeLessThan(1e-8);
    expect(get('rest.bodies["1"].uz')).toBeLessThan(-2);
    expectNear(get('rest.totals.reaction.fz'), -get('rest.totals.load.fz'), 1e-6);
  });
});

describe('a MoorDyn deck', () => {
  it("places a body's points in the body's axes, and moves them with it", async () => {
    const get = await solve(SAMPLE, { rest: { use: 'static', motions: [{ nodes: 'coupled', ux: 2 }] } });
    ['x', 'y', 'z'].forEach((axis, k) => expectNear(get(`rest.nodes["3"].${axis}`), [17, 0, -10][k], 1e-12, 1));
  });

  it('is written out, and read back to the same tensions', async () => {
    const law = {
      type: 'table',
      points: [
        { strain: 0.001, tension: 2e5 },
        { strain: 0.01, tension: 4e6 },
      ],
    };
    const changed = { lineTypes: { soft: { mass: 60, diameter: 0.1, law } }, lines: { 1: { type: 'soft' } } };
    const first = await attempt({
      model: [SAMPLE, changed],
      stages: { rest: { use: 'static' }, deck: { use: 'export-moordyn', from: 'rest' } },
    });
    const file = readdirSync(first.out, { recursive: true }).find(
      (name) => name.endsWith('moordyn.dat') && name.includes('deck'),
    );
    const get = await solve(join(first.out, file), { rest: { use: 'static' } });
    for (const id of [1, 2])
      expectNear(get(`rest.lines["${id}"].end.tension`), first.get(`stages.rest.lines["${id}"].end.tension`), 1e-7);
    expect(Math.abs(get('rest.nodes["2"].uz'))).toBeLessThan(1e-6);
  });

  it.each([
    ['220       20', '22O       20', /moordyn.dat/, 28],
    ['1        2        220', '1        9        220', /"9"/, 28],
    ['100    WtrDpth', '90    WtrDpth', /10 m below the seabed/, 28],
  ])('is refused at its line when "%s" becomes "%s"', async (before, after, message, line) => {
    const folder = folderWith({ 'moordyn.dat': readFileSync(SAMPLE, 'utf8').replace(before, after) });
    const { status, errors } = await attempt({
      model: join(folder, 'moordyn.dat'),
      stages: { rest: { use: 'static' } },
    });
    expect(status).toBe(2);
    expect(JSON.stringify(errors[0]).replaceAll('\\"', '"')).toMatch(message);
    expect(JSON.stringify(errors[0])).toContain(`"line":${line}`);
  });
});
