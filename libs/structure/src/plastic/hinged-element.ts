import { multiplySquare } from '@seawright/numerics/small-matrices';
import { BraceLaw } from './brace-law.ts';
import { BASIC, type Elasticity } from './elasticity.ts';
import type { ElementLaw, ElementWatcher, LoadedStations } from './element-law.ts';
import type { Hinges } from './hinges.ts';
import { PLASTIC, type ScalarLaw } from './scalar-law.ts';

const MOST_LINEARISATIONS = 20;
const MOST_TRIALS = 150;
const MOST_GROWTH = 12;
const TOLERANCE = 1e-10;
/** Where a brace softens as fast as the hinges beside it, this share of the stiffness keeps the tangent finite. */
const LEAST_PIVOT = 1e-6;
/** What a severed element keeps of its stiffness, so that the loose rest of its member stays in place. */
const SEVERED = 1e-9;

const [elastic, unyielded, column] = Array.from({ length: 3 }, () => new Float64Array(BASIC));

export interface HingedElementParts {
  readonly elasticity: Elasticity;
  readonly stations: LoadedStations;
  readonly watcher: ElementWatcher;
  readonly hinges?: Hinges;
  /** The axial law of the whole member, in the one element that carries it. */
  readonly brace?: ScalarLaw;
  readonly severed?: boolean;
}

/** An elastic element in series with its plastic hinges, and with the buckling of its member. */
export class HingedElement implements ElementLaw {
  readonly size: number;
  readonly stations: LoadedStations;
  readonly force = new Float64Array(BASIC);
  readonly pseudoForce = new Float64Array(BASIC);
  /** The plastic deformation of the hinges: accepted, and what the trial adds. */
  private readonly plastic = new Float64Array(BASIC);
  private readonly added = new Float64Array(BASIC);
  private readonly elasticity: Elasticity;
  private readonly hinges?: Hinges;
  private brace?: ScalarLaw;
  private hasYielded = false;

  constructor(private readonly parts: HingedElementParts) {
    ({ elasticity: this.elasticity, stations: this.stations, hinges: this.hinges, brace: this.brace } = parts);
    this.size = parts.elasticity.size;
  }

  respond(deformation: Float64Array): boolean {
    const { size, brace, hinges, force, pseudoForce } = this;
    if (this.parts.severed) return this.respondSevered(deformation);
    const bow = brace ? this.settleBrace(brace, deformation) : 0;
    if (!brace) this.returnToSurfaces(deformation, 0);
    const departs =
      this.hasYielded ||
      bow !== 0 ||
      hinges?.areFlowing === true ||
      (brace !== undefined && brace.slope !== brace.stiffness);
    if (departs) multiplySquare(this.elasticity.stiffness, size, deformation, pseudoForce);
    for (let i = 0; i < size; i++) pseudoForce[i] = departs ? pseudoForce[i] - force[i] : 0;
    return departs;
  }

  private respondSevered(deformation: Float64Array): boolean {
    const { force, pseudoForce } = this;
    this.elasticity.respond(deformation, force);
    for (let i = 0; i < this.size; i++) {
      pseudoForce[i] = (1 - SEVERED) * force[i];
      force[i] *= SEVERED;
    }
    return true;
  }

  private strain(deformation: Float64Array, bow: number): void {
    const { plastic, added } = this;
    for (let i = 0; i < this.size; i++) elastic[i] = deformation[i] - plastic[i] - added[i];
    elastic[0] -= bow;
    this.elasticity.respond(elastic, this.force);
  }

  /** Finds the forces with the brace's own inelastic stretch held at `bow`. */
  private returnToSurfaces(deformation: Float64Array, bow: number): void {
    const { elasticity, hinges, force, added } = this;
    for (let i = 0; i < BASIC; i++) added[i] = 0;
    this.strain(deformation, bow);
    if (!hinges?.load(force)) return hinges?.rest();
    for (let round = 0; round < MOST_LINEARISATIONS; round++) {
      const next = hinges.flow(elasticity.stiffness);
      let change = 0;
      let work = 0;
      for (let i = 0; i < BASIC; i++) {
        change += elasticity.stiffness[(BASIC + 1) * i] * (next[i] - added[i]) ** 2;
        work += force[i] ** 2 / (elasticity.stiffness[(BASIC + 1) * i] || Infinity);
        added[i] = next[i];
      }
      this.strain(deformation, bow);
      if (elasticity.isLinear || change <= TOLERANCE * work) break;
      multiplySquare(elasticity.stiffness, BASIC, added, unyielded);
      for (let i = 0; i < BASIC; i++) unyielded[i] += force[i];
      hinges.load(unyielded);
    }
    hinges.load(force);
  }

