import type {
  Contribution,
  DraftModel,
  ExtraChannel,
  Finding,
  FinishedCase,
  Load,
  LoadFactors,
  MeshMember,
  Model,
  ReportBlock,
  Result,
  Surrounding,
  TrialState,
} from '@seawright/contracts';
import type { Sea } from '@seawright/hydro';
import type { BeamLoading } from '@seawright/structure';
import type { Structure } from './structure.ts';

/** What an attachment is put on, in one case. */
export interface Site {
  readonly structure: Structure;
  /** Has the environment, and the parts that the attachment `reads`. */
  readonly model: Model;
  readonly loads: LoadFactors;
  readonly sea?: Sea;
  /** The loads of the load cases that act, each with its factor in time. */
  readonly given?: readonly { readonly load: Load; readonly factorAt: (time: number) => number }[];
  /** False in statics. */
  readonly moving?: boolean;
  /** Morison's equation, or what stands in for it, for one more set of stations. Absent where the water does nothing. */
  readonly flow?: () => Surrounding;
}

export interface ExtraRecorder {
  /** Called for each sample in turn, just after the system has been evaluated at it. */
  record(state: TrialState): void;
  channels(): ExtraChannel[];
  /** What was amiss in the states recorded. */
  warnings?(): Finding[];
}

/** What an attachment adds to one case. Contributions that are also a `BeamLoading` enter the section forces. */
export interface Attached {
  /** Their forces count among the reactions. */
  readonly supports?: readonly (Contribution & BeamLoading)[];
  /** Their forces count among the loads. */
  readonly loads?: readonly (Contribution & BeamLoading)[];
  /** Whether any of them has a stiffness that changes with the state. */
  readonly nonlinear?: boolean;
  /** The shortest period of what it brings that varies in time by itself. */
  readonly period?: number;
  /** Distances along a member at which its section forces may kink. */
  breaks?(member: MeshMember): number[];
  recorder?(samples: number): ExtraRecorder;
  readonly assumptions?: readonly string[];
  readonly warnings?: readonly Finding[];
}

/** A part of the model beyond the frame and the water, such as soil, that every analysis takes in. */
export interface Attachment {
  /** The parts of the model that it depends on. */
  readonly reads: readonly string[];
  /** The first steps of the paths of its channels, each with its meaning. */
  readonly results?: Readonly<Record<string, string>>;
  /** Whether what the model has of its kind makes the geometry nonlinear by default. */
  movesFar?(model: Model): boolean;
  check?(model: DraftModel): Finding[];
  /** Undefined if the model has nothing of its kind. */
  attach(site: Site): Attached | undefined;
  /** Results worked out from the response, which stand in for its channels of the same name. */
  view?(finished: FinishedCase): Readonly<Record<string, Result>>;
  report?(finished: FinishedCase, titleSuffix: string): ReportBlock[];
}
