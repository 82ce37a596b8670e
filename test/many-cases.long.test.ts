import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { attempt } from './support/running.ts';
import { artefactsIn } from './support/slow-cases.ts';

const upTo = (count) => Array.from({ length: count }, (_, i) => i);

const post = {
  materials: { steel: { E: 2e11 } },
  sections: { post: { type: 'general', A: 0.01, Iy: 1e-4, Iz: 1e-4, J: 1e-4, material: 'steel' } },
  nodes: { foot: [0, 0, 0], head: [0, 0, 2] },
  members: { post: { nodes: ['foot', 'head'], section: 'post', segments: 1 } },
  supports: { foot: 'fixed' },
  loadCases: { push: [{ node: 'head', force: ['=1000 * case.a + case.b', 0, 0] }] },
};

// Beyond the thousandth, a case is planned again when its turn comes.
it('gives each of 1,100 cases and its follower their own values', async () => {
  const { status, outputs, errors } = await attempt(
    {
      model: post,
      stages: {
        load: { use: 'static', matrix: { a: upTo(11), b: upTo(100) } },
        twice: { use: 'static', from: 'load', loads: { push: 2 } },
        limit: {
          use: 'expect',
          matrix: { i: upTo(1100) },
          that: [{ value: '=-stages.twice.cases[case.i].reactions.foot.fx', atMost: 20_197 }],
        },
      },
      outputs: { forces: '=stages.twice.cases.reactions.foot.fx' },
    },
    { jobs: 2 },
  );
  expect(outputs.forces.map((force) => Math.abs(Math.round(force)))).toEqual(
    upTo(1100).map((i) => 2 * (1000 * Math.floor(i / 100) + (i % 100))),
  );
  expect([status, errors.map(({ message }) => message)]).toEqual([
    1,
    [expect.stringContaining('case 1099 (i = 1099)')],
  ]);
});

it('gives a design basis the same artefacts and report on one thread and on two', async () => {
  const file = join(ROOT, 'workflows/examples/mooring-design-basis/mooring-design-basis.yaml');
  const [one, two] = [await attempt(file, { jobs: 1 }), await attempt(file, { jobs: 2 })];
  const same = (read) => JSON.stringify(read(one.out)) === JSON.stringify(read(two.out));
  expect([one.status, same(artefactsIn), same((out) => readFileSync(join(out, 'report.html'), 'utf8'))]).toEqual([
    0,
    true,
    true,
  ]);
});
