import { addScaled, dot, scale } from '@seawright/numerics';
import { pointCovariances } from './linear-drag.ts';
import { between, Ridges } from './ridges.ts';
import type { WetPoint } from './wet-points.ts';

/** Patterns are added until they miss no more than this share of the term's variance, summed along the members. */
const MISSED_VARIANCE = 5e-4;
const MOST_PATTERNS = 60;
/** A probe whose term the others explain but for this share of its variance brings only rounding. */
const REDUNDANT = 1e-8;

/** The water's velocity at one point, along one direction, over its standard deviation. */
export interface Probe {
  readonly point: number;
  readonly direction: Float64Array;
}

/** A term of the drag's Hermite series: Σ pattern·Heₙ(probe)/√n! over a few probes, which stand for all points. */
export interface DragTerm {
  readonly order: 2 | 3;
  readonly probes: readonly Probe[];
  /** Forces per metre at every point. */
  readonly patterns: readonly Float64Array[];
  /** The share of the term's variance that they leave out. */
  readonly missed: number;
}

/** One ridge's share of the term is force·Heₙ(direction·v)/√n!. */
interface Share {
  readonly direction: Float64Array;
  readonly force: Float64Array;
}

/** A load that is gathered on a sliver, as that on an end is, counts as if spread over this share of the diameter. */
const LEAST_SPREAD = 0.1;

const weightOf = ({ length, diameter }: WetPoint): number =>
  length * Math.min(1, length / (LEAST_SPREAD * diameter) || 0);

const power = (x: number, order: number): number => (order === 2 ? x * x : x * x * x);

function sharesOf(ridges: Ridges, order: 2 | 3): Share[] {
  const rootFactorial = Math.sqrt(order === 2 ? 2 : 6);
  return ridges.direction.slice(0, ridges.count).flatMap((n, i) => {
    const deviation = ridges.deviation[i];
    const size = (ridges.weight[i] * ridges.derivative(i, order) * deviation ** order) / rootFactorial;
    return size === 0 ? [] : [{ direction: n.map((part) => part / deviation), force: n.map((part) => part * size) }];
  });
}

/** Regresses the term at all points on that of probes, each chosen where most is still unexplained (Nyström's method). */
class Regression {
  readonly probes: Probe[] = [];
  /** The variance of the term at each point that is not explained yet, times its length. */
  readonly unexplained: Float64Array;
  private readonly shares: Share[][];
  /** Of each probe: its weights on the independent variables, and its row of the Cholesky factor of the probes' terms. */
  private readonly weights: Float64Array[] = [];
  private readonly factor: number[][] = [];
  private readonly columns: Float64Array[] = [];

  constructor(
    private readonly points: readonly WetPoint[],
    private readonly fields: readonly Float64Array[],
    private readonly order: 2 | 3,
  ) {
    const [covariances, ridges] = [pointCovariances(fields, points.length), new Ridges()];
    this.shares = points.map((point, p) => sharesOf(ridges.of(point, covariances, 9 * p), order));
    this.unexplained = Float64Array.from(this.shares, (shares, p) => {
      let variance = 0;
      for (const a of shares) {
        for (const b of shares)
          variance += dot(a.force, b.force) * power(between(a.direction, covariances, 9 * p, b.direction), order);
      }
      return variance * weightOf(points[p]);
    });
  }

  addProbeAt(point: number): void {
    const { fields, order } = this;
    const candidates = this.shares[point].map(({ direction, force }) => {
      const weights = Float64Array.from(fields, (field) => dot(direction, field.subarray(3 * point, 3 * point + 3)));
      const row: number[] = [];
      this.factor.forEach((known, j) =>
        row.push((power(dot(weights, this.weights[j]), order) - dot(row, known)) / known[j]),
      );
      const fresh = 1 - dot(row, row);
      return { direction, weights, row, fresh, gain: fresh > REDUNDANT ? fresh * dot(force, force) : 0 };
    });
    const { direction, weights, row, fresh, gain } = candidates.reduce((a, b) => (b.gain > a.gain ? b : a));
    if (gain === 0) return void (this.unexplained[point] = 0);

    const column = this.covarianceWith(weights);
    this.columns.forEach((known, j) => addScaled(column, -row[j], known));
    scale(column, 1 / Math.sqrt(fresh));
    for (let at = 0; at < column.length; at++) {
      const p = Math.floor(at / 3);
      this.unexplained[p] -= weightOf(this.points[p]) * column[at] ** 2;
    }
    this.probes.push({ point, direction });
    this.weights.push(weights);
    this.factor.push([...row, Math.sqrt(fresh)]);
    this.columns.push(column);
  }

  /** The columns belong to uncorrelated combinations of the probes' terms. This turns them into those of the probes. */
  patterns(): Float64Array[] {
    const { columns, factor } = this;
    for (let j = columns.length - 1; j >= 0; j--) {
      for (let i = j + 1; i < columns.length; i++) addScaled(columns[j], -factor[i][j], columns[i]);
      scale(columns[j], 1 / factor[j][j]);
    }
    return columns;
  }

  /** Two such terms of unit variance covary as the nth power of their variables' correlation (Mehler, 1866). */
  private covarianceWith(weights: Float64Array): Float64Array {
    const column = new Float64Array(3 * this.points.length);
    this.fields.forEach((field, i) => addScaled(column, weights[i], field));
    for (let p = 0, at = 0; p < this.points.length; p++, at += 3) {
      const [x, y, z] = [column[at], column[at + 1], column[at + 2]];
      column.fill(0, at, at + 3);
      for (const { direction, force } of this.shares[p]) {
        const covariance = power(direction[0] * x + direction[1] * y + direction[2] * z, this.order);
        for (let k = 0; k < 3; k++) column[at + k] += covariance * force[k];
      }
    }
    return column;
  }
}

/** For a velocity that is a sum of `fields` times independent unit variables. Without a current, order 2 is empty. */
export function dragTerm(points: readonly WetPoint[], fields: readonly Float64Array[], order: 2 | 3): DragTerm {
  const regression = new Regression(points, fields, order);
  const { unexplained, probes } = regression;
  const left = (): number => unexplained.reduce((sum, value) => sum + value, 0);
  const total = left();
  while (left() > MISSED_VARIANCE * total && probes.length < MOST_PATTERNS) {
    regression.addProbeAt(unexplained.reduce((best, value, p) => (value > unexplained[best] ? p : best), 0));
  }
  return { order, probes, patterns: regression.patterns(), missed: total > 0 ? Math.max(0, left() / total) : 0 };
}
