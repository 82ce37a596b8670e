import type { Vector } from '../small-algebra.ts';

export interface Values {
  readonly objective: number;
  /** Each at most 0 where it holds, and of order 1. */
  readonly constraints: Vector;
}

export interface Design extends Values {
  readonly x: Vector;
  /** The values a small step away, right to first order, where that is cheaper than a new evaluation. */
  nearby?(x: Vector): Values | undefined;
}

/** A least objective within bounds. */
export interface DesignProblem {
  readonly lower: Vector;
  readonly upper: Vector;
  /** Undefined for a design that cannot be evaluated, which is never taken as feasible. */
  evaluate(x: Vector): Design | undefined;
  /** Hears of the best design after each iteration. */
  onIteration(best: Design): void;
}

export interface SearchEnd {
  readonly design: Design;
  readonly converged: boolean;
}
