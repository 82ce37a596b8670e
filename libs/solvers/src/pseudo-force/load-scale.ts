import type { System } from '../system.ts';

/**
 * The size of the loads, by which unbalance is judged. The forces within a trial state are no guide: those of the
 * elastic reference grow without bound as a mechanism moves.
 */
export class LoadScale {
  /** Of each pattern at factor 1: all its forces together. */
  readonly sizes: readonly number[];
  private largest = 0;

  constructor(
    private readonly system: System,
    patterns: readonly Float64Array[],
    private readonly factors: Float64Array,
  ) {
    this.sizes = patterns.map((pattern) => this.sizeOf(pattern));
  }

  private sizeOf(forces: Float64Array): number {
    let sum = 0;
    for (let dof = 0; dof < forces.length; dof++) sum += Math.abs(forces[dof]) * this.system.forceWeight(dof);
    return sum;
  }

  /** The present size, or that of the largest loads remembered. */
  get value(): number {
    return Math.max(
      this.largest,
      this.sizes.reduce((sum, size, i) => sum + size * Math.abs(this.factors[i]), 0),
    );
  }

  /** Keeps the present size, and that of any other forces on all degrees of freedom. */
  remember(forces?: Float64Array): void {
    this.largest = Math.max(this.value, forces ? this.sizeOf(forces) : 0);
  }

  shareOf(force: number): number {
    return force && force / (this.value || force);
  }
}
