import { multiplySquare, solveInPlace } from '@seawright/numerics/small-matrices';
import { BASIC } from './elasticity.ts';
import { KINDS, returnByNewton, setPlastic, TOLERANCE, VISCOSITY, type HingeSet } from './hinge-newton.ts';
import { HINGE_FORCES, project, type Interaction } from './interaction.ts';
import type { PlasticSection } from './plastic-section.ts';

/** The penalty starts at `least`, or from a near solution higher, and grows from round to round; beyond `usual` only if it must. */
const PENALTY = { least: 30, warm: 3, growth: 40, usual: 4e4, most: 1 / VISCOSITY };
/** The penalty magnifies this rounding error of the scaled forces. */
const ROUNDING = 2e-15;
/** A round ends once Newton's steps are this small beside what the next round will correct. */
const ROUGHLY = 0.03;
const MOST_ITERATIONS = 200;
const MOST_TRIALS = 60;
/** A search ends where the slope has fallen to this share, and its trials keep this share off the ends of their bracket. */
const [FLAT, MARGIN] = [0.4, 0.02];

const [mismatch, step, origin, forceOfStep, relief] = Array.from({ length: 5 }, () => new Float64Array(BASIC));
const [matrix, compliance] = [new Float64Array(BASIC * BASIC), new Float64Array(BASIC * BASIC)];

/**
 * Finds the plastic flow of all hinges of one element together: the forces nearest to the elastic ones that every
 * station can carry. An augmented Lagrangian in the element's six forces has one solution and converges from anywhere,
 * also where several hinges stand at the apex of their surfaces and could share the flow in any way. It is
 * the way out where Newton's method fails.
 */
export class HingeReturn implements HingeSet {
  readonly curve: Interaction;
  readonly plastic = new Float64Array(BASIC);
  /** The next solution starts from it. */
  readonly flow: Float64Array;
  isFlowing = false;
  readonly weights: Float64Array;
  readonly elastic: Float64Array;
  readonly nearest: Float64Array;
  readonly derivative: Float64Array;
  readonly outside: Uint8Array;
  private readonly trialFlow: Float64Array;
  private penalty = PENALTY.least;

  constructor(
    private readonly section: PlasticSection,
    places: readonly number[],
    readonly work: number,
  ) {
    this.curve = section.curve;
    const size = HINGE_FORCES * places.length;
    const weightsAt = (place: number): number[] =>
      [1, 1, place - 1, place, place - 1, place].map((weight, k) => weight / section.capacities[KINDS[k]]);
    this.weights = Float64Array.from(places.flatMap(weightsAt));
    this.flow = new Float64Array(size);
    this.elastic = new Float64Array(size);
    this.nearest = new Float64Array(size);
    this.trialFlow = new Float64Array(size);
    this.derivative = new Float64Array(HINGE_FORCES * size);
    this.outside = new Uint8Array(places.length);
  }

  rest(): void {
    this.isFlowing = false;
    this.flow.fill(0);
    this.plastic.fill(0);
  }

