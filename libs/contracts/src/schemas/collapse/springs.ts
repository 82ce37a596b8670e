import * as S from 'effect/Schema';
import { DIRECTIONS } from '../../contribution.ts';
import {
  between,
  choice,
  either,
  flag,
  idOf,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { table } from '../table.ts';

function lawsIn(force: string, deformation: string) {
  const perDeformation = `${force}/${deformation}`;
  const perRate = `${force} s/${deformation}`;
  const stiffness = positive(perDeformation, 'Initial stiffness.');
  const strength = positive(force, 'Force at yield.');
  const compression = optional(positive(force, 'Force at yield under a negative deformation, if it differs.'));
  const elastic = withDefault(
    flag('Whether it unloads along the curve by which it loaded, and so has no memory.'),
    false,
  );
  const damping = withDefault(nonNegative(perRate, 'A linear damper beside the spring.'), 0);
  const fracture = optional(positive(deformation, 'Size of the deformation at which it breaks for good.'));
  const law = <const Type extends string, const Fields extends S.Struct.Fields>(
    type: Type,
    description: string,
    fields: Fields,
  ) => struct(description, { type: S.Literal(type), ...fields });
  return either(
    [
      law('linear', 'A linear spring and damper.', {
        stiffness: withDefault(nonNegative(perDeformation, 'Stiffness.'), 0),
        damping,
        fracture,
      }),
      law('elastic-plastic', 'Elastic, then perfectly plastic.', {
        stiffness,
        yield: strength,
        compression,
        damping,
        fracture,
      }),
      law('bilinear', 'Elastic, then hardening; the elastic range moves with the force.', {
        stiffness,
        yield: strength,
        compression,
        hardening: between('1', 0, 1, 'Slope after yield over the initial one.'),
        elastic,
        damping,
        fracture,
      }),
      law(
        'ramberg-osgood',
        "u/uy = x + alpha·x·|x|^(exponent - 1), with x the force over `yield`; loops by Masing's rule.",
        {
          stiffness,
          yield: strength,
          alpha: positive('1', 'Plastic over elastic deformation at the yield force.'),
          exponent: number('1', 'Above 1.').check(S.isGreaterThan(1)),
          damping,
          fracture,
        },
      ),
      law('table', 'A curve through the origin, level beyond its ends. It unloads with its first slope.', {
        points: table(
          struct('One point.', {
            deformation: number(deformation, 'Deformation, ascending.'),
            force: number(force, 'Force.'),
          }),
          'The curve. With no negative deformation it is mirrored.',
        ).check(S.isMinLength(1)),
        elastic,
        damping,
        fracture,
      }),
      law(
        'impedance',
        'A support whose force is (stiffness + iω·damping) times its motion. Only statics and `hybrid` take it.',
        {
          points: table(
            struct('One frequency.', {
              frequency: nonNegative('Hz', 'Frequency, ascending.'),
              stiffness: number(perDeformation, 'Real part of the impedance.'),
              damping: withDefault(nonNegative(perRate, 'Imaginary part over ω.'), 0),
            }),
            'Linear between its rows, and constant beyond them.',
          ).check(S.isMinLength(1)),
        },
      ),
    ],
    `The law, in ${force} and ${deformation}.`,
  );
}

const ForceLaw = lawsIn('N', 'm');
export type SpringLaw = typeof ForceLaw.Type;

export const Spring = struct(
  'A spring of one direction, which it keeps, between two nodes or from one to the ground.',
  {
    nodes: listOf(
      idOf('nodes', 'Id of a node.'),
      "[node], or [start, end]: the deformation is then the end's motion less the start's.",
    ).check(S.isMinLength(1), S.isMaxLength(2)),
    direction: withDefault(
      choice(['axial', ...DIRECTIONS], 'A global direction, or `axial`: from start to end.'),
      'axial',
    ),
    force: optional(ForceLaw),
    moment: optional(lawsIn('N m', 'rad')),
  },
);
export type Spring = typeof Spring.Type;
