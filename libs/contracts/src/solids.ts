/** Stresses and strains take six entries: xx, yy, zz, xy, yz, zx. Tension is positive; shear strains are engineering ones. */
export const STRESSES = 6;

/** What a material remembers at a point: its stress, then its equivalent plastic strain. */
export const POINT_STATE = STRESSES + 1;

export interface SolidMaterial {
  /** Adds a step of strain to the point whose state starts at `at`, and writes the 6×6 consistent tangent if asked. */
  update(strain: Float64Array, state: Float64Array, at: number, tangent?: Float64Array): void;
}

/** Bricks list their eight nodes with ξ varying fastest, then η, then ζ. Node n owns the degrees of freedom 3n … 3n + 2. */
export interface BrickMesh {
  readonly positions: Float64Array;
  readonly bricks: Int32Array;
}

export const BRICK_NODES = 8;

/** A point of a brick, in natural coordinates from -1 to 1. */
export interface BrickPoint {
  readonly brick: number;
  readonly natural: readonly number[];
}

/** A line cut into straight segments, each within one brick. Segment i joins the points i and i + 1. */
export interface CutLine {
  readonly points: readonly (readonly number[])[];
  readonly segments: readonly {
    readonly brick: number;
    readonly from: readonly number[];
    readonly to: readonly number[];
  }[];
}

/** The shear between a line and the solid round it. */
export interface Bond {
  /** The rise of the last shear stress with slip. */
  readonly stiffness: number;
  /**
   * The shear stress at a slip, given the least compressive stress across the line and the point's level. It advances
   * the plastic slip and its accumulated size, which are `state[at]` and `state[at + 1]`.
   */
  shear(slip: number, normalStress: number, z: number, state: Float64Array, at: number): number;
}
