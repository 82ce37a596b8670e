import { anchorCode, explainAnchor, sampleOf, Tally } from '@seawright/checks';
import {
  artefactOf,
  type CheckAnchorsOptions,
  type Mesh,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { historyOf } from '@seawright/post';
import { checkCodeOptions, codeCheck, originOf, Selection, verdictsOutput } from './definition.ts';
import { brokenLines, CONDITION_ASSUMPTION } from './mooring-condition.ts';

const ASSUMPTIONS = [
  CONDITION_ASSUMPTION,
  'An anchor is a support that is named, or that holds the lower end of a line in the lower half of the water. Its load is that at the bed, of all its lines together.',
];

/** The supported nodes that look like anchors. */
function anchorsIn({ lines, positions, nodeIds, supports }: Mesh, depth = 0): string[] {
  const [held, level] = [new Set(supports.map(({ node }) => node)), (node: number): number => positions[3 * node + 2]];
  return lines.flatMap(({ sections }) => {
    const ends = [sections[0].nodes[0], sections.at(-1)?.nodes.at(-1) ?? 0];
    const lowest = Math.min(...ends.map(level));
    return ends
      .filter((node) => held.has(node) && level(node) === lowest && (depth === 0 || lowest < -depth / 2))
      .map((node) => nodeIds[node]);
  });
}

function run({ options, inputs, model }: StageRequest<CheckAnchorsOptions>): StageOutput {
  const [tally, selection] = [new Tally(), new Selection(undefined, options.exclude)];
  for (const input of inputs) {
    const response = artefactOf(input, 'response');
    const damaged = options.condition ? options.condition === 'damaged' : brokenLines(input, model).length > 0;
    const ids = new Set([
      ...anchorsIn(artefactOf(input, 'mesh'), response.environment.water?.depth),
      ...Object.keys(options.anchors),
    ]);
    for (const id of [...ids].filter((each) => selection.includes(each))) {
      const [anchor, support] = [
        id in options.anchors ? options.anchors[id] : options.others,
        response.supportIds.indexOf(id),
      ];
      if (!anchor || support < 0) {
        tally.refuse(
          id,
          anchor ? 'it is not a support' : 'its capacity is given neither under "anchors" nor as "others"',
        );
        continue;
      }
      const [fx, fy, fz] = [0, 1, 2].map((direction) => historyOf(response, response.reactions, support, direction));
      fz.forEach((held, sample) => {
        const explanation = explainAnchor(
          anchor,
          { H: Math.hypot(fx[sample], fy[sample]), V: -held },
          damaged,
          options.constants,
        );
        tally.offer(id, { ...explanation, ...originOf(input), sample: sampleOf(response, sample) });
      });
    }
  }
  return verdictsOutput({
    component: 'anchor',
    part: 'nodes',
    code: anchorCode,
    overrides: options.constants,
    tally,
    selection,
    assumptions: ASSUMPTIONS,
  });
}

export const checkAnchors: StageDefinition<CheckAnchorsOptions> = {
  ...codeCheck('anchor'),
  name: 'check-anchors',
  reads: ['lines.*'],
  check: (options) => checkCodeOptions(anchorCode, options),
  startBatch: () => run,
};
