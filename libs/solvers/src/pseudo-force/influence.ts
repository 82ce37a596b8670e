import type { SparseLdl } from '@seawright/numerics';

const FIRST_CAPACITY = 32;

interface SparseVector {
  readonly places: Int32Array;
  readonly values: Float64Array;
}

/**
 * The influence matrix Z·K⁻¹·Zᵀ of a growing set of loads. With K = L·D·Lᵀ it is the products of the columns of
 * D^-½·L⁻¹·Zᵀ, each of which is nonzero only on one path of the elimination tree. So no load needs a whole solution.
 */
export class Influence {
  size = 0;
  /** Square and symmetric, with rows `stride` apart. */
  values = new Float64Array(FIRST_CAPACITY ** 2);
  stride = FIRST_CAPACITY;
  private readonly columns: SparseVector[] = [];
  private readonly eliminated: Float64Array;
  private readonly places: Int32Array;
  private readonly scaling: Float64Array;
  private readonly motion: Float64Array;

  constructor(private readonly factor: SparseLdl) {
    this.eliminated = new Float64Array(factor.pivots.length);
    this.scaling = factor.pivots.map((pivot) => 1 / Math.sqrt(pivot));
    this.motion = new Float64Array(factor.pivots.length);
    this.places = new Int32Array(factor.pivots.length);
  }

  /** `load` is on the unknowns. */
  add(load: Float64Array): void {
    const { factor, eliminated, columns, size } = this;
    if (size === this.stride) this.widen();
    factor.substitution.sparseForward(load, eliminated);
    let count = 0;
    for (let i = 0; i < eliminated.length; i++) {
      if (eliminated[i] === 0) continue;
      eliminated[i] *= this.scaling[i];
      this.places[count++] = i;
    }
    const column = { places: this.places.slice(0, count), values: new Float64Array(count) };
    for (let k = 0; k < count; k++) column.values[k] = eliminated[column.places[k]];
    columns.push(column);
    for (let j = 0; j <= size; j++) {
      const { places, values } = columns[j];
      let sum = 0;
      for (let k = 0; k < places.length; k++) sum += values[k] * eliminated[places[k]];
      this.values[size * this.stride + j] = this.values[j * this.stride + size] = sum;
    }
    this.size++;
  }

  private widen(): void {
    const { values, stride } = this;
    this.stride *= 2;
    this.values = new Float64Array(this.stride ** 2);
    for (let row = 0; row < stride; row++)
      this.values.set(values.subarray(row * stride, (row + 1) * stride), row * this.stride);
  }

  /** The deformation that goes with one load, when all have the given amounts. */
  rowTimes(row: number, amounts: Float64Array): number {
    const { values } = this;
    const first = row * this.stride;
    let sum = 0;
    for (let j = 0; j < amounts.length; j++) sum += values[first + j] * amounts[j];
    return sum;
  }

  times(amounts: Float64Array): Float64Array {
    const { values, size, stride } = this;
    const product = new Float64Array(size);
    for (let j = 0; j < amounts.length; j++) {
      const amount = amounts[j];
      if (amount === 0) continue;
      for (let i = 0, at = j * stride; i < size; i++) product[i] += amount * values[at + i];
    }
    return product;
  }

  /** The motion of the unknowns under amounts of the loads. The next call overwrites it. */
  motionUnder(amounts: Float64Array): Float64Array {
    const { factor, eliminated, columns, motion } = this;
    eliminated.fill(0);
    for (let j = 0; j < amounts.length; j++) {
      const { places, values } = columns[j];
      const amount = amounts[j];
      for (let k = 0; k < places.length && amount !== 0; k++) eliminated[places[k]] += amount * values[k];
    }
    for (let i = 0; i < eliminated.length; i++) eliminated[i] *= this.scaling[i];
    factor.substitution.backward(eliminated, motion);
    return motion;
  }
}
