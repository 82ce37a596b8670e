import { intervalOf, lerp } from '@seawright/numerics';
import { basisOf, legendre, legendreIntegral, HIGHEST_ORDER, type Basis } from './basis.ts';

/** An element of the initial mesh, now in 2^level equal elements of one order. */
export interface Cell {
  readonly level: number;
  readonly order: number;
}

export type Field = (s: number, out: Float64Array, to: number) => void;

/** out = matrix · source, for vectors of three entries each. */
function multiply(
  matrix: Float64Array,
  rows: number,
  columns: number,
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
    out[to] = x;
    out[to + 1] = y;
    out[to + 2] = z;
  }
}

const polynomials = new Float64Array(HIGHEST_ORDER + 2);
const integrals = new Float64Array(HIGHEST_ORDER + 1);
const weights = new Float64Array(HIGHEST_ORDER + 1);

/** Sets `weights` to what each point gives to a sum over the modes. */
function weigh({ size, toModes }: Basis, ofModes: Float64Array): void {
  for (let j = 0; j < size; j++) {
    weights[j] = 0;
    for (let k = 0; k < size; k++) weights[j] += ofModes[k] * toModes[size * k + j];
  }
}

/**
 * The elements of one cable, and the operators on fields of vectors over them. A field is known at the points, at the two
 * sides of each element, or at the edges where two sides meet.
 */
export class Grid {
  readonly count: number;
  readonly bases: Basis[] = [];
  readonly lengths: number[] = [];
  /** Where each element's points start in a field, which takes three entries for each. One more closes them. */
  readonly firstPoint: number[] = [0];
  /** The first element of each cell. One more closes them. */
  readonly firstElement: number[] = [0];
  readonly cellLength: number;
  /** Of each point: its unstretched distance from the start, and the length that it stands for. */
  readonly distances: number[] = [];
  readonly spans: number[] = [];

  constructor(
    readonly length: number,
    readonly cells: readonly Cell[],
  ) {
    const { bases, lengths, firstPoint } = this;
    this.cellLength = length / cells.length;
    cells.forEach(({ level, order }, c) => {
      const [basis, own] = [basisOf(order), this.cellLength / 2 ** level];
      for (let i = 0; i < 2 ** level; i++) {
        firstPoint.push(firstPoint[bases.length] + 3 * basis.size);
        bases.push(basis);
        lengths.push(own);
        for (const x of basis.points) this.distances.push(c * this.cellLength + (i + (1 + x) / 2) * own);
        for (const share of basis.shares) this.spans.push(share * own);
      }
      this.firstElement.push(bases.length);
    });
    this.count = bases.length;
  }

  newPoints(): Float64Array {
    return new Float64Array(this.firstPoint[this.count]);
  }

  newSides(): Float64Array {
    return new Float64Array(6 * this.count);
  }

  newEdges(): Float64Array {
    return new Float64Array(3 * (this.count + 1));
  }

  /** The number of the first point of a cell. */
  pointOf(cell: number): number {
    return this.firstPoint[this.firstElement[cell]] / 3;
  }

  convert(field: Float64Array, way: 'toModes' | 'fromModes'): Float64Array {
    const { bases, firstPoint } = this;
    const out = this.newPoints();
    bases.forEach((basis, e) => multiply(basis[way], basis.size, basis.size, field, firstPoint[e], out, firstPoint[e]));
    return out;
  }

  toSides(points: Float64Array, out: Float64Array): Float64Array {
    const { bases, firstPoint } = this;
    for (let e = 0; e < this.count; e++)
      multiply(bases[e].toSides, 2, bases[e].size, points, firstPoint[e], out, 6 * e);
    return out;
  }

  /** At the points and at the edges: the first edge plus the integral of a field. */
  integrate(field: Float64Array, out: Float64Array, edges: Float64Array): void {
    const { bases, lengths, firstPoint } = this;
    for (let e = 0, edge = 0; e < this.count; e++, edge += 3) {
      const { size, integral, shares } = bases[e];
      const length = lengths[e];
      multiply(integral, size, size, field, firstPoint[e], out, firstPoint[e]);
      for (let k = 0; k < 3; k++) {
        const origin = edges[edge + k];
        let mean = 0;
        for (let j = 0, at = firstPoint[e] + k; j < size; j++, at += 3) {
          out[at] = origin + length * out[at];
          mean += shares[j] * field[at];
        }
        edges[edge + 3 + k] = origin + length * mean;
      }
    }
  }

  /** The weak derivative of a field that takes the values `edges` between the elements. */
  differentiate(field: Float64Array, edges: Float64Array, out: Float64Array): Float64Array {
    const { bases, lengths, firstPoint } = this;
    for (let e = 0, edge = 0; e < this.count; e++, edge += 3) {
      const { size, derivative, lift } = bases[e];
      const perLength = 1 / lengths[e];
      const first = firstPoint[e];
      const last = firstPoint[e + 1];
      for (let row = 0, entry = 0, to = first; row < size; row++, to += 3) {
        const before = lift[2 * row];
        const after = lift[2 * row + 1];
        let x = before * edges[edge] + after * edges[edge + 3];
        let y = before * edges[edge + 1] + after * edges[edge + 4];
        let z = before * edges[edge + 2] + after * edges[edge + 5];
        for (let at = first; at < last; at += 3) {
          const weight = derivative[entry++];
          x += weight * field[at];
          y += weight * field[at + 1];
          z += weight * field[at + 2];
        }
        out[to] = perLength * x;
        out[to + 1] = perLength * y;
        out[to + 2] = perLength * z;
      }
    }
    return out;
  }

  /** At the edges: the mean of two sides, plus `weight` times the jump of another field. The two ends get their one side. */
  flux(sides: Float64Array, weight: number, jumping: Float64Array, out: Float64Array): Float64Array {
    const { count } = this;
    for (let e = 0; e <= count; e++) {
      const before = e === 0 ? 0 : 6 * e - 3;
      const after = e === count ? before : 6 * e;
      for (let k = 0; k < 3; k++)
        out[3 * e + k] =
          (sides[before + k] + sides[after + k]) / 2 + weight * (jumping[after + k] - jumping[before + k]);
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

  valueAt(field: Float64Array, s: number, out: Float64Array, to = 0): Float64Array {
    const e = this.locate(s);
    weigh(this.bases[e], polynomials);
    multiply(weights, 1, this.bases[e].size, field, this.firstPoint[e], out, to);
    return out;
  }

  /** `edges` is what `integrate` made of the same field. */
  integralAt(field: Float64Array, edges: Float64Array, s: number, out: Float64Array, to = 0): Float64Array {
    const e = this.locate(s);
    const basis = this.bases[e];
    for (let k = 0; k < basis.size; k++) integrals[k] = (this.lengths[e] / 2) * legendreIntegral(k, polynomials);
    weigh(basis, integrals);
    multiply(weights, 1, basis.size, field, this.firstPoint[e], out, to);
    for (let k = 0; k < 3; k++) out[to + k] += edges[3 * e + k];
    return out;
  }

  /** Of a quantity with one entry a point: its value at s, on the straight line between the two points around. */
  between(values: Float64Array, s: number): number {
    const { distances } = this;
    const i = intervalOf(distances, s);
    const fraction = (s - distances[i]) / (distances[i + 1] - distances[i]);
    return lerp(values[i], values[i + 1], Math.max(0, Math.min(1, fraction)));
  }

  sample(field: Field): Float64Array {
    const out = this.newPoints();
    this.distances.forEach((s, i) => field(s, out, 3 * i));
    return out;
  }
}
