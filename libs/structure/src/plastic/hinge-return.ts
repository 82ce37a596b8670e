import { solveInPlace } from '@seawright/numerics/small-matrices';
import { excessOf, HINGE_FORCES, momentOf, project, type Interaction } from './interaction.ts';

/** A trace of viscosity shares the flow between hinges that could each take all of it. It does not add up over steps. */
const VISCOSITY = 1e-8;
const TOLERANCE = 1e-12;
const MOST_ITERATIONS = 60;
const MOST_HALVINGS = 24;
const SUFFICIENT_DECREASE = 1e-4;
const ROUNDING = 1e-14;
/** Far from the solution, this share of the unbalance stiffens the hinges, so that a mechanism takes finite steps. */
const RESTRAINT = 0.05;

/**
 * Finds the plastic flow of all hinges of one element together. That is a convex problem, solved by Newton's method on
 * its forward-backward envelope (Patrinos and Bemporad, 2013), which converges from anywhere, at an apex too.
 */
export class HingeReturn {
  /** How the forces at all stations fall with the flow at each, by rows. The caller fills it. */
  readonly coupling: Float64Array;
  /** The flow that does work on the scaled forces. It is also where the next solution starts. */
  readonly flow: Float64Array;
  /** The stations that flow. */
  active: number[] = [];
  private readonly size: number;
  private readonly nearest: Float64Array;
  private readonly derivative: Float64Array;
  private readonly unbalance: Float64Array;
  private readonly flowing: Uint8Array;
  private readonly step: Float64Array;
  private readonly origin: Float64Array;
  private readonly matrix: Float64Array;
  private stride = 1;
  private residual = 0;

  constructor(
    private readonly curve: Interaction,
    stations: number,
  ) {
    const size = (this.size = HINGE_FORCES * stations);
    const vector = (): Float64Array => new Float64Array(size);
    [this.flow, this.nearest, this.unbalance, this.step, this.origin] = [
      vector(),
      vector(),
      vector(),
      vector(),
      vector(),
    ];
    [this.coupling, this.matrix] = [new Float64Array(size * size), new Float64Array(size * size)];
    this.derivative = new Float64Array(HINGE_FORCES * size);
    this.flowing = new Uint8Array(stations);
  }

  /** `elastic` holds the forces that the stations would have with no flow. They join one by one, the worst first. */
  solve(elastic: Float64Array): void {
    for (let round = 0; round <= this.size; round++) {
      if (this.active.length > 0) this.converge(elastic);
      const worst = this.worstOutside(elastic);
      if (worst < 0) return;
      this.active.push(worst);
    }
  }

  private forceAt(row: number, elastic: Float64Array): number {
    const { coupling, flow, size, active } = this;
    let force = elastic[row] - VISCOSITY * flow[row];
    for (let a = 0; a < active.length; a++) {
      for (let k = 0, column = HINGE_FORCES * active[a]; k < HINGE_FORCES; k++, column++)
        force -= coupling[row * size + column] * flow[column];
    }
    return force;
  }

  private worstOutside(elastic: Float64Array): number {
    const { step: forces } = this;
    let worst = -1;
    let largest = 10 * TOLERANCE;
    for (let station = 0; station < this.flowing.length; station++) {
      if (this.active.includes(station)) continue;
      for (let k = 0; k < HINGE_FORCES; k++) forces[k] = this.forceAt(HINGE_FORCES * station + k, elastic);
      const excess = excessOf(this.curve, forces[0], momentOf(forces, 0));
      if (excess <= largest) continue;
      worst = station;
      largest = excess;
    }
    return worst;
  }

  /** Sets the unbalance of the active stations, in their order, and returns the envelope. */
  private evaluate(elastic: Float64Array): number {
    const { active, flow, nearest, unbalance, stride } = this;
    let envelope = 0;
    let squares = 0;
    for (let a = 0; a < active.length; a++) {
      const at = HINGE_FORCES * a;
      const row = HINGE_FORCES * active[a];
      for (let k = 0; k < HINGE_FORCES; k++) {
        unbalance[at + k] = this.forceAt(row + k, elastic);
        nearest[at + k] = unbalance[at + k] + flow[row + k] / stride;
      }
      this.flowing[a] = project(this.curve, nearest, at, this.derivative) ? 1 : 0;
      for (let k = 0; k < HINGE_FORCES; k++) {
        envelope += flow[row + k] * (nearest[at + k] - (elastic[row + k] + unbalance[at + k]) / 2);
        unbalance[at + k] -= nearest[at + k];
        squares += unbalance[at + k] * unbalance[at + k];
      }
    }
    this.residual = Math.sqrt(squares);
    return envelope - (stride * squares) / 2;
  }

