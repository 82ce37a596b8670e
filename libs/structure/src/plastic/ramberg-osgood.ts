import type { YieldEvent } from '@seawright/contracts/yielding';
import { DEFORMATION, FORCE, NOTHING, OWN, PLASTIC, ScalarLaw } from './scalar-law.ts';

/** Open loops beyond this many reversals are forgotten, the innermost first. */
const MOST_REVERSALS = 48;
/** The sense of the last move, the number of reversals kept, and then the deformation and the force of each. */
const [SENSE, DEPTH, REVERSALS] = [OWN, OWN + 1, OWN + 2];
const MOST_ITERATIONS = 60;
const TOLERANCE = 1e-15;

export interface RambergOsgood {
  readonly stiffness: number;
  readonly yield: number;
  readonly alpha: number;
  readonly exponent: number;
}

/** The x of x + α·x^r = u, by Newton's method from above, whence it cannot overshoot. */
function forceShare(u: number, { alpha, exponent }: RambergOsgood): number {
  let x = Math.min(u, (u / alpha) ** (1 / exponent));
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const power = alpha * x ** (exponent - 1);
    const step = (x * (1 + power) - u) / (1 + exponent * power);
    x -= step;
    if (step <= TOLERANCE * x) break;
  }
  return x;
}

/** Ramberg and Osgood's curve, doubled after each reversal, which rejoins an earlier branch when a loop closes (Masing). */
export class RambergOsgoodLaw extends ScalarLaw {
  constructor(private readonly given: RambergOsgood) {
    super(given.stiffness, given.yield / given.stiffness, 2 + 2 * MOST_REVERSALS);
  }

  protected follow(deformation: number, trial: Float64Array): void {
    const { given, stiffness, reach } = this;
    const sense = Math.sign(deformation - trial[DEFORMATION]) || trial[SENSE];
    let depth = trial[DEPTH];
    if (sense * trial[SENSE] < 0) {
      if (depth === MOST_REVERSALS) depth -= 2;
      trial[REVERSALS + 2 * depth] = trial[DEFORMATION];
      trial[REVERSALS + 2 * depth++ + 1] = trial[FORCE];
    }
    const closesAt = (): number => (depth === 1 ? -trial[REVERSALS] : trial[REVERSALS + 2 * (depth - 2)]);
    while (depth > 0 && sense * (deformation - closesAt()) > 0) depth = Math.max(0, depth - 2);

    const last = REVERSALS + 2 * (depth - 1);
    const [from, fromForce, size] = depth === 0 ? [0, 0, 1] : [trial[last], trial[last + 1], 2];
    const share = forceShare(Math.abs(deformation - from) / (size * reach), given);
    this.force = fromForce + Math.sign(deformation - from) * size * given.yield * share;
    this.slope = stiffness / (1 + given.alpha * given.exponent * share ** (given.exponent - 1));
    trial[SENSE] = sense;
    trial[DEPTH] = depth;
    trial[PLASTIC] = deformation - this.force / stiffness;
  }

  private get yieldDeformation(): number {
    return (1 + this.given.alpha) * this.reach;
  }

  protected corners(): readonly number[] {
    return [-this.yieldDeformation, this.yieldDeformation];
  }

  protected happened(): readonly YieldEvent[] {
    return Math.abs(this.history.accepted[DEFORMATION]) >= this.yieldDeformation - this.tolerance
      ? ['yields']
      : NOTHING;
  }
}
