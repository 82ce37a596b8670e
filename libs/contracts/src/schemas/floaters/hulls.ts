import * as S from 'effect/Schema';
import { DIRECTIONS } from '../../contribution.ts';
import {
  byId,
  choice,
  count,
  either,
  flag,
  idOf,
  index,
  indices,
  listOf,
  numbers,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';
import { table, textFile } from '../table.ts';
import { Ship } from './ships.ts';

const exactly = <Item extends S.Top>(length: number, item: Item, description: string) =>
  listOf(item, description).check(S.isMinLength(length), S.isMaxLength(length));
const entry = S.Finite.annotate({ description: 'In kg, m, s and rad.' });
const sixBySix = (description: string) =>
  either([exactly(6, entry, 'Its diagonal.'), exactly(6, exactly(6, entry, 'One row.'), 'Its rows.')], description);

const byAxis = (description: string) =>
  optional(struct(description, { y: nonNegative('1', 'For flow along y.'), z: nonNegative('1', 'For flow along z.') }));
const CaEnd = nonNegative('1', 'Added mass of an end, over that of half a disc, (4/3)ρR³.');
const CdEnd = nonNegative('1', 'Drag coefficient of an end, on its area.');
const end = optional(
  choice(
    ['exposed', 'covered', 'plain'],
    'In open water, against another member, or with no added mass or drag; found for you if absent.',
  ),
);

const HullMemberOptions = struct('What differs for one member.', {
  Ca: byAxis("In place of the section's."),
  Cd: byAxis("In place of the section's."),
  CaEnd: optional(CaEnd),
  CdEnd: optional(CdEnd),
  start: end,
  end,
});

const FlowRegime = struct(
  "Cd and Ca at each level, from the Reynolds and Keulegan-Carpenter numbers of a design wave, in place of the sections'.",
  {
    height: positive('m', 'Height of the wave.'),
    period: positive('s', 'Its period.'),
    current: withDefault(nonNegative('m/s', "Speed added to the wave's."), 0),
    roughness: withDefault(nonNegative('m', 'Height of the roughness, for the curves of DNV-RP-C205.'), 0),
    viscosity: withDefault(positive('m^2/s', 'Kinematic viscosity of the water.'), 1.19e-6),
    drag: optional(
      table(
        struct('One point.', { Re: nonNegative('1', 'Reynolds number.'), Cd: nonNegative('1', 'Cd.') }),
        'Your own curve, by rising Re.',
      ).check(S.isMinLength(2)),
    ),
    inertia: optional(
      table(
        struct('One point.', { KC: nonNegative('1', 'Keulegan-Carpenter number.'), Cm: positive('1', '1 + Ca.') }),
        'Your own curve, by rising KC.',
      ).check(S.isMinLength(2)),
    ),
  },
);
export type FlowRegime = typeof FlowRegime.Type;

export const panelFile = {
  file: textFile('An STL, GDF or Nemoh mesh; the format is detected.'),
  scale: withDefault(positive('m', 'The length of one unit of the file.'), 1),
  translate: withDefault(vector('m', "Moves the file's origin."), [0, 0, 0]),
};
export const Panels = struct("A panel mesh, in the model's coordinates.", panelFile);
export type Panels = typeof Panels.Type;

const direction = choice(DIRECTIONS, 'Direction of the force.');
const motion = choice(DIRECTIONS, 'Direction of the motion.');
const period = positive('s', 'Period.');
const heading = withDefault(number('deg', 'Direction in which the waves travel.'), 0);

const everySource = {
  symmetry: withDefault(
    choice(
      ['none', 'xz', 'both', 'axial'],
      'Completes the headings: by mirroring in y = 0, in x = 0 too, or by turning about z.',
    ),
    'none',
  ),
  nonlinear: withDefault(
    flag('Integrates the pressure of still water and of the incident waves over the wet panels.'),
    false,
  ),
};
const body = withDefault(count(100, 'Which body of the files.'), 1);

const WamitFiles = struct("WAMIT's numeric output, or HAMS's in that format.", {
  type: S.Literal('wamit'),
  radiation: textFile('The .1 file.'),
  excitation: optional(textFile('The .2 or .3 file.')),
  hydrostatics: optional(textFile('The .hst file.')),
  drift: optional(textFile('The .7, .8 or .9 file.')),
  length: withDefault(positive('m', 'The length scale ULEN.'), 1),
  firstColumn: optional(
    choice(['period', 'frequency'], 'What the files list first: seconds if absent, or rad/s as under IPEROUT = 2.'),
  ),
  weightMoment: withDefault(
    number('kg m', 'Mass times the level of the centre of gravity in the run, which is taken out of the .hst file.'),
    0,
  ),
  body,
  ...everySource,
});

const NemohFiles = struct("Nemoh's results, for the six motions about the body's origin.", {
  type: S.Literal('nemoh'),
  radiation: textFile('RadiationCoefficients.tec.'),
  excitation: optional(textFile('ExcitationForce.tec.')),
  diffraction: optional(textFile('In its place, DiffractionForce.tec; the panels then give the Froude-Krylov load.')),
  body,
  ...everySource,
});

const CoefficientTables = struct('Coefficients in kg, m, s and rad. Pairs left out are zero.', {
  type: S.Literal('table'),
  radiation: optional(
    table(
      struct('One pair at one period.', {
        period,
        force: direction,
        motion,
        addedMass: number('1', 'A.'),
        damping: number('1', 'B.'),
      }),
      'Added mass and damping.',
    ),
  ),
  kernel: optional(
    table(
      struct('One pair at one time.', {
        time: nonNegative('s', 'Time, from 0.'),
        force: direction,
        motion,
        value: number('1', 'K.'),
      }),
      'In place of `radiation`: the retardation kernel.',
    ),
  ),
  addedMass: optional(sixBySix('At infinite frequency. Alone, it holds at every frequency.')),
  excitation: optional(
    table(
      struct('One load.', {
        period,
        heading,
        force: direction,
        amplitude: number('1', 'Per metre of wave amplitude.'),
        phase: withDefault(number('deg', 'Lead on the crest at the origin.'), 0),
      }),
      'Wave loads.',
    ),
  ),
  ...everySource,
});

const FloatingSphere = struct("A half-submerged sphere about the body's origin, by the fits of Webster (1976).", {
  type: S.Literal('sphere'),
  radius: positive('m', 'Radius.'),
});

export const Potential = either(
  [WamitFiles, NemohFiles, CoefficientTables, FloatingSphere],
  "Potential-flow coefficients about the body's origin. The members then give drag, and no inertia loads.",
);
export type Potential = typeof Potential.Type;

const DriftRow = struct('The mean load of a regular wave, over its amplitude squared.', {
  period,
  heading,
  fx: withDefault(number('N/m^2', 'Along x.'), 0),
  fy: withDefault(number('N/m^2', 'Along y.'), 0),
  mz: withDefault(number('N/m', 'About z.'), 0),
});

const GivenHydrostatics = struct('Linear hydrostatics, in place of those of panels or members.', {
  volume: optional(
    positive('m^3', 'Displaced volume where the model has the body; that of its panels or members if absent.'),
  ),
  centreOfBuoyancy: optional(
    exactly(2, number('m', 'A coordinate.'), "Its x and y; under the body's origin if absent."),
  ),
  stiffness: optional(
    either(
      [
        number('N/m', 'In heave.'),
        exactly(3, entry, 'In heave, roll and pitch.'),
        exactly(6, exactly(6, entry, 'One row.'), 'Its rows.'),
      ],
      "About the body's origin, without the moment of the weight.",
    ),
  ),
});

export const Hull = struct('What floats. A body that carries members is a hull even without an entry here.', {
  body: optional(
    idOf('bodies', "Its rigid body; the one with the hull's id if there is one. A flexible hull has none."),
  ),
  members: optional(
    either(
      [
        S.Literal('all').annotate({ description: 'Every member of the model.' }),
        listOf(idOf('members', 'Id of a member.'), 'Their ids.'),
      ],
      'The members that displace water; those of its body if absent.',
    ),
  ),
  overlaps: withDefault(
    choice(['keep', 'trim'], '`trim` starts a member at the surface of the larger one in which it ends.'),
    'keep',
  ),
  CaEnd: withDefault(CaEnd, 1),
  CdEnd: withDefault(CdEnd, 0.6),
  byMember: withDefault(byId(HullMemberOptions, 'By member id.').annotate({ 'x-keys-refer': 'members' }), {}),
  drag: withDefault(
    choice(['vector', 'per-axis'], '`per-axis` takes the drag along y and along z of each member separately.'),
    'vector',
  ),
  waterline: withDefault(
    choice(
      ['plane', 'axial'],
      'Where a member cuts the surface the wave lifts its whole waterplane, or only pushes along its axis (Incecik, 1982).',
    ),
    'plane',
  ),
  regime: optional(FlowRegime),
  interference: optional(
    choice(
      ['potential', 'incecik'],
      'Corrects Ca for parallel members and the seabed. `incecik` has half the effect between members.',
    ),
  ),
  surfaceCorrection: optional(
    struct(
      "Incecik's (1982) rough correction to the added mass of level members within five radii under the surface.",
      { period: positive('s', 'Of the wave for which it is to hold.') },
    ),
  ),
  secondOrder: optional(
    choice(
      ['lighthill', 'incecik'],
      "Adds the steady lift on level members, the drag of the Stokes drift and, in a regular wave, the columns' load at twice its frequency.",
    ),
  ),
  panels: optional(Panels),
  hydrostatics: optional(GivenHydrostatics),
  potential: optional(Potential),
  drift: optional(
    table(
      DriftRow,
      'Mean drift loads, with none at periods beyond the longest. Without `potential`, headings are mirrored in y = 0.',
    ).check(S.isMinLength(1)),
  ),
  damping: optional(
    struct("Further damping, in the body's axes.", {
      linear: optional(sixBySix('Times the velocity.')),
      quadratic: optional(exactly(6, nonNegative('1', 'In kg, m and rad.'), 'Times |v|·v, relative to the current.')),
    }),
  ),
  ship: optional(Ship),
});
export type Hull = typeof Hull.Type;

export const MeshHull = struct('A hull.', {
  id: S.String,
  body: optional(index('Index of its body.')),
  members: numbers('Indices of its members.'),
  nodes: indices('The nodes that members and ties join to it.'),
  afloat: flag('Whether only water, springs or lines keep it at its level and upright.'),
});
export type MeshHull = typeof MeshHull.Type;
