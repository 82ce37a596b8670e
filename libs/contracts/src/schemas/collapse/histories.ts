import * as S from 'effect/Schema';
import {
  between,
  byId,
  count,
  filledListOf,
  flag,
  floats,
  index,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { environment, loads, mass } from '../stages/analyses.ts';
import { Damping, GroundRecord, LoadHistory } from '../stages/dynamics.ts';
import { Watched } from '../structure/loads.ts';
import { table } from '../table.ts';
import { loadFactors, yieldingOptions } from './pushover.ts';

const excitation = {
  mass,
  damping: optional(Damping),
  histories: optional(byId(LoadHistory, 'How load cases vary in time, by name.')),
  ground: optional(GroundRecord),
};

export const OverloadOptions = struct(
  'Follows in time a structure whose members yield, and finds the factor on the loads that takes it to a limit.',
  {
    ...yieldingOptions,
    loads: optional(
      loadFactors(
        'The loads that the factor scales, as it does the ground record. They act from time 0, on the structure at rest under the held loads.',
      ),
    ),
    ...excitation,
    duration: positive('s', 'Time to simulate.'),
    step: optional(
      positive(
        's',
        'The time step, shortened if need be to divide the duration. If absent, it is halved until its error is below 0.5%.',
      ),
    ),
    record: optional(
      struct('Which times are kept. It does not change the solution.', {
        every: optional(
          positive(
            's',
            'Time between samples, in whole steps. If absent, such that there are some 500. Events get a sample of their own.',
          ),
        ),
      }),
    ),
    factor: withDefault(positive('1', 'On the loads. With `limit`, where the search starts.'), 1),
    limit: optional(Watched),
    capacity: optional(
      positive(
        '1',
        'With `limit`: the factor at which the peak of the same loads makes the structure collapse statically.',
      ),
    ),
  },
);
export type OverloadOptions = typeof OverloadOptions.Type;

export const HybridOptions = struct(
  'Solves for a whole history at once, the linear part by frequency and the rest in time.',
  {
    environment,
    loads,
    ...excitation,
    duration: optional(positive('s', 'For a transient, from rest in equilibrium.')),
    period: optional(
      positive(
        's',
        "For the steady state under loads that repeat. If neither this nor `duration` is given, the regular wave's.",
      ),
    ),
    step: optional(
      positive('s', 'Between samples, shortened if need be. If absent, it is halved until that changes nothing.'),
    ),
    points: optional(count(2 ** 22, 'Length of the transform, a power of two. Of a period, its samples.')),
    modes: withDefault(count(2000, 'Number of modes to start with. The rest respond statically.'), 12),
    updateModes: withDefault(
      flag('Whether to add shapes to the modes where the rest do not respond statically.'),
      true,
    ),
    startCorrection: withDefault(
      flag(
        'Whether a free vibration brings the start to rest. If not, and with impedances, the history is padded instead.',
      ),
      true,
    ),
    artificialDamping: optional(
      between(
        '1',
        0,
        2,
        'A damping ratio that is added on both sides, and steadies the iteration. If absent, it is raised only if need be.',
      ),
    ),
    tolerance: withDefault(
      between('1', 1e-12, 1e-3, 'The change of the motion in one pass, over its peak, at which to stop.'),
      2e-4,
    ),
    maxIterations: optional(count(100_000, 'The most passes of one attempt.')),
  },
);
export type HybridOptions = typeof HybridOptions.Type;

export const HybridRun = struct('How a hybrid solution came about.', {
  changes: floats('Of each pass, as a share of the peak.'),
  modes: index('With the shapes that were added.'),
  points: index('Length of the transform.'),
  artificialDamping: nonNegative('1', 'The ratio used.'),
  error: nonNegative('1', 'Estimated, as a share of the peak displacement.'),
  period: optional(positive('s', 'Of a steady state.')),
});
export type HybridRun = typeof HybridRun.Type;

export const PileGroupOptions = struct(
  'Finds the overturning moment that a rigid slab on ductile piles carries, for every heading.',
  {
    piles: table(
      struct('One pile.', {
        x: number('m', 'Its position.'),
        y: number('m', 'Its position.'),
        compression: positive('N', 'Its capacity in compression.'),
        tension: nonNegative('N', 'Its capacity in tension.'),
      }),
      'Three at least, not in one line.',
    ).check(S.isMinLength(3)),
    weight: nonNegative('N', 'The vertical load that is held.'),
    centre: withDefault(
      S.Tuple([number('m', 'x'), number('m', 'y')]).annotate({ description: 'Where the weight acts.' }),
      [0, 0],
    ),
    moment: positive('N m', 'The overturning moment that the factor scales.'),
    headings: optional(
      filledListOf(
        number('deg', 'A heading.'),
        'Towards which the loads push, ascending: the side that faces it goes down. Every 5° if absent.',
      ),
    ),
    capacityFactor: withDefault(positive('1', 'Multiplies every capacity.'), 1),
  },
);
export type PileGroupOptions = typeof PileGroupOptions.Type;

export const PileGroup = struct('The overturning envelope of a pile group.', {
  headings: floats('In degrees.'),
  factors: floats('At collapse, by heading.'),
  moment: positive('N m', 'At factor 1.'),
  least: number('1', 'The lowest factor of all headings, listed or not.'),
  worstHeading: number('deg', 'Its heading.'),
});
export type PileGroup = typeof PileGroup.Type;
