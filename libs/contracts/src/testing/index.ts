import type { Contribution, TangentWeights, TrialState } from '../contribution.ts';
import { noForces } from '../contribution.ts';

/** Resisting less applied force. */
export function netForce(contribution: Contribution, state: TrialState): Float64Array {
  const forces = noForces(state.displacement.length);
  contribution.addForces(state, forces);
  return forces.resisting.map((force, i) => force - forces.applied[i]);
}

export function denseTangent({ tangent }: Contribution, state: TrialState, weights: TangentWeights): number[][] {
  const size = state.displacement.length;
  const matrix = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  tangent?.add(state, weights, (group, block) => {
    const dofs = tangent.couplings.dofs.subarray(tangent.couplings.start[group], tangent.couplings.start[group + 1]);
    dofs.forEach((row, i) => dofs.forEach((column, j) => (matrix[row][column] += block[i * dofs.length + j])));
  });
  return matrix;
}

/** The tangent by central differences of the force. */
export function differencedTangent(
  contribution: Contribution,
  state: TrialState,
  weights: TangentWeights,
  step: number,
): number[][] {
  const move = (dof: number, amount: number): void => {
    state.displacement[dof] += weights.stiffness * amount;
    if (!state.motion) return;
    state.motion.velocity[dof] += weights.damping * amount;
    state.motion.acceleration[dof] += weights.mass * amount;
  };
  const columns = Array.from(state.displacement, (_, dof) => {
    move(dof, step);
    const ahead = netForce(contribution, state);
    move(dof, -2 * step);
    const behind = netForce(contribution, state);
    move(dof, step);
    return ahead.map((force, i) => (force - behind[i]) / (2 * step));
  });
  return columns.map((_, row) => columns.map((column) => column[row]));
}
