import * as S from 'effect/Schema';
import { choice, flag, index, listOf, nonNegative, number, optional, struct, texts } from '../fields.ts';

export const NamedValue = S.Struct({ name: S.String, value: S.Finite, unit: S.String });
export type NamedValue = typeof NamedValue.Type;

export const Governing = struct('Where the utilisation is highest, and how it comes about.', {
  utilisation: nonNegative('1', 'Demand over capacity.'),
  formula: S.String.annotate({ description: 'Name of the governing formula.' }),
  expression: S.String.annotate({ description: 'The formula, in the names of `values`.' }),
  unstable: flag('The component has no strength left, as a member above its Euler load: it fails at any utilisation.'),
  stage: S.String.annotate({ description: 'The analysis that governs.' }),
  case: optional(index('Index of its case.')),
  caseName: S.String.annotate({ description: "The case's values, as text." }),
  sample: optional(NamedValue),
  position: optional(
    number('m', 'Distance from the start of the member or line; absent for a point, such as a joint.'),
  ),
  part: optional(S.String.annotate({ description: 'The part of the component that governs: of a joint, the brace.' })),
  ratios: listOf(NamedValue, 'Every formula that applies there.'),
  values: listOf(NamedValue, 'Inputs and intermediate values there.'),
});
export type Governing = typeof Governing.Type;

export const Verdict = struct('The check of one component.', {
  id: S.String,
  passed: S.Boolean,
  governing: optional(Governing),
  parts: optional(listOf(Governing, 'The worst result of each of its parts.')),
  unchecked: optional(S.String.annotate({ description: 'Why it could not be checked.' })),
  warnings: texts("Where it lies outside the code's range of validity."),
});
export type Verdict = typeof Verdict.Type;

export const CodeConstant = struct('A constant of the code, as the check used it.', {
  name: S.String,
  value: S.Finite,
  meaning: S.String,
  source: choice(
    ['confirmed', 'unconfirmed', 'user'],
    '`confirmed`: a public implementation of the code states it. `unconfirmed`: none was found that does.',
  ),
});
export type CodeConstant = typeof CodeConstant.Type;

export const Verdicts = struct('The checks of a set of like components against one code.', {
  component: S.String.annotate({ description: 'What was checked: member, joint, line, anchor, pile or pipe.' }),
  code: S.String,
  edition: S.String,
  verdicts: listOf(Verdict, 'One for each component.'),
  excluded: texts('Components that the user left out.'),
  waterDepth: optional(number('m', 'Depth of the water in the analyses checked.')),
  constants: optional(listOf(CodeConstant, 'The constants that a user may override.')),
  assumptions: texts('What the check took to hold.'),
});
export type Verdicts = typeof Verdicts.Type;

export const Expectations = struct('Values compared with what was expected of them.', {
  outcomes: listOf(S.Struct({ name: S.String, value: S.String, expected: S.String, passed: S.Boolean }), 'In order.'),
});
export type Expectations = typeof Expectations.Type;
