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

/** A wave theory, a law or a code, which a workflow chooses with `{ plugin: NAME, … }`. All values are in SI units. */
export interface PluginMember<Given, Made> {
  /** The JSON Schema of its options. */
  readonly options?: object;
  make(options: never, given: Given): Made;
}

export interface RegularWave {
  readonly height: number;
  readonly period: number;
  readonly depth: number;
  readonly gravity: number;
}

/** A wave of permanent form. The phase is kx - ωt in radians, with a crest at 0. */
export interface WaveTheory {
  readonly length: number;
  elevation(phase: number): number;
  /** Along the heading, and upwards, at a level between the seabed and the surface. */
  velocity(phase: number, z: number): readonly [number, number];
}

export interface PlaceOnPile {
  readonly diameter: number;
  /** Below the surface that scour has left. */
  readonly depth: number;
  /** Vertical effective stress. */
  readonly stress: number;
  /** How far down its layer the place lies, from 0 to 1. */
  readonly share: number;
  readonly cyclic: boolean;
}

/** Each curve lists [movement, resistance], runs from the origin, and is level beyond its last point. */
export interface SoilCurves {
  /** Lateral force per metre. */
  readonly py: readonly (readonly [number, number])[];
  /** Shear stress on the shaft. */
  readonly tz: readonly (readonly [number, number])[];
  /** Pressure on the tip. */
  readonly qz?: readonly (readonly [number, number])[];
}

export interface MaterialLaw {
  /** Of a line, at an engineering strain from 0 up. It rises from 0. */
  tension(strain: number): number;
}

/** A tubular member at one place along it. Pairs are about y, then about z. */
export interface CheckedTube {
  readonly D: number;
  readonly t: number;
  readonly E: number;
  readonly fy: number;
  readonly effectiveLengths: readonly number[];
  readonly momentFactors: readonly number[];
}

export interface MemberCode {
  readonly name: string;
  readonly edition: string;
  readonly assumptions?: readonly string[];
  /** Where a tube lies outside the code's range. */
  validity?(tube: CheckedTube): readonly string[];
  /** The highest of the `ratios` is the utilisation. `values` are shown beside it. */
  check(
    tube: CheckedTube,
    forces: Readonly<Record<'N' | 'Vy' | 'Vz' | 'T' | 'My' | 'Mz' | 'pressure', number>>,
  ): { readonly ratios: Readonly<Record<string, number>>; readonly values?: Readonly<Record<string, number>> };
}

/** The default export of a plugin. Each entry is named as workflows name it. */
export interface Plugin {
  readonly stages?: Readonly<Record<string, PluginStage>>;
  readonly waveTheories?: Readonly<Record<string, PluginMember<RegularWave, WaveTheory>>>;
  readonly soilLaws?: Readonly<Record<string, PluginMember<PlaceOnPile, SoilCurves>>>;
  readonly materialLaws?: Readonly<Record<string, PluginMember<undefined, MaterialLaw>>>;
  readonly designCodes?: Readonly<Record<string, PluginMember<undefined, MemberCode>>>;
}
