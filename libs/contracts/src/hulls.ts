import type { Segments } from './stations.ts';

/** Flat faces, anticlockwise as seen from the water. */
export interface PanelMesh {
  readonly vertices: Float64Array;
  /** Four vertices each; a triangle repeats its last. */
  readonly panels: Int32Array;
}

/** The skin of a volume, anticlockwise from outside. It need be closed only where it is wet. */
export interface Shell {
  readonly vertices: Float64Array;
  readonly triangles: Int32Array;
}

export type Vector = readonly number[];

/** A member's section as the water sees it. A round one has its diameter as both sizes. */
export interface Outline {
  readonly round: boolean;
  readonly width: number;
  readonly height: number;
  /** The share of the outline that displaces water: less than 1 if flooded. */
  readonly tight: number;
  /** Of the cylinder that stands for it in the flow, where that is not the outline itself. */
  readonly diameter?: number;
  readonly Cd: number;
  readonly Ca: number;
}

/** A member of a hull, where the model has it. */
export interface HullMember {
  readonly id: string;
  readonly start: Vector;
  readonly axes: Vector;
  readonly length: number;
  /** Its equal segments among those that carry it. */
  readonly firstSegment: number;
  readonly segments: number;
  readonly rigid: boolean;
  outlineAt(distance: number): Outline;
}

/** Segments that also have their x, y and z axes. */
export interface OrientedSegments extends Segments {
  readonly axes: readonly Float64Array[];
}

/** A part of a segment, as fractions of its length. */
export interface Stretch {
  readonly segment: number;
  readonly from: number;
  readonly to: number;
}

/** Loads on stretches that depend on where the stretches lie, as buoyancy does. */
export interface StretchLoads {
  readonly stretches: readonly Stretch[];
  /**
   * Sets the force and moment on a stretch, in global axes and about its middle. `stiffness` takes their 6×6 fall with
   * the stretch's translation and turn. False if there is no load.
   */
  act(segments: OrientedSegments, stretch: number, time: number, load: Float64Array, stiffness?: Float64Array): boolean;
}

/** A linear wave of unit amplitude, whose surface is exp(i(ωt - k·x)). */
export interface UnitWave {
  readonly frequency: number;
  readonly k: number;
}

/** Numbers through which a wave loads a contribution in the frequency domain. Complex arrays hold both parts in turn. */
export interface WaveInputs {
  /** The analysis sets these, and the contribution adds a load that is linear in them. */
  readonly values: Float64Array;
  /** A size of each at which the load is still linear. */
  readonly steps: Float64Array;
  /** The frequencies that it knows, in rad/s. */
  readonly range?: { readonly from: number; readonly to: number };
  /** Sets the complex value of each under a wave with a heading in degrees. Throws `InputError` outside its table. */
  transfer(wave: UnitWave, heading: number, out: Float64Array): void;
  readonly radiation?: Radiation;
}

/** The waves that a body makes: its six `values` fall by the impedance times the motion of its node. */
export interface Radiation {
  readonly node: number;
  /** Sets the complex 6×6 matrix that the body has at a frequency, beyond its tangents. */
  impedance(frequency: number, out: Float64Array): void;
  /** Gives the mass tangent the added mass of a frequency. False if that lies outside the table. */
  tune(frequency: number): boolean;
}

/** Six complex loads over frequency and heading. */
export interface LoadTable {
  /** Both ascend; in rad/s and degrees. */
  readonly frequencies: readonly number[];
  readonly headings: readonly number[];
  /** By heading and frequency, twelve numbers. */
  readonly values: readonly (readonly Float64Array[])[];
}

/** Added mass and damping over frequency, each 6×6, in SI units. */
export interface RadiationTable {
  readonly frequencies: readonly number[];
  readonly addedMass: readonly Float64Array[];
  readonly damping: readonly Float64Array[];
  /** The added mass at zero and at infinite frequency. */
  readonly atZero?: Float64Array;
  readonly atInfinity?: Float64Array;
}

/** Loads of -c·|v|·v in a body's own six directions, which a linear analysis must linearise itself. */
export interface QuadraticDamper {
  readonly node: number;
  /** The body's x, y and z axes. */
  readonly axes: Vector;
  readonly coefficients: Vector;
}
