import type { TrialState } from '@seawright/contracts';
import { addScaled, dot, largestMagnitude, scale } from '@seawright/numerics';
import type { Convergence } from '../newton.ts';
import { STIFFNESS, type System, type Unbalance } from '../system.ts';
import { searchAlong } from './line-search.ts';
import { TangentFactor } from './tangent-factor.ts';

export const EQUILIBRIUM_TOLERANCE = 1e-10;
/** A residual that rounding explains is taken up to this size. */
export const ACCEPTABLE = 1e-4;
/** The error of a position, as a share of the structure's size: a few units in the last place. */
const POSITION_ROUNDING = 2e-15;
/** An iteration that leaves more than this share of the unbalance has stalled. */
const SLOW = 0.25;
/** A structure that ends unloaded is judged by this share of the forces that it began with. */
const VANISHED = 1e-6;
/** No iteration turns a node by more than this many radians, or moves it by more than this share of the size. */
const LONGEST_MOVE = 0.5;
const SHIFT_GROWTH = 10;
const MOST_SHIFTS = 30;
/** Beyond this many times the structure's size, a part has drifted off. */
export const DRIFT = 100;

export interface Correction {
  /** `full` takes whole Newton steps, which suits beams. `descent` goes downhill with a line search. */
  readonly steps: 'full' | 'descent';
  readonly iterations: number;
  readonly tolerance?: number;
  /** A load on the unknowns that is held back. */
  readonly withheld?: Float64Array;
  /** A spring, in N/m, that ties every unknown to where it starts. */
  readonly tether?: number;
}

export interface Corrected extends Convergence {
  readonly iterations: number;
  /** The most negative pivots that any iteration met. */
  readonly negativePivots: number;
  /** All the moves together, over the first. It is large where the structure softens or jumps. */
  readonly wander: number;
}

/** Newton's method for a nonlinear static system. It neither commits nor reverts. */
export class Corrector {
  readonly factor: TangentFactor;
  /** Iterations of all calls. */
  iterations = 0;
  /** The largest force of any state tried. */
  private peak = 0;
  private readonly step: Float64Array;
  private readonly scaled: Float64Array;
  private readonly origin: Float64Array;

  /** Modified Newton keeps a tangent for as long as it converges fast. */
  constructor(
    readonly system: System,
    private readonly modified = false,
  ) {
    this.factor = new TangentFactor(system);
    this.step = new Float64Array(system.equations.count);
    this.scaled = new Float64Array(system.equations.count);
    this.origin = new Float64Array(system.freedoms.count);
  }

  unbalance(state: TrialState, withheld?: Float64Array): Unbalance {
    const { system } = this;
    const whole = system.unbalance(state);
    if (!withheld) return whole;
    const { vector } = whole;
    let [largest, equation] = [0, 0];
    for (let i = 0; i < vector.length && !Number.isNaN(largest); i++) {
      vector[i] -= withheld[i];
      const size = system.forceWeight(system.equations.dofs[i]) * Math.abs(vector[i]);
      if (!(size <= largest)) [largest, equation] = [size, i];
    }
    return { vector, largest, equation, scale: whole.scale };
  }

  /** Whether very stiff or short elements explain the unbalance: positions cannot be stored more exactly. */
  isRounding(state: TrialState, { vector, largest, scale: forces }: Unbalance, tolerance: number): boolean {
    if (!(largest <= ACCEPTABLE * Math.max(forces, this.peak))) return false;
    const { system, factor } = this;
    const error = POSITION_ROUNDING * (system.freedoms.length + largestMagnitude(state.displacement));
    let stiffest = 0;
    for (let i = 0; i < vector.length; i++) {
      stiffest = Math.max(stiffest, Math.abs(factor.diagonal(i)) * system.forceWeight(system.equations.dofs[i]) ** 2);
    }
    // A structure that has moved without any stress has no forces but rounding to be judged by.
    if (largest > ACCEPTABLE * forces) return forces <= stiffest * error;
    return largest <= tolerance * forces + stiffest * error;
  }

