import { parquetWriteBuffer } from 'hyparquet-writer';
import { headingOf, type Table } from './table.ts';

const TYPES = [
  ['number', 'DOUBLE'],
  ['boolean', 'BOOLEAN'],
] as const;

export function parquetBytes(table: Table): Uint8Array {
  const columnData = table.columns.map((column) => {
    const values = Array.from({ length: table.rows }, (_, row) => column.values[row] ?? null);
    const type = TYPES.find(([kind]) => values.every((value) => value === null || typeof value === kind))?.[1];
    return {
      name: headingOf(column),
      type: type ?? ('STRING' as const),
      data: type ? values : values.map((value) => (value === null ? null : String(value))),
    };
  });
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}
