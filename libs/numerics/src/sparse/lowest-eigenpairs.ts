import { Lanczos, type RitzPair } from '../lanczos.ts';
import { SparseLdl } from './ldl.ts';
import type { SymmetricMatrix } from './pattern.ts';

export interface SparseEigenpair {
  readonly value: number;
  /** Scaled so that xᵀ·A·x = 1. */
  readonly vector: Float64Array;
  readonly residual: number;
}

export class EigenError extends Error {}

const TOLERANCE = 1e-8;
/** Eigenvalues this many times the smallest in size cannot be told from infinite ones. */
const INFINITE = 1e13;
/** The inertia count is taken at least this far, relatively, from every eigenvalue found. */
const CLUSTER = 1e-4;
/** Symmetric structures have pairs of equal eigenvalues, which two start vectors find without a second round. */
const START_VECTORS = 2;
/** With fewer equations, a long basis costs less than the steps that restarts add. */
const WORTH_RESTARTING = 5000;
/** Steps between restarts, and estimates kept beyond those wanted, for 20 modes or fewer. */
const SPARE = { steps: 20, estimates: 10 };

/** The operator D^-½·L⁻¹·B·L⁻ᵀ·D^-½, whose eigenvalues are 1/λ. Being symmetric, it lets B be singular or indefinite. */
function shiftInvert(factor: SparseLdl, b: SymmetricMatrix) {
  const scaling = factor.pivots.map((pivot) => 1 / Math.sqrt(pivot));
  const apply = factor.substitution.congruence(b, scaling);
  const scaled = new Float64Array(scaling.length);
  const toPhysical = (y: Float64Array): Float64Array => {
    for (let i = 0; i < y.length; i++) scaled[i] = y[i] * scaling[i];
    factor.substitution.backward(scaled, y);
    return y;
  };
  return { apply, toPhysical };
}

/** The pairs wanted, and any that lie too close above the last to count them apart. */
function wantedCluster(finite: readonly RitzPair[], count: number): RitzPair[] {
  let end = Math.min(count, finite.length);
  while (end < finite.length && finite[end].value * (1 + 2 * CLUSTER) > finite[end - 1].value) end++;
  return finite.slice(0, end);
}

/** The largest estimates, and the negative ones that outweigh them: those would only be found again. */
function worthKeeping(pairs: readonly RitzPair[], count: number): RitzPair[] {
  const smallest = Math.abs(pairs[Math.min(Math.ceil(count), pairs.length) - 1].value);
  return pairs.filter(({ value }, i) => i < count || value < -smallest);
}

/**
 * The `count` smallest positive λ of A·x = λ·B·x, or as many as there are, by shift-invert Lanczos. A is positive
 * definite and `factor` is its factorisation. An inertia count of A - λ·B confirms that none was missed.
 */
export function lowestEigenpairs(
  a: SymmetricMatrix,
  factor: SparseLdl,
  b: SymmetricMatrix,
  count: number,
): SparseEigenpair[] {
  const { size } = a.pattern;
  const { apply, toPhysical } = shiftInvert(factor, b);
  const lanczos = new Lanczos(size, apply, 2 * count + 3 * SPARE.steps);
  for (let i = 0; i < START_VECTORS; i++) lanczos.addStart();
  let counter: SparseLdl | undefined;
  const countBelow = (limit: number): number =>
    (counter ??= new SparseLdl(factor.symbolic)).factorise(a.plus(-limit, b)).negativePivots;

  let mostSteps = 20 * count + 400;
  let expected = { limit: 0, count: 0, untilStep: 0 };
  let pairs: RitzPair[] = [];
  let noise = 0;
  for (let target = 2 * count + START_VECTORS; lanczos.steps < mostSteps; target += Math.ceil(target / 8) + 2) {
    if (size >= WORTH_RESTARTING && pairs.length > 0) {
      const wanted = Math.max(count, expected.count);
      const kept = worthKeeping(pairs, wanted + Math.max(SPARE.estimates, wanted / 2));
      if (kept.length < pairs.length) lanczos.restart(kept);
      target = Math.max(target, lanczos.steps + Math.max(SPARE.steps, wanted / 2));
    }
    let exhausted = false;
    while (lanczos.steps < target && !exhausted) exhausted = !lanczos.step();
    pairs = lanczos.ritzPairs();
    noise = Math.max(noise, ...pairs.map(({ value }) => Math.abs(value) / INFINITE));
    if (noise === 0) return [];
    const found = wantedCluster(
      pairs.filter(({ value }) => value > noise),
      count,
    );
    if (found.some(({ value, residual }) => residual > TOLERANCE * value + noise / 100)) continue;

    const isAwaited = pairs.filter(({ value }) => value * expected.limit > 1).length < expected.count;
    if (isAwaited && lanczos.steps < expected.untilStep && !exhausted) continue;

    const limit = found.length >= count ? (1 + CLUSTER) / found[found.length - 1].value : 1 / noise;
    const missing = countBelow(limit) - found.length;
    if (missing <= 0 || (exhausted && found.length < count)) {
      const vectors = lanczos.vectorsOf(found.slice(0, count));
      return vectors.map((vector, i) => ({
        value: 1 / found[i].value,
        vector: toPhysical(vector),
        residual: found[i].residual / found[i].value,
      }));
    }
    if (exhausted) break;
    const starts = found.length >= count ? missing : 0;
    for (let i = 0; i < starts; i++) lanczos.addStart();
    expected = { limit, count: Math.min(found.length + missing, count + starts), untilStep: 2 * target + 10 * starts };
    mostSteps = Math.min(mostSteps + 20 * starts, 40 * count + 2000);
  }
  throw new EigenError(`The lowest ${count} eigenvalues were not all found in ${lanczos.steps} Lanczos steps.`);
}

const ESTIMATE_STEPS = 80;

/** The largest λ of B·x = λ·A·x, from just above, where `factor` is that of the positive definite A. */
export function largestEigenvalue(factor: SparseLdl, b: SymmetricMatrix): number {
  const lanczos = new Lanczos(b.pattern.size, shiftInvert(factor, b).apply, ESTIMATE_STEPS);
  while (lanczos.steps < ESTIMATE_STEPS && lanczos.step());
  const { value = 0, residual = 0 } = lanczos.ritzPairs().at(0) ?? {};
  return value + residual;
}
