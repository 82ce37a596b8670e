import { cross, dot, GAUSS_POINTS, GAUSS_WEIGHTS, unit, type Vector3 } from '@seawright/numerics';
import { erf } from '@seawright/numerics/special-functions';
import type { WetPoint } from './wet-points.ts';

/** Strips of the four-point rule over half a turn, and directions round a buoy's main axis. */
const [STRIPS, AZIMUTHS] = [3, 8];
const MOST_RIDGES = STRIPS * GAUSS_POINTS.length * AZIMUTHS;
const POWER_ITERATIONS = 30;
/** Beyond this many standard deviations of mean flow, the velocity never turns. */
const ONE_WAY = 8;

const RULE = Array.from({ length: STRIPS * GAUSS_POINTS.length }, (_, i) => {
  const [strip, g] = [Math.floor(i / GAUSS_POINTS.length), i % GAUSS_POINTS.length];
  const s = (strip + GAUSS_POINTS[g]) / STRIPS;
  return { s, weight: GAUSS_WEIGHTS[g] / STRIPS, cos: Math.sin(Math.PI * s), sin: Math.cos(Math.PI * s) };
});
// The mean of |cos|³ over half a turn is 4/3π. Taking the rule's own makes flow along one line exact.
const PLANE_SCALE = 1 / RULE.reduce((sum, { weight, cos }) => sum + weight * cos ** 3, 0);

/** aᵀ·C·b, for the 3×3 matrix that starts at `C[at]`. */
export function between(a: ArrayLike<number>, C: Float64Array, at: number, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < 3; i++)
    sum += a[i] * (C[at + 3 * i] * b[0] + C[at + 3 * i + 1] * b[1] + C[at + 3 * i + 2] * b[2]);
  return sum;
}

function anyNormals(axis: ArrayLike<number>): [Vector3, Vector3] {
  const first = unit(cross(axis, Math.abs(axis[2]) < 0.5 ? [0, 0, 1] : [1, 0, 0]));
  return [first, cross(axis, first)];
}

/**
 * The drag at a point as Σ weight·n·|n·v|(n·v) over directions n. In a plane |v|v is a mean of such terms round half a
 * turn, and in space over half a sphere. Each has one Gaussian variable, for which every expectation is a closed form.
 */
export class Ridges {
  count = 0;
  /** The first so many lie across the axis. Any other lies along it. */
  across = 0;
  readonly direction = Array.from({ length: MOST_RIDGES }, () => new Float64Array(3));
  readonly weight = new Float64Array(MOST_RIDGES);
  /** Of n·v. */
  readonly mean = new Float64Array(MOST_RIDGES);
  readonly deviation = new Float64Array(MOST_RIDGES);

  /** For a velocity whose covariance starts at `covariance[at]`, and whose mean is the current. */
  of(point: WetPoint, covariance: Float64Array, at: number): this {
    const { axis, drag, axialDrag, current } = point;
    // The rule must break where the flow's main direction gives it a kink.
    const squares = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
      between(a, covariance, at, b) + dot(a, current) * dot(b, current);
    this.count = 0;
    if (drag !== 0 && dot(axis, axis) > 0) this.addPlane(drag, axis, squares);
    else if (drag !== 0) this.addSphere(drag, squares);
    this.across = this.count;
    if (axialDrag !== 0) this.add(axialDrag, 1, axis, 0, axis);
    for (let i = 0; i < this.count; i++) {
      this.mean[i] = dot(this.direction[i], current);
      this.deviation[i] = Math.sqrt(Math.max(0, between(this.direction[i], covariance, at, this.direction[i])));
    }
    return this;
  }

  /** The expected derivative of |x|x of an order, which is its Hermite coefficient (Price, 1958). */
  derivative(ridge: number, order: 0 | 1 | 2 | 3): number {
    const mean = this.mean[ridge];
    const deviation = this.deviation[ridge];
    const turns = Math.abs(mean) < ONE_WAY * deviation;
    const z = turns ? mean / deviation : 0;
    const sign = turns && z !== 0 ? erf(z / Math.SQRT2) : Math.sign(mean);
    const bell = turns ? Math.sqrt(2 / Math.PI) * (z === 0 ? 1 : Math.exp((-z * z) / 2)) : 0;
    if (order === 0) return (mean * mean + deviation * deviation) * sign + mean * deviation * bell;
    if (order === 1) return 2 * (mean * sign + deviation * bell);
    return order === 2 ? 2 * sign : turns ? (2 * bell) / deviation : 0;
  }

  private add(weight: number, a: number, first: ArrayLike<number>, b: number, second: ArrayLike<number>): void {
    for (let k = 0; k < 3; k++) this.direction[this.count][k] = a * first[k] + b * second[k];
    this.weight[this.count++] = weight;
  }

  private addPlane(drag: number, axis: Float64Array, squares: (a: Vector3, b: Vector3) => number): void {
    const [y, z] = anyNormals(axis);
    const main = Math.atan2(2 * squares(y, z), squares(y, y) - squares(z, z)) / 2;
    const [mainCos, mainSin] = [Math.cos(main), Math.sin(main)];
    for (const { weight, cos, sin } of RULE) {
      this.add(drag * weight * PLANE_SCALE, mainCos * cos - mainSin * sin, y, mainSin * cos + mainCos * sin, z);
    }
  }

  private addSphere(drag: number, squares: (a: Vector3, b: Vector3) => number): void {
    let main = unit([1, Math.SQRT2, Math.PI]);
    for (let i = 0; i < POWER_ITERATIONS && squares(main, main) > 0; i++) {
      main = unit([squares([1, 0, 0], main), squares([0, 1, 0], main), squares([0, 0, 1], main)]);
    }
    const [y, z] = anyNormals(main);
    for (let i = 0; i < AZIMUTHS; i++) {
      const azimuth = (2 * Math.PI * i) / AZIMUTHS;
      const side = y.map((part, k) => part * Math.cos(azimuth) + z[k] * Math.sin(azimuth));
      // The mean of cos³ over half a sphere is a quarter.
      for (const { s, weight } of RULE) this.add((4 * drag * weight) / AZIMUTHS, s, main, Math.sqrt(1 - s * s), side);
    }
  }
}
