import {
  NoSolutionError,
  rounded,
  type Finding,
  type Mesh,
  type State,
  type StaticOptions,
  type TrialState,
} from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { factoriseStiffness } from '@seawright/solvers';
import { findEquilibrium, type EquilibriumPlan } from '@seawright/solvers/nonlinear/index';
import { layLines } from '../lines/first-shapes.ts';
import { linesIn } from '../lines/line-loading.ts';
import type { Assembly } from './assembly.ts';
import { factorOf } from './load-factors.ts';

export interface NonlinearPlan extends Pick<StaticOptions, 'solver' | 'steps'> {
  /** An earlier equilibrium to go on from. The system must hold its histories. */
  readonly from?: Float64Array;
  /** Whether that is so near that lines need no new first shape. */
  readonly near?: boolean;
}

/** Gives the system the past of the state before, and returns where to go on from, if that state suits it. */
export function resume(
  { structure, system, loading }: Assembly,
  previous: State | undefined,
): Float64Array | undefined {
  if (!previous || (previous.nonlinear ?? false) !== structure.nonlinear) return undefined;
  system.restoreHistories(previous.histories);
  if (previous.motion) for (const attached of loading.attached) attached.pause?.();
  return previous.displacement;
}

/** A residual that has stopped falling above this is worth a warning. */
const NOTABLE_RESIDUAL = 1e-5;

const isFrame = ({ members }: Mesh): boolean => members.some(({ rigid }) => !rigid);

/**
 * What a negative pivot means. Followers, moments about fixed axes and the drag on lines have no potential, so under
 * them it only hints at instability; under friction, or on slack lines alone, it says nothing.
 */
function pivotsMean({ structure, loading, system }: Assembly): 'unstable' | 'doubtful' | 'nothing' {
  const { sea, environment, applied, loads, attached } = loading;
  if (!structure.nonlinear)
    return system.contributions.every(({ tangent }) => tangent?.symmetric ?? true) ? 'unstable' : 'nothing';
  const drags = (sea?.waves ?? sea?.current) !== undefined || (environment.wind && factorOf(loads, 'wind') !== 0);
  const twists = !structure.mesh.plane;
  const turns = applied.some(
    ({ loads: { onNodes, onElements } }) =>
      onNodes.some(
        ({ follower, arm, values }) =>
          follower === true || (twists && !arm && values.slice(3).some((moment) => moment !== 0)),
      ) || onElements.some(({ follower, kind }) => follower === true || (twists && kind === 'moment')),
  );
  const rubs =
    (environment.seabed?.friction ?? 0) > 0 ||
    attached.some(({ supports = [] }) => supports.some(({ history }) => history));
  if (!drags && !turns && !rubs) return 'unstable';
  if (rubs || !isFrame(structure.mesh)) return 'nothing';
  return turns || structure.mesh.lines.length > 0 ? 'doubtful' : 'unstable';
}

/** Takes held degrees of freedom from where the state has them to where the drive wants them. */
function supportMover({ structure, system }: Assembly, state: TrialState): EquilibriumPlan['moveSupports'] {
  const { held } = structure.freedoms;
  const [from, to] = [state.displacement.slice(), new Float64Array(held.length)];
  system.place({ time: state.time, displacement: to });
  const moved: number[] = [];
  held.forEach((isHeld, dof) => isHeld && from[dof] !== to[dof] && moved.push(dof));
  if (moved.length === 0) return undefined;
  return ({ displacement }, share) => {
    for (const dof of moved) {
      const wanted = lerp(from[dof], to[dof], share);
      if (structure.nonlinear) displacement[dof] = wanted;
      else system.equations.shift(dof, wanted - displacement[dof], displacement);
    }
  };
}

/** What nonlinear ground adds to a plan: it has corners if it has a past, and it can be overloaded. */
function onSoil({ loading }: Assembly, { from }: NonlinearPlan): Pick<EquilibriumPlan, 'rough' | 'explain'> {
  const soils = loading.attached.flatMap(({ nonlinear, supports = [] }) => (nonlinear ? supports : []));
  if (soils.length === 0) return {};
  const whole = from ? 'the change in load since the last equilibrium' : 'the load';
  return {
    rough: soils.some(({ history }) => history),
    explain: (share) => ({
      message: `The load is beyond what the structure and its soil can carry: it reached a factor of ${rounded(share, 3)} on ${whole}.`,
      remedy: "Lower the loads, or check the soil's strength and its units.",
    }),
  };
}

function unstableError(share: number | undefined): NoSolutionError {
  const when = share ? `beyond ${rounded(100 * share, 3)}% of the load` : 'in the only equilibrium that was found';
  return new NoSolutionError({
    message: `The structure is unstable ${when}: the least disturbance would buckle or overturn it.`,
    remedy: 'Lower the loads, or give it an imperfection or a small side load to see where it goes.',
  });
}

/** Brings a system with any nonlinearity into equilibrium, and commits it. */
export function solveNonlinear(
  assembly: Assembly,
  time: number,
  plan: NonlinearPlan = {},
): { state: TrialState; residual: number; warnings: Finding[] } {
  const { structure, loading, system } = assembly;
  const state = structure.undeformed(time);
  state.displacement.set(plan.from ?? []);
  const pivots = pivotsMean(assembly);
  const base = {
    method: plan.solver,
    steps: plan.steps,
    conservative: pivots !== 'nothing',
    ...onSoil(assembly, plan),
  };
  const lines = linesIn(loading);
  const hasPath = lines?.hasPath === true || isFrame(structure.mesh);
  const isGuess = lines !== undefined && !(plan.from && hasPath);
  let laid: { unstableAt?: number } = {};
  if (isGuess && !plan.near)
    laid = layLines(assembly, lines, state, {
      conservative: base.conservative,
      moveSupports: supportMover(assembly, state),
    });

  for (const attached of loading.attached) attached.seekRest?.(true);
  try {
    const ease = isGuess ? lines.easer(system, state) : undefined;
    const found = findEquilibrium(system, state, { ...base, ease, moveSupports: supportMover(assembly, state) });
    const unstableAt = laid.unstableAt ?? found.unstableAt;
    if (!found.stable && pivots === 'unstable') throw unstableError(unstableAt);
    const snapped = {
      message: `The structure buckles or snaps through at about ${rounded(100 * (unstableAt ?? 0), 3)}% of the load, and comes to rest beyond.`,
      remedy: 'Follow the path with "until" to see the limit load.',
    };
    const doubtful = {
      message:
        'This equilibrium may be unstable. Under followers, moments or drag, its stiffness cannot tell for certain.',
      remedy: 'Let a dynamic stage with a small disturbance follow it.',
    };
    const rough = {
      message: `The forces balance only to ${rounded(found.residual, 2)} of their size: some elements are very stiff, or lie slack in a current.`,
    };
    const warnings = [
      ...(unstableAt !== undefined && pivots === 'unstable' ? [snapped] : []),
      ...(found.stable ? [] : [doubtful]),
      ...(lines && found.residual > NOTABLE_RESIDUAL ? [rough] : []),
    ];
    return { state, residual: found.residual, warnings };
  } catch (error) {
    // A mechanism has a message of its own.
    if (error instanceof NoSolutionError && !structure.nonlinear)
      factoriseStiffness(system, structure.undeformed(time));
    throw error;
  } finally {
    for (const attached of loading.attached) attached.seekRest?.(false);
  }
}
