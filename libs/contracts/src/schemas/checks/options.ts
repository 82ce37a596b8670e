import * as S from 'effect/Schema';
import {
  between,
  byId,
  byNode,
  count,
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
import { pluginChoice } from '../plugin.ts';

export const constants = optional(
  byId(positive('1', 'Its value.'), "Values in place of the code's constants, by the names that the report lists."),
);

export const oneThirdIncrease = optional(flag('Raise the allowable stresses of API RP 2A-WSD by a third, for storms.'));

export const CheckMembersOptions = struct('Checks tubular members along their length, in every case and sample.', {
  code: either(
    [
      choice(['iso-19902', 'norsok-n004', 'api-rp2a-wsd'], 'One that is built in.'),
      pluginChoice('designCodes', "A plugin's.", {}),
    ],
    'The design code.',
  ),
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

export const CheckJointsOptions = struct('Checks simple tubular joints, classified by load path in every sample.', {
  code: choice(['api-rp2a-wsd', 'norsok-n004', 'iso-19902'], 'The design code. Joints to ISO 19902 are refused.'),
  oneThirdIncrease,
  constants,
  joints: optional(filledListOf(idOf('nodes', 'Id of a node.'), 'The joints to check; all if absent.')),
  exclude: optional(listOf(idOf('nodes', 'Id of a node.'), 'Joints to leave out. The report lists them.')),
});
export type CheckJointsOptions = typeof CheckJointsOptions.Type;

export const CheckPilesOptions = struct('Checks the axial capacity of piles in a soil profile.', {
  code: choice(['api-rp2a-wsd', 'iso-19902'], 'The design code, which sets the factor.'),
  condition: withDefault(choice(['operating', 'storm'], 'What the analyses stand for.'), 'operating'),
  constants,
  piles: optional(filledListOf(idOf('members', 'Id of its top member.'), 'The piles to check; all if absent.')),
  exclude: optional(listOf(idOf('members', 'Id of its top member.'), 'Piles to leave out. The report lists them.')),
});
export type CheckPilesOptions = typeof CheckPilesOptions.Type;

export const CheckPipelinesOptions = struct(
  'Checks the members of pipelines for bursting, collapse and combined loading.',
  {
    code: choice(['dnv-st-f101'], 'The design code.'),
    safetyClass: choice(['low', 'medium', 'high'], 'The safety class.'),
    fabrication: choice(['seamless', 'uo', 'uoe'], 'How the pipe was made. `uo` stands for ERW too.'),
    ovality: withDefault(between('1', 0.005, 0.1, 'Out-of-roundness.'), 0.015),
    corrosion: withDefault(nonNegative('m', 'Wall lost to corrosion.'), 0),
    wallTolerance: withDefault(nonNegative('m', 'Fabrication tolerance on the wall, for bursting and collapse.'), 0),
    derating: withDefault(nonNegative('Pa', 'Loss of fy and fu at the working temperature.'), 0),
    incidental: withDefault(positive('1', 'Incidental pressure over that of the analyses.'), 1),
    sustained: withDefault(nonNegative('Pa', 'The least pressure that is sure to stay inside.'), 0),
    propagation: withDefault(flag('Check that a buckle cannot run. Turn it off where there are arrestors.'), true),
    constants,
    pipelines: optional(filledListOf(idOf('pipelines', 'Id of a pipeline.'), 'The pipelines to check; all if absent.')),
    exclude: optional(listOf(idOf('members', 'Id of a member.'), 'Members to leave out. The report lists them.')),
  },
);
export type CheckPipelinesOptions = typeof CheckPipelinesOptions.Type;

const Chain = struct('Gives the breaking load of a chain, in place of its MBL.', {
  grade: choice(['ORQ', 'R3', 'R3S', 'R4', 'R4S', 'R5'], 'Grade of steel.'),
  diameter: between('m', 0.01, 0.25, 'Nominal diameter of the bar.'),
  corrosion: withDefault(between('m', 0, 0.05, 'Diameter lost to corrosion and wear.'), 0),
});

const condition = optional(
  choice(['intact', 'damaged'], 'Which factors apply. If absent, a case is damaged where a line is broken.'),
);

export const CheckLinesOptions = struct('Checks the tension of mooring lines, intact and with lines broken.', {
  code: choice(['api-rp2sk', 'dnv-os-e301'], 'The design code.'),
  consequenceClass: optional(count(2, 'Of DNV-OS-E301, which needs it: 1 or 2.')),
  condition,
  chains: withDefault(byId(Chain, 'By line type.').annotate({ 'x-keys-refer': 'lineTypes' }), {}),
  constants,
  lines: optional(filledListOf(idOf('lines', 'Id of a line.'), 'The lines to check; all if absent.')),
  exclude: optional(listOf(idOf('lines', 'Id of a line.'), 'Lines to leave out. The report lists them.')),
});
export type CheckLinesOptions = typeof CheckLinesOptions.Type;

const holding = positive('N', 'Ultimate holding capacity.');

export const AnchorCapacity = either(
  [
    struct('A drag anchor.', {
      type: S.Literal('drag'),
      capacity: holding,
      uplift: withDefault(between('deg', 0, 90, 'The steepest that the line may leave the bed.'), 0),
    }),
    struct('A plate anchor, which holds in any direction.', { type: S.Literal('plate'), capacity: holding }),
    struct('A driven pile, a suction caisson or a gravity anchor.', {
      type: S.Literal('pile'),
      horizontal: positive('N', 'Ultimate capacity sideways.'),
      vertical: positive('N', 'Ultimate capacity upwards.'),
      exponent: withDefault(between('1', 1, 10, 'Of the envelope between the two: 1 is a line, and 2 an ellipse.'), 2),
    }),
  ],
  'What an anchor holds.',
);
export type AnchorCapacity = typeof AnchorCapacity.Type;

export const CheckAnchorsOptions = struct(
  'Checks the pull on anchors against their capacity, intact and with lines broken.',
  {
    code: choice(['api-rp2sk'], 'The design code, which sets the safety factors.'),
    anchors: withDefault(byNode(AnchorCapacity, 'The anchors, by node.'), {}),
    others: optional(AnchorCapacity),
    condition,
    constants,
    exclude: optional(listOf(idOf('nodes', 'Id of a node.'), 'Anchors to leave out. The report lists them.')),
  },
);
export type CheckAnchorsOptions = typeof CheckAnchorsOptions.Type;

const anyQuantity = (description: string) => S.Finite.annotate({ description, 'x-unit': 'any' });

export const Expectation = struct('One value, and what it must be.', {
  name: optional(
    S.String.annotate({
      description: 'What the value is, for messages and the report; its expression if absent.',
      'x-quotes': 'value',
    }),
  ),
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
