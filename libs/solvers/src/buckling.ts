import type { TrialState } from '@seawright/contracts';
import { SymmetricMatrix } from '@seawright/numerics';
import { factoriseHeld } from './mechanisms.ts';
import { eigenpairsOf } from './modes.ts';
import { instabilityError } from './statics.ts';
import { STIFFNESS, type System } from './system.ts';

export interface BucklingMode {
  readonly factor: number;
  /** Over all degrees of freedom. */
  readonly shape: Float64Array;
}

/**
 * The lowest positive λ at which K + λ·Kg is singular. `system` gives K, and `geometric`, on the same equations,
 * gives Kg at a factor of 1. There are fewer than `count` if little is in compression.
 */
export function bucklingModes(system: System, geometric: System, state: TrialState, count: number): BucklingMode[] {
  const { equations } = system;
  const stiffness = system.tangent(state, STIFFNESS);
  const { factor } = factoriseHeld(equations, stiffness);
  if (factor.negativePivots > 0) throw instabilityError();
  const softening = new SymmetricMatrix(stiffness.pattern).plus(-1, geometric.tangent(state, STIFFNESS));
  return eigenpairsOf(stiffness, factor, softening, count).map(({ value, vector }) => ({
    factor: value,
    shape: equations.expand(vector, 1),
  }));
}
