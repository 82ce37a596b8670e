import {
  DIRECTIONS,
  DOFS_PER_NODE,
  InputError,
  type Drive,
  type DraftModel,
  type DynamicOptions,
  type Finding,
  type LineMotion,
  type Model,
  type Release,
  type State,
} from '@seawright/contracts';
import { nodesIn } from '@seawright/geometry';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import { loadingOf, type Loading } from '../analysis/loading.ts';
import { resume, solveNonlinear } from '../analysis/nonlinear.ts';
import { Structure } from '../analysis/structure.ts';
import { SupportDrive } from '../analysis/support-motions.ts';

export function checkReleases({ release = [], geometry }: DynamicOptions, { bodies = {} }: DraftModel): Finding[] {
  const findings = release.flatMap(({ nodes, body }, i): Finding[] => {
    const path = ['options', 'release', i];
    if ((nodes === undefined) === (body === undefined))
      return [{ message: 'This needs either "nodes" or "body".', remedy: 'Give one of the two.', path }];
    const carrier = Object.entries(bodies).find(
      ([, each]) => Array.isArray(nodes) && each?.nodes.some((node) => nodes.includes(node)),
    );
    return carrier ? [{ message: `Body "${carrier[0]}" carries this node.`, remedy: 'Release the body.', path }] : [];
  });
  if (release.length === 0 || (geometry ?? 'nonlinear') === 'nonlinear') return findings;
  return [
    ...findings,
    { message: 'A release needs nonlinear geometry.', remedy: 'Leave "geometry" out.', path: ['options', 'geometry'] },
  ];
}

export function nodesOf(
  { nodeIndex, mesh }: Structure,
  model: Model,
  { nodes, body }: Pick<Release, 'nodes' | 'body'>,
): number[] {
  if (nodes !== undefined) return nodesIn(model, nodes).map((id) => nodeIndex.get(id) as number);
  return mesh.bodies.filter(({ id }) => id === body).map(({ node }) => node);
}

interface Hold {
  readonly dof: number;
  readonly place: number;
  readonly speed: number;
}

/** Every free direction of what is released. A direction that is not given stays where the state before left it. */
function holdsOf(structure: Structure, model: Model, releases: readonly Release[], before?: Float64Array): Hold[] {
  return releases.flatMap((release, r) =>
    nodesOf(structure, model, release).flatMap((node) =>
      DIRECTIONS.flatMap((direction, k): Hold[] => {
        const [dof, place, speed] = [DOFS_PER_NODE * node + k, release[direction], release.velocity?.[direction]];
        const follows = structure.freedoms.ties.some((tie) => tie.node === node);
        if (!structure.freedoms.held[dof] && !follows)
          return [{ dof, place: (before?.[dof] ?? 0) + (place ?? 0), speed: speed ?? 0 }];
        if (place === undefined && speed === undefined && !follows) return [];
        throw new InputError([
          {
            message: `This is not free in ${direction}, so it cannot be released.`,
            remedy: 'Free it, or move it with "motions".',
            path: ['options', 'release', r],
          },
        ]);
      }),
    ),
  );
}

export interface StartPlan {
  readonly model: Model;
  readonly previous?: State;
  readonly releases: readonly Release[];
  readonly time: number;
  /** The loading of the stage on another structure of the same mesh. */
  loadingOn(structure: Structure): Loading;
}

/** Finds an equilibrium on another assembly of the same mesh, and hands its past to `whole`. */
function borrow(whole: Assembly, other: Assembly, time: number, from?: Float64Array): Float64Array {
  if (from) other.system.restoreHistories(whole.system.saveHistories());
  const { state } = solveNonlinear(other, time, { from });
  whole.system.restoreHistories(other.system.saveHistories());
  return state.displacement;
}

/** Where the analysis before ended. A linear equilibrium is found again in nonlinear geometry. */
function endOf(whole: Assembly, previous: State, model: Model): Float64Array {
  const resumed = resume(whole, previous);
  if (resumed) return resumed.slice();
  if (previous.motion) {
    throw new InputError([
      {
        message: 'A motion in linear geometry cannot go on in nonlinear geometry.',
        remedy: 'Give both stages the same geometry.',
        path: ['options', 'from'],
      },
    ]);
  }
  const loading = loadingOf(whole.structure, { ...model, environment: previous.environment }, previous.loads, false);
  return borrow(
    whole,
    assemble(whole.structure, loading, { drive: new SupportDrive(loading, previous.moved) }),
    previous.time,
  );
}

function holding(whole: Assembly, holds: readonly Hold[], plan: StartPlan): Assembly {
  const { mesh, freedoms } = whole.structure;
  const held = freedoms.held.slice();
  for (const { dof } of holds) held[dof] = 1;
  const structure = new Structure(mesh, true, { ...freedoms, held });
  const own = whole.settings.drive as Drive;
  const drive: Drive = {
    dofs: [...holds.map(({ dof }) => dof), ...own.dofs],
    displacement: (i, time) => (i < holds.length ? holds[i].place : own.displacement(i - holds.length, time)),
    velocity: () => 0,
    acceleration: () => 0,
  };
  return assemble(structure, plan.loadingOn(structure), { drive });
}

/** The motion of the whole mesh at the start. It leaves `whole` with the past that goes with it. */
export function startingMotion(whole: Assembly, plan: StartPlan): LineMotion {
  const { model, previous, releases, time } = plan;
  const before = previous && endOf(whole, previous, model);
  const holds = holdsOf(whole.structure, model, releases, before);
  const displacement =
    holds.length > 0
      ? borrow(whole, holding(whole, holds, plan), time, before)
      : (before ?? solveNonlinear(whole, time).state.displacement);
  const moving = holds.length === 0 ? previous?.motion : undefined;
  const copy = (values?: Float64Array): Float64Array => values?.slice() ?? new Float64Array(displacement.length);
  const motion = {
    displacement,
    velocity: copy(moving?.velocity),
    acceleration: copy(moving?.acceleration),
    lagged: copy(moving?.lagged ?? moving?.acceleration),
  };
  for (const { dof, speed } of holds) motion.velocity[dof] = speed;
  return motion;
}
