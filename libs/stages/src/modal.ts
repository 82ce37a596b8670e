import {
  artefactOf,
  DIRECTIONS,
  DOFS_PER_NODE,
  group,
  groupByName,
  InputError,
  rounded,
  type Finding,
  type ModalOptions,
  type Modes,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { maximum } from '@seawright/post';
import { naturalModes } from '@seawright/solvers';
import { environmentWarnings, prestressAssumption, waterWarnings } from './analysis/advice.ts';
import { ANALYSIS } from './analysis/definition.ts';
import { loadingOf } from './analysis/loading.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { modesReport } from './reports/modes.ts';

const HEADLINE_MODES = 4;

function solve(
  structure: Structure,
  { options, model: { environment }, inputs }: StageRequest<ModalOptions>,
): StageOutput {
  const { mesh, freedoms } = structure;
  const previous = inputs[0].find('state');
  const loading = loadingOf(structure, { environment, loadCases: {} }, [], true);
  const system = structure.system(structure.beams(previous?.prestress), loading.contributions);
  const unsupported = mesh.supports.length === 0;
  const found = naturalModes(system, structure.undeformed(), options.modes, unsupported);
  if (found.length === 0) {
    throw new InputError([
      {
        message: 'Nothing that can move has mass, so there are no modes.',
        remedy: 'Give the materials a density, or add masses.',
      },
    ]);
  }

  const warnings: Finding[] = [
    ...waterWarnings(mesh, loading),
    ...environmentWarnings(environment, previous, ['water', 'marineGrowth']),
  ];
  if (unsupported)
    warnings.push({ message: 'The structure has no supports, so its first modes are rigid-body motions at 0 Hz.' });
  if (found.length < options.modes) {
    warnings.push({
      message: `The masses allow only ${found.length} of the ${options.modes} modes asked for.`,
      path: ['options', 'modes'],
    });
  }
  const shapes = new Float64Array(found.length * freedoms.count);
  found.forEach(({ shape }, mode) => shapes.set(shape, mode * freedoms.count));
  const modes: Modes = {
    frequencies: Float64Array.from(found, ({ angularFrequency }) => angularFrequency / (2 * Math.PI)),
    nodeIds: mesh.nodeIds,
    shapes,
    residual: maximum(found.map(({ residual }) => residual)),
    assumptions: [
      'Consistent mass with rotary inertia, and no damping.',
      loading.sea ? 'Added mass, marine growth and the water in flooded members count.' : 'The model is dry.',
      prestressAssumption(previous),
      'An inertia count confirms that no lower mode was missed.',
    ],
  };
  return { artefacts: { modes }, warnings };
}

function shapeView({ nodeIds, shapes, frequencies }: Modes, mode: number): ResultGroup {
  const first = (mode * shapes.length) / frequencies.length;
  const node = (index: number): ResultGroup =>
    groupByName(DIRECTIONS, (direction) => shapes[first + DOFS_PER_NODE * index + direction]);
  return group({ nodes: groupByName(nodeIds, node) });
}

export const modal: StageDefinition<ModalOptions> = {
  ...ANALYSIS,
  name: 'modal',
  makes: ['modes'],
  reads: ['environment.gravity', 'environment.water', 'environment.marineGrowth'],
  results: {
    frequencies: 'Natural frequencies in Hz, ascending.',
    periods: 'Their periods in s; null for a rigid-body mode.',
    shapes: 'shapes[i].nodes.ID.ux … rz, scaled to a modal mass of 1 kg.',
    residual: 'The largest relative residual of a mode.',
  },
  startBatch() {
    const structureOf = structureCache();
    return (request) => solve(structureOf(request.inputs[0]), request);
  },
  view(finished) {
    const modes = artefactOf(finished, 'modes');
    const frequencies = [...modes.frequencies];
    const periods = frequencies.map((frequency) => (frequency === 0 ? null : 1 / frequency));
    return group({
      frequencies,
      periods,
      shapes: () => frequencies.map((_, mode) => shapeView(modes, mode)),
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
