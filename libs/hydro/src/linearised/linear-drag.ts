import type { Linearisation } from '@seawright/contracts';
import { dot } from '@seawright/numerics';
import { setAboutAxis } from '../tensors.ts';
import { fatigueSpeed, scalarSpeed, speedMoments } from './drag-factors.ts';
import { between, Ridges } from './ridges.ts';
import type { WetPoint } from './wet-points.ts';

export interface DragRule {
  readonly form: Linearisation;
  /** For the form `fatigue`: the S-N slope, and a frequency in rad/s. */
  readonly slope: number;
  readonly frequency: number;
}

/** Per metre, the drag at each point as its mean plus a 3×3 matrix times the fluctuation of the relative velocity. */
export interface LinearDrag {
  readonly mean: Float64Array;
  readonly slopes: Float64Array;
}

/** The relative velocity across the axis, or along it, and the drag that it brings. */
interface Part {
  readonly factor: number;
  readonly inertia: number;
  readonly covariance: Float64Array;
  readonly current: Float64Array;
  readonly projection: Float64Array;
}

const trace = (matrix: Float64Array): number => matrix[0] + matrix[4] + matrix[8];
const row = (matrix: Float64Array, i: number): Float64Array => matrix.subarray(3 * i, 3 * i + 3);

/** A·C·Aᵀ, for the C that starts at `covariance[at]`. */
const transformed = (A: Float64Array, covariance: Float64Array, at: number): Float64Array =>
  A.map((_, k) => between(row(A, Math.floor(k / 3)), covariance, at, row(A, k % 3)));

function partOf(point: WetPoint, axial: boolean, covariance: Float64Array, at: number): Part {
  const projection = new Float64Array(9);
  setAboutAxis(projection, 0, point.axis, Number(!axial), Number(axial));
  return {
    factor: axial ? point.axialDrag : point.drag,
    inertia: axial ? point.axialInertia : point.inertia,
    covariance: transformed(projection, covariance, at),
    current: point.current.map((_, i) => dot(row(projection, i), point.current)),
    projection,
  };
}

/** Turns the least-squares mean and slope of one part into those of another rule. */
function adjust(
  { form, slope: exponent, frequency }: DragRule,
  part: Part,
  mean: Float64Array,
  slope: Float64Array,
): void {
  const { factor, covariance, current, projection } = part;
  const [s, U] = [Math.sqrt(Math.max(0, trace(covariance))), Math.sqrt(dot(current, current))];
  let ratio = 1;
  if (form === 'equal-variance') {
    const fourth =
      (s * s + U * U) ** 2 + 2 * dot(covariance, covariance) + 4 * between(current, covariance, 0, current);
    const linear = trace(transformed(slope, covariance, 0));
    // Under a current that hardly varies, the variance is lost in the rounding of the mean, and the tangent is right.
    if (s > STEADY * U && linear > 0) ratio = Math.sqrt(Math.max(1, (factor ** 2 * fourth - dot(mean, mean)) / linear));
  } else if (form === 'fatigue') {
    const inertia = (frequency * part.inertia) / factor;
    if (s > 0) ratio = fatigueSpeed(s, U, inertia, exponent) / (2 * speedMoments(s, U).first);
  } else if (form !== 'least-squares') {
    const speed = factor * scalarSpeed(form, s, U);
    mean.set(current.map((value) => speed * value));
    slope.set(projection.map((value) => speed * value));
  }
  for (let k = 0; k < 9; k++) slope[k] *= ratio;
}

/** A standard deviation below this share of the current makes the drag as good as linear. */
const STEADY = 0.1;
/** In m/s or rad/s: a damper that moves less than this is idle, but for rounding. */
const IDLE_SPEED = 1e-7;

/** For relative velocities of the given covariances, nine entries each. Least squares gives E[|v|v] and its slope. */
export function lineariseDrag(points: readonly WetPoint[], covariances: Float64Array, rule: DragRule): LinearDrag {
  const drag = { mean: new Float64Array(3 * points.length), slopes: new Float64Array(9 * points.length) };
  const [ridges, mean, slope] = [new Ridges(), new Float64Array(3), new Float64Array(9)];
  const addPart = (p: number, axial: boolean, first: number, last: number): void => {
    if (first === last) return;
    mean.fill(0);
    slope.fill(0);
    for (let ridge = first; ridge < last; ridge++) {
      const n = ridges.direction[ridge];
      const force = ridges.mean[ridge] === 0 ? 0 : ridges.weight[ridge] * ridges.derivative(ridge, 0);
      const growth = ridges.weight[ridge] * ridges.derivative(ridge, 1);
      for (let i = 0; i < 3; i++) {
        mean[i] += force * n[i];
        for (let j = 0; j < 3; j++) slope[3 * i + j] += growth * n[i] * n[j];
      }
    }
    if (rule.form !== 'least-squares') adjust(rule, partOf(points[p], axial, covariances, 9 * p), mean, slope);
    for (let k = 0; k < 3; k++) drag.mean[3 * p + k] += mean[k];
    for (let k = 0; k < 9; k++) drag.slopes[9 * p + k] += slope[k];
  };
  points.forEach((point, p) => {
    const { across, count } = ridges.of(point, covariances, 9 * p);
    addPart(p, false, 0, across);
    addPart(p, true, across, count);
  });
  return drag;
}

/** `sign` times the drag that slopes give a field of velocities. */
export function dragOf(
  slopes: Float64Array,
  velocity: Float64Array,
  sign = 1,
  out: Float64Array = new Float64Array(velocity.length),
): Float64Array {
  for (let at = 0; at < velocity.length; at += 3) {
    const x = sign * velocity[at];
    const y = sign * velocity[at + 1];
    const z = sign * velocity[at + 2];
    for (let k = 0, from = 3 * at; k < 3; k++, from += 3)
      out[at + k] = slopes[from] * x + slopes[from + 1] * y + slopes[from + 2] * z;
  }
  return out;
}

/** The covariance at each point, nine entries each, of a sum of fields times independent unit variables. */
export function pointCovariances(fields: readonly Float64Array[], points: number): Float64Array {
  const covariances = new Float64Array(9 * points);
  for (const field of fields) {
    for (let p = 0; p < 3 * points; p += 3) {
      for (let i = 0, at = 3 * p; i < 3; i++, at += 3) {
        const value = field[p + i];
        covariances[at] += value * field[p];
        covariances[at + 1] += value * field[p + 1];
        covariances[at + 2] += value * field[p + 2];
      }
    }
  }
  return covariances;
}

/** How far slopes are from those before, as a share: summed along the members, and of each damper by itself. */
export function changeOfDrag(points: readonly WetPoint[], before: Float64Array, after: Float64Array): number {
  let [change, size, ofDampers] = [0, 0, 0];
  points.forEach(({ length, sheltered }, p) => {
    let ownChange = 0;
    let ownSize = 0;
    for (let at = 9 * p; at < 9 * p + 9; at++) {
      ownChange += length * Math.abs(after[at] - before[at]);
      ownSize += length * Math.abs(after[at]);
    }
    if (sheltered) ofDampers = Math.max(ofDampers, ownChange / (ownSize + IDLE_SPEED * points[p].axialDrag));
    else [change, size] = [change + ownChange, size + ownSize];
  });
  return Math.max(ofDampers, change > 0 ? change / size : 0);
}
