import type { DraftModel, ExpressionFunction, FileReaders, Finding, StageDefinition } from '@seawright/contracts';

/** Makes a piece of model from options that have been read against its schema. Throws `InputError`. */
export type ModelGenerator = (options: never) => object;

/** Everything that the engine is handed. It knows no engineering of its own. */
export interface Toolkit {
  /** Enters every cache key, so that another build recomputes. */
  readonly version: string;
  readonly stages: readonly StageDefinition[];
  readonly readers: FileReaders;
  readonly generators: Readonly<Record<string, ModelGenerator>>;
  readonly functions: ReadonlyMap<string, ExpressionFunction>;
  checkModel(model: DraftModel): Finding[];
}
