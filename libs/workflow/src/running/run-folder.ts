import {
  ExpressionError,
  FORMAT_VERSION,
  InputError,
  locate,
  type Json,
  type LocatedMap,
  type Result,
} from '@seawright/contracts';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Scope, Unavailable } from '../expressions/scope.ts';
import { toJson } from '../expressions/values.ts';
import { isFinished, withKept, type CaseSummary } from '../planning/cases.ts';
import { execStage } from '../programs/exec.ts';
import type { Toolkit } from '../toolkit.ts';
import type { FinishedStage } from './run.ts';
import { finishedCase, StageResults } from './stage-results.ts';
import { Store } from './store.ts';
import type { SavedSummary } from './summary.ts';

export const SUMMARY = 'summary.json';
/** Where a run that could not finish leaves its account, if the folder holds one that did. */
export const FAILED = 'failed';

/** The folder itself, or where a later run into it left its account when it failed. */
export const latestRunIn = (folder: string): string =>
  existsSync(join(folder, FAILED, SUMMARY)) ? join(folder, FAILED) : folder;

/** One of a run's JSON files; undefined if it is absent or damaged. */
export function readRunFile(folder: string, name: string): object | undefined {
  try {
    return (JSON.parse(readFileSync(join(folder, name), 'utf8')) as object | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Throws `InputError`. */
export function readSummary(folder: string): SavedSummary {
  const path = join(folder, SUMMARY);
  const summary = readRunFile(folder, SUMMARY) as Partial<SavedSummary> | undefined;
  if (!summary) {
    const message = existsSync(path) ? `"${path}" is damaged.` : `"${folder}" holds no run.`;
    throw new InputError([{ message, remedy: 'Run the workflow into that folder first.' }]);
  }
  if (summary.seawright === FORMAT_VERSION && summary.stages) return summary as SavedSummary;
  throw new InputError([
    {
      message: `"${path}" is not a run of format ${FORMAT_VERSION}.`,
      remedy: 'Upgrade Seawright, or run the workflow again.',
    },
  ]);
}

/** A run folder, opened to read results from. Its methods throw `InputError`. */
export class RunFolder {
  readonly summary: SavedSummary;
  /** Whether a later run into the folder failed, and so left these results in place. */
  readonly superseded: boolean;
  readonly stages: FinishedStage[] = [];
  private readonly scope: Scope;

  /** `latest` opens a later run that failed, in place of the last one that finished. */
  constructor(folder: string, { stages, functions }: Toolkit, latest = false) {
    this.summary = readSummary(latest ? latestRunIn(folder) : folder);
    this.superseded = !latest && latestRunIn(folder) !== folder;
    const store = new Store(folder);
    const results = new StageResults<CaseSummary>(store, true);
    for (const [id, { use, matrix, cases }] of Object.entries(this.summary.stages)) {
      // A plugin's results are read as those of a program, without its code.
      const definition = stages.find(({ name }) => name === use) ?? execStage;
      results.records.set(id, { definition, numbered: matrix, cases: cases.map(withKept) });
      const finished = cases.flatMap((each, i) =>
        isFinished(each) ? finishedCase(store, id, matrix ? i : undefined, each) : [],
      );
      this.stages.push({ id, definition, cases: finished });
    }
    const parameters = locate(this.summary.parameters, { file: folder, line: 1, column: 1 }) as LocatedMap;
    this.scope = new Scope({ functions, parameters: parameters.entries, stages: results.view });
  }

  evaluate(expression: string): Result {
    return this.reading(() => this.scope.evaluateText(expression));
  }

  get(expression: string): Json {
    return this.reading(() => toJson(this.scope.evaluateText(expression)));
  }

  private reading<Value>(action: () => Value): Value {
    try {
      return action();
    } catch (error) {
      if (error instanceof ExpressionError) throw new InputError([{ message: error.message, remedy: error.remedy }]);
      if (error instanceof Unavailable)
        throw new InputError([{ message: error.message, remedy: `See the errors in ${SUMMARY}.` }]);
      throw error;
    }
  }
}
