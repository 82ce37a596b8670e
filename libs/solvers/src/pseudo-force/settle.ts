import { searchAlong } from '../nonlinear/line-search.ts';
import { combined, type Space, type Unbalanced } from './space.ts';

const TOLERANCE = 1e-9;
/** Rounding in very stiff elements sets a floor. Below this, a residual that has stopped falling is taken. */
const ACCEPTABLE = 1e-6;
const SLOW = 0.25;
/** The share of the elastic stiffness in the tangent, which keeps the steps of mechanisms finite. It fades with the residual. */
const ELASTIC_SHARE = { least: 1e-8, most: 1e-2, perResidual: 0.03 };
/** The change of the load factor, as a share of it, by which its effect is differenced. */
const NUDGE = 1e-6;
/** An unstable equilibrium is left by this share of the step that led to it, this many times at most. */
const KICK = { share: 0.3, most: 2 };
const MOST_DOUBLINGS = 12;
const STILL_STEEP = 0.7;

export interface Increment {
  motion: Float64Array;
  factor: number;
}

export interface Control {
  /** The pattern whose factor is free. Absent if all factors are given. */
  readonly pattern?: number;
  /** The load whose work is held. If absent it is that pattern, and then only a stable equilibrium is taken. */
  readonly gauge?: Float64Array;
  /** The work that the gauge has yet to do. */
  readonly gap?: number;
  readonly iterations: number;
}

export interface Settled {
  readonly converged: boolean;
  readonly stable: boolean;
  readonly iterations: number;
}

/** How the unbalance grows with a factor. Loads between nodes change what hinges carry, so it is not just the pattern. */
function rateOf(space: Space, pattern: number, { vector }: Unbalanced): Float64Array {
  const { factors } = space.problem;
  const factor = factors[pattern];
  if (factor === 0) return space.loadOf(pattern);
  factors[pattern] += NUDGE * factor;
  const nudge = factors[pattern] - factor;
  const rate = space.unbalance().vector.map((force, i) => (force - vector[i]) / nudge);
  factors[pattern] = factor;
  return rate;
}

/** A motion of negative stiffness on which the pattern does no work. */
function escape(space: Space, negatives: number, load?: Float64Array): Float64Array {
  const first = space.fallingMotion(0);
  if (!load) return first;
  const other = negatives > 1 ? space.fallingMotion(1) : space.solve(load, false);
  const [own, others] = [space.work(load, first), space.work(load, other)];
  return own === 0 ? first : combined(others, first, -own, other);
}

/**
 * Newton's method from the present position, adding its moves to `taken`. With the factors given, or the work of the
 * free pattern, equilibrium is a minimum of the energy of the step. The search then goes downhill, which reaches one
 * however far the structure has to jump, and in which of two softening parts in series only one goes on.
 */
export function settle(space: Space, control: Control, taken: Increment): Settled {
  const { factors } = space.problem;
  const { pattern } = control;
  const load = pattern === undefined ? undefined : space.loadOf(pattern);
  const [gauge, descends] = [control.gauge ?? load, !control.gauge];
  let unbalance = space.unbalance();
  let [gap, kicks, negatives, stable, slow] = [control.gap ?? 0, 0, 0, true, true];
  let rate: Float64Array | undefined;

  const advance = (step: Increment, searches: boolean): void => {
    const [origin, factor] = [space.position(), factors[pattern ?? 0]];
    let reached = 0;
    const moveBy = (share: number): void => {
      space.moveTo(origin, step.motion, (reached = share));
      if (pattern !== undefined) factors[pattern] = factor + share * step.factor;
      unbalance = space.unbalance();
    };
    const before = unbalance.vector;
    moveBy(1);
    const startSlope = searches && unbalance.residual > TOLERANCE ? space.work(before, step.motion) : 0;
    if (startSlope > 0) {
      const slope = (): number => space.work(unbalance.vector, step.motion);
      for (let i = 0; i < MOST_DOUBLINGS && slope() > STILL_STEEP * startSlope; i++) moveBy(2 * reached);
      const longest = reached;
      searchAlong((share) => (share < 1 && moveBy(share * longest), slope()), startSlope);
    }
    taken.motion = combined(1, taken.motion, reached, step.motion);
    taken.factor += reached * step.factor;
  };

  for (let iterations = 0; ; iterations++) {
    const { residual } = unbalance;
    if (!Number.isFinite(residual) || iterations > control.iterations) return { converged: false, stable, iterations };
    if (iterations > 0 && (residual <= TOLERANCE || (slow && residual <= ACCEPTABLE))) {
      if (!space.complete()) [unbalance, slow] = [space.unbalance(), true];
      else if (stable || kicks++ === KICK.most) return { converged: true, stable, iterations };
      else {
        const motion = escape(space, negatives, load);
        const size = KICK.share * Math.sqrt(space.energy(taken.motion) / space.energy(motion));
        if (!(size > 0 && size < Infinity)) return { converged: true, stable, iterations };
        advance({ motion: combined(size, motion), factor: 0 }, false);
      }
    }

    const { vector, residual: before } = unbalance;
    negatives = space.factorise(
      Math.max(ELASTIC_SHARE.least, Math.min(ELASTIC_SHARE.most, ELASTIC_SHARE.perResidual * before)),
    );
    if (pattern !== undefined && slow) rate = rateOf(space, pattern, unbalance);
    let perFactor = rate && space.solve(rate, false);
    stable = !descends || negatives <= (load && perFactor && space.work(load, perFactor) < 0 ? 1 : 0);
    if (!stable) perFactor = rate && space.solve(rate, true);
    const step = { motion: space.solve(vector, !stable), factor: 0 };
    if (gauge && perFactor) {
      step.factor = (gap - space.work(gauge, step.motion)) / space.work(gauge, perFactor);
      step.motion = combined(1, step.motion, step.factor, perFactor);
    }
    advance(step, descends && gap === 0);
    gap = 0;
    slow = !(unbalance.residual < SLOW * before);
  }
}
