import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  Stations,
  withRayleigh,
  type Contribution,
  type Forces,
  type Surrounding,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { GAUSS_POINTS, GAUSS_WEIGHTS, lerp } from '@seawright/numerics';
import { addAtArm, type BodySegments } from './body-segments.ts';

const SIZE = DOFS_PER_NODE;
type Motion = NonNullable<TrialState['motion']>;
const POINTS = GAUSS_POINTS.length;
/** Within a step of time, stations stay put while the body moves by less than this share of its size, or turns by as much. */
const SETTLING = 5e-6;

/** Puts stations on the members of a rigid body, and gathers what a surrounding does there at the body's origin. */
export class SurroundedBody implements Contribution {
  readonly tangent: Tangent;
  private stations = new Stations(0);
  private readonly placed = { revision: -1, time: NaN, inStep: false };
  /** The body's displacement when they were placed, and their arms from its origin then. */
  private readonly pose = new Float64Array(SIZE);
  private arms = new Float64Array(0);
  private readonly stretches: number[] = [];
  private readonly arm = new Float64Array(3);
  private readonly vector = new Float64Array(3);

  constructor(
    private readonly segments: BodySegments,
    private readonly surrounding: Surrounding,
  ) {
    this.tangent = {
      couplings: couplingsOf([dofsOfNode(segments.node)]),
      symmetric: true,
      add: (state, weights, sink) => sink(0, this.blockOf(state, weights)),
    };
  }

  addForces(state: TrialState, { applied, resisting }: Forces): void {
    const { count, length, force } = this.update(state, false);
    const first = SIZE * this.segments.node;
    for (let i = 0; i < count; i++) addAtArm(applied, first, length[i], this.armOf(i), force, 3 * i);
    if (state.motion) this.addInertia(state.motion, resisting);
  }

  private addInertia({ velocity: own, acceleration, rayleigh }: Motion, resisting: Float64Array): void {
    const { count, length, mass, velocity } = this.stations;
    const { vector } = this;
    const first = SIZE * this.segments.node;
    const spin = first + 3;
    for (let i = 0, at = 0; i < count; i++, at += 3) {
      const arm = this.armOf(i);
      const swingX = velocity[at] - own[first];
      const swingY = velocity[at + 1] - own[first + 1];
      const swingZ = velocity[at + 2] - own[first + 2];
      const x =
        acceleration[first] +
        (acceleration[spin + 1] * arm[2] - acceleration[spin + 2] * arm[1]) +
        (own[spin + 1] * swingZ - own[spin + 2] * swingY) +
        rayleigh.mass * velocity[at];
      const y =
        acceleration[first + 1] +
        (acceleration[spin + 2] * arm[0] - acceleration[spin] * arm[2]) +
        (own[spin + 2] * swingX - own[spin] * swingZ) +
        rayleigh.mass * velocity[at + 1];
      const z =
        acceleration[first + 2] +
        (acceleration[spin] * arm[1] - acceleration[spin + 1] * arm[0]) +
        (own[spin] * swingY - own[spin + 1] * swingX) +
        rayleigh.mass * velocity[at + 2];
      for (let k = 0, row = 9 * i; k < 3; k++, row += 3)
        vector[k] = mass[row] * x + mass[row + 1] * y + mass[row + 2] * z;
      addAtArm(resisting, first, length[i], arm, vector, 0);
    }
  }

  private blockOf(state: TrialState, weights: TangentWeights): Float64Array {
    const { count, length, mass, damping } = this.update(state, true);
    const { vector } = this;
    const massWeight = withRayleigh(weights, state).mass;
    const [block, columns] = [new Float64Array(SIZE * SIZE), new Float64Array(3 * SIZE)];
    for (let i = 0; i < count; i++) {
      const arm = this.armOf(i);
      columns.fill(0);
      for (let j = 0; j < 3; j++) {
        for (let k = 0, at = 9 * i + 3 * j; k < 3; k++, at++)
          vector[k] = massWeight * mass[at] + weights.damping * damping[at];
        addAtArm(columns, SIZE * j, length[i], arm, vector, 0);
      }
      for (let row = 0; row < SIZE; row++) {
        for (let k = 0; k < 3; k++) vector[k] = columns[SIZE * k + row];
        addAtArm(block, SIZE * row, 1, arm, vector, 0);
      }
    }
    return block;
  }

  private armOf(station: number): Float64Array {
    const { arm, arms } = this;
    arm[0] = arms[3 * station];
    arm[1] = arms[3 * station + 1];
    arm[2] = arms[3 * station + 2];
    return arm;
  }

  private update(state: TrialState, tangent: boolean): Stations {
    const { segments, surrounding } = this;
    const { motion, time } = state;
    if (!this.isPlaced(state)) this.place(state);
    const { stations, arms } = this;
    const { velocity } = stations;
    const first = SIZE * segments.node;
    if (!motion) velocity.fill(0);
    for (let at = 0; motion && at < 3 * stations.count; at += 3) {
      const own = motion.velocity;
      velocity[at] = own[first] + own[first + 4] * arms[at + 2] - own[first + 5] * arms[at + 1];
      velocity[at + 1] = own[first + 1] + own[first + 5] * arms[at] - own[first + 3] * arms[at + 2];
      velocity[at + 2] = own[first + 2] + own[first + 3] * arms[at + 1] - own[first + 4] * arms[at];
    }
    surrounding.act(segments, stations, time, tangent);
    return stations;
  }

  private isPlaced({ displacement, motion, time }: TrialState): boolean {
    const { segments, placed, pose } = this;
    const isSameTime = time === placed.time;
    if (segments.follow(displacement).revision === placed.revision) return isSameTime || !this.surrounding.coverMoves;
    if (!motion || !isSameTime || !placed.inStep) return false;
    for (let k = 0; k < SIZE; k++) {
      const moved = Math.abs(displacement[SIZE * segments.node + k] - pose[k]);
      if (!(moved < SETTLING * (k < 3 ? segments.size : 1))) return false;
    }
    return true;
  }

  private place({ displacement, time }: TrialState): void {
    const { segments, stretches, placed } = this;
    stretches.length = 0;
    this.surrounding.cover(segments, time, (segment, from, to) => stretches.push(segment, from, to));
    const [count, revision] = [(POINTS * stretches.length) / 3, this.stations.revision + 1];
    if (count > this.stations.capacity)
      [this.stations, this.arms] = [new Stations(2 * count), new Float64Array(6 * count)];
    const { stations, arms } = this;
    stations.count = count;
    stations.revision = revision;
    for (let at = 0, i = 0; at < stretches.length; at += 3) {
      const segment = stretches[at];
      const span = (stretches[at + 2] - stretches[at + 1]) * segments.members[segment].length;
      for (let g = 0; g < POINTS; g++, i++) {
        const s = lerp(stretches[at + 1], stretches[at + 2], GAUSS_POINTS[g]);
        stations.segment[i] = segment;
        stations.length[i] = GAUSS_WEIGHTS[g] * span;
        for (let k = 0; k < 3; k++) {
          stations.position[3 * i + k] = lerp(segments.start[3 * segment + k], segments.end[3 * segment + k], s);
          arms[3 * i + k] = stations.position[3 * i + k] - segments.position[k];
          stations.axis[3 * i + k] = segments.axes[segment][k];
        }
      }
    }
    placed.revision = segments.revision;
    placed.inStep ||= time > placed.time;
    placed.time = time;
    for (let k = 0; k < SIZE; k++) this.pose[k] = displacement[SIZE * segments.node + k];
  }
}
