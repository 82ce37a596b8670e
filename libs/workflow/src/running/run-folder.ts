import { ExpressionError, FORMAT_VERSION, InputError, locate, type Json, type LocatedMap } from '@seawright/contracts';
import * as Effect from 'effect/Effect';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Scope, Unavailable } from '../expressions/scope.ts';
import { toJson } from '../expressions/values.ts';
import type { CaseSummary } from '../planning/cases.ts';
import type { Toolkit } from '../toolkit.ts';
import { writeAtomically, type Fault } from './atomic-write.ts';
import { StageResults } from './stage-results.ts';
import { Store } from './store.ts';
import { EXIT, type SavedSummary } from './summary.ts';

const SUMMARY = 'summary.json';
const REPORT = 'report.html';
/** Where a run that could not finish leaves its account, if the folder holds one that did. */
const FAILED = 'failed';

function readSummary(folder: string): SavedSummary {
  const path = join(folder, SUMMARY);
  let summary: Partial<SavedSummary> | null;
  try {
    summary = JSON.parse(readFileSync(path, 'utf8')) as Partial<SavedSummary> | null;
  } catch {
    const message = existsSync(path) ? `"${path}" is damaged.` : `"${folder}" holds no run.`;
    throw new InputError([{ message, remedy: 'Run the workflow into that folder first.' }]);
  }
  if (summary?.seawright === FORMAT_VERSION && summary.stages) return summary as SavedSummary;
  throw new InputError([
    {
      message: `"${path}" is not a run of format ${FORMAT_VERSION}.`,
      remedy: 'Upgrade Seawright, or run the workflow again.',
    },
  ]);
}

function holdsFinishedRun(folder: string): boolean {
  try {
    return readSummary(folder).status <= EXIT.checkFailed;
  } catch {
    return false;
  }
}

/** Writes the report and then the summary, and returns the report's path. A failed run never replaces a finished one. */
export function publish(
  folder: string,
  summary: SavedSummary,
  report: readonly string[],
): Effect.Effect<string, Fault> {
  const setAside = summary.status > EXIT.checkFailed && holdsFinishedRun(folder);
  const target = setAside ? join(folder, FAILED) : folder;
  return Effect.gen(function* () {
    yield* writeAtomically(join(target, REPORT), report);
    yield* writeAtomically(join(target, SUMMARY), [JSON.stringify(summary, null, 2), '\n']);
    if (!setAside) for (const name of [SUMMARY, REPORT]) rmSync(join(folder, FAILED, name), { force: true });
    return join(target, REPORT);
  });
}

/** A run folder, opened to read results from. Its methods throw `InputError`. */
export class RunFolder {
  readonly summary: SavedSummary;
  /** Whether a later run into the folder failed, and so left these results in place. */
  readonly superseded: boolean;
  private readonly scope: Scope;

  constructor(folder: string, { stages, functions }: Toolkit) {
    this.summary = readSummary(folder);
    this.superseded = existsSync(join(folder, FAILED, SUMMARY));
    const results = new StageResults<CaseSummary>(new Store(folder), true);
    for (const [id, { use, matrix, cases }] of Object.entries(this.summary.stages)) {
      const definition = stages.find(({ name }) => name === use);
      if (definition) results.records.set(id, { definition, numbered: matrix, cases });
    }
    const parameters = locate(this.summary.parameters, { file: folder, line: 1, column: 1 }) as LocatedMap;
    this.scope = new Scope({ functions, parameters: parameters.entries, stages: results.view });
  }

  get(expression: string): Json {
    try {
      return toJson(this.scope.evaluateText(expression));
    } catch (error) {
      if (error instanceof ExpressionError) throw new InputError([{ message: error.message, remedy: error.remedy }]);
      if (error instanceof Unavailable)
        throw new InputError([{ message: error.message, remedy: `See the errors in ${SUMMARY}.` }]);
      throw error;
    }
  }
}
