// What a plugin exports. See docs/plugins.md.
import type { Json } from './types.ts';

/** A finished case of a stage named in `from`. */
export interface PluginInput {
  readonly stage: string;
  readonly index?: number;
  readonly values: Readonly<Record<string, Json>>;
  /** The latest artefact of a kind along its chain, as `schemas/artefacts` describes it. It must not be changed. */
  artefact(kind: string): unknown;
}

export interface PluginRequest<Options> {
  /** In bare units, with defaults. */
  readonly options: Options;
  /** The parts of the model that the stage `reads`. */
  readonly model: Readonly<Record<string, Json>>;
  readonly inputs: readonly PluginInput[];
}

export type PluginFinding = string | { readonly message: string; readonly remedy?: string };

export interface PluginReply {
  readonly results: Readonly<Record<string, Json>>;
  readonly artefacts?: Readonly<Record<string, object>>;
  readonly warnings?: readonly PluginFinding[];
  /** Checks that did not pass. */
  readonly failures?: readonly PluginFinding[];
}

export interface PluginStage {
  /** The JSON Schema of its options. */
  readonly options?: object;
  /** The JSON Schema of its results. With `passed` among them, the stage is a check. */
  readonly results: object;
  /** The parts of the model that it needs, such as `members` or `environment.water`. */
  readonly reads?: readonly string[];
  /** The kinds of artefact of which a stage named in `from` must make one. */
  readonly takes?: readonly string[];
  readonly makes?: readonly string[];
  /** It runs once for each case of the stage that it follows. Otherwise it gathers them all. */
  readonly follows?: boolean;
  /** Must depend on the request alone. */
  run(request: PluginRequest<never>): PluginReply;
}

/** A wave theory, a law or a code. */
export interface PluginMember {
  /** The JSON Schema of its options. */
  readonly options?: object;
  make(options: never, ...context: never[]): unknown;
}

/** The default export of a plugin. Each entry is named as workflows name it. */
export interface Plugin {
  readonly stages?: Readonly<Record<string, PluginStage>>;
  readonly waveTheories?: Readonly<Record<string, PluginMember>>;
  readonly soilLaws?: Readonly<Record<string, PluginMember>>;
  readonly materialLaws?: Readonly<Record<string, PluginMember>>;
  readonly designCodes?: Readonly<Record<string, PluginMember>>;
}
