import type { Result } from './channels.ts';
import type { Json } from './located.ts';
import type { Path, Problem } from './problems.ts';
import type { CaseRunner, FinishedCase, StageDefinition, StageRequest } from './stage.ts';

/** By name, in bare units. Formulas see them as `variables`, and one with a parameter's name stands for it. */
export type Variables = ReadonlyMap<string, Json>;

export interface DeclaredVariable {
  readonly name: string;
  readonly path: Path;
  /** It changes the model itself, and so needs no parameter and no formula to name it. */
  readonly direct?: boolean;
}

/** How the stages of an evaluation differ from the workflow's, beyond the variables. */
export interface Rerun {
  /** Merged over the workflow's model. */
  readonly model?: object;
  /** The text of a model file to use in its place. Nothing is then taken from earlier evaluations. */
  readonly modelFile?: string;
  /** Changes a case's request. `ordinary` is that case as the workflow ran it. */
  adjust?(stage: string, request: Omit<StageRequest<unknown>, 'inputs'>, ordinary?: FinishedCase): typeof request;
  /** Solves a stage's cases in place of its own runner. What it gives serves this evaluation alone. */
  runnerFor?(id: string, definition: StageDefinition, index?: number): CaseRunner<unknown> | undefined;
}

export interface Evaluation {
  /** One for each formula. Groups among them must be read before the next evaluation. */
  readonly values: readonly Result[];
  /** Of the stages that were needed, but for those that they gave in the workflow itself. */
  readonly warnings: readonly Problem[];
  readonly failedChecks: readonly Problem[];
}

/** Lets a stage rerun others in memory. A formula is the text of an expression among the stage's options. */
export interface Study {
  /** Throws `InputError` or `NoSolutionError`. */
  evaluate(formulas: readonly string[], variables: Variables, rerun?: Rerun): Evaluation;
  /** The fixed paths that a formula names, such as `['variables', 'R']`. */
  pathsIn(formula: string): readonly Path[];
  /** The stages that formulas need, in order. */
  stagesFor(formulas: readonly string[]): readonly { readonly id: string; readonly use: string }[];
  /** Its value in the workflow, in bare units. */
  parameter(name: string): Json | undefined;
  /** The workflow's model under these variables, as the text of a model file. */
  modelFile(variables: Variables, model?: object): string;
}
