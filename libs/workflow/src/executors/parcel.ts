import { deserialize, serialize } from 'node:v8';
import type { CaseTask } from './executor.ts';

/** Some cases of one stage, on their way to a thread. */
export interface Parcel {
  readonly stage: string;
  readonly use: string;
  /** Of all the stage's cases. */
  readonly count: number;
  readonly tasks: readonly CaseTask[];
}

/** Records by id have no prototype, so that any id is harmless. A copy would give them one. */
function findRecords(value: unknown, seen: Set<object>, records: object[]): void {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return;
  seen.add(value);
  if (Object.getPrototypeOf(value) === null) records.push(value);
  for (const entry of Object.values(value)) findRecords(entry, seen, records);
}

/** V8's own format keeps every bit of a number, and sends what the cases share only once. */
export function pack(parcel: Parcel): Uint8Array {
  const records: object[] = [];
  findRecords(parcel, new Set(), records);
  return serialize({ parcel, records });
}

export function unpack(bytes: Uint8Array): Parcel {
  const { parcel, records } = deserialize(bytes) as { parcel: Parcel; records: object[] };
  for (const record of records) Object.setPrototypeOf(record, null);
  return parcel;
}
