/**
 * How a spring or an element resists its few deformations. It is linear with its reference stiffness, less a
 * pseudo-force (Stewart, 1995). Every trial starts afresh from the last committed state.
 */
export interface PartLaw {
  readonly size: number;
  /** The reference stiffness times the deformation, less the true force, in the last trial. */
  readonly pseudoForce: Float64Array;
  /** Tries a deformation. False if the part is still just its reference stiffness. */
  respond(deformation: Float64Array): boolean;
  /** Writes the reference stiffness less the tangent of the last trial. False, with nothing written, if that is zero. */
  softening(out: Float64Array): boolean;
  /** Writes the forces that work on the way in which the last trial has yielded. */
  flow(out: Float64Array): void;
  /** How far the last trial has yielded, as a share of what one step should take at most. */
  progress(): number;
  /** The share of the last trial's move at which it ran past a corner; 1 if it did not. */
  shareBeforeCorner(): number;
  /** How many moves like the last committed one lead to the next corner; `horizon` if none is nearer. */
  stepsToCorner(horizon: number): number;
  commit(): void;
}

/** A law, and how its deformations follow small displacements. */
export interface YieldingPart {
  readonly law: PartLaw;
  readonly dofs: ArrayLike<number>;
  /** For each deformation, its growth with each of `dofs`. */
  gauge(): Float64Array;
  /** Whether a deformation is a rotation. */
  turns(deformation: number): boolean;
  deform(displacement: Float64Array, out: Float64Array): void;
}

export const YIELD_EVENTS = ['hinge', 'yields', 'buckles', 'softens', 'fractures', 'local-buckling'] as const;
export type YieldEvent = (typeof YIELD_EVENTS)[number];
