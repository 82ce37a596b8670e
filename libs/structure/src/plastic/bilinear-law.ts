import type { YieldEvent } from '@seawright/contracts/yielding';
import { DEFORMATION, NOTHING, PLASTIC, ScalarLaw } from './scalar-law.ts';

export interface Bilinear {
  readonly stiffness: number;
  readonly tension: number;
  readonly compression: number;
  /** The slope after yield over the initial one, below 1. */
  readonly hardening: number;
  readonly elastic: boolean;
}

/** Linear kinematic hardening, or the same curve retraced. */
export class BilinearLaw extends ScalarLaw {
  constructor(private readonly given: Bilinear) {
    super(given.stiffness, Math.min(given.tension, given.compression) / given.stiffness);
  }

  protected follow(deformation: number, trial: Float64Array): void {
    const { stiffness, hardening, elastic } = this.given;
    const [low, high] = this.corners();
    const beyond = deformation - Math.max(low, Math.min(high, deformation));
    const plastic = trial[PLASTIC] + (1 - hardening) * beyond;
    this.force = stiffness * (deformation - plastic);
    this.slope = beyond === 0 ? stiffness : hardening * stiffness;
    if (!elastic) trial[PLASTIC] = plastic;
  }

  protected corners(): readonly number[] {
    const { stiffness, tension, compression, hardening } = this.given;
    const centre = this.history.accepted[PLASTIC] / (1 - hardening);
    return [centre - compression / stiffness, centre + tension / stiffness];
  }

  protected happened(): readonly YieldEvent[] {
    const [[low, high], here] = [this.corners(), this.history.accepted[DEFORMATION]];
    return here >= high - this.tolerance || here <= low + this.tolerance ? ['yields'] : NOTHING;
  }
}
