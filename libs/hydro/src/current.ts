import type { Current } from '@seawright/contracts';
import { GAUSS_POINTS, GAUSS_WEIGHTS, interpolate, radians, rampAt } from '@seawright/numerics';

/** Heights above the seabed, as shares of the depth, that grade the integration where a power law is steep. */
const POWER_LAW_GRADING = [0.002, 0.02, 0.1, 0.4];
const AVERAGING_STRIPS = 64;

export class CurrentField {
  /** Levels at which the profile kinks. */
  readonly levels: readonly number[];
  private readonly factorAt: (z: number) => number;
  private readonly cos: number;
  private readonly sin: number;

  constructor(
    private readonly current: Current,
    private readonly depth: number,
  ) {
    const { profile, heading } = current;
    this.cos = Math.cos(radians(heading));
    this.sin = Math.sin(radians(heading));
    if (!profile) {
      this.levels = [];
      this.factorAt = () => 1;
    } else if ('exponent' in profile) {
      this.levels = POWER_LAW_GRADING.map((share) => (share - 1) * depth);
      this.factorAt = (z) => Math.max(0, 1 + z / depth) ** profile.exponent;
    } else {
      const points = profile.toSorted((a, b) => a.z - b.z);
      const factors = points.map(({ factor }) => factor);
      this.levels = points.map(({ z }) => z);
      this.factorAt = (z) => interpolate(this.levels, factors, z);
    }
  }

  addVelocity(level: number, time: number, velocity: Float64Array): void {
    const speed = this.current.speed * this.factorAt(level) * rampAt(time, this.current.ramp);
    velocity[0] += speed * this.cos;
    velocity[1] += speed * this.sin;
  }

  /** The speed along a heading that a wave rides on: the profile weighted by cosh 2k(z + d) (Kirby and Chen, 1989). */
  effectiveSpeed(heading: number, k: number): number {
    const felt = Math.min(this.depth, (2 * Math.PI) / k);
    let [weighted, total] = [0, 0];
    for (let strip = 0; strip < AVERAGING_STRIPS; strip++) {
      GAUSS_POINTS.forEach((s, g) => {
        const z = (-felt * (strip + s)) / AVERAGING_STRIPS;
        const weight = GAUSS_WEIGHTS[g] * (Math.exp(2 * k * z) + Math.exp(-2 * k * (z + 2 * this.depth)));
        weighted += weight * this.factorAt(z);
        total += weight;
      });
    }
    return (this.current.speed * Math.cos(radians(heading - this.current.heading)) * weighted) / total;
  }
}
