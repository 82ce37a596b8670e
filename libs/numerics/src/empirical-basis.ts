import { addScaled, largestMagnitude } from './vectors.ts';

/**
 * Spans a family of long vectors by a few, and finds a member's coordinates from as many of its entries (empirical
 * interpolation: Barrault et al., 2004). Each vector is 1 in its own row, and 0 in the rows of those before it.
 */
export class EmpiricalBasis {
  readonly vectors: Float64Array[] = [];
  readonly rows: number[] = [];
  /** Of each row, its entries in the vectors before its own. */
  private readonly earlier: Float64Array[] = [];

  /** Adds what the basis misses of a vector, if any entry of that exceeds the tolerance. It overwrites the vector. */
  extend(vector: Float64Array, tolerance: number): boolean {
    this.vectors.forEach((known, i) => addScaled(vector, -vector[this.rows[i]], known));
    const largest = largestMagnitude(vector);
    if (!(largest > tolerance)) return false;
    const row = vector.findIndex((value) => Math.abs(value) === largest);
    const pivot = vector[row];
    this.earlier.push(Float64Array.from(this.vectors, (known) => known[row]));
    this.rows.push(row);
    this.vectors.push(vector.map((value) => value / pivot));
    return true;
  }

  /** Turns a member's entries in `rows` into its coordinates. They stand `stride` apart, from `first` on. */
  solve(entries: Float64Array, first = 0, stride = 1): Float64Array {
    for (let i = 1; i < this.rows.length; i++) {
      const earlier = this.earlier[i];
      let explained = 0;
      for (let j = 0; j < i; j++) explained += earlier[j] * entries[first + stride * j];
      entries[first + stride * i] -= explained;
    }
    return entries;
  }
}
