import type { SparseLdl } from '@seawright/numerics';

const FIRST_CAPACITY = 32;

/** As many loads as an element has deformations are worked on together. */
const LANES = 6;

/** The columns of the loads of one part, which are nonzero in the same places. */
interface Block {
  readonly first: number;
  readonly places: Int32Array;
  readonly columns: readonly Float64Array[];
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
  private readonly blocks: Block[] = [];
  /** The columns that are being added, place by place; all zero in between. */
  private readonly lanes: Float64Array;
  private readonly isUsed: Uint8Array;
  private readonly eliminated: Float64Array;
  private readonly places: Int32Array;
  private readonly scaling: Float64Array;
  private readonly motion: Float64Array;

  constructor(private readonly factor: SparseLdl) {
    this.eliminated = new Float64Array(factor.pivots.length);
    this.scaling = factor.pivots.map((pivot) => 1 / Math.sqrt(pivot));
    this.motion = new Float64Array(factor.pivots.length);
    this.places = new Int32Array(factor.pivots.length);
    this.lanes = new Float64Array(LANES * factor.pivots.length);
    this.isUsed = new Uint8Array(factor.pivots.length);
  }

  /** Adds up to six loads, each on the unknowns. */
  add(width: number, loadAt: (index: number) => Float64Array): void {
    const { factor, eliminated, lanes, isUsed, blocks } = this;
    while (this.size + width > this.stride) this.widen();
    let count = 0;
    for (let lane = 0; lane < width; lane++) {
      factor.substitution.sparseForward(loadAt(lane), eliminated);
      count = this.fillLane(lane, count);
    }
    const places = this.places.slice(0, count);
    const columns = Array.from({ length: width }, (_, lane) => {
      const column = new Float64Array(count);
      for (let k = 0; k < count; k++) column[k] = lanes[LANES * places[k] + lane];
      return column;
    });
    blocks.push({ first: this.size, places, columns });
    for (const block of blocks) this.multiplyLanes(block, width);
    for (let k = 0; k < count; k++) {
      isUsed[places[k]] = 0;
      for (let lane = 0; lane < width; lane++) lanes[LANES * places[k] + lane] = 0;
    }
    this.size += width;
  }

  /** Gives the number of places that the lanes now use. */
  private fillLane(lane: number, count: number): number {
    const { eliminated, lanes, isUsed, places, scaling } = this;
    for (let i = 0; i < eliminated.length; i++) {
      if (eliminated[i] === 0) continue;
      lanes[LANES * i + lane] = eliminated[i] * scaling[i];
      if (isUsed[i] === 0) places[count++] = i;
      isUsed[i] = 1;
    }
    return count;
  }

  private multiplyLanes({ first, places, columns }: Block, width: number): void {
    const { lanes, values, size, stride } = this;
    for (let j = 0; j < columns.length; j++) {
      const column = columns[j];
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      let e = 0;
      let f = 0;
      for (let k = 0; k < places.length; k++) {
        const value = column[k];
        const at = LANES * places[k];
        a += value * lanes[at];
        b += value * lanes[at + 1];
        c += value * lanes[at + 2];
        d += value * lanes[at + 3];
        e += value * lanes[at + 4];
        f += value * lanes[at + 5];
      }
      const sums = [a, b, c, d, e, f];
      for (let lane = 0; lane < width; lane++)
        values[(size + lane) * stride + first + j] = values[(first + j) * stride + size + lane] = sums[lane];
    }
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
    const { factor, eliminated, motion, scaling } = this;
    eliminated.fill(0);
    for (const block of this.blocks) if (block.first < amounts.length) addBlock(block, amounts, eliminated);
    for (let i = 0; i < eliminated.length; i++) eliminated[i] *= scaling[i];
    factor.substitution.backward(eliminated, motion);
    return motion;
  }
}

function addBlock({ first, places, columns }: Block, amounts: Float64Array, sum: Float64Array): void {
  if (columns.length < LANES) {
    for (let j = 0; j < columns.length; j++) {
      const amount = amounts[first + j];
      const column = columns[j];
      for (let k = 0; k < places.length && amount !== 0; k++) sum[places[k]] += amount * column[k];
    }
    return;
  }
  const [a, b, c, d, e, f] = columns;
  const [ofA, ofB, ofC, ofD, ofE, ofF] = amounts.subarray(first);
  for (let k = 0; k < places.length; k++)
    sum[places[k]] += ofA * a[k] + ofB * b[k] + ofC * c[k] + ofD * d[k] + ofE * e[k] + ofF * f[k];
}
