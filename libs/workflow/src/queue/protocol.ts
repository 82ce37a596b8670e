// What a run and its workers leave for each other in Redis. Jobs are small; artefacts travel beside them, by key.
import { deserialize, serialize } from 'node:v8';
import type { CaseTask, Outcome } from '../executors/executor.ts';

export interface JobData {
  /** A packed `Parcel`, in base 64. */
  readonly parcel: string;
}

export interface JobReply {
  /** Packed `Receipts`, in base 64. */
  readonly receipts: string;
  readonly seconds: number;
}

/** What became of a case. With it, the run need not open the output to know that it is whole and what it says. */
export interface Receipt {
  readonly outcome: Outcome;
  /** Of what is in Redis: its output, or what a failed case had recorded. */
  readonly sent?: { readonly bytes: number; readonly checksum: number };
}

/** By key. A case has none if Redis had lost its inputs, or held its output already. */
export type Receipts = ReadonlyMap<string, Receipt>;

export const packReceipts = (receipts: Receipts): string => serialize(receipts).toString('base64');
export const unpackReceipts = (text: string): Receipts => deserialize(Buffer.from(text, 'base64')) as Receipts;

export const inputKey = (key: string): string => `seawright:input:${key}`;
export const outputKey = (key: string): string => `seawright:output:${key}`;

/** An input is sent again if it has expired. */
export const INPUT_SECONDS = 600;
/** An output waits this long for a run that was stopped to be started again. */
export const OUTPUT_SECONDS = 86_400;

export const inputsOf = (tasks: readonly CaseTask[]): string[] => [
  ...new Set(tasks.flatMap(({ inputs }) => inputs.flatMap(({ artefacts = {} }) => Object.values(artefacts)))),
];

/** A worker's name says how many cases it computes at once. */
export const workerName = (threads: number): string => `threads-${threads}`;
export const threadsOf = (name = ''): number => Number(/threads-(\d+)$/.exec(name)?.[1] ?? 1);
