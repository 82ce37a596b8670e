import {
  noForces,
  type Contribution,
  type Couplings,
  type Drive,
  type Forces,
  type Freedoms,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { SymmetricMatrix } from '@seawright/numerics';
import { Equations } from './equations.ts';

export const STIFFNESS: TangentWeights = { mass: 0, damping: 0, stiffness: 1 };
export const DAMPING: TangentWeights = { mass: 0, damping: 1, stiffness: 0 };
export const MASS: TangentWeights = { mass: 1, damping: 0, stiffness: 0 };

export interface Unbalance {
  /** Applied less resisting force on each unknown. The next evaluation overwrites it. */
  readonly vector: Float64Array;
  /** Its largest entry, with moments divided by the structure's size, and where that is. */
  readonly largest: number;
  readonly equation: number;
  /** The largest force of any kind in the state, measured likewise. */
  readonly scale: number;
}

export interface SystemOptions {
  /** Used in place of new equations if it covers every contribution. */
  readonly shared?: Equations;
  readonly drive?: Drive;
  /** Adds the ground's acceleration at a time to that of every node. The motion solved for is then relative to it. */
  readonly addGroundAcceleration?: (time: number, acceleration: Float64Array) => void;
}

function symmetricPart({ start }: Couplings, group: number, block: Float64Array): Float64Array {
  const size = start[group + 1] - start[group];
  const part = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) part[size * i + j] = (block[size * i + j] + block[size * j + i]) / 2;
  return part;
}

/** The sum of all contributions, under the supports. It is all that a solver sees. */
export class System {
  readonly equations: Equations;
  /** Those of the last evaluation. */
  readonly forces: Forces;
  private readonly net: Float64Array;
  private readonly vector: Float64Array;
  private absolute?: Float64Array;
  private unconstrained?: Equations;

  constructor(
    readonly freedoms: Freedoms,
    readonly contributions: readonly Contribution[],
    readonly options: SystemOptions = {},
  ) {
    const { shared } = options;
    const tangents = contributions.flatMap(({ tangent }) => tangent ?? []);
    const couplings = tangents.map((tangent) => tangent.couplings);
    this.equations =
      shared && couplings.every((each) => shared.covers(each)) ? shared : new Equations(freedoms, couplings);
    this.forces = noForces(freedoms.count);
    this.net = new Float64Array(freedoms.count);
    this.vector = new Float64Array(this.equations.count);
  }

  /** The state as contributions see it, with the ground's acceleration in it. The next call overwrites it. */
  seen(state: TrialState): TrialState {
    const { motion, time } = state;
    const { addGroundAcceleration } = this.options;
    if (!motion || !addGroundAcceleration) return state;
    const acceleration = (this.absolute ??= new Float64Array(this.freedoms.count));
    acceleration.set(motion.acceleration);
    addGroundAcceleration(time, acceleration);
    return { ...state, motion: { ...motion, acceleration } };
  }

  /** The next evaluation overwrites the result. */
  evaluate(state: TrialState): Forces {
    const { forces } = this;
    forces.applied.fill(0);
    forces.resisting.fill(0);
    forces.internal = 0;
    const seen = this.seen(state);
    for (const contribution of this.contributions) contribution.addForces(seen, forces);
    return forces;
  }

  /** Turns an entry of a force vector into a force: 1 for a translation, 1/length for a rotation. */
  forceWeight(dof: number): number {
    return this.freedoms.rotation[dof] ? 1 / this.freedoms.length : 1;
  }

  unbalance(state: TrialState): Unbalance {
    const { applied, resisting, internal } = this.evaluate(state);
    const { net, equations } = this;
    let scale = internal;
    for (let dof = 0; dof < net.length; dof++) {
      net[dof] = applied[dof] - resisting[dof];
      scale = Math.max(scale, this.forceWeight(dof) * Math.max(Math.abs(applied[dof]), Math.abs(resisting[dof])));
    }
    const vector = equations.reduce(net, this.vector);
    let largest = 0;
    let equation = 0;
    for (let i = 0; i < vector.length && !Number.isNaN(largest); i++) {
      const size = this.forceWeight(equations.dofs[i]) * Math.abs(vector[i]);
      if (size <= largest) continue;
      largest = size;
      equation = i;
    }
    return { vector, largest, equation, scale };
  }

