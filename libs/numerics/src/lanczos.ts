import { symmetricEigenpairs } from './dense-eigen.ts';
import { seededRandom } from './random.ts';
import { addScaled, dot, norm, scale } from './vectors.ts';

export type SymmetricOperator = (x: Float64Array, out: Float64Array) => void;

export interface RitzPair {
  readonly value: number;
  /** The size of A·y - value·y for the unit vector y. */
  readonly residual: number;
  /** y, in the Lanczos basis. */
  readonly weights: Float64Array;
}

/** A new direction this small, beside the vector that it came from, is rounding error. */
const BREAKDOWN = 1e-13;

/** Orthogonalising again is needed only when a pass shortens the vector by more than this (Daniel et al., 1976). */
const SECOND_PASS = Math.SQRT1_2;

/**
 * Band Lanczos (Ruhe, 1979) with full reorthogonalisation. Each start vector lets it find one more copy of a repeated
 * eigenvalue, and they can be added at any time.
 */
export class Lanczos {
  private readonly basis: Float64Array[] = [];
  /** Column j holds A times basis vector j, in the basis. Vectors beyond the last column wait for their turn. */
  private readonly columns: number[][] = [];
  private readonly random = seededRandom(1);

  constructor(
    private readonly size: number,
    private readonly apply: SymmetricOperator,
  ) {}

  get steps(): number {
    return this.columns.length;
  }

  /** False once the basis spans the whole range of the operator. */
  addStart(): boolean {
    const start = new Float64Array(this.size);
    this.apply(
      new Float64Array(this.size).map(() => this.random() - 0.5),
      start,
    );
    const before = this.basis.length;
    this.append(start, before);
    return this.basis.length > before;
  }

  /** One more product with the operator. False if there is no direction left. */
  step(): boolean {
    const { basis, columns } = this;
    if (columns.length === basis.length && !this.addStart()) return false;
    const product = new Float64Array(this.size);
    this.apply(basis[columns.length], product);
    const bandwidth = basis.length - columns.length;
    columns.push(this.append(product, Math.max(0, columns.length - bandwidth)));
    return true;
  }

  /** Orthogonalises a vector, keeps what is new in it, and returns its coordinates. Most of it lies from `band` on. */
  private append(vector: Float64Array, band: number): number[] {
    const { basis } = this;
    const coordinates = basis.map(() => 0);
    const original = norm(vector);
    const sweep = (from: number): number => {
      for (let i = from; i < basis.length; i++) {
        const share = dot(basis[i], vector);
        addScaled(vector, -share, basis[i]);
        coordinates[i] += share;
      }
      return norm(vector);
    };
    const afterBand = sweep(band);
    let length = sweep(0);
    if (length < SECOND_PASS * afterBand) length = sweep(0);
    if (length <= BREAKDOWN * original || basis.length === this.size) return coordinates;
    scale(vector, 1 / length);
    basis.push(vector);
    return [...coordinates, length];
  }

  /** The current estimates, largest first. */
  ritzPairs(): RitzPair[] {
    const { columns, basis, steps } = this;
    if (steps === 0) return [];
    const projected = columns.map((_, i) => columns.map((_, j) => columns[Math.max(i, j)][Math.min(i, j)]));
    return symmetricEigenpairs(projected).map(({ value, vector }) => {
      let squared = 0;
      for (let i = steps; i < basis.length; i++) {
        squared += columns.reduce((sum, column, j) => sum + (column[i] ?? 0) * vector[j], 0) ** 2;
      }
      return { value, residual: Math.sqrt(squared), weights: vector };
    });
  }

  vectorOf({ weights }: RitzPair): Float64Array {
    const vector = new Float64Array(this.size);
    weights.forEach((weight, j) => addScaled(vector, weight, this.basis[j]));
    return vector;
  }
}
