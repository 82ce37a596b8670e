import { NoSolutionError, rounded, type TrialState } from '@seawright/contracts';
import { addScaled } from '@seawright/numerics';
import { STIFFNESS, type System } from '../system.ts';
import { Corrector, EQUILIBRIUM_TOLERANCE } from './corrector.ts';

const MOST_ITERATIONS = 20;
const WANTED_ITERATIONS = 5;
/** Steps are not cut below this share of the first. */
const SHORTEST_STEP = 1e-6;
/** A step over which the path bends by more than this many radians is cut, down to a share of the longest. */
const SHARPEST_BEND = 0.15;
const KINK_STEP = 1 / 32;
const MOST_STEPS_PER_PLANNED = 50;
const ARRIVED = 1e-9;
/** Unloaded states on the path are judged by this share of the largest forces before them. */
const VANISHED = 1e-3;

export interface PathPlan {
  /** Displacement control, or arc length with corrections normal to the predictor (Riks-Wempner) or to the tangent. */
  readonly control: 'displacement' | 'riks' | 'orthogonal';
  /** The path ends where this degree of freedom has this displacement. */
  readonly until: { readonly dof: number; readonly value: number };
  /** The fewest steps to take. */
  readonly steps: number;
  /** Asked before a converged step is committed. Below 1, the step is retried at that share of its length. */
  shareToKeep?(state: TrialState, factor: number): number;
  /** Called after each committed step. Returning false ends the path. */
  onStep(state: TrialState, factor: number): boolean | undefined;
}

export interface PathSummary {
  readonly steps: number;
  readonly residual: number;
  /** Why the path ended short of its target, if it did. */
  readonly failure?: NoSolutionError;
}

/** A direction in the space of the unknowns and the load factor. */
interface Direction {
  readonly move: Float64Array;
  factor: number;
}

class PathFollower {
  private readonly corrector: Corrector;
  /** The watched displacement is `gauge` · unknowns, also on a node that a rigid link carries. */
  private readonly gauge: Float64Array;
  private readonly metric: Float64Array;
  private largestScale = 0;

  constructor(
    private readonly system: System,
    private readonly state: TrialState,
    private readonly loads: { factor: number },
    private readonly plan: PathPlan,
  ) {
    this.corrector = new Corrector(system);
    this.gauge = new Float64Array(system.equations.count);
    this.metric = Float64Array.from(system.equations.dofs, (dof) => system.forceWeight(dof) ** -2);
  }

  /** Makes the move of the first tangent count as much as its load factor, whatever the units. */
  calibrate({ move }: Direction): void {
    const size = this.product({ move, factor: 0 }, { move, factor: 0 }) || 1;
    this.metric.forEach((weight, i) => (this.metric[i] = weight / size));
  }

  product(a: Direction, b: Direction): number {
    let sum = a.factor * b.factor;
    for (let i = 0; i < a.move.length; i++) sum += this.metric[i] * a.move[i] * b.move[i];
    return sum;
  }

  watched(move: Float64Array): number {
    return move.reduce((sum, value, i) => sum + value * this.gauge[i], 0);
  }

  /** The move for a unit of load factor, and the unbalance, both at the present state. */
  tangent(): Direction & { unbalanced: Float64Array } {
    const { system, state, loads, plan } = this;
    const { factor } = loads;
    loads.factor = factor + 1;
    const move = system.unbalance(state).vector.slice();
    loads.factor = factor;
    const unbalanced = system.unbalance(state).vector.slice();
    addScaled(move, -1, unbalanced);
    system.equations.reduce(
      new Float64Array(system.freedoms.count).fill(1, plan.until.dof, plan.until.dof + 1),
      this.gauge,
    );
    this.corrector.factor.assemble(state, STIFFNESS).factorise().solve(move, move);
    return { move, factor: 1, unbalanced };
  }

