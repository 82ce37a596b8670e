import {
  artefactOf,
  group,
  groupByName,
  rounded,
  type Buckling,
  type BucklingOptions,
  type Finding,
  type LoadFactors,
  type Mesh,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { largestMagnitude, scale } from '@seawright/numerics';
import { minimum } from '@seawright/post';
import { bucklingModes, System } from '@seawright/solvers';
import { endTensions, type Prestress } from '@seawright/structure';
import { loadingAssumptions, loadingWarnings } from './analysis/advice.ts';
import { assemble, stiffnessOf } from './analysis/assembly.ts';
import { ANALYSIS, LOADED_PARTS } from './analysis/definition.ts';
import { effectiveLengths } from './analysis/effective-lengths.ts';
import { findEquilibrium } from './analysis/equilibrium.ts';
import { checkLoadNames, expandLoads, resolveLoads } from './analysis/load-factors.ts';
import { loadingOf, withoutRamps } from './analysis/loading.ts';
import { shapeViews } from './analysis/shape-views.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { SupportDrive } from './analysis/support-motions.ts';
import { bucklingReport } from './reports/modes.ts';

/** An axial force below this share of the largest force of any kind is rounding, and buckles nothing. */
const ROUNDING = 1e-8;

function compressionOf({ members }: Mesh, axialForces: Float64Array): number[] {
  return members.map(({ firstElement, elements }) =>
    Math.max(0, -minimum(axialForces.subarray(2 * firstElement, 2 * (firstElement + elements)))),
  );
}

function solve(structure: Structure, { options, model: given, inputs }: StageRequest<BucklingOptions>): StageOutput {
  const { mesh, freedoms } = structure;
  const previous = inputs[0].find('state');
  const model = { ...given, environment: withoutRamps(given.environment) };
  const under = (loads: LoadFactors) => {
    const loading = loadingOf(structure, model, loads, false);
    const { assembly, state, prestress } = findEquilibrium(
      assemble(structure, loading, { drive: new SupportDrive(loading, []) }),
      'linear',
      0,
    );
    const [forces, noise] = [prestress(), ROUNDING * assembly.system.unbalance(state).scale];
    const unlessNoise = (force: number): number => (Math.abs(force) > noise ? force : 0);
    const tensions = endTensions(structure.elements, assembly.onBeams, state).map(unlessNoise);
    const cleaned: Prestress = {
      ...forces,
      axialForces: forces.axialForces.map(unlessNoise),
      armStiffness: forces.armStiffness.map((entry) => (Math.abs(entry) > noise * freedoms.length ? entry : 0)),
    };
    return { loading, state, prestress: cleaned, tensions };
  };

  const { loads, warnings } = resolveLoads(options.loads, model, previous);
  const growing = under(loads);
  const held = options.constant === undefined ? undefined : under(expandLoads(options.constant, model));
  const { system } = assemble(structure, growing.loading, { prestress: held?.prestress });
  const geometric = new System(freedoms, stiffnessOf(structure, growing.prestress), { shared: system.equations });
  const found = bucklingModes(system, geometric, growing.state, options.modes);

  const shapes = new Float64Array(found.length * freedoms.count);
  found.forEach(({ shape }, mode) => {
    const translation = largestMagnitude(shape.filter((_, dof) => !freedoms.rotation[dof]));
    // One element between pins turns at its ends without moving them.
    scale(shape, 1 / (translation > ROUNDING * largestMagnitude(shape) ? translation : largestMagnitude(shape)));
    shapes.set(shape, mode * freedoms.count);
  });
  const forcesAt = (factor: number): Float64Array =>
    growing.tensions.map((force, i) => factor * force + (held?.tensions[i] ?? 0));
  const buckling: Buckling = {
    factors: Float64Array.from(found, ({ factor }) => factor),
    shapes,
    compression: Float64Array.from(found.flatMap(({ factor }) => compressionOf(mesh, forcesAt(factor)))),
    loads,
    assumptions: [
      'Elastic flexural buckling under the axial forces of a linear analysis; no lateral-torsional or local buckling, and no imperfections.',
      'An inertia count confirms that no lower factor was missed.',
      ...loadingAssumptions(growing.loading),
    ],
  };
  const few =
    found.length === 0
      ? 'There is no buckling under these loads.'
      : `There are only ${found.length} of the ${options.modes} buckling modes asked for.`;
  const shortfall: Finding[] = found.length < options.modes ? [{ message: few, path: ['options', 'modes'] }] : [];
  return {
    artefacts: { buckling },
    warnings: [...warnings, ...loadingWarnings(mesh, growing.loading, previous), ...shortfall],
  };
}

function memberView(mesh: Mesh, result: Buckling, member: number): ResultGroup {
  const lengths = effectiveLengths(mesh, result, member);
  const aboutBoth = (per: number): ResultGroup | null =>
    lengths ? group({ y: lengths[0] / per, z: lengths[1] / per }) : null;
  return group({
    compression: result.compression.at(member) ?? 0,
    effectiveLength: aboutBoth(1),
    K: aboutBoth(mesh.members[member].length),
  });
}

export const buckling: StageDefinition<BucklingOptions> = {
  ...ANALYSIS,
  name: 'buckling',
  makes: ['buckling'],
  reads: LOADED_PARTS,
  results: {
    factors: 'The factors on the loads at which the structure buckles: positive, ascending, and none if it does not.',
    shapes: 'shapes[i].nodes.ID.ux … rz, scaled to a largest translation of 1.',
    members:
      'members.ID at the first factor: compression, and effectiveLength and K, each .y and .z; null without compression.',
  },
  check: ({ loads, constant }, model) => [
    ...checkLoadNames(loads, model),
    ...checkLoadNames(constant, model, ['options', 'constant']),
  ],
  startBatch() {
    const structureOf = structureCache();
    return (request) => solve(structureOf(request.inputs[0]), request);
  },
  view(finished) {
    const [mesh, result] = [artefactOf(finished, 'mesh'), artefactOf(finished, 'buckling')];
    const members = groupByName(
      mesh.members.map(({ id }) => id),
      (member) => memberView(mesh, result, member),
    );
    return group({ factors: [...result.factors], shapes: () => shapeViews(mesh, result.shapes), members });
  },
  headline(cases) {
    const lowest = minimum(cases.map((finished) => artefactOf(finished, 'buckling').factors.at(0) ?? Infinity));
    return lowest === Infinity ? 'no buckling' : `lowest buckling factor ${rounded(lowest)}`;
  },
  report: bucklingReport,
};
