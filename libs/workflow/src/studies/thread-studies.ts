import type { Study } from '@seawright/contracts';
import { ForeignError } from '../executors/compute.ts';
import { Planner } from '../planning/planner.ts';
import { planStages } from '../running/dry-run.ts';
import { StageResults } from '../running/stage-results.ts';
import type { Store } from '../running/store.ts';
import type { Toolkit } from '../toolkit.ts';
import { Diagnosis, loadWorkflow, type WorkflowSource } from '../workflow-file.ts';
import { CaseStudy } from './case-study.ts';

/**
 * A workflow cannot be sent to a thread, so the thread reads it again and takes the earlier stages from the store. Gives
 * the study of a case by its key, which also shows that the files are as they were.
 */
export function studiesOf(
  source: WorkflowSource,
  stage: string,
  toolkit: Toolkit,
  store: Store,
): (key: string) => Study {
  const diagnosis = new Diagnosis();
  const workflow = loadWorkflow(source, toolkit, diagnosis);
  const results = new StageResults(store);
  if (workflow)
    planStages(workflow, workflow.graph.upTo([stage]), new Planner(workflow, diagnosis.errors), results, store);
  const byKey = new Map(results.casesOf(stage).map((planned) => [planned.key, planned]));
  return (key) => {
    const planned = byKey.get(key);
    if (!workflow || !planned)
      throw new ForeignError('The workflow or its files have been changed since the run began.');
    return new CaseStudy(workflow, planned, results, store);
  };
}
