import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { boxPanels, DEEP, gdfOf, rigidHull } from './support/hulls.ts';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';

const BOX = { type: 'box', width: 20, height: 12, t: 0.02 };
const BARGE = { origin: [0, 0, 0], mass: 1025 * 60 * 20 * 5, centreOfMass: [0, 0, 1], inertia: [3e8, 2e9, 2e9] };
const GM = 2.5 + 400 / 60 - 6;
const barge = (body = {}) => rigidHull({ box: [[-30, 0, 1], [30, 0, 1], BOX] }, { ...BARGE, ...body });
const PANELS = boxPanels([-30, -10, -5], [30, 10, 7]);
const fileOf = (content, name = 'hull.gdf') => join(folderWith({ [name]: content }), name);
const meshed = (panels, body = {}) => ({
  environment: DEEP,
  bodies: { hull: { ...BARGE, ...body } },
  hulls: { hull: { panels: { file: fileOf(gdfOf(panels)) } } },
});
const wallSided = (heel) => Math.sin(heel) * (GM + (400 / 120) * Math.tan(heel) ** 2);

describe.each([
  ['a member', barge],
  ['panels', (body) => meshed(PANELS, body)],
])('a barge of %s', (_, modelOf) => {
  it('has the GM and the wall-sided righting curve of a box', async () => {
    const get = await solve(modelOf(), { h: { use: 'hydrostatics', heel: { to: 90, step: 10 } } });
    expectNear(get('h.floating.draft'), 5);
    expectNear(get('h.floating.GMT'), GM);
    expectNear(get('h.floating.GML'), 2.5 + 3600 / 60 - 6);
    expectNear(get('h.floating.wettedArea'), 1200 + 160 * 5);
    expectNear(get('at(h.righting[0].GZ, 20)'), wallSided(Math.PI / 9));
    expectNear(get('at(h.righting[0].GZ, 90)'), 0, 1e-9, 1);
  });

  it('heels under a weight off its centre to the angle of the wall-sided formula, in both stages', async () => {
    const heel = 0.25;
    const get = await solve(modelOf({ centreOfMass: [0, -wallSided(heel) / Math.cos(heel), 1] }), {
      h: { use: 'hydrostatics' },
      s: { use: 'static' },
    });
    expectNear(get('radians(h.floating.heel)'), heel, 1e-7);
    expectNear(get('s.bodies.hull.rx'), heel, 1e-7);
  });

  it('says that it sinks, or that its GM is negative', async () => {
    for (const use of ['hydrostatics', 'static', 'modal']) {
      const heavy = await attempt({ model: modelOf({ mass: 1.5e7 }), stages: { a: { use } } });
      expect([heavy.status, heavy.said]).toEqual([
        3,
        expect.stringMatching(/sinks: its mass is 15000 t, and it can displace 14760 t/),
      ]);
      const tall = await attempt({ model: modelOf({ centreOfMass: [0, 0, 5] }), stages: { a: { use } } });
      expect([tall.status, tall.said]).toEqual([
        use === 'hydrostatics' ? 1 : 3,
        expect.stringMatching(/negative GM of -0.833 m/),
      ]);
    }
  });
});

it('finds the same curve about the same axis of a barge that is turned and moved', async () => {
  const [c, s] = [Math.cos(0.5), Math.sin(0.5)];
  const turned = rigidHull(
    { box: [[100 + 30 * c, 30 * s, 3], [100 - 30 * c, -30 * s, 3], BOX] },
    { ...BARGE, centreOfMass: [100, 0, 3] },
  );
  const get = await solve(turned, {
    h: { use: 'hydrostatics', heel: { to: 20, step: 20, axes: [90 / Math.PI] } },
    m: { use: 'modal' },
  });
  expectNear(get('last(h.righting[0].GZ)'), wallSided(Math.PI / 9), 1e-8);
  expectNear(get('h.floating.GM'), GM, 1e-8);
  expectNear(get('h.floating.heave'), -2, 1e-8);
  expect(get('m.frequencies').map((frequency) => frequency > 0)).toEqual([false, false, false, true, true, true]);
});

it('lets a hull trim as it heels about a skew axis, which lowers its lever', async () => {
  const heel = { to: 2, step: 2, axes: [30] };
  const get = await solve(barge(), {
    free: { use: 'hydrostatics', heel },
    fixed: { use: 'hydrostatics', heel: { ...heel, trim: 'fixed' } },
  });
  const [T, L, angle] = [GM, 56.5, Math.PI / 90];
  expectNear(get('last(fixed.righting[0].GZ)'), (0.75 * T + 0.25 * L) * angle, 5e-3);
  expectNear(get('last(free.righting[0].GZ)'), ((T * L) / (0.25 * T + 0.75 * L)) * angle, 1e-2);
});

