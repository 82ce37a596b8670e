import {
  locate,
  type ArtefactKind,
  type Artefacts,
  type FinishedCase,
  type Result,
  type ResultGroup,
  type StageDefinition,
} from '@seawright/contracts';
import { Unavailable } from '../expressions/scope.ts';
import { bareValue } from '../expressions/values.ts';
import { isFinished, type CaseSummary, type PlannedCase } from '../planning/cases.ts';
import type { Store } from './store.ts';

export interface StageRecord<Case extends CaseSummary> {
  readonly definition: StageDefinition;
  /** Whether its results stand under `cases`. */
  readonly numbered: boolean;
  readonly cases: readonly Case[];
}

const NOWHERE = { file: '', line: 1, column: 1 };

export function finishedCase(
  store: Store,
  stage: string,
  index: number | undefined,
  { values, artefacts = {} }: CaseSummary,
): FinishedCase {
  return {
    stage,
    index,
    values,
    identity: (kind) => artefacts[kind],
    find<Kind extends ArtefactKind>(kind: Kind) {
      const key = artefacts[kind];
      return key === undefined ? undefined : (store.load(key).artefacts[kind] as Artefacts[Kind] | undefined);
    },
  };
}

/** The stages so far, and what expressions see of them under `stages`. */
export class StageResults<Case extends CaseSummary = PlannedCase> {
  readonly records = new Map<string, StageRecord<Case>>();
  /** Whether an expression has met a skipped or a failed case since `forgetUse`. */
  readonly used = { skipped: false, failed: false };
  readonly view: ResultGroup = { keys: () => this.records.keys(), get: (id) => this.stageView(id) };

  /** Without a store no results are available. `complete` says that no other stage is still to come. */
  constructor(
    private readonly store: Store | undefined,
    private readonly complete = false,
  ) {}

  casesOf(id: string): readonly Case[] {
    return this.records.get(id)?.cases ?? [];
  }

  forgetUse(): void {
    this.used.skipped = this.used.failed = false;
  }

  private stageView(id: string): Result | undefined {
    const record = this.records.get(id);
    if (!record && this.complete) return undefined;
    if (!record) throw new Unavailable();
    if (!record.numbered || record.cases.every(({ status }) => status === 'skipped'))
      return this.caseView(id, record, 0);
    // A case that is waiting may stand for several, so that even their number is unknown.
    if (record.cases.some(({ status }) => status === 'waiting')) throw new Unavailable();
    return new Map([['cases', record.cases.map((_, index) => this.caseView(id, record, index))]]);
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
