import * as S from 'effect/Schema';
import { flag, index, listOf, nonNegative, number, optional, struct, texts } from '../fields.ts';

export const NamedValue = S.Struct({ name: S.String, value: S.Finite, unit: S.String });
export type NamedValue = typeof NamedValue.Type;

export const Governing = struct('Where the utilisation is highest, and how it comes about.', {
  utilisation: nonNegative('1', 'Demand over capacity.'),
  formula: S.String.annotate({ description: 'Name of the governing formula.' }),
  expression: S.String.annotate({ description: 'The formula, in the names of `values`.' }),
  unstable: flag('The member is beyond its Euler load, or collapses under pressure alone.'),
  stage: S.String.annotate({ description: 'The analysis that governs.' }),
  case: optional(index('Index of its case.')),
  caseName: S.String.annotate({ description: "The case's values, as text." }),
  sample: optional(NamedValue),
  position: number('m', 'Distance from the start of the member.'),
  ratios: listOf(NamedValue, 'Every formula that applies there.'),
  values: listOf(NamedValue, 'Inputs and intermediate values there.'),
});
export type Governing = typeof Governing.Type;

export const Verdict = struct('The check of one component.', {
  id: S.String,
  passed: S.Boolean,
  governing: optional(Governing),
  unchecked: optional(S.String.annotate({ description: 'Why it could not be checked.' })),
  warnings: texts("Where it lies outside the code's range of validity."),
});
export type Verdict = typeof Verdict.Type;

export const Verdicts = struct('The checks of a set of like components against one code.', {
  component: S.String,
  code: S.String,
  edition: S.String,
  verdicts: listOf(Verdict, 'One for each component.'),
  excluded: texts('Components that the user left out.'),
  waterDepth: optional(number('m', 'Depth of the water in the analyses checked.')),
  assumptions: texts('What the check took to hold.'),
});
export type Verdicts = typeof Verdicts.Type;

export const Expectations = struct('Values compared with what was expected of them.', {
  outcomes: listOf(S.Struct({ name: S.String, value: S.String, expected: S.String, passed: S.Boolean }), 'In order.'),
});
export type Expectations = typeof Expectations.Type;
