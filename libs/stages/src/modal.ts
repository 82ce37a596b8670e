import {
  artefactOf,
  DIRECTIONS,
  DOFS_PER_NODE,
  group,
  groupByName,
  InputError,
  rounded,
  type CaseRunner,
  type Finding,
  type ModalOptions,
  type Model,
  type Modes,
  type State,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
  type TrialState,
} from '@seawright/contracts';
import { maximum } from '@seawright/post';
import { naturalModes, type System } from '@seawright/solvers';
import { positionsIn, rigidMotion } from '@seawright/geometry';
import { dot } from '@seawright/numerics';
import { loadingWarnings, massAssumption, prestressAssumption } from './analysis/advice.ts';
import { assemble, type Assembly } from './analysis/assembly.ts';
import { ANALYSIS, UNLOADED_PARTS } from './analysis/definition.ts';
import { inheritedGeometry } from './analysis/geometry.ts';
import { linearisedAbout } from './analysis/linearised.ts';
import { loadingOf } from './analysis/loading.ts';
import { shapeViews } from './analysis/shape-views.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { tunedModes } from './floaters/hulls/tuned-modes.ts';
import { modesReport } from './reports/modes.ts';

const HEADLINE_MODES = 4;

/** The mass times each motion, over all degrees of freedom, so that the mass next to the supports counts too. */
function momentaOf(system: System, about: TrialState, motions: readonly Float64Array[]): Float64Array[] {
  const still = new Float64Array(about.displacement.length);
  const resisting = (acceleration: Float64Array): Float64Array =>
    system
      .evaluate({ ...about, motion: { velocity: still, acceleration, rayleigh: { mass: 0, stiffness: 0 } } })
      .resisting.slice();
  const atRest = resisting(still);
  return motions.map((motion) => resisting(motion).map((force, dof) => force - atRest[dof]));
}

function prestressed(
  structure: Structure,
  model: Model,
  previous: State | undefined,
  { mass }: ModalOptions,
): { assembly: Assembly; about: TrialState } {
  const assembly = assemble(structure, loadingOf(structure, model, [], true), { prestress: previous?.prestress, mass });
  assembly.system.restoreHistories(previous?.histories ?? []);
  return { assembly, about: { time: 0, displacement: previous?.displacement ?? structure.undeformed().displacement } };
}

function solve(
  structure: Structure,
  { options, model, inputs }: StageRequest<ModalOptions>,
  findModes: typeof naturalModes,
): StageOutput {
  const { mesh, freedoms } = structure;
  const previous = inputs[0].find('state');
  const { assembly, about } = structure.nonlinear
    ? linearisedAbout(structure, model, previous, { mass: options.mass })
    : prestressed(structure, model, previous, options);
  const { system, loading } = assembly;
  const unsupported =
    mesh.supports.length === 0 && loading.attached.every(({ supports = [] }) => supports.length === 0);
  const floats = unsupported || mesh.lines.length > 0 || (mesh.hulls ?? []).some(({ afloat }) => afloat);
  const { found, untuned } = tunedModes(loading, () => findModes(system, about, options.modes, floats));
  if (found.length === 0) {
    throw new InputError([
      {
        message: 'Nothing that can move has mass, so there are no modes.',
        remedy: 'Give the materials a density, or add masses.',
      },
    ]);
  }

  const warnings: Finding[] = [...loadingWarnings(mesh, loading, previous, false), ...untuned];
  if (unsupported && found[0].angularFrequency === 0)
    warnings.push({ message: 'The structure has no supports, so its first modes are rigid-body motions at 0 Hz.' });
  if (!unsupported && mesh.lines.length > 0 && found[0].angularFrequency === 0)
    warnings.push({ message: 'Nothing holds the modes at 0 Hz: a line is slack, or a body is free to drift or spin.' });
  if (found.length < options.modes) {
    warnings.push({
      message: `The masses allow only ${found.length} of the ${options.modes} modes asked for.`,
      path: ['options', 'modes'],
    });
  }
  const shapes = new Float64Array(found.length * freedoms.count);
  found.forEach(({ shape }, mode) => shapes.set(shape, mode * freedoms.count));
  const shape = structure.nonlinear ? { ...mesh, positions: positionsIn(mesh, about.displacement) } : mesh;
  const motions = DIRECTIONS.map((_, direction) => rigidMotion(shape, direction));
  const momenta = momentaOf(system, about, motions);
  const modes: Modes = {
    frequencies: Float64Array.from(found, ({ angularFrequency }) => angularFrequency / (2 * Math.PI)),
    nodeIds: mesh.nodeIds,
    shapes,
    about: structure.nonlinear ? about.displacement : undefined,
    participation: Float64Array.from(found.flatMap(({ shape }) => momenta.map((momentum) => dot(shape, momentum)))),
    totalMass: Float64Array.from(motions, (motion, direction) => dot(motion, momenta[direction])),
    residual: maximum(found.map(({ residual }) => residual)),
    assumptions: [
      massAssumption(options.mass),
      loading.sea ? 'Added mass, marine growth and the water in flooded members count.' : 'The model is dry.',
      structure.nonlinear && !previous?.nonlinear
        ? 'The model is linearised about its rest under weight and buoyancy.'
        : prestressAssumption(previous),
      'An inertia count confirms that no lower mode was missed.',
    ],
  };
  return { artefacts: { modes }, warnings };
}

