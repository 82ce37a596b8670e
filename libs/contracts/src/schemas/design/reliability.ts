import * as S from 'effect/Schema';
import {
  between,
  byId,
  choice,
  count,
  index,
  listOf,
  number,
  numbers,
  optional,
  positive,
  struct,
  texts,
  withDefault,
} from '../fields.ts';
import { table } from '../table.ts';
import { formula, quantityOrFormula, seed, text } from './formulas.ts';

const DistributionName = choice(
  ['normal', 'lognormal', 'gumbel', 'weibull', 'exponential', 'uniform'],
  'Its family; `gumbel` is for maxima.',
);
export type DistributionName = typeof DistributionName.Type;

export const RandomVariable = struct(
  'A random variable. A value that names earlier `variables` is conditional on them.',
  {
    distribution: DistributionName,
    mean: optional(quantityOrFormula('Mean.')),
    cov: optional(quantityOrFormula('Standard deviation over the size of the mean.')),
    std: optional(quantityOrFormula('Standard deviation, in place of `cov`.')),
    lower: optional(quantityOrFormula('Lower bound of a uniform, lognormal, Weibull or exponential variable.')),
    upper: optional(quantityOrFormula('Upper bound of a uniform variable.')),
    scale: optional(quantityOrFormula('Scale of a Weibull or exponential variable, in place of its moments.')),
    shape: optional(quantityOrFormula('Shape of a Weibull variable, with `scale`.')),
  },
);
export type RandomVariable = typeof RandomVariable.Type;

export const VariableCorrelation = struct('The correlation of two variables themselves.', {
  first: text('Name of a variable.'),
  second: text('Name of another.'),
  rho: between('1', -1, 1, 'Coefficient of correlation.'),
});
export type VariableCorrelation = typeof VariableCorrelation.Type;

export const correlations = withDefault(table(VariableCorrelation, 'Pairs that are left out are uncorrelated.'), []);

export const ReliabilityOptions = struct(
  'Finds the probability that a limit state fails, rerunning the stages that it names.',
  {
    variables: byId(RandomVariable, 'Random variables by name. One with the name of a parameter stands for it.'),
    correlations,
    limitState: formula('An expression that may also name `variables`. It fails at or below 0.'),
    method: withDefault(
      choice(['form', 'sorm', 'monte-carlo', 'importance-sampling', 'inverse-form'], 'The method.'),
      'form',
    ),
    samples: optional(
      count(1e9, 'Number of samples: 100,000 for Monte Carlo and 2,000 for importance sampling if absent.'),
    ),
    seed: optional(seed('Seed of the samples; 1 if absent.')),
    beta: optional(between('1', 0.01, 30, 'The target index of `inverse-form`.')),
    find: optional(text('The parameter that `inverse-form` changes until the index is `beta`.')),
    step: optional(positive('1', 'Of the finite differences, in standard deviations; 0.0001 if absent.')),
    tolerance: optional(positive('1', 'On the index; 0.0001 if absent.')),
    maxIterations: optional(count(10_000, 'Of the search for the design point; 100 if absent.')),
  },
);
export type ReliabilityOptions = typeof ReliabilityOptions.Type;

const probability = (description: string) => between('1', 0, 1, description);

export const Reliability = struct('The probability of failure of one limit state.', {
  method: S.String,
  limitState: S.String,
  beta: optional(number('1', 'The reliability index; absent where the probability is 0 or 1.')),
  probability: probability('Of failure.'),
  variables: listOf(
    S.Struct({
      name: S.String,
      distribution: S.String,
      mean: S.Finite,
      std: S.Finite,
      designPoint: optional(S.Finite),
      alpha: optional(S.Finite),
      importance: optional(S.Finite),
      sensitivities: listOf(
        S.Struct({ name: S.String, value: S.Finite }),
        'Of the index to each value that defines it.',
      ),
    }),
    'The moments of a conditional one are those at the medians of the others.',
  ),
  formBeta: optional(number('1', 'The first-order index.')),
  curvatures: optional(numbers('Of the limit state at the design point, ascending.')),
  breitung: optional(probability("By Breitung's formula, within its range.")),
  tvedt: optional(probability("By Tvedt's integral.")),
  performance: optional(number('any', 'The lowest value of the limit state at the target index.')),
  found: optional(S.Struct({ name: S.String, value: S.Finite })),
  sampling: optional(
    S.Struct({
      standardError: S.Finite,
      failures: index('Samples that failed, those without a value among them.'),
      unevaluated: index('Samples without a value.'),
      history: listOf(S.Struct({ samples: S.Int, probability: S.Finite }), 'The estimate as it grew.'),
    }),
  ),
  evaluations: index('Of the limit state.'),
  assumptions: texts('What the method took to hold.'),
});
export type Reliability = typeof Reliability.Type;
