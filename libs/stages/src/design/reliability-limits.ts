import type { OptimiseOptions, Optimum, Path, ReliabilityConstraint, Rerun } from '@seawright/contracts';
import {
  FARTHEST,
  findDesignPoint,
  findLowestOnSphere,
  SearchError,
  type DesignPoint,
  type SearchSettings,
} from '@seawright/design';
import { ACTIVE } from './bound-limits.ts';
import type { Evaluator } from './evaluator.ts';
import { FormulaLimitState, SEARCH_DEFAULTS } from './limit-state.ts';
import type { RandomModel } from './random-model.ts';

/** A design, as a limit state sees it. */
export interface RandomDesign {
  readonly model: RandomModel;
  readonly rerun: Rerun;
}

export interface Excess {
  /** At most 0 where the constraint holds. */
  readonly value: number;
  /** At a design close by, to first order: the design point is stationary, so that it need not be found again. */
  nearby(design: RandomDesign): number;
}

/** The index may fall short of its target by the tolerance of the searches that find it. */
const SHORTFALL = 10 * SEARCH_DEFAULTS.tolerance;

/** A constraint on reliability. Its methods throw `InputError` or `NoSolutionError`. */
export class ReliabilityLimit {
  private readonly path: Path;
  /** Each search starts where the last one ended. */
  private last?: readonly number[];
  /** The change of the limit state over one standard deviation, at the first design. */
  private scale?: number;

  constructor(
    readonly constraint: ReliabilityConstraint,
    index: number,
    private readonly approach: OptimiseOptions['approach'],
    private readonly evaluator: Evaluator,
  ) {
    this.path = ['options', 'constraints', index, 'limitState'];
  }

  excessAt(design: RandomDesign): Excess {
    const { beta } = this.constraint;
    const state = this.stateOf(design);
    const settings = { ...SEARCH_DEFAULTS, size: design.model.names.length };
    // A fault at the medians is the workflow's, and is reported as it is.
    if (!this.last) state.valueAt(design.model.names.map(() => 0));
    const byIndex = this.approach === 'index';
    const point = state.search(() =>
      byIndex ? this.nearest(state, settings) : findLowestOnSphere(state.g, beta, settings, this.last),
    );
    if (point.beta === FARTHEST) return { value: 1 - FARTHEST / beta, nearby: () => 1 - FARTHEST / beta };
    this.last = point.u;
    const size = beta * (byIndex ? point.slope : (this.scale ??= point.slope));
    const value = byIndex ? 1 - point.beta / beta : -point.value / size;
    return { value, nearby: (other) => value - (this.stateOf(other).valueAt(point.u) - point.value) / size };
  }

  /** By a search of its own, whichever approach found the design. */
  outcome(design: RandomDesign): Optimum['constraints'][number] {
    const { name, limitState, beta } = this.constraint;
    const state = this.stateOf(design);
    const settings = { ...SEARCH_DEFAULTS, size: design.model.names.length };
    const index = this.evaluator.attempt(() => state.search(() => this.nearest(state, settings)).beta);
    const holds = index === undefined ? this.excessAt(design).value <= 0 : index >= beta - SHORTFALL;
    const active = index !== undefined && index < beta * (1 + ACTIVE);
    return { name: name ?? limitState.slice(1), value: index, limit: `an index of at least ${beta}`, holds, active };
  }

  private stateOf({ model, rerun }: RandomDesign): FormulaLimitState {
    return new FormulaLimitState(this.evaluator, this.constraint.limitState, this.path, model, rerun);
  }

  /** A limit state that is safe as far as numbers reach gets that distance as its index. */
  private nearest({ g }: FormulaLimitState, settings: SearchSettings): DesignPoint {
    try {
      return findDesignPoint(g, settings, this.last);
    } catch (error) {
      if (!(error instanceof SearchError && error.reason === 'distant' && g(error.u) > 0)) throw error;
      return { u: error.u, value: 0, slope: 0, alpha: error.u, beta: FARTHEST };
    }
  }
}
