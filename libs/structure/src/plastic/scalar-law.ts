import { ArrayHistory } from '@seawright/contracts/array-history';
import type { PartLaw, YieldEvent } from '@seawright/contracts/yielding';

/** The places in every law's history. Its own follow from `OWN`. */
export const [DEFORMATION, FORCE, PLASTIC, WORK, BROKEN, OWN] = [0, 1, 2, 3, 4, 5];

/** One step may yield by this share of the yield deformation and of what has yielded before. */
export const STEP_SHARE = 0.5;
/** A corner this near, as a share of the yield deformation, is reached. */
const AT_CORNER = 1e-6;
/** A step may run this far past a corner. */
const OVERRUN = 1e-3;

/** The force of a spring or a bar against its one deformation. Tension and elongation are positive. */
export abstract class ScalarLaw implements PartLaw {
  readonly size = 1;
  readonly pseudoForce = new Float64Array(1);
  readonly history: ArrayHistory;
  force = 0;
  slope: number;
  /** The size of the deformation at which it breaks. */
  fracture = Infinity;
  /** If set, it breaks only when `snap` is called, so that a path can stop there first. */
  breaksOnRequest = false;
  onEvent?: (event: YieldEvent) => void;
  private lastMove = 0;

  /** `reach` is the deformation at which it starts to yield. */
  constructor(
    readonly stiffness: number,
    readonly reach: number,
    ownHistory = 0,
  ) {
    this.history = new ArrayHistory(OWN + ownHistory);
    this.slope = stiffness;
  }

  /** Sets `force` and `slope`, and updates the trial history, which on entry equals the accepted one. */
  protected abstract follow(deformation: number, trial: Float64Array): void;

  /** The deformations at which the slope changes on the way from the accepted state. */
  protected abstract corners(): readonly number[];

  /** What has happened to it by the accepted state. */
  protected abstract happened(): readonly YieldEvent[];

  protected get tolerance(): number {
    return AT_CORNER * Math.min(this.reach, this.fracture);
  }

  get isBroken(): boolean {
    return this.history.accepted[BROKEN] === 1;
  }

  /** The energy that yielding has taken, up to the accepted state. */
  get plasticWork(): number {
    return this.history.accepted[WORK];
  }

  forceAt(deformation: number): number {
    const { accepted, trial } = this.history;
    for (let i = 0; i < trial.length; i++) trial[i] = accepted[i];
    if (!this.breaksOnRequest && Math.abs(deformation) > this.fracture) trial[BROKEN] = 1;
    if (trial[BROKEN] === 1) this.force = this.slope = 0;
    else this.follow(deformation, trial);
    trial[DEFORMATION] = deformation;
    trial[FORCE] = this.force;
    trial[WORK] += ((trial[FORCE] + accepted[FORCE]) / 2) * (trial[PLASTIC] - accepted[PLASTIC]);
    this.pseudoForce[0] = this.stiffness * deformation - this.force;
    return this.force;
  }

  respond(deformation: Float64Array): boolean {
    this.forceAt(deformation[0]);
    return this.pseudoForce[0] !== 0 || this.slope !== this.stiffness;
  }

  softening(out: Float64Array): boolean {
    if (this.slope === this.stiffness) return false;
    out[0] = this.stiffness - this.slope;
    return true;
  }

  private get move(): number {
    return this.history.trial[DEFORMATION] - this.history.accepted[DEFORMATION];
  }

  flow(out: Float64Array): void {
    out[0] = Math.sign(this.move);
  }

  progress(): number {
    const { accepted } = this.history;
    if (this.isBroken || this.reach === Infinity) return 0;
    const before = this.stiffness * accepted[DEFORMATION] - accepted[FORCE];
    return Math.abs(this.pseudoForce[0] - before) / (STEP_SHARE * (this.stiffness * this.reach + Math.abs(before)));
  }

  private distanceToCorner(sense: number): number {
    if (this.isBroken || sense === 0) return Infinity;
    const here = this.history.accepted[DEFORMATION];
    let nearest = this.fracture - sense * here;
    for (const corner of this.corners()) {
      const distance = sense * (corner - here);
      if (distance > this.tolerance && distance < nearest) nearest = distance;
    }
    return nearest;
  }

  shareBeforeCorner(): number {
    const [length, distance] = [Math.abs(this.move), this.distanceToCorner(Math.sign(this.move))];
    return length > distance + OVERRUN * Math.min(this.reach, this.fracture) ? distance / length : 1;
  }

  stepsToCorner(horizon: number): number {
    return Math.min(horizon, this.distanceToCorner(Math.sign(this.lastMove)) / Math.abs(this.lastMove));
  }

  commit(): void {
    this.lastMove = this.move;
    this.history.commit();
    if (this.onEvent && !this.isBroken) for (const event of this.happened()) this.onEvent(event);
  }

  get isSpent(): boolean {
    return !this.isBroken && Math.abs(this.history.accepted[DEFORMATION]) >= this.fracture * (1 - AT_CORNER);
  }

  snap(): void {
    this.history.accepted[BROKEN] = 1;
    this.onEvent?.('fractures');
  }
}

export const NOTHING: readonly never[] = [];

export class LinearLaw extends ScalarLaw {
  constructor(stiffness: number) {
    super(stiffness, Infinity);
  }

  protected follow(deformation: number): void {
    this.force = this.stiffness * deformation;
    this.slope = this.stiffness;
  }

  protected corners(): readonly number[] {
    return NOTHING;
  }

  protected happened(): readonly YieldEvent[] {
    return NOTHING;
  }
}
