import {
  couplingsOf,
  dofsOfNode,
  withRayleigh,
  type Contribution,
  type Forces,
  type History,
  type Motion,
  type Path,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import type { Radiation, RadiationTable } from '@seawright/contracts/hulls';
import { turnAboutZ, turnMatrix, type BodyPose } from '../hull/body-force.ts';
import type { MemoryFit } from './memory-fit.ts';
import { addedMassAt, addRowAt, covers, refusePeriod } from './tables.ts';

const SIZE = 6;
/** The history holds whether the body has begun to move, the time, its velocity, and a complex state by motion and pole. */
const [MOVING, TIME, VELOCITY, STATES] = [0, 1, 2, 2 + SIZE];
/** Below this size of pole times step, the series of a step's weights is more accurate than their closed form. */
const SHORT_STEP = 1e-3;

const symmetrised = (matrix: Float64Array): Float64Array =>
  matrix.map((entry, at) => (entry + matrix[SIZE * (at % SIZE) + Math.floor(at / SIZE)]) / 2);

/** The added mass and the memory of Cummins' (1962) equation, in axes that yaw with the body. */
export class RadiationForce implements Contribution, Radiation {
  readonly tangent: Tangent;
  readonly history: History;
  readonly node: number;
  private addedMass: Float64Array;
  private readonly committed: Float64Array;
  private readonly trial: Float64Array;
  /** By pole, complex: the decay over the step, and the weights of the velocity at its start and at its end. */
  private readonly weights: Float64Array;
  private weightedFor = NaN;
  private readonly own = new Float64Array(SIZE);
  private readonly load = new Float64Array(SIZE);

  constructor(
    private readonly pose: BodyPose,
    private readonly table: RadiationTable,
    private readonly fit: MemoryFit,
    private readonly path: Path,
  ) {
    this.node = pose.node;
    this.addedMass = symmetrised(fit.addedMass);
    const committed = (this.committed = new Float64Array(STATES + SIZE * fit.poles.length));
    const trial = (this.trial = committed.slice());
    this.weights = new Float64Array(3 * fit.poles.length);
    this.history = {
      commit: () => committed.set(trial),
      revert: () => trial.set(committed),
      save: () => committed.slice(),
      restore: (saved) => [committed, trial].forEach((each) => saved.length === each.length && each.set(saved)),
    };
    // The memory's own growth with velocity is of the order of the step, and is left to the iterations.
    this.tangent = {
      couplings: couplingsOf([dofsOfNode(pose.node)]),
      symmetric: true,
      add: (state, weights, sink) => {
        const { mass } = withRayleigh(weights, state);
        sink(
          0,
          turnMatrix(
            this.addedMass.map((entry) => mass * entry),
            pose.follow(state).yaw,
          ),
        );
      },
    };
  }

  addForces(state: TrialState, { resisting }: Forces): void {
    const { motion } = state;
    if (!motion) return void this.trial.fill(0);
    const { own, load, addedMass, node } = this;
    const { yaw } = this.pose.follow(state);
    this.remember(state.time, turnAboutZ(this.ofNode(motion, 0), -yaw));
    turnAboutZ(this.ofNode(motion, 1), -yaw);
    for (let i = 0; i < SIZE; i++) for (let j = 0; j < SIZE; j++) load[i] += addedMass[SIZE * i + j] * own[j];
    turnAboutZ(load, yaw);
    for (let k = 0; k < SIZE; k++) resisting[SIZE * node + k] += load[k];
  }

  /** The velocity, or for `inertial` 1 what the mass multiplies. */
  private ofNode({ velocity, acceleration, rayleigh }: Motion, inertial: 0 | 1): Float64Array {
    for (let k = 0, dof = SIZE * this.node; k < SIZE; k++, dof++)
      this.own[k] = inertial ? acceleration[dof] + rayleigh.mass * velocity[dof] : velocity[dof];
    return this.own;
  }

  /** Steps the states from the last accepted time, with the velocity linear in between, and sets `load` to the memory. */
  private remember(time: number, velocity: Float64Array): void {
    const { committed, trial, weights, load } = this;
    const { poles, pairs } = this.fit;
    if (!committed[MOVING]) {
      committed.set([1, time, ...velocity]);
    }
    this.setWeights(time - committed[TIME]);
    trial[MOVING] = 1;
    trial[TIME] = time;
    trial.set(velocity, VELOCITY);
    for (let k = 0, at = STATES; k < SIZE; k++) {
      const before = committed[VELOCITY + k];
      for (let w = 0; w < weights.length; w += 6, at += 2) {
        trial[at] =
          weights[w] * committed[at] -
          weights[w + 1] * committed[at + 1] +
          weights[w + 2] * before +
          weights[w + 4] * velocity[k];
        trial[at + 1] =
          weights[w] * committed[at + 1] +
          weights[w + 1] * committed[at] +
          weights[w + 3] * before +
          weights[w + 5] * velocity[k];
      }
    }
    load.fill(0);
    for (const { force, motion, residues } of pairs) {
      let sum = 0;
      for (let p = 0, at = STATES + motion * poles.length; p < poles.length; p += 2, at += 2)
        sum += residues[p] * trial[at] - residues[p + 1] * trial[at + 1];
      load[force] += sum;
    }
  }

  /** With x = pole·step: exp x, step·(φ₁ - φ₂) and step·φ₂, where φ₁ = (exp x - 1)/x and φ₂ = (φ₁ - 1)/x. */
  private setWeights(step: number): void {
    if (step === this.weightedFor) return;
    const { weights } = this;
    const { poles } = this.fit;
    for (let p = 0, w = 0; p < poles.length; p += 2, w += 6) {
      const a = poles[p] * step;
      const b = poles[p + 1] * step;
      const size = a * a + b * b;
      const real = (weights[w] = Math.exp(a) * Math.cos(b));
      const imaginary = (weights[w + 1] = Math.exp(a) * Math.sin(b));
      const short = size < SHORT_STEP ** 2;
      const firstReal = short ? 1 + a / 2 : ((real - 1) * a + imaginary * b) / size;
      const firstImaginary = short ? b / 2 : (imaginary * a - (real - 1) * b) / size;
      weights[w + 4] = step * (short ? 0.5 + a / 6 : ((firstReal - 1) * a + firstImaginary * b) / size);
      weights[w + 5] = step * (short ? b / 6 : (firstImaginary * a - (firstReal - 1) * b) / size);
      weights[w + 2] = step * firstReal - weights[w + 4];
      weights[w + 3] = step * firstImaginary - weights[w + 5];
    }
    this.weightedFor = step;
  }

  impedance(frequency: number, out: Float64Array): void {
    const { frequencies, damping } = this.table;
    const mass = symmetrised(
      addedMassAt(this.table, frequency) ?? refusePeriod(frequencies, frequency, 'added mass and damping', this.path),
    );
    const radiating = new Float64Array(SIZE * SIZE);
    if (frequencies.length > 0) {
      const beyond = Math.min(frequency / frequencies[0], frequencies[frequencies.length - 1] / frequency);
      addRowAt(frequencies, damping, frequency, covers(frequencies, frequency) ? 1 : beyond ** 2, radiating);
    }
    symmetrised(radiating).forEach((entry, at) =>
      out.set([-(frequency ** 2) * (mass[at] - this.addedMass[at]), frequency * entry], 2 * at),
    );
    for (const part of [0, 1]) turnMatrix(out, this.pose.yaw, part, 2);
  }

  tune(frequency: number): boolean {
    const { frequencies, addedMass } = this.table;
    const known = addedMassAt(this.table, frequency);
    this.addedMass = symmetrised(
      known ?? addRowAt(frequencies, addedMass, frequency, 1, new Float64Array(SIZE * SIZE)),
    );
    return known !== undefined;
  }
}