/** Sensitivities bring their own way to find the modes. */
export function modalRunner(findModes = naturalModes): CaseRunner<ModalOptions> {
  const structureOf = structureCache();
  return (request) =>
    solve(structureOf(request.inputs[0], inheritedGeometry(request.model, request.inputs[0])), request, findModes);
}

export const modal: StageDefinition<ModalOptions> = {
  ...ANALYSIS,
  name: 'modal',
  makes: ['modes'],
  reads: [...UNLOADED_PARTS, 'loadCases'],
  results: {
    frequencies: 'Natural frequencies in Hz, ascending.',
    periods: 'Their periods in s; null for a rigid-body mode.',
    shapes: 'shapes[i].nodes.ID.ux … rz, scaled to a modal mass of 1 kg.',
    participation: 'participation[i].ux … rz: how much of mode i a rigid unit motion about the origin excites.',
    effectiveMasses: 'effectiveMasses[i].ux … rz: its square, in kg or kg m².',
    totalMass: 'totalMass.ux … rz: the whole mass, added mass included, or inertia about the origin.',
    residual: 'The largest relative residual of a mode.',
  },
  startBatch: () => modalRunner(),
  view(finished) {
    const modes = artefactOf(finished, 'modes');
    const frequencies = [...modes.frequencies];
    const periods = frequencies.map((frequency) => (frequency === 0 ? null : 1 / frequency));
    const byDirection = (values: Float64Array, entry: number): ResultGroup =>
      groupByName(DIRECTIONS, (i) => values[DOFS_PER_NODE * entry + i]);
    const byMode = (values: Float64Array): ResultGroup[] => frequencies.map((_, mode) => byDirection(values, mode));
    return group({
      frequencies,
      periods,
      shapes: () => shapeViews(artefactOf(finished, 'mesh'), modes.shapes),
      participation: byMode(modes.participation),
      effectiveMasses: byMode(modes.participation.map((factor) => factor ** 2)),
      totalMass: byDirection(modes.totalMass, 0),
      residual: modes.residual,
    });
  },
  headline([first]) {
    const { frequencies } = artefactOf(first, 'modes');
    const shown = [...frequencies.slice(0, HEADLINE_MODES)].map((frequency) => rounded(frequency));
    return `${shown.join(', ')}${frequencies.length > HEADLINE_MODES ? ', …' : ''} Hz`;
  },
  report: modesReport,
};
