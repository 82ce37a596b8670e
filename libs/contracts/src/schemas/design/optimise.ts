import * as S from 'effect/Schema';
import {
  between,
  byId,
  choice,
  count,
  either,
  filledListOf,
  flag,
  idOf,
  index,
  listOf,
  optional,
  positive,
  struct,
  texts,
  withDefault,
} from '../fields.ts';
import { table } from '../table.ts';
import { anything } from '../workflow/exec.ts';
import { formula, quantity, seed, text } from './formulas.ts';
import { correlations, RandomVariable } from './reliability.ts';
import { SensitivityMethod } from './sensitivities.ts';

const entry = either([quantity('A number.'), text('A name.')], 'A number or a name.');
const Choice = either([quantity('A number.'), text('A name.'), byId(entry, 'Values that go together.')], 'One choice.');

export const DesignVariable = struct('A design variable, between bounds or from a catalogue.', {
  lower: optional(quantity('Lower bound.')),
  upper: optional(quantity('Upper bound.')),
  choices: optional(
    table(Choice, 'A catalogue in place of bounds, with like entries next to each other.').check(S.isMinLength(1)),
  ),
  start: optional(either(Choice.members, "First value; its parameter's if absent, or else the middle one.")),
  sections: optional(filledListOf(idOf('sections', 'Id of a section.'), 'Sections that all take the value.')),
  members: optional(filledListOf(idOf('members', 'Id of a member.'), 'A group of members that all take the value.')),
  key: optional(text('The key of those that it sets, such as `t` or `section`. A row of a catalogue names its own.')),
});
export type DesignVariable = typeof DesignVariable.Type;

const name = optional(text('What it is, for messages and the report.'));

export const BoundConstraint = struct('Limits on a value.', {
  name,
  value: formula("A number, or a list, a channel or a check's components, each of which is limited."),
  atMost: optional(quantity('Upper limit.')),
  atLeast: optional(quantity('Lower limit.')),
});
export type BoundConstraint = typeof BoundConstraint.Type;

export const ReliabilityConstraint = struct('A least reliability under the `random` variables.', {
  name,
  limitState: formula('It fails at or below 0.'),
  beta: between('1', 0.01, 30, 'The least reliability index.'),
});
export type ReliabilityConstraint = typeof ReliabilityConstraint.Type;

export const OptimiseOptions = struct('Finds the best design under constraints, rerunning the stages that they name.', {
  variables: byId(DesignVariable, 'Design variables by name. One with the name of a parameter stands for it.'),
  minimise: optional(formula('The objective, an expression that may also name `variables`.')),
  maximise: optional(formula('The objective, in place of `minimise`.')),
  constraints: withDefault(
    listOf(either([BoundConstraint, ReliabilityConstraint], 'A constraint.'), 'The constraints.'),
    [],
  ),
  random: withDefault(
    byId(RandomVariable, "Random variables by name. One with a design variable's name has that as its mean."),
    {},
  ),
  correlations,
  approach: optional(choice(['performance-measure', 'index'], 'To constraints on reliability; the first if absent.')),
  method: optional(choice(['sqp', 'differential-evolution'], 'SQP if absent, unless a variable has `choices`.')),
  sensitivities: optional(SensitivityMethod),
  step: optional(between('1', 1e-12, 0.1, "Of SQP's differences, relative to each variable; 0.00001 if absent.")),
  tolerance: optional(positive('1', 'On the objective, relative; 0.00001 for SQP and 0.001 for evolution if absent.')),
  maxIterations: optional(count(1e6, 'Steps of SQP or generations of evolution; 100 and 500 if absent.')),
  population: optional(
    count(10_000, 'Of evolution; ten for each variable if absent, but 20 to 60.').check(S.isGreaterThanOrEqualTo(4)),
  ),
  weight: optional(between('1', 0.1, 2, 'F of evolution; 0.7 if absent.')),
  crossover: optional(between('1', 0, 1, 'CR of evolution; 0.85 if absent.')),
  seed: optional(seed('Seed of evolution; 1 if absent.')),
});
export type OptimiseOptions = typeof OptimiseOptions.Type;

export const Optimum = struct('The best design found.', {
  method: S.String,
  variables: listOf(
    S.Struct({
      name: S.String,
      start: anything('Its first value.'),
      value: anything('Its best.'),
      bound: optional(S.String),
    }),
    '`bound` names the one at which it lies.',
  ),
  objective: S.Finite,
  startObjective: S.Finite,
  constraints: listOf(
    S.Struct({ name: S.String, value: optional(S.Finite), limit: S.String, holds: S.Boolean, active: S.Boolean }),
    'Each at its worst entry. The value of one on reliability is its index, if a design point was found.',
  ),
  passed: flag('Every constraint holds, and every check that they need passes, in an ordinary run of the model file.'),
  converged: S.Boolean,
  history: listOf(S.Struct({ objective: S.Finite, violation: S.Finite }), 'At the start and after each iteration.'),
  evaluations: index('Of the expressions.'),
  modelFile: optional(text('The model of the design, if the expressions need one.')),
  assumptions: texts('What the method took to hold.'),
});
export type Optimum = typeof Optimum.Type;
