import type { Contribution, History, TrialState } from './contribution.ts';

/** Newmark's β and γ, and the two α of Chung and Hulbert (1993). */
export interface StepConstants {
  readonly beta: number;
  readonly gamma: number;
  readonly alphaM: number;
  readonly alphaF: number;
}

/**
 * A contribution that keeps inner nodes of its own and follows them through each step of the System, which sees only
 * the forces and the condensed tangent at its ends.
 */
export interface SteppedPart extends Contribution {
  /** Of its inner nodes, at the last evaluation; infinite if they could not be followed. */
  readonly residual: number;
  /** Starts a step to the time of `to`, whose values are predictions. `ratio` is this step over the one before. */
  begin(from: TrialState, to: TrialState, ratio: number, constants: StepConstants): void;
}

/** The motion of every degree of freedom of a mesh, from which stepped lines start and to which they return. */
export interface LineMotion {
  readonly displacement: Float64Array;
  readonly velocity: Float64Array;
  readonly acceleration: Float64Array;
  /** The acceleration that the generalised-α method steps with. */
  readonly lagged: Float64Array;
}

/** The water around stepped lines. */
export interface LineFlow {
  /** The time over which it may be interpolated. */
  readonly interval: number;
  readonly velocity: Float64Array;
  readonly acceleration: Float64Array;
  /** Sets the two at a point, and returns the level of the surface over it if that is within `reach` of the point. */
  sample(x: number, y: number, z: number, time: number, reach: number): number;
}

/** What gravity, the water and the bed do to an unstretched metre of a line. Drag factors multiply |u|·u. */
export type PerMetre = Readonly<
  Record<
    | 'MASS'
    | 'WEIGHT'
    | 'BUOYANCY'
    | 'DIAMETER'
    | 'DRAG'
    | 'AXIAL_DRAG'
    | 'ADDED_MASS'
    | 'AXIAL_ADDED_MASS'
    | 'FLUID_INERTIA'
    | 'AXIAL_FLUID_INERTIA'
    | 'BED_STIFFNESS'
    | 'BED_DAMPING'
    | 'FRICTION'
    | 'MOBILISATION',
    number
  >
>;

export interface LineSurroundings {
  readonly perMetre: PerMetre;
  readonly flow?: LineFlow;
  /** Whether the bed damps a sinking line only. */
  readonly oneWayBed?: boolean;
  /** `normal` is that of the place last asked about. */
  readonly bed?: { levelAt(x: number, y: number): number; readonly normal: Float64Array };
}

/** Quantities whose smoothness in time decides the step. */
export interface StepWatch {
  /** How far they lie off the parabola through the three steps before, which `weights` extrapolate, over what is allowed. */
  error(weights: Float64Array, state: TrialState): number;
  /** Absent where the System's histories hold its past. */
  readonly history?: History;
}

/** How far quantities may lie off that parabola, as shares of the furthest that they have been from their start. */
export interface StepTolerances {
  /** By line. */
  readonly tensions: readonly number[];
  readonly position: number;
}
