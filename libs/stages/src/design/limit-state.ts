import { InputError, NoSolutionError, rounded, type Path, type Rerun } from '@seawright/contracts';
import { FARTHEST, SearchError, type DesignPoint, type LimitState, type SearchSettings } from '@seawright/design';
import { norm } from '@seawright/numerics';
import { describeVariables, numberFrom, type Evaluator } from './evaluator.ts';
import type { RandomModel } from './random-model.ts';

export const SEARCH_DEFAULTS: Omit<SearchSettings, 'size'> = { step: 1e-4, tolerance: 1e-4, mostIterations: 100 };

export const unaffectedError = (path: Path, what = 'No variable affects the limit state.'): InputError =>
  new InputError([
    {
      message: what,
      remedy: 'Name it under "variables." in the expression, or let it stand for a parameter that the stages use.',
      path,
    },
  ]);

/** A formula as a function in the standard normal space of some random variables. */
export class FormulaLimitState {
  /** The distance from the origin of the nearest point that had no value. */
  private nearestGap = Infinity;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly formula: string,
    readonly path: Path,
    readonly model: RandomModel,
    private readonly rerun?: Rerun,
  ) {}

  /** Throws where `g` gives NaN. */
  valueAt(u: readonly number[]): number {
    return numberFrom(this.evaluator.evaluate([this.formula], this.model.at(u), this.rerun).values[0], this.path);
  }

  readonly g: LimitState = (u) => {
    const value = this.evaluator.attempt(() => this.valueAt(u));
    if (value === undefined) this.nearestGap = Math.min(this.nearestGap, norm(u));
    return value ?? NaN;
  };

  /** Runs a search, and puts its failure in the user's terms. Throws `InputError` or `NoSolutionError`. */
  search(action: () => DesignPoint): DesignPoint {
    const { path, evaluator } = this;
    let point: DesignPoint;
    try {
      point = action();
    } catch (error) {
      throw error instanceof SearchError ? this.explain(error) : error;
    }
    // What has no value is not safe, so that the index cannot lie beyond it.
    if (this.nearestGap >= point.beta) return point;
    const message = `The limit state has no value ${rounded(this.nearestGap)} standard deviations from the medians, inside the design point. ${evaluator.reason}`;
    throw new NoSolutionError({ message, remedy: 'Use Monte Carlo, which counts such points as failures.', path });
  }

  private explain({ reason, u }: SearchError): Error {
    const { path, evaluator } = this;
    if (reason === 'flat') return unaffectedError(path);
    if (reason === 'distant') {
      const message = `The limit state keeps its sign for ${FARTHEST} standard deviations, so that it has no design point.`;
      return new NoSolutionError({ message, remedy: 'Check its units, and that the variables can reach it.', path });
    }
    const where = describeVariables(this.model.at(u));
    const cause = this.nearestGap < Infinity ? ` Points near it have no value. ${evaluator.reason}` : '';
    const message = `The search for the design point ${reason === 'unconverged' ? 'does not converge' : 'cannot go on'} at ${where}.${cause}`;
    const remedy =
      'Raise "step" and "tolerance" if the limit state is noisy, write it as a logarithm of capacity over demand, or use Monte Carlo.';
    return new NoSolutionError({ message, remedy, path });
  }
}
