import {
  describeCase,
  InputError,
  NoSolutionError,
  type CaseRunner,
  type Finding,
  type FinishedCase,
  type StageOutput,
} from '@seawright/contracts';
import * as Data from 'effect/Data';
import * as Effect from 'effect/Effect';
import type { PlannedCase } from '../planning/cases.ts';
import { placeFinding } from '../problem-list.ts';
import type { Diagnosis } from '../workflow-file.ts';
import type { Fault } from './atomic-write.ts';
import { finishedCase } from './stage-results.ts';
import type { Store } from './store.ts';
import { EXIT, type ExitStatus } from './summary.ts';

/** One case has no output. The others go on. */
class CaseFailure extends Data.TaggedError('CaseFailure')<{
  readonly status: ExitStatus;
  readonly findings: readonly Finding[];
}> {}

export function unexpected(error: unknown): Finding {
  const reason = error instanceof Error ? error.message : String(error);
  return { message: `Seawright itself failed: ${reason}`, remedy: 'Please report this, with the workflow.' };
}

function failureOf(error: unknown): CaseFailure {
  if (error instanceof InputError) return new CaseFailure({ status: EXIT.badInput, findings: error.findings });
  if (error instanceof NoSolutionError) return new CaseFailure({ status: EXIT.noSolution, findings: [error.finding] });
  return new CaseFailure({ status: EXIT.fault, findings: [unexpected(error)] });
}

/** Runs cases in this thread, or takes their outputs from the store. */
export class Executor {
  status: ExitStatus = EXIT.passed;
  /** The cases whose checks did not pass. */
  readonly failedChecks = new Set<PlannedCase>();
  /** The distinct cases that ran for an absent `from`. */
  readonly implied = new Map<string, PlannedCase>();
  private readonly computed = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly diagnosis: Diagnosis,
    private readonly useCache: boolean,
  ) {}

  raise(status: ExitStatus): void {
    if (status > this.status) this.status = status;
  }

  finished(planned: PlannedCase): FinishedCase {
    return finishedCase(this.store, planned.spec.id, planned.index, planned);
  }

  /** Runs the cases of one stage as a batch. `onProgress` gets the cases done, with a fraction for the current one. */
  runBatch(cases: readonly PlannedCase[], onProgress: (done: number) => void): Effect.Effect<void, Fault> {
    let done = 0;
    const runner = cases[0].spec.definition.startBatch({ progress: (fraction) => onProgress(done + fraction) });
    const runOne = (planned: PlannedCase): Effect.Effect<void, Fault> =>
      this.runImplied(planned).pipe(
        Effect.andThen(Effect.suspend(() => this.settle(planned, runner))),
        Effect.andThen(Effect.sync(() => onProgress(++done))),
        // Lets a cancellation through between cases.
        Effect.andThen(Effect.yieldNow),
      );
    return Effect.forEach(cases, runOne, { discard: true });
  }

  private runImplied(planned: PlannedCase): Effect.Effect<void, Fault> {
    const input = planned.spec.from.length === 0 ? planned.inputs.at(0) : undefined;
    if (input?.key === undefined) return Effect.void;
    if (!this.implied.has(input.key)) this.implied.set(input.key, input);
    return Effect.map(this.settle(input, input.spec.definition.startBatch({ progress: () => undefined })), () => {
      if (input.status === 'failed') planned.status = 'blocked';
    });
  }

  private settle(planned: PlannedCase, runner: CaseRunner<unknown>): Effect.Effect<void, Fault> {
    const { key, request, inputs } = planned;
    if (planned.status !== 'ready' || key === undefined || !request) return Effect.void;
    const stored = this.useCache || this.computed.has(key) ? this.store.find(key) : 'absent';
    if (typeof stored === 'object')
      return Effect.sync(() => this.accept(planned, stored, this.computed.has(key) ? 'ran' : 'cached'));
    if (stored === 'damaged')
      this.diagnosis.warnings.add({
        message: `The artefact "${this.store.pathOf(key)}" was damaged, and is recomputed.`,
      });

    const compute = (): StageOutput =>
      runner({ options: request.options, model: request.model, inputs: inputs.map((input) => this.finished(input)) });
    return Effect.try({ try: compute, catch: failureOf }).pipe(
      Effect.tap((output) =>
        Effect.catchDefect(this.store.save(key, output), (defect) => Effect.fail(failureOf(defect))),
      ),
      Effect.map((output) => {
        this.computed.add(key);
        this.accept(planned, output, 'ran');
      }),
      Effect.catchTag('CaseFailure', ({ status, findings }) =>
        Effect.sync(() => {
          planned.status = 'failed';
          this.reportErrors(planned, status, findings);
        }),
      ),
    );
  }

  private accept(planned: PlannedCase, { warnings = [], failures = [] }: StageOutput, status: 'ran' | 'cached'): void {
    planned.status = status;
    const sources = planned.request?.sources ?? planned.spec.options;
    this.diagnosis.warnings.add(...warnings.map((finding) => placeFinding(finding, sources, planned.spec.id)));
    if (failures.length === 0) return;
    this.failedChecks.add(planned);
    this.reportErrors(planned, EXIT.checkFailed, failures);
  }

  private reportErrors(
    { spec, index, values, request }: PlannedCase,
    status: ExitStatus,
    findings: readonly Finding[],
  ): void {
    const where = `Stage "${spec.id}"${index === undefined ? '' : `, case ${index} (${describeCase(values)})`}`;
    const placed = findings.map((finding) =>
      placeFinding({ ...finding, message: `${where}: ${finding.message}` }, request?.sources ?? spec.options, spec.id),
    );
    this.diagnosis.errors.add(...placed);
    this.raise(status);
  }
}
