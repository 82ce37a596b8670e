import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasShared, SHARED } from './support/needs.ts';
import { attempt, expectNear, folderWith, solve } from './support/running.ts';

const KIP_INCH = { units: { length: 'in', force: 'kip' }, length: 0.0254, force: 4448.2216152605 };
const NEWTON_MILLIMETRE = { units: { length: 'mm', force: 'N' }, length: 0.001, force: 1 };
const path = (name) => join(SHARED, 'data/frame3dd', name);

/** For each load case, the rows of numbers of one table of a published output. */
function tables(text, heading) {
  return text
    .split(heading)
    .slice(1)
    .map((part) => {
      const lines = part.split('\n').slice(2);
      return lines
        .slice(
          0,
          lines.findIndex((line) => !/^\s*\d/.test(line)),
        )
        .map((line) => line.trim().split(/\s+/).map(parseFloat));
    });
}

/** Forces and moments, or translations and rotations, each against the largest of their kind in the table. */
function expectTable(rows, ours, sizes, tolerance, printed) {
  for (const first of [0, 3]) {
    const largest = Math.max(
      ...rows.flatMap((row) =>
        row
          .slice(-6)
          .slice(first, first + 3)
          .map(Math.abs),
      ),
    );
    rows.forEach((row, i) => {
      const found = ours(row, i).slice(first, first + 3);
      found.forEach((value, k) =>
        expectNear(value / sizes[first / 3], row.slice(-6)[first + k], tolerance, largest + printed / tolerance),
      );
    });
  }
}

describe.skipIf(!hasShared).each([
  ['exA', KIP_INCH, 1e-4, []],
  ['exB', NEWTON_MILLIMETRE, 0.01, [18.80794, 19.10545, 19.69044, 31.71157]],
  ['exC', KIP_INCH, 0.01, [21.76883, 32.62373, 35.00299, 50.47286]],
  ['exE', KIP_INCH, 0.01, [0.601871, 0.622296, 1.601568, 9.650854]],
  ['exG', KIP_INCH, 0.01, [2.333709, 2.749011, 4.06062, 7.26135]],
])("Frame3DD's %s", (name, { units, length, force }, tolerance, frequencies) => {
  const model = { import: path(`${name}.3dd`), units };
  const analysis = (loadCase) => ({
    use: 'static',
    loads: String(loadCase),
    geometry: name === 'exA' ? 'linear' : 'second-order',
  });
  const published = () => readFileSync(path(`${name}.out`), 'utf8');

  it('has the published displacements, end forces and reactions', async () => {
    const [moved, ends, reactions] = ['N O D E   D I S P', 'E N D   F O R C E S', 'R E A C T I O N S'].map((heading) =>
      tables(published(), heading),
    );
    expect(moved.length).toBeGreaterThan(0);
    for (const [i, rows] of moved.entries()) {
      const get = await solve(model, { s: analysis(i + 1) });
      const six = (group) => Object.values(group).slice(0, 6);
      expectTable(rows, ([node]) => six(get(`s.nodes[${node}]`)), [length, 1], tolerance, 5e-7);
      expectTable(reactions[i], ([node]) => six(get(`s.reactions[${node}]`)), [force, force * length], tolerance, 5e-4);
      const endForces = ([member], row) =>
        six(get(`s.members[${member}].${row % 2 ? 'end' : 'start'}`)).map((value) => (row % 2 ? value : -value));
      // The end moments published for exB's heated member contradict the published reactions at its foot.
      if (name === 'exB' && i === 1) ends[i].splice(0, 2);
      expectTable(ends[i], endForces, [force, force * length], tolerance, 5e-4);
    }
  });

  if (frequencies.length === 0) return;
  it('has the published frequencies, under its last load case', async () => {
    const get = await solve(model, {
      s: analysis(tables(published(), 'N O D E   D I S P').length),
      m: { use: 'modal', from: 's', modes: 4 },
    });
    frequencies.forEach((frequency, i) => expectNear(get(`m.frequencies[${i}]`), frequency, tolerance));
  });
});

describe.skipIf(!hasShared)(
  "Frame3DD's exF, whose published results leave 8% of its overturning moment unbalanced",
  () => {
    const { units } = NEWTON_MILLIMETRE;
    const stages = {
      mesh: { use: 'preprocess' },
      s: { use: 'static', from: 'mesh', geometry: 'second-order' },
      m: { use: 'modal', from: 's', modes: 4 },
    };
    const withoutRadii = () =>
      join(
        folderWith({
          'f.3dd': readFileSync(path('exF.3dd'), 'utf8').replace(
            /^(\s*\d+(?:[ \t]+\S+){3}[ \t]+)1[05]0[ \t]*(#.*)?$/gm,
            '$10',
          ),
        }),
        'f.3dd',
      );

    it('agrees with a run of Frame3DD 20140514+ once its node radii are 0 and its isolators weigh nothing', async () => {
      // Frame3DD takes an element's geometric stiffness from the force at one end, which leaves out its own weight.
      const weightless = { materials: Object.fromEntries([55, 56, 57, 58].map((id) => [id, { density: 0 }])) };
      const get = await solve([{ import: withoutRadii(), units }, weightless], stages);
      [0.300546, 1.61435, 2.074046, 2.156496].forEach((frequency, i) =>
        expectNear(get(`m.frequencies[${i}]`), frequency, 1e-4),
      );
      expectNear(get('s.reactions[1].fz'), 42966.484, 1e-4);
    });

    it('is stiffer with its radii, at the same mass, and says that it differs', async () => {
      const [stubbed, plain] = [
        await solve({ import: path('exF.3dd'), units }, stages),
        await solve({ import: withoutRadii(), units }, stages),
      ];
      expectNear(stubbed('mesh.mass'), plain('mesh.mass'));
      expect(stubbed('s.nodes[33].uy')).toBeLessThan(plain('s.nodes[33].uy'));
      expect(stubbed.said).toContain('rigid stubs');
    });
  },
);

describe('a Frame3DD deck', () => {
  const DECK = `A cantilever, in kN and m
2 # nodes
1 0 0 0 0
2 4 0 0 0
1
1 1 1 1 1 1 1
1
1 1 2 0.01 0 0 1e-4 2e-4 3e-4 2e8 8e7 0 7.85
0 0 1 1 -1
1
0 0 -10
0 0 0
1
1 0 5 0 1
0 0
0
`;
  const imported = (text, units) =>
    attempt({
      model: { import: join(folderWith({ 'beam.txt': text }), 'beam.txt'), units },
      stages: { s: { use: 'static' } },
    });

  it('is known by its form, and read in the units stated', async () => {
    const result = await imported(DECK, { length: 'm', force: 'kN' });
    expectNear(result.get('stages.s.nodes[2].uz'), (-785 * 4 ** 4) / (8 * 2e11 * 2e-4));
    expectNear(result.get('stages.s.reactions[1].mz'), -5000);
  });

  it.each([
    [DECK, undefined, 'does not say what its units are'],
    [DECK, { length: 'kN', force: 'm' }, 'not a unit of length'],
    [DECK.replace('2 4 0 0 0', '2 4 0 0'), { length: 'm', force: 'kN' }, 'should stand'],
    [DECK.slice(0, -16), { length: 'm', force: 'kN' }, 'The deck ends'],
  ])('is refused in case %#', async (text, units, said) => {
    expect(await imported(text, units)).toMatchObject({ status: 2, said: expect.stringContaining(said) });
  });
});
