import {
  artefactOf,
  channel,
  DIRECTIONS,
  group,
  groupByName,
  rounded,
  type DraftModel,
  type Finding,
  type Mooring,
  type MooringOptions,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { lerp, radians } from '@seawright/numerics';
import { FORCE_NAMES } from '@seawright/post';
import { loadingAssumptions, loadingWarnings } from '../analysis/advice.ts';
import { ANALYSIS, LOADED_PARTS } from '../analysis/definition.ts';
import { checkLoadNames, resolveLoads } from '../analysis/load-factors.ts';
import { loadingOf, withoutRamps } from '../analysis/loading.ts';
import { refuseOversize } from '../analysis/recorder.ts';
import { Structure } from '../analysis/structure.ts';
import { StateAdvice } from './advice.ts';
import { Carrier, drivenNodes, withHeld } from './carrier.ts';
import { endChannels } from './line-recorder.ts';
import { lineReaders } from './line-states.ts';
import { mooringReport } from './mooring-report.ts';

/** The stiffness is differenced over this share of the model's size, and this many radians. */
const NUDGE = 1e-6;

type Offsets = NonNullable<MooringOptions['offsets']>;

const directionsIn = (offsets: Offsets) => DIRECTIONS.filter((direction) => direction in offsets);

function valuesOf(offsets: Offsets): Float64Array {
  const given = offsets[directionsIn(offsets)[0]] ?? [];
  if (!('to' in given)) return Float64Array.from(given);
  return new Float64Array(given.steps + 1).map((_, i) => lerp(given.from, given.to, i / given.steps));
}

function check({ loads, body, nodes, about, offsets }: MooringOptions, model: DraftModel): Finding[] {
  const findings = checkLoadNames(loads, model);
  const refuse = (message: string, remedy: string, ...path: string[]): number =>
    findings.push({ message, remedy, path: ['options', ...path] });
  if (body !== undefined && (nodes ?? about))
    refuse('A body brings its own nodes, and turns about its origin.', 'Remove "nodes" and "about".', 'body');
  if ((body ?? nodes) === undefined && model.groups && !('coupled' in model.groups))
    refuse('Nothing says what the lines hold.', 'Give "body" or "nodes".');
  if (!offsets) return findings;
  const directions = directionsIn(offsets);
  if (directions.length !== 1)
    refuse('Offsets need exactly one direction.', `Give one of ${DIRECTIONS.join(', ')}.`, 'offsets');
  else if (valuesOf(offsets).some((value, i, all) => i > 0 && value <= all[i - 1]))
    refuse('The offsets do not ascend.', 'Put them in order.', 'offsets');
  else if ('heading' in offsets && !['ux', 'uy'].includes(directions[0]))
    refuse('Only ux and uy take a heading.', 'Remove it.', 'offsets', 'heading');
  return findings;
}

function stiffnessOf(carrier: Carrier, size: number): Float64Array {
  const [stiffness, force] = [new Float64Array(36), new Float64Array(6)];
  for (let j = 0; j < 6; j++) {
    const step = j < 3 ? NUDGE * size : NUDGE * 10;
    for (const sign of [1, -1]) {
      carrier.move(new Float64Array(6).fill(sign * step, j, j + 1), true, force);
      for (let i = 0; i < 6; i++) stiffness[6 * i + j] -= (sign * force[i]) / (2 * step);
    }
  }
  return stiffness;
}

function sweepOf(carrier: Carrier, given: Offsets, atEnds: () => void): Mooring['sweep'] {
  const [offsets, [direction], { heading = 0 }] = [valuesOf(given), directionsIn(given), given];
  const size = carrier.endForces.length;
  refuseOversize(size * offsets.length, ['options', 'offsets'], 'Take fewer.');
  const [forces, endForces] = [new Float64Array(6 * offsets.length), new Float64Array(size * offsets.length)];
  const [motion, force, along] = [new Float64Array(6), new Float64Array(6), DIRECTIONS.indexOf(direction)];
  const angle = radians(heading) + (along * Math.PI) / 2;
  offsets.forEach((offset, i) => {
    if (along >= 2) motion[along] = offset;
    else [motion[0], motion[1]] = [offset * Math.cos(angle), offset * Math.sin(angle)];
    forces.set(carrier.move(motion, false, force), 6 * i);
    endForces.set(carrier.endForces, size * i);
    if (i === 0 || i === offsets.length - 1) atEnds();
  });
  return { direction, heading, offsets, forces, endForces };
}

function solve({ options, model: given, inputs: [input] }: StageRequest<MooringOptions>): StageOutput {
  const [mesh, previous] = [artefactOf(input, 'mesh'), input.find('state')];
  const model = { ...given, environment: withoutRamps({ ...given.environment, waves: undefined }) };
  const nodes = drivenNodes(mesh, model, options);
  const structure = new Structure(withHeld(mesh, nodes), true);
  const { loads, warnings } = resolveLoads(options.loads, model, previous);
  const loading = loadingOf(structure, model, loads, false);
  const carrier = new Carrier(
    structure,
    loading,
    previous,
    nodes,
    options.body === undefined ? (options.about ?? [0, 0, 0]) : undefined,
  );
  const clamped = mesh.lines.find((line) => line.clamped);
  if (clamped) {
    const message = `The moments in the clamps of lines such as "${clamped.id}" are not counted, only their forces.`;
    warnings.push({ message, path: ['model', 'lines', clamped.id, 'clamped'] });
  }
  const [advice, readers] = [new StateAdvice(carrier.lines), lineReaders(carrier.lines)];
  const look = (): void => readers.forEach((read, index) => advice.look(index, read(carrier.state)));

  const force = carrier.move(new Float64Array(6), true, new Float64Array(6));
  look();
  const mooring: Mooring = {
    point: carrier.point,
    force,
    stiffness: stiffnessOf(carrier, structure.freedoms.length),
    lineIds: mesh.lines.map(({ id }) => id),
    sweep: options.offsets && sweepOf(carrier, options.offsets, look),
    residual: carrier.residual,
    assumptions: [
      'Forces are those of the lines alone, in global axes, with moments about the point as it moves. Rotations are about fixed axes.',
      'Free nodes and other bodies find their equilibrium at every offset. There are no waves.',
      ...loadingAssumptions(loading),
    ],
  };
  return {
    artefacts: { mooring },
    warnings: [...warnings, ...loadingWarnings(mesh, loading, previous, false), ...advice.warnings()],
  };
}

const unitOfForce = (k: number): string => (k < 3 ? 'N' : 'N m');

function curveOf(
  { direction, offsets, forces, endForces }: NonNullable<Mooring['sweep']>,
  lineIds: readonly string[],
): ResultGroup {
  const axes = [{ name: 'offset', unit: direction.startsWith('u') ? 'm' : 'rad', values: offsets }];
  const endOf = (first: number): ResultGroup =>
    endChannels(axes[0], (i) => endForces.subarray(6 * lineIds.length * i + first));
  return group({
    offset: channel(axes[0].unit, axes, offsets),
    ...Object.fromEntries(
      FORCE_NAMES.map((name, k) => [
        name,
        () =>
          channel(
            unitOfForce(k),
            axes,
            offsets.map((_, i) => forces[6 * i + k]),
          ),
      ]),
    ),
    lines: groupByName(lineIds, (l) => group({ start: () => endOf(6 * l), end: () => endOf(6 * l + 3) })),
  });
}

export const mooring: StageDefinition<MooringOptions> = {
  ...ANALYSIS,
  name: 'mooring',
  makes: ['mooring'],
  reads: LOADED_PARTS,
  results: {
    force: 'force.fx … mz: what the lines exert.',
    stiffness: 'stiffness[i][j], in the order ux uy uz rx ry rz: the fall of force i with motion j.',
    curve: 'With `offsets`: curve.fx … mz and curve.lines.ID.start and .end, against curve.offset.',
    residual: 'The largest unbalanced force over the size of the forces.',
  },
  check,
  startBatch: () => solve,
  view(finished) {
    const { force, stiffness, sweep, lineIds, residual } = artefactOf(finished, 'mooring');
    return group({
      force: groupByName(FORCE_NAMES, (k) => force[k]),
      stiffness: DIRECTIONS.map((_, i) => [...stiffness.subarray(6 * i, 6 * i + 6)]),
      curve: sweep && curveOf(sweep, lineIds),
      residual,
    });
  },
  headline([first]) {
    const { stiffness } = artefactOf(first, 'mooring');
    return `${[0, 7, 14].map((at) => rounded(stiffness[at] / 1000)).join(', ')} kN/m in x, y and z`;
  },
  report: mooringReport,
};
