import type { TangentWeights } from '@seawright/contracts';
import { factoriseHeld } from '../mechanisms.ts';
import type { System } from '../system.ts';
import { atRest, copyInto, copyOf, type Snapshot } from '../time/snapshot.ts';
import { InfluenceSpace } from './influence-space.ts';
import { LoadScale } from './load-scale.ts';
import { NewtonSpace } from './newton-space.ts';
import { settle } from './settle.ts';
import type { Space, YieldingProblem } from './space.ts';

const TOLERANCE = 1e-7;
const MOST_ROUNDS = 40;
const MOST_ITERATIONS = 200;
/** Sudden loads are taken up over this share of a step, in which only what has no mass moves. */
const INSTANT = 1e-4;
const SUDDEN = 1e-5;

export interface MovingProblem extends Pick<YieldingProblem, 'system' | 'partsAt'> {
  readonly state: Snapshot;
  /** The same structure with nothing yielded. */
  readonly unyielded: System;
  readonly solver: 'pseudo-force' | 'newton';
  readonly step: number;
}

/**
 * Newmark's average acceleration for a structure that yields. With pseudo-forces, stiffness, mass and damping together
 * are factorised once; drag, which is not among the parts, is iterated on that factor.
 */
export class YieldingStepper {
  readonly scale: LoadScale;
  iterations = 0;
  private readonly space: Space;
  private readonly weights: TangentWeights;
  private readonly before: Snapshot;

  constructor(private readonly problem: MovingProblem) {
    const { system, state, partsAt, unyielded, solver, step } = problem;
    const none = new Float64Array(0);
    const virgin = atRest(state.time, new Float64Array(state.displacement.length), state.motion.rayleigh);
    this.weights = { mass: 4 / step ** 2, damping: 2 / step, stiffness: 1 };
    this.scale = new LoadScale(system, [], none);
    const elastic = factoriseHeld(unyielded.equations, unyielded.tangent(virgin, this.weights));
    const whole = { system, state, partsAt, patterns: [], factors: none, elastic, scale: this.scale };
    this.space = solver === 'newton' ? new NewtonSpace(whole, unyielded, this.weights) : new InfluenceSpace(whole);
    this.before = copyOf(state);

    this.scale.remember(system.evaluate(state).applied);
    const { vector, largest } = system.unbalance(state);
    if (this.scale.shareOf(largest) <= SUDDEN) return;
    const instant = { mass: 1, damping: INSTANT * step, stiffness: (INSTANT * step) ** 2 };
    const { factor } = factoriseHeld(unyielded.equations, unyielded.tangent(virgin, instant), true);
    system.equations.expand(factor.solve(vector), 1, state.motion.acceleration);
  }

  private setRates(): void {
    const { state, step } = this.problem;
    const { displacement, motion } = this.before;
    for (let i = 0; i < displacement.length; i++) {
      const velocity = (state.motion.velocity[i] =
        (2 * (state.displacement[i] - displacement[i])) / step - motion.velocity[i]);
      state.motion.acceleration[i] = (2 * (velocity - motion.velocity[i])) / step - motion.acceleration[i];
    }
  }

  private settles(): boolean {
    const { converged, iterations } = settle(
      this.space,
      { iterations: MOST_ITERATIONS },
      { motion: new Float64Array(0), factor: 0 },
    );
    this.iterations += iterations;
    return converged;
  }

  /** Moves the state to a time one step on, without committing it. False if there is no equilibrium. */
  stepTo(time: number): boolean {
    const { space, scale, weights } = this;
    const { system, state } = this.problem;
    copyInto(this.before, state);
    state.time = time;
    this.setRates();
    const { applied, resisting } = system.evaluate(state);
    scale.remember(applied.map((force, dof) => force - resisting[dof]));
    scale.remember(applied);
    if (!(space instanceof InfluenceSpace)) return this.settles();

    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { vector, largest } = system.unbalance(state);
      if (round > 0 && scale.shareOf(largest) <= TOLERANCE) return true;
      const mismatch = system.equations.reduce(space.mismatch());
      system.move(state, weights, space.problem.elastic.factor.solve(mismatch.map((force, i) => force + vector[i])));
      space.rebase();
      if (!this.settles()) return false;
      this.setRates();
    }
    return false;
  }
}
