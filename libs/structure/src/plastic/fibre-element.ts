import { largestMagnitude } from '@seawright/numerics';
import { multiplySquare, solveInPlace } from '@seawright/numerics/small-matrices';
import { BASIC, type Bowing, type LinearElasticity } from './elasticity.ts';
import type { ElementLaw, ElementWatcher, LoadedStations } from './element-law.ts';
import { SECTION, type FibreSection } from './fibre-section.ts';
import { HINGE_FORCES } from './interaction.ts';
import { STEP_SHARE } from './scalar-law.ts';

/** Simpson's three-eighths rule, on the four stations. */
const WEIGHTS = [1, 3, 3, 1].map((weight) => weight / 8);
/** The section force to which each of the element's forces adds. Torsion stays elastic. */
const KINDS = [0, -1, 1, 1, 2, 2];
/** The place of each section force among a station's. */
const AMONG_STATION = [0, 2, 3];
const TOLERANCE = 1e-11;
const MOST_ITERATIONS = 100;
const MOST_TRIALS = 50;
const FLAT = 0.4;
/** In yield strains: the plastic strain from which a section counts as a hinge, and twice what one step may add. */
const [HINGE_STRAIN, STEP_STRAIN] = [5, 8];
const BROKEN = 1e-9;

const vector = (size: number): Float64Array => new Float64Array(size);
const [strained, change, pull] = [vector(BASIC), vector(BASIC), vector(BASIC)];
const [matrix, extra, wanted] = [vector(BASIC * BASIC), vector(BASIC * BASIC), vector(HINGE_FORCES * WEIGHTS.length)];
const sectionStiffness = vector(SECTION * SECTION);

class Station {
  readonly deformation = vector(SECTION);
  readonly step = vector(SECTION);
  readonly forces = vector(SECTION);
  /** What equilibrium asks of it, less what its fibres give. */
  readonly unbalance = vector(SECTION);
  readonly flexibility = vector(SECTION * SECTION);
  /** The accepted deformation that is not elastic. */
  readonly plastic = vector(SECTION);
  readonly accepted: Float64Array;
  readonly trial: Float64Array;
  readonly weights: readonly number[];
  yielded = 0;

  constructor(
    readonly place: number,
    readonly length: number,
    fibres: number,
  ) {
    [this.accepted, this.trial] = [vector(fibres), vector(fibres)];
    this.weights = [1, 0, place - 1, place, place - 1, place];
  }
}

export interface FibreElementParts {
  readonly linear: LinearElasticity;
  readonly bowing: Bowing;
  readonly section: FibreSection;
  readonly stations: LoadedStations;
  readonly watcher: ElementWatcher;
  readonly length: number;
  /** The strain at which its wall buckles, in yield strains. */
  readonly strainCapacity: number;
}

/** A force-based element (Spacone, Filippou and Taucer, 1996): its sections are in equilibrium however coarse the mesh. */
export class FibreElement implements ElementLaw {
  readonly size = BASIC;
  readonly force = vector(BASIC);
  readonly pseudoForce = vector(BASIC);
  readonly stations: LoadedStations;
  plasticWork = 0;
  /** Along the bent axis, before `bowing` carries them to the chord. */
  private readonly own = vector(BASIC);
  private readonly plastic = vector(BASIC);
  /** Absent until a fibre comes near to yielding. */
  private sections?: Station[];
  private share = 1;

  constructor(private readonly parts: FibreElementParts) {
    this.stations = parts.stations;
  }

  respond(deformation: Float64Array): boolean {
    const { own, force, plastic } = this;
    const { linear, bowing, section, stations, length } = this.parts;
    for (let k = 0; k < BASIC; k++)
      strained[k] = (k === 0 ? bowing.stretchAt(deformation) : deformation[k]) - plastic[k];
    linear.respond(strained, own);
    stations.forcesUnder(own, wanted);
    if (
      !this.sections &&
      WEIGHTS.some((_, j) => this.strainBound((k) => wanted[HINGE_FORCES * j + AMONG_STATION[k]]) > section.yieldStrain)
    )
      this.sections = WEIGHTS.map((weight, j) => new Station(stations.places[j], weight * length, section.count));
    if (this.sections && this.share === 1) this.balance(this.sections);
    for (let k = 0; k < BASIC; k++) force[k] = this.share * own[k];
    bowing.carryForces(force);
    return this.sections !== undefined;
  }

