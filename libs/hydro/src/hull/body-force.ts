import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  type Contribution,
  type Forces,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import type { Vector } from '@seawright/contracts/hulls';
import { rotationMatrix, turnBy } from '@seawright/numerics/rotations';

const SIZE = DOFS_PER_NODE;
/** The tangent is differenced over this many metres, radians or either per second. */
const STEP = 1e-4;

/** Where a rigid body is, and how it moves. */
export class BodyPose {
  time = 0;
  readonly displacement = new Float64Array(SIZE);
  /** Of its origin, then its spin, in global axes. */
  readonly velocity = new Float64Array(SIZE);
  /** Its x, y and z axes, one after another. */
  readonly axes = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  private readonly inverse = new Float64Array(3);

  /** A body that is not `turning` stays where the model has it, as in a linear analysis. */
  constructor(
    readonly node: number,
    readonly origin: Vector,
    readonly turning: boolean,
  ) {}

  follow({ time, displacement, motion }: TrialState): this {
    this.time = time;
    for (let k = 0, dof = SIZE * this.node; k < SIZE; k++, dof++) {
      this.displacement[k] = this.turning ? displacement[dof] : 0;
      this.velocity[k] = motion ? motion.velocity[dof] : 0;
    }
    return this.orient();
  }

  orient(): this {
    for (let k = 0; k < 3; k++) this.inverse[k] = -this.displacement[3 + k];
    rotationMatrix(this.inverse, 0, this.axes);
    return this;
  }

  coordinate(axis: number): number {
    return this.origin[axis] + this.displacement[axis];
  }

  /** The turn about z that is left once the tilt is taken out. */
  get yaw(): number {
    const { axes } = this;
    return Math.atan2(axes[1] - axes[3], axes[0] + axes[4]);
  }
}

/** Turns the force and the moment, or the velocity and the spin, in six numbers about z. */
export function turnAboutZ(six: Float64Array, angle: number, first = 0, stride = 1): Float64Array {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (let at = first; at < first + SIZE * stride; at += 3 * stride) {
    const x = six[at];
    six[at] = cos * x - sin * six[at + stride];
    six[at + stride] = sin * x + cos * six[at + stride];
  }
  return six;
}

/** The same of a 6×6 matrix, whose entries lie `stride` apart from `first` on. */
export function turnMatrix(matrix: Float64Array, angle: number, first = 0, stride = 1): Float64Array {
  for (let i = 0; i < SIZE; i++) turnAboutZ(matrix, angle, first + SIZE * stride * i, stride);
  for (let j = 0; j < SIZE; j++) turnAboutZ(matrix, angle, first + stride * j, SIZE * stride);
  return matrix;
}

/** Adds a force and a moment about the body's origin, in global axes. */
export type BodyLaw = (pose: BodyPose, load: Float64Array) => void;

/** A load on a body that is quick to work out, and whose tangent is therefore found by differences. */
export class BodyForce implements Contribution {
  readonly tangent: Tangent;
  private readonly load = new Float64Array(SIZE);

  /** Of a `conservative` law the symmetric part of the tangent is kept, which is all that counts in equilibrium. */
  constructor(
    private readonly pose: BodyPose,
    private readonly law: BodyLaw,
    conservative: boolean,
  ) {
    this.tangent = {
      couplings: couplingsOf([dofsOfNode(pose.node)]),
      symmetric: conservative,
      add: (state, weights, sink) => {
        const block = this.differenced(state, weights);
        sink(
          0,
          conservative
            ? block.map((entry, at) => (entry + block[SIZE * (at % SIZE) + Math.floor(at / SIZE)]) / 2)
            : block,
        );
      },
    };
  }

  addForces(state: TrialState, forces: Forces): void {
    const { load, pose } = this;
    this.law(pose.follow(state), load.fill(0));
    for (let k = 0; k < SIZE; k++) forces.applied[SIZE * pose.node + k] += load[k];
    forces.internal = Math.max(forces.internal, Math.abs(load[0]), Math.abs(load[1]), Math.abs(load[2]));
  }

  private differenced(state: TrialState, { stiffness, damping }: TangentWeights): Float64Array {
    const { pose, load } = this;
    const block = new Float64Array(SIZE * SIZE);
    const addColumn = (column: number, weight: number, move: (step: number) => void): void => {
      for (const step of weight === 0 ? [] : [STEP, -STEP]) {
        pose.follow(state);
        move(step);
        this.law(pose.orient(), load.fill(0));
        for (let row = 0; row < SIZE; row++) block[SIZE * row + column] -= (weight * load[row]) / (2 * step);
      }
    };
    for (let k = 0; k < SIZE; k++) {
      addColumn(k, damping, (step) => (pose.velocity[k] += step));
      addColumn(k, pose.turning ? stiffness : 0, (step) => {
        if (k < 3) pose.displacement[k] += step;
        else turnBy(pose.displacement, 3, k === 3 ? step : 0, k === 4 ? step : 0, k === 5 ? step : 0);
      });
    }
    return block;
  }
}
