import { solveInPlace } from '@seawright/numerics/small-matrices';
import { BASIC } from './elasticity.ts';
import { HINGE_FORCES, project, type Interaction } from './interaction.ts';

/** A trace of viscosity gives an element an answer even beyond its own mechanism. It does not add up over steps. */
export const VISCOSITY = 1e-8;
export const TOLERANCE = 1e-11;
/** The force of a station to which each of the element's forces adds. */
export const KINDS = Int32Array.of(0, 1, 2, 2, 3, 3);

const MOST_ITERATIONS = 20;
const MOST_ACTIVE = 3;
/** A further station joins once the residual of the others is below this, and below this share of its own. */
const JOINS = { residual: 0.01, share: 0.1 };

/** The hinges of one element, in forces that are scaled by their capacities. */
export interface HingeSet {
  readonly curve: Interaction;
  /** A moment times a rotation at yield, which makes the flow a number of the order of 1. */
  readonly work: number;
  /** By station: what each of the element's forces adds to its scaled force of that kind. */
  readonly weights: Float64Array;
  /** By station: its forces with no flow, its flow, and the nearest point on its surface with that point's derivative. */
  readonly elastic: Float64Array;
  readonly flow: Float64Array;
  readonly nearest: Float64Array;
  readonly derivative: Float64Array;
  readonly outside: Uint8Array;
  /** The element's plastic deformation in this trial. */
  readonly plastic: Float64Array;
}

const MOST_UNKNOWNS = HINGE_FORCES * MOST_ACTIVE;
const relief = new Float64Array(BASIC);
/** How the forces of the active stations fall with their flow. */
const coupling = new Float64Array(MOST_UNKNOWNS * MOST_UNKNOWNS);
const forces = new Float64Array(HINGE_FORCES);
const residual = new Float64Array(MOST_UNKNOWNS + HINGE_FORCES);
const jacobian = new Float64Array(MOST_UNKNOWNS * MOST_UNKNOWNS);
const active = new Int32Array(MOST_ACTIVE);

export function setPlastic({ plastic, weights, flow, work }: HingeSet, stiffness: Float64Array): void {
  for (let k = 0; k < BASIC; k++) {
    let sum = 0;
    for (let at = KINDS[k], weight = k; at < flow.length; at += HINGE_FORCES, weight += BASIC)
      sum += weights[weight] * flow[at];
    plastic[k] = work * sum;
  }
  for (let i = 0; i < BASIC; i++) {
    let sum = 0;
    for (let k = 0; k < BASIC; k++) sum += stiffness[BASIC * i + k] * plastic[k];
    relief[i] = sum;
  }
}

/** Projects one station, writes its residual from `to` on, and gives the size of that. */
function judge(hinges: HingeSet, station: number, to: number): number {
  const { curve, weights, elastic, flow, nearest, derivative, outside } = hinges;
  const at = HINGE_FORCES * station;
  for (let k = 0; k < HINGE_FORCES; k++) forces[k] = elastic[at + k] - VISCOSITY * flow[at + k];
  for (let k = 0; k < BASIC; k++) forces[KINDS[k]] -= weights[BASIC * station + k] * relief[k];
  for (let k = 0; k < HINGE_FORCES; k++) nearest[at + k] = forces[k] + flow[at + k];
  outside[station] = project(curve, nearest, at, derivative) ? 1 : 0;
  let size = 0;
  for (let k = 0; k < HINGE_FORCES; k++)
    size = Math.max(size, Math.abs((residual[to + k] = forces[k] - nearest[at + k])));
  return size;
}

const flowsAt = (flow: Float64Array, at: number): boolean =>
  flow[at] !== 0 || flow[at + 1] !== 0 || flow[at + 2] !== 0 || flow[at + 3] !== 0;

