import {
  FORMAT_VERSION,
  type FinishedCase,
  type Json,
  type SourceFile,
  type StageDefinition,
} from '@seawright/contracts';
import * as Deferred from 'effect/Deferred';
import * as Effect from 'effect/Effect';
import { join } from 'node:path';
import { unexpected } from '../executors/compute.ts';
import type { Executor } from '../executors/executor.ts';
import { LocalExecutor, type LocalSettings } from '../executors/local.ts';
import { bareValue, toJson } from '../expressions/values.ts';
import { impliedInputOf, isFinished, withKept, type PlannedCase } from '../planning/cases.ts';
import { Planner } from '../planning/planner.ts';
import type { StageSpec } from '../planning/stage-specs.ts';
import type { QueueAddress } from '../queue/address.ts';
import { QueueExecutor } from '../queue/queue-executor.ts';
import { CaseStudy } from '../studies/case-study.ts';
import { Diagnosis, type Workflow } from '../workflow-file.ts';
import { Fault } from './atomic-write.ts';
import { badInputSummary, planAll, summariseStage } from './dry-run.ts';
import { sweep, whileRunning } from './folder-lock.ts';
import { INPUT, inputRecord } from './input-record.ts';
import { Account, Ledger } from './ledger.ts';
import { evaluateOutputs } from './outputs.ts';
import { publish, REPORT, republish, type RunFiles } from './publish.ts';
import { finishedCase, StageResults } from './stage-results.ts';
import { stampOf } from './stamp.ts';
import { Store } from './store.ts';
import { EXIT, type ExitStatus, type SavedSummary, type StageSummary, type Summary } from './summary.ts';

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

export interface RunSettings extends Omit<LocalSettings, 'plugins' | 'source'> {
  readonly folder: string;
  readonly useCache: boolean;
  readonly queue?: QueueAddress;
  readonly onProgress: (event: ProgressEvent) => void;
  /** Gives the report, and whatever else goes beside it. */
  readonly render: (run: FinishedRun) => RunFiles;
}

export interface RunOutcome extends Summary {
  readonly report?: string;
}

function attempting<Value>(action: (signal: AbortSignal) => Promise<Value>): Effect.Effect<Value, Fault> {
  return Effect.tryPromise({
    try: action,
    catch: (error) => (error instanceof Fault ? error : new Fault({ remedy: '', ...unexpected(error) })),
  });
}

/** One run of a workflow whose input has been found sound. */
class Run {
  private readonly store: Store;
  private readonly results: StageResults;
  /** In the order of the stages, whatever the order in which they end. */
  private readonly accounts: ReadonlyMap<string, Account>;
  private readonly own = new Account();
  private readonly summaries = new Map<string, StageSummary>();

  constructor(
    private readonly workflow: Workflow,
    private readonly diagnosis: Diagnosis,
    private readonly planner: Planner,
    private readonly settings: RunSettings,
    /** The cases of the dry run, by stage. */
    private readonly foreseen: StageResults,
  ) {
    this.store = new Store(settings.folder);
    this.results = new StageResults(this.store);
    this.accounts = new Map(workflow.stages.map(({ id }) => [id, new Account()]));
  }

  execute(): Effect.Effect<RunOutcome> {
    const failure = ({ message, remedy }: { message: string; remedy?: string }): Effect.Effect<RunOutcome> => {
      sweep(this.settings.folder, 0);
      this.own.errors.add({ message, remedy });
      this.own.raise(EXIT.fault);
      return Effect.succeed(this.summary({}));
    };
    const work = (executor: Executor): Effect.Effect<RunOutcome, Fault> =>
      whileRunning(
        this.settings.folder,
        Effect.andThen(
          this.runStages(executor),
          Effect.suspend(() => this.finish()),
        ),
      );
    return Effect.acquireUseRelease(
      attempting(() => this.startExecutor()),
      work,
      (executor) => Effect.promise(() => executor.close()),
    ).pipe(
      Effect.catchTag('Fault', failure),
      Effect.catchDefect((defect) => failure(unexpected(defect))),
    );
  }

