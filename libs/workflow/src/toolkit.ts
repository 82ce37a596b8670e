import type { DraftModel, ExpressionFunction, FileReaders, Finding, StageDefinition } from '@seawright/contracts';

/** Everything that the engine is handed. It knows no engineering of its own. */
export interface Toolkit {
  /** Enters every cache key, so that another build recomputes. */
  readonly version: string;
  readonly stages: readonly StageDefinition[];
  readonly readers: FileReaders;
  readonly functions: ReadonlyMap<string, ExpressionFunction>;
  checkModel(model: DraftModel): Finding[];
}
