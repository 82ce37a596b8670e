import { dot, largestMagnitude } from '@seawright/numerics';
import { axis, cholesky, plus, times, zeros, type Vector } from '../small-algebra.ts';
import type { Design, DesignProblem, SearchEnd, Values } from './problem.ts';
import { solveQuadratic, type HalfSpace } from './quadratic-programme.ts';
import { isNoWorse, violationOf } from './ranking.ts';

export interface SqpSettings {
  /** Of the finite differences, relative to each variable. */
  readonly step: number;
  /** On the objective, relative. The constraints are met with this much to spare. */
  readonly tolerance: number;
  readonly mostIterations: number;
}

/** By share of each variable's range. */
interface Gradients {
  readonly objective: Vector;
  readonly constraints: readonly Vector[];
}

interface Direction {
  readonly move: Vector;
  readonly multipliers: Vector;
  /** The share of each violation that the linearised constraints cannot remove. */
  readonly relaxed: number;
}

/** A variable near zero is differenced over a step sized by this share of its range. */
const LEAST_SIZE = 0.01;
/** The root of the weight on relaxing the constraints, against an objective of order 1. */
const RELAXATION_COST = 1e3;
const SUFFICIENT_DECREASE = 0.1;
const MOST_SHORTENINGS = 12;
const POWELL_DAMPING = 0.2;

const identity = (size: number): Vector[] => zeros(size).map((_, i) => axis(size, i));

/** Powell's (1978) damped BFGS update, which stays positive definite. */
function updated(hessian: readonly Vector[], move: Vector, change: Vector): Vector[] {
  const image = hessian.map((row) => dot(row, move));
  const [curvature, found] = [dot(move, image), dot(move, change)];
  const share = found >= POWELL_DAMPING * curvature ? 1 : ((1 - POWELL_DAMPING) * curvature) / (curvature - found);
  const damped = plus(times(share, change), 1 - share, image);
  const dampedCurvature = dot(move, damped);
  return hessian.map((row, i) =>
    row.map((entry, j) => entry - (image[i] * image[j]) / curvature + (damped[i] * damped[j]) / dampedCurvature),
  );
}

class Sqp {
  private readonly ranges: Vector;
  private objectiveScale = 1;
  private penalties: Vector = [];

  constructor(
    private readonly problem: DesignProblem,
    private readonly settings: SqpSettings,
  ) {
    this.ranges = plus(problem.upper, -1, problem.lower);
  }

  run(start: Design): SearchEnd {
    const { tolerance, mostIterations } = this.settings;
    const first = this.gradientsAt(start);
    this.objectiveScale = (first && largestMagnitude(first.objective)) || 1;
    let gradients: Gradients | undefined = first && {
      ...first,
      objective: times(1 / this.objectiveScale, first.objective),
    };
    let [design, best] = [start, start];
    let hessian: Vector[] | undefined;
    for (let iteration = 0; gradients && iteration < mostIterations; iteration++) {
      const direction = this.directionAt(design, gradients, hessian);
      const isStationary = (slack: number): boolean =>
        direction !== undefined &&
        violationOf(design) === 0 &&
        this.gainOf(design, gradients as Gradients, direction) <= slack;
      // A stale Hessian can make a step look small or spoil it, so that only a fresh one ends the search.
      const stationary = isStationary(tolerance);
      if (stationary && this.isConfirmed(design, gradients)) return { design, converged: true };
      const next = direction && !stationary ? this.searchAlong(design, gradients, direction) : undefined;
      if (!next && !hessian)
        return isStationary(Math.sqrt(tolerance)) ? { design, converged: true } : { design: best, converged: false };
      if (!next || !direction) {
        hessian = undefined;
        continue;
      }
      const before = gradients;
      gradients = this.gradientsAt(next);
      const move = next.x.map((value, i) => (value - design.x[i]) / this.ranges[i]);
      const pull = ({ objective, constraints }: Gradients): Vector =>
        constraints.reduce((sum, gradient, i) => plus(sum, direction.multipliers[i], gradient), objective);
      if (gradients && direction.relaxed === 0)
        hessian = updated(hessian ?? identity(move.length), move, plus(pull(gradients), -1, pull(before)));
      design = next;
      if (isNoWorse(design, best)) best = design;
      this.problem.onIteration(design);
    }
    return { design: best, converged: false };
  }

  private isConfirmed(design: Design, gradients: Gradients): boolean {
    const direction = this.directionAt(design, gradients, undefined);
    return direction !== undefined && this.gainOf(design, gradients, direction) <= Math.sqrt(this.settings.tolerance);
  }

