import {
  artefactOf,
  channel,
  DOFS_PER_NODE,
  group,
  rounded,
  type DraftModel,
  type Finding,
  type FinishedCase,
  type PlotSeries,
  type ReportBlock,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
  type TorqueDrag,
  type TorqueDragOptions,
} from '@seawright/contracts';
import { dot, largestMagnitude } from '@seawright/numerics';
import { maximum } from '@seawright/post';
import type { Sliding } from '@seawright/soil/bore/soft-string';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { checkReach } from './check.ts';
import { DRILLING_PARTS, StringInWell, type SoftString } from './layout.ts';
import { settle } from './settle.ts';
import { StiffString } from './stiff-string.ts';

function check(options: TorqueDragOptions, model: DraftModel): Finding[] {
  const findings = checkReach(options, model);
  if (options.operation === 'rotate' && options.reaming)
    findings.push({
      message: 'A string that turns in place is not reaming.',
      remedy: 'Make the operation pull-out or run-in.',
      path: ['options', 'reaming'],
    });
  if (options.climbing && options.method === 'soft')
    findings.push({
      message: 'A soft string stays on the axis of the hole, and cannot climb.',
      remedy: 'Set method to stiff.',
      path: ['options', 'climbing'],
    });
  return findings;
}

function slidingOf({ operation, reaming }: TorqueDragOptions): Sliding {
  if (operation === 'rotate') return { trip: 0, spin: 1 };
  return {
    trip: (operation === 'pull-out' ? 1 : -1) * (reaming?.tripSpeed ?? 1),
    spin: 2 * Math.PI * (reaming?.rotarySpeed ?? 0),
  };
}

function stiffForces(
  string: StringInWell,
  options: TorqueDragOptions,
  guess: SoftString,
): Omit<TorqueDrag, 'assumptions'> {
  const depths = string.depths(options.maxLength);
  const stiff = new StiffString(string, { ...options, depths, sliding: slidingOf(options), ends: 'centred' }, guess);
  const residual = settle(stiff);
  const depth = Float64Array.from(depths);
  const [tension, torque, moment, contact, offset] = Array.from({ length: 5 }, () => new Float64Array(depth.length));
  stiff.beams.visitEndForces(stiff.state, (e, ends) => {
    for (const end of [0, 1]) {
      // Each element's value is that at its middle, so the nearer middle counts for more.
      const [node, other] = [e + end, depths[e + 3 * end - 1] as number | undefined];
      const share = other === undefined ? 1 : Math.abs(other - depths[node]) / Math.abs(other - depths[e + 1 - end]);
      tension[node] += share * ends[DOFS_PER_NODE];
      torque[node] += share * ends[3];
      moment[node] = Math.hypot(ends[DOFS_PER_NODE * end + 4], ends[DOFS_PER_NODE * end + 5]);
    }
  });
  const { applied, resisting } = stiff.system.evaluate(stiff.state);
  tension[0] = dot(stiff.tangents[0], applied) - dot(stiff.tangents[0], resisting);
  tension[depth.length - 1] = -options.weightOnBit;
  stiff.contact.nodes.forEach(({ node, length }, i) => {
    contact[node] = stiff.contact.forces[i] / length;
    offset[node] = stiff.contact.offsets[i];
  });
  return {
    depth,
    tension,
    torque,
    contact,
    moment,
    offset,
    residual,
    sinusoidal: string.sinusoidalLoads(depth, tension),
  };
}

/** The compression over that at which the string snakes, where it is highest. */
function worstBuckling({ tension, sinusoidal, depth }: TorqueDrag): { ratio: number; depth: number } {
  const ratios = tension.map((force, i) => (force < 0 && sinusoidal[i] > 0 ? -force / sinusoidal[i] : 0));
  const ratio = maximum(ratios);
  return { ratio, depth: depth[ratios.indexOf(ratio)] };
}

function warningsOf(result: TorqueDrag, { method }: TorqueDragOptions): Finding[] {
  const { ratio, depth } = worstBuckling(result);
  const warnings: Finding[] = [];
  if (ratio > 1) {
    const message = `The string buckles${ratio > Math.SQRT2 ? ' into a helix' : ''} at ${rounded(depth)} m, under ${rounded(ratio, 3)} times the compression at which it snakes.`;
    const remedy =
      method === 'soft'
        ? 'A soft string leaves out the drag that this adds: use method stiff.'
        : 'Its shape, and so its drag, depend on how it got there.';
    warnings.push({ message, remedy, path: ['options', 'string'] });
  }
  if (result.tension[0] < 0)
    warnings.push({
      message: `The string's weight is not enough: it must be pushed in with ${rounded(-result.tension[0] / 1000)} kN.`,
      path: ['options', 'string'],
    });
  return warnings;
}

