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

/** The operator D^-½·L⁻¹·B·L⁻ᵀ·D^-½, whose eigenvalues are 1/λ. Being symmetric, it lets B be singular or indefinite. */
function shiftInvert(factor: SparseLdl, b: SymmetricMatrix) {
  const scaling = factor.pivots.map((pivot) => 1 / Math.sqrt(pivot));
  const [scaled, physical, product] = [0, 1, 2].map(() => new Float64Array(scaling.length));
  const toPhysical = (y: Float64Array, x: Float64Array): Float64Array => {
    for (let i = 0; i < y.length; i++) scaled[i] = y[i] * scaling[i];
    factor.backward(scaled, x);
    return x;
  };
  const apply = (y: Float64Array, out: Float64Array): void => {
    factor.forward(b.multiply(toPhysical(y, physical), product), out);
    for (let i = 0; i < out.length; i++) out[i] *= scaling[i];
  };
  return { apply, toPhysical };
}

/** The pairs wanted, and any that lie too close above the last to count them apart. */
function wantedCluster(finite: readonly RitzPair[], count: number): RitzPair[] {
  let end = Math.min(count, finite.length);
  while (end < finite.length && finite[end].value * (1 + 2 * CLUSTER) > finite[end - 1].value) end++;
  return finite.slice(0, end);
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
  const lanczos = new Lanczos(size, apply);
  for (let i = 0; i < START_VECTORS; i++) lanczos.addStart();
  let counter: SparseLdl | undefined;
  const countBelow = (limit: number): number =>
    (counter ??= new SparseLdl(factor.symbolic)).factorise(a.plus(-limit, b)).negativePivots;

  let mostSteps = 20 * count + 400;
  let expected = { limit: 0, count: 0, untilStep: 0 };
  for (let target = 2 * count + START_VECTORS; lanczos.steps < mostSteps; target += Math.ceil(target / 8) + 2) {
    let exhausted = false;
    while (lanczos.steps < target && !exhausted) exhausted = !lanczos.step();
    const pairs = lanczos.ritzPairs();
    const noise = Math.max(0, ...pairs.map(({ value }) => Math.abs(value))) / INFINITE;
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
      return found.slice(0, count).map((pair) => ({
        value: 1 / pair.value,
        vector: toPhysical(lanczos.vectorOf(pair), new Float64Array(size)),
        residual: pair.residual / pair.value,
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
  const lanczos = new Lanczos(b.pattern.size, shiftInvert(factor, b).apply);
  while (lanczos.steps < ESTIMATE_STEPS && lanczos.step());
  const { value = 0, residual = 0 } = lanczos.ritzPairs().at(0) ?? {};
  return value + residual;
}
