import { scale } from '@seawright/numerics';
import { STIFFNESS } from '../system.ts';
import { settle } from './settle.ts';
import { combined, type Space } from './space.ts';

/** Supports are first moved by this share of their way, over which nothing yields. */
const ELASTIC_SHARE = 1e-6;
const MOST_ITERATIONS = 300;

/** Puts the supports where they belong, and finds the equilibrium before any pattern is applied. False if there is none. */
export function settleStart(space: Space): boolean {
  const { system, state, elastic } = space.problem;
  const { displacement } = state;
  if (system.options.drive?.dofs.length) {
    const [start, before] = [displacement.slice(), system.unbalance(state).vector.slice()];
    system.place(state);
    displacement.set(combined(1 - ELASTIC_SHARE, start, ELASTIC_SHARE, displacement));
    const motion = elastic.factor.solve(combined(1, system.unbalance(state).vector, -1, before));
    scale(motion, 1 / ELASTIC_SHARE);
    displacement.set(start);
    system.place(state);
    system.move(state, STIFFNESS, motion);
    space.rebase?.();
  }
  space.problem.scale.remember(system.evaluate(state).resisting);
  return settle(space, { iterations: MOST_ITERATIONS }, { motion: new Float64Array(0), factor: 0 }).converged;
}
