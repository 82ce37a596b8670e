import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';

const [FT, LBF] = [0.3048, 4.4482216];
const SLUG = LBF / FT ** 4;
const AREAS = { endArea: '1400 ft^2', sideArea: '10100 ft^2' };
const UNDERWATER = { waterlineLength: '369 ft', draft: '10.62 ft', volume: '76300 ft^3', propellerArea: '161 ft^2' };
const WIND = { speed: '50.634 ft/s', density: (0.0765 / 32.17) * SLUG };
const water = (depth) => ({ depth: depth * FT, density: (64 / 32.17) * SLUG });

/** End force, side force and moment in lb and ft on a held ship, for flow from angles off its starboard bow. */
async function loadsOn(ship, environment, part, angles, bow = 0) {
  const model = {
    environment,
    bodies: { ship: { origin: [0, 0, 0], free: [] } },
    hulls: { ship: { ship: { length: '377 ft', bow, ...ship } } },
  };
  const get = await solve(model, {
    s: { use: 'static', matrix: { t: angles }, environment: { [part]: { heading: `=${bow} + 180 - case.t` } } },
  });
  const [c, s] = [Math.cos((bow * Math.PI) / 180), Math.sin((bow * Math.PI) / 180)];
  return get('s.cases.totals.load').map(({ fx, fy, mz }) => [
    -(fx * c + fy * s) / LBF,
    (fy * c - fx * s) / LBF,
    mz / LBF / FT,
  ]);
}

function expectLoads(actual, expected) {
  expected.forEach((row, i) =>
    row.forEach(
      (value, k) =>
        Number.isNaN(value) || expectNear(actual[i][k], value, 1, Math.max(1e-3 * Math.abs(value), k < 2 ? 1 : 100)),
    ),
  );
}

describe('MOOR-3, wind on a destroyer', () => {
  it.each([0, 70])('follows the formula, with the bow at %d degrees', async (bow) => {
    const loads = await loadsOn(
      { wind: { type: 'formula', ...AREAS } },
      { wind: WIND },
      'wind',
      [0, 30, 60, 90, 150, -30],
      bow,
    );
    expectLoads(loads, [
      [5121.2, 0, 0],
      [NaN, 21009.1, 1445231],
      [NaN, 33132.8, 1172086],
      [NaN, 36946, 253913],
      [NaN, 20635.8, -914299],
      [NaN, -21009.1, -1445231],
    ]);
    [
      [5121.2, 0.072],
      [21218.1, 81.951],
      [33138.1, 88.977],
      [36946.2, 90.172],
      [20880.3, 98.778],
    ].forEach(([force, angle], i) => {
      expectNear(Math.hypot(loads[i][0], loads[i][1]), force, 1e-3);
      expectNear((Math.atan2(loads[i][1], loads[i][0]) * 180) / Math.PI, angle, 1, i === 0 ? 0.08 : 0.002);
    });
  });

  it("follows a model's table", async () => {
    const csv =
      'angle,end [lbf],side [lbf],moment [lbf ft],speed [knot]\n0,10,0,0,125\n30,9,47,-46,125\n60,6,76,-53,125\n180,-11,0,0,125\n';
    const wind = { type: 'table', ...AREAS, scale: 73.5, rows: join(folderWith({ 'wind.csv': csv }), 'wind.csv') };
    expectLoads(await loadsOn({ wind }, { wind: WIND }, 'wind', [45, 315]), [
      [2333.8, 19136.9, -1132113],
      [2333.8, -19136.9, 1132113],
    ]);
  });
});

describe('MOOR-4, current on a destroyer', () => {
  const current = { type: 'formula', ...UNDERWATER, lever: 0.056, viscosity: '1.77e-5 ft^2/s', centre: 'downstream' };
  const flow = (depth) => ({ water: water(depth), current: { speed: '3.3756 ft/s' } });

  it('follows the formula in deep and in shallow water', async () => {
    expectLoads(await loadsOn({ current }, flow(1000), 'current', [0, 45, 90]), [
      [2347.3, 0, 0],
      [1659.8, 13520.6, -232944],
      [0, 19121, 403682],
    ]);
    expectLoads(await loadsOn({ current }, flow(25), 'current', [90]), [[0, 61154.3, 1291090]]);
  });

  it("scales a table by Froude's law, which makes forces go as the length cubed", async () => {
    const rows = [0, 90, 180].map((angle) => ({
      angle,
      end: 1000 * (1 - angle / 90),
      side: angle === 90 ? 9000 : 0,
      moment: angle === 90 ? 5e4 : 0,
      speed: 1,
    }));
    const tested = { waterlineLength: 50, volume: 1000, propellerArea: 1 };
    const table = {
      type: 'table',
      waterlineLength: 200,
      volume: 64000,
      propellerArea: 16,
      draft: 8,
      depth: 10,
      rows,
      tested,
    };
    const loads = await loadsOn(
      { current: table },
      { water: { depth: 40 }, current: { speed: 2 } },
      'current',
      [0, 90],
    );
    expectLoads(loads, [
      [64e3 / LBF, 0, 0],
      [0, (64 * 9000) / LBF, (256 * 5e4) / LBF / FT],
    ]);
  });

  it('refuses a depth that is not above the draft', async () => {
    const model = {
      environment: flow(10),
      bodies: { ship: { origin: [0, 0, 0] } },
      hulls: { ship: { ship: { length: 100, current } } },
    };
    expect(await attempt({ model, stages: { s: { use: 'static' } } })).toMatchObject({
      status: 2,
      said: expect.stringMatching(/not less than the depth/),
    });
  });
});