  private async startExecutor(): Promise<Executor> {
    const { store, settings } = this;
    const { plugins, toolkit, source } = this.workflow;
    const local = new LocalExecutor(store, { ...settings, plugins, source });
    const { queue: address, useCache } = settings;
    return address
      ? QueueExecutor.connect({ address, version: toolkit.version, plugins, store, useCache, local })
      : local;
  }

  /** Each stage starts once those that it needs have ended. */
  private runStages(executor: Executor): Effect.Effect<void, Fault> {
    const { workflow, store, results } = this;
    const studyOf = (planned: PlannedCase): CaseStudy => new CaseStudy(workflow, planned, results, store);
    const ledger = new Ledger({ store, executor, useCache: this.settings.useCache, studyOf });
    const ends = new Map(workflow.stages.map(({ id }) => [id, Deferred.makeUnsafe<undefined>()]));
    const endOf = ({ id }: StageSpec): Deferred.Deferred<undefined> => ends.get(id) as Deferred.Deferred<undefined>;
    const inTurn = (spec: StageSpec): Effect.Effect<boolean, Fault> =>
      Effect.forEach(workflow.graph.before(spec).map(endOf), Deferred.await, { discard: true }).pipe(
        Effect.andThen(attempting((signal) => this.runStage(spec, ledger, signal))),
        Effect.andThen(Deferred.succeed(endOf(spec), undefined)),
      );
    return Effect.forEach(workflow.stages, inTurn, { concurrency: 'unbounded', discard: true });
  }

  /** Values that come from other stages can only be checked now. */
  private checkingInput<Value>(action: () => Value): Value {
    const before = this.diagnosis.errors.size;
    const value = action();
    if (this.diagnosis.errors.size > before) this.own.raise(EXIT.badInput);
    return value;
  }

  private finishedOf(cases: readonly PlannedCase[]): FinishedCase[] {
    return cases
      .filter(isFinished)
      .map((planned) => (planned.finished ??= finishedCase(this.store, planned.spec.id, planned.index, planned)));
  }

  /** The dry run's cases hold if they needed no result, and all that went before has ended as foreseen. */
  private casesOf(spec: StageSpec): readonly PlannedCase[] {
    const { foreseen, results } = this;
    const asForeseen = ({ id }: StageSpec): boolean =>
      results.casesOf(id) === foreseen.casesOf(id) &&
      results.casesOf(id).every((each) => isFinished(each) || each.status === 'skipped');
    const cases = foreseen.casesOf(spec.id);
    if (
      cases.every(({ status }) => status === 'ready' || status === 'skipped') &&
      this.workflow.graph.before(spec).every(asForeseen)
    )
      return cases;
    foreseen.records.delete(spec.id);
    return this.checkingInput(() => this.planner.plan(spec, results));
  }

  private async runStage(spec: StageSpec, ledger: Ledger, signal: AbortSignal): Promise<void> {
    const { id, definition } = spec;
    const { onProgress } = this.settings;
    const account = this.accounts.get(id) as Account;
    const cases = this.casesOf(spec);
    const numbered = this.workflow.graph.hasCases(spec);
    this.results.records.set(id, { definition, numbered, cases });
    await ledger.settle(cases, account, signal, (done) =>
      onProgress({ type: 'progress', stage: id, done, total: cases.length }),
    );

    for (const planned of cases) if (planned.status === 'waiting') this.block(planned, account);
    const finished = this.finishedOf(cases);
    const checks = definition.results.passed !== undefined && finished.length > 0;
    const whole = cases.every((planned) => planned.status === 'skipped' || isFinished(planned));
    const summary = {
      ...summariseStage(definition.name, numbered, cases),
      passed: checks ? whole && account.status === EXIT.passed : undefined,
      headline: finished.length > 0 ? definition.headline(finished) : undefined,
      seconds: Math.round(1000 * account.seconds) / 1000,
    };
    this.summaries.set(id, summary);
    onProgress({ type: 'finished', stage: id, summary });
  }

