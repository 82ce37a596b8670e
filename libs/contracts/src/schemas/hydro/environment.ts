import * as S from 'effect/Schema';
import {
  choice,
  either,
  filledListOf,
  flag,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { lineEnvironmentKeys } from '../lines/keys.ts';

const heading = withDefault(number('deg', 'Direction of travel, from +x towards +y.'), 0);
const ramp = optional(positive('s', 'Time over which it grows by (1 - cos(πt/ramp))/2. Statics ignore it.'));

export const Water = struct('Still water, with its surface at z = 0. Without it the model is dry.', {
  depth: positive('m', 'Depth of the seabed below z = 0.'),
  density: withDefault(positive('kg/m^3', 'Density of the water.'), 1025),
});
export type Water = typeof Water.Type;

export const AiryWaves = struct('A regular linear wave, with a crest at the origin at time 0.', {
  type: S.Literal('airy'),
  height: nonNegative('m', 'Height from trough to crest.'),
  period: positive('s', 'Period.'),
  heading,
  stretching: withDefault(
    choice(['wheeler', 'none'], '`wheeler` loads members up to the moving surface, `none` up to z = 0.'),
    'wheeler',
  ),
  ramp,
  doppler: withDefault(
    flag('Take `period` as seen when drifting with the current, so that the structure meets a shifted one.'),
    false,
  ),
});

export const Waves = either([AiryWaves], 'The waves.');
export type Waves = typeof Waves.Type;

const ProfilePoint = struct('The current at one level.', {
  z: number('m', 'Level, negative under water.'),
  factor: number('1', 'The speed there, as a share of `speed`.'),
});

export const Current = struct("A steady current, added to the waves' velocity as a vector.", {
  speed: nonNegative('m/s', 'Speed; with a profile, the speed that its factors multiply.'),
  heading,
  profile: optional(
    either(
      [
        filledListOf(ProfilePoint, 'Factors by level: linear between them, constant beyond.'),
        struct('A power law.', { exponent: positive('1', 'The factor is (1 + z/depth) to this power, often 1/7.') }),
      ],
      'How the speed varies with depth. Uniform if absent.',
    ),
  ),
  ramp,
});
export type Current = typeof Current.Type;

export const GrowthZone = struct('A layer of marine growth on every member between two levels.', {
  top: number('m', 'Upper level.'),
  bottom: number('m', 'Lower level.'),
  thickness: nonNegative('m', 'Thickness; the diameter grows by twice this.'),
  density: positive('kg/m^3', 'Density of the growth, for its mass and weight.'),
  Cd: optional(nonNegative('1', "Drag coefficient in the zone, in place of the section's.")),
  Ca: optional(nonNegative('1', "Added-mass coefficient in the zone, in place of the section's.")),
});
export type GrowthZone = typeof GrowthZone.Type;

export const Environment = struct('What surrounds the structure.', {
  gravity: withDefault(nonNegative('m/s^2', 'Acceleration of gravity, along -z.'), 9.80665),
  water: optional(Water),
  waves: optional(Waves),
  current: optional(Current),
  ...lineEnvironmentKeys,
  marineGrowth: optional(listOf(GrowthZone, 'Zones of marine growth, which must not overlap.')),
});
export type Environment = typeof Environment.Type;

export const WettedSection = struct('What the water sees of a cross-section.', {
  diameter: nonNegative('m', 'Width across the flow; 0 if the section takes no flow loads.'),
  displacedArea: nonNegative('m^2', 'Area that gives buoyancy.'),
  floodedArea: nonNegative('m^2', 'Area of the water inside.'),
  Cd: nonNegative('1', 'Drag coefficient across the axis.'),
  Ca: nonNegative('1', 'Added-mass coefficient across the axis.'),
});
export type WettedSection = typeof WettedSection.Type;
