import type { CaseValues, Finding, Model, StageDefinition, Study } from '@seawright/contracts';
import type { Lineage } from '../planning/cases.ts';
import type { Program } from '../programs/program.ts';
import type { ExitStatus } from '../running/summary.ts';

/** One case to compute, as plain data that can go to another thread or machine. */
export interface CaseTask {
  readonly key: string;
  readonly options: unknown;
  readonly model: Model;
  readonly program?: Program;
  readonly inputs: readonly {
    readonly stage: string;
    readonly index?: number;
    readonly values: CaseValues;
    readonly artefacts?: Lineage;
  }[];
}

/** The case has no output. The others go on. */
export interface CaseFailure {
  readonly status: ExitStatus;
  readonly findings: readonly Finding[];
}

/** What is left to say of a case once its output is in the store. */
export interface CaseSuccess {
  readonly warnings?: readonly Finding[];
  readonly failures?: readonly Finding[];
  readonly gist?: unknown;
}

export type Outcome = CaseFailure | CaseSuccess;

export const isFailure = (outcome: Outcome): outcome is CaseFailure => 'status' in outcome;

/** Tasks that are made when they are asked for, so that only those under way are in memory. */
export interface Tasks {
  readonly length: number;
  slice(from: number, to: number): CaseTask[];
}

/** The cases of one stage that are not in the store. */
export interface Batch {
  readonly stage: string;
  readonly definition: StageDefinition;
  readonly tasks: Tasks;
  /** Studies need the workflow, programs this machine, and a stage that gathers has all its inputs here. */
  readonly staysHere: boolean;
  /** Of all the stage's cases, stored ones too. */
  readonly count: number;
  /** For a stage that reruns others, and a case that is computed in this thread. */
  studyOf(key: string): Study;
  /** Its turn has come. */
  onStart(): void;
  onProgress(key: string, fraction: number): void;
  onOutcome(key: string, outcome: Outcome): void;
}

/** Computes cases into a store. Several batches may be under way at once. */
export interface Executor {
  /** Rejects with a `Fault` if the machine cannot go on, and when the signal aborts. */
  run(batch: Batch, signal: AbortSignal): Promise<void>;
  close(): Promise<void>;
}
