import type { CodeConstant } from '@seawright/contracts';

export interface Constant {
  readonly value: number;
  readonly meaning: string;
  /** No public source was found that states it. */
  readonly unconfirmed?: boolean;
}

export type Overrides = Readonly<Record<string, number>> | undefined;
export type Constants<Table> = { readonly [Name in keyof Table]: number };

/** One edition of a code, with the constants that a user may override. */
export interface DesignCode {
  readonly name: string;
  readonly edition: string;
  readonly constants: Readonly<Record<string, Constant>>;
  readonly assumptions: readonly string[];
  /** The name under which a plugin adds it. */
  readonly plugin?: string;
}

export const confirmed = (value: number, meaning: string): Constant => ({ value, meaning });
export const unconfirmed = (value: number, meaning: string): Constant => ({ value, meaning, unconfirmed: true });

export function constantsOf<Table extends DesignCode['constants']>(
  table: Table,
  overrides: Overrides,
): Constants<Table> {
  const entries = Object.entries(table).map(([name, { value }]) => [name, overrides?.[name] ?? value]);
  return Object.fromEntries(entries) as Constants<Table>;
}

export function describeConstants({ constants }: DesignCode, overrides: Overrides): CodeConstant[] {
  return Object.entries(constants).map(([name, constant]) => ({
    name,
    value: overrides?.[name] ?? constant.value,
    meaning: constant.meaning,
    source: overrides?.[name] !== undefined ? 'user' : constant.unconfirmed ? 'unconfirmed' : 'confirmed',
  }));
}
