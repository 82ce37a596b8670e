import * as S from 'effect/Schema';
import {
  between,
  choice,
  count,
  filledListOf,
  flag,
  floats,
  indices,
  listOf,
  number,
  numbers,
  optional,
  positive,
  struct,
  texts,
  vector,
  withDefault,
} from '../fields.ts';
import { environment } from '../stages/analyses.ts';
import { panelFile } from './hulls.ts';

export const hull = optional(
  S.String.annotate({ description: 'Id of the hull, or of a body with members; the only one if absent.' }),
);

export const HydrostaticsOptions = struct(
  'Finds how a hull floats without its lines: tables against draft, GM and righting curves.',
  {
    environment,
    hull,
    mass: optional(positive('kg', "In place of the hull's own mass.")),
    centreOfMass: optional(vector('m', "In place of the hull's own.")),
    drafts: optional(
      filledListOf(positive('m', 'Above the lowest point.'), 'Ascending; twenty up to the top if absent.'),
    ),
    heel: withDefault(
      struct('The righting curves.', {
        to: withDefault(between('deg', 0, 180, 'Largest heel.'), 60),
        step: withDefault(between('deg', 0.05, 45, 'Spacing.'), 2),
        axes: withDefault(
          listOf(number('deg', 'From +x towards +y.'), 'The level axes about which it heels, right-handed.'),
          [0, 90],
        ),
        trim: withDefault(choice(['free', 'fixed'], 'Whether it may tilt about the other axis as it heels.'), 'free'),
      }),
      {},
    ),
  },
);
export type HydrostaticsOptions = typeof HydrostaticsOptions.Type;

const Drawing = struct('Triangles to draw.', {
  points: floats('x, y and z of every corner.'),
  triangles: indices('Three corners each.'),
});

const named = (description: string) => S.Record(S.String, S.Finite).annotate({ description });

export const RightingCurve = struct('The righting lever against heel about one axis.', {
  axis: number('deg', 'Direction of the axis.'),
  heel: floats('In degrees, from where it floats.'),
  lever: floats('GZ, in m.'),
  trim: floats('The tilt about the other axis, in degrees.'),
  height: number('m', 'GM about the axis.'),
});
export type RightingCurve = typeof RightingCurve.Type;

export const Hydrostatics = struct('How a hull floats.', {
  hull: S.String,
  mass: number('kg', 'Its mass.'),
  weight: number('N', 'Its weight.'),
  centreOfMass: optional(numbers('In the model.')),
  drawn: named('Its particulars where the model has it.'),
  floating: optional(named('The same where it floats.')),
  table: listOf(named('The same at one draft.'), 'By draft.'),
  matrices: S.Record(S.String, floats('6×6, about its origin.')),
  periods: listOf(S.NullOr(S.Finite), 'Of each direction by itself.'),
  righting: listOf(RightingCurve, 'One for each axis.'),
  drawing: Drawing,
  depth: number('m', 'Of the water.'),
  assumptions: texts('What the analysis took to hold.'),
});
export type Hydrostatics = typeof Hydrostatics.Type;

const spaced = (unit: string, description: string) =>
  struct(description, {
    count: count(10_000, 'How many, evenly spaced.'),
    from: number(unit, 'The first.'),
    to: number(unit, 'The last.'),
  });

export const PanelsOptions = struct(
  'Reads and checks a panel mesh, and writes it in other formats into the run folder.',
  {
    ...panelFile,
    flip: withDefault(flag('Turns a mesh that is inside out.'), false),
    cut: withDefault(flag('Keeps only what lies below z = 0.'), false),
    write: withDefault(listOf(choice(['stl', 'gdf', 'nemoh'], 'A format.'), 'The formats to write.'), []),
    nemoh: optional(
      struct("Writes a case for Nemoh 3, with the wet part of the mesh and the model's water.", {
        frequencies: spaced('Hz', 'The frequencies.'),
        headings: withDefault(spaced('deg', 'The headings.'), { count: 1, from: 0, to: 0 }),
        origin: withDefault(vector('m', "The body's origin."), [0, 0, 0]),
      }),
    ),
  },
);
export type PanelsOptions = typeof PanelsOptions.Type;

export const ConvertedPanels = struct('A panel mesh, checked.', {
  format: S.String,
  panels: S.Int,
  particulars: named('Of its wet part.'),
  drawing: Drawing,
  files: S.Record(S.String, S.String),
});