  /** (I - J)·A + J/stride over the active stations, with J the derivative of the projection. */
  private setMatrix(stiffening: number): number {
    const { active, coupling, derivative, matrix, size, stride } = this;
    const count = HINGE_FORCES * active.length;
    for (let column = 0; column < count; column++) {
      const source = HINGE_FORCES * active[column >> 2] + (column & 3);
      for (let row = 0; row < count; row++) {
        const first = HINGE_FORCES * active[row >> 2];
        let sum = row >> 2 === column >> 2 ? derivative[HINGE_FORCES * row + (column & 3)] / stride : 0;
        for (let k = 0; k < HINGE_FORCES; k++) {
          const entry = coupling[(first + k) * size + source] + (first + k === source ? stiffening : 0);
          sum += ((k === (row & 3) ? 1 : 0) - derivative[HINGE_FORCES * row + k]) * entry;
        }
        matrix[row * count + column] = sum;
      }
    }
    return count;
  }

  private moveAlong(direction: Float64Array, length: number): void {
    const { active, flow, origin } = this;
    for (let i = 0; i < HINGE_FORCES * active.length; i++)
      flow[HINGE_FORCES * active[i >> 2] + (i & 3)] = origin[i] + length * direction[i];
  }

  private converge(elastic: Float64Array): void {
    const { active, coupling, flow, origin, step, unbalance, size } = this;
    const count = HINGE_FORCES * active.length;
    let trace = 0;
    for (let i = 0; i < count; i++) trace += coupling[(HINGE_FORCES * active[i >> 2] + (i & 3)) * (size + 1)];
    this.stride = 1 / trace;
    let envelope = this.evaluate(elastic);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      let extent = 1;
      for (let i = 0; i < count; i++) {
        origin[i] = flow[HINGE_FORCES * active[i >> 2] + (i & 3)];
        step[i] = unbalance[i];
        extent += Math.abs(origin[i]);
      }
      const { residual } = this;
      if (!(residual > TOLERANCE * extent)) break;
      this.setMatrix(VISCOSITY + (active.length > 1 ? RESTRAINT * Math.min(1, residual / extent) : 0));
      solveInPlace(this.matrix, count, step, 1);
      const before = envelope + ROUNDING * extent * extent;
      for (let halvings = 0, length = 1; halvings <= MOST_HALVINGS; halvings++, length /= 2) {
        this.moveAlong(step, halvings < MOST_HALVINGS ? length : 0);
        envelope = this.evaluate(elastic);
        if (
          envelope <= before - SUFFICIENT_DECREASE * length * this.stride * residual * residual &&
          halvings < MOST_HALVINGS
        )
          break;
        if (halvings < MOST_HALVINGS) continue;
        // A plain projected step always goes downhill.
        this.moveAlong(unbalance, this.stride);
        envelope = this.evaluate(elastic);
      }
    }
    if (active.every((_, a) => this.flowing[a])) return;
    active.forEach(
      (station, a) => this.flowing[a] || flow.fill(0, HINGE_FORCES * station, HINGE_FORCES * (station + 1)),
    );
    this.active = active.filter((_, a) => this.flowing[a]);
    if (this.active.length > 0) this.converge(elastic);
  }

  /** Turns changes of the active stations' elastic forces, a row for each, into the changes of their flow. */
  differentiate(changes: Float64Array, columns: number, out: Float64Array): void {
    const { derivative } = this;
    const count = this.setMatrix(VISCOSITY);
    for (let row = 0; row < count; row++) {
      for (let column = 0; column < columns; column++) {
        let sum = changes[row * columns + column];
        for (let k = 0; k < HINGE_FORCES; k++)
          sum -= derivative[HINGE_FORCES * row + k] * changes[(row - (row & 3) + k) * columns + column];
        out[row * columns + column] = sum;
      }
    }
    solveInPlace(this.matrix, count, out, columns);
  }
}
