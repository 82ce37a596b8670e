import * as S from 'effect/Schema';
import {
  choice,
  floats,
  index,
  indices,
  listOf,
  nonNegative,
  number,
  numbers,
  optional,
  struct,
  texts,
} from '../fields.ts';
import { Response } from '../solvers/results.ts';

const text = (description: string) => S.String.annotate({ description });

const Excitation = struct('Random inputs that are independent of all other excitations.', {
  kind: choice(['waves', 'drag', 'ground'], 'Waves from one direction, the higher harmonics of drag, or shaking.'),
  density: floats('Of each input, one-sided and per rad/s, by frequency.'),
  inputs: index('Their number.'),
  transfer: floats('By input, frequency and coordinate, a real and an imaginary part.'),
  coherency: optional(floats('By frequency and two inputs, complex. Without it the inputs are independent.')),
});
export type Excitation = typeof Excitation.Type;

export const Spectra = struct('A random response, as a sum of fixed responses that each follow a random coordinate.', {
  frequencies: floats('Ascending, in rad/s.'),
  coordinates: index('Number of coordinates.'),
  basis: Response,
  scales: floats('Sample 0 of `basis` is the mean, and sample i + 1 is the mean plus scales[i] times term i.'),
  termCoordinates: indices('The coordinate that each term follows.'),
  termOrders: indices('How often it is differentiated in time.'),
  excitations: listOf(Excitation, 'What drives the coordinates.'),
  groundMotion: optional(floats("By term, the ground's displacement along x, y and z.")),
  envelope: optional(
    struct('Modulates the shaking.', {
      times: floats('In s.'),
      factors: floats('One for each time.'),
      ringing: number('s', 'Time in which the least damped mode dies away.'),
    }),
  ),
  modes: struct('The modes that respond dynamically.', {
    frequencies: floats('In Hz.'),
    dragDamping: floats('The damping ratio that drag gives each.'),
  }),
  follows: optional(text('The identity of the latest response before it, by which a later one can be told.')),
});
export type Spectra = typeof Spectra.Type;

const SeaCondition = struct('One sea state from one heading.', {
  Hs: number('m', 'Significant height.'),
  Tp: number('s', 'Peak period.'),
  Tz: optional(number('s', 'Zero-crossing period, if that was given.')),
  heading: number('deg', 'Direction of travel.'),
  probability: nonNegative('1', 'Share of the time.'),
});
export type SeaCondition = typeof SeaCondition.Type;

const Gauge = struct('Results whose cross-moments are kept.', {
  path: texts('The path of their group, such as members, 7, start.'),
  names: texts('Their names in it.'),
  units: texts('Their units.'),
});
export type Gauge = typeof Gauge.Type;

export const SeaStates = struct('The statistics of the response in every sea state of a site.', {
  conditions: listOf(SeaCondition, 'The sea states.'),
  gauges: listOf(Gauge, 'What was kept.'),
  statistics: floats('By condition and gauge: the means, then for each pair i ≤ j the moments of order 0, 1, 2 and 4.'),
  waterDepth: number('m', 'Depth of the water.'),
  residual: nonNegative('1', 'The largest change of the linearised drag in its last iteration.'),
  assumptions: texts('What the analysis took to hold.'),
  follows: text('The identities of the latest response and spectra before it.'),
});
export type SeaStates = typeof SeaStates.Type;

const DetailLife = struct('The damage of one brace end, weld, line or record.', {
  family: choice(['joints', 'details', 'lines'], 'What it is.'),
  id: text('Its id; of a joint, the node.'),
  brace: optional(text('The brace of a joint.')),
  end: optional(text('The end of a line.')),
  position: optional(numbers('Where it is shown.')),
  jointClass: optional(choice(['Y', 'X', 'K'], 'The class whose formulae were used.')),
  curve: text('Its resistance, in words.'),
  designFactor: number('1', 'Design fatigue factor.'),
  values: listOf(S.Struct({ name: S.String, value: S.Finite, unit: S.String }), 'Its ratios and factors.'),
  spots: texts('The names of its hot spots.'),
  rates: floats('The damage of a second at each, over all conditions.'),
  shares: floats('By condition, the share of the damage of the worst hot spot.'),
  warnings: texts('Where it lies outside the range of the formulae.'),
  unchecked: optional(text('Why it could not be checked.')),
});
export type DetailLife = typeof DetailLife.Type;

const FatigueCondition = struct('A condition whose damage was summed.', {
  name: S.String,
  probability: nonNegative('1', 'Share of the time.'),
  Hs: optional(number('m', 'Significant height.')),
  period: optional(number('s', 'Tp, or Tz where the sea was given by that.')),
  heading: optional(number('deg', 'Direction of travel.')),
});
export type FatigueCondition = typeof FatigueCondition.Type;

export const FatigueLives = struct('Fatigue damage, summed over conditions.', {
  designLife: number('s', 'The time in service.'),
  damageLimit: number('1', "Miner's sum at failure."),
  conditions: listOf(FatigueCondition, 'The conditions.'),
  details: listOf(DetailLife, 'What was checked.'),
});
export type FatigueLives = typeof FatigueLives.Type;
