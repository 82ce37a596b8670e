import type { SparseLdl } from './sparse/ldl.ts';

/**
 * Forward substitution for loads on a few equations. Their answers are zero but on the paths from those equations to
 * the root of the elimination tree (Gilbert, 1994), so no work is of the order of the whole matrix.
 */
export class TreePaths {
  /** The place of each equation in the elimination order. */
  readonly placeOf: Int32Array;
  private readonly frontOf: Int32Array;
  private readonly isSeen: Uint8Array;
  private readonly panels: Float64Array;

  constructor(private readonly factor: SparseLdl) {
    const { size, order, fronts, firstColumn, panelStart } = factor.symbolic;
    [this.placeOf, this.frontOf, this.isSeen] = [new Int32Array(size), new Int32Array(size), new Uint8Array(fronts)];
    for (let place = 0; place < size; place++) this.placeOf[order[place]] = place;
    for (let front = 0; front < fronts; front++) this.frontOf.fill(front, firstColumn[front], firstColumn[front + 1]);
    // The panels of L follow the pivots in their memory.
    const { buffer, byteOffset, byteLength } = factor.pivots;
    this.panels = new Float64Array(buffer, byteOffset + byteLength, panelStart[fronts]);
  }

  /** The fronts on the paths from some places, and the `known` ones of earlier paths, in the order of their elimination. */
  frontsFrom(places: ArrayLike<number>, known: Int32Array = new Int32Array(0)): Int32Array {
    const { frontOf, isSeen } = this;
    const { firstColumn, rowStart, rows } = this.factor.symbolic;
    const found = [...known];
    for (const front of found) isSeen[front] = 1;
    for (let k = 0; k < places.length; k++) {
      for (let front = frontOf[places[k]]; isSeen[front] === 0;) {
        isSeen[front] = 1;
        found.push(front);
        const below = rowStart[front] + firstColumn[front + 1] - firstColumn[front];
        if (below < rowStart[front + 1]) front = frontOf[rows[below]];
      }
    }
    for (const front of found) isSeen[front] = 0;
    return Int32Array.from(found).sort();
  }

  /** The places that some fronts eliminate. */
  placesIn(fronts: Int32Array): Int32Array {
    const { firstColumn } = this.factor.symbolic;
    const places: number[] = [];
    for (const front of fronts)
      for (let place = firstColumn[front]; place < firstColumn[front + 1]; place++) places.push(place);
    return Int32Array.from(places);
  }

  /** y = L⁻¹·y, in elimination order, for a y that is zero outside the fronts. */
  forward(fronts: Int32Array, y: Float64Array): void {
    const { panels } = this;
    const { firstColumn, rowStart, rows, panelStart } = this.factor.symbolic;
    for (let k = 0; k < fronts.length; k++) {
      const front = fronts[k];
      const base = rowStart[front];
      const height = rowStart[front + 1] - base;
      const first = firstColumn[front];
      const width = firstColumn[front + 1] - first;
      let column = panelStart[front] | 0;
      let j = 0;
      // Three columns at a time share the search for each row.
      for (; j + 2 < width; j += 3, column += 3 * height) {
        const second = column + height;
        const third = second + height;
        const a = y[first + j];
        const b = (y[first + j + 1] -= panels[column + j + 1] * a);
        const c = (y[first + j + 2] -= panels[column + j + 2] * a + panels[second + j + 2] * b);
        for (let i = j + 3; i < height; i++)
          y[rows[base + i]] -= panels[column + i] * a + panels[second + i] * b + panels[third + i] * c;
      }
      for (; j < width; j++, column += height)
        for (let i = j + 1; i < height; i++) y[rows[base + i]] -= panels[column + i] * y[first + j];
    }
  }
}