  /** The largest move of a correction, in radians or shares of the structure's size. */
  sizeOf(step: Float64Array): number {
    const { freedoms, equations } = this.system;
    let size = 0;
    for (let i = 0; i < step.length; i++) {
      size = Math.max(size, Math.abs(step[i]) / (freedoms.rotation[equations.dofs[i]] ? 1 : freedoms.length));
    }
    return size;
  }

  correct(
    state: TrialState,
    { steps, iterations: most, tolerance = EQUILIBRIUM_TOLERANCE, withheld, tether = 0 }: Correction,
  ): Corrected {
    const { system, step, scaled, origin } = this;
    let unbalance = this.unbalance(state, withheld);
    const leastScale = VANISHED * unbalance.scale;
    const travelled = new Float64Array(step.length);
    const heldBack = (): Float64Array | undefined =>
      tether === 0
        ? withheld
        : travelled.map((move, i) => (tether * (move + scaled[i])) / system.forceWeight(system.equations.dofs[i]) ** 2);
    let firstMove = 0;
    let [negativePivots, slow, fresh] = [0, false, false];
    for (let iterations = 0; ; iterations++, this.iterations++) {
      unbalance = { ...unbalance, scale: Math.max(unbalance.scale, leastScale) };
      if (unbalance.scale > this.peak) this.peak = unbalance.scale;
      let residual = unbalance.largest === 0 ? 0 : unbalance.largest / unbalance.scale;
      const converged = residual <= tolerance || (slow && fresh && this.isRounding(state, unbalance, tolerance));
      if (converged && residual > Math.max(ACCEPTABLE, tolerance)) residual = unbalance.largest / this.peak;
      const lost = !Number.isFinite(residual) || hasDrifted(system, state);
      if (converged || lost || iterations === most) {
        const wander = this.sizeOf(travelled) / firstMove || 0;
        return { converged: converged && !lost, residual, unbalance, iterations, negativePivots, wander };
      }

      fresh = !this.modified || slow || iterations === 0;
      if (fresh) negativePivots = Math.max(negativePivots, this.freshStep(state, unbalance, steps, tether));
      else this.factor.solve(unbalance.vector, step);
      scale(step, Math.min(1, LONGEST_MOVE / this.sizeOf(step)));

      const [before, startSlope] = [unbalance.largest, dot(step, unbalance.vector)];
      origin.set(state.displacement);
      const slopeAt = (fraction: number): number => {
        state.displacement.set(origin);
        for (let i = 0; i < step.length; i++) scaled[i] = fraction * step[i];
        system.move(state, STIFFNESS, scaled);
        unbalance = this.unbalance(state, heldBack());
        return dot(step, unbalance.vector);
      };
      if (steps === 'descent' && startSlope > 0) searchAlong(slopeAt, startSlope);
      else slopeAt(1);
      addScaled(travelled, 1, scaled);
      firstMove ||= this.sizeOf(step);
      slow = !(unbalance.largest < SLOW * before);
    }
  }

  /**
   * Weak springs, which fade with the unbalance, give slack and loose parts a finite step. For a descent they are
   * stiffened until the step leads downhill. Returns the negative pivots before that.
   */
  private freshStep(
    state: TrialState,
    { vector, largest }: Unbalance,
    steps: Correction['steps'],
    tether: number,
  ): number {
    const { system, factor, step } = this;
    let shift = tether + largest / (system.freedoms.length * vector.length);
    const { negativePivots } = factor.assemble(state, STIFFNESS).factorise(shift);
    factor.solve(vector, step);
    for (let i = 0; i < MOST_SHIFTS && steps === 'descent'; i++) {
      if (factor.negativePivots === 0 && dot(step, vector) > 0) break;
      factor.factorise((shift *= SHIFT_GROWTH)).solve(vector, step);
    }
    return negativePivots;
  }
}

export function hasDrifted({ freedoms }: System, { displacement }: TrialState): boolean {
  for (let dof = 0; dof < displacement.length; dof++) {
    if (
      !freedoms.held[dof] &&
      Math.abs(displacement[dof]) > DRIFT * (freedoms.rotation[dof] ? Math.PI : freedoms.length)
    )
      return true;
  }
  return false;
}