  /** What the step promises, relative to the objective. */
  private gainOf({ objective }: Design, gradients: Gradients, { move }: Direction): number {
    const size = Math.max(Math.abs(objective) / this.objectiveScale, this.settings.tolerance);
    return Math.abs(dot(gradients.objective, move)) / size;
  }

  private gradientsAt(design: Design): Gradients | undefined {
    const { lower, upper } = this.problem;
    const columns: Values[] = [];
    for (const [i, value] of design.x.entries()) {
      const size = this.settings.step * Math.max(Math.abs(value), LEAST_SIZE * this.ranges[i]);
      const step = Math.min(size, this.ranges[i] / 2);
      for (const change of [step, -step]) {
        if (columns.length > i || value + change > upper[i] || value + change < lower[i]) continue;
        const x = design.x.with(i, value + change);
        const near = design.nearby ? design.nearby(x) : this.problem.evaluate(x);
        if (!near) continue;
        const rate = this.ranges[i] / change;
        columns.push({
          objective: (rate * (near.objective - design.objective)) / this.objectiveScale,
          constraints: times(rate, plus(near.constraints, -1, design.constraints)),
        });
      }
      if (columns.length === i) return undefined;
    }
    return {
      objective: columns.map(({ objective }) => objective),
      constraints: design.constraints.map((_, k) => columns.map(({ constraints }) => constraints[k])),
    };
  }

  private directionAt({ x, constraints }: Design, gradients: Gradients, hessian?: Vector[]): Direction | undefined {
    const { lower, upper } = this.problem;
    const size = x.length;
    const factor = hessian ? cholesky(hessian) : identity(size);
    if (!factor) return undefined;
    const linearised = constraints.map((value, k) => ({
      normal: gradients.constraints[k],
      // One that holds is asked for no more margin than it has, as it may be one that no variable moves.
      limit: value > 0 || largestMagnitude(gradients.constraints[k]) > 0 ? -value - this.settings.tolerance : 0,
    }));
    const bounds = x.flatMap((value, i): HalfSpace[] => [
      { normal: axis(size, i), limit: (upper[i] - value) / this.ranges[i] },
      { normal: times(-1, axis(size, i)), limit: (value - lower[i]) / this.ranges[i] },
    ]);
    const exact = solveQuadratic(factor, gradients.objective, [...linearised, ...bounds]);
    if (exact) return { move: exact.x, multipliers: exact.multipliers, relaxed: 0 };

    // One more unknown takes a share off every violation.
    const widened = [...linearised, ...bounds].map(({ normal, limit }) => ({
      normal: [...normal, Math.min(0, limit)],
      limit,
    }));
    const widerFactor = [...factor.map((row) => [...row, 0]), times(RELAXATION_COST, axis(size + 1, size))];
    const relaxed = solveQuadratic(widerFactor, [...gradients.objective, 0], widened);
    return relaxed && { move: relaxed.x.slice(0, size), multipliers: relaxed.multipliers, relaxed: relaxed.x[size] };
  }

  /** Shortens the step until it lowers the exact penalty function, with Powell's weights. */
  private searchAlong(
    design: Design,
    gradients: Gradients,
    { move, multipliers, relaxed }: Direction,
  ): Design | undefined {
    const { lower, upper } = this.problem;
    this.penalties = design.constraints.map((_, k) =>
      Math.max(2 * multipliers[k], (this.penalties[k] ?? 0) / 2 + multipliers[k]),
    );
    const penalty = ({ constraints }: Values): number =>
      dot(
        this.penalties,
        constraints.map((value) => Math.max(0, value + this.settings.tolerance)),
      );
    const merit = (values: Values): number => values.objective / this.objectiveScale + penalty(values);
    const descent = dot(gradients.objective, move) - (1 - relaxed) * penalty(design);
    for (let [tries, share] = [0, 1]; descent < 0 && tries < MOST_SHORTENINGS; tries++, share /= 2) {
      const x = design.x.map((value, i) =>
        Math.min(upper[i], Math.max(lower[i], value + share * move[i] * this.ranges[i])),
      );
      if (x.every((value, i) => value === design.x[i])) break;
      const trial = this.problem.evaluate(x);
      if (trial && merit(trial) <= merit(design) + SUFFICIENT_DECREASE * share * descent) return trial;
    }
    return undefined;
  }
}

/** A local optimum by sequential quadratic programming, or the best design met if it finds none. */
export function minimiseBySqp(problem: DesignProblem, start: Design, settings: SqpSettings): SearchEnd {
  return new Sqp(problem, settings).run(start);
}
