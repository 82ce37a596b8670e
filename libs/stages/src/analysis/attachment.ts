import type {
  Contribution,
  DraftModel,
  ExtraChannel,
  Finding,
  FinishedCase,
  Load,
  LoadFactors,
  Mesh,
  MeshMember,
  Model,
  ReportBlock,
  Result,
  Surrounding,
  TrialState,
  Waves,
} from '@seawright/contracts';
import type { QuadraticDamper, Radiation, WaveInputs } from '@seawright/contracts/hulls';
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
  /** Waves that are not in the sea, and bring their mean load alone. */
  readonly meanWaves?: Waves;
  /** Its drag, if it is among the loads. */
  readonly wind?: Surrounding;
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
  /** What the time between a motion and the stage that follows it does to their histories. */
  pause?(): void;
  /** Says when a search for equilibrium begins and ends, in an analysis that goes on to move. */
  seekRest?(seeking: boolean): void;
  /** Distances along a member at which its section forces may kink. */
  breaks?(member: MeshMember): number[];
  /** For a linear analysis about a state: how waves load it beside the wet points, and what it leaves to be linearised. */
  waveInputs?(about: TrialState): WaveInputs[];
  dampers?(about: TrialState): QuadraticDamper[];
  /** Bodies whose added mass depends on the frequency. */
  readonly radiations?: readonly Radiation[];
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
  movesFar?(model: Model, mesh: Mesh): boolean;
  check?(model: DraftModel): Finding[];
  /** Undefined if the model has nothing of its kind. */
  attach(site: Site): Attached | undefined;
  /** Results worked out from the response, which stand in for its channels of the same name. */
  view?(finished: FinishedCase): Readonly<Record<string, Result>>;
  report?(finished: FinishedCase, titleSuffix: string): ReportBlock[];
}
