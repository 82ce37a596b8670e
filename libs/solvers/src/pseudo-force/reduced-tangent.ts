import type { Influence } from './influence.ts';
import { negativePlaces } from './space.ts';

/** A pivot of nothing at all gets this much, as the matrix is scaled to about 1. */
const LEAST_PIVOT = 1e-14;

/** One way in which a part has lost stiffness (sign 1) or gained it (-1): sign·forces·forcesᵀ. */
interface Mode {
  readonly first: number;
  readonly forces: Float64Array;
  readonly sign: number;
}

/**
 * What Woodbury's identity leaves to factorise when the parts lose the stiffness F·S·Fᵀ: the matrix S - Fᵀ·D·F, with
 * one row for each way in which something is yielding. It has as many more negative eigenvalues than S as the tangent.
 */
export class ReducedTangent {
  private modes: Mode[] = [];
  private lower = new Float64Array(0);
  private pivots = new Float64Array(0);

  constructor(private readonly influence: Influence) {}

  clear(): void {
    this.modes = [];
  }

  /** Splits a part's loss of stiffness into modes, largest first, until the rest is `negligible`. It overwrites it. */
  add(first: number, size: number, loss: Float64Array, share: number, negligible: number): void {
    const { values, stride } = this.influence;
    for (let rank = 0; rank < size; rank++) {
      let pivot = -1;
      let largest = negligible;
      for (let i = 0; i < size; i++) {
        const importance = Math.abs(loss[(size + 1) * i]) * values[(first + i) * (stride + 1)];
        if (importance <= largest) continue;
        pivot = i;
        largest = importance;
      }
      if (pivot < 0) return;
      const entry = loss[(size + 1) * pivot];
      const forces = loss.slice(size * pivot, size * (pivot + 1));
      for (let i = 0; i < size; i++)
        for (let j = 0; j < size; j++) loss[size * i + j] -= (forces[i] * forces[j]) / entry;
      for (let i = 0; i < size; i++) forces[i] *= Math.sqrt(share / Math.abs(entry));
      this.modes.push({ first, forces, sign: Math.sign(entry) });
    }
  }

  /** Gives the number of negative eigenvalues of the whole tangent. */
  factorise(): number {
    const { modes } = this;
    const count = modes.length;
    if (this.lower.length < count * count) this.lower = new Float64Array(2 * count * count);
    const { lower } = this;
    const pivots = (this.pivots = new Float64Array(count));
    const scaled = new Float64Array(count);
    let negatives = 0;
    for (let i = 0; i < count; i++) {
      this.setRow(i, scaled);
      const row = i * count;
      let pivot = scaled[i];
      for (let j = 0; j < i; j++) {
        let sum = scaled[j];
        for (let k = 0, other = j * count; k < j; k++) sum -= scaled[k] * lower[other + k];
        scaled[j] = sum;
        pivot -= sum * (lower[row + j] = sum / pivots[j]);
      }
      pivots[i] = Math.abs(pivot) < LEAST_PIVOT ? LEAST_PIVOT : pivot;
      negatives += (pivots[i] < 0 ? 1 : 0) - (modes[i].sign < 0 ? 1 : 0);
    }
    return negatives;
  }

  private setRow(i: number, out: Float64Array): void {
    const { values, stride } = this.influence;
    const { modes } = this;
    const { first, forces, sign } = modes[i];
    const deformations = new Float64Array(first + forces.length);
    for (let k = 0; k < forces.length; k++) {
      const force = forces[k];
      for (let j = 0, at = (first + k) * stride; j < deformations.length && force !== 0; j++)
        deformations[j] += force * values[at + j];
    }
    for (let j = 0; j <= i; j++) out[j] = (i === j ? sign : 0) - workOf(modes[j], deformations);
  }

  /** Adds the further pseudo-forces that the lost stiffness calls for, when the elastic structure deforms so. */
  addResponse(deformations: Float64Array, flipped: boolean, amounts: Float64Array): Float64Array {
    const { modes, lower, pivots } = this;
    const count = modes.length;
    const eliminated = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      let sum = workOf(modes[i], deformations);
      for (let k = 0; k < i; k++) sum -= lower[i * count + k] * eliminated[k];
      eliminated[i] = sum;
    }
    for (let i = 0; i < count; i++) eliminated[i] /= flipped && modes[i].sign > 0 ? Math.abs(pivots[i]) : pivots[i];
    return this.backward(eliminated, amounts);
  }

  fallingMotion(index: number): Float64Array {
    const places = negativePlaces(this.pivots);
    const place = places.filter((each) => this.modes[each].sign > 0).at(index) ?? places[index];
    return this.backward(
      new Float64Array(this.modes.length).fill(1, place, place + 1),
      new Float64Array(this.influence.size),
    );
  }

  private backward(eliminated: Float64Array, amounts: Float64Array): Float64Array {
    const { modes, lower } = this;
    for (let i = modes.length - 1; i >= 0; i--) {
      const { first, forces } = modes[i];
      const value = eliminated[i];
      for (let k = 0, row = i * modes.length; k < i; k++) eliminated[k] -= lower[row + k] * value;
      for (let k = 0; k < forces.length; k++) amounts[first + k] += value * forces[k];
    }
    return amounts;
  }
}

function workOf({ first, forces }: Mode, deformations: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < forces.length; k++) sum += forces[k] * deformations[first + k];
  return sum;
}
