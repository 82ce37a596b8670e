import { DIRECTIONS, type Place } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { placed } from '../model-builder.ts';
import type { Frame3ddDeck, Units } from './deck.ts';

/** The member that stands for the stretch of an element between two distances. */
export interface Span {
  readonly member: string;
  readonly from: number;
  readonly to: number;
}

/** What the loads need to know of the frame that has been read. */
export interface Frame {
  node(): string;
  element(): string;
  spansOf(element: string): readonly Span[];
}

/** A place this far beyond an element's end, as a share of its length, is the end with its length rounded. */
const ROUNDING = 1e-4;

/** Beyond the element's end it stays above 1, and the model refuses it. */
function fractionOf(distance: number, span: Span, spans: readonly Span[]): number {
  const fraction = (distance - span.from) / (span.to - span.from);
  return span === spans.at(-1) && distance > span.to * (1 + ROUNDING) ? fraction : Math.max(0, Math.min(1, fraction));
}

const membersOf = (spans: readonly Span[]): string | string[] =>
  spans.length === 1 ? spans[0].member : spans.map(({ member }) => member);

const isZero = (values: readonly number[]): boolean => values.every((value) => value === 0);

/** One static load case, as a list of loads. Frame3DD's gravity acts on the elements alone. */
export function readLoadCase(deck: Frame3ddDeck, frame: Frame, { length, force }: Units): unknown[] {
  const each = (noun: string, read: () => object[]): unknown[] =>
    deck.rows(noun, (at: Place) => read().map((load) => placed(load, at))).flat();
  const acceleration = deck.numbers(3, 'gravity', length);

  const nodal = () => [
    {
      node: frame.node(),
      force: deck.numbers(3, 'a force', force),
      moment: deck.numbers(3, 'a moment', force * length),
    },
  ];
  const uniform = () => [
    {
      member: membersOf(frame.spansOf(frame.element())),
      distributed: deck.numbers(3, 'a uniform load', force / length),
      axes: 'local',
    },
  ];
  const trapezoidal = (): object[] => {
    const spans = frame.spansOf(frame.element());
    return [0, 1, 2].flatMap((axis) => {
      const [[first, last], intensities] = [
        deck.numbers(2, 'a distance', length),
        deck.numbers(2, 'a load per length', force / length),
      ];
      return spans.flatMap((span) => {
        const [from, to] = [first, last].map((distance) => fractionOf(distance, span, spans));
        const intensityAt = (fraction: number): number[] =>
          [0, 0, 0].with(
            axis,
            lerp(intensities[0], intensities[1], (lerp(span.from, span.to, fraction) - first) / (last - first)),
          );
        return from === to || isZero(intensities)
          ? []
          : [
              {
                member: span.member,
                distributed: intensityAt(from),
                distributedEnd: intensityAt(to),
                from,
                to,
                axes: 'local',
              },
            ];
      });
    });
  };
  const concentrated = (): object[] => {
    const [spans, load, distance] = [
      frame.spansOf(frame.element()),
      deck.numbers(3, 'a force', force),
      length * deck.number('a distance'),
    ];
    const span = spans.find(({ to }) => distance <= to) ?? spans.at(-1);
    return span ? [{ member: span.member, at: fractionOf(distance, span, spans), force: load, axes: 'local' }] : [];
  };
  // The deck's degree cancels between the coefficient and the temperatures.
  const thermal = (): object[] => {
    const [member, alpha] = [frame.element(), deck.number('a coefficient of expansion')];
    const [[hy, hz], [yPlus, yMinus, zPlus, zMinus]] = [
      deck.numbers(2, 'a depth', length),
      deck.numbers(4, 'a temperature'),
    ];
    const temperatureGradient = { y: (yPlus - yMinus) / hy || 0, z: (zPlus - zMinus) / hz || 0 };
    return [{ member, alpha, temperature: (yPlus + yMinus + zPlus + zMinus) / 4, temperatureGradient }];
  };
  const prescribed = (): object[] => {
    const [node, values] = [
      frame.node(),
      [...deck.numbers(3, 'a displacement', length), ...deck.numbers(3, 'a rotation')],
    ];
    return isZero(values)
      ? []
      : [
          {
            node,
            displacement: Object.fromEntries(
              DIRECTIONS.flatMap((name, i) => (values[i] === 0 ? [] : [[name, values[i]]])),
            ),
          },
        ];
  };

  return [
    ...(isZero(acceleration) ? [] : [{ acceleration, pointMasses: false }]),
    ...each('loaded nodes', nodal),
    ...each('uniform loads', uniform),
    ...each('trapezoidal loads', trapezoidal),
    ...each('concentrated loads', concentrated),
    ...each('temperature loads', thermal),
    ...each('prescribed displacements', prescribed),
  ];
}
