// Finite rotations as rotation vectors (axis times angle) that lie in longer arrays. Matrices are 3×3, by rows.

/** Below this angle the series of a ratio is more accurate than its closed form. */
const SMALL_ANGLE = 1e-4;
/** A rotation this close to a whole turn has no axis of its own. */
const NO_AXIS = 1e-10;
const FULL_TURN = 2 * Math.PI;

const halfSineRatio = (angle: number): number =>
  angle < SMALL_ANGLE ? 0.5 - (angle * angle) / 48 : Math.sin(angle / 2) / angle;

export function rotationMatrix(vector: ArrayLike<number>, at: number, out: Float64Array): Float64Array {
  const angle = Math.sqrt(vector[at] ** 2 + vector[at + 1] ** 2 + vector[at + 2] ** 2);
  const ratio = halfSineRatio(angle);
  const w = Math.cos(angle / 2);
  const x = ratio * vector[at];
  const y = ratio * vector[at + 1];
  const z = ratio * vector[at + 2];
  out[0] = 1 - 2 * (y * y + z * z);
  out[1] = 2 * (x * y - w * z);
  out[2] = 2 * (x * z + w * y);
  out[3] = 2 * (x * y + w * z);
  out[4] = 1 - 2 * (x * x + z * z);
  out[5] = 2 * (y * z - w * x);
  out[6] = 2 * (x * z - w * y);
  out[7] = 2 * (y * z + w * x);
  out[8] = 1 - 2 * (x * x + y * y);
  return out;
}

/** The rotation vector of a matrix that turns by clearly less than π. */
export function rotationVector(matrix: Float64Array, out: Float64Array, at: number): void {
  const x = (matrix[7] - matrix[5]) / 2;
  const y = (matrix[2] - matrix[6]) / 2;
  const z = (matrix[3] - matrix[1]) / 2;
  const sine = Math.sqrt(x * x + y * y + z * z);
  const ratio = sine === 0 ? 1 : Math.atan2(sine, (matrix[0] + matrix[4] + matrix[8] - 1) / 2) / sine;
  out[at] = ratio * x;
  out[at + 1] = ratio * y;
  out[at + 2] = ratio * z;
}

/** out = matrix·vector. The two vectors may be the same. */
export function rotate(
  matrix: Float64Array,
  vector: ArrayLike<number>,
  from: number,
  out: Float64Array,
  to: number,
): void {
  const x = vector[from];
  const y = vector[from + 1];
  const z = vector[from + 2];
  for (let k = 0; k < 3; k++) out[to + k] = matrix[3 * k] * x + matrix[3 * k + 1] * y + matrix[3 * k + 2] * z;
}

/**
 * Turns a rotation further, about fixed axes, by the rotation vector (x, y, z). Of the vectors that describe the
 * result it keeps the one nearest the plain sum, so that whole turns are counted.
 */
export function turnBy(vector: Float64Array, at: number, x: number, y: number, z: number): void {
  if (x === 0 && y === 0 && z === 0) return;
  const a = vector[at];
  const b = vector[at + 1];
  const c = vector[at + 2];
  const before = Math.sqrt(a * a + b * b + c * c);
  const further = Math.sqrt(x * x + y * y + z * z);
  const s0 = halfSineRatio(before);
  const s1 = halfSineRatio(further);
  const w0 = Math.cos(before / 2);
  const w1 = Math.cos(further / 2);
  const w = w0 * w1 - s0 * s1 * (a * x + b * y + c * z);
  const qx = w1 * s0 * a + w0 * s1 * x + s0 * s1 * (y * c - z * b);
  const qy = w1 * s0 * b + w0 * s1 * y + s0 * s1 * (z * a - x * c);
  const qz = w1 * s0 * c + w0 * s1 * z + s0 * s1 * (x * b - y * a);
  const sine = Math.sqrt(qx * qx + qy * qy + qz * qz);
  if (sine === 0 || (sine < NO_AXIS && before + further > Math.PI)) {
    vector[at] += x;
    vector[at + 1] += y;
    vector[at + 2] += z;
    return;
  }
  const angle = 2 * Math.atan2(sine, w);
  const summed = (qx * (a + x) + qy * (b + y) + qz * (c + z)) / sine;
  const ratio = (angle + FULL_TURN * Math.round((summed - angle) / FULL_TURN)) / sine;
  vector[at] = ratio * qx;
  vector[at + 1] = ratio * qy;
  vector[at + 2] = ratio * qz;
}

/** block[row…, column…] += weight · [v]×, the matrix of the cross product with v, in a square block. */
export function addCrossMatrix(
  block: Float64Array,
  size: number,
  row: number,
  column: number,
  weight: number,
  v: ArrayLike<number>,
  at = 0,
): void {
  for (let k = 0; k < 3; k++) {
    const next = (k + 1) % 3;
    const last = (k + 2) % 3;
    block[(row + last) * size + column + next] += weight * v[at + k];
    block[(row + next) * size + column + last] -= weight * v[at + k];
  }
}
