import * as S from 'effect/Schema';
import {
  between,
  choice,
  count,
  either,
  flag,
  index,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { pluginChoice } from '../plugin.ts';
import { table } from '../table.ts';

export const heading = withDefault(number('deg', 'Direction of travel, from +x towards +y.'), 0);
export const ramp = optional(positive('s', 'Time over which it grows by (1 - cos(πt/ramp))/2. Statics ignore it.'));

const stretching = withDefault(
  choice(['wheeler', 'none'], '`wheeler` loads members up to the moving surface, `none` up to z = 0.'),
  'wheeler',
);

const everyRegularWave = {
  height: nonNegative('m', 'Height from trough to crest.'),
  period: positive('s', 'Period.'),
  heading,
  ramp,
  doppler: withDefault(
    flag('Take `period` as seen when drifting with the current, so that the structure meets a shifted one.'),
    false,
  ),
};

const AiryWaves = struct('A regular linear wave, with a crest at the origin at time 0.', {
  type: S.Literal('airy'),
  ...everyRegularWave,
  stretching,
});

const StokesWaves = struct('A regular Stokes wave, which loads members up to its surface.', {
  type: S.Literal('stokes'),
  order: withDefault(count(5, 'Order of the theory: 2, 3 and 5 are the usual ones.'), 5),
  ...everyRegularWave,
});

const StreamFunctionWaves = struct(
  'A regular wave of any depth and steepness, which loads members up to its surface.',
  {
    type: S.Literal('stream-function'),
    terms: optional(
      S.Int.check(S.isBetween({ minimum: 3, maximum: 64 })).annotate({
        description: 'Harmonics: if absent 20, and more for a long wave.',
      }),
    ),
    ...everyRegularWave,
  },
);

export const Spreading = struct('Short crests: the energy goes as a power of the cosine of the angle from `heading`.', {
  exponent: positive('1', 'The power, often 2.'),
  directions: withDefault(
    S.Int.check(S.isBetween({ minimum: 3, maximum: 180 })).annotate({ description: 'Evenly spaced directions.' }),
    9,
  ),
});
export type Spreading = typeof Spreading.Type;

const everyRandomSea = {
  heading,
  spreading: optional(Spreading),
  band: optional(
    struct('Keeps only the waves between two frequencies. Without it, a sea in time ends at four times its peak.', {
      from: withDefault(nonNegative('Hz', 'Lowest frequency.'), 0),
      to: positive('Hz', 'Highest frequency.'),
    }),
  ),
  interaction: withDefault(
    flag('The spectrum was measured without the current, which stretches, steepens or blocks its waves.'),
    false,
  ),
  seed: withDefault(index('Picks the random phases of a sea in time.'), 1),
  repeat: withDefault(positive('s', 'A sea in time repeats itself after this long.'), 10_800),
  stretching,
  ramp,
};

const heightAndPeriod = {
  Hs: positive('m', 'Significant height. The whole spectrum has the variance Hs²/16.'),
  Tp: optional(positive('s', 'Peak period. With neither it nor Tz, that of a fully developed sea.')),
  Tz: optional(positive('s', 'Mean zero-crossing period of the whole spectrum, in place of Tp.')),
};

export const peakEnhancement = (description: string) =>
  either(
    [
      between('1', 1, 20, 'Its value.'),
      S.Literal('auto').annotate({ description: 'From 5 to 1 as Tp/√Hs goes from 3.6 to 5 (DNV-RP-C205).' }),
    ],
    description,
  );

const JonswapWaves = struct('A random sea with the JONSWAP spectrum.', {
  type: S.Literal('jonswap'),
  ...heightAndPeriod,
  gamma: withDefault(peakEnhancement('Peak enhancement.'), 3.3),
  width: withDefault(
    struct('Width of the peak, as a share of its frequency.', {
      below: withDefault(between('1', 0.01, 0.5, 'Below the peak.'), 0.07),
      above: withDefault(between('1', 0.01, 0.5, 'Above the peak.'), 0.09),
    }),
    {},
  ),
  ...everyRandomSea,
});

const PiersonMoskowitzWaves = struct('A random sea with the Pierson-Moskowitz spectrum.', {
  type: S.Literal('pierson-moskowitz'),
  ...heightAndPeriod,
  ...everyRandomSea,
});

const SpectrumPoint = struct('One point of a spectrum.', {
  frequency: positive('Hz', 'Frequency.'),
  density: nonNegative('m^2/Hz', 'One-sided variance per hertz.'),
});

const TabulatedWaves = struct('A random sea with a spectrum from a table.', {
  type: S.Literal('spectrum'),
  points: table(SpectrumPoint, 'By rising frequency: linear between them, and nothing beyond.').check(S.isMinLength(2)),
  ...everyRandomSea,
});

const WaveComponent = struct('A linear wave: amplitude · cos(k·x - 2πt/period + phase).', {
  amplitude: nonNegative('m', 'Half the height.'),
  period: optional(positive('s', 'Period.')),
  frequency: optional(positive('Hz', 'Frequency, in place of the period.')),
  heading: withDefault(number('deg', "Direction of travel, added to the sea's heading."), 0),
  phase: withDefault(number('deg', 'Phase.'), 0),
});

const ComponentWaves = struct('A sum of linear waves.', {
  type: S.Literal('components'),
  components: table(WaveComponent, 'The waves.').check(S.isMinLength(1)),
  heading,
  stretching,
  ramp,
});

const PluginWaves = pluginChoice('waveTheories', "A regular wave by a plugin's theory.", everyRegularWave);

export const Waves = either(
  [
    AiryWaves,
    StokesWaves,
    StreamFunctionWaves,
    PluginWaves,
    JonswapWaves,
    PiersonMoskowitzWaves,
    TabulatedWaves,
    ComponentWaves,
  ],
  'The waves.',
);
export type Waves = typeof Waves.Type;
export type WavesOf<Type extends Waves['type']> = Extract<Waves, { type: Type }>;
export type RegularWaves = WavesOf<'airy' | 'stokes' | 'stream-function' | 'plugin'>;
export type RandomWaves = WavesOf<'jonswap' | 'pierson-moskowitz' | 'spectrum'>;
