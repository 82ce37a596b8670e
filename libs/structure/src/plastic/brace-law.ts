import type { YieldEvent } from '@seawright/contracts/yielding';
import { interpolate, intervalOf } from '@seawright/numerics';
import { DEFORMATION, FORCE, NOTHING, OWN, PLASTIC, ScalarLaw } from './scalar-law.ts';
import { strutCurve, type Strut, type StrutPoint } from './strut-curve.ts';

/** The bow grows from this share of the strength on, so that lightly loaded members stay exactly linear. */
export const ONSET = 0.9;
/** A buckled brace starts to straighten at this share of the compression from which it turned back. */
const STRAIGHTENING = 2 / 3;
/** The force never falls faster with the bow than this share of the bar's own stiffness, which keeps it a function. */
const STEEPEST_FALL = 0.9;

/** Plastic stretch; bow; and once it has buckled, the bow and the force from which it last turned back. */
const [STRETCH, BOW, TURNING_BOW, TURNING_FORCE] = [OWN, OWN + 1, OWN + 2, OWN + 3];

export interface Brace {
  /** Of the element that carries the law. */
  readonly stiffness: number;
  readonly squashLoad: number;
  /** Absent if it does not buckle. */
  readonly strut?: Strut;
  /** Of a bar: the slope after yield over the initial one. Absent on a beam, whose hinges do the yielding. */
  readonly hardening?: number;
  /** A slender member has buckled in all but name before its peak, once its bow shortens it by this much. */
  readonly bowWhenBuckled?: number;
  /** The plastic rotation at which its wall buckles. */
  readonly rotationCapacity?: number;
}

/** The compression curve against the shortening from the straight length. */
interface Table {
  readonly points: readonly StrutPoint[];
  readonly forces: number[];
  readonly bows: number[];
  readonly shortenings: number[];
}

function tableOf(strut: Strut, stiffness: number): Table {
  const points = strutCurve(strut);
  const forces = [ONSET * strut.strength, ...points.map(({ force }) => force)];
  const bows = [0];
  points.forEach(({ bow }, i) =>
    bows.push(Math.max(bow, bows[i] + (forces[i] - forces[i + 1]) / (STEEPEST_FALL * stiffness))),
  );
  return { points, forces, bows, shortenings: bows.map((bow, i) => bow + forces[i] / stiffness) };
}

/**
 * A brace that buckles, straightens and yields in tension (Stewart, 1995). Once it has buckled it never again carries
 * more compression than that from which it turned back.
 */
export class BraceLaw extends ScalarLaw {
  private readonly plasticModulus: number;
  private lazyTable?: Table;

  constructor(private readonly brace: Brace) {
    const { stiffness, squashLoad, strut, hardening = 0 } = brace;
    super(stiffness, (strut?.strength ?? squashLoad) / stiffness, 4);
    this.plasticModulus = (stiffness * hardening) / (1 - hardening);
  }

  private tableFor(strut: Strut): Table {
    return (this.lazyTable ??= tableOf(strut, this.stiffness));
  }

  private get yieldForce(): number {
    return this.brace.squashLoad + this.plasticModulus * Math.abs(this.history.accepted[STRETCH]);
  }

  protected follow(deformation: number, trial: Float64Array): void {
    const { stiffness, brace } = this;
    const elastic = stiffness * (deformation - trial[PLASTIC]);
    this.slope = stiffness;
    if (elastic > 0 && trial[BOW] > 0 && trial[TURNING_BOW] > 0) this.straighten(deformation, trial);
    if (elastic < 0 && brace.strut) this.bow(brace.strut, trial[STRETCH] - deformation, trial);
    else if (brace.hardening !== undefined)
      this.yieldAt(stiffness * (deformation - trial[STRETCH] + trial[BOW]), trial);
    trial[PLASTIC] = trial[STRETCH] - trial[BOW];
    this.force = stiffness * (deformation - trial[PLASTIC]);
  }

  private straighten(deformation: number, trial: Float64Array): void {
    const { stiffness, yieldForce } = this;
    const modulus = (yieldForce - STRAIGHTENING * trial[TURNING_FORCE]) / trial[TURNING_BOW];
    const bow = (yieldForce - stiffness * (deformation - trial[STRETCH])) / (stiffness + modulus);
    if (bow >= trial[BOW]) return;
    trial[BOW] = Math.max(0, bow);
    if (bow > 0) this.slope = (stiffness * modulus) / (stiffness + modulus);
  }

  private yieldAt(force: number, trial: Float64Array): void {
    const { stiffness, plasticModulus } = this;
    const excess = Math.abs(force) - this.yieldForce;
    if (excess <= 0) return;
    trial[STRETCH] += (Math.sign(force) * excess) / (stiffness + plasticModulus);
    this.slope = (stiffness * plasticModulus) / (stiffness + plasticModulus);
  }

  private bow(strut: Strut, shortening: number, trial: Float64Array): void {
    const elastic = this.stiffness * (shortening - trial[BOW]);
    const cap = trial[TURNING_FORCE] || Infinity;
    if (elastic <= ONSET * strut.strength && cap === Infinity) return;
    const { forces, shortenings } = this.tableFor(strut);
    const force = Math.min(cap, interpolate(shortenings, forces, shortening));
    if (elastic <= force) return;
    const i = intervalOf(shortenings, shortening);
    const isLevel = force === cap || shortening >= shortenings[shortenings.length - 1];
    this.slope = isLevel ? 0 : (forces[i + 1] - forces[i]) / (shortenings[i + 1] - shortenings[i]);
    trial[BOW] = shortening - force / this.stiffness;
    if (cap === Infinity && shortening < shortenings[1] - this.tolerance) return;
    trial[TURNING_BOW] = trial[BOW];
    trial[TURNING_FORCE] = force;
  }

  protected corners(): readonly number[] {
    const { accepted } = this.history;
    const { stiffness, brace, yieldForce } = this;
    const [straight, unloaded] = [accepted[STRETCH], accepted[PLASTIC]];
    const pulled =
      brace.hardening === undefined
        ? Infinity
        : (accepted[TURNING_BOW] > 0 ? straight : unloaded) + yieldForce / stiffness;
    if (!brace.strut) return [brace.hardening === undefined ? -Infinity : unloaded - yieldForce / stiffness, pulled];
    if (accepted[TURNING_FORCE] > 0) return [unloaded - accepted[TURNING_FORCE] / stiffness, pulled];
    const isNear = accepted[BOW] > 0 || -accepted[FORCE] >= ONSET * brace.strut.strength;
    return [straight - (isNear ? this.tableFor(brace.strut).shortenings[1] : this.reach), pulled];
  }

  protected happened(): readonly YieldEvent[] {
    const { accepted } = this.history;
    const { strut, hardening, bowWhenBuckled = Infinity, rotationCapacity = Infinity } = this.brace;
    const yields =
      hardening !== undefined && Math.abs(accepted[FORCE]) >= this.yieldForce - this.stiffness * this.tolerance;
    if (yields) return ['yields'];
    if (!strut || accepted[BOW] === 0 || accepted[DEFORMATION] > accepted[PLASTIC]) return NOTHING;
    if (accepted[TURNING_BOW] === 0) return accepted[BOW] > bowWhenBuckled ? ['buckles'] : NOTHING;
    const { points, bows } = this.tableFor(strut);
    const rotation = interpolate(bows, [0, ...points.map(({ plasticRotation }) => plasticRotation)], accepted[BOW]);
    return rotation > rotationCapacity ? ['buckles', 'local-buckling'] : ['buckles'];
  }
}