it('counts the volume in a joint once when asked to, and else warns', async () => {
  const rows = { pontoon: [[-20, 0, -10], [20, 0, -10], 8], column: [[0, 0, -10], [0, 0, 5], 4] };
  const [kept, trimmed] = await Promise.all(
    ['keep', 'trim'].map((overlaps) => solve(rigidHull(rows, {}, { overlaps }), { h: { use: 'hydrostatics' } })),
  );
  expectNear(kept('h.drawn.volume'), Math.PI * (16 * 40 + 4 * 10));
  expectNear(trimmed('h.drawn.volume'), Math.PI * (16 * 40 + 4 * 6), 1e-6);
  expect(kept.said).toMatch(/2.3% of its volume counts twice/);
});

it('refuses linear geometry for a hull that floats', async () => {
  expect((await attempt({ model: barge(), stages: { s: { use: 'static', geometry: 'linear' } } })).said).toMatch(
    /floats, which needs nonlinear geometry/,
  );
});

describe('panel meshes', () => {
  const read = (content, more = {}, name) =>
    attempt({ model: { environment: DEEP }, stages: { p: { use: 'panels', file: fileOf(content, name), ...more } } });

  it('keep their volume through every format, and through a cut', async () => {
    const nemoh = { frequencies: { count: 3, from: 0.05, to: 0.2 } };
    const first = await read(gdfOf(PANELS), { write: ['stl', 'gdf', 'nemoh'], nemoh, translate: [3, 0, -1] });
    expect(first.errors).toEqual([]);
    const written = (name) => readFileSync(join(first.out, 'stages/p', name), 'utf8');
    for (const [name, format, panels] of [
      ['hull.stl', 'stl', 12],
      ['hull.gdf', 'gdf', 6],
      ['hull.dat', 'nemoh', 6],
      ['mesh.dat', 'nemoh', 5],
    ]) {
      const again = await read(written(name));
      expect(again.get('stages.p')).toMatchObject({ format, panels });
      expectNear(again.get('stages.p.wet.volume'), 7200);
      expectNear(again.get('stages.p.wet.xB'), 3);
    }
    expect(written('Nemoh.cal')).toMatch(/^8 5 +! points and panels$/m);
  });

  it('unfold their symmetry, and come in binary STL and in other units', async () => {
    const quarter = boxPanels([0, 0, -5], [30, 10, 0]).filter((corners) =>
      [0, 1, 2].every((k) => corners.some((corner) => corner[k] !== 0)),
    );
    expectNear((await read(gdfOf(quarter, '1 1'))).get('stages.p.wet.volume'), 6000);
    const triangles = PANELS.flatMap(([a, b, c, d]) => [
      [a, b, c],
      [a, c, d],
    ]);
    const bytes = Buffer.alloc(84 + 50 * triangles.length);
    bytes.write('solid, as some programs begin a binary file');
    bytes.writeUInt32LE(triangles.length, 80);
    triangles.forEach((corners, t) =>
      corners.flat().forEach((x, k) => bytes.writeFloatLE(1000 * x, 96 + 50 * t + 4 * k)),
    );
    expectNear((await read(bytes, { scale: '1 mm' }, 'hull.stl')).get('stages.p.wet.volume'), 6000);
  });

  it.each([
    ['inside out', PANELS.map((corners) => corners.toReversed()), /inside out/],
    ['without a bottom', PANELS.toSpliced(4, 1), /open below the waterline/],
    ['with one small hole', boxPanels([-30, -10, -5], [30, 10, 7], 16).toSpliced(1030, 1), /open below the waterline/],
    ['with a panel turned', PANELS.with(2, PANELS[2].toReversed()), /faces the other way/],
  ])('are refused %s, at a line of the file', async (_, panels, message) => {
    const { status, errors } = await read(gdfOf(panels));
    expect([status, errors[0]]).toEqual([
      2,
      expect.objectContaining({ message: expect.stringMatching(message), file: expect.stringMatching(/hull.gdf$/) }),
    ]);
  });

  it('end a righting curve where the water comes over an open top', async () => {
    const get = await solve(meshed(PANELS.slice(0, 5)), { h: { use: 'hydrostatics', heel: { axes: [0] } } });
    expect(get.said).toMatch(/ends at a heel of 36, where the water comes over/);
  });
});
