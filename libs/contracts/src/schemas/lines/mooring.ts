import * as S from 'effect/Schema';
import { DIRECTIONS } from '../../contribution.ts';
import {
  choice,
  count,
  either,
  filledListOf,
  floats,
  idOf,
  number,
  numbers,
  optional,
  struct,
  texts,
  vector,
  withDefault,
} from '../fields.ts';
import { environment, loads } from '../stages/analyses.ts';
import { nodeSet } from '../structure/loads.ts';

const offsetsIn = (unit: string, description: string) =>
  optional(
    either(
      [
        filledListOf(number(unit, 'An offset.'), 'Ascending.'),
        struct('Evenly spaced.', {
          from: withDefault(number(unit, 'The first.'), 0),
          to: number(unit, 'The last.'),
          steps: withDefault(count(1_000_000, 'Intervals between them.'), 20),
        }),
      ],
      description,
    ),
  );

const [along, about] = [offsetsIn('m', 'Translations.'), offsetsIn('rad', 'Rotations.')];

export const MooringOptions = struct(
  'Finds the force and the 6×6 stiffness of the lines on a body, and the force against its offset.',
  {
    environment,
    loads,
    body: optional(idOf('bodies', 'The body that the lines hold.')),
    nodes: optional(
      nodeSet('In place of a body: supported fairleads that move as one. The group `coupled` if neither is given.'),
    ),
    about: optional(
      vector('m', 'With `nodes`: the point that they turn about and that moments are about; the origin if absent.'),
    ),
    offsets: optional(
      struct('Moves from where the stage before left it, in one direction. Its other directions are held.', {
        ux: along,
        uy: along,
        uz: along,
        rx: about,
        ry: about,
        rz: about,
        heading: optional(number('deg', 'Turns ux and uy about z.')),
      }),
    ),
  },
);
export type MooringOptions = typeof MooringOptions.Type;

export const Mooring = struct('What lines do to a body.', {
  point: numbers('Where the point is that moments are about.'),
  force: floats('The six components that the lines exert.'),
  stiffness: floats('6×6, by rows: the fall of each component with each motion.'),
  lineIds: texts('The lines.'),
  sweep: optional(
    struct('Against the offset.', {
      direction: choice(DIRECTIONS, 'That of the offsets.'),
      heading: S.Finite,
      offsets: floats('Ascending.'),
      forces: floats('By offset and component.'),
      endForces: floats('By offset and line: what it exerts on its start, then on its end.'),
    }),
  ),
  residual: number('1', 'Largest unbalanced force of any solved state, over the size of the forces.'),
  assumptions: texts('What the analysis took to hold.'),
});
export type Mooring = typeof Mooring.Type;

export const ExportMoorDynOptions = struct(
  'Writes the lines as a MoorDyn 2 deck, with free points where a static stage left them.',
  {
    environment,
    coupled: optional(nodeSet('The supported nodes that another program moves; the group `coupled` if absent.')),
  },
);
export type ExportMoorDynOptions = typeof ExportMoorDynOptions.Type;

export const WrittenDeck = struct("Another program's input.", {
  files: S.Array(S.Struct({ name: S.String, text: S.String })),
});
