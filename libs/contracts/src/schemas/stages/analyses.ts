import * as S from 'effect/Schema';
import {
  between,
  byId,
  choice,
  count,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';

const overlay = (part: string, description: string) =>
  optional(S.String.annotate({ description, 'x-overlay': part }) as unknown as S.Codec<never>);

export const environment = overlay('environment', "Merged over the model's environment, for this stage alone.");

export const loads = optional(
  byId(
    number('1', 'Load factor.'),
    'A factor for each load to apply: load cases, `gravity`, `buoyancy` and `flow`. If absent, those of the ' +
      'analysis before, or else everything at factor 1.',
  ),
);

const geometry = optional(choice(['linear'], 'How displacements enter the equilibrium.'));

export const PreprocessOptions = struct('Cuts members into elements and weighs the structure.', {
  model: overlay('', "Merged over the workflow's model, for this stage and those that follow it."),
  maxLength: optional(positive('m', 'Longest element. It only refines.')),
});
export type PreprocessOptions = typeof PreprocessOptions.Type;

export const StaticOptions = struct('Finds the equilibrium under steady loads, or under a wave held at each phase.', {
  environment,
  loads,
  geometry,
  phases: optional(count(36_000, 'Steps a regular wave through its period: t = iT/N for i = 0 … N-1.')),
});
export type StaticOptions = typeof StaticOptions.Type;

export const ModalOptions = struct('Finds the lowest natural frequencies, with added mass.', {
  environment,
  modes: withDefault(count(2000, 'Number of modes.'), 6),
});
export type ModalOptions = typeof ModalOptions.Type;

export const RayleighDamping = struct('Rayleigh damping, which counts added mass.', {
  ratio: between('1', 0, 1, 'Share of critical damping at both frequencies.'),
  frequencies: S.Tuple([positive('Hz', 'Lower frequency.'), positive('Hz', 'Upper frequency.')]).annotate({
    description: 'The two frequencies at which the ratio holds.',
  }),
});
export type RayleighDamping = typeof RayleighDamping.Type;

export const DynamicOptions = struct('Follows the motion in time, from rest in equilibrium.', {
  environment,
  loads,
  geometry,
  duration: positive('s', 'Time to simulate.'),
  step: optional(positive('s', 'A fixed time step. If absent, the step is chosen by error control.')),
  damping: optional(RayleighDamping),
  record: withDefault(
    struct('Which times are kept. It does not change the solution.', {
      from: withDefault(nonNegative('s', 'First time kept.'), 0),
      every: optional(positive('s', 'Time between samples. If absent, short enough to catch the peaks.')),
    }),
    {},
  ),
});
export type DynamicOptions = typeof DynamicOptions.Type;
