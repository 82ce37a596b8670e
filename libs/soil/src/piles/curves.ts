/** A spring's force against the size of its stretch. */
export interface Curve {
  readonly peak: number;
  /** The rise of the force at the stretch last given. */
  readonly slope: number;
  force(stretch: number): number;
}

export class Straight implements Curve {
  readonly peak: number;

  constructor(readonly slope: number) {
    this.peak = slope > 0 ? Infinity : 0;
  }

  force(stretch: number): number {
    return this.slope * stretch;
  }
}

export const NO_SPRING = new Straight(0);

/** From the origin through points, and level beyond the last. */
export class Polyline implements Curve {
  readonly peak: number;
  slope = 0;
  private readonly xs: number[];
  private readonly ys: number[];

  constructor(xs: readonly number[], ys: readonly number[], xScale = 1, yScale = 1) {
    const first = xs[0] === 0 ? 1 : 0;
    this.xs = [0, ...xs.slice(first).map((x) => xScale * x)];
    this.ys = [0, ...ys.slice(first).map((y) => yScale * y)];
    this.peak = Math.max(...this.ys);
  }

  force(stretch: number): number {
    const { xs, ys } = this;
    for (let i = 1; i < xs.length; i++) {
      if (stretch >= xs[i]) continue;
      this.slope = (ys[i] - ys[i - 1]) / (xs[i] - xs[i - 1]);
      return ys[i - 1] + this.slope * (stretch - xs[i - 1]);
    }
    this.slope = 0;
    return ys[ys.length - 1];
  }
}

export class Tanh implements Curve {
  slope = 0;

  constructor(
    private readonly initialSlope: number,
    readonly peak: number,
  ) {}

  force(stretch: number): number {
    const share = Math.tanh((this.initialSlope * stretch) / this.peak);
    this.slope = this.initialSlope * (1 - share * share);
    return this.peak * share;
  }
}

/** Another curve with its stretch and its force multiplied, as a twist and a torque are by the radius. */
export class Geared implements Curve {
  readonly peak: number;
  slope = 0;

  constructor(
    private readonly curve: Curve,
    private readonly stretchFactor: number,
    private readonly forceFactor: number,
  ) {
    this.peak = forceFactor * curve.peak;
  }

  force(stretch: number): number {
    const force = this.forceFactor * this.curve.force(this.stretchFactor * stretch);
    this.slope = this.forceFactor * this.stretchFactor * this.curve.slope;
    return force;
  }
}

export function initialSlope(curve: Curve): number {
  curve.force(0);
  return curve.slope;
}
