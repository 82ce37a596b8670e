import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  withRayleigh,
  type Contribution,
  type Forces,
  type MeshMass,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import { addCrossMatrix, rotate, rotationMatrix } from '@seawright/numerics/rotations';

const SIZE = DOFS_PER_NODE;

/** Point masses and rigid bodies whose inertia turns with their node: the equations of Newton and Euler. */
export class TurningMasses implements Contribution {
  readonly tangent: Tangent;
  private readonly turn = new Float64Array(9);
  private readonly turned = new Float64Array(SIZE * SIZE);
  private readonly column = new Float64Array(3);
  private readonly momentum = new Float64Array(SIZE);

  constructor(private readonly masses: readonly MeshMass[]) {
    this.tangent = {
      couplings: couplingsOf(masses.map(({ node }) => dofsOfNode(node))),
      symmetric: true,
      add: (state, weights, sink) => {
        const weight = withRayleigh(weights, state).mass;
        if (weight !== 0)
          masses.forEach((mass, i) =>
            sink(
              i,
              this.turnedMatrix(mass, state.displacement).map((entry) => weight * entry),
            ),
          );
      },
    };
  }

  addForces({ displacement, motion }: TrialState, { resisting }: Forces): void {
    if (!motion) return;
    const { momentum } = this;
    const { velocity, acceleration, rayleigh } = motion;
    for (const mass of this.masses) {
      const matrix = this.turnedMatrix(mass, displacement);
      const first = SIZE * mass.node;
      for (let i = 0; i < SIZE; i++) {
        momentum[i] = 0;
        for (let j = 0; j < SIZE; j++) {
          resisting[first + i] +=
            matrix[SIZE * i + j] * (acceleration[first + j] + rayleigh.mass * velocity[first + j]);
          if (j >= 3) momentum[i] += matrix[SIZE * i + j] * velocity[first + j];
        }
      }
      // The momentum of the spin alone, turning with it, gives the centrifugal force and the gyroscopic moment.
      for (let i = 0; i < SIZE; i++) {
        const next = (i + 1) % 3;
        const last = (i + 2) % 3;
        const part = i - (i % 3);
        resisting[first + i] +=
          velocity[first + 3 + next] * momentum[part + last] - velocity[first + 3 + last] * momentum[part + next];
      }
    }
  }

  private turnedMatrix({ node, matrix }: MeshMass, displacement: Float64Array): Float64Array {
    const { turn, turned, column } = this;
    rotationMatrix(displacement, SIZE * node + 3, turn);
    for (let at = 0; at < SIZE * SIZE; at += 3) rotate(turn, matrix, at, turned, at);
    for (let row = 0; row < SIZE; row += 3) {
      for (let j = 0; j < SIZE; j++) {
        for (let k = 0; k < 3; k++) column[k] = turned[SIZE * (row + k) + j];
        rotate(turn, column, 0, column, 0);
        for (let k = 0; k < 3; k++) turned[SIZE * (row + k) + j] = column[k];
      }
    }
    return turned;
  }
}

/** A load at a node that changes as the node turns. */
export interface TurningLoad {
  readonly node: number;
  /** Force and moment that turn with the node. */
  readonly follower?: readonly number[];
  /** A force that keeps its direction, at the end of an arm that turns. Only its moment is added here. */
  readonly offCentre?: { readonly arm: readonly number[]; readonly force: readonly number[] };
}

/** Followers at nodes, and the moment of weights that lie off their node. */
export class TurningNodalLoads implements Contribution {
  readonly tangent: Tangent;
  private readonly turn = new Float64Array(9);
  private readonly turned = new Float64Array(SIZE);

  constructor(
    private readonly loads: readonly TurningLoad[],
    private readonly factorAt: (time: number) => number,
  ) {
    this.tangent = {
      couplings: couplingsOf(loads.map(({ node }) => dofsOfNode(node))),
      symmetric: loads.length === 0,
      add: ({ displacement, time }, weights, sink) =>
        loads.forEach((load, i) => sink(i, this.stiffnessOf(load, displacement, weights.stiffness * factorAt(time)))),
    };
  }

  addForces({ displacement, time }: TrialState, { applied }: Forces): void {
    const factor = this.factorAt(time);
    for (const load of this.loads) {
      const [turned, first, force] = [this.turnedOf(load, displacement), SIZE * load.node, load.offCentre?.force];
      for (let i = 0; i < SIZE && !force; i++) applied[first + i] += factor * turned[i];
      for (let k = 0; k < 3 && force; k++) {
        applied[first + 3 + k] +=
          factor * (turned[(k + 1) % 3] * force[(k + 2) % 3] - turned[(k + 2) % 3] * force[(k + 1) % 3]);
      }
    }
  }

  private turnedOf({ node, follower, offCentre }: TurningLoad, displacement: Float64Array): Float64Array {
    const given = follower ?? offCentre?.arm ?? [];
    rotationMatrix(displacement, SIZE * node + 3, this.turn);
    for (let at = 0; at < given.length; at += 3) rotate(this.turn, given, at, this.turned, at);
    return this.turned;
  }

  private stiffnessOf(load: TurningLoad, displacement: Float64Array, weight: number): Float64Array {
    const [turned, block, force] = [
      this.turnedOf(load, displacement),
      new Float64Array(SIZE * SIZE),
      load.offCentre?.force,
    ];
    if (!force) {
      for (const at of [0, 3]) addCrossMatrix(block, SIZE, at, 3, weight, turned, at);
      return block;
    }
    const pull = turned[0] * force[0] + turned[1] * force[1] + turned[2] * force[2];
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++)
        block[SIZE * (3 + i) + 3 + j] = weight * ((i === j ? pull : 0) - turned[i] * force[j]);
    }
    return block;
  }
}
