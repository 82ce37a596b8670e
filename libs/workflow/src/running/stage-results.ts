import {
  locate,
  type ArtefactKind,
  type Artefacts,
  type CaseValues,
  type FinishedCase,
  type Result,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
} from '@seawright/contracts';
import { Unavailable } from '../expressions/scope.ts';
import { bareValue } from '../expressions/values.ts';
import { isFinished, type CaseSummary, type Lineage, type PlannedCase } from '../planning/cases.ts';

/** The outputs of finished cases, by key. */
export interface Outputs {
  load(key: string): StageOutput;
}

export interface StageRecord<Case extends CaseSummary> {
  readonly definition: StageDefinition;
  /** Whether its results stand under `cases`. */
  readonly numbered: boolean;
  readonly cases: readonly Case[];
}

const NOWHERE = { file: '', line: 1, column: 1 };

/** A class, as a large matrix has many of them. */
class StoredCase implements FinishedCase {
  constructor(
    private readonly store: Outputs,
    readonly stage: string,
    readonly index: number | undefined,
    readonly values: CaseValues,
    private readonly artefacts: Lineage,
    readonly gist: unknown,
  ) {}

  get kinds(): ArtefactKind[] {
    return Object.keys(this.artefacts) as ArtefactKind[];
  }

  identity(kind: ArtefactKind): string | undefined {
    return this.artefacts[kind];
  }

  find<Kind extends ArtefactKind>(kind: Kind): Artefacts[Kind] | undefined {
    const key = this.artefacts[kind];
    return key === undefined ? undefined : (this.store.load(key).artefacts[kind] as Artefacts[Kind] | undefined);
  }
}

export const finishedCase = (
  store: Outputs,
  stage: string,
  index: number | undefined,
  { values, artefacts = {}, gist }: Pick<PlannedCase, 'values' | 'artefacts' | 'gist'>,
): FinishedCase => new StoredCase(store, stage, index, values, artefacts, gist);

/** The stages so far, and what expressions see of them under `stages`. */
export class StageResults<Case extends CaseSummary = PlannedCase> {
  readonly records = new Map<string, StageRecord<Case>>();
  /** Whether an expression has met a skipped or a failed case since `forgetUse`. */
  readonly used = { skipped: false, failed: false };
  readonly view: ResultGroup = { keys: () => this.records.keys(), get: (id) => this.stageView(id) };
  /** Where all stages are planned to their end, the view of a matrix is made once, and not for each case that names it. */
  private lists?: Map<string, Result>;

  /** Without a store no results are available. `complete` says that no other stage is still to come. */
  constructor(
    private readonly store: Outputs | undefined,
    private readonly complete = false,
  ) {}

  casesOf(id: string): readonly Case[] {
    return this.records.get(id)?.cases ?? [];
  }

  /** Only these stages, so that what a stage sees does not depend on which others happen to have ended. */
  limitedTo(stages: readonly { readonly id: string }[]): StageResults<Case> {
    const limited = new StageResults<Case>(this.store);
    limited.lists = new Map();
    for (const { id } of stages) {
      const record = this.records.get(id);
      if (record) limited.records.set(id, record);
    }
    return limited;
  }

  forgetUse(): void {
    this.used.skipped = this.used.failed = false;
  }

  /** Counts stages as used, although no expression has read them yet. */
  noteUseOf(ids: readonly string[]): void {
    this.used.skipped ||= ids.some(
      (id) => this.records.has(id) && this.casesOf(id).every(({ status }) => status === 'skipped'),
    );
  }

  private stageView(id: string): Result | undefined {
    const [record, known] = [this.records.get(id), this.lists?.get(id)];
    if (known) return known;
    if (!record && this.complete) return undefined;
    if (!record) throw new Unavailable();
    if (!record.numbered || record.cases.every(({ status }) => status === 'skipped'))
      return this.caseView(id, record, 0);
    // A case that is waiting may stand for several, so that even their number is unknown.
    if (record.cases.some(({ status }) => status === 'waiting')) throw new Unavailable();
    const list = new Map([['cases', record.cases.map((_, index) => this.caseView(id, record, index))]]);
    this.lists?.set(id, list);
    return list;
  }

  private caseView(id: string, { definition, numbered, cases }: StageRecord<Case>, index: number): Result {
    const { store, used } = this;
    const summary = cases[index];
    if (summary.status === 'skipped') {
      used.skipped ||= !numbered || cases.every(({ status }) => status === 'skipped');
      return null;
    }
    const results = (): ResultGroup => {
      if (store && isFinished(summary))
        return definition.view(finishedCase(store, id, numbered ? index : undefined, summary));
      used.failed ||= summary.status === 'failed' || summary.status === 'blocked';
      throw new Unavailable(`Stage "${id}" has no results: its status is "${summary.status}".`);
    };
    return {
      keys: () => [...results().keys(), ...(numbered ? ['case'] : [])],
      get: (key) => (numbered && key === 'case' ? bareValue(locate(summary.values, NOWHERE)) : results().get(key)),
    };
  }
}
