import { tableFromIPC } from '@uwdata/flechette';
import Papa from 'papaparse';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { hasPython } from './support/needs.ts';
import { attempt, cli, expectNear, folderWith } from './support/running.ts';

const [L, EI, P] = [4, 2e11 * 1e-4, 1e3];
const IDS = ['__proto__', '@cmd("x")', '<b>塔&"_x0041_,'];
const model = {
  materials: { steel: { E: 2e11, density: 8000 } },
  sections: { s: { type: 'general', A: 0.01, Iy: 1e-4, Iz: 1e-4, J: 1e-4, material: 'steel' } },
  nodes: Object.fromEntries(IDS.map((id, i) => [id, [(i * L) / 2, 0, 0]])),
  members: { a: { nodes: IDS.slice(0, 2), section: 's' }, b: { nodes: IDS.slice(1), section: 's' } },
  supports: Object.fromEntries([[IDS[0], 'fixed']]),
  loadCases: { tip: [{ node: IDS[2], force: [0, 0, P] }] },
};
const tip = (factor) => (factor * P * L ** 3) / (3 * EI);

let out;
beforeAll(async () => {
  const run = await attempt({
    model,
    stages: {
      '../x': { use: 'static', matrix: { f: [1, 2] }, loads: { tip: '=case.f' } },
      rest: { use: 'dynamic', duration: 0.02, loads: { tip: 3 }, record: { every: 0.01 } },
      modes: { use: 'modal', modes: 2 },
      reduced: { use: 'reduce', interface: [IDS[2]] },
    },
  });
  expect(run.errors).toEqual([]);
  out = run.out;
});

function exported(format, ...flags) {
  const folder = folderWith();
  const { status, stderr } = cli(['export', out, '--format', format, '--out', join(folder, 'e'), ...flags]);
  expect(status, stderr).toBe(0);
  expect(readdirSync(folder)).toEqual(['e']);
  return join(folder, 'e');
}

function expectNodes(rows, names = IDS) {
  expect(rows.map((row) => [Number(row.case), Number(row['case.f']), row.node])).toEqual(
    [0, 1].flatMap((i) => names.map((id) => [i, i + 1, id])),
  );
  expectNear(Number(rows[5]['uz [m]']), tip(2));
  expectNear(Number(rows[2]['ry [rad]']), -(P * L * L) / (2 * EI));
}

const python = (module, script, ...args) =>
  JSON.parse(
    spawnSync(hasPython(module), ['-c', `import json, sys, ${module}\n${script}`, ...args], { encoding: 'utf8' })
      .stdout,
  );
const readCsv = (path) => Papa.parse(readFileSync(path, 'utf8'), { header: true, skipEmptyLines: true }).data;

describe('export', () => {
  it('writes CSV with units, in which no name is a formula', () => {
    const folder = exported('csv');
    expectNodes(readCsv(join(folder, '%2e%2e%2fx.nodes.csv')), IDS.with(1, `'${IDS[1]}`));
    const reactions = readCsv(join(folder, 'rest.reactions.csv'));
    expect(reactions.map((row) => row['time [s]'])).toEqual(['0', '0.01', '0.02']);
    expectNear(Number(reactions[2]['fz [N]']), -3 * P, 1e-6);
    expect(Object.keys(readCsv(join(folder, 'modes.frequencies.csv'))[0])).toContain('frequencies [Hz]');
    const [axial] = readCsv(join(folder, 'reduced.stiffness.csv'));
    expect(axial).toMatchObject({ row: '0', column: '0' });
    expectNear(Number(axial.value), (2e11 * 0.01) / L);
    expect(existsSync(join(folder, 'rest.members.along.csv'))).toBe(false);
  });

  it('writes only what is selected, and refuses what is not there', () => {
    const folder = exported('csv', '--select', 'rest.members.along');
    expect(readdirSync(folder)).toEqual(['rest.members.along.csv']);
    for (const row of readCsv(join(folder, 'rest.members.along.csv')).filter(({ member }) => member === 'a'))
      expectNear(Number(row['M [N m]']), 3 * P * (L - row['position [m]']), 1e-6);
    expect(cli(['export', out, '--select', 'rest.reaction'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"rest.reactions"'),
    });
  });

  it("writes Parquet that Arrow's reader reads", () => {
    const { readParquet } = createRequire(import.meta.url)('parquet-wasm/node');
    const bytes = readFileSync(join(exported('parquet'), '%2e%2e%2fx.nodes.parquet'));
    expectNodes(tableFromIPC(readParquet(bytes).intoIPCStream()).toArray());
  });

  it.skipIf(!hasPython('openpyxl'))('writes a workbook that openpyxl reads', () => {
    const script =
      'from openpyxl.utils.escape import unescape\nprint(json.dumps({s.title: [[unescape(c.value) if c.data_type == "s" else c.value for c in r] for r in s] for s in openpyxl.load_workbook(sys.argv[1])}))';
    const book = python('openpyxl', script, join(exported('xlsx'), 'results.xlsx'));
    const [header, ...rows] = book[book.contents.find(([, table]) => table === '../x.nodes')[0]];
    expectNodes(rows.map((cells) => Object.fromEntries(cells.map((cell, i) => [header[i], cell]))));
  });

  it.skipIf(!hasPython('meshio'))('writes a series in VTK that meshio reads', () => {
    const script = `import os, xml.etree.ElementTree as xml
sets = [(float(d.get("timestep")), meshio.read(os.path.join(os.path.dirname(sys.argv[1]), d.get("file")))) for d in xml.parse(sys.argv[1]).iter("DataSet")]
print(json.dumps([[at, m.points[-1].tolist(), m.point_data["My [N m]"].ravel()[0], len(m.cells_dict["line"])] for at, m in sets]))`;
    const frames = python('meshio', script, join(exported('vtk'), 'rest.pvd'));
    expect(frames.map(([at]) => at)).toEqual([0, 0.01, 0.02]);
    const [, [x, , z], moment, cells] = frames[2];
    expectNear(z, tip(3), 1e-6);
    expectNear(moment, -3 * P * L, 1e-6);
    expect([Math.round(x), cells]).toEqual([L, 16]);
  });
});

it('init copies an example that then validates, and overwrites nothing', () => {
  const folder = folderWith();
  expect(cli(['init'], folder).status).toBe(0);
  expect(cli(['validate', 'oc4-jacket/oc4-jacket.yaml'], folder).status).toBe(0);
  const [, schema] = /\$schema=(\S+)/.exec(readFileSync(join(folder, 'oc4-jacket/oc4-jacket.yaml'), 'utf8'));
  expect(existsSync(join(folder, 'oc4-jacket', schema))).toBe(true);
  expect(cli(['init'], folder)).toMatchObject({ status: 2, stderr: expect.stringContaining('exists already') });
  expect(cli(['init', 'plane-frames'], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"plane-frame"'),
  });
});

it('view shows a model, or that of a workflow, and analyses nothing', () => {
  const loose = { ...model, supports: {} };
  const folder = folderWith({
    'm.json': JSON.stringify(loose),
    'w.yaml': 'seawright: 1\nmodel: m.json\nstages:\n  s: { use: static }\n',
  });
  for (const file of ['m.json', 'w.yaml']) {
    const { status, stdout } = cli(['view', file], folder);
    expect(status).toBe(0);
    expect(readFileSync(join(folder, stdout.split(': ')[1].trim()), 'utf8')).toContain('"kind":"scene"');
  }
  expect(cli(['view', 'none.yaml'], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('does not exist'),
  });
});