  /** Takes the predictor and corrects it, holding the watched displacement at `target` if there is one. */
  step(
    predictor: Direction,
    target: number | undefined,
  ): { taken: Direction; iterations: number; residual: number } | undefined {
    const { system, state, loads, plan, corrector } = this;
    const taken = { move: new Float64Array(predictor.move.length), factor: 0 };
    let [next, before] = [predictor, Infinity];
    for (let iterations = 1; iterations <= MOST_ITERATIONS; iterations++) {
      system.move(state, STIFFNESS, next.move);
      loads.factor += next.factor;
      addScaled(taken.move, 1, next.move);
      taken.factor += next.factor;

      const found = system.unbalance(state);
      const unbalance = { ...found, scale: Math.max(found.scale, VANISHED * this.largestScale) };
      const residual = unbalance.largest / unbalance.scale || unbalance.largest;
      if (!Number.isFinite(residual)) return undefined;
      const stalled = unbalance.largest > before / 4 && corrector.isRounding(state, unbalance, EQUILIBRIUM_TOLERANCE);
      if (residual <= EQUILIBRIUM_TOLERANCE || stalled) {
        this.largestScale = Math.max(this.largestScale, found.scale);
        return { taken, iterations, residual };
      }
      before = unbalance.largest;

      const tangent = this.tangent();
      next = { move: corrector.factor.solve(tangent.unbalanced), factor: 0 };
      const normal = plan.control === 'riks' ? predictor : tangent;
      next.factor =
        target === undefined
          ? -this.product(normal, next) / this.product(normal, tangent)
          : (target - state.displacement[plan.until.dof] - this.watched(next.move)) / this.watched(tangent.move);
      addScaled(next.move, next.factor, tangent.move);
    }
    return undefined;
  }
}

function stuck(system: System, { until, control }: PathPlan, factor: number, reason: string): NoSolutionError {
  const { text, path } = system.freedoms.describe(until.dof);
  const remedy =
    control === 'displacement'
      ? 'Use arc-length control, or watch another displacement.'
      : 'Check the loads and the target.';
  return new NoSolutionError({
    message: `The path of ${text} ${reason} at a load factor of ${rounded(factor)}.`,
    remedy,
    path,
  });
}

/** Follows the equilibrium path from a committed state as `loads.factor` varies, through limit points. */
export function followPath(system: System, state: TrialState, loads: { factor: number }, plan: PathPlan): PathSummary {
  const { dof, value } = plan.until;
  const follower = new PathFollower(system, state, loads, plan);
  const stride = (value - state.displacement[dof]) / plan.steps;
  let tangent: Direction = follower.tangent();
  follower.calibrate(tangent);
  const norm = (direction: Direction): number => Math.sqrt(follower.product(direction, direction));
  const longest = Math.abs((stride * norm(tangent)) / follower.watched(tangent.move));
  const summary = { steps: 0, residual: 0 };
  if (!Number.isFinite(longest))
    return { ...summary, failure: stuck(system, plan, loads.factor, 'does not answer to the loads') };

  let [share, arc] = [1, longest];
  let previous: Direction | undefined;
  const reached = state.displacement.slice();
  while ((value - reached[dof]) / stride > ARRIVED) {
    if (share < SHORTEST_STEP)
      return { ...summary, failure: stuck(system, plan, loads.factor, 'cannot be followed further') };
    if (summary.steps > MOST_STEPS_PER_PLANNED * plan.steps) {
      return { ...summary, failure: stuck(system, plan, loads.factor, 'does not reach its target, and was left') };
    }
    const [startFactor, left, rate] = [loads.factor, value - reached[dof], follower.watched(tangent.move)];
    const sense = Math.sign(previous ? follower.product(tangent, previous) : stride * rate);
    const byArc = sense * share * Math.min(arc / norm(tangent), Math.abs(stride / rate));
    const wanted = plan.control === 'displacement' ? share * stride : byArc * rate;
    const arrives = wanted / left > 1 - ARRIVED;
    const target = arrives ? value : plan.control === 'displacement' ? reached[dof] + wanted : undefined;
    const factor = target === undefined ? byArc : (target - reached[dof]) / rate;
    const predictor = { move: tangent.move.map((move) => factor * move), factor };
    const outcome = follower.step(predictor, target);

    let keep = 0.5;
    if (outcome) {
      const bend = Math.acos(
        Math.min(1, follower.product(outcome.taken, predictor) / (norm(outcome.taken) * norm(predictor))),
      );
      const overshoots = (state.displacement[dof] - value) / stride > ARRIVED;
      const smooth = !overshoots && (bend <= SHARPEST_BEND || share <= KINK_STEP);
      if (smooth) keep = plan.shareToKeep?.(state, loads.factor) ?? 1;
    }
    if (!outcome || keep < 1) {
      state.displacement.set(reached);
      loads.factor = startFactor;
      system.revert();
      share *= keep * (arrives ? left / wanted : 1);
      continue;
    }
    // Before the commit, so that what is yielding still gives its soft tangent.
    tangent = follower.tangent();
    system.commit();
    reached.set(state.displacement);
    previous = outcome.taken;
    summary.steps++;
    summary.residual = Math.max(summary.residual, outcome.residual);
    if (plan.onStep(state, loads.factor) === false) break;
    const growth = Math.min(2, Math.sqrt((2 * WANTED_ITERATIONS) / outcome.iterations));
    if (share === 1) arc = Math.max(longest, growth * norm(outcome.taken));
    share = Math.min(1, share * growth);
  }
  return summary;
}
