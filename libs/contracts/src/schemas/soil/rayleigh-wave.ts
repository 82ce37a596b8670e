import { between, nonNegative, number, optional, positive, struct, withDefault } from '../fields.ts';

export const RayleighWave = struct('A Rayleigh wave, which moves the soil round every member on a foundation.', {
  amplitude: nonNegative('m', 'Vertical amplitude at the surface, where the origin is highest at time 0.'),
  period: positive('s', 'Period.'),
  heading: withDefault(number('deg', 'Direction of travel, from +x towards +y.'), 0),
  shearSpeed: positive('m/s', 'Speed of shear waves in the soil.'),
  nu: between('1', 0, 0.499, "Poisson's ratio of the soil."),
  surface: optional(number('m', 'Level of the ground: the seabed if absent, or z = 0 in a dry model.')),
  ramp: optional(positive('s', 'Time over which it grows by (1 - cos(πt/ramp))/2. Statics ignore it.')),
});
export type RayleighWave = typeof RayleighWave.Type;

export const GroundLoad = struct('A wave in the ground.', { rayleighWave: RayleighWave });
