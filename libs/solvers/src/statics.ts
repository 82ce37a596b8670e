import { NoSolutionError, rounded, type TrialState } from '@seawright/contracts';
import { factoriseHeld, mechanismError, type HeldFactor } from './mechanisms.ts';
import { iterate } from './newton.ts';
import { STIFFNESS, type System } from './system.ts';

const STATIC_TOLERANCE = { residual: 1e-9 };
/** A load above this share of the forces, on a rotation that nothing resists, is no rounding error. */
const IDLE_LOAD = 1e-7;

export function instabilityError(): NoSolutionError {
  return new NoSolutionError({
    message: 'The structure is unstable: its axial forces are above a buckling load.',
    remedy: 'Lower the loads, or stiffen or brace the members in compression.',
  });
}

/** Refuses a mechanism, and a stiffness that compression has made negative. */
export function factoriseStiffness(system: System, state: TrialState): HeldFactor {
  const held = factoriseHeld(system.equations, system.tangent(state, STIFFNESS));
  if (held.factor.negativePivots > 0) throw instabilityError();
  return held;
}

/** Moves the state to the equilibrium of a system with a constant stiffness, and returns the residual. */
export function solveLinear(system: System, state: TrialState, { factor, idle }: HeldFactor): number {
  system.place(state);
  const { converged, residual, unbalance } = iterate(system, state, { weights: STIFFNESS, factor }, STATIC_TOLERANCE);
  const { equations } = system;
  for (const equation of idle) {
    const load = Math.abs(unbalance.vector[equation]) * system.forceWeight(equations.dofs[equation]);
    if (load > IDLE_LOAD * unbalance.scale && residual > STATIC_TOLERANCE.residual)
      throw mechanismError(equations, equation);
  }
  if (!converged) {
    const { text, path } = system.describe(unbalance.equation);
    throw new NoSolutionError({
      message: `The equations are too ill-conditioned to balance the forces at ${text} (residual ${rounded(residual, 2)}).`,
      remedy: 'Use fewer elements there, or bring very stiff members closer to their neighbours.',
      path,
    });
  }
  system.commit();
  return residual;
}
