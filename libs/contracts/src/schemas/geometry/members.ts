import * as S from 'effect/Schema';
import {
  between,
  choice,
  count,
  either,
  idOf,
  nonNegative,
  number,
  optional,
  perDirection,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';
import { soilMemberKeys } from '../soil/keys.ts';

function aboutBothAxes(description: string) {
  const factor = positive('1', 'The same about both axes.');
  const each = struct('One for each axis.', { y: positive('1', 'About y.'), z: positive('1', 'About z.') });
  return either([factor, each], description);
}

const connection = (unit: string) =>
  either(
    [
      choice(['free', 'fixed'], 'Released or not.'),
      nonNegative(unit, 'Stiffness of a spring.'),
      struct('A partly connected end.', {
        ratio: between('1', 0, 1, "Spring over spring plus the member's own stiffness: 0 is free, 1 rigid."),
      }),
    ],
    `\`free\`, a spring in ${unit}, or a connectivity ratio.`,
  );

export const EndRelease = struct('The directions in which the end is not rigidly joined to its node.', {
  ...perDirection(connection('N/m'), connection('N m/rad')),
  axes: withDefault(
    either(
      [
        choice(['local', 'global'], "The member's axes, or the global ones."),
        struct('Any other axes.', {
          x: vector('1', 'Direction of x.'),
          y: vector('1', 'A direction in the x-y plane.'),
        }),
      ],
      'The axes of these directions.',
    ),
    'local',
  ),
});
export type EndRelease = typeof EndRelease.Type;

const atEnds = <End extends S.Top>(end: End, description: string) =>
  struct(description, { start: optional(end), end: optional(end) });

export const Member = struct('A straight member between two nodes.', {
  nodes: S.Tuple([idOf('nodes', 'Start node.'), idOf('nodes', 'End node.')]).annotate({ description: '[start, end]' }),
  section: idOf('sections', 'Id of the section; of a tapered member, at its start.'),
  endSection: optional(idOf('sections', 'Section at the end of a tapered member, of the same type.')),
  theory: withDefault(
    choice(
      ['timoshenko', 'euler', 'truss', 'rigid'],
      '`euler` leaves out shear deformation, a `truss` is pinned at both ends, and a `rigid` member does not deform.',
    ),
    'timoshenko',
  ),
  segments: optional(count(100_000, 'Number of elements: 4 if absent. `maxLength` only refines. A truss has one.')),
  releases: optional(atEnds(EndRelease, 'Hinges, sliders and springs between the member and its nodes.')),
  offsets: optional(
    atEnds(vector('m', 'From the node to the flexible part, in global axes.'), 'Rigid arms at its ends.'),
  ),
  roll: withDefault(number('deg', 'Turns the y and z axes about x, right-handed.'), 0),
  ...soilMemberKeys,
  K: optional(
    aboutBothAxes('Effective length factor. If absent, 1 in checks; collapse stages find it from the joints.'),
  ),
  momentFactor: withDefault(aboutBothAxes('Moment reduction factor Cm, for checks.'), 0.85),
  bucklingLength: optional(positive('m', "Unbraced length, where it is not the member's own.")),
  ringSpacing: optional(positive('m', 'Distance between ring stiffeners, for hoop buckling; the length if absent.')),
});
export type Member = typeof Member.Type;
