import { overallStatus, type PlannedCase } from '../planning/cases.ts';
import { Planner } from '../planning/planner.ts';
import type { StageSpec } from '../planning/stage-specs.ts';
import type { Diagnosis, Workflow } from '../workflow-file.ts';
import { evaluateOutputs } from './outputs.ts';
import { StageResults } from './stage-results.ts';
import type { Store } from './store.ts';
import { EXIT, summariseCase, type StageSummary, type Summary } from './summary.ts';

export function badInputSummary({ errors, warnings }: Diagnosis): Summary {
  return { status: EXIT.badInput, outputs: {}, stages: {}, warnings: warnings.all(), errors: errors.sorted() };
}

export function summariseStage(use: string, matrix: boolean, cases: readonly PlannedCase[]): StageSummary {
  return { use, status: overallStatus(cases), matrix, cases: cases.map(summariseCase) };
}

/** Adds the cases of stages to `results`, without running any. */
export function planStages(
  { graph }: Workflow,
  specs: readonly StageSpec[],
  planner: Planner,
  results: StageResults,
  store?: Store,
): void {
  for (const spec of specs) {
    const cases = planner.plan(spec, results);
    for (const planned of cases)
      if (planned.key && typeof store?.find(planned.key) === 'object') planned.status = 'cached';
    results.records.set(spec.id, { definition: spec.definition, numbered: graph.hasCases(spec), cases });
  }
}

/** Plans every stage without running any, which finds every fault of the input. */
export function planAll(
  workflow: Workflow,
  diagnosis: Diagnosis,
  planner: Planner,
  results: StageResults,
  store?: Store,
): void {
  planner.checkModel();
  planStages(workflow, workflow.stages, planner, results, store);
  evaluateOutputs(workflow, results, diagnosis.errors);
}

/** With a store, it says what is cached. */
export function dryRun(workflow: Workflow, diagnosis: Diagnosis, store?: Store): Summary {
  const results = new StageResults(store);
  planAll(workflow, diagnosis, new Planner(workflow, diagnosis.errors), results, store);
  if (diagnosis.errors.size > 0) return badInputSummary(diagnosis);
  const stages = [...results.records].map(
    ([id, { definition, numbered, cases }]) => [id, summariseStage(definition.name, numbered, cases)] as const,
  );
  return {
    status: EXIT.passed,
    outputs: {},
    stages: Object.fromEntries(stages),
    warnings: diagnosis.warnings.all(),
    errors: [],
  };
}
