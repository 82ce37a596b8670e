import * as S from 'effect/Schema';
import {
  choice,
  count,
  either,
  filledListOf,
  flag,
  number,
  optional,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';

const name = (description: string) => S.String.annotate({ description });

const perBay = <Item extends S.Top>(item: Item, description: string) =>
  either([item, filledListOf(item, 'One for each bay, from the bottom.')], description);

const segments = optional(count(100_000, 'Number of elements of each member.'));

export const RowGenerator = struct('Evenly spaced nodes on a line or an arc, and the members between them.', {
  start: vector('m', 'Position of the first node.'),
  end: vector('m', 'Position of the last node.'),
  through: optional(vector('m', 'A point on the way, which makes the row a circular arc.')),
  bays: count(1_000_000, 'Number of intervals.'),
  firstNode: withDefault(S.Int.annotate({ description: 'Id of the first node; the others count up from it.' }), 1),
  section: optional(name('Section of the members. Without it there are only nodes.')),
  firstMember: optional(S.Int.annotate({ description: "Id of the first member; the first node's if absent." })),
  segments,
});
export type RowGenerator = typeof RowGenerator.Type;

export const JacketGenerator = struct('A jacket about the z axis, with straight legs A, B, C and D.', {
  legs: withDefault(
    S.Int.check(S.isBetween({ minimum: 3, maximum: 4 })).annotate({ description: 'Three or four.' }),
    4,
  ),
  bottom: number('m', 'Level of the feet.'),
  bays: filledListOf(positive('m', 'Height of a bay.'), 'Heights of the bays, from the bottom.'),
  topWidth: positive('m', 'Distance between neighbouring legs at the top.'),
  batter: optional(positive('1', 'Seen on a face, each leg leans by 1 in this. Vertical if absent.')),
  bracing: withDefault(perBay(choice(['X', 'K', 'diagonal'], 'A pattern.'), 'The bracing of every face.'), 'X'),
  horizontals: withDefault(flag('A horizontal at every level. The top of a K bay always has one.'), true),
  legSection: perBay(name('Id of a section.'), 'Section of the legs.'),
  braceSection: perBay(name('Id of a section.'), 'Section of the braces.'),
  horizontalSection: optional(name('Section of the horizontals; that of the braces below them if absent.')),
  feet: withDefault(choice(['fixed', 'pinned', 'free'], 'Support of the feet; `free` leaves them to piles.'), 'fixed'),
  segments,
});
export type JacketGenerator = typeof JacketGenerator.Type;

export const generatorSchemas = { row: RowGenerator, jacket: JacketGenerator };
