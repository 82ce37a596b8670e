import type { TrialState } from '@seawright/contracts';
import type { YieldingPart } from '@seawright/contracts/yielding';
import type { HeldFactor } from '../mechanisms.ts';
import type { System } from '../system.ts';
import type { LoadScale } from './load-scale.ts';

/** A system with parts that may yield, under patterns of load that each have a factor. */
export interface YieldingProblem {
  readonly system: System;
  readonly state: TrialState;
  /** The parts that can have yielded at a displacement, or at any before. Without one, at those before. */
  partsAt(displacement?: Float64Array): readonly YieldingPart[];
  /** Each on all degrees of freedom. The system applies them, times `factors`. */
  readonly patterns: readonly Float64Array[];
  readonly factors: Float64Array;
  readonly scale: LoadScale;
  /** Of the system before anything has yielded. */
  readonly elastic: HeldFactor;
}

export interface Unbalanced {
  readonly vector: Float64Array;
  readonly residual: number;
}

/**
 * The unknowns in which equilibrium is sought: those of the whole structure, or only the pseudo-forces. Loads and
 * motions are vectors over them. One that was made before the space grew is zero in the new unknowns.
 */
export interface Space {
  readonly problem: YieldingProblem;
  /** The parts that can have yielded in the last trial. */
  readonly watched: readonly YieldingPart[];
  loadOf(pattern: number): Float64Array;
  /** The load of forces on a part's deformations. */
  loadOn(part: YieldingPart, forces: Float64Array): Float64Array;
  work(load: Float64Array, motion: Float64Array): number;
  /** Twice the energy of a motion of the elastic structure. */
  energy(motion: Float64Array): number;
  elasticMotion(load: Float64Array): Float64Array;
  /** Over all degrees of freedom. */
  displacementOf(motion: Float64Array): Float64Array;

  position(): Float64Array;
  moveTo(position: Float64Array, motion: Float64Array, share: number): void;
  unbalance(): Unbalanced;
  /** Takes the tangent of the last unbalance, blended with a share of the elastic one. Gives its negative eigenvalues. */
  factorise(elasticShare: number): number;
  /** `flipped` makes the negative stiffnesses positive, so that the motion leads downhill. */
  solve(load: Float64Array, flipped: boolean): Float64Array;
  /** One of the motions that have a negative stiffness. */
  fallingMotion(index: number): Float64Array;
  /** Brings the state and every law to a balanced position. False if that shows further parts to have yielded. */
  complete(): boolean;
  /** Takes the state's displacement as that of the present position, after something else has moved it. */
  rebase?(): void;
}

/** a·first + b·second, as long as the longer. */
export function combined(a: number, first: Float64Array, b = 0, second = first): Float64Array {
  const sum = new Float64Array(Math.max(first.length, second.length));
  for (let i = 0; i < first.length; i++) sum[i] = a * first[i];
  for (let i = 0; i < second.length && b !== 0; i++) sum[i] += b * second[i];
  return sum;
}

/** Adds forces on a part's deformations to those on all degrees of freedom. */
export function spread(part: YieldingPart, forces: ArrayLike<number>, all: Float64Array): Float64Array {
  const [{ dofs, law }, gauge] = [part, part.gauge()];
  for (let i = 0; i < law.size; i++)
    for (let j = 0; j < dofs.length; j++) all[dofs[j]] += forces[i] * gauge[i * dofs.length + j];
  return all;
}

export const negativePlaces = (pivots: Float64Array): number[] =>
  [...pivots.keys()].filter((place) => pivots[place] < 0);
