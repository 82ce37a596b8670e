import * as S from 'effect/Schema';
import { between, byId, choice, filledListOf, listOf, numbers, struct, withDefault } from '../fields.ts';
import { formula, text } from './formulas.ts';

export const SensitivityMethod = choice(
  ['finite-difference', 'direct', 'adjoint'],
  'How derivatives are found. The last two are for linear statics and frequencies, and factorise only once.',
);
export type SensitivityMethod = typeof SensitivityMethod.Type;

export const SensitivitiesOptions = struct('Finds the derivatives of values with respect to parameters.', {
  values: byId(formula('An expression that gives a number.'), 'The values to study, by name.'),
  parameters: filledListOf(text('Name of a parameter.'), 'The parameters.'),
  method: withDefault(SensitivityMethod, 'finite-difference'),
  step: withDefault(between('1', 1e-12, 0.1, 'Of the central differences, relative to each parameter.'), 1e-5),
});
export type SensitivitiesOptions = typeof SensitivitiesOptions.Type;

export const Sensitivities = struct('Derivatives of values with respect to parameters.', {
  method: S.String,
  parameters: listOf(S.Struct({ name: S.String, value: S.Finite }), 'In bare units.'),
  values: listOf(S.Struct({ name: S.String, value: S.Finite, derivatives: numbers('By parameter.') }), 'The values.'),
});
export type Sensitivities = typeof Sensitivities.Type;
