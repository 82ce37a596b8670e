import * as S from 'effect/Schema';
import { number, optional, positive, struct, withDefault } from '../fields.ts';
import { table } from '../table.ts';

const Sample = struct('One instant.', {
  time: number('s', 'Time.'),
  velocity: number('m/s', 'Of the undisturbed water, across the cylinder.'),
  force: number('N/m', 'Per metre, in line with that velocity.'),
  lift: optional(number('N/m', 'Per metre, across it.')),
});

export const MorisonFitOptions = struct('Finds the Cd and Cm that best fit the measured force on a fixed cylinder.', {
  diameter: positive('m', 'Of the cylinder.'),
  record: table(Sample, 'By rising time.').check(S.isMinLength(10)),
  density: withDefault(positive('kg/m^3', 'Of the water in the test.'), 1025),
  viscosity: withDefault(positive('m^2/s', 'Its kinematic viscosity.'), 1.19e-6),
});
export type MorisonFitOptions = typeof MorisonFitOptions.Type;

export const MorisonFit = struct("Morison's coefficients from a record.", {
  figures: S.Record(S.String, S.Finite),
  times: S.Array(S.Finite),
  measured: S.Array(S.Finite),
  fitted: S.Array(S.Finite),
});
export type MorisonFit = typeof MorisonFit.Type;
