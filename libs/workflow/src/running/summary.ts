import type { Json, Problem } from '@seawright/contracts';
import type { CaseStatus, CaseSummary } from '../planning/cases.ts';

/** The highest wins. */
export const EXIT = { passed: 0, checkFailed: 1, badInput: 2, noSolution: 3, fault: 4 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export interface StageSummary {
  readonly use: string;
  readonly status: CaseStatus;
  /** Of a stage that checks: whether every case passed. */
  readonly passed?: boolean;
  readonly headline?: string;
  readonly seconds?: number;
  /** Whether its results stand under `cases`. */
  readonly matrix: boolean;
  readonly cases: readonly CaseSummary[];
}

export interface Summary {
  readonly status: ExitStatus;
  readonly outputs: Readonly<Record<string, Json>>;
  readonly stages: Readonly<Record<string, StageSummary>>;
  readonly warnings: readonly Problem[];
  /** Bad input, analyses without a solution, failed checks and faults. */
  readonly errors: readonly Problem[];
}

/** summary.json */
export interface SavedSummary extends Summary {
  readonly seawright: number;
  readonly program: string;
  readonly name: string;
  readonly parameters: Readonly<Record<string, Json>>;
}

export const summariseCase = ({ values, status, key, artefacts, kept }: CaseSummary): CaseSummary => ({
  values,
  status,
  key,
  artefacts,
  kept,
});
