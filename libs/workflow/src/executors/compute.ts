import {
  InputError,
  NoSolutionError,
  type CaseRunner,
  type Finding,
  type StageDefinition,
  type StageOutput,
} from '@seawright/contracts';
import * as Effect from 'effect/Effect';
import { keptKeyOf } from '../planning/cases.ts';
import { Fault } from '../running/atomic-write.ts';
import { FileSpool } from '../running/spooled-file.ts';
import { finishedCase } from '../running/stage-results.ts';
import type { Store } from '../running/store.ts';
import { EXIT } from '../running/summary.ts';
import { isFailure, type CaseFailure, type CaseTask, type Outcome } from './executor.ts';

/** A plugin or another program broke down, which is no fault of Seawright's. */
export class ForeignError extends Error {}

/** Thrown through a stage to take its case away from it. */
export class Withdrawn extends Error {}

export function unexpected(error: unknown): Finding {
  if (error instanceof ForeignError) return { message: error.message };
  const reason = error instanceof Error ? error.message : String(error);
  return { message: `Seawright itself failed: ${reason}`, remedy: 'Please report this, with the workflow.' };
}

export function failureOf(error: unknown): CaseFailure {
  if (error instanceof InputError) return { status: EXIT.badInput, findings: error.findings };
  if (error instanceof NoSolutionError) return { status: EXIT.noSolution, findings: [error.finding] };
  return { status: EXIT.fault, findings: [unexpected(error)] };
}

const UNREMARKABLE: Outcome = {};

export const successOf = ({ warnings, failures }: Omit<StageOutput, 'artefacts'>): Outcome =>
  warnings?.length || failures?.length ? { warnings, failures } : UNREMARKABLE;

/** Adds the gist of a case that has just been stored. Any trouble is left to the run, which then works it out itself. */
export function withGist(
  outcome: Outcome,
  task: CaseTask,
  definition: StageDefinition,
  count: number,
  store: Store,
): Outcome {
  if (isFailure(outcome) || !definition.gist) return outcome;
  const made = Object.fromEntries(definition.makes.map((kind) => [kind, task.key]));
  const artefacts = { ...task.inputs.at(0)?.artefacts, ...made };
  try {
    return { ...outcome, gist: definition.gist(finishedCase(store, '', undefined, { values: {}, artefacts }), count) };
  } catch {
    return outcome;
  }
}

/** Runs one case and stores its output. Rejects only with a `Fault` or `Withdrawn`. */
export async function computeCase(task: CaseTask, runner: () => CaseRunner<unknown>, store: Store): Promise<Outcome> {
  const { key, options, model } = task;
  const spool = new FileSpool(store.pathOf(key));
  try {
    const inputs = task.inputs.map((input) => finishedCase(store, input.stage, input.index, input));
    const output = runner()({ options, model, inputs }, spool);
    await Effect.runPromise(store.save(key, output, spool));
    return successOf(output);
  } catch (error) {
    if (error instanceof Fault || error instanceof Withdrawn) throw error;
    if (error instanceof NoSolutionError && error.recorded)
      await Effect.runPromise(store.save(keptKeyOf(key), { artefacts: error.recorded }, spool));
    return failureOf(error);
  } finally {
    spool.discard();
  }
}
