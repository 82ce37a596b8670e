import type { Study } from '@seawright/contracts';
import { successOf } from '../executors/compute.ts';
import { isFailure, type CaseTask, type Executor, type Outcome, type Tasks } from '../executors/executor.ts';
import {
  impliedInputOf,
  keptKeyOf,
  placeFindings,
  requestOf,
  sourcesOf,
  type CaseRequest,
  type PlannedCase,
} from '../planning/cases.ts';
import { placeFinding } from '../problem-list.ts';
import { Diagnosis } from '../workflow-file.ts';
import type { Store } from './store.ts';
import { EXIT, type ExitStatus } from './summary.ts';

/** What the cases of one stage came to. */
export class Account extends Diagnosis {
  status: ExitStatus = EXIT.passed;
  /** From the start of its first case to the end of its last. */
  seconds = 0;
  /** It met a damaged artefact. */
  repaired = false;

  raise(status: ExitStatus): void {
    if (status > this.status) this.status = status;
  }
}

export interface LedgerSettings {
  readonly store: Store;
  readonly executor: Executor;
  readonly useCache: boolean;
  studyOf(planned: PlannedCase): Study;
}

interface Computing {
  ended?: Promise<void>;
}

/** Settles cases, from the store or through the executor. No key is computed twice, whichever stages share it. */
export class Ledger {
  /** For each key that this run computes, the batch that does. */
  private readonly batches = new Map<string, Computing>();
  private readonly outcomes = new Map<string, Outcome>();

  constructor(private readonly settings: LedgerSettings) {}

  /** `onProgress` gets the number of cases done, with fractions for those under way. */
  async settle(
    cases: readonly PlannedCase[],
    account: Account,
    signal: AbortSignal,
    onProgress: (done: number) => void = () => undefined,
  ): Promise<void> {
    const implied = [
      ...new Set(cases.flatMap((planned) => (planned.status === 'ready' && impliedInputOf(planned)) || [])),
    ];
    if (implied.length > 0) await this.settle(implied, account, signal);
    for (const planned of cases) if (impliedInputOf(planned)?.status === 'failed') planned.status = 'blocked';

    const ready = cases.filter(({ status }) => status === 'ready');
    const [own, missing]: [Computing, PlannedCase[]] = [{}, []];
    const awaited = new Set([own]);
    for (const planned of ready) {
      const key = planned.key as string;
      const batch = this.batches.get(key);
      if (batch) awaited.add(batch);
      if (batch || this.takeFromStore(key, account)) continue;
      this.batches.set(key, own);
      missing.push(planned);
    }
    if (missing.length > 0)
      own.ended = this.compute(missing, cases.length, account, signal, (done) =>
        onProgress(cases.length - missing.length + done),
      );
    await Promise.all([...awaited].flatMap(({ ended }) => ended ?? []));
    // In the order of the cases, whatever the order in which they ended.
    for (const planned of ready) {
      this.enter(planned, account);
      planned.request = undefined;
    }
  }

  private takeFromStore(key: string, account: Account): boolean {
    const { store, useCache } = this.settings;
    if (this.outcomes.has(key)) return true;
    const stored = useCache ? store.find(key) : 'absent';
    account.repaired ||= stored === 'damaged';
    if (stored === 'damaged')
      account.warnings.add({ message: `The artefact "${store.pathOf(key)}" was damaged, and is recomputed.` });
    if (typeof stored === 'object') this.outcomes.set(key, successOf(stored));
    return typeof stored === 'object';
  }

  private async compute(
    cases: readonly PlannedCase[],
    count: number,
    account: Account,
    signal: AbortSignal,
    onProgress: (done: number) => void,
  ): Promise<void> {
    const { id: stage, definition, command } = cases[0].spec;
    const fractions = new Map<string, number>();
    let [ended, underWay] = [0, 0];
    let started: number | undefined;
    const onStart = (): void => {
      if (started === undefined) onProgress(0);
      started ??= performance.now();
    };
    const advance = (key: string, fraction: number): void => {
      if (this.outcomes.has(key)) return;
      underWay += fraction - (fractions.get(key) ?? 0);
      fractions.set(key, fraction);
      onProgress(ended + Math.max(0, underWay));
    };
    const onOutcome = (key: string, outcome: Outcome): void => {
      this.outcomes.set(key, outcome);
      underWay -= fractions.get(key) ?? 0;
      fractions.delete(key);
      onProgress(++ended + (fractions.size > 0 ? Math.max(0, underWay) : 0));
    };
    const tasks: Tasks = {
      length: cases.length,
      slice: (from, to) => cases.slice(from, to).map((planned) => this.taskOf(planned)),
    };
    const staysHere =
      definition.variables !== undefined || command !== undefined || cases.some(({ inputs }) => inputs.length > 1);
    const studyOf = (key: string): Study =>
      this.settings.studyOf(cases.find((planned) => planned.key === key) as PlannedCase);
    await this.settings.executor.run(
      { stage, definition, tasks, staysHere, count, studyOf, onStart, onProgress: advance, onOutcome },
      signal,
    );
    account.seconds += (performance.now() - (started ?? 0)) / 1000;
  }

  private taskOf(planned: PlannedCase): CaseTask {
    const { options, model, program } = requestOf(planned) as CaseRequest;
    return {
      key: planned.key as string,
      options,
      model,
      program,
      inputs: planned.inputs.map(({ spec, index, values, artefacts }) => ({
        stage: spec.id,
        index,
        values,
        artefacts,
      })),
    };
  }

  private enter(planned: PlannedCase, account: Account): void {
    const { key = '', spec } = planned;
    const outcome = this.outcomes.get(key) as Outcome;
    if (isFailure(outcome)) {
      planned.status = 'failed';
      if (typeof this.settings.store.find(keptKeyOf(key)) === 'object') planned.kept = keptKeyOf(key);
      account.errors.add(...placeFindings(planned, outcome.findings));
      return account.raise(outcome.status);
    }
    const { warnings = [], failures = [] } = outcome;
    planned.gist = outcome.gist;
    planned.status = this.batches.has(key) ? 'ran' : 'cached';
    const sources = warnings.length > 0 && sourcesOf(spec, requestOf(planned)?.tree);
    if (sources) account.warnings.add(...warnings.map((finding) => placeFinding(finding, sources, spec.id)));
    account.errors.add(...placeFindings(planned, failures));
    if (failures.length > 0) account.raise(EXIT.checkFailed);
  }
}