  /** `elastic` holds the scaled forces that the stations would have with no flow. With no answer, `plastic` is NaN. */
  solve(elastic: Float64Array, stiffness: Float64Array): void {
    const { flow, trialFlow } = this;
    let change = 0;
    let extent = 0;
    for (let i = 0; i < elastic.length; i++) {
      change = Math.max(change, Math.abs(elastic[i] - this.elastic[i]));
      extent = Math.max(extent, Math.abs(flow[i]));
      this.elastic[i] = elastic[i];
    }
    if (change === 0 && this.isFlowing) return;
    this.isFlowing = true;
    for (let i = 0; i < flow.length; i++) trialFlow[i] = flow[i];
    if (returnByNewton(this, stiffness)) return this.outside.includes(1) ? undefined : this.rest();
    flow.set(trialFlow);
    setPlastic(this, stiffness);
    if (!(change < extent)) this.rest();
    this.penalty = Math.max(PENALTY.least, Math.min(PENALTY.usual, (PENALTY.warm * extent) / change || 0));
    this.isFlowing = true;
    this.evaluate(stiffness);
    let lastError = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const moved = this.newtonStep(stiffness);
      const tolerance = (TOLERANCE + ROUNDING * this.penalty) * (1 + extent);
      const error = this.searchAlong(stiffness, moved <= tolerance);
      if (moved > Math.max(tolerance, ROUGHLY * error)) continue;
      extent = 0;
      for (let i = 0; i < flow.length; i++) extent = Math.max(extent, Math.abs((flow[i] = trialFlow[i])));
      if (!(error > tolerance)) {
        if (extent === 0) this.rest();
        return;
      }
      this.penalty = Math.min(
        error > ROUGHLY * lastError ? PENALTY.most : Math.max(PENALTY.usual, this.penalty),
        PENALTY.growth * this.penalty,
      );
      lastError = error;
      this.evaluate(stiffness);
    }
    this.plastic.fill(NaN);
    flow.fill(0);
  }

  /** Sets the flow that the penalty gives at `plastic`, and its mismatch with that. Returns how far off the forces are. */
  private evaluate(stiffness: Float64Array): number {
    const { plastic, flow, weights, elastic, nearest, trialFlow, penalty, work } = this;
    const lag = 1 / penalty - VISCOSITY;
    multiplySquare(stiffness, BASIC, plastic, relief);
    for (let k = 0; k < BASIC; k++) mismatch[k] = plastic[k];
    let error = 0;
    for (let station = 0, at = 0; at < flow.length; station++, at += HINGE_FORCES) {
      for (let k = at; k < at + HINGE_FORCES; k++) nearest[k] = elastic[k] + lag * flow[k];
      for (let k = 0; k < BASIC; k++) nearest[at + KINDS[k]] -= weights[BASIC * station + k] * relief[k];
      for (let k = at; k < at + HINGE_FORCES; k++) trialFlow[k] = nearest[k];
      this.outside[station] = project(this.section.curve, nearest, at, this.derivative) ? 1 : 0;
      for (let k = at; k < at + HINGE_FORCES; k++) {
        trialFlow[k] = penalty * (trialFlow[k] - nearest[k]);
        error = Math.max(error, lag * Math.abs(trialFlow[k] - flow[k]));
      }
      for (let k = 0; k < BASIC; k++) mismatch[k] -= work * weights[BASIC * station + k] * trialFlow[at + KINDS[k]];
    }
    return error;
  }

  /** How the plastic deformation grows with the element's forces. */
  private setCompliance(penalty: number): void {
    const { weights, derivative, outside } = this;
    for (let k = 0; k < BASIC * BASIC; k++) compliance[k] = 0;
    for (let station = 0; station < outside.length; station++) {
      if (outside[station] === 0) continue;
      for (let i = 0; i < BASIC; i++) {
        const row = HINGE_FORCES * (HINGE_FORCES * station + KINDS[i]);
        const weight = this.work * penalty * weights[BASIC * station + i];
        for (let j = 0; j < BASIC; j++) {
          compliance[BASIC * i + j] +=
            weight * ((KINDS[i] === KINDS[j] ? 1 : 0) - derivative[row + KINDS[j]]) * weights[BASIC * station + j];
        }
      }
    }
  }

  /** Sets the step, and returns the largest change of a scaled force along it. */
  private newtonStep(stiffness: Float64Array): number {
    this.setCompliance(this.penalty);
    identityPlusProduct(compliance, stiffness);
    for (let k = 0; k < BASIC; k++) step[k] = -mismatch[k];
    solveInPlace(matrix, BASIC, step, 1);
    multiplySquare(stiffness, BASIC, step, forceOfStep);
    let largest = 0;
    for (let k = 0; k < BASIC; k++)
      largest = Math.max(largest, Math.abs(forceOfStep[k]) / this.section.capacities[KINDS[k]]);
    return largest;
  }

  /** Takes the step, or as much of it as goes downhill. Returns what `evaluate` does there. */
  private searchAlong(stiffness: Float64Array, whole: boolean): number {
    const { plastic } = this;
    const start = slopeAlongStep();
    let low = 0;
    let lowSlope = start;
    let high = 1;
    let highSlope = 0;
    for (let k = 0; k < BASIC; k++) origin[k] = plastic[k];
    for (let trial = 0, length = 1; ; trial++) {
      for (let k = 0; k < BASIC; k++) plastic[k] = origin[k] + length * step[k];
      const error = this.evaluate(stiffness);
      const slope = slopeAlongStep();
      if (
        whole ||
        !(start < 0) ||
        trial === MOST_TRIALS ||
        (slope <= -FLAT * start && (trial === 0 || slope >= FLAT * start))
      )
        return error;
      if (slope < 0) {
        low = length;
        lowSlope = slope;
      } else {
        high = length;
        highSlope = slope;
      }
      const secant = Math.max(MARGIN, Math.min(1 - MARGIN, lowSlope / (lowSlope - highSlope)));
      length = low + (high - low) * (trial % 2 === 0 ? secant : 1 / 2);
    }
  }

  /** Writes the stiffness that is left with the flow last found. */
  tangent(stiffness: Float64Array, out: Float64Array): void {
    const { nearest, flow, trialFlow, outside } = this;
    for (let k = 0; k < flow.length; k++) trialFlow[k] = nearest[k] + VISCOSITY * flow[k];
    for (let station = 0; station < outside.length; station++) {
      if (outside[station] === 1) project(this.section.curve, trialFlow, HINGE_FORCES * station, this.derivative);
    }
    this.setCompliance(PENALTY.most);
    identityPlusProduct(stiffness, compliance);
    for (let k = 0; k < BASIC * BASIC; k++) out[k] = stiffness[k];
    solveInPlace(matrix, BASIC, out, BASIC);
  }
}

function slopeAlongStep(): number {
  let sum = 0;
  for (let k = 0; k < BASIC; k++) sum += forceOfStep[k] * mismatch[k];
  return sum;
}

function identityPlusProduct(left: Float64Array, right: Float64Array): void {
  for (let i = 0; i < BASIC; i++) {
    for (let j = 0; j < BASIC; j++) {
      let sum = i === j ? 1 : 0;
      for (let k = 0; k < BASIC; k++) sum += left[BASIC * i + k] * right[BASIC * k + j];
      matrix[BASIC * i + j] = sum;
    }
  }
}