describe('components', () => {
  const choose = (options) => attempt({ stages: { c: { use: 'mooring-components', ...options } } });

  it('say when nothing is adequate, when a given size is not, and when an anchor is lifted (MOOR-6)', async () => {
    expect(await choose({ anchor: { load: '400000 lbf' } })).toMatchObject({
      status: 1,
      said: expect.stringMatching(/No anchor in the catalogue is adequate/),
    });
    expect(await choose({ line: { load: '85084 lbf', diameter: '1.75 in' } })).toMatchObject({
      status: 1,
      said: expect.stringMatching(/not adequate: it has a utilisation of 1.024/),
    });
    expect(await choose({ anchor: { load: '50163 lbf', angle: 18.7 } })).toMatchObject({
      status: 0,
      said: expect.stringMatching(/18.7 degrees above level/),
    });
    expect((await choose({ line: { load: 1, diameter: '1.8 in' } })).status).toBe(2);
  });

  it("come from the user's own table", async () => {
    const lines = join(
      folderWith({
        'lines.csv':
          'family,diameter [mm],MBL [kN],mass,EA [MN]\nwire,60,2400,15,150\nwire,40,1000,7,70\nwire,50,1600,10,100\n',
      }),
      'lines.csv',
    );
    expect(
      (await choose({ catalogue: { lines }, line: { family: 'wire', load: '400 kN' } })).get('stages.c.line'),
    ).toMatchObject({ diameter: 0.05, utilisation: 0.75 });
  });
});

describe('the design of a moor', () => {
  const nodes = { bow: [50, 0, 0], stern: [-50, 0, 0] };
  const model = {
    environment: { water: { depth: 200 } },
    nodes,
    bodies: { ship: { origin: [0, 0, 0], nodes: Object.keys(nodes), free: ['ux', 'uy', 'rz'] } },
  };
  const legs = [45, -45, 135, -135].map((heading) => ({ fairlead: Math.abs(heading) < 90 ? 'bow' : 'stern', heading }));
  const weather = { force: 3e5, headings: [0, 45, 90] };
  const largest = (result, end = 'end') =>
    `max(${[1, 2, 3, 4].map((i) => `w.lines["leg-${i}"].${end}.${result}`).join()})`;

  async function designed(options) {
    const found = await attempt({
      model,
      stages: { d: { use: 'mooring-design', legs, pretension: 6e4, ...weather, ...options } },
    });
    expect(found.errors).toEqual([]);
    const file = join(found.out, 'stages/d/moor.yaml');
    return {
      design: found.get('stages.d'),
      file,
      get: await solve([model, file], {
        rest: { use: 'static' },
        w: { use: 'watch-circle', from: 'rest', ...weather },
      }),
    };
  }

  it('gives slack legs that an analysis of the written model bears out, and no smaller size would do', async () => {
    const { design, get, file } = await designed({ offset: 60 });
    expectNear(get('rest.lines["leg-1"].end.horizontal'), 6e4, 1e-6);
    expectNear(get(largest('tension')), design.line.load, 1e-6);
    expectNear(get('max(w.offset)'), design.offset, 1e-6);
    expect(get(largest('angle', 'start'))).toBeLessThan(1e-6);
    expect(get('min(w.lines["leg-4"].grounded)')).toBeLessThan(0.02 * design.legs[3].length);
    expect(design.line.utilisation).toBeLessThanOrEqual(1);
    expect(design.line.utilisation).toBeGreaterThan(0.85);
    expect(readFileSync(file, 'utf8')).toMatch(/anchor-4: "pinned"/);
  });

  it('gives taut legs for an offset, and buoys and hawsers with a leg gone', async () => {
    const taut = await designed({ moor: 'taut', line: { family: 'nylon' }, offset: 25 });
    expect(taut.get('max(w.offset)')).toBeLessThanOrEqual(25);
    expectNear(taut.design.legs[0].radius, 200);
    const buoys = [{ diameter: 5, height: 4, buoyancy: 6e5 }];
    const { design, get } = await designed({ hawser: { length: 40 }, broken: {}, catalogue: { buoys } });
    expect(design.brokenOffset).toBeGreaterThan(design.offset);
    expect(design.buoy.load).toBeGreaterThanOrEqual(get('max(w.reactions["buoy-4"].fz)') * (1 - 1e-6));
    expect(design.hawser.MBL).toBeGreaterThanOrEqual(3 * get('max(w.lines["hawser-4"].end.tension)'));
  });
});
