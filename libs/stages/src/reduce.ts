import {
  artefactOf,
  DIRECTIONS,
  DOFS_PER_NODE,
  group,
  InputError,
  rounded,
  type Finding,
  type ReduceOptions,
  type Reduction,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { heldByPlane, nodesIn, rigidMotion } from '@seawright/geometry';
import { reduceToInterface, System } from '@seawright/solvers';
import { loadingWarnings, massAssumption, prestressAssumption } from './analysis/advice.ts';
import { assemble } from './analysis/assembly.ts';
import { ANALYSIS, UNLOADED_PARTS } from './analysis/definition.ts';
import { loadingOf } from './analysis/loading.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { reductionReport, rowsOf } from './reports/reduction.ts';

/** The reduced matrices are dense. */
const MOST_FREEDOMS = 1200;

function refuse(message: string, remedy: string): never {
  throw new InputError([{ message, remedy, path: ['options', 'interface'] }]);
}

/** The degrees of freedom of the interface that the plane leaves, by name. */
function interfaceDofs(
  { mesh, nodeIndex, freedoms }: Structure,
  ids: readonly string[],
  tied: boolean,
): Map<string, number> {
  const inPlane = heldByPlane(mesh.plane);
  const followers = new Set(mesh.ties.map(({ node }) => node));
  const entries = ids.flatMap((id) => {
    const node = nodeIndex.get(id) as number;
    if (followers.has(node))
      refuse(
        `The interface node "${id}" follows a rigid link or body.`,
        'Remove that link; "point" ties the interface.',
      );
    return DIRECTIONS.flatMap((direction, i) => {
      const dof = DOFS_PER_NODE * node + i;
      if (tied && freedoms.held[dof] && !inPlane[i])
        refuse(`The interface node "${id}" is supported in ${direction}.`, 'Remove its support.');
      return freedoms.held[dof] ? [] : [[`${id}.${direction}`, dof] as const];
    });
  });
  if (entries.length === 0) refuse('The interface has no freedom to move.', 'Name nodes that are not fixed.');
  if (!tied && entries.length > MOST_FREEDOMS)
    refuse(`The interface has ${entries.length} freedoms; it may have ${MOST_FREEDOMS}.`, 'Tie it to a "point".');
  return new Map(entries);
}

function solve(structure: Structure, { options, model, inputs }: StageRequest<ReduceOptions>): StageOutput {
  const { mesh, freedoms } = structure;
  const { point } = options;
  const previous = inputs[0].find('state');
  const loading = loadingOf(structure, model, [], true);
  const dofs = interfaceDofs(structure, nodesIn(model, options.interface), point !== undefined);
  const held = freedoms.held.slice();
  for (const dof of dofs.values()) held[dof] = 1;
  const system = new System(
    { ...freedoms, held },
    assemble(structure, loading, { prestress: previous?.prestress, mass: options.mass }).system.contributions,
  );
  system.restoreHistories(previous?.histories ?? []);

  const motionOf = (amount: (dof: number) => number): Float64Array => {
    const motion = new Float64Array(freedoms.count);
    for (const dof of dofs.values()) system.equations.shift(dof, amount(dof), motion);
    return motion;
  };
  const ofPoint = (direction: number): Float64Array => {
    const rigid = rigidMotion(mesh, direction, point);
    return motionOf((dof) => rigid[dof]);
  };
  const motions = new Map(
    point
      ? DIRECTIONS.flatMap((name, i) => (heldByPlane(mesh.plane)[i] ? [] : [[name, ofPoint(i)] as const]))
      : [...dofs].map(([name, own]): readonly [string, Float64Array] => [name, motionOf((dof) => Number(dof === own))]),
  );
  const about = { time: 0, displacement: previous?.displacement ?? structure.undeformed().displacement };
  const reduced = reduceToInterface(system, about, [...motions.values()], options.modes);

  const inHertz = (values: readonly number[]): Float64Array =>
    Float64Array.from(values, (value) => value / (2 * Math.PI));
  const reduction: Reduction = {
    freedoms: [...motions.keys()],
    stiffness: Float64Array.from(reduced.stiffness.flat()),
    mass: Float64Array.from(reduced.mass.flat()),
    coupling: Float64Array.from(reduced.coupling.flat()),
    frequencies: inHertz(reduced.fixedFrequencies),
    reducedFrequencies: inHertz(reduced.freeFrequencies),
    assumptions: [
      point
        ? `The interface is tied rigidly to the point [${point.join(', ')}].`
        : 'Every interface node keeps its own freedoms.',
      massAssumption(options.mass),
      loading.sea ? 'Added mass counts.' : 'The model is dry.',
      prestressAssumption(previous),
    ],
  };
  const kept = reduction.frequencies.length;
  const shortfall: Finding[] =
    kept < options.modes
      ? [
          {
            message: `The masses allow only ${kept} of the ${options.modes} modes asked for.`,
            path: ['options', 'modes'],
          },
        ]
      : [];
  return { artefacts: { reduction }, warnings: [...loadingWarnings(mesh, loading, previous, false), ...shortfall] };
}

export const reduce: StageDefinition<ReduceOptions> = {
  ...ANALYSIS,
  name: 'reduce',
  makes: ['reduction'],
  reads: [...UNLOADED_PARTS, 'groups'],
  results: {
    freedoms: 'The names of the interface freedoms, in the order of the matrices.',
    stiffness: 'stiffness[i][j], in N, m and rad.',
    mass: 'mass[i][j].',
    coupling: 'coupling[i][mode]: the mass between an interface freedom and a mode of unit modal mass.',
    frequencies: 'Of the modes with the interface held, in Hz.',
    reducedFrequencies: 'Of the reduced model with its interface free, to compare with those of the whole.',
  },
  startBatch() {
    const structureOf = structureCache();
    return (request) => solve(structureOf(request.inputs[0]), request);
  },
  view(finished) {
    const { freedoms, stiffness, mass, coupling, frequencies, reducedFrequencies } = artefactOf(finished, 'reduction');
    const [K, M, MBm] = [stiffness, mass, coupling].map((matrix) => rowsOf(matrix, freedoms.length));
    return group({
      freedoms,
      stiffness: K,
      mass: M,
      coupling: MBm,
      frequencies: [...frequencies],
      reducedFrequencies: [...reducedFrequencies],
    });
  },
  headline([first]) {
    const { freedoms, frequencies, reducedFrequencies } = artefactOf(first, 'reduction');
    const lowest = reducedFrequencies.length > 0 ? `; lowest frequency ${rounded(reducedFrequencies[0])} Hz` : '';
    return `${freedoms.length} interface freedoms and ${frequencies.length} modes${lowest}`;
  },
  report: reductionReport,
};
