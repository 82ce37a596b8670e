import type { Gauge } from '@seawright/contracts';
import { addScaled, largestMagnitude } from '@seawright/numerics';
import { EmpiricalBasis } from '@seawright/numerics/empirical-basis';
import { readGauges } from '@seawright/post/random/gauges';
import type { LinearModel } from './linear-model.ts';
import type { RandomProblem, RandomSolution } from './random-problem.ts';
import type { Term } from './terms.ts';
import { plainView } from './views.ts';

/** The drag's slopes in each sea, over each point's own factor, are followed to this share of the largest. */
const TOLERANCE = 1e-3;

/**
 * The factor of each gauged result on each term, for seas that share their wave patterns. The static responses are
 * linear in the drag's slopes, and those of all seas are sums of a few, so most seas need no static solution at all.
 */
export class GaugeFactors {
  private fixed?: Float64Array;
  /** Those of the last mean drag, which without a current is that of every sea. */
  private steady?: { force: Float64Array; means: Float64Array; factors: Float64Array };
  private readonly slopes = new EmpiricalBasis();
  private readonly bySlopes: Float64Array[] = [];

  constructor(
    private readonly linear: LinearModel,
    private readonly gauges: readonly Gauge[],
  ) {}

  /** Terms go in the order of the problem's `terms`, `flows` and `higherTerms`. */
  of(problem: RandomProblem, { drag }: RandomSolution): { means: Float64Array; factors: Float64Array[] } {
    const { slopes, bySlopes } = this;
    const { terms, flows, higherTerms } = problem;
    const fixed = (this.fixed ??= this.read(undefined, terms).factors);
    const sizes = this.linear.points.map(({ drag: across, axialDrag }) => Math.max(across, axialDrag) || 1);
    const speeds = drag.slopes.map((slope, at) => slope / sizes[Math.floor(at / 9)]);
    if (slopes.extend(speeds.slice(), TOLERANCE * largestMagnitude(speeds))) {
      const added = slopes.vectors[bySlopes.length].map((speed, at) => speed * sizes[Math.floor(at / 9)]);
      bySlopes.push(this.read(undefined, problem.dragTerms(added)).factors);
    }
    const isKnown = higherTerms.length === 0 && this.steady?.force.every((value, at) => value === drag.mean[at]);
    if (!isKnown || !this.steady) this.steady = { force: drag.mean, ...this.read(drag.mean, higherTerms) };
    const { means, factors: higher } = this.steady;
    const ofDrag = new Float64Array(means.length * flows.length);
    slopes
      .solve(Float64Array.from(slopes.rows, (row) => speeds[row]))
      .forEach((weight, i) => addScaled(ofDrag, weight, bySlopes[i]));

    const parts = [fixed, ofDrag, higher].map((values) => ({ values, count: values.length / means.length }));
    const factors = Array.from(means, (_, result) => {
      const row = new Float64Array(terms.length + flows.length + higherTerms.length);
      let at = 0;
      for (const { values, count } of parts) {
        row.set(values.subarray(result * count, (result + 1) * count), at);
        at += count;
      }
      return row;
    });
    return { means, factors };
  }

  /** The factors go by result and term. */
  private read(
    meanForce: Float64Array | undefined,
    terms: readonly Term[],
  ): { means: Float64Array; factors: Float64Array } {
    const { basis, scales } = this.linear.record(
      meanForce,
      terms.map(({ disturbance }) => disturbance),
      false,
    );
    const samples = readGauges(plainView(this.linear.assembly.structure.mesh, basis), this.gauges);
    const factors = new Float64Array(samples.length * terms.length);
    samples.forEach((values, result) =>
      scales.forEach((scale, t) => (factors[result * terms.length + t] = (values[t + 1] - values[0]) / scale)),
    );
    return { means: Float64Array.from(samples, ([mean]) => mean), factors };
  }
}
