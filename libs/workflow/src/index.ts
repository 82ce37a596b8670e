export { importModel } from './import-model.ts';
export { badInputSummary, dryRun } from './running/dry-run.ts';
export { RunFolder } from './running/run-folder.ts';
export { runWorkflow, type FinishedRun, type FinishedStage } from './running/run.ts';
export { Store } from './running/store.ts';
export { EXIT } from './running/summary.ts';
export type { Toolkit } from './toolkit.ts';
export { baseName, Diagnosis, loadWorkflow } from './workflow-file.ts';
