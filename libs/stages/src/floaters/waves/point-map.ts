import { COMPLEX_VECTOR } from '@seawright/hydro/hull/regular-wave';
import type { WetPoint } from '@seawright/hydro/linearised/index';
import { entryIndex, type ComplexVector, type Pattern } from '@seawright/numerics';

/** A weight below this is rounding. */
const NEGLIGIBLE = 1e-10;

/** The equations that move a point, and its three velocities in a unit velocity of each. */
export interface PointMotion {
  readonly equations: number[];
  readonly weights: number[];
}

/** Gives equations that share an entry different colours. */
function coloursOf({ size, columnStart, rows }: Pattern): Int32Array {
  const colours = new Int32Array(size);
  for (let column = size - 1; column >= 0; column--) {
    const taken = new Set(
      Array.from(rows.subarray(columnStart[column] + 1, columnStart[column + 1]), (row) => colours[row]),
    );
    while (taken.has(colours[column])) colours[column]++;
  }
  return colours;
}

/**
 * Finds how points move from a few trial motions. The equations that move one point are all coupled, so no two of them
 * have one colour: a trial of ones gives the weights, and a trial of their numbers tells which equation it was.
 */
export function probeMotions(
  pattern: Pattern,
  points: number,
  velocitiesIn: (motion: Float64Array) => Float64Array,
): PointMotion[] {
  const colours = coloursOf(pattern);
  const motions = Array.from({ length: points }, (): PointMotion => ({ equations: [], weights: [] }));
  for (const colour of points > 0 ? new Set(colours) : []) {
    const [unit, numbered] = [0, 1].map((step) =>
      velocitiesIn(Float64Array.from(colours, (own, equation) => (own === colour ? 1 + step * equation : 0))),
    );
    motions.forEach(({ equations, weights }, p) => {
      const largest = [3 * p, 3 * p + 1, 3 * p + 2].reduce((a, b) => (Math.abs(unit[b]) > Math.abs(unit[a]) ? b : a));
      if (Math.abs(unit[largest]) < NEGLIGIBLE) return;
      equations.push(Math.round(numbered[largest] / unit[largest]) - 1);
      weights.push(...unit.subarray(3 * p, 3 * p + 3));
    });
  }
  return motions;
}

/** Carries velocities from the unknowns to the wet points, and forces and damping back. */
export class PointMap {
  /** Point p has the links first[p] … first[p + 1] - 1, each an equation with three weights. */
  private readonly first: Int32Array;
  private readonly equations: Int32Array;
  private readonly weights: Float64Array;
  /** For each pair of a point's links in turn, its place in the matrix. */
  private readonly entries: Int32Array;
  private readonly along: Float64Array;

  constructor(
    private readonly points: readonly WetPoint[],
    motions: readonly PointMotion[],
    pattern: Pattern,
  ) {
    this.first = new Int32Array(points.length + 1);
    motions.forEach(({ equations }, p) => (this.first[p + 1] = this.first[p] + equations.length));
    this.equations = Int32Array.from(motions.flatMap(({ equations }) => equations));
    this.weights = Float64Array.from(motions.flatMap(({ weights }) => weights));
    this.along = Float64Array.from(
      motions.flatMap(({ equations, weights }, p) =>
        equations.map((_, i) => points[p].axis.reduce((sum, part, k) => sum + part * weights[3 * i + k], 0)),
      ),
    );
    this.entries = Int32Array.from(
      motions.flatMap(({ equations }) =>
        equations.flatMap((a, i) =>
          equations.slice(0, i + 1).map((b) => entryIndex(pattern, Math.max(a, b), Math.min(a, b))),
        ),
      ),
    );
  }

  /** out = flow - iω·(the motion at each point) */
  relative(flow: Float64Array, frequency: number, { real, imaginary }: ComplexVector, out: Float64Array): void {
    const { first, equations, weights } = this;
    out.set(flow);
    for (let p = 0, at = 0; p + 1 < first.length; p++, at += COMPLEX_VECTOR) {
      for (let link = first[p]; link < first[p + 1]; link++) {
        const a = frequency * imaginary[equations[link]];
        const b = frequency * real[equations[link]];
        for (let k = 0; k < 3; k++) {
          out[at + k] += a * weights[3 * link + k];
          out[at + 3 + k] -= b * weights[3 * link + k];
        }
      }
    }
  }

  /** Adds complex forces per metre to the loads on the unknowns. */
  addForces(force: Float64Array, { real, imaginary }: ComplexVector): void {
    const { first, equations, weights, points } = this;
    for (let p = 0, at = 0; p < points.length; p++, at += COMPLEX_VECTOR) {
      const { length } = points[p];
      for (let link = first[p], w = 3 * link; link < first[p + 1]; link++, w += 3) {
        real[equations[link]] +=
          length * (force[at] * weights[w] + force[at + 1] * weights[w + 1] + force[at + 2] * weights[w + 2]);
        imaginary[equations[link]] +=
          length * (force[at + 3] * weights[w] + force[at + 4] * weights[w + 1] + force[at + 5] * weights[w + 2]);
      }
    }
  }

  /** Adds a factor times the damping of slopes across and along each axis to the values of a matrix. */
  addDamping(slopes: Float64Array, factor: number, values: Float64Array): void {
    const { first, weights, entries, along, points } = this;
    for (let p = 0, entry = 0; p < points.length; p++) {
      const across = factor * points[p].length * slopes[2 * p];
      const extra = factor * points[p].length * slopes[2 * p + 1] - across;
      for (let i = first[p]; i < first[p + 1]; i++) {
        const x = across * weights[3 * i];
        const y = across * weights[3 * i + 1];
        const z = across * weights[3 * i + 2];
        const axial = extra * along[i];
        for (let j = first[p]; j <= i; j++)
          values[entries[entry++]] +=
            x * weights[3 * j] + y * weights[3 * j + 1] + z * weights[3 * j + 2] + axial * along[j];
      }
    }
  }
}
