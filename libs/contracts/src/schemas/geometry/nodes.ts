import * as S from 'effect/Schema';
import { DIRECTIONS } from '../../contribution.ts';
import {
  choice,
  either,
  idOf,
  listOf,
  nonNegative,
  number,
  optional,
  perDirection,
  struct,
  vector,
  withDefault,
} from '../fields.ts';

export const Position = vector('m', '[x, y, z], with z up and still water at z = 0.').annotate({ 'x-position': true });

const restraint = (unit: string) =>
  either(
    [choice(['fixed', 'free'], 'Held or not.'), nonNegative(unit, 'Stiffness of a spring.')],
    `\`fixed\`, \`free\` or a spring in ${unit}.`,
  );

const six = <Item extends S.Top>(item: Item, description: string) =>
  listOf(item, description).check(S.isMinLength(6), S.isMaxLength(6));

export const Support = either(
  [
    choice(['fixed', 'pinned'], '`fixed` holds all six directions, `pinned` ux, uy and uz.'),
    struct('By direction, in global axes. The rest is free.', {
      ...perDirection(restraint('N/m'), restraint('N m/rad')),
      stiffness: optional(
        six(six(S.Finite, 'One row.'), 'A symmetric 6×6 spring matrix in N, m and rad, such as a pile head has.'),
      ),
    }),
  ],
  'How a node is held.',
);
export type Support = typeof Support.Type;

export const PointMass = struct('A rigid mass at a node.', {
  mass: withDefault(nonNegative('kg', 'Mass.'), 0),
  inertia: optional(
    either(
      [
        nonNegative('kg m^2', 'The same about every axis.'),
        listOf(
          number('kg m^2', 'An entry of the inertia tensor.'),
          '[Ixx, Iyy, Izz], or [Ixx, Iyy, Izz, Ixy, Ixz, Iyz].',
        ).check(S.isMinLength(3), S.isMaxLength(6)),
      ],
      'Inertia tensor about its own centre, in global axes.',
    ),
  ),
  offset: optional(vector('m', 'From the node to its centre.')),
  volume: optional(nonNegative('m^3', 'Of a buoy or clump: what it displaces. At the surface it floats as a sphere.')),
  CdA: optional(nonNegative('m^2', 'Its drag coefficient times its area, the same in all directions.')),
  Ca: optional(nonNegative('1', 'Its added mass over the mass that it displaces; 0 if absent.')),
});
export type PointMass = typeof PointMass.Type;

export const Body = struct('A rigid body.', {
  origin: Position.annotate({ description: 'The point whose motion is reported, and where its loads act.' }),
  mass: withDefault(nonNegative('kg', 'Its own mass, besides that of the members that it carries.'), 0),
  centreOfMass: optional(
    Position.annotate({ description: 'Position of that mass, in global coordinates; the origin if absent.' }),
  ),
  inertia: PointMass.fields.inertia,
  nodes: withDefault(listOf(idOf('nodes', 'Id of a node.'), 'The nodes that move with it.'), []),
  members: withDefault(
    listOf(idOf('members', 'Id of a member.'), 'The members that move with it, and so are rigid.'),
    [],
  ),
  free: withDefault(listOf(choice(DIRECTIONS, 'A direction.'), 'The directions in which it moves.'), DIRECTIONS),
});
export type Body = typeof Body.Type;
