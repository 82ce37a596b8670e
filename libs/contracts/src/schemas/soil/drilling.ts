import * as S from 'effect/Schema';
import {
  between,
  choice,
  count,
  filledListOf,
  flag,
  floats,
  idOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  texts,
  vector,
  withDefault,
} from '../fields.ts';
import { table } from '../table.ts';

const SurveyStation = struct('One station.', {
  depth: nonNegative('m', 'Measured depth, along the hole.'),
  inclination: between('deg', 0, 180, 'From straight down.'),
  azimuth: withDefault(number('deg', 'Clockwise from north, which is +y.'), 0),
});
export type SurveyStation = typeof SurveyStation.Type;

const HoleSection = struct('A length of hole or casing.', {
  bottom: positive('m', 'Measured depth of its lower end.'),
  diameter: positive('m', 'Inner diameter.'),
  friction: nonNegative('1', 'Coefficient of friction.'),
});

export const Well = struct('A bore hole.', {
  survey: table(SurveyStation, 'Stations from depth 0 down, joined by circular arcs.').check(S.isMinLength(2)),
  hole: table(HoleSection, 'From the top down.').check(S.isMinLength(1)),
  mudDensity: nonNegative('kg/m^3', 'Density of the mud, inside and outside the string.'),
  head: withDefault(vector('m', 'Position of depth 0.'), [0, 0, 0]),
});
export type Well = typeof Well.Type;

const StringComponent = struct('A length of one pipe or collar.', {
  section: idOf('sections', 'Id of a tube.'),
  length: positive('m', 'Length.'),
  contactDiameter: optional(positive('m', "Diameter of its tool joints or stabiliser blades; the tube's if absent.")),
  mass: optional(positive('kg/m', "Mass per metre in air with its tool joints; the tube's if absent.")),
});

export const DrillString = struct('A string that hangs in a well from depth 0.', {
  well: idOf('wells', 'Id of the well.'),
  components: filledListOf(StringComponent, 'From the bit upwards.'),
});
export type DrillString = typeof DrillString.Type;

const working = {
  string: idOf('drillStrings', 'Id of the string.'),
  bitDepth: optional(
    positive('m', 'Measured depth of the bit; the length of the string if absent. What is above depth 0 is left out.'),
  ),
  weightOnBit: withDefault(number('N', 'Force with which the bit presses on the bottom.'), 0),
  bitTorque: withDefault(nonNegative('N m', 'Torque at the bit.'), 0),
};
const maxLength = withDefault(positive('m', 'Longest beam element, or step along a soft string.'), 3);
const ends = withDefault(
  choice(['centred', 'low-side'], 'Where in the hole the top and the bit are pinned sideways.'),
  'centred',
);

export const TorqueDragOptions = struct('Finds the tension and torque along a drill string in steady motion.', {
  ...working,
  operation: choice(['pull-out', 'run-in', 'rotate'], 'How the string moves. `rotate` turns it in place.'),
  reaming: optional(
    struct('Turns the string while it is pulled out or run in.', {
      tripSpeed: positive('m/s', 'Speed along the hole.'),
      rotarySpeed: positive('Hz', 'Turns per second; `rpm` is a unit.'),
    }),
  ),
  method: withDefault(
    choice(['soft', 'stiff'], '`soft` follows the axis of the hole; `stiff` is beams in contact with its wall.'),
    'soft',
  ),
  climbing: withDefault(flag('Friction lifts a stiff string up the wall as it turns, which lowers its torque.'), false),
  maxLength,
});
export type TorqueDragOptions = typeof TorqueDragOptions.Type;

export const TorqueDrag = struct('Forces along a drill string, from depth 0 to the bit.', {
  depth: floats('Measured depth, in m.'),
  tension: floats('Effective tension, in N.'),
  torque: floats('In N m.'),
  contact: floats('Force on the wall, in N/m.'),
  sinusoidal: floats('The compression at which it snakes, in N.'),
  moment: optional(floats('Bending moment, in N m.')),
  offset: optional(floats('Distance from the axis of the hole, in m.')),
  residual: optional(nonNegative('1', 'Largest unbalanced force over the size of the forces.')),
  assumptions: texts('What the analysis took to hold.'),
});
export type TorqueDrag = typeof TorqueDrag.Type;

export const BoreBucklingOptions = struct('Finds the weight on bit at which a string at rest on the wall buckles.', {
  string: working.string,
  bitDepth: working.bitDepth,
  maxLength,
  ends,
});
export type BoreBucklingOptions = typeof BoreBucklingOptions.Type;

export const BoreBuckling = struct('The first buckling of a string in its hole.', {
  load: optional(number('N', 'Weight on bit; absent if the string stayed stable.')),
  estimate: number('N', 'That by the formulas for a long string.'),
  depth: floats('Measured depth of each node, in m.'),
  shape: floats('Sideways motion of each node in the first mode, the largest being 1.'),
  assumptions: texts('What the analysis took to hold.'),
});
export type BoreBuckling = typeof BoreBuckling.Type;

const Excitation = struct('A force that repeats with the turning of the string.', {
  above: withDefault(nonNegative('m', 'Distance above the bit.'), 0),
  multiple: withDefault(positive('1', 'Cycles per turn, such as 3 for a three-cone bit.'), 1),
  unbalance: withDefault(nonNegative('kg m', 'Mass times its offset, which whirls forwards.'), 0),
  lateral: withDefault(nonNegative('N', 'Amplitude of a force that whirls forwards.'), 0),
  axial: withDefault(nonNegative('N', 'Amplitude of a force along the string.'), 0),
  torque: withDefault(nonNegative('N m', 'Amplitude of a torque.'), 0),
});

export const RotarySweepOptions = struct(
  'Finds the frequencies and forced response of a turning string against its speed.',
  {
    string: working.string,
    bitDepth: working.bitDepth,
    weightOnBit: working.weightOnBit,
    bitHeld: withDefault(flag('The rock holds the bit against axial vibration.'), false),
    maxLength,
    speeds: struct('Rotary speeds; `rpm` is a unit.', {
      from: nonNegative('Hz', 'Lowest.'),
      to: positive('Hz', 'Highest.'),
      count: withDefault(count(2000, 'Number of speeds.'), 50),
    }),
    length: optional(
      positive('m', 'Only this much above the bit vibrates, such as the bottom-hole assembly; all if absent.'),
    ),
    modes: withDefault(count(50, 'Number of frequencies to give.'), 12),
    damping: withDefault(
      struct('Damping of the string and the mud.', {
        ratio: between('1', 0.0001, 1, 'Share of critical damping in every mode.'),
      }),
      { ratio: 0.02 },
    ),
    Ca: withDefault(
      nonNegative('1', 'Added-mass coefficient of the mud outside. The mud inside moves with the string.'),
      1,
    ),
    excitation: optional(Excitation),
  },
);
export type RotarySweepOptions = typeof RotarySweepOptions.Type;

export const RotarySweep = struct('Vibration of a turning string.', {
  speeds: floats('In Hz.'),
  frequencies: floats('By speed and mode, ascending, in Hz.'),
  amplitudes: optional(floats('By speed: the largest lateral, axial and torsional amplitude, in m and rad.')),
  assumptions: texts('What the analysis took to hold.'),
});
export type RotarySweep = typeof RotarySweep.Type;
