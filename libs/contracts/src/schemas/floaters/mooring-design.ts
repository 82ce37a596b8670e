import * as S from 'effect/Schema';
import {
  between,
  choice,
  filledListOf,
  flag,
  floats,
  idOf,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  texts,
  withDefault,
} from '../fields.ts';
import { table } from '../table.ts';
import { sweepOptions } from './motions.ts';

const family = (description: string) => S.String.annotate({ description });

export const CatalogueLine = struct('A chain, wire or rope.', {
  family: family('Its kind, by which it is asked for.'),
  diameter: positive('m', 'Nominal size.'),
  MBL: positive('N', 'Breaking load.'),
  mass: positive('kg/m', 'Mass per metre in air.'),
  density: withDefault(positive('kg/m^3', 'Of its material, which gives its buoyancy.'), 7850),
  EA: positive('N', 'Axial stiffness.'),
});
export type CatalogueLine = typeof CatalogueLine.Type;

export const CatalogueAnchor = struct('An anchor.', {
  family: family('Its kind.'),
  mass: positive('kg', 'Mass.'),
  holding: positive('N', 'Holding power in firm sand.'),
});
export type CatalogueAnchor = typeof CatalogueAnchor.Type;

export const CatalogueBuoy = struct('A mooring buoy.', {
  diameter: positive('m', 'Diameter.'),
  height: positive('m', 'Height.'),
  buoyancy: positive('N', 'Net buoyancy when just under water.'),
});
export type CatalogueBuoy = typeof CatalogueBuoy.Type;

const Catalogue = struct("Tables in place of the built-in ones, which are the US Navy's of 1978.", {
  lines: optional(table(CatalogueLine, 'In place of the families `chain` and `nylon`.').check(S.isMinLength(1))),
  anchors: optional(table(CatalogueAnchor, 'In place of `stockless`, `lwt` and `stato`.').check(S.isMinLength(1))),
  buoys: optional(table(CatalogueBuoy, 'In place of the riser buoys.').check(S.isMinLength(1))),
});
export type Catalogue = typeof Catalogue.Type;

const catalogue = withDefault(Catalogue, {});
const safety = (value: number) => withDefault(positive('1', 'Safety factor.'), value);
const load = (description: string) => nonNegative('N', description);
const given = (unit: string, what: string) =>
  optional(positive(unit, `Checks the one of this ${what}, in place of choosing.`));

const anchorChoice = {
  family: optional(family('Its kind; the lightest of any if absent.')),
  safety: safety(1),
  seabed: withDefault(positive('1', 'Holding power in this seabed over that in firm sand.'), 1),
};

const lineChoice = (name: string) => ({ family: withDefault(family('Its kind.'), name), safety: safety(3) });

export const MooringComponentsOptions = struct(
  'Chooses the lightest adequate components for given loads, or checks given ones.',
  {
    catalogue,
    line: optional(
      struct('A leg.', { load: load('Its largest tension.'), ...lineChoice('chain'), diameter: given('m', 'size') }),
    ),
    hawser: optional(
      struct('A hawser.', { load: load('Its largest tension.'), ...lineChoice('nylon'), diameter: given('m', 'size') }),
    ),
    anchor: optional(
      struct('An anchor.', {
        load: load('The pull on it.'),
        angle: withDefault(between('deg', -90, 90, 'Of the pull, above level.'), 0),
        ...anchorChoice,
        mass: given('kg', 'mass'),
      }),
    ),
    buoy: optional(
      struct('A buoy.', {
        load: load('The pull down on it.'),
        safety: safety(1),
        diameter: given('m', 'diameter'),
        height: given('m', 'height'),
      }),
    ),
  },
);
export type MooringComponentsOptions = typeof MooringComponentsOptions.Type;

export const MooringDesignOptions = struct(
  'Sizes like legs for a body under weather from every heading, and places their anchors.',
  {
    ...sweepOptions,
    catalogue,
    legs: filledListOf(
      struct('A leg.', {
        fairlead: idOf('nodes', 'A node of the body.'),
        heading: number('deg', 'From there to its anchor.'),
      }),
      'The legs.',
    ),
    moor: withDefault(
      choice(['slack', 'taut'], 'Slack legs are made long enough to lie on the seabed; taut ones run straight.'),
      'slack',
    ),
    pretension: positive('N', 'Horizontal tension of each leg at rest.'),
    uplift: optional(between('deg', 0, 60, 'Of a slack moor: the steepest pull on an anchor; 0 if absent.')),
    slope: optional(between('deg', 5, 85, 'Of a taut moor: the angle of the legs above level; 45 if absent.')),
    offset: optional(positive('m', 'The furthest that the body may move.')),
    line: withDefault(struct('The legs.', lineChoice('chain')), {}),
    anchor: withDefault(struct('The anchors.', anchorChoice), {}),
    hawser: optional(
      struct('Ends each leg at a buoy, with a hawser from there to the body.', {
        length: positive('m', 'From the fairlead to the buoy, at rest.'),
        ...lineChoice('nylon'),
        buoySafety: safety(1),
      }),
    ),
    broken: optional(
      struct('Also takes away each leg in turn.', {
        safety: safety(2),
        offset: optional(positive('m', 'The furthest that the body may then move.')),
      }),
    ),
  },
);
export type MooringDesignOptions = typeof MooringDesignOptions.Type;

export const MooringComponent = struct('A component, and how well it suits.', {
  role: choice(['line', 'hawser', 'anchor', 'buoy'], 'What it is for.'),
  name: S.String,
  family: optional(S.String),
  particulars: S.Record(S.String, S.Finite),
  load: load('On it.'),
  safety: S.Finite,
  utilisation: nonNegative('1', 'Load times safety factor, over capacity.'),
  governing: optional(S.String),
  alternative: flag('Adequate too, but of another family than the one chosen.'),
});
export type MooringComponent = typeof MooringComponent.Type;

const Leg = S.Struct({
  fairlead: S.String,
  length: S.Finite,
  radius: S.Finite,
  anchor: floats('Its position.'),
  top: floats('Where it ends.'),
});

export const MooringDesign = struct('The components of a moor, and its layout if that was designed.', {
  passed: S.Boolean,
  components: listOf(MooringComponent, 'The strongest stands in where none is adequate.'),
  layout: optional(
    struct('The moor.', {
      legs: listOf(Leg, 'The legs.'),
      offset: nonNegative('m', 'The largest with all legs.'),
      brokenOffset: optional(nonNegative('m', 'The largest with one gone.')),
      headings: floats('Of the weather.'),
      watch: floats('By heading: the move along x and y, with all legs.'),
      rejected: texts('Why each smaller size would not do.'),
      model: S.String.annotate({ description: 'The moor as a model file.' }),
    }),
  ),
  assumptions: texts('What the analysis took to hold.'),
});
export type MooringDesign = typeof MooringDesign.Type;
