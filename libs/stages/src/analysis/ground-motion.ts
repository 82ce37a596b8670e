import { DOFS_PER_NODE, type GroundRecord, type Surrounding } from '@seawright/contracts';
import { interpolate, intervalOf } from '@seawright/numerics';

const AXES = ['x', 'y', 'z'] as const;

export function addToTranslations(vector: readonly number[], all: Float64Array): void {
  for (let at = 0; at < all.length; at += DOFS_PER_NODE)
    for (let axis = 0; axis < 3; axis++) all[at + axis] += vector[axis];
}

/** A record of the ground's acceleration, the same under every support. */
export class GroundMotion {
  readonly times: readonly number[];
  private readonly accelerations: readonly (readonly number[])[];
  /** At each of the record's times, from rest. */
  private readonly velocities: readonly (readonly number[])[];

  constructor(record: GroundRecord, startTime: number) {
    const times = (this.times = record.map(({ time }) => startTime + time));
    this.accelerations = AXES.map((axis) => record.map((point) => point[axis]));
    this.velocities = this.accelerations.map((values) => {
      let velocity = 0;
      return values.map((value, i) =>
        i === 0 ? 0 : (velocity += ((value + values[i - 1]) * (times[i] - times[i - 1])) / 2),
      );
    });
  }

  accelerationAt(time: number): number[] {
    const { times } = this;
    return this.accelerations.map((values) =>
      time < times[0] || time > times[times.length - 1] ? 0 : interpolate(times, values, time),
    );
  }

  private velocityAt(time: number): number[] {
    const { times } = this;
    const within = Math.max(times[0], Math.min(times[times.length - 1], time));
    const i = intervalOf(times, within);
    return this.accelerationAt(within).map(
      (now, axis) => this.velocities[axis][i] + ((this.accelerations[axis][i] + now) * (within - times[i])) / 2,
    );
  }

  /** The water does not move with the ground, so it meets the ground's velocity on top of the structure's own. */
  carrying(water: Surrounding): Surrounding {
    const act: Surrounding['act'] = (segments, stations, time, tangent) => {
      const ground = this.velocityAt(time);
      for (let i = 0; i < 3 * stations.count; i++) stations.velocity[i] += ground[i % 3];
      water.act(segments, stations, time, tangent);
    };
    return { coverMoves: water.coverMoves, elastic: water.elastic, cover: (...args) => water.cover(...args), act };
  }
}
