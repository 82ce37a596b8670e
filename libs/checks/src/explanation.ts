import type { Governing, NamedValue } from '@seawright/contracts';

export type Explanation = Pick<Governing, 'utilisation' | 'formula' | 'expression' | 'unstable' | 'ratios' | 'values'>;

export interface Ratio {
  readonly name: string;
  readonly expression: string;
  readonly value: number;
}

export const named = (unit: string, values: Readonly<Record<string, number>>): NamedValue[] =>
  Object.entries(values).map(([name, value]) => ({ name, value, unit }));

/** The highest of the ratios governs. */
export function explainRatios(ratios: readonly Ratio[], values: readonly NamedValue[], unstable = false): Explanation {
  const worst = ratios.reduce((a, b) => (b.value > a.value ? b : a));
  return {
    utilisation: worst.value,
    formula: worst.name,
    expression: worst.expression,
    unstable,
    ratios: ratios.map(({ name, value }) => ({ name, value, unit: '' })),
    values,
  };
}