  private strainBound(forceOf: (kind: number) => number): number {
    const { rigidities, reaches } = this.parts.section;
    return rigidities.reduce((sum, rigidity, k) => sum + (reaches[k] * Math.abs(forceOf(k))) / rigidity, 0);
  }

  /** Newton's method from the elastic trial. Every iterate fits the element's deformation, so the energy can be searched. */
  private balance(sections: readonly Station[]): void {
    const { own } = this;
    const { rigidities, yieldStrain } = this.parts.section;
    sections.forEach(({ deformation, plastic }, j) => {
      for (let k = 0; k < SECTION; k++)
        deformation[k] = plastic[k] + wanted[HINGE_FORCES * j + AMONG_STATION[k]] / rigidities[k];
    });
    let error = this.evaluate(sections);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (!(error > TOLERANCE * (yieldStrain + Math.max(...sections.map(({ yielded }) => yielded))))) return;
      this.setStep(sections);
      const start = slopeOf(sections);
      let [low, high, reached] = [0, 1, 0];
      for (let trial = 0, length = 1; trial < MOST_TRIALS; trial++, length = (low + high) / 2) {
        for (let k = 0; k < BASIC; k++) own[k] += (length - reached) * change[k];
        for (const { deformation, step } of sections)
          for (let k = 0; k < SECTION; k++) deformation[k] += (length - reached) * step[k];
        reached = length;
        error = this.evaluate(sections);
        const slope = slopeOf(sections);
        if (slope >= -FLAT * start && (trial === 0 || slope <= FLAT * start)) break;
        if (slope > 0) low = length;
        else high = length;
      }
    }
    own.fill(NaN);
  }

  /** Returns the largest unbalance, as an elastic strain. */
  private evaluate(sections: readonly Station[]): number {
    const { section, stations } = this.parts;
    stations.forcesUnder(this.own, wanted);
    let error = 0;
    sections.forEach((station, j) => {
      const { forces, unbalance, flexibility } = station;
      station.yielded = section.respond(station.deformation, station.accepted, station.trial, forces, sectionStiffness);
      for (let k = 0; k < SECTION * SECTION; k++) flexibility[k] = k % (SECTION + 1) === 0 ? 1 : 0;
      solveInPlace(sectionStiffness, SECTION, flexibility, SECTION);
      for (let k = 0; k < SECTION; k++) unbalance[k] = wanted[HINGE_FORCES * j + AMONG_STATION[k]] - forces[k];
      error = Math.max(
        error,
        this.strainBound((k) => unbalance[k]),
      );
    });
    return error;
  }

  /** matrix = I + k·G, with G the flexibility that yielding adds. */
  private setMatrix(sections: readonly Station[]): void {
    const { linear, section } = this.parts;
    extra.fill(0);
    for (const { flexibility, weights, length, yielded } of sections) {
      for (let at = 0; at < BASIC * BASIC && yielded > 0; at++) {
        const i = (at / BASIC) | 0;
        const j = at % BASIC;
        if (KINDS[i] < 0 || KINDS[j] < 0) continue;
        extra[at] +=
          length *
          weights[i] *
          weights[j] *
          (flexibility[SECTION * KINDS[i] + KINDS[j]] - (KINDS[i] === KINDS[j] ? 1 / section.rigidities[KINDS[i]] : 0));
      }
    }
    for (let at = 0; at < BASIC * BASIC; at++) {
      matrix[at] = at % (BASIC + 1) === 0 ? 1 : 0;
      for (let k = 0; k < BASIC; k++)
        matrix[at] += linear.stiffness[at - (at % BASIC) + k] * extra[BASIC * k + (at % BASIC)];
    }
  }

  private setStep(sections: readonly Station[]): void {
    pull.fill(0);
    for (const { flexibility, unbalance, step, weights, length } of sections) {
      multiplySquare(flexibility, SECTION, unbalance, step);
      for (let k = 0; k < BASIC; k++) if (KINDS[k] >= 0) pull[k] -= length * weights[k] * step[KINDS[k]];
    }
    this.parts.linear.respond(pull, change);
    this.setMatrix(sections);
    solveInPlace(matrix, BASIC, change, 1);
    for (const { flexibility, step, weights } of sections) {
      for (let k = 0; k < BASIC; k++)
        for (let i = 0; i < SECTION && KINDS[k] >= 0; i++)
          step[i] += flexibility[SECTION * i + KINDS[k]] * weights[k] * change[k];
    }
  }

  tangent(out: Float64Array): void {
    const { linear, bowing } = this.parts;
    for (let at = 0; at < BASIC * BASIC; at++) out[at] = this.share * linear.stiffness[at];
    if (this.sections && this.share === 1) {
      this.setMatrix(this.sections);
      solveInPlace(matrix, BASIC, out, BASIC);
    }
    bowing.carryStiffness(out, this.force[0]);
  }

  softening(out: Float64Array): boolean {
    this.tangent(out);
    for (let at = 0; at < BASIC * BASIC; at++) out[at] = this.parts.linear.stiffness[at] - out[at];
    return true;
  }

  /** What the trial adds to a section's plastic deformation. */
  private flowOf({ deformation, forces, plastic }: Station, k: number): number {
    return this.share === 1 ? deformation[k] - forces[k] / this.parts.section.rigidities[k] - plastic[k] : 0;
  }

  private addFlow(out: Float64Array): Float64Array {
    for (const station of this.sections ?? []) {
      for (let k = 0; k < BASIC; k++)
        if (KINDS[k] >= 0) out[k] += station.length * station.weights[k] * this.flowOf(station, KINDS[k]);
    }
    return out;
  }

  flow(out: Float64Array): void {
    this.parts.linear.respond(this.addFlow(pull.fill(0)), out);
  }

  progress(): number {
    const allowed = ({ accepted }: Station): number =>
      STEP_SHARE * (STEP_STRAIN * this.parts.section.yieldStrain + largestMagnitude(accepted));
    return this.sections && this.share === 1
      ? Math.max(...this.sections.map((station) => station.yielded / allowed(station)))
      : 0;
  }

  shareBeforeCorner(): number {
    return 1;
  }

  stepsToCorner(horizon: number): number {
    return horizon;
  }

  commit(): void {
    const { watcher, section, strainCapacity } = this.parts;
    this.addFlow(this.plastic);
    for (const station of this.sections ?? []) {
      for (let k = 0; k < SECTION; k++) {
        const flow = this.flowOf(station, k);
        this.plasticWork += station.length * station.forces[k] * flow;
        station.plastic[k] += flow;
      }
      station.accepted.set(station.trial);
      const strain = largestMagnitude(station.accepted) / section.yieldStrain;
      if (strain > 0) watcher.report('yields', station.place);
      if (strain > HINGE_STRAIN) watcher.report('hinge', station.place);
      if (strain + 1 > strainCapacity) watcher.report('local-buckling', station.place);
    }
  }

  get plasticStretch(): number {
    return this.plastic[0];
  }

  get plasticRotation(): number {
    return Math.max(
      0,
      ...(this.sections ?? []).map(({ length, plastic }) => length * Math.hypot(plastic[1], plastic[2])),
    );
  }

  /** It parts altogether. */
  fracture(): void {
    this.share = BROKEN;
  }
}

/** How fast the energy falls along the step. */
function slopeOf(sections: readonly Station[]): number {
  let sum = 0;
  for (const { step, unbalance, length } of sections)
    for (let k = 0; k < SECTION; k++) sum += length * step[k] * unbalance[k];
  return sum;
}
