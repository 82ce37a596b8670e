import {
  FORMAT_VERSION,
  type FinishedCase,
  type Json,
  type SourceFile,
  type StageDefinition,
} from '@seawright/contracts';
import * as Effect from 'effect/Effect';
import { bareValue, toJson } from '../expressions/values.ts';
import { isFinished, type PlannedCase } from '../planning/cases.ts';
import { Planner } from '../planning/planner.ts';
import type { StageSpec } from '../planning/stage-specs.ts';
import type { Diagnosis, Workflow } from '../workflow-file.ts';
import type { Fault } from './atomic-write.ts';
import { dryRun, summariseStage } from './dry-run.ts';
import { Executor, unexpected } from './executor.ts';
import { evaluateOutputs } from './outputs.ts';
import { publish } from './run-folder.ts';
import { StageResults } from './stage-results.ts';
import { Store } from './store.ts';
import { EXIT, type SavedSummary, type StageSummary, type Summary } from './summary.ts';

export type ProgressEvent =
  | { readonly type: 'progress'; readonly stage: string; readonly done: number; readonly total: number }
  | { readonly type: 'finished'; readonly stage: string; readonly summary: StageSummary };

export interface FinishedStage {
  readonly id: string;
  readonly definition: StageDefinition;
  /** Those of its cases that have results. */
  readonly cases: readonly FinishedCase[];
}

export interface FinishedRun {
  readonly summary: SavedSummary;
  /** Those that ran for an absent `from` come last, and are not in the summary. */
  readonly stages: readonly FinishedStage[];
  readonly files: readonly SourceFile[];
}

export interface RunSettings {
  readonly folder: string;
  readonly useCache: boolean;
  readonly onProgress: (event: ProgressEvent) => void;
  /** Gives the report's text, in parts. */
  readonly render: (run: FinishedRun) => readonly string[];
}

export interface RunOutcome extends Summary {
  readonly report?: string;
}

/** One run of a workflow whose input has been found sound. */
class Run {
  private readonly executor: Executor;
  private readonly results: StageResults;
  private readonly summaries = new Map<string, StageSummary>();

  constructor(
    private readonly workflow: Workflow,
    private readonly diagnosis: Diagnosis,
    private readonly planner: Planner,
    private readonly settings: RunSettings,
  ) {
    const store = new Store(settings.folder);
    this.executor = new Executor(store, diagnosis, settings.useCache);
    this.results = new StageResults(store);
  }

  execute(): Effect.Effect<RunOutcome> {
    const failure = (message: string, remedy?: string): Effect.Effect<RunOutcome> => {
      this.diagnosis.errors.add({ message, remedy });
      this.executor.raise(EXIT.fault);
      return Effect.succeed(this.summary({}));
    };
    return Effect.forEach(this.workflow.stages, (spec) => Effect.suspend(() => this.runStage(spec)), {
      discard: true,
    }).pipe(
      Effect.andThen(Effect.suspend(() => this.finish())),
      Effect.catchTag('Fault', ({ message, remedy }) => failure(message, remedy)),
      Effect.catchDefect((defect) => failure(unexpected(defect).message, unexpected(defect).remedy)),
    );
  }

  /** Values that come from other stages can only be checked now. */
  private checkingInput<Value>(action: () => Value): Value {
    const before = this.diagnosis.errors.size;
    const value = action();
    if (this.diagnosis.errors.size > before) this.executor.raise(EXIT.badInput);
    return value;
  }

  private finishedOf(cases: Iterable<PlannedCase>): FinishedCase[] {
    return [...cases].filter(isFinished).map((planned) => this.executor.finished(planned));
  }

  private runStage(spec: StageSpec): Effect.Effect<void, Fault> {
    const { id, definition } = spec;
    const { executor, settings } = this;
    const started = performance.now();
    const cases = this.checkingInput(() => this.planner.plan(spec, this.results));
    const numbered = this.workflow.graph.hasCases(spec);
    this.results.records.set(id, { definition, numbered, cases });
    const onProgress = (done: number): void =>
      settings.onProgress({ type: 'progress', stage: id, done, total: cases.length });
    onProgress(0);
    return Effect.map(executor.runBatch(cases, onProgress), () => {
      for (const planned of cases) if (planned.status === 'waiting') this.block(planned);
      const finished = this.finishedOf(cases);
      const checks = definition.results.passed !== undefined && finished.length > 0;
      const summary = {
        ...summariseStage(definition.name, numbered, cases),
        passed: checks
          ? cases.every(
              (planned) => planned.status === 'skipped' || (isFinished(planned) && !executor.failedChecks.has(planned)),
            )
          : undefined,
        headline: finished.length > 0 ? definition.headline(finished) : undefined,
        seconds: Math.round(performance.now() - started) / 1000,
      };
      this.summaries.set(id, summary);
      settings.onProgress({ type: 'finished', stage: id, summary });
    });
  }

  /** A case that still waits after the stages it needs have ended must not pass for done. */
  private block(planned: PlannedCase): void {
    planned.status = 'blocked';
    if (this.executor.status > EXIT.checkFailed) return;
    this.diagnosis.errors.at(
      planned.spec.at,
      `Stage "${planned.spec.id}" needs a value that no stage before it gives.`,
      'Check the expressions of the model and the stage.',
    );
    this.executor.raise(EXIT.badInput);
  }

  private summary(outputs: Record<string, Json>): Summary {
    const { errors, warnings } = this.diagnosis;
    return {
      status: this.executor.status,
      outputs,
      stages: Object.fromEntries(this.summaries),
      warnings: warnings.all(),
      errors: errors.all(),
    };
  }

  private finish(): Effect.Effect<RunOutcome, Fault> {
    const { workflow, results, settings } = this;
    const summary = this.summary(this.checkingInput(() => evaluateOutputs(workflow, results, this.diagnosis.errors)));
    const parameters = [...workflow.parameters.keys()].flatMap((name) => {
      const value = workflow.parameters.get(name);
      return value ? [[name, toJson(bareValue(value))] as const] : [];
    });
    const saved = {
      seawright: FORMAT_VERSION,
      program: workflow.toolkit.version,
      name: workflow.name,
      parameters: Object.fromEntries(parameters),
      ...summary,
    };

    const stages = [...results.records].map(([id, { definition, cases }]) => ({
      id,
      definition,
      cases: this.finishedOf(cases),
    }));
    const implied = [...this.executor.implied.values()];
    if (implied.length > 0)
      stages.push({ id: implied[0].spec.id, definition: implied[0].spec.definition, cases: this.finishedOf(implied) });
    const html = settings.render({ summary: saved, stages, files: [...workflow.files.all.values()] });
    return Effect.map(publish(settings.folder, saved, html), (report) => ({ ...summary, report }));
  }
}

/** Checks all input first, and touches the folder only if it is sound. */
export function runWorkflow(
  workflow: Workflow,
  diagnosis: Diagnosis,
  settings: RunSettings,
  signal?: AbortSignal,
): Promise<RunOutcome> {
  const planner = new Planner(workflow, diagnosis.errors);
  const checked = dryRun(workflow, diagnosis, undefined, planner);
  if (checked.status !== EXIT.passed) return Promise.resolve(checked);
  return Effect.runPromise(new Run(workflow, diagnosis, planner, settings).execute(), { signal });
}
