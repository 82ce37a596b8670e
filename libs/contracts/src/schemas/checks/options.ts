import * as S from 'effect/Schema';
import {
  byId,
  choice,
  either,
  filledListOf,
  flag,
  idOf,
  listOf,
  nonNegative,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';

export const constants = optional(
  byId(positive('1', 'Its value.'), "Values in place of the code's constants, by the names that the report lists."),
);

export const oneThirdIncrease = optional(flag('Raise the allowable stresses of API RP 2A-WSD by a third, for storms.'));

export const CheckMembersOptions = struct('Checks tubular members along their length, in every case and sample.', {
  code: choice(['iso-19902', 'norsok-n004', 'api-rp2a-wsd'], 'The design code.'),
  oneThirdIncrease,
  constants,
  members: optional(filledListOf(idOf('members', 'Id of a member.'), 'The members to check; all if absent.')),
  exclude: optional(listOf(idOf('members', 'Id of a member.'), 'Members to leave out. The report lists them.')),
  pressure: withDefault(
    struct('Hydrostatic pressure on members that are not flooded.', {
      factor: withDefault(positive('1', 'Load factor on the pressure.'), 1),
      waves: withDefault(flag('Add the pressure under the crest of the wave to that of still water.'), false),
    }),
    {},
  ),
});
export type CheckMembersOptions = typeof CheckMembersOptions.Type;

const anyQuantity = (description: string) => S.Finite.annotate({ description, 'x-unit': 'any' });

export const Expectation = struct('One value, and what it must be.', {
  name: optional(S.String.annotate({ description: 'What the value is, for messages and the report.' })),
  value: either([anyQuantity('A number.'), flag('A condition.')], 'The value, usually an expression.'),
  equals: optional(either([anyQuantity('A number.'), flag('A condition.')], 'The value expected.')),
  within: optional(
    either(
      [
        nonNegative('any', 'An absolute tolerance.'),
        S.String.check(S.isPattern(/^\d*\.?\d+([eE][-+]?\d+)? *%$/u)).annotate({
          description: 'A percentage of `equals`.',
        }),
      ],
      'Tolerance on `equals`: a number, or a percentage such as `0.5%`.',
    ),
  ),
  atMost: optional(anyQuantity('Upper limit.')),
  atLeast: optional(anyQuantity('Lower limit.')),
});
export type Expectation = typeof Expectation.Type;

export const ExpectOptions = struct('Compares values with what is expected, and fails the run if one differs.', {
  that: filledListOf(Expectation, 'The expectations.'),
});
export type ExpectOptions = typeof ExpectOptions.Type;
