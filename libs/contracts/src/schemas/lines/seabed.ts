import * as S from 'effect/Schema';
import { flag, listOf, nonNegative, number, optional, positive, struct, withDefault } from '../fields.ts';

const gridLine = (description: string) => listOf(number('m', 'A coordinate.'), description).check(S.isMinLength(2));

export const Seabed = struct("The bed that lines lie on. It is at z = -depth, and acts on a line's diameter.", {
  stiffness: withDefault(positive('Pa/m', 'Pressure over penetration.'), 3e6),
  damping: withDefault(nonNegative('Pa s/m', 'Pressure over the rate of penetration.'), 3e5),
  oneWay: optional(flag('Whether it damps a sinking line only. Otherwise it damps a rising one too, but never pulls.')),
  friction: withDefault(nonNegative('1', 'Coefficient of friction.'), 0),
  mobilisation: optional(
    positive('m', 'The slip at which friction is fully there; a twentieth of the diameter if absent.'),
  ),
  slope: optional(
    struct('A plane bed, at the water depth below the origin.', {
      angle: number('deg', 'Its slope.').check(S.isBetween({ minimum: -60, maximum: 60 })),
      heading: withDefault(number('deg', 'The direction in which it rises.'), 0),
    }),
  ),
  grid: optional(
    struct(
      'Depths on a grid: bilinear within it, and level outwards beyond it. Waves and current keep the water depth.',
      {
        x: gridLine('Ascending.'),
        y: gridLine('Ascending.'),
        depths: listOf(listOf(positive('m', 'Depth below z = 0.'), 'One for each x.'), 'One row for each y.'),
      },
    ),
  ),
});
export type Seabed = typeof Seabed.Type;
