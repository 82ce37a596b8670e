import { intervalOf, lerp } from '@seawright/numerics';
import { basisOf, legendre, legendreIntegral, HIGHEST_ORDER, type Basis } from './basis.ts';

/** An element of the initial mesh, now in 2^level equal elements of one order. */
export interface Cell {
  readonly level: number;
  readonly order: number;
}

/** out = factor · matrix · source, for vectors of three entries each. */
function multiply(
  matrix: Float64Array,
  rows: number,
  columns: number,
  factor: number,
  source: Float64Array,
  from: number,
  out: Float64Array,
  to: number,
): void {
  for (let row = 0, entry = 0; row < rows; row++, to += 3) {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let at = from, end = from + 3 * columns; at < end; at += 3) {
      const weight = matrix[entry++];
      x += weight * source[at];
      y += weight * source[at + 1];
      z += weight * source[at + 2];
    }
    out[to] = factor * x;
    out[to + 1] = factor * y;
    out[to + 2] = factor * z;
  }
}

/** Points just inside an element, so that a jump at an edge stays there. */
export const INSIDE = 1 - 1e-10;

const polynomials = new Float64Array(HIGHEST_ORDER + 2);

/** The elements of one cable, and the operators on fields of vectors over them: as modes, at points, or at edges. */
export class Grid {
  readonly count: number;
  readonly bases: Basis[] = [];
  readonly lengths: number[] = [];
  /** Where each element's modes and points start in their fields, which take three entries for each. One more closes them. */
  readonly firstMode: number[] = [0];
  readonly firstPoint: number[] = [0];
  /** The first element of each cell. One more closes them. */
  readonly firstElement: number[] = [0];
  readonly cellLength: number;

  constructor(
    readonly length: number,
    readonly cells: readonly Cell[],
  ) {
    const { bases, lengths, firstMode, firstPoint } = this;
    this.cellLength = length / cells.length;
    for (const { level, order } of cells) {
      const basis = basisOf(order);
      for (let i = 0; i < 2 ** level; i++) {
        firstMode.push(firstMode[bases.length] + 3 * basis.modes);
        firstPoint.push(firstPoint[bases.length] + 3 * basis.points.length);
        bases.push(basis);
        lengths.push(this.cellLength / 2 ** level);
      }
      this.firstElement.push(bases.length);
    }
    this.count = bases.length;
  }

  newModes(): Float64Array {
    return new Float64Array(this.firstMode[this.count]);
  }

  newPoints(): Float64Array {
    return new Float64Array(this.firstPoint[this.count]);
  }

  newEdges(): Float64Array {
    return new Float64Array(3 * (this.count + 1));
  }

  toPoints(modes: Float64Array, out: Float64Array): Float64Array {
    const { bases, firstMode, firstPoint } = this;
    for (let e = 0; e < this.count; e++)
      multiply(bases[e].values, bases[e].points.length, bases[e].modes, 1, modes, firstMode[e], out, firstPoint[e]);
    return out;
  }

  toModes(points: Float64Array, out: Float64Array): Float64Array {
    const { bases, firstMode, firstPoint } = this;
    for (let e = 0; e < this.count; e++)
      multiply(
        bases[e].projection,
        bases[e].modes,
        bases[e].points.length,
        1,
        points,
        firstPoint[e],
        out,
        firstMode[e],
      );
    return out;
  }

  /** At the points: `start` plus the integral of a field. */
  integrate(modes: Float64Array, start: ArrayLike<number>, out: Float64Array): Float64Array {
    const { bases, lengths, firstMode, firstPoint } = this;
    for (let e = 0; e < this.count; e++) {
      const first = firstPoint[e];
      multiply(
        bases[e].integrals,
        bases[e].points.length,
        bases[e].modes,
        lengths[e] / 2,
        modes,
        firstMode[e],
        out,
        first,
      );
      for (let k = 0; k < 3; k++) {
        const origin = e === 0 ? start[k] : out[first - 3 + k];
        for (let at = first + k; at < firstPoint[e + 1]; at += 3) out[at] += origin;
      }
    }
    return out;
  }

