export type Value = number | string | boolean | null;

export interface Column {
  readonly name: string;
  /** Empty for a plain number or text. */
  unit: string;
  /** Shorter than the table where its last rows have no value. */
  readonly values: Value[];
}

/** Results in rows and columns, gathered block by block. A block may bring new columns. */
export class Table {
  rows = 0;
  private readonly byName = new Map<string, Column>();

  constructor(readonly name: string) {}

  get columns(): Column[] {
    return [...this.byName.values()];
  }

  /** Fills one column of the next `count` rows. */
  fill(name: string, unit: string, count: number, valueAt: (row: number) => Value): void {
    const column = this.byName.get(name) ?? { name, unit, values: [] };
    this.byName.set(name, column);
    column.unit ||= unit;
    while (column.values.length < this.rows) column.values.push(null);
    for (let row = 0; row < count; row++) column.values.push(valueAt(row));
  }

  row(index: number, columns = this.columns): Value[] {
    return columns.map(({ values }) => values[index] ?? null);
  }
}

export const headingOf = ({ name, unit }: Pick<Column, 'name' | 'unit'>): string =>
  unit === '' || unit === '1' ? name : `${name} [${unit}]`;
