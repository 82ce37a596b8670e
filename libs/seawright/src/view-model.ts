import { InputError } from '@seawright/contracts';
import * as engine from '@seawright/workflow';
import { resolve } from 'node:path';
import { poolSettings } from './pool-settings.ts';
import { renderRun } from './render-run.ts';
import { toolkit } from './toolkit.ts';
import type { ImportOptions, RunSummary, ValidateOptions } from './types.ts';

export interface ViewOptions extends ValidateOptions, Pick<ImportOptions, 'units'> {
  readonly out: string;
}

function isWorkflow(file: string): boolean {
  try {
    return /(^|[{,]\s*)"?(stages|include)"?\s*:/m.test(engine.openFile(file, toolkit.readers).text);
  } catch (error) {
    // Loading it says what is wrong.
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** Meshes a model, a deck or the model of a workflow, and writes the report of that alone. */
export async function viewModel(file: string, { out, units, set, allowCode }: ViewOptions): Promise<RunSummary> {
  const diagnosis = new engine.Diagnosis();
  const content = isWorkflow(file) && !units ? undefined : { seawright: 1, model: { import: resolve(file), units } };
  const workflow = engine.loadWorkflow(
    { file, content, overrides: set, allowCode, only: 'preprocess' },
    toolkit,
    diagnosis,
  );
  if (!workflow) return engine.badInputSummary(diagnosis);
  return engine.runWorkflow(workflow, diagnosis, {
    folder: out,
    useCache: true,
    onProgress: () => undefined,
    render: renderRun,
    ...poolSettings(1),
  });
}
