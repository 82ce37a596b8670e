import { addScaled } from '@seawright/numerics';
import type { EnergyNorm } from './energy-norm.ts';
import type { StepErrors } from './stepper.ts';
import type { Snapshot } from './snapshot.ts';

// Shares of the largest motion so far. They keep the peaks of a resonance with 1% damping within 0.3%.
const LOCAL_TOLERANCE = 2e-5;
const BETWEEN_TOLERANCE = 1e-3;

const SAFETY = 0.85;
const MOST_SHRINK = 0.2;
const MOST_GROWTH = 4;
/** A new step costs a factorisation, so it must be worth one. */
const WORTHWHILE_GROWTH = 1.3;

/** Judges steps against the size of the motion, and proposes the next. */
export class StepControl {
  private readonly origin: Float64Array;
  private largestStrain = 0;
  private largestStrainRate = 0;

  constructor(
    private readonly norm: EnergyNorm,
    start: Snapshot,
    private largestMotion: number,
  ) {
    this.origin = start.displacement.slice();
    this.observe(start);
  }

  /** How quickly the strains have changed at most, in rad/s. */
  get pace(): number {
    return this.largestStrainRate / Math.max(this.largestStrain, this.largestMotion) || 0;
  }

  observe({ displacement, motion }: Snapshot): void {
    const { norm } = this;
    const [moved, velocity] = [displacement.slice(), motion.velocity];
    addScaled(moved, -1, this.origin);
    const strain = norm.strain(moved);
    this.largestMotion = Math.max(this.largestMotion, Math.hypot(strain, norm.kinetic(velocity)));
    this.largestStrain = Math.max(this.largestStrain, strain);
    this.largestStrainRate = Math.max(this.largestStrainRate, norm.strain(velocity));
  }

  /** The step over the longest one that would just meet the tolerances. */
  excess({ local, between }: StepErrors): number {
    if (local === 0 && between === 0) return 0;
    const size = this.largestMotion;
    return Math.max((local / (LOCAL_TOLERANCE * size)) ** (1 / 4), (between / (BETWEEN_TOLERANCE * size)) ** (1 / 3));
  }

  /** The step to try after one of length `taken`, cut from `planned` to land on an event. */
  next(planned: number, taken: number, excess: number): number {
    if (!(excess <= 1)) return taken * (Math.max(MOST_SHRINK, SAFETY / excess) || MOST_SHRINK);
    const possible = taken * Math.min(MOST_GROWTH, SAFETY / excess);
    return possible > WORTHWHILE_GROWTH * planned ? possible : planned;
  }
}
