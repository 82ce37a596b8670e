import { Stations, type Extents, type Segments, type Surrounding, type TangentWeights } from '@seawright/contracts';

/** Stations that ride on lines or buoys, and the sum of what their surroundings do there. */
export class CarriedStations {
  /** Holds the geometry, and the sums: force, and in `stiffness` and `turning` the weighted tangent. */
  readonly sum: Stations;
  readonly extents: Extents;
  readonly acceleration: Float64Array;
  /** The surroundings' mass times `acceleration`. */
  readonly inertia: Float64Array;
  private readonly filled: Stations[];

  constructor(
    readonly count: number,
    private readonly segments: Segments,
    readonly surroundings: readonly Surrounding[],
  ) {
    this.extents = { middle: new Float64Array(count), rise: new Float64Array(count), stretch: new Float64Array(count) };
    this.sum = new Stations(count, this.extents);
    this.filled = surroundings.map(() => Object.assign(new Stations(count, this.extents, this.sum), { count }));
    this.acceleration = new Float64Array(3 * count);
    this.inertia = new Float64Array(3 * count);
  }

  sumForces(time: number, moving: boolean): void {
    const { sum, inertia, acceleration } = this;
    sum.force.fill(0);
    inertia.fill(0);
    for (const { force, mass } of this.act(time, false)) {
      for (let i = 0; i < force.length; i++) sum.force[i] += force[i];
      for (let at = 0; moving && at < force.length; at += 3) {
        for (let k = 0, row = 3 * at; k < 3; k++, row += 3) {
          inertia[at + k] +=
            mass[row] * acceleration[at] + mass[row + 1] * acceleration[at + 1] + mass[row + 2] * acceleration[at + 2];
        }
      }
    }
  }

  /** `weights.mass` includes Rayleigh damping. */
  sumTangents(time: number, weights: TangentWeights): void {
    const { sum } = this;
    sum.stiffness.fill(0);
    sum.turning.fill(0);
    for (const { mass, damping, stiffness, turning } of this.act(time, true)) {
      for (let i = 0; i < mass.length; i++) {
        sum.stiffness[i] += weights.mass * mass[i] + weights.damping * damping[i] + weights.stiffness * stiffness[i];
        sum.turning[i] += weights.stiffness * turning[i];
      }
    }
  }

  private act(time: number, tangent: boolean): readonly Stations[] {
    this.surroundings.forEach((surrounding, s) => {
      this.filled[s].revision++;
      surrounding.act(this.segments, this.filled[s], time, tangent);
    });
    return this.filled;
  }
}

/** Carried stations name their section through `segment`; no surrounding asks where the segments lie. */
export function sectionsAsSegments(sections: readonly ReturnType<Segments['section']>[]): Segments {
  return { count: sections.length, start: new Float64Array(0), end: new Float64Array(0), section: (i) => sections[i] };
}
