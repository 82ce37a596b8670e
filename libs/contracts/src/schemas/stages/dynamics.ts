import * as S from 'effect/Schema';
import {
  between,
  byId,
  choice,
  count,
  either,
  filledListOf,
  flag,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';
import { LineBreak, Probe, Release, SupportMotion, TimedForce } from '../motion/prescribed.ts';
import { harmonic } from '../structure/loads.ts';
import { table } from '../table.ts';
import { anyGeometry, environment, loads, mass } from './analyses.ts';

export const Damping = struct('Structural damping.', {
  ratio: between('1', 0, 1, 'Share of critical damping.'),
  frequencies: optional(
    S.Tuple([positive('Hz', 'Lower frequency.'), positive('Hz', 'Upper frequency.')]).annotate({
      description:
        'Rayleigh damping, which counts added mass, has the ratio at these two. Without them a modal method has it in every mode.',
    }),
  ),
});
export type Damping = typeof Damping.Type;

const method = <const Type extends string, const Fields extends S.Struct.Fields>(
  type: Type,
  description: string,
  fields: Fields,
) => struct(description, { type: S.Literal(type), ...fields });

export const TimeMethod = either(
  [
    choice(
      ['runge-kutta', 'generalised-alpha', 'newmark', 'wilson', 'houbolt', 'park', 'central-difference', 'explicit'],
      'A method with its usual constants. `runge-kutta` is implicit; `explicit` is an adaptive Runge-Kutta pair, for nonlinear geometry.',
    ),
    method('generalised-alpha', 'Chung and Hulbert.', {
      spectralRadius: between('1', 0, 1, 'What a step leaves of the highest modes; usually 0.8.'),
    }),
    method('newmark', 'Newmark.', {
      beta: withDefault(between('1', 0, 1, 'β.'), 0.25),
      gamma: withDefault(between('1', 0.5, 1, 'γ.'), 0.5),
    }),
    method('wilson', 'Wilson.', { theta: between('1', 1.37, 2, 'θ; usually 1.4.') }),
    method('modal', 'Modal superposition, with the static response of the modes left out.', {
      modes: count(2000, 'Number of modes.'),
    }),
  ],
  'The time integrator: `runge-kutta` if absent, and `generalised-alpha` in nonlinear geometry.',
);
export type TimeMethod = typeof TimeMethod.Type;

const time = nonNegative('s', "Time from the stage's start, ascending.");
const acceleration = (axis: string) => withDefault(number('m/s^2', `Acceleration along ${axis}.`), 0);

export const LoadHistory = either(
  [
    table(
      struct('One point.', { time, factor: number('1', 'Factor.') }),
      'Linear between its points, and constant beyond them.',
    ).check(S.isMinLength(1)),
    harmonic('1'),
  ],
  "What multiplies the load's factor at each time.",
);
export type LoadHistory = typeof LoadHistory.Type;

export const GroundRecord = table(
  struct('One point.', { time, x: acceleration('x'), y: acceleration('y'), z: acceleration('z') }),
  'Acceleration of the ground: linear between its points, and zero beyond them. Displacements are then relative to the ground.',
).check(S.isMinLength(2));
export type GroundRecord = typeof GroundRecord.Type;

export const DynamicOptions = struct('Follows the motion in time, from rest in equilibrium.', {
  environment,
  loads,
  geometry: anyGeometry,
  mass,
  duration: positive('s', 'Time to simulate.'),
  method: optional(TimeMethod),
  step: optional(
    positive(
      's',
      'A fixed time step, shortened if need be to divide the duration. If absent, it is chosen by error control.',
    ),
  ),
  tolerance: optional(
    between(
      '1',
      1e-4,
      100,
      'In nonlinear geometry: multiplies what error control allows. The error goes as its power of 2/3.',
    ),
  ),
  damping: optional(Damping),
  histories: optional(byId(LoadHistory, 'How load cases vary in time, by name.')),
  motions: optional(listOf(SupportMotion, 'Motions of supports.')),
  forces: optional(listOf(TimedForce, 'Forces that vary in time.')),
  release: optional(listOf(Release, 'What starts out of equilibrium, as in a free decay or a drop.')),
  breaks: optional(listOf(LineBreak, 'Lines that part. They stay parted in the stages that follow.')),
  probes: optional(byId(Probe, 'Wave probes by id.')),
  ground: optional(GroundRecord),
  record: withDefault(
    struct('Which times are kept. It does not change the solution.', {
      from: withDefault(nonNegative('s', 'First time kept.'), 0),
      every: optional(positive('s', 'Time between samples. If absent, short enough to catch the peaks.')),
      along: optional(
        choice(
          ['all', 'tension', 'none'],
          'Which histories along lines are kept. If absent, those that are not very long.',
        ),
      ),
    }),
    {},
  ),
});
export type DynamicOptions = typeof DynamicOptions.Type;

export const HarmonicOptions = struct('Finds the steady response to loads that vary as cos(2πft + phase).', {
  environment,
  loads: optional(
    byId(
      number('1', 'Load factor.'),
      'The amplitudes: a factor on each load case or combination. Every load case if absent, unless the ground moves.',
    ),
  ),
  loadPhases: optional(byId(number('deg', 'Phase lead.'), 'The phase of each load case; 0 if absent.')),
  ground: optional(
    vector('m/s^2', "Amplitude of the ground's acceleration. Displacements are then relative to the ground."),
  ),
  mass,
  frequencies: either(
    [
      filledListOf(nonNegative('Hz', 'A frequency.'), 'Ascending frequencies.'),
      struct('Evenly spaced frequencies.', {
        from: nonNegative('Hz', 'First.'),
        to: positive('Hz', 'Last.'),
        step: positive('Hz', 'Spacing.'),
      }),
    ],
    'The frequencies of the load.',
  ),
  damping: optional(Damping),
  modes: optional(count(2000, 'Sums this many modes. If absent, the whole system is solved at each frequency.')),
  staticCorrection: optional(flag('With `modes`: add the static response of the modes left out. True if absent.')),
});
export type HarmonicOptions = typeof HarmonicOptions.Type;
