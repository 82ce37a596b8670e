import { NoSolutionError, type Finding, type Geometry, type TrialState } from '@seawright/contracts';
import { largestMagnitude, type SparseLdl } from '@seawright/numerics';
import { factoriseStiffness, solveLinear, type HeldFactor, type System } from '@seawright/solvers';
import type { Prestress } from '@seawright/structure';
import { assemble, type Assembly } from './assembly.ts';
import { solveNonlinear, type NonlinearPlan } from './nonlinear.ts';
import { prestressOf } from './prestress.ts';

const MOST_ITERATIONS = 100;
/** The change in the axial forces, as a share of the largest, at which they have settled. */
const SETTLED = 1e-9;

export interface Equilibrium {
  /** As it stands in this equilibrium: in second order, with the axial forces in its stiffness. */
  readonly assembly: Assembly;
  readonly state: TrialState;
  readonly residual: number;
  /** In second order: the largest translation after each iteration. */
  readonly history?: readonly number[];
  readonly warnings?: readonly Finding[];
  /** What later analyses linearise about. */
  prestress(): Prestress;
}

const factors = new WeakMap<System, HeldFactor>();

/** Solves a linear system once. Direct and adjoint sensitivities bring their own. */
export type LinearSolver = typeof solveOnce;

export function solveOnce(
  assembly: Assembly,
  time: number,
): { state: TrialState; residual: number; factor: SparseLdl } {
  const { structure, system, loading, settings } = assembly;
  const state = structure.undeformed(time);
  const isBare = loading.attached.length === 0 && !settings.prestress;
  const factor = isBare ? structure.factor : (factors.get(system) ?? factoriseStiffness(system, state));
  factors.set(system, factor);
  return { state, residual: solveLinear(system, state, factor), factor: factor.factor };
}

/** Solves again with the axial forces of the last solution, until they no longer change. Above buckling it throws. */
function secondOrder(
  first: Assembly,
  solve: (assembly: Assembly) => Pick<Equilibrium, 'state' | 'residual'>,
): Equilibrium {
  const { structure, loading, settings } = first;
  const undeformed = structure.undeformed().displacement;
  const history: number[] = [];
  let lastChange = Infinity;
  for (let assembly = first; history.length < MOST_ITERATIONS;) {
    const { state, residual } = solve(assembly);
    history.push(largestMagnitude(state.displacement.filter((_, dof) => !structure.freedoms.rotation[dof])));
    const [before, prestress] = [assembly.settings.prestress, prestressOf(assembly, state, undeformed)];
    const changeIn = (part: 'axialForces' | 'armStiffness'): number =>
      largestMagnitude(prestress[part].map((value, i) => value - (before?.[part][i] ?? 0))) /
      (largestMagnitude(prestress[part]) || 1);
    const change = Math.max(changeIn('axialForces'), changeIn('armStiffness'));
    // Axial forces that are only rounding never settle, but then neither do they move anything.
    const isStill =
      change >= lastChange &&
      Math.abs(history[history.length - 1] - history[history.length - 2]) <= SETTLED * history[0];
    if (before && (change <= SETTLED || isStill))
      return { assembly, state, residual, history, prestress: () => before };
    [assembly, lastChange] = [assemble(structure, loading, { ...settings, prestress }), change];
  }
  throw new NoSolutionError({
    message: `The structure is at the edge of instability: its second-order forces have not settled after ${MOST_ITERATIONS} iterations.`,
    remedy: 'Lower the loads; a buckling stage shows how near they are to the critical ones.',
  });
}

export const isNonlinear = ({ structure, loading }: Assembly): boolean =>
  structure.nonlinear || loading.attached.some(({ nonlinear }) => nonlinear);

/** `geometry` is that of the structure. A nonlinear system is left committed, and follows `plan`. */
export function findEquilibrium(
  assembly: Assembly,
  geometry: Geometry | undefined,
  time: number,
  linear = solveOnce,
  plan: NonlinearPlan = {},
): Equilibrium {
  const nonlinear = isNonlinear(assembly);
  if (geometry === 'second-order') {
    const past = assembly.system.saveHistories();
    return secondOrder(assembly, (each) => {
      if (!nonlinear) return solveOnce(each, time);
      each.system.restoreHistories(past);
      return solveNonlinear(each, time, plan);
    });
  }
  const found = nonlinear ? solveNonlinear(assembly, time, plan) : linear(assembly, time);
  return { ...found, assembly, prestress: () => prestressOf(assembly, found.state, found.state.displacement) };
}

export const geometryAssumption = (geometry: Geometry = 'linear'): string =>
  ({
    linear: 'Elastic members, with equilibrium in the undeformed shape.',
    'second-order': 'Elastic, in second order: axial forces act on the deflected shape, and rotations are small.',
    nonlinear: 'Elastic, with equilibrium in the deformed shape. Rotations may be of any size; members strain little.',
  })[geometry];
