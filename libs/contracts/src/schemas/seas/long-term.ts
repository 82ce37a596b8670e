import * as S from 'effect/Schema';
import {
  between,
  choice,
  count,
  either,
  filledListOf,
  flag,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { peakEnhancement, Spreading } from '../hydro/waves.ts';
import { table, textFile } from '../table.ts';
import { randomLoadOptions } from './spectral.ts';

const occurrence = {
  probability: optional(nonNegative('1', 'Share of the time.')),
  percent: optional(nonNegative('1', 'The same as a percentage.')),
  count: optional(nonNegative('1', 'The same as a number of observations or hours, of any total.')),
};

const gamma = optional(peakEnhancement('Peak enhancement of a JONSWAP spectrum; 3.3 if absent.'));

const ScatterRow = struct('One sea state.', {
  Hs: positive('m', 'Significant height.'),
  Tp: optional(positive('s', 'Peak period. With neither it nor Tz, that of a fully developed sea.')),
  Tz: optional(positive('s', 'Mean zero-crossing period, in place of Tp.')),
  gamma,
  heading: optional(number('deg', 'Direction of travel, in place of `headings`.')),
  ...occurrence,
});
export type ScatterRow = typeof ScatterRow.Type;

const periods = (description: string) => optional(filledListOf(positive('s', 'A period.'), description));

const ScatterGrid = struct('A scatter diagram as it is printed.', {
  Hs: filledListOf(positive('m', 'A height.'), 'The significant height of each row.'),
  Tp: periods('The peak period of each column.'),
  Tz: periods('The zero-crossing period of each column, in place of Tp.'),
  counts: filledListOf(filledListOf(nonNegative('1', 'Observations.'), 'One row.'), 'Observations, of any total.'),
});
export type ScatterGrid = typeof ScatterGrid.Type;

const ScatterFile = struct('The same from a text table.', {
  grid: textFile('Periods in s across the top, heights in m down the side, and observations of any total between.'),
  period: choice(['Tp', 'Tz'], 'Which period it has.'),
});

const coefficient = number('1', 'A coefficient, for Hs in m and Tz in s.');
const coefficients = (description: string) =>
  S.Tuple([coefficient, coefficient, coefficient]).annotate({ description });

const SeaClimate = struct('A Weibull distribution of Hs, in place of a scatter diagram.', {
  scale: positive('m', 'P(Hs > h) = exp(-((h - location)/scale)^shape).'),
  shape: between('1', 0.3, 10, 'See `scale`.'),
  location: withDefault(nonNegative('m', 'See `scale`.'), 0),
  heights: withDefault(count(200, 'Number of classes of Hs.'), 20),
  Tz: optional(
    struct('A lognormal distribution of Tz at each Hs. Without it the seas are fully developed.', {
      mean: coefficients('[a0, a1, a2]: ln Tz has the mean a0 + a1·Hs^a2.'),
      std: coefficients('[b0, b1, b2]: ln Tz has the standard deviation b0 + b1·exp(b2·Hs).'),
      periods: withDefault(count(50, 'Number of classes of Tz.'), 7),
    }),
  ),
});
export type SeaClimate = typeof SeaClimate.Type;

const HeadingRow = struct('One direction.', { heading: number('deg', 'Direction of travel.'), ...occurrence });

export const LongTermOptions = struct('Finds the response to every sea state of a site, for fatigue and extremes.', {
  ...randomLoadOptions,
  scatter: optional(
    either(
      [table(ScatterRow, 'A row for each sea state.').check(S.isMinLength(1)), ScatterGrid, ScatterFile],
      'The sea states.',
    ),
  ),
  distribution: optional(SeaClimate),
  headings: optional(
    either(
      [
        count(360, 'This many, evenly spaced from 0 and equally likely.'),
        table(HeadingRow, 'A row for each.').check(S.isMinLength(1)),
      ],
      'The directions of travel of every sea state; 0 if absent.',
    ),
  ),
  spectrum: withDefault(
    struct("The spectrum of every sea state. It takes the place of the environment's waves.", {
      type: withDefault(choice(['jonswap', 'pierson-moskowitz'], 'Its shape.'), 'jonswap'),
      gamma,
      spreading: optional(Spreading),
      interaction: withDefault(flag('The seas were measured without the current, which changes them.'), false),
    }),
    {},
  ),
});
export type LongTermOptions = typeof LongTermOptions.Type;
