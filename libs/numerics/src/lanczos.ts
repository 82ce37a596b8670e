import { Basis } from './basis.ts';
import { symmetricEigenpairs } from './dense-eigen.ts';
import { seededRandom } from './random.ts';

/** Applies the operator to one vector or to two. */
export type SymmetricOperator = (xs: readonly Float64Array[], outs: readonly Float64Array[]) => void;

export interface RitzPair {
  readonly value: number;
  /** The size of A·y - value·y for the unit vector y. */
  readonly residual: number;
  /** y, in the Lanczos basis. */
  readonly weights: Float64Array;
  /** A·y - value·y, in the vectors that wait for their turn. */
  readonly remainder: readonly number[];
}

/** A new direction this small, beside the vector that it came from, is rounding error. */
const BREAKDOWN = 1e-13;

/** Orthogonalising again is needed only when a pass shortens the vector by more than this (Daniel et al., 1976). */
const SECOND_PASS = Math.SQRT1_2;

/**
 * Band Lanczos (Ruhe, 1979) with full reorthogonalisation and thick restarts (Wu and Simon, 2000). Each start vector
 * lets it find one more copy of a repeated eigenvalue, and they can be added at any time.
 */
export class Lanczos {
  /** Products with the operator so far. */
  steps = 0;
  private readonly basis: Basis;
  /** Column j holds A times basis vector j, in the basis. Vectors beyond the last column wait for their turn. */
  private columns: number[][] = [];
  private readonly random = seededRandom(1);

  constructor(
    private readonly size: number,
    private readonly apply: SymmetricOperator,
    expectedDimension: number,
  ) {
    this.basis = new Basis(size, Math.min(size, expectedDimension) + 2);
  }

  /** Of the space that the estimates come from. */
  get dimension(): number {
    return this.columns.length;
  }

  /** False once the basis spans the whole range of the operator. */
  addStart(): boolean {
    const before = this.basis.count;
    const start = new Float64Array(this.size);
    for (let i = 0; i < start.length; i++) start[i] = this.random() - 0.5;
    this.basis.reserve(1);
    this.append([start], before);
    return this.basis.count > before;
  }

  /** Applies the operator to the next two vectors, or to the only one. False if there is no direction left. */
  step(): boolean {
    const { basis, dimension } = this;
    if (dimension === basis.count && !this.addStart()) return false;
    basis.reserve(2);
    const bandwidth = basis.count - dimension;
    const sources = [dimension, dimension + 1].slice(0, bandwidth).map((index) => basis.vector(index));
    this.columns.push(...this.append(sources, Math.max(0, dimension - bandwidth)));
    this.steps += sources.length;
    return true;
  }

  /** Keeps what is new in the products with the sources, and returns their coordinates, which mostly lie from `band` on. */
  private append(sources: readonly Float64Array[], band: number): number[][] {
    const { basis } = this;
    const products = basis.pair.slice(0, sources.length);
    if (sources.length === 1) basis.pair[1].fill(0);
    this.apply(sources, products);
    const coordinates = products.map(() => Array<number>(basis.count).fill(0));
    const originals = basis.pairLengths();
    const sweep = (from: number): number[] => {
      basis.deflatePair(from).forEach((share, at) => {
        const [own, index] = [coordinates.at(at % 2), from + (at >> 1)];
        if (own) own[index] = (own[index] ?? 0) + share;
      });
      return basis.pairLengths();
    };
    const settle = (from: number, before: readonly number[]): number[] => {
      const after = sweep(from);
      return after.some((length, k) => length < SECOND_PASS * before[k]) ? sweep(0) : after;
    };

    let lengths = settle(0, sweep(band));
    products.forEach((product, k) => {
      if (lengths[k] <= BREAKDOWN * originals[k] || basis.count === this.size) return;
      coordinates[k][basis.count] = lengths[k];
      basis.push(product, 1 / lengths[k]);
      if (k + 1 === products.length) return;
      product.fill(0);
      lengths = settle(basis.count - 1, lengths.with(k, 0));
    });
    return coordinates;
  }

  /** The current estimates, largest first. */
  ritzPairs(): RitzPair[] {
    const { columns, basis, dimension } = this;
    if (dimension === 0) return [];
    const projected = columns.map((_, i) => columns.map((_, j) => columns[Math.max(i, j)][Math.min(i, j)]));
    return symmetricEigenpairs(projected).map(({ value, vector }) => {
      const remainder = Array.from({ length: basis.count - dimension }, (_, i) =>
        columns.reduce((sum, column, j) => sum + (column[dimension + i] ?? 0) * vector[j], 0),
      );
      return { value, residual: Math.hypot(...remainder), weights: vector, remainder };
    });
  }

  /** Shrinks the space to that of some of the current estimates. */
  restart(kept: readonly RitzPair[]): void {
    const { basis, dimension } = this;
    const waiting = basis.count - dimension;
    basis.combine(
      kept.map(({ weights }) => weights),
      kept.map((_, k) => basis.vector(k)),
    );
    basis.count = kept.length;
    for (let i = 0; i < waiting; i++) basis.push(basis.vector(dimension + i), 1);
    this.columns = kept.map(({ value, remainder }, j) => [...kept.map((_, i) => (i === j ? value : 0)), ...remainder]);
  }

  vectorsOf(pairs: readonly RitzPair[]): Float64Array[] {
    const vectors = pairs.map(() => new Float64Array(this.size));
    this.basis.combine(
      pairs.map(({ weights }) => weights),
      vectors,
    );
    return vectors;
  }
}
