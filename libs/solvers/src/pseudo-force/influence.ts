import { addScaled, dot, type SparseLdl } from '@seawright/numerics';
import { TreePaths } from '@seawright/numerics/tree-paths';

const FIRST_CAPACITY = 32;

/** As many loads as an element has deformations are worked on together. */
const LANES = 6;

/** Loads on the same few unknowns. */
export interface SparseLoads {
  readonly equations: readonly number[];
  readonly loads: readonly Float64Array[];
}

/** The loads of one part, and their columns, which are nonzero in the same places. */
interface Block {
  readonly first: number;
  readonly loaded: Int32Array;
  readonly loads: readonly Float64Array[];
  readonly places: Int32Array;
  readonly columns: readonly Float64Array[];
}

/**
 * The influence matrix Z·K⁻¹·Zᵀ of a growing set of loads. With K = L·D·Lᵀ it is Yᵀ·D⁻¹·Y, where each column
 * of Y = L⁻¹·Zᵀ is nonzero only on one path of the elimination tree. So no load needs a whole solution.
 */
export class Influence {
  size = 0;
  /** Square and symmetric, with rows `stride` apart. */
  values = new Float64Array(FIRST_CAPACITY ** 2);
  stride = FIRST_CAPACITY;
  private readonly paths: TreePaths;
  private readonly blocks: Block[] = [];
  /** D⁻¹·L⁻¹ times each of the first loads, which may stand anywhere. */
  private readonly patterns: Float64Array[];
  /** On the paths of all the blocks. */
  private fronts: Int32Array = new Int32Array(0);
  private places: Int32Array = new Int32Array(0);
  /** The columns that are being added, place by place, and one vector. Both are all zero between calls. */
  private readonly lanes: Float64Array;
  private readonly sparse: Float64Array;
  private readonly eliminated: Float64Array;
  private readonly motion: Float64Array;

  /** The `patterns` are on the unknowns. */
  constructor(
    private readonly factor: SparseLdl,
    patterns: readonly Float64Array[],
  ) {
    const { pivots } = factor;
    this.paths = new TreePaths(factor);
    this.lanes = new Float64Array(LANES * pivots.length);
    [this.sparse, this.eliminated, this.motion] = [0, 1, 2].map(() => new Float64Array(pivots.length));
    this.patterns = [];
    for (const pattern of patterns) {
      const [{ eliminated }, scaled] = [this, new Float64Array(pivots.length)];
      factor.substitution.forward(pattern, eliminated);
      for (let i = 0; i < scaled.length; i++) scaled[i] = eliminated[i] / pivots[i];
      this.patterns.push(scaled);
      this.makeRoom(1);
      this.patterns.forEach((other, j) => this.set(this.size, j, dot(other, eliminated)));
      this.size++;
    }
  }

  private set(row: number, column: number, value: number): void {
    this.values[row * this.stride + column] = this.values[column * this.stride + row] = value;
  }

  /** Takes up to six loads. */
  add({ equations, loads }: SparseLoads): void {
    const { paths, sparse, lanes, blocks } = this;
    const { pivots } = this.factor;
    this.makeRoom(loads.length);
    const loaded = Int32Array.from(equations, (equation) => paths.placeOf[equation]);
    const fronts = paths.frontsFrom(loaded);
    const places = paths.placesIn(fronts);
    const columns = loads.map((load, lane) => {
      for (let k = 0; k < loaded.length; k++) sparse[loaded[k]] += load[k];
      paths.forward(fronts, sparse);
      const column = new Float64Array(places.length);
      for (let k = 0; k < places.length; k++) {
        const place = places[k];
        lanes[LANES * place + lane] = (column[k] = sparse[place]) / pivots[place];
        sparse[place] = 0;
      }
      this.patterns.forEach((pattern, j) => {
        let sum = 0;
        for (let k = 0; k < places.length; k++) sum += column[k] * pattern[places[k]];
        this.set(this.size + lane, j, sum);
      });
      return column;
    });
    blocks.push({ first: this.size, loaded, loads, places, columns });
    for (const block of blocks) this.multiplyLanes(block, loads.length);
    for (let k = 0; k < places.length; k++)
      for (let lane = 0; lane < LANES; lane++) lanes[LANES * places[k] + lane] = 0;
    this.fronts = paths.frontsFrom(loaded, this.fronts);
    this.places = paths.placesIn(this.fronts);
    this.size += loads.length;
  }

  private multiplyLanes({ first, places, columns }: Block, width: number): void {
    const { lanes, size } = this;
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
      for (let lane = 0; lane < width; lane++) this.set(size + lane, first + j, sums[lane]);
    }
  }

  private makeRoom(more: number): void {
    const { values, stride } = this;
    if (this.size + more <= stride) return;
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
    const { factor, eliminated, motion, sparse, places, patterns } = this;
    for (const { first, loaded, loads } of this.blocks) {
      for (let j = 0; j < loads.length && first < amounts.length; j++)
        for (let k = 0; k < loaded.length; k++) sparse[loaded[k]] += amounts[first + j] * loads[j][k];
    }
    this.paths.forward(this.fronts, sparse);
    eliminated.fill(0);
    for (let k = 0; k < places.length; k++) {
      eliminated[places[k]] = sparse[places[k]] / factor.pivots[places[k]];
      sparse[places[k]] = 0;
    }
    for (let j = 0; j < Math.min(patterns.length, amounts.length); j++)
      if (amounts[j] !== 0) addScaled(eliminated, amounts[j], patterns[j]);
    factor.substitution.backward(eliminated, motion);
    return motion;
  }
}
