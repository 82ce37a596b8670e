import * as S from 'effect/Schema';
import { choice, count, either, idOf, number, optional, positive, struct, withDefault } from '../fields.ts';
import { soilMemberKeys } from '../soil/keys.ts';

function aboutBothAxes(description: string) {
  const factor = positive('1', 'The same about both axes.');
  const each = struct('One for each axis.', { y: positive('1', 'About y.'), z: positive('1', 'About z.') });
  return either([factor, each], description);
}

export const Member = struct('A straight member between two nodes.', {
  nodes: S.Tuple([idOf('nodes', 'Start node.'), idOf('nodes', 'End node.')]).annotate({ description: '[start, end]' }),
  section: idOf('sections', 'Id of the section; of a tapered member, at its start.'),
  endSection: optional(idOf('sections', 'Section at the end of a tapered member, of the same type.')),
  theory: withDefault(choice(['timoshenko', 'euler'], '`euler` leaves out shear deformation.'), 'timoshenko'),
  segments: optional(count(100_000, 'Number of elements: 4 if absent. `maxLength` only refines.')),
  roll: withDefault(number('deg', 'Turns the y and z axes about x, right-handed.'), 0),
  ...soilMemberKeys,
  K: withDefault(aboutBothAxes('Effective length factor, for checks.'), 1),
  momentFactor: withDefault(aboutBothAxes('Moment reduction factor Cm, for checks.'), 0.85),
  bucklingLength: optional(positive('m', "Unbraced length for checks, where it is not the member's own.")),
  ringSpacing: optional(positive('m', 'Distance between ring stiffeners, for hoop buckling; the length if absent.')),
});
export type Member = typeof Member.Type;
