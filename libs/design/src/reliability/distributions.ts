import type { DistributionName } from '@seawright/contracts';
import { findRoot } from '@seawright/numerics';
import { logGamma, normalCdf } from '@seawright/numerics/special-functions';

export const DISTRIBUTION_KEYS = ['mean', 'cov', 'std', 'lower', 'upper', 'scale', 'shape'] as const;
export type DistributionKey = (typeof DISTRIBUTION_KEYS)[number];
export type DistributionValues = Readonly<Partial<Record<DistributionKey, number>>>;

/** The value that has the same probability below it as z has in the standard normal distribution. */
export type FromNormal = (z: number) => number;

/** The values given make no such distribution. */
export class DistributionError extends Error {}

type Given = Readonly<Record<DistributionKey, number>>;

interface Family {
  /** Each set of keys that defines it. `std` stands for `cov` too; a key with `?` may be left out. */
  readonly forms: readonly (readonly string[])[];
  make(values: Given, has: (key: DistributionKey) => boolean): FromNormal;
}

const EULER_GAMMA = 0.5772156649015329;
const WEIBULL_SHAPES = [0.05, 1e4];

/** -ln(1 - Φ(z)), accurate in both tails. */
const hazard = (z: number): number => (z < 0 ? -Math.log1p(-normalCdf(z)) : -Math.log(normalCdf(-z)));

function above(lower: number, value: number, name: string): number {
  if (value > lower) return value - lower;
  throw new DistributionError(`its ${name} must be above ${lower}, not ${value}`);
}

/** The shape k for which 1 + V² = Γ(1 + 2/k)/Γ(1 + 1/k)². */
function weibullShape(cov: number): number {
  const excess = (logShape: number): number => {
    const inverse = Math.exp(-logShape);
    return Math.log((logGamma(1 + 2 * inverse) - 2 * logGamma(1 + inverse)) / Math.log1p(cov ** 2));
  };
  const [least, most] = WEIBULL_SHAPES.map(Math.log);
  if (excess(least) * excess(most) > 0) throw new DistributionError('no shape gives that scatter');
  return Math.exp(findRoot(excess, least, most));
}

const FAMILIES: Readonly<Record<DistributionName, Family>> = {
  normal: {
    forms: [['mean', 'std']],
    make:
      ({ mean, std }) =>
      (z) =>
        mean + std * z,
  },
  lognormal: {
    forms: [['mean', 'std', 'lower?']],
    make({ mean, std, lower }) {
      const size = above(lower, mean, 'mean');
      const zeta = Math.sqrt(Math.log1p((std / size) ** 2));
      return (z) => lower + size * Math.exp(zeta * z - zeta ** 2 / 2);
    },
  },
  gumbel: {
    forms: [['mean', 'std']],
    make({ mean, std }) {
      const scale = (std * Math.sqrt(6)) / Math.PI;
      return (z) => mean - scale * (EULER_GAMMA + Math.log(hazard(-z)));
    },
  },
  weibull: {
    forms: [
      ['mean', 'std', 'lower?'],
      ['scale', 'shape', 'lower?'],
    ],
    make(values, has) {
      const { mean, std, lower } = values;
      const shape = has('shape') ? above(0, values.shape, 'shape') : weibullShape(std / above(lower, mean, 'mean'));
      const scale = has('scale') ? above(0, values.scale, 'scale') : (mean - lower) / Math.exp(logGamma(1 + 1 / shape));
      return (z) => lower + scale * hazard(z) ** (1 / shape);
    },
  },
  exponential: {
    forms: [
      ['mean', 'std'],
      ['mean', 'lower?'],
      ['scale', 'lower?'],
    ],
    make({ mean, std, lower, scale }, has) {
      const size = has('scale') ? above(0, scale, 'scale') : has('std') ? std : above(lower, mean, 'mean');
      const start = has('mean') ? mean - size : lower;
      return (z) => start + size * hazard(z);
    },
  },
  uniform: {
    forms: [
      ['mean', 'std'],
      ['lower', 'upper'],
    ],
    make({ mean, std, lower, upper }, has) {
      const width = has('upper') ? above(lower, upper, 'upper') : Math.sqrt(12) * std;
      const start = has('upper') ? lower : mean - width / 2;
      return (z) => start + width * normalCdf(z);
    },
  },
};

/** What to give instead, if the keys do not define the distribution. */
export function wantedKeys(name: DistributionName, keys: readonly DistributionKey[]): string | undefined {
  const given: string[] = keys.map((key) => (key === 'cov' ? 'std' : key));
  const fits = (form: readonly string[]): boolean =>
    form.every((key) => key.endsWith('?') || given.includes(key)) &&
    given.every((key, i) => given.indexOf(key) === i && (form.includes(key) || form.includes(`${key}?`)));
  const { forms } = FAMILIES[name];
  if (forms.some(fits)) return undefined;
  const worded = (key: string): string => (key === 'std' ? 'cov or std' : key.replace(/(.*)\?/, 'optionally $1'));
  return forms.map((form) => form.map(worded).join(', ')).join('; or ');
}

/** The keys must be ones that `wantedKeys` accepts. Throws `DistributionError`. */
export function distributionOf(name: DistributionName, values: DistributionValues): FromNormal {
  const { mean = 0, cov } = values;
  if (cov !== undefined && mean === 0) throw new DistributionError('a mean of 0 needs std in place of cov');
  const std = cov === undefined ? values.std : above(0, cov, 'cov') * Math.abs(mean);
  if (std !== undefined) above(0, std, 'std');
  const given = { ...values, std };
  return FAMILIES[name].make({ ...given, lower: values.lower ?? 0 } as Given, (key) => given[key] !== undefined);
}

export interface Moments {
  readonly mean: number;
  readonly std: number;
}

const GRID_STEP = 0.5;
const GRID_REACH = 10;

/** The trapezoidal rule under the normal density, which converges exponentially for a smooth function. */
const NORMAL_GRID = Array.from({ length: (2 * GRID_REACH) / GRID_STEP + 1 }, (_, i) => {
  const z = i * GRID_STEP - GRID_REACH;
  return { z, weight: (GRID_STEP * Math.exp(-(z ** 2) / 2)) / Math.sqrt(2 * Math.PI) };
});

export const expectation = (of: FromNormal): number =>
  NORMAL_GRID.reduce((sum, { z, weight }) => sum + weight * of(z), 0);

export function momentsOf(variable: FromNormal): Moments {
  const median = variable(0);
  const mean = median + expectation((z) => variable(z) - median);
  return { mean, std: Math.sqrt(expectation((z) => (variable(z) - mean) ** 2)) };
}
