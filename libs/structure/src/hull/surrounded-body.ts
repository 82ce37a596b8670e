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
const POINTS = GAUSS_POINTS.length;

/** Puts stations on the members of a rigid body, and gathers what a surrounding does there at the body's origin. */
export class SurroundedBody implements Contribution {
  readonly tangent: Tangent;
  private stations = new Stations(0);
  private readonly placed = { revision: -1, time: NaN };
  private readonly stretches: number[] = [];
  private readonly arm = new Float64Array(3);
  private readonly vector = new Float64Array(3);
  private readonly inertia = new Float64Array(3);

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
    const { count, length, force, mass, velocity } = this.update(state, false);
    const { vector, inertia } = this;
    const { motion } = state;
    const first = SIZE * this.segments.node;
    for (let i = 0; i < count; i++) {
      const arm = this.armOf(i);
      addAtArm(applied, first, length[i], arm, force, 3 * i);
      if (!motion) continue;
      const { acceleration, velocity: own, rayleigh } = motion;
      for (let k = 0, next = 1, last = 2; k < 3; k++, next = last, last = k - 1) {
        const swing = acceleration[first + 3 + next] * arm[last] - acceleration[first + 3 + last] * arm[next];
        const whirl =
          own[first + 3 + next] * (velocity[3 * i + last] - own[first + last]) -
          own[first + 3 + last] * (velocity[3 * i + next] - own[first + next]);
        vector[k] = acceleration[first + k] + swing + whirl + rayleigh.mass * velocity[3 * i + k];
      }
      for (let k = 0, at = 9 * i; k < 3; k++, at += 3)
        inertia[k] = mass[at] * vector[0] + mass[at + 1] * vector[1] + mass[at + 2] * vector[2];
      addAtArm(resisting, first, length[i], arm, inertia, 0);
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
    for (let k = 0; k < 3; k++) this.arm[k] = this.stations.position[3 * station + k] - this.segments.position[k];
    return this.arm;
  }

  private update({ displacement, motion, time }: TrialState, tangent: boolean): Stations {
    const { segments, surrounding, placed } = this;
    if (segments.follow(displacement).revision !== placed.revision || (surrounding.coverMoves && time !== placed.time))
      this.place(time);
    const { stations } = this;
    const first = SIZE * segments.node;
    if (!motion) stations.velocity.fill(0);
    for (let i = 0; motion && i < stations.count; i++) {
      const [arm, own] = [this.armOf(i), motion.velocity];
      for (let k = 0, next = 1, last = 2; k < 3; k++, next = last, last = k - 1)
        stations.velocity[3 * i + k] =
          own[first + k] + own[first + 3 + next] * arm[last] - own[first + 3 + last] * arm[next];
    }
    surrounding.act(segments, stations, time, tangent);
    return stations;
  }

  private place(time: number): void {
    const { segments, stretches, placed } = this;
    stretches.length = 0;
    this.surrounding.cover(segments, time, (segment, from, to) => stretches.push(segment, from, to));
    const [count, revision] = [(POINTS * stretches.length) / 3, this.stations.revision + 1];
    if (count > this.stations.capacity) this.stations = new Stations(2 * count);
    const stations = Object.assign(this.stations, { count, revision });
    for (let at = 0, i = 0; at < stretches.length; at += 3) {
      const segment = stretches[at];
      const span = (stretches[at + 2] - stretches[at + 1]) * segments.members[segment].length;
      for (let g = 0; g < POINTS; g++, i++) {
        const s = lerp(stretches[at + 1], stretches[at + 2], GAUSS_POINTS[g]);
        stations.segment[i] = segment;
        stations.length[i] = GAUSS_WEIGHTS[g] * span;
        for (let k = 0; k < 3; k++) {
          stations.position[3 * i + k] = lerp(segments.start[3 * segment + k], segments.end[3 * segment + k], s);
          stations.axis[3 * i + k] = segments.axes[segment][k];
        }
      }
    }
    placed.revision = segments.revision;
    placed.time = time;
  }
}