  private get status(): ExitStatus {
    return Math.max(this.own.status, ...[...this.accounts.values()].map(({ status }) => status)) as ExitStatus;
  }

  /** A case that still waits after the stages it needs have ended must not pass for done. */
  private block(planned: PlannedCase, account: Account): void {
    planned.status = 'blocked';
    if (this.status > EXIT.checkFailed) return;
    account.errors.at(
      planned.spec.at,
      `Stage "${planned.spec.id}" needs a value that no stage before it gives.`,
      'Check the expressions of the model and the stage.',
    );
    account.raise(EXIT.badInput);
  }

  private summary(outputs: Record<string, Json>): Summary {
    const { errors, warnings } = new Diagnosis();
    for (const each of [this.diagnosis, ...this.accounts.values(), this.own]) {
      for (const problem of each.errors.all()) errors.add(problem);
      for (const problem of each.warnings.all()) warnings.add(problem);
    }
    const ended = [...this.accounts.keys()].filter((id) => this.summaries.has(id));
    const stages = Object.fromEntries(ended.map((id) => [id, this.summaries.get(id) as StageSummary]));
    return { status: this.status, outputs, stages, warnings: warnings.all(), errors: errors.all() };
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

    const stages = workflow.stages.map(({ id, definition }) => ({
      id,
      definition,
      cases: this.finishedOf(results.casesOf(id).map(withKept)),
    }));
    const every = workflow.stages.flatMap(({ id }) =>
      results.casesOf(id).flatMap((planned) => impliedInputOf(planned) ?? []),
    );
    const implied = [...new Map(every.toReversed().map((planned) => [planned.key, planned])).values()].reverse();
    if (implied.length > 0)
      stages.push({ id: implied[0].spec.id, definition: implied[0].spec.definition, cases: this.finishedOf(implied) });
    const input = { [INPUT]: [JSON.stringify(inputRecord(workflow)), '\n'] };
    const files = settings.render({ summary: saved, stages, files: [...workflow.files.all.values()] });
    // The files that a program's command names are not among those that the workflow reads.
    const repeatable =
      summary.status <= EXIT.checkFailed &&
      workflow.stages.every(({ id, command }) => !command && !this.accounts.get(id)?.repaired);
    const stamp = repeatable
      ? (written: readonly string[]) => stampOf(workflow, settings.folder, written, saved)
      : undefined;
    const published = publish(settings.folder, { summary: saved, files: { ...input, ...files }, stages, stamp });
    return Effect.map(published, (report) => ({ ...summary, report }));
  }
}

/** The outcome of the folder's last run, if this one would only repeat it. Any trouble is left to the full run to report. */
async function repeated(workflow: Workflow, { folder, onProgress }: RunSettings): Promise<RunOutcome | undefined> {
  const saved = await Effect.runPromise(
    Effect.catchTag(republish(workflow, folder), 'Fault', () => Effect.succeed(undefined)),
  );
  if (!saved) return undefined;
  const { status, outputs, stages, warnings, errors } = saved;
  for (const { id } of workflow.stages) onProgress({ type: 'finished', stage: id, summary: stages[id] });
  return { status, outputs, stages, warnings, errors, report: join(folder, REPORT) };
}

/** Checks all input first, and touches the folder only if it is sound. */
export async function runWorkflow(
  workflow: Workflow,
  diagnosis: Diagnosis,
  settings: RunSettings,
  signal?: AbortSignal,
): Promise<RunOutcome> {
  signal?.throwIfAborted();
  const mayRepeat = settings.useCache && !settings.queue && diagnosis.errors.size === 0;
  const standing = mayRepeat && (await repeated(workflow, settings));
  if (standing) return standing;
  const planner = new Planner(workflow, diagnosis.errors);
  const foreseen = new StageResults(undefined);
  planAll(workflow, diagnosis, planner, foreseen);
  if (diagnosis.errors.size > 0) return badInputSummary(diagnosis);
  return Effect.runPromise(new Run(workflow, diagnosis, planner, settings, foreseen).execute(), { signal });
}
