import { NoSolutionError, type TrialState } from '@seawright/contracts';
import {
  dot,
  EigenError,
  lowestEigenpairs,
  seededRandom,
  SymmetricMatrix,
  type SparseEigenpair,
  type SparseLdl,
} from '@seawright/numerics';
import { factoriseHeld } from './mechanisms.ts';
import { instabilityError } from './statics.ts';
import { MASS, STIFFNESS, type System } from './system.ts';

export interface NaturalMode {
  /** In rad/s. */
  readonly angularFrequency: number;
  /** Over all degrees of freedom, with a modal mass of 1. */
  readonly shape: Float64Array;
  readonly residual: number;
}

/** An eigenvalue below this share of the shift is that of a rigid-body motion. */
const RIGID = 1e-7;

export function eigenpairsOf(
  a: SymmetricMatrix,
  factor: SparseLdl,
  b: SymmetricMatrix,
  count: number,
): SparseEigenpair[] {
  try {
    return lowestEigenpairs(a, factor, b, count);
  } catch (error) {
    if (!(error instanceof EigenError)) throw error;
    throw new NoSolutionError({ message: error.message, remedy: 'Ask for fewer modes.', path: ['options', 'modes'] });
  }
}

/** Roughly the lowest ω² of the held structure, by two inverse iterations. */
function typicalEigenvalue(factor: SparseLdl, mass: SymmetricMatrix): number {
  const random = seededRandom(1);
  const load = mass.multiply(factor.solve(mass.multiply(mass.diagonal().map(random))));
  const motion = factor.solve(load);
  return dot(motion, load) / dot(motion, mass.multiply(motion)) || 1;
}

/** A motion with no stiffness of its own, such as a hull's yaw, would be made unstable by the rounding in its couplings. */
function dropStrayCouplings(stiffness: SymmetricMatrix): void {
  const { values, pattern } = stiffness;
  const diagonal = stiffness.diagonal();
  diagonal.forEach((own, column) => {
    for (let p = pattern.columnStart[column] + 1; p < pattern.columnStart[column + 1]; p++) {
      const other = diagonal[pattern.rows[p]];
      if (own * other === 0 && Math.abs(values[p]) <= RIGID * (own + other)) values[p] = 0;
    }
  });
}

/**
 * The lowest modes about a state; fewer than `count` if the masses allow no more. A structure that may `float` gets
 * its rigid-body modes, at zero frequency. On any other, a spin that nothing resists is no mode.
 */
export function naturalModes(system: System, state: TrialState, count: number, float: boolean): NaturalMode[] {
  const { equations } = system;
  const [stiffness, mass] = [system.tangent(state, STIFFNESS), system.tangent(state, MASS)];
  if (float) dropStrayCouplings(stiffness);
  let shifted = new SymmetricMatrix(stiffness.pattern, stiffness.values.slice());
  const { factor, idle } = factoriseHeld(equations, shifted, float);
  if (factor.negativePivots > 0) throw instabilityError();

  // The springs that hold free motions would add modes of their own wherever there is mass. A shift needs none there.
  let [shift, spins] = [0, 0];
  const masses = mass.diagonal();
  if (idle.some((equation) => masses[equation] > 0)) {
    shift = typicalEigenvalue(factor, mass);
    shifted = stiffness.plus(shift, mass);
    const massless = factoriseHeld(equations, shifted, true, factor).idle.length;
    spins = float ? 0 : idle.length - massless;
  }

  return eigenpairsOf(shifted, factor, mass, count + spins)
    .slice(spins)
    .map(({ value, vector, residual }) => ({
      angularFrequency: value - shift < RIGID * shift ? 0 : Math.sqrt(value - shift),
      shape: equations.expand(vector, Math.sqrt(value)),
      residual,
    }));
}
