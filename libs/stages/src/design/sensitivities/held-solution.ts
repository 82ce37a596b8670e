import type { TrialState } from '@seawright/contracts';
import { dot, largestMagnitude, symmetricEigenpairs, type SparseLdl } from '@seawright/numerics';
import { MASS, STIFFNESS, type NaturalMode, type System } from '@seawright/solvers';
import type { Assembly } from '../../analysis/assembly.ts';

/** Of the largest displacement. Section forces magnify the move of a single point many times, so it must be small. */
const DISPLACEMENT_STEP = 1e-8;

function placed({ structure, system }: Assembly, time: number): TrialState {
  const state = structure.undeformed(time);
  system.place(state);
  return state;
}

/** The solution q of K·q = F at one design, with the factors of K, for use at designs close by. */
export class HeldSolution {
  private readonly unknowns: Float64Array;
  /** What rounding has left unbalanced, which is no effect of a change of design. */
  private readonly remainder: Float64Array;
  /** For differencing results against each unknown. */
  readonly steps: Float64Array;

  constructor(
    assembly: Assembly,
    solved: TrialState,
    readonly factor: SparseLdl,
  ) {
    const { system } = assembly;
    const { displacement: driven } = placed(assembly, solved.time);
    this.unknowns = system.equations.pick(solved.displacement.map((value, dof) => value - driven[dof]));
    this.remainder = system.unbalance(this.stateOf(assembly, solved.time)).vector.slice();
    const weights = Float64Array.from(system.equations.dofs, (dof) => system.forceWeight(dof));
    const size = largestMagnitude(this.unknowns.map((value, i) => value / weights[i])) || 1;
    this.steps = weights.map((weight) => DISPLACEMENT_STEP * size * weight);
  }

  /** False once a change of design has changed the mesh. */
  fits({ system }: Assembly): boolean {
    return system.equations.count === this.unknowns.length;
  }

  stateOf(assembly: Assembly, time: number, change?: Float64Array): TrialState {
    const state = placed(assembly, time);
    assembly.system.move(state, STIFFNESS, this.unknowns);
    if (change) assembly.system.move(state, STIFFNESS, change);
    return state;
  }

  /** ΔF - ΔK·q, from this design to that of the assembly. */
  pseudoLoad(assembly: Assembly, time: number): Float64Array {
    return assembly.system.unbalance(this.stateOf(assembly, time)).vector.map((force, i) => force - this.remainder[i]);
  }
}

/**
 * The frequencies of a system close to the one whose `modes` are given, right to first order. Projecting on all the
 * modes together, rather than one by one, also splits a repeated frequency correctly. The shapes stay as they were.
 */
export function nearbyModes(system: System, about: TrialState, modes: readonly NaturalMode[]): NaturalMode[] {
  const [stiffness, mass] = [system.tangent(about, STIFFNESS), system.tangent(about, MASS)];
  const shapes = modes.map(({ shape }) => system.equations.pick(shape));
  // The projected mass is nearly the identity, so that (3 - M)/2 is its inverse root.
  const orthonormal = shapes.map((shape) => {
    const momentum = mass.multiply(shape);
    const overlaps = shapes.map((other) => dot(other, momentum));
    return shape.map((value, i) => (3 * value - shapes.reduce((sum, other, j) => sum + overlaps[j] * other[i], 0)) / 2);
  });
  const forces = orthonormal.map((shape) => stiffness.multiply(shape));
  const projected = orthonormal.map((_, i) =>
    orthonormal.map((_, j) => dot(orthonormal[Math.min(i, j)], forces[Math.max(i, j)])),
  );
  return symmetricEigenpairs(projected)
    .reverse()
    .map(({ value }, i) => ({ ...modes[i], angularFrequency: modes[i].angularFrequency && Math.sqrt(value) }));
}
