import type {
  DraftModel,
  Finding,
  RaoOptions,
  Raos,
  StageDefinition,
  StageOutput,
  StageRequest,
} from '@seawright/contracts';
import { pointOnMember, shapeAlong } from '@seawright/geometry';
import { isUpright } from '@seawright/hydro/linearised/diffraction';
import type { ComplexVector } from '@seawright/numerics';
import { ANALYSIS, LOADED_PARTS } from '../analysis/definition.ts';
import { inheritedGeometry } from '../analysis/geometry.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { raoHeadline, raoReport } from './reports/raos.ts';
import { valuesOf } from './series.ts';
import { waveMakersOf } from './waves/haskind.ts';
import type { Instant } from './waves/linear-floater.ts';
import { raoView } from './waves/rao-view.ts';
import { recordEach, recordShapes, setMotions } from './waves/recordings.ts';
import { RegularResponse } from './waves/regular-response.ts';
import { recordedOf } from './waves/samples.ts';
import { checkRegular, floaterOf, regularAssumptions } from './waves/setting.ts';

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
  const solver = new RegularResponse(floater, amplitude, options.radiationDamping ? waveMakersOf(floater) : []);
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
  const assumptions = [
    ...regularAssumptions(floater),
    `The drag is that in waves ${options.height} m high.`,
    ...(options.radiationDamping
      ? ["Hulls of members have the radiation damping that Haskind's relation gives their wave loads."]
      : []),
  ];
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
  view: raoView,
  headline: raoHeadline,
  report: raoReport,
};
