import {
  noForces,
  type Contribution,
  type Forces,
  type Freedoms,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { SymmetricMatrix } from '@seawright/numerics';
import { Equations } from './equations.ts';

export const STIFFNESS: TangentWeights = { mass: 0, damping: 0, stiffness: 1 };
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

/** The sum of all contributions, under the supports. It is all that a solver sees. */
export class System {
  readonly equations: Equations;
  private readonly forces: Forces;
  private readonly net: Float64Array;
  private readonly vector: Float64Array;

  /** `shared` is used in place of new equations if it covers every contribution. */
  constructor(
    readonly freedoms: Freedoms,
    private readonly contributions: readonly Contribution[],
    shared?: Equations,
  ) {
    const tangents = contributions.flatMap(({ tangent }) => tangent ?? []);
    if (tangents.some(({ symmetric }) => !symmetric)) throw new Error('The solvers need a symmetric tangent.');
    const couplings = tangents.map((tangent) => tangent.couplings);
    this.equations =
      shared && couplings.every((each) => shared.covers(each)) ? shared : new Equations(freedoms, couplings);
    this.forces = noForces(freedoms.count);
    this.net = new Float64Array(freedoms.count);
    this.vector = new Float64Array(this.equations.count);
  }

  /** The next evaluation overwrites the result. */
  evaluate(state: TrialState): Forces {
    const { forces } = this;
    forces.applied.fill(0);
    forces.resisting.fill(0);
    forces.internal = 0;
    for (const contribution of this.contributions) contribution.addForces(state, forces);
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

  tangent(state: TrialState, weights: TangentWeights): SymmetricMatrix {
    const { equations } = this;
    const matrix = new SymmetricMatrix(equations.pattern);
    for (const { tangent } of this.contributions) {
      tangent?.add(state, weights, (group, block) => equations.assemble(tangent.couplings, group, block, matrix));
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
