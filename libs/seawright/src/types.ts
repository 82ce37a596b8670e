// The public types. They import nothing, so that the package's declarations stand alone.

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** 0 all passed; 1 a check failed; 2 bad input; 3 an analysis found no solution; 4 a fault of the machine or program. */
export type ExitStatus = 0 | 1 | 2 | 3 | 4;

/** An error or a warning. Lines and columns count from 1. */
export interface Problem {
  readonly message: string;
  readonly remedy?: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly stage?: string;
}

/**
 * After a run: `ran`, `cached`, `skipped`, `failed`, or `blocked` by a failure before it. In a plan also `ready` to
 * run, or `waiting` for another stage's results, without which it cannot be looked up in the cache.
 */
export type StageStatus = 'ready' | 'waiting' | 'blocked' | 'skipped' | 'failed' | 'ran' | 'cached';

export interface CaseSummary {
  /** The case's values from the matrix, in bare units. */
  readonly values: Readonly<Record<string, Json>>;
  readonly status: StageStatus;
}

export interface StageSummary {
  readonly use: string;
  readonly status: StageStatus;
  /** Of a stage that checks. */
  readonly passed?: boolean;
  readonly headline?: string;
  readonly seconds?: number;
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

export interface RunSummary extends Summary {
  /** Path of the report, if one was written. */
  readonly report?: string;
}

/** The path of a workflow file, or its content, whose paths are then relative to the working directory. */
export type WorkflowInput = string | object;

export interface ValidateOptions {
  /** Overrides parameters. Text is read as on the command line: `{ H: '14 m' }`. */
  readonly set?: Readonly<Record<string, Json>>;
  /** Lets the workflow load its plugins and start its programs. */
  readonly allowCode?: boolean;
}

export interface PlanOptions extends ValidateOptions {
  /** The run folder; `results/<the file's base name>` if absent. */
  readonly out?: string;
}

export type ProgressEvent =
  | { readonly type: 'progress'; readonly stage: string; readonly done: number; readonly total: number }
  | { readonly type: 'finished'; readonly stage: string; readonly summary: StageSummary };

export interface RunOptions extends PlanOptions {
  /** False recomputes everything. */
  readonly cache?: boolean;
  /** Threads to compute on. If absent, one for each core, started only if the run proves long enough. */
  readonly jobs?: number;
  /** The URL of a Redis whose workers compute the cases. */
  readonly queue?: string;
  readonly onProgress?: (event: ProgressEvent) => void;
  /** Stops the run between two cases, and rejects its promise. Finished cases stay in the cache. */
  readonly signal?: AbortSignal;
}

export interface SavedRun {
  readonly summary: Summary;
  /** Whether a later run into the folder failed, and so left these results in place. */
  readonly superseded: boolean;
  /** The value of an expression over `parameters` and `stages`. Throws `SeawrightError`. */
  get(expression: string): Json;
}

export interface ImportOptions {
  /** Detected if absent. */
  readonly format?: string;
  /** For a format that leaves its units to the user. */
  readonly units?: { readonly length: string; readonly force: string };
  readonly prefix?: string;
}

export interface ImportedModel {
  /** The text of a model file. */
  readonly yaml: string;
  /** What the deck holds that the model does not. */
  readonly warnings: readonly Problem[];
}

export interface StageOption {
  readonly name: string;
  readonly description: string;
  readonly required: boolean;
  readonly unit?: string;
  readonly default?: Json;
  readonly choices?: readonly Json[];
}

export interface StageDescription {
  readonly name: string;
  readonly description: string;
  /** Options inside others have dotted names. */
  readonly options: readonly StageOption[];
  readonly results: Readonly<Record<string, string>>;
}

export interface CouplingOptions {
  /** Supported nodes that the caller moves. With neither these nor `bodies`: the group `coupled`, or else every body that is held. */
  readonly nodes?: readonly string[];
  /** Bodies with `free: []` that the caller moves. */
  readonly bodies?: readonly string[];
  /** Where they start, at rest; where the model has them if absent. */
  readonly positions?: readonly number[];
  /** The time at the start; 0 if absent. */
  readonly time?: number;
  /** The share of each step by which the moorings stay behind, unless it has velocities; 0.5 if absent. */
  readonly stagger?: number;
  /** Overrides the segments of every line. */
  readonly lineSegments?: number;
}

/** Positions are x, y and z of each node, then those and roll, pitch and yaw of each body. Forces go likewise. */
export interface CoupledMoorings {
  readonly nodes: readonly string[];
  readonly bodies: readonly string[];
  readonly warnings: readonly Problem[];
  /** The forces now. */
  forces(): number[];
  /** Takes the positions at `to`, and returns the forces. With the `from` of the call before, it takes that step again. */
  step(positions: readonly number[], from: number, to: number, velocities?: readonly number[]): number[];
  /** x, y and z of the points of every line in turn, then of every buoy. */
  points(): number[];
  /** The water's motion at those points, which stands in for the model's waves and current from then on. */
  setFlow(velocities: readonly number[], accelerations?: readonly number[]): void;
}