function setCoupling({ weights, work }: HingeSet, stiffness: Float64Array, count: number): void {
  const size = HINGE_FORCES * count;
  for (let k = 0; k < size * size; k++) coupling[k] = 0;
  for (let k = 0; k < size; k++) coupling[(size + 1) * k] = VISCOSITY;
  for (let at = 0; at < BASIC * BASIC; at++) {
    if (stiffness[at] === 0) continue;
    const j = at % BASIC;
    const i = (at - j) / BASIC;
    for (let a = 0; a < count; a++) {
      const entry = work * weights[BASIC * active[a] + i] * stiffness[at];
      const first = (HINGE_FORCES * a + KINDS[i]) * size + KINDS[j];
      for (let b = 0; b < count; b++) coupling[first + HINGE_FORCES * b] += entry * weights[BASIC * active[b] + j];
    }
  }
}

function setJacobian({ derivative }: HingeSet, count: number): void {
  const size = HINGE_FORCES * count;
  for (let a = 0; a < count; a++) {
    const first = HINGE_FORCES * a * size;
    for (let i = 0; i < HINGE_FORCES; i++) {
      const from = HINGE_FORCES * (HINGE_FORCES * active[a] + i);
      const row = first + i * size;
      for (let j = 0, at = first; j < size; j++, at++) {
        jacobian[row + j] =
          coupling[row + j] -
          derivative[from] * coupling[at] -
          derivative[from + 1] * coupling[at + size] -
          derivative[from + 2] * coupling[at + 2 * size] -
          derivative[from + 3] * coupling[at + 3 * size];
      }
      for (let k = 0; k < HINGE_FORCES; k++) jacobian[row + HINGE_FORCES * a + k] += derivative[from + k];
    }
  }
}

/**
 * Newton's method on the flow of the few hinges that yield: each station's forces must be the projection of those forces
 * plus its flow (Alart and Curnier, 1991). It is quick from a near flow, and false where it fails.
 */
export function returnByNewton(hinges: HingeSet, stiffness: Float64Array): boolean {
  const { flow, outside } = hinges;
  for (let iteration = 0, coupled = 0; iteration < MOST_ITERATIONS; iteration++) {
    setPlastic(hinges, stiffness);
    let count = 0;
    let error = 0;
    for (let station = 0; station < outside.length; station++) {
      if (!flowsAt(flow, HINGE_FORCES * station)) continue;
      if (count === MOST_ACTIVE) return false;
      error = Math.max(error, judge(hinges, station, HINGE_FORCES * count), outside[station] === 0 ? 2 * TOLERANCE : 0);
      active[count++] = station;
    }
    // Further stations join one at a time, once the others have nearly settled: most come back inside by themselves.
    let worst = -1;
    let excess = iteration === 0 && count === 0 ? 0 : Math.max(TOLERANCE, error / JOINS.share);
    for (let station = 0; station < outside.length && error < JOINS.residual; station++) {
      const size = flowsAt(flow, HINGE_FORCES * station) ? 0 : judge(hinges, station, HINGE_FORCES * count);
      if (size <= excess) continue;
      worst = station;
      excess = size;
    }
    if (worst >= 0) {
      if (count === MOST_ACTIVE) return false;
      judge(hinges, worst, HINGE_FORCES * count);
      active[count++] = worst;
    } else if (error <= TOLERANCE) return true;
    let stations = 0;
    for (let a = 0; a < count; a++) stations = (outside.length + 1) * stations + active[a] + 1;
    if (stations !== coupled) setCoupling(hinges, stiffness, count);
    coupled = stations;
    setJacobian(hinges, count);
    solveInPlace(jacobian, HINGE_FORCES * count, residual, 1);
    for (let a = 0; a < count; a++) {
      for (let k = 0, at = HINGE_FORCES * active[a]; k < HINGE_FORCES; k++, at++)
        flow[at] = outside[active[a]] === 0 ? 0 : flow[at] + residual[HINGE_FORCES * a + k];
    }
  }
  return false;
}
