// What a run and its workers leave for each other in Redis. Jobs are small; artefacts travel beside them, by key.
import type { CaseFailure, CaseTask } from '../executors/executor.ts';

export interface JobData {
  /** A packed `Parcel`, in base 64. */
  readonly parcel: string;
}

export interface JobReply {
  /** By key. The other cases' outputs are in Redis, unless it has lost their inputs. */
  readonly failures: Readonly<Record<string, CaseFailure>>;
  /** A map from keys to gists, as V8 serialises it, in base 64. */
  readonly gists?: string;
  readonly seconds: number;
}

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