  /** The modes of the weak derivative of a field that takes the values `edges` between the elements. */
  differentiate(points: Float64Array, edges: Float64Array, out: Float64Array): Float64Array {
    const { bases, lengths, firstMode, firstPoint } = this;
    for (let e = 0; e < this.count; e++) {
      const { derivative, modes } = bases[e];
      const perLength = 1 / lengths[e];
      multiply(derivative, modes, bases[e].points.length, perLength, points, firstPoint[e], out, firstMode[e]);
      for (let mode = 0, at = firstMode[e], sign = -1; mode < modes; mode++, sign = -sign) {
        const lift = (2 * mode + 1) * perLength;
        for (let k = 3 * e; k < 3 * e + 3; k++) out[at++] += lift * (edges[k + 3] + sign * edges[k]);
      }
    }
    return out;
  }

  /** At the edges: the mean of a field, plus `weight` times the jump of another. The two ends get the value inside. */
  flux(points: Float64Array, weight: number, jumping: Float64Array, out: Float64Array): Float64Array {
    const { firstPoint, count } = this;
    for (let e = 0; e <= count; e++) {
      const before = e === 0 ? 0 : firstPoint[e] - 3;
      const after = e === count ? before : firstPoint[e];
      for (let k = 0; k < 3; k++)
        out[3 * e + k] =
          (points[before + k] + points[after + k]) / 2 + weight * (jumping[after + k] - jumping[before + k]);
    }
    return out;
  }

  /** The element that holds the unstretched distance s. It leaves the polynomials of that place. */
  private locate(s: number): number {
    const inCells = s / this.cellLength;
    const cell = Math.max(0, Math.min(this.cells.length - 1, Math.floor(inCells)));
    const parts = this.firstElement[cell + 1] - this.firstElement[cell];
    const inParts = (inCells - cell) * parts;
    const part = Math.max(0, Math.min(parts - 1, Math.floor(inParts)));
    legendre(this.cells[cell].order + 1, 2 * (inParts - part) - 1, polynomials);
    return this.firstElement[cell] + part;
  }

  valueAt(modes: Float64Array, s: number, out: Float64Array, to = 0): Float64Array {
    const e = this.locate(s);
    multiply(polynomials, 1, this.bases[e].modes, 1, modes, this.firstMode[e], out, to);
    return out;
  }

  /** `integrated` is what `integrate` made of the same modes. */
  integralAt(modes: Float64Array, integrated: Float64Array, s: number, out: Float64Array, to = 0): Float64Array {
    const e = this.locate(s);
    for (let k = 0; k < 3; k++) out[to + k] = integrated[this.firstPoint[e] + k];
    for (let mode = 0, at = this.firstMode[e]; mode < this.bases[e].modes; mode++) {
      const weight = (this.lengths[e] / 2) * legendreIntegral(mode, polynomials);
      for (let k = 0; k < 3; k++) out[to + k] += weight * modes[at++];
    }
    return out;
  }

  /** Of a quantity with one entry a point: its value at s, on the straight line between the two points around. */
  between(values: Float64Array, s: number): number {
    const e = this.locate(s);
    const [{ points }, x] = [this.bases[e], polynomials[1]];
    const j = intervalOf(points, x);
    const at = this.firstPoint[e] / 3 + j;
    return lerp(values[at], values[at + 1], (x - points[j]) / (points[j + 1] - points[j]));
  }

  /** The modes of a field that is given as a function of s. */
  project(field: (s: number, out: Float64Array, to: number) => void): Float64Array {
    const points = this.newPoints();
    for (let e = 0, start = 0; e < this.count; start += this.lengths[e++]) {
      this.bases[e].points.forEach((x, j) =>
        field(start + (this.lengths[e] * (1 + INSIDE * x)) / 2, points, this.firstPoint[e] + 3 * j),
      );
    }
    return this.toModes(points, this.newModes());
  }
}
