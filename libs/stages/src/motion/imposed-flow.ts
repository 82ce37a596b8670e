/** A flow that another program gives at points. Every place takes that of the nearest, carried on by its acceleration. */
export class ImposedFlow {
  private time = 0;
  private points: readonly number[] = [];
  private velocities: readonly number[] = [];
  private accelerations: readonly number[] = [];

  constructor(private readonly otherwise: ImposedFlow['sample']) {}

  /** Each list has x, y and z for every point. */
  set(time: number, points: readonly number[], velocities: readonly number[], accelerations: readonly number[]): void {
    [this.time, this.points, this.velocities, this.accelerations] = [time, points, [...velocities], [...accelerations]];
  }

  sample(
    x: number,
    y: number,
    z: number,
    time: number,
    out: { velocity: Float64Array; acceleration: Float64Array; level: number },
  ): void {
    const { points } = this;
    if (points.length === 0) return this.otherwise(x, y, z, time, out);
    let [nearest, least] = [0, Infinity];
    for (let at = 0; at < points.length; at += 3) {
      const squared = (points[at] - x) ** 2 + (points[at + 1] - y) ** 2 + (points[at + 2] - z) ** 2;
      if (squared >= least) continue;
      nearest = at;
      least = squared;
    }
    out.level = z;
    for (let k = 0; k < 3; k++) {
      out.acceleration[k] = this.accelerations[nearest + k] ?? 0;
      out.velocity[k] = this.velocities[nearest + k] + (time - this.time) * out.acceleration[k];
    }
  }
}
