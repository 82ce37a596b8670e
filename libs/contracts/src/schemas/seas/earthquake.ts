import * as S from 'effect/Schema';
import { between, either, nonNegative, number, optional, positive, struct, withDefault } from '../fields.ts';
import { table } from '../table.ts';

const Coherency = struct('Moves each support by itself, with the coherency of Harichandran and Vanmarcke (1986).', {
  speed: optional(
    positive('m/s', 'Apparent speed of the waves along `heading`. If absent, they arrive everywhere at once.'),
  ),
  A: withDefault(
    between('1', 0, 1, 'Share of the part that decays quickly; its distance is `a` times that of the rest.'),
    0.736,
  ),
  a: withDefault(positive('1', 'See `A`.'), 0.147),
  k: withDefault(positive('m', 'Distance over which low frequencies lose their coherency.'), 5210),
  frequency: withDefault(positive('Hz', 'Frequency above which that distance shrinks.'), 6.85 / (2 * Math.PI)),
  b: withDefault(positive('1', 'How fast it does.'), 2.78),
});
export type Coherency = typeof Coherency.Type;

const EnvelopePoint = struct('The envelope at one time.', {
  time: nonNegative('s', 'Time.'),
  factor: nonNegative('1', 'Factor on the ground acceleration.'),
});

const Envelope = either(
  [
    struct('Rises as t², holds, then decays exponentially (Jennings, Housner and Tsai, 1968).', {
      rise: positive('s', 'Time to reach full strength.'),
      hold: nonNegative('s', 'Time at full strength.'),
      decay: positive('s', 'Time in which it then falls by a factor e.'),
    }),
    table(EnvelopePoint, 'By rising time: linear between them, and nothing beyond.').check(S.isMinLength(2)),
  ],
  'How the shaking grows and dies away. Stationary if absent.',
);
export type ShakingEnvelope = typeof Envelope.Type;

export const Earthquake = struct('Random ground acceleration with the filtered Kanai-Tajimi spectrum.', {
  acceleration: positive('m/s^2', 'Standard deviation along `heading`, before the filter.'),
  frequency: positive('Hz', "The ground's own frequency; about 15 rad/s on firm ground."),
  damping: withDefault(positive('1', "The ground's damping ratio."), 0.6),
  filter: withDefault(
    struct('Takes out the lowest frequencies (Clough and Penzien, 1975).', {
      frequency: optional(positive('Hz', "Its frequency; a tenth of the ground's if absent.")),
      damping: withDefault(positive('1', 'Its damping ratio.'), 0.6),
    }),
    {},
  ),
  heading: withDefault(number('deg', 'Direction of the main shaking, from +x towards +y.'), 0),
  along: withDefault(nonNegative('1', 'Factor on `acceleration` along `heading`.'), 1),
  across: withDefault(nonNegative('1', 'Factor for independent shaking across it.'), 0),
  vertical: withDefault(nonNegative('1', 'Factor for independent vertical shaking.'), 0),
  coherency: optional(Coherency),
  envelope: optional(Envelope),
});
export type Earthquake = typeof Earthquake.Type;