  /** The tangent over all degrees of freedom, as if nothing were held or tied. */
  wholeTangent(state: TrialState, weights: TangentWeights): SymmetricMatrix {
    const { freedoms, contributions } = this;
    const couplings = contributions.flatMap(({ tangent }) => tangent?.couplings ?? []);
    this.unconstrained ??= new Equations({ ...freedoms, held: new Uint8Array(freedoms.count), ties: [] }, couplings);
    return this.tangent(state, weights, this.unconstrained);
  }

  /** Of an unsymmetric tangent it gives the symmetric part; `TangentFactor` has the whole. */
  tangent(state: TrialState, weights: TangentWeights, equations = this.equations): SymmetricMatrix {
    const matrix = new SymmetricMatrix(equations.pattern);
    for (const { tangent } of this.contributions) {
      tangent?.add(state, weights, (group, block) =>
        equations.assemble(
          tangent.couplings,
          group,
          tangent.symmetric ? block : symmetricPart(tangent.couplings, group, block),
          matrix,
        ),
      );
    }
    return matrix;
  }

  /** Moves the state along a correction of the unknowns, as the tangent of the same weights assumes. */
  move(state: TrialState, weights: TangentWeights, correction: Float64Array): void {
    const { equations } = this;
    equations.expand(correction, weights.stiffness, state.displacement);
    if (!state.motion) return;
    equations.expand(correction, weights.damping, state.motion.velocity);
    equations.expand(correction, weights.mass, state.motion.acceleration);
  }

  /** Adds a step of all degrees of freedom to a displacement. */
  advance(displacement: Float64Array, step: Float64Array): void {
    for (let dof = 0; dof < step.length; dof++) displacement[dof] += step[dof];
  }

  /** Puts the driven supports where they are at the state's time, with their velocity and acceleration. */
  place({ time, displacement, motion }: TrialState): void {
    const { equations } = this;
    const { drive } = this.options;
    drive?.dofs.forEach((dof, i) => {
      equations.shift(dof, drive.displacement(i, time) - displacement[dof], displacement);
      if (!motion) return;
      equations.shift(dof, drive.velocity(i, time) - motion.velocity[dof], motion.velocity);
      equations.shift(dof, drive.acceleration(i, time) - motion.acceleration[dof], motion.acceleration);
    });
  }

  /**
   * Gives the driven supports of a predicted state their velocity, by the integrator's own weights. Their displacement
   * then carries the same small error as that of their neighbours, and strains no stiff member between them.
   */
  drive({ time, displacement, motion }: TrialState, weights: TangentWeights): void {
    const { equations } = this;
    const { drive } = this.options;
    if (!motion) return;
    drive?.dofs.forEach((dof, i) => {
      const correction = (drive.velocity(i, time) - motion.velocity[dof]) / weights.damping;
      equations.shift(dof, weights.stiffness * correction, displacement);
      equations.shift(dof, weights.damping * correction, motion.velocity);
      equations.shift(dof, weights.mass * correction, motion.acceleration);
    });
  }

  get hasHistory(): boolean {
    return this.contributions.some(({ history }) => history);
  }

  saveHistories(): Float64Array[] {
    return this.contributions.flatMap(({ history }) => (history ? [history.save()] : []));
  }

  restoreHistories(saved: readonly Float64Array[]): void {
    const histories = this.contributions.flatMap(({ history }) => history ?? []);
    if (saved.length === histories.length) histories.forEach((history, i) => history.restore(saved[i]));
  }

  commit(): void {
    for (const { history } of this.contributions) history?.commit();
  }

  revert(): void {
    for (const { history } of this.contributions) history?.revert();
  }

  describe(equation: number): ReturnType<Freedoms['describe']> {
    return this.freedoms.describe(this.equations.dofs[equation]);
  }
}
