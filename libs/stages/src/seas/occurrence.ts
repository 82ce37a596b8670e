import { InputError, rounded, type Finding, type Path } from '@seawright/contracts';

const MEASURES = ['probability', 'percent', 'count'] as const;
/** Shares that miss a whole by less than this were rounded. Those above it by more than the second are wrong. */
const [ROUNDED, TOO_MUCH] = [1e-3, 0.01];

export type Occurrence = Partial<Record<(typeof MEASURES)[number], number>>;

export interface Shares {
  readonly shares: number[];
  /** How they were read, for the report. */
  readonly note: string;
  readonly warnings: Finding[];
}

export const hasOccurrence = (row: Occurrence): boolean => MEASURES.some((name) => row[name] !== undefined);

/** The share of the time of each row. `what` names the rows in the plural. */
export function sharesOf(rows: readonly Occurrence[], what: string, path: Path): Shares {
  const refuse = (message: string, remedy: string, ...row: number[]): never => {
    throw new InputError([{ message, remedy, path: [...path, ...row] }]);
  };
  const measure = MEASURES.find((name) => rows.at(0)?.[name] !== undefined) ?? 'probability';
  const odd = rows.findIndex((row) => MEASURES.some((name) => (row[name] !== undefined) !== (name === measure)));
  if (odd >= 0)
    refuse(
      `The ${what} do not all say how often they occur, in one way.`,
      'Give each a probability, or each a percent, or each a count.',
      odd,
    );

  const values = rows.map((row) => row[measure] ?? 0);
  const total = values.reduce((sum, value) => sum + value, 0);
  if (total === 0) refuse(`None of the ${what} ever occurs.`, `Check the ${measure} of each.`);
  const whole = { probability: 1, percent: 100, count: total }[measure];
  const sum = `The ${{ probability: 'probabilities', percent: 'percentages', count: 'counts' }[measure]} of the ${what} sum to ${rounded(total, 6)}`;
  if (total > whole * (1 + TOO_MUCH))
    refuse(`${sum}, not ${whole}.`, 'If they are percentages or counts, name them "percent" or "count".');
  const off = {
    message: `${sum}, not ${whole}; they are used as they are.`,
    remedy: 'To scale them to a whole, name them "count".',
    path,
  };
  return {
    shares: values.map((value) => value / whole),
    note: `${sum}.`,
    warnings: Math.abs(total / whole - 1) > ROUNDED ? [off] : [],
  };
}