function run({ options, model }: StageRequest<TorqueDragOptions>): StageOutput {
  const string = new StringInWell(model, options);
  const soft = string.softString(options.maxLength, slidingOf(options), options.weightOnBit, options.bitTorque);
  const assumptions = [
    options.method === 'soft'
      ? 'A soft string: it follows the axis of the hole, and has no bending stiffness (Johancsik, Friesen and Dawson, 1984).'
      : 'Large-rotation beams that touch the wall at their nodes, pinned on the axis of the hole at the top and at the bit.',
    'The whole string slides steadily. The mud only buoys it, and tensions are effective ones. The hook load leaves out the travelling block.',
  ];
  const torqueDrag = { ...(options.method === 'soft' ? soft : stiffForces(string, options, soft)), assumptions };
  return { artefacts: { torqueDrag }, warnings: warningsOf(torqueDrag, options) };
}

function view(finished: FinishedCase): ResultGroup {
  const result = artefactOf(finished, 'torqueDrag');
  const { depth, tension, torque, contact, sinusoidal, moment, offset, residual } = result;
  const along = (unit: string, values?: Float64Array) =>
    values && channel(unit, [{ name: 'position', unit: 'm', values: depth }], values);
  return group({
    hookLoad: tension[0],
    surfaceTorque: torque[0],
    along: group({
      tension: along('N', tension),
      torque: along('N m', torque),
      contact: along('N/m', contact),
      sinusoidal: along('N', sinusoidal),
      moment: along('N m', moment),
      offset: along('m', offset),
    }),
    buckling: group(worstBuckling(result)),
    residual,
  });
}

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const results = cases.map((finished) => ({ name: caseName(finished), ...artefactOf(finished, 'torqueDrag') }));
  const series = (name: string, { depth }: TorqueDrag, values: Float64Array, scale = 1e-3): PlotSeries => ({
    name,
    x: Array.from(values, (value) => scale * value),
    y: Array.from(depth, (value) => -value),
  });
  // Collars snake only under loads that would dwarf the rest of the plot.
  const mostTension = Math.max(...results.map(({ tension }) => largestMagnitude(tension)));
  const plot = (
    title: string,
    xLabel: string,
    quantity: 'tension' | 'torque' | 'contact',
    more: PlotSeries[] = [],
  ): ReportBlock => ({
    kind: 'plot',
    title,
    xLabel,
    yLabel: '−depth along hole [m]',
    series: [...results.map((result) => series(result.name, result, result[quantity])), ...more],
  });
  const deepest = results.reduce((a, b) => (maximum(b.depth) > maximum(a.depth) ? b : a));
  return [
    {
      kind: 'table',
      title: 'At the surface',
      columns: ['Case', 'Hook load [kN]', 'Torque [kN m]', 'Compression over buckling load'],
      rows: results.map((result) => ({
        cells: [result.name, result.tension[0] / 1000, result.torque[0] / 1000, worstBuckling(result).ratio],
      })),
    },
    plot('Drag against depth', 'effective tension [kN]', 'tension', [
      {
        ...series(
          'snakes',
          deepest,
          deepest.sinusoidal.map((load) => Math.min(load, mostTension)),
          -1e-3,
        ),
        style: 'dashed',
      },
    ]),
    plot('Torque against depth', 'torque [kN m]', 'torque'),
    plot('Side force against depth', 'force on the wall [kN/m]', 'contact'),
    assumptionsBlock(results.flatMap(({ assumptions }) => assumptions)),
  ];
}

export const torqueDrag: StageDefinition<TorqueDragOptions> = {
  name: 'torque-drag',
  role: 'starts',
  takes: [],
  makes: ['torqueDrag'],
  reads: DRILLING_PARTS,
  results: {
    hookLoad: 'Tension at depth 0.',
    surfaceTorque: 'Torque at depth 0.',
    along:
      'along.tension, .torque, .contact per metre and .sinusoidal buckling load against measured depth; of a stiff string also .moment and .offset.',
    buckling: 'buckling.ratio: the highest compression over that at which the string snakes; .depth: where that is.',
    residual: 'Of a stiff string: the largest unbalanced force over the size of the forces.',
  },
  check,
  startBatch: () => run,
  view,
  headline(cases) {
    const [hook, torque] = (['tension', 'torque'] as const).map((name) =>
      maximum(cases.map((each) => artefactOf(each, 'torqueDrag')[name][0] / 1000)),
    );
    return `hook load ${cases.length > 1 ? 'up to ' : ''}${rounded(hook)} kN, torque ${rounded(torque)} kN m`;
  },
  report,
};
