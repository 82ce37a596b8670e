import type {
  DraftModel,
  ExpressionFunction,
  FileReaders,
  Finding,
  JsonSchema,
  PluginFamily,
  StageDefinition,
} from '@seawright/contracts';

/** Makes a piece of model from options that have been read against its schema. Throws `InputError`. */
export type ModelGenerator = (options: never) => object;

/** Another team's module, once loaded. */
export interface Plugin {
  /** As it was named. */
  readonly name: string;
  /** The absolute path of its entry file. */
  readonly path: string;
  /** A hash of its source files. */
  readonly source: string;
  readonly stages: readonly StageDefinition[];
  /** The schemas of the options of what it adds to each family, by name. */
  readonly members: Readonly<Record<PluginFamily, Readonly<Record<string, JsonSchema>>>>;
}

/** Everything that the engine is handed. It knows no engineering of its own. */
export interface Toolkit {
  /** Enters every cache key, so that another build recomputes. */
  readonly version: string;
  readonly stages: readonly StageDefinition[];
  readonly readers: FileReaders;
  readonly generators: Readonly<Record<string, ModelGenerator>>;
  readonly functions: ReadonlyMap<string, ExpressionFunction>;
  checkModel(model: DraftModel): Finding[];
  /** Runs its code. `namedIn` is the file that it is looked up from. Throws `InputError`. */
  loadPlugin(name: string, namedIn: string): Plugin;
}