  /** How much more the element carries than its brace, as a stretch of that. */
  private mismatchAt(brace: ScalarLaw, deformation: Float64Array, bow: number): number {
    this.returnToSurfaces(deformation, bow);
    const axial = this.force[0] + this.stations.axialLoad;
    return (axial - brace.forceAt(bow + axial / brace.stiffness)) / brace.stiffness;
  }

  /** The inelastic stretch at which the two agree: by secants until it is bracketed, and then by the Illinois method. */
  private settleBrace(brace: ScalarLaw, deformation: Float64Array): number {
    const tolerance = TOLERANCE * brace.reach;
    let bow = brace.history.accepted[PLASTIC];
    if (brace.isBroken) {
      for (let i = 0; i < BASIC; i++) this.added[i] = 0;
      this.strain(deformation, bow);
      bow += (this.force[0] + this.stations.axialLoad) / brace.stiffness;
    }
    let mismatch = this.mismatchAt(brace, deformation, bow);
    let other = bow;
    let otherMismatch = 0;
    for (let i = 0, stride = 1; i < MOST_TRIALS && Math.abs(mismatch) > tolerance; i++) {
      const isBracketed = mismatch * otherMismatch < 0;
      const secant = (other - bow) / (mismatch - otherMismatch);
      if (i > 0) stride = isBracketed ? secant : secant > 0 ? Math.min(secant, MOST_GROWTH * stride) : 2 * stride;
      const next = bow + stride * mismatch;
      if (next === bow) break;
      const nextMismatch = this.mismatchAt(brace, deformation, next);
      if (isBracketed && nextMismatch * mismatch > 0) otherMismatch /= 2;
      else {
        other = bow;
        otherMismatch = mismatch;
      }
      bow = next;
      mismatch = nextMismatch;
    }
    return bow;
  }

  softening(out: Float64Array): boolean {
    const { size, brace, hinges } = this;
    const { stiffness } = this.elasticity;
    const { severed } = this.parts;
    const isBraceSoft = brace !== undefined && brace.slope !== brace.stiffness;
    if (!severed && !isBraceSoft && !hinges?.areFlowing) return false;
    for (let at = 0; at < size * size; at++) out[at] = severed ? (1 - SEVERED) * stiffness[at] : 0;
    if (hinges?.areFlowing) hinges.softening(stiffness, out);
    if (!isBraceSoft) return true;
    for (let i = 0; i < size; i++) column[i] = stiffness[i] - out[i];
    const modulus = (brace.stiffness * brace.slope) / (brace.stiffness - brace.slope);
    const pivot = Math.max(LEAST_PIVOT * brace.stiffness, column[0] + modulus);
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) out[size * i + j] += (column[i] * column[j]) / pivot;
    return true;
  }

  tangent(out: Float64Array): void {
    const { stiffness } = this.elasticity;
    const isSoft = this.softening(out);
    for (let at = 0; at < stiffness.length; at++) out[at] = isSoft ? stiffness[at] - out[at] : stiffness[at];
  }

  flow(out: Float64Array): void {
    const { brace } = this;
    multiplySquare(this.elasticity.stiffness, this.size, this.added, out);
    if (brace) out[0] += brace.stiffness * (brace.history.trial[PLASTIC] - brace.history.accepted[PLASTIC]);
  }

  progress(): number {
    return Math.max(this.hinges?.progress() ?? 0, this.brace?.progress() ?? 0);
  }

  shareBeforeCorner(): number {
    return this.brace?.shareBeforeCorner() ?? 1;
  }

  stepsToCorner(horizon: number): number {
    const nearest = this.brace?.stepsToCorner(horizon) ?? horizon;
    return this.hinges && this.parts.watcher.stopsAtHinges() ? this.hinges.stepsToCorner(nearest) : nearest;
  }

  commit(): void {
    const { plastic, added, hinges } = this;
    if (hinges?.areFlowing) {
      for (let i = 0; i < BASIC; i++) plastic[i] += added[i];
      this.hasYielded = true;
    }
    hinges?.commit(this.parts.watcher);
    this.brace?.commit();
  }

  get plasticWork(): number {
    return (this.hinges?.plasticWork ?? 0) + (this.brace?.plasticWork ?? 0);
  }

  get plasticStretch(): number {
    return this.plastic[0] + (this.brace?.history.accepted[PLASTIC] ?? 0);
  }

  get plasticRotation(): number {
    return this.hinges?.plasticRotation ?? 0;
  }

  fracture(): void {
    const stiffness = this.elasticity.stiffness[0];
    (this.brace ??= new BraceLaw({ stiffness, squashLoad: Math.abs(this.force[0]) || stiffness })).snap();
  }
}
