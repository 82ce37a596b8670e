import {
  artefactOf,
  channel,
  group,
  groupByName,
  isChannel,
  isGroup,
  type Axis,
  type DraftModel,
  type Finding,
  type FinishedCase,
  type RaoOptions,
  type Raos,
  type Response,
  type Result,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { pointOnMember, shapeAlong } from '@seawright/geometry';
import { runUp } from '@seawright/hydro/hull/columns';
import { isUpright } from '@seawright/hydro/linearised/diffraction';
import { largestMagnitude, type ComplexVector } from '@seawright/numerics';
import { EmpiricalBasis } from '@seawright/numerics/empirical-basis';
import { FORCE_NAMES, responseView } from '@seawright/post';
import { ANALYSIS, LOADED_PARTS } from '../analysis/definition.ts';
import { inheritedGeometry } from '../analysis/geometry.ts';
import { memberProperties } from '../analysis/member-properties.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { valuesOf } from './mean-position.ts';
import { raoHeadline, raoReport } from './reports/raos.ts';
import type { Instant, LinearFloater } from './waves/linear-floater.ts';
import { RegularResponse } from './waves/regular-response.ts';
import { recordedOf, superposed, type Term } from './waves/samples.ts';
import { checkRegular, floaterOf, regularAssumptions } from './waves/setting.ts';

/** Motions are followed to this share of their size by the few shapes that are recorded in their place. */
const SPANNED = 1e-7;

function check(options: RaoOptions, model: DraftModel): Finding[] {
  const { periods } = options;
  const ascends =
    'from' in periods ? periods.to >= periods.from : periods.every((period, i) => i === 0 || period > periods[i - 1]);
  return [
    ...checkRegular(options, model),
    ...(ascends
      ? []
      : [{ message: 'The periods do not ascend.', remedy: 'Put them in order.', path: ['options', 'periods'] }]),
  ];
}

const changeOf = (sample: number, weight: number): Term[] => [
  [sample + 1, weight],
  [0, -weight],
];

/** Gives the real and imaginary parts of the response at one heading, per metre of amplitude. */
type Recording = (heading: number) => Response[];

/** Every solution is recorded by itself. */
function recordEach(
  floater: LinearFloater,
  instants: readonly (readonly Instant[])[],
  axis: Axis,
  amplitude: number,
): Recording {
  return (heading) => {
    const { basis, scales } = floater.record(instants[heading]);
    return [0, 1].map((part) =>
      superposed(
        basis,
        axis,
        Array.from(axis.values, (_, p) => changeOf(2 * p + part, 1 / (amplitude * scales[2 * p + part]))),
      ),
    );
  };
}

/** Where tensions follow from the displacement alone, a few shapes span all solutions. */
function recordShapes(
  floater: LinearFloater,
  motions: readonly (readonly ComplexVector[])[],
  axis: Axis,
  amplitude: number,
): Recording {
  const shapes = new EmpiricalBasis();
  for (const { real, imaginary } of motions.flat())
    for (const part of [real, imaginary])
      shapes.extend(part.slice(), SPANNED * Math.max(largestMagnitude(real), largestMagnitude(imaginary)));
  const { basis, scales } = floater.record(shapes.vectors.map((displacement) => ({ displacement })));
  const extras = basis.extras.filter(
    ({ path, axis: own }) => path[0] === 'lines' && (!own || path.at(-1) === 'tension'),
  );
  const empty = new Float64Array(0);
  const few = {
    ...basis,
    extras,
    reactions: empty,
    sectionForces: empty,
    memberEnds: empty,
    curvatures: empty,
    translations: empty,
  };
  const termsOf = (motion: Float64Array): Term[] => {
    const shares = Float64Array.from(shapes.rows, (row) => motion[row]);
    shapes.solve(shares, 0, 1);
    const terms = Array.from(shares, (share, s): Term => [s + 1, share / (amplitude * scales[s])]);
    return [...terms, [0, -terms.reduce((sum, [, weight]) => sum + weight, 0)]];
  };
  return (heading) =>
    (['real', 'imaginary'] as const).map((part) =>
      superposed(
        few,
        axis,
        motions[heading].map((motion) => termsOf(motion[part])),
      ),
    );
}

/** Rotations are turns about the global axes, whatever the mean position's own rotation. */
function setMotions(
  { assembly }: LinearFloater,
  { displacements }: Response,
  motions: readonly Float64Array[],
  amplitude: number,
): void {
  const size = displacements.length / motions.length;
  const all = new Float64Array(assembly.system.freedoms.count);
  motions.forEach((motion, p) =>
    displacements.set(assembly.system.equations.expand(motion, 1 / amplitude, all.fill(0)).subarray(0, size), size * p),
  );
}

function columnsOf({ mesh }: Structure): Raos['columns'] {
  return mesh.members.flatMap((member) => {
    const [first, last] = [member.start[2], pointOnMember(member, member.length)[2]];
    if (!isUpright(member.axes[2]) || first < 0 === last < 0) return [];
    const { diameter } = shapeAlong(mesh, member)((member.length * first) / (first - last));
    return diameter > 0 ? [{ id: member.id, radius: diameter / 2 }] : [];
  });
}

function solve(
  structure: Structure,
  request: StageRequest<RaoOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const { options } = request;
  const [periods, headings] = (['periods', 'headings'] as const).map((key) => valuesOf(options[key], ['options', key]));
  const floater = floaterOf(structure, request, periods[0]);
  const { mesh } = structure;
  const amplitude = options.height / 2;
  const complete =
    mesh.members.some(({ rigid }) => !rigid) ||
    !structure.nonlinear ||
    (options.moorings === 'dynamic' && structure.lineElements.lines.length > 0);
  const solver = new RegularResponse(floater, amplitude);
  const bodies = mesh.bodies.map(({ node }) => floater.equationsOf(node));
  const solved = headings.map(() => ({
    motions: [] as ComplexVector[],
    instants: [] as Instant[],
    excitation: [] as number[],
    damping: [] as number[],
  }));
  const waveNumbers = Float64Array.from(periods, (period, p) => {
    const { k } = solver.tune(period);
    headings.forEach((heading, h) => {
      const { motions, instants, excitation, damping } = solved[h];
      const motion = solver.solve(heading, motions.at(-1));
      motions.push(motion);
      if (complete) instants.push(...solver.instants(motion));
      excitation.push(...solver.excitation().map((part) => part / amplitude));
      damping.push(...solver.dampingAt(bodies));
    });
    progress((p + 1) / periods.length / (complete ? 2 : 1));
    return k;
  });

  const axis = { name: 'period', unit: 's', values: Float64Array.from(periods) };
  const recording = complete
    ? recordEach(
        floater,
        solved.map(({ instants }) => instants),
        axis,
        amplitude,
      )
    : recordShapes(
        floater,
        solved.map(({ motions }) => motions),
        axis,
        amplitude,
      );
  const assumptions = [...regularAssumptions(floater), `The drag is that in waves ${options.height} m high.`];
  const byHeading = solved.map(({ motions, excitation, damping }, h) => {
    const [real, imaginary] = recording(h);
    setMotions(
      floater,
      real,
      motions.map((motion) => motion.real),
      amplitude,
    );
    setMotions(
      floater,
      imaginary,
      motions.map((motion) => motion.imaginary),
      amplitude,
    );
    if (complete) progress((1 + (h + 1) / headings.length) / 2);
    const response = { ...real, imaginary: recordedOf(imaginary), residual: solver.residual, assumptions };
    return {
      heading: headings[h],
      response,
      imaginaryExtras: imaginary.extras,
      excitation: Float64Array.from(excitation),
      damping: Float64Array.from(damping),
    };
  });
  const raos = {
    height: options.height,
    complete,
    headings: byHeading,
    columns: floater.setting.diffraction ? columnsOf(structure) : [],
    waveNumbers,
  };
  return { artefacts: { raos }, warnings: floater.warnings };
}

/** Two like trees of channels as the parts of one complex tree. */
function complexOf(real: Result, imaginary: Result): Result {
  if (isChannel(real) && isChannel(imaginary)) return { ...real, imaginary: imaginary.values };
  return isGroup(real) && isGroup(imaginary)
    ? {
        keys: () => real.keys(),
        get: (key) =>
          real.get(key) === undefined ? undefined : complexOf(real.get(key) ?? null, imaginary.get(key) ?? null),
      }
    : real;
}

function viewHeading(
  finished: FinishedCase,
  { complete }: Raos,
  { heading, response, imaginaryExtras, excitation, damping }: Raos['headings'][number],
): Record<string, Result | undefined | (() => Result)> {
  const viewOf = (extras: Response['extras']): Record<string, Result> =>
    responseView({ ...response, extras }, (member) => memberProperties(artefactOf(finished, 'mesh'), member));
  const [real, imaginary] = [viewOf(response.extras), viewOf(imaginaryExtras)];
  const axes = response.axis ? [response.axis] : [];
  const column = (values: Float64Array, stride: number, first: number): Float64Array =>
    values.filter((_, at) => at % stride === first);
  const matrixOf = (body: number): Result =>
    FORCE_NAMES.map((_, i) =>
      FORCE_NAMES.map((_, j) =>
        channel('', axes, column(damping, 36 * response.bodyIds.length, 36 * body + 6 * i + j)),
      ),
    );
  return {
    ...real,
    ...Object.fromEntries(response.extras.map(({ path: [root] }) => [root, complexOf(real[root], imaginary[root])])),
    ...(!complete && { reactions: undefined, totals: undefined, members: undefined }),
    heading,
    excitation: groupByName(FORCE_NAMES, (i) => ({
      kind: 'channel',
      unit: i < 3 ? 'N' : 'N m',
      axes,
      values: column(excitation, 12, 2 * i),
      imaginary: column(excitation, 12, 2 * i + 1),
    })),
    damping: groupByName(response.bodyIds, matrixOf),
  };
}

function view(finished: FinishedCase): ResultGroup {
  const raos = artefactOf(finished, 'raos');
  const { columns, waveNumbers, headings } = raos;
  const axes = headings[0].response.axis ? [headings[0].response.axis] : [];
  const around = (c: number): ResultGroup =>
    groupByName(['downWave', 'side', 'upWave'], (i) =>
      channel(
        'm',
        axes,
        waveNumbers.map((k) => runUp(k * columns[c].radius, [(i * Math.PI) / 2])[0]),
      ),
    );
  return group({
    ...viewHeading(finished, raos, headings[0]),
    headings: () => headings.map((each) => group(viewHeading(finished, raos, each))),
    runUp:
      columns.length > 0
        ? groupByName(
            columns.map(({ id }) => id),
            around,
          )
        : undefined,
  });
}

export const rao: StageDefinition<RaoOptions> = {
  ...ANALYSIS,
  name: 'rao',
  makes: ['raos'],
  reads: LOADED_PARTS,
  results: {
    headings: 'headings[i]: the results below for each heading. Those of the first also stand by themselves.',
    heading: 'The heading.',
    period:
      'The period of each sample. Results are complex and per metre of amplitude: abs reads their size, and phase their lead on the crest at the origin.',
    bodies: 'bodies.ID.ux … rz, in global axes.',
    nodes: 'nodes.ID: the same.',
    lines: 'lines.ID.start and .end, with tension, horizontal and fx fy fz; .along.tension.',
    members:
      'As in a static stage. With reactions, totals and hulls, only where members are flexible or lines dynamic.',
    reactions: 'Likewise.',
    totals: 'Likewise.',
    hulls: 'Likewise.',
    excitation:
      'excitation.fx … mz: the wave load on the members and hulls held still, without drag, about the origin.',
    damping: "damping.BODY[i][j]: of radiation, drag and dampers together, between the body's free directions.",
    runUp: 'With diffraction: runUp.MEMBER.upWave, .side and .downWave, the amplitude of the surface on a column.',
    residual: 'The largest unbalanced force over the size of the loads.',
  },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) =>
      solve(structureOf(request.inputs[0], inheritedGeometry(request.model, request.inputs[0])), request, progress);
  },
  view,
  headline: raoHeadline,
  report: raoReport,
};
