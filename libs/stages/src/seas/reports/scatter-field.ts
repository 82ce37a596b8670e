import type { FatigueCondition, FieldBlock } from '@seawright/contracts';

/** A diagram with more distinct heights or periods than this is cut into so many equal classes. */
const MOST_CLASSES = 24;

type Sea = Pick<FatigueCondition, 'Hs' | 'period'>;

function edgesOf(values: readonly number[]): number[] {
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  const [least, most] = [distinct[0], distinct[distinct.length - 1]];
  if (distinct.length === 1) return [least / 2, 1.5 * least];
  const centres =
    distinct.length <= MOST_CLASSES
      ? distinct
      : Array.from({ length: MOST_CLASSES }, (_, i) => least + ((most - least) * i) / (MOST_CLASSES - 1));
  const inner = centres.slice(1).map((centre, i) => (centre + centres[i]) / 2);
  return [2 * least - inner[0], ...inner, 2 * most - inner[inner.length - 1]];
}

/** A share of each sea, in percent and summed over headings, over height and period. None unless all are seas. */
export function scatterField(
  title: string,
  valueLabel: string,
  seas: readonly Sea[],
  shares: ArrayLike<number>,
): FieldBlock[] {
  const known = seas.flatMap(({ Hs, period }) => (Hs === undefined || period === undefined ? [] : [{ Hs, period }]));
  if (known.length < Math.max(2, seas.length)) return [];
  const [x, y] = [edgesOf(known.map(({ period }) => period)), edgesOf(known.map(({ Hs }) => Hs))];
  const values = new Array<number | null>((x.length - 1) * (y.length - 1)).fill(null);
  known.forEach(({ Hs, period }, i) => {
    const cell = y.findLastIndex((edge) => edge < Hs) * (x.length - 1) + x.findLastIndex((edge) => edge < period);
    values[cell] = (values[cell] ?? 0) + 100 * shares[i];
  });
  return [{ kind: 'field', title, xLabel: 'period [s]', yLabel: 'Hs [m]', valueLabel, x, y, values }];
}
