import * as S from 'effect/Schema';
import {
  choice,
  either,
  filledListOf,
  flag,
  idOf,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';

const polynomial = (unit: string, of: string) =>
  optional(
    either(
      [
        nonNegative(unit, `Force over ${of}.`),
        filledListOf(S.Finite, `The coefficients of its powers from the first, in SI.`),
      ],
      `Linear, or a polynomial in ${of}.`,
    ),
  );

const ascending = (unit: string, description: string) =>
  listOf(number(unit, 'A value.'), description).check(S.isMinLength(2));

export const Connector = struct(
  'A massless spring and damper along the straight line between two nodes. Its parts add.',
  {
    nodes: S.Tuple([idOf('nodes', 'Start node.'), idOf('nodes', 'End node.')]).annotate({
      description: '[start, end]',
    }),
    length: optional(nonNegative('m', 'Length at rest; the distance between the nodes in the model if absent.')),
    force: withDefault(number('N', 'A constant tension.'), 0),
    stiffness: polynomial('N/m', 'the extension'),
    damping: polynomial('N s/m', 'the speed of extension'),
    table: optional(
      struct('Tension against length and speed: bilinear within the table, and constant beyond it.', {
        lengths: ascending('m', 'Ascending lengths.'),
        speeds: ascending('m/s', 'Ascending speeds of extension.'),
        tensions: listOf(listOf(number('N', 'Tension.'), 'One for each length.'), 'One row for each speed.'),
      }),
    ),
    compression: withDefault(flag('Whether it also pushes. Otherwise it goes slack.'), true),
  },
);
export type Connector = typeof Connector.Type;

const onNodeOrBody = {
  node: optional(idOf('nodes', 'Id of the node that carries it.')),
  body: optional(idOf('bodies', 'In place of `node`: id of a body.')),
};

export const Cylinder = struct("What the water does to a rigid cylinder, strip by strip. Its mass is its body's.", {
  ...onNodeOrBody,
  diameter: positive('m', 'Diameter.'),
  height: positive('m', 'Length along its axis.'),
  axis: withDefault(vector('1', 'Direction of its axis in the model.'), [0, 0, 1]),
  offset: withDefault(vector('m', "From the node, or the body's origin, to its centre."), [0, 0, 0]),
  Cd: withDefault(nonNegative('1', 'Drag coefficient across the axis, on the diameter.'), 1),
  CdEnd: withDefault(nonNegative('1', 'Drag coefficient along the axis, on the area of one end.'), 0),
  CdSkin: withDefault(nonNegative('1', 'Drag coefficient along the axis and in spin, on diameter times height.'), 0),
  drag: optional(
    choice(
      ['strip', 'decoupled'],
      '`decoupled` takes the force from the velocity of its centre, and the moment from its spin alone. `strip` if absent.',
    ),
  ),
  Ca: withDefault(nonNegative('1', 'Added-mass coefficient across the axis.'), 1),
  CaAxial: withDefault(nonNegative('1', 'Added-mass coefficient along the axis, on the volume.'), 0),
});
export type Cylinder = typeof Cylinder.Type;

export const Translator = struct(
  'A fixed guide in which a node or a body slides, with a damper, friction and end stops.',
  {
    ...onNodeOrBody,
    direction: withDefault(vector('1', 'The direction of the guide.'), [0, 0, 1]),
    guide: withDefault(positive('N/m', 'Stiffness across the guide.'), 1e9),
    damping: withDefault(nonNegative('N s/m', 'Damping along it, as of a generator.'), 0),
    friction: withDefault(nonNegative('N', 'Sliding friction.'), 0),
    frictionSpeed: withDefault(positive('m/s', 'The speed up to which friction grows linearly.'), 0.01),
    middle: withDefault(number('m', 'The middle of the stroke, along the guide from the position in the model.'), 0),
    stops: withDefault(
      listOf(
        struct('A spring and a damper that act beyond a distance from the middle, at both ends.', {
          beyond: nonNegative('m', 'That distance.'),
          stiffness: nonNegative('N/m', 'The spring.'),
          damping: withDefault(nonNegative('N s/m', 'The damper, which never pulls.'), 0),
        }),
        'End stops. Those that touch add.',
      ),
      [],
    ),
  },
);
export type Translator = typeof Translator.Type;
