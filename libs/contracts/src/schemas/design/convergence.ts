import * as S from 'effect/Schema';
import { byId, choice, listOf, numbers, optional, struct, texts, withDefault } from '../fields.ts';
import { formula, text } from './formulas.ts';

const whole = (minimum: number, maximum: number, description: string) =>
  S.Int.check(S.isBetween({ minimum, maximum })).annotate({ description });

export const ConvergenceOptions = struct(
  'Reruns stages on finer meshes and steps, and estimates the error of chosen values.',
  {
    values: byId(formula('An expression that gives a number.'), 'The values to study, by name.'),
    refine: withDefault(
      listOf(
        choice(['mesh', 'steps', 'samples'], 'Elements; steps of time or frequency; or phases and recorded times.'),
        'What is made finer.',
      ),
      ['mesh', 'steps'],
    ),
    divide: withDefault(
      listOf(text('Name of a parameter.'), 'Parameters that are divided by the ratio at each level.'),
      [],
    ),
    multiply: withDefault(listOf(text('Name of a parameter.'), 'Parameters that are multiplied by it.'), []),
    ratio: withDefault(whole(2, 10, 'Each level is this many times as fine as the last.'), 2),
    levels: withDefault(whole(3, 8, "Number of levels, the workflow's own being the first."), 3),
  },
);
export type ConvergenceOptions = typeof ConvergenceOptions.Type;

export const Convergence = struct('Values on ever finer discretisations.', {
  factors: numbers("How many times as fine as the workflow's each level is."),
  values: listOf(
    S.Struct({
      name: S.String,
      value: S.Finite,
      levels: numbers('At each level.'),
      trend: choice(['settled', 'converging', 'oscillating', 'diverging'], 'Of the last three levels.'),
      order: optional(S.Finite),
      limit: S.Finite,
      error: S.Finite,
    }),
    "`value` is the workflow's own, and `error` how far that may be from the exact one.",
  ),
  refined: texts('What was made finer.'),
});
export type Convergence = typeof Convergence.Type;
