import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXECUTABLE, medianTimes, node, shown, type Suite } from '../measure.ts';

const ROUNDS = 21;

const ONE_BEAM = `seawright: 1
model:
  materials: { steel: { E: 210 GPa, density: 7850 } }
  sections: { post: { type: tube, D: 0.5, t: 20 mm, material: steel } }
  nodes: { foot: [0, 0, 0], head: [0, 0, 5] }
  members: { post: { nodes: [foot, head], section: post } }
  supports: { foot: fixed }
  loadCases: { push: [{ node: head, force: [1 kN, 0, 0] }] }
stages:
  load: { use: static }
outputs:
  sway: =stages.load.nodes.head.ux
`;

export const suite: Suite = {
  name: 'start-up',
  run(scratch) {
    const [empty, workflow] = [join(scratch, 'empty.cjs'), join(scratch, 'beam.yaml')];
    writeFileSync(empty, '');
    writeFileSync(workflow, ONE_BEAM);
    let runs = 0;
    const [bare, version, beam] = medianTimes(ROUNDS, [
      () => node(empty),
      () => node(EXECUTABLE, '--version'),
      () => node(EXECUTABLE, 'run', workflow, '--out', join(scratch, `run-${runs++}`)),
    ]);
    return [
      {
        name: '--version over an empty Node',
        detail: `${shown(version)} / ${shown(bare)}`,
        ratio: version / bare,
        atMost: 2,
      },
      {
        name: 'One beam, file to report, over an empty Node',
        detail: `${shown(beam)} / ${shown(bare)}`,
        ratio: beam / bare,
        atMost: 5,
      },
    ];
  },
};
