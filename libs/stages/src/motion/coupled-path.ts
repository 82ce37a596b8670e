/**
 * The path of coordinates that another solver prescribes now and then. From the time reached, each follows the parabola
 * that leaves with its present velocity and meets the value given (Palm and Eskilsson, MoodyCore manual, A.8), or
 * the cubic that also meets a velocity.
 */
export class CoupledPath {
  private start: number;
  private readonly position: Float64Array;
  private readonly rate: Float64Array;
  private readonly curve: Float64Array;
  private readonly jerk: Float64Array;

  constructor(time: number, position: ArrayLike<number>) {
    this.start = time;
    this.position = Float64Array.from(position);
    this.rate = new Float64Array(position.length);
    this.curve = new Float64Array(position.length);
    this.jerk = new Float64Array(position.length);
  }

  /** Leaves the old path at the time `from`, to arrive at `target` at the time `to`. */
  aim(from: number, to: number, target: ArrayLike<number>, velocity?: ArrayLike<number>): void {
    const { position, rate, curve, jerk } = this;
    const span = to - from;
    for (let i = 0; i < position.length; i++) {
      [position[i], rate[i]] = [this.at(i, from, 0), this.at(i, from, 1)];
      const parabola = (2 * (target[i] - position[i] - rate[i] * span)) / span ** 2;
      jerk[i] = velocity ? (6 * (velocity[i] - rate[i] - parabola * span)) / span ** 2 : 0;
      curve[i] = parabola - (jerk[i] * span) / 3;
    }
    this.start = from;
  }

  /** A coordinate, or its first or second derivative. */
  at(i: number, time: number, derivative: number): number {
    const elapsed = time - this.start;
    const gained = elapsed * this.jerk[i];
    if (derivative === 0)
      return this.position[i] + elapsed * (this.rate[i] + elapsed * (this.curve[i] / 2 + gained / 6));
    return derivative === 1 ? this.rate[i] + elapsed * (this.curve[i] + gained / 2) : this.curve[i] + gained;
  }

  /** Gives the function that returns to the path as it now is. */
  checkpoint(): () => void {
    const arrays = [this.position, this.rate, this.curve, this.jerk];
    const [{ start }, saved] = [this, arrays.map((values) => values.slice())];
    return () => {
      this.start = start;
      arrays.forEach((values, i) => values.set(saved[i]));
    };
  }
}
