import { InputError } from '@seawright/contracts';
import * as engine from '@seawright/workflow';
import { join } from 'node:path';
import { SeawrightError, withPublicErrors } from './errors.ts';
import { poolSettings } from './pool-settings.ts';
import { renderRun } from './render-run.ts';
import { toolkit } from './toolkit.ts';
import type {
  ImportedModel,
  ImportOptions,
  PlanOptions,
  RunOptions,
  RunSummary,
  SavedRun,
  Summary,
  ValidateOptions,
  WorkflowInput,
} from './types.ts';

export { couple, DivergenceError } from './couple.ts';
export { describeStages } from './describe-stages.ts';
export { describeProblem, SeawrightError } from './errors.ts';
export type * from './plugin-types.ts';
export type * from './types.ts';

/** The package's version, then `+` and a hash of its sources. */
export const version: string = toolkit.version;

const fileOf = (input: WorkflowInput): string => (typeof input === 'string' ? input : 'workflow');
const folderOf = (input: WorkflowInput, out?: string): string => out ?? join('results', engine.baseName(fileOf(input)));

function load(input: WorkflowInput, { set, allowCode }: ValidateOptions) {
  const diagnosis = new engine.Diagnosis();
  const source = {
    file: fileOf(input),
    content: typeof input === 'string' ? undefined : input,
    overrides: set,
    allowCode,
  };
  return { diagnosis, workflow: engine.loadWorkflow(source, toolkit, diagnosis) };
}

/** Runs a workflow into a folder. Bad input and failures come back in the summary; they do not reject. */
export async function run(input: WorkflowInput, options: RunOptions = {}): Promise<RunSummary> {
  const { workflow, diagnosis } = load(input, options);
  if (!workflow) return engine.badInputSummary(diagnosis);
  const { out, cache = true, jobs, queue, onProgress = () => undefined, signal } = options;
  let machines;
  try {
    machines = {
      ...poolSettings(jobs),
      queue: queue === undefined ? undefined : engine.parseQueueUrl(queue, process.env),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    diagnosis.errors.add(...error.findings);
    return engine.badInputSummary(diagnosis);
  }
  return engine.runWorkflow(
    workflow,
    diagnosis,
    { folder: folderOf(input, out), useCache: cache, onProgress, render: renderRun, ...machines },
    signal,
  );
}

/** Finds every fault of the input that can be found without running it. */
export function validate(input: WorkflowInput, options: ValidateOptions = {}): Summary {
  const { workflow, diagnosis } = load(input, options);
  return workflow ? engine.dryRun(workflow, diagnosis) : engine.badInputSummary(diagnosis);
}

/** Says what a run would compute and what it would take from the cache. It writes nothing. */
export function plan(input: WorkflowInput, options: PlanOptions = {}): Summary {
  const { workflow, diagnosis } = load(input, options);
  return workflow
    ? engine.dryRun(workflow, diagnosis, new engine.Store(folderOf(input, options.out)))
    : engine.badInputSummary(diagnosis);
}

/** Opens the folder of a finished run. Throws `SeawrightError`. */
export function openRun(folder: string): SavedRun {
  const opened = withPublicErrors(() => new engine.RunFolder(folder, toolkit));
  return {
    summary: opened.summary,
    superseded: opened.superseded,
    get: (expression) => withPublicErrors(() => opened.get(expression)),
  };
}

/** Converts another program's deck to a model file. Throws `SeawrightError`. */
export function importModel(file: string, options: ImportOptions = {}): ImportedModel {
  const diagnosis = new engine.Diagnosis();
  const yaml = engine.importModel({ import: file, ...options }, toolkit, diagnosis);
  if (yaml === undefined) throw new SeawrightError(diagnosis.errors.sorted());
  return { yaml, warnings: diagnosis.warnings.all() };
}
