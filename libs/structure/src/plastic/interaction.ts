/** The plastic moment that an axial force leaves, both as shares of their capacity. It is concave, from 1 to 0. */
export interface Interaction {
  moment(n: number): number;
  slope(n: number): number;
  curvature(n: number): number;
}

const QUARTER_TURN = Math.PI / 2;

/** Exact for a thin tube. */
export const TUBE_INTERACTION: Interaction = {
  moment: (n) => Math.cos(QUARTER_TURN * n),
  slope: (n) => -QUARTER_TURN * Math.sin(QUARTER_TURN * n),
  curvature: (n) => -QUARTER_TURN * QUARTER_TURN * Math.cos(QUARTER_TURN * n),
};

/** Keeps the curvature of a power below 2 finite. */
const LEAST_AXIAL = 1e-9;

/** m = 1 - n^exponent, which with 2 is exact for a rectangle. */
export function powerInteraction(exponent: number): Interaction {
  return {
    moment: (n) => 1 - n ** exponent,
    slope: (n) => -exponent * n ** (exponent - 1),
    curvature: (n) => -exponent * (exponent - 1) * Math.max(n, LEAST_AXIAL) ** (exponent - 2),
  };
}

/** A hinge's forces are N, T, My and Mz, each over its capacity. The last three add as a vector. */
export const HINGE_FORCES = 4;

const MOST_ITERATIONS = 50;
const TOLERANCE = 1e-14;

/** Positive outside the yield surface, and convex. */
export function excessOf(curve: Interaction, axial: number, moment: number): number {
  const n = Math.abs(axial);
  return n > 1 ? moment - curve.slope(1) * (n - 1) : moment - curve.moment(n);
}

export const momentOf = (forces: Float64Array, at: number): number =>
  Math.sqrt(forces[at + 1] * forces[at + 1] + forces[at + 2] * forces[at + 2] + forces[at + 3] * forces[at + 3]);

/** The axial force at the point of the curve that is nearest to one outside it. */
function nearestAxial(curve: Interaction, n0: number, m0: number): number {
  let low = 0;
  let high = Math.min(1, n0);
  let n = high;
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const gap = m0 - curve.moment(n);
    const slope = curve.slope(n);
    const value = n - n0 - gap * slope;
    if (value > 0) high = n;
    else low = n;
    const step = value / (1 + slope * slope - Math.max(0, gap) * curve.curvature(n));
    if (Math.abs(step) <= TOLERANCE) return n - step;
    n = n - step > low && n - step < high ? n - step : (low + high) / 2;
  }
  return n;
}

/** Moves the forces at `at` to the nearest point within the yield surface, and writes that move's 4×4 derivative. */
export function project(curve: Interaction, forces: Float64Array, at: number, derivative: Float64Array): boolean {
  const first = HINGE_FORCES * at;
  const sign = forces[at] < 0 ? -1 : 1;
  const n0 = Math.abs(forces[at]);
  const m0 = momentOf(forces, at);
  for (let k = 0; k < HINGE_FORCES * HINGE_FORCES; k++) derivative[first + k] = 0;
  if (n0 <= 1 && m0 <= curve.moment(n0)) {
    for (let k = 0; k < HINGE_FORCES; k++) derivative[first + k * (HINGE_FORCES + 1)] = 1;
    return false;
  }
  if (n0 - 1 >= -curve.slope(1) * m0) {
    for (let k = 0; k < HINGE_FORCES; k++) forces[at + k] = k === 0 ? sign : 0;
    return true;
  }
  const n = Math.max(0, nearestAxial(curve, n0, m0));
  const m = curve.moment(n);
  const slope = curve.slope(n);
  const alongCurve = 1 / (1 + slope * slope - (m0 - m) * curve.curvature(n));
  const around = m / m0;
  derivative[first] = alongCurve;
  for (let i = 1; i < HINGE_FORCES; i++) {
    const own = forces[at + i] / m0;
    derivative[first + i] = derivative[first + HINGE_FORCES * i] = alongCurve * sign * slope * own;
    for (let j = 1; j < HINGE_FORCES; j++) {
      const radial = (own * forces[at + j]) / m0;
      derivative[first + HINGE_FORCES * i + j] =
        (alongCurve * slope * slope - around) * radial + (i === j ? around : 0);
    }
  }
  forces[at] = sign * n;
  for (let i = 1; i < HINGE_FORCES; i++) forces[at + i] *= around;
  return true;
}
