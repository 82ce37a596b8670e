import type { History, StepWatch, TrialState } from '@seawright/contracts';

export interface Watched {
  /** At the state last evaluated. The array may be reused. */
  values(state: TrialState): Float64Array;
  /** How far they may lie off the parabola through the three steps before, as a share of their range. */
  readonly tolerance: number;
  /** The least range, given the largest size that any of them has had. */
  leastRange(largest: number): number;
}

/**
 * Estimates the error of a second-order step from third differences of what matters. Unlike an estimate from
 * accelerations, it passes over stiff modes that carry neither force nor motion, and it sees a snap load coming.
 */
export class Smoothness implements StepWatch, History {
  readonly history: History = this;
  /** The furthest that any value has been from its start, and the largest that any has been. */
  private range = 0;
  private largest = 0;
  private readonly origin: Float64Array;
  /** The last three accepted, latest first. */
  private past: Float64Array[];
  private latest: Float64Array;

  constructor(
    private readonly watched: Watched,
    start: TrialState,
  ) {
    this.latest = watched.values(start);
    this.origin = this.latest.slice();
    this.past = [0, 1, 2].map(() => this.latest.slice());
    this.commit();
  }

  error(weights: Float64Array, state: TrialState): number {
    const { watched, past } = this;
    const values = (this.latest = watched.values(state));
    const first = past[0];
    const second = past[1];
    const third = past[2];
    let error = 0;
    for (let i = 0; i < values.length; i++) {
      const off = Math.abs(values[i] - weights[0] * first[i] - weights[1] * second[i] - weights[2] * third[i]);
      if (off > error) error = off;
    }
    return error === 0 ? 0 : error / (watched.tolerance * Math.max(this.range, watched.leastRange(this.largest)));
  }

  /** Accepts the values that `error` last saw. */
  commit(): void {
    const { past, latest, origin } = this;
    const oldest = past[2];
    past[2] = past[1];
    past[1] = past[0];
    past[0] = oldest;
    let { range, largest } = this;
    for (let i = 0; i < latest.length; i++) {
      const moved = Math.abs((oldest[i] = latest[i]) - origin[i]);
      if (moved > range) range = moved;
      if (Math.abs(latest[i]) > largest) largest = Math.abs(latest[i]);
    }
    this.range = range;
    this.largest = largest;
  }

  revert(): void {
    this.latest = this.past[0];
  }

  save(): Float64Array {
    return Float64Array.from([this.range, this.largest, ...this.past.flatMap((values) => [...values])]);
  }

  restore(saved: Float64Array): void {
    const { length } = this.origin;
    [this.range, this.largest] = saved;
    this.past = [0, 1, 2].map((i) => saved.slice(2 + i * length, 2 + (i + 1) * length));
  }
}
