import {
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
import { heading, ramp, Waves } from './waves.ts';

export type * from './waves.ts';

export const Water = struct('Still water, with its surface at z = 0. Without it the model is dry.', {
  depth: positive('m', 'Depth of the seabed below z = 0.'),
  density: withDefault(positive('kg/m^3', 'Density of the water.'), 1025),
});
export type Water = typeof Water.Type;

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

export const Wind = struct(
  'A steady wind, which drags on members above z = 0, or on all members of a dry model, and on lines that have `CdWind`.',
  {
    speed: nonNegative('m/s', 'Speed; with a profile, at its `height`.'),
    heading,
    profile: optional(
      struct('A power law in z. Uniform if absent.', {
        exponent: positive('1', 'The speed goes as z to this power, about 0.12 over the sea.'),
        height: withDefault(positive('m', 'Level at which `speed` holds.'), 10),
      }),
    ),
    density: withDefault(positive('kg/m^3', 'Density of the air.'), 1.225),
    Cd: optional(nonNegative('1', "Drag coefficient in the wind, in place of the section's.")),
    ramp,
  },
);
export type Wind = typeof Wind.Type;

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
  diffraction: optional(
    flag('Corrects the inertia load of the waves on upright members after MacCamy and Fuchs (1954), in every stage.'),
  ),
  current: optional(Current),
  wind: optional(Wind),
  ...lineEnvironmentKeys,
  marineGrowth: optional(listOf(GrowthZone, 'Zones of marine growth, which must not overlap.')),
});
export type Environment = typeof Environment.Type;

export const WettedSection = struct('What the water sees of a cross-section.', {
  diameter: nonNegative('m', 'Width across the flow; 0 if the section takes no flow loads.'),
  hullDiameter: optional(
    nonNegative(
      'm',
      'Of a member of a hull, which brings its own buoyancy and flow loads: its width for wind and growth.',
    ),
  ),
  displacedArea: nonNegative('m^2', 'Area that gives buoyancy.'),
  floodedArea: nonNegative('m^2', 'Area of the water inside.'),
  Cd: nonNegative('1', 'Drag coefficient across the axis.'),
  Ca: nonNegative('1', 'Added-mass coefficient across the axis.'),
});
export type WettedSection = typeof WettedSection.Type;
