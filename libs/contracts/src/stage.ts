import type { ResultGroup } from './channels.ts';
import type { JsonSchema } from './json-schema.ts';
import type { Json } from './located.ts';
import type { Finding } from './problems.ts';
import type { ReportBlock } from './report.ts';
import type { Artefacts, Model } from './schemas/index.ts';
import type { Spool } from './spool.ts';
import type { DeclaredVariable, Study } from './study.ts';

export * from './plugins.ts';
export type * from './study.ts';

export type ArtefactKind = keyof Artefacts;
export type CaseValues = Readonly<Record<string, Json>>;

/** A model while it is being checked: what could not be read is there as a key without a value. */
export type DraftModel = {
  readonly [Part in keyof Model]?: string extends keyof NonNullable<Model[Part]> ? Partial<Model[Part]> : Model[Part];
};

/** One finished case of a stage. Its methods need their object: neither spread nor destructure them. */
export interface FinishedCase {
  readonly stage: string;
  /** Its index in the stage's cases; absent if the stage has no matrix. */
  readonly index?: number;
  readonly values: CaseValues;
  /** The kinds that `find` has. */
  readonly kinds?: readonly ArtefactKind[];
  /** The latest artefact of a kind along the chain of stages that ends here, read when asked for. */
  find<Kind extends ArtefactKind>(kind: Kind): Artefacts[Kind] | undefined;
  /** Equal for two cases exactly when `find(kind)` is. */
  identity(kind: ArtefactKind): string | undefined;
  /** What its stage's `gist` gave, if another thread computed the case. */
  readonly gist?: unknown;
}

/** Everything that a case's output may depend on. All of it enters the cache key. */
export interface StageRequest<Options> {
  readonly options: Options;
  /** The parts of the model that the stage `reads`. */
  readonly model: Model;
  /** One case for an analysis; every case of every stage named in `from` for a stage that gathers. */
  readonly inputs: readonly FinishedCase[];
}

export interface StageOutput {
  readonly artefacts: Partial<Artefacts>;
  readonly warnings?: readonly Finding[];
  /** Checks that did not pass: exit status 1. */
  readonly failures?: readonly Finding[];
}

export interface StageContext {
  /** How much of the current case is done, from 0 to 1. */
  progress(fraction: number): void;
  /** For a stage that has `variables`, whose batches are of one case. */
  readonly study?: Study;
}

/** Runs the cases of one batch in turn. It may keep work between them, such as a factorisation, if no result changes. */
export type CaseRunner<Options> = (request: StageRequest<Options>, spool?: Spool) => StageOutput;

export interface StageDefinition<Options = unknown> {
  /** The word after `use`, and the name of its options' schema. */
  readonly name: string;
  /** `starts` takes no `from`; `follows` takes one stage and inherits its cases; `gathers` takes all cases of several. */
  readonly role: 'starts' | 'follows' | 'gathers';
  /** The artefacts that a stage named in `from` must make, one of them at least. Empty: any stage will do, or none. */
  readonly takes: readonly ArtefactKind[];
  readonly makes: readonly ArtefactKind[];
  /** The stage that runs with its defaults when `from` is absent. */
  readonly defaultFrom?: string;
  /** Dotted paths of the model parts that it depends on. `lines.*` gives the ids of a part alone, whatever a case sets in it. */
  readonly reads: readonly string[];
  /** An option that is merged over the model at `path`, for this stage alone or for its followers too. */
  readonly overlay?: { readonly option: string; readonly path: readonly string[]; readonly inherited: boolean };
  /** The names under `stages.ID`, each with its meaning. */
  readonly results: Readonly<Record<string, string>>;
  /** Rules between options, and between options and model, that a schema cannot state. */
  check?(options: Options, model: DraftModel): Finding[];
  /** Present on a stage that reruns others through `context.study`. Their keys enter its own. */
  variables?(options: Options): DeclaredVariable[];
  startBatch(context: StageContext): CaseRunner<Options>;
  view(finished: FinishedCase): ResultGroup;
  /**
   * The few figures of a case, one of `count`, that `headline` and `report` need of every case, as plain data. The thread
   * that computed the case works them out, so that the run's own thread need not read all results.
   */
  gist?(finished: FinishedCase, count: number): unknown;
  /** One line for the terminal and the top of the report. */
  headline(cases: readonly FinishedCase[]): string;
  report(cases: readonly FinishedCase[]): ReportBlock[];
  /** Texts to write into the run folder, by file name. */
  files?(finished: FinishedCase): Readonly<Record<string, string>>;
  /** Of a stage that is not built in: the schema of its options, and the hash of its source. */
  readonly plugin?: { readonly schema: JsonSchema; readonly source: string };
}

/** An artefact that the stage's `takes` or `makes` guarantees. */
export function artefactOf<Kind extends ArtefactKind>(finished: FinishedCase, kind: Kind): Artefacts[Kind] {
  const artefact = finished.find(kind);
  if (!artefact) throw new Error(`Stage "${finished.stage}" has no ${kind} artefact.`);
  return artefact;
}

/** `heading = 45, H = 12` */
export function describeCase(values: CaseValues): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} = ${typeof value === 'string' ? value : JSON.stringify(value)}`)
    .join(', ');
}
