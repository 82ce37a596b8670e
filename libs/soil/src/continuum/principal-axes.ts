const SWEEPS = 12;
const ROUNDING = 1e-32;

/** The principal values of a stress, highest first, and their directions, by Jacobi rotations. */
export class PrincipalAxes {
  readonly values = new Float64Array(3);
  /** Row i is the direction of value i. */
  readonly directions = new Float64Array(9);
  /** Entry k couples the two axes other than k. */
  private readonly shears = new Float64Array(3);

  find(stress: Float64Array, at: number): void {
    const { values, directions, shears } = this;
    directions.fill(0);
    for (let i = 0; i < 3; i++) {
      values[i] = stress[at + i];
      shears[i] = stress[at + 3 + ((i + 1) % 3)];
      directions[4 * i] = 1;
    }
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      const off = shears[0] ** 2 + shears[1] ** 2 + shears[2] ** 2;
      if (off <= ROUNDING * (values[0] ** 2 + values[1] ** 2 + values[2] ** 2)) break;
      for (let k = 0; k < 3; k++) if (shears[k] !== 0) this.rotateAbout(k);
    }
    this.order(0, 1);
    this.order(1, 2);
    this.order(0, 1);
  }

  private rotateAbout(k: number): void {
    const { values, directions, shears } = this;
    const p = (k + 1) % 3;
    const q = (k + 2) % 3;
    const theta = (values[q] - values[p]) / (2 * shears[k]);
    const t = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    const c = 1 / Math.sqrt(t * t + 1);
    const s = t * c;
    values[p] -= t * shears[k];
    values[q] += t * shears[k];
    shears[k] = 0;
    const withP = shears[q];
    shears[q] = c * withP - s * shears[p];
    shears[p] = s * withP + c * shears[p];
    for (let i = 0; i < 3; i++) {
      const alongP = directions[3 * p + i];
      directions[3 * p + i] = c * alongP - s * directions[3 * q + i];
      directions[3 * q + i] = s * alongP + c * directions[3 * q + i];
    }
  }

  private order(first: number, second: number): void {
    const { values, directions } = this;
    if (values[first] >= values[second]) return;
    swap(values, first, second);
    for (let i = 0; i < 3; i++) swap(directions, 3 * first + i, 3 * second + i);
  }
}

function swap(array: Float64Array, i: number, j: number): void {
  const kept = array[i];
  array[i] = array[j];
  array[j] = kept;
}
