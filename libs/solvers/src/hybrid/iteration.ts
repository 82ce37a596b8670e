import { addScaled } from '@seawright/numerics';
import type { System } from '../system.ts';
import { copyOf, type Snapshot } from '../time/snapshot.ts';
import { AndersonMixing } from './anderson.ts';
import { LinearHistories, type Grid, type Impedance, type LinearHistory } from './linear-history.ts';
import type { RitzBasis } from './ritz-basis.ts';

/** The left side has at least this damping, or its response at a resonance would be unbounded. */
const LEAST_RATIO = 0.01;
/** In a steady state, modes this far above the first and the period get this much: waves change the mass of local ones. */
const LOCAL = { harmonic: 32, overLowest: 4, ratio: 0.6 };
/** Rotations count as translations on an arm of this share of the structure's size. */
const ARM = 0.05;
/** While a history is built up from its start, it is trusted as far as a pass changes it by less than this share. */
const TRUSTED = 3e-3;

/** A system that starts at rest, or repeats itself. */
export interface HybridProblem {
  readonly system: System;
  readonly rest: Snapshot;
  /** The histories of the system there. */
  readonly past: readonly Float64Array[];
  readonly basis: RitzBasis;
  readonly impedances: readonly Impedance[];
  /** The same share of critical damping in every mode, besides the system's own. */
  readonly modalRatio: number;
}

/**
 * The pseudo-force iteration over a whole history (Kawamoto, 1983). The left side is the linear system with some
 * artificial damping. Each pass adds to its load whatever the true system then leaves unbalanced, so that only the
 * true system decides where it ends.
 */
export class HybridIteration {
  /** The largest unbalance of the last sweep over the largest force. */
  residual = 0;
  history: LinearHistory;
  /** By sample, from rest, on the unknowns. */
  motions: Float64Array[];
  private readonly linear: LinearHistories;
  private readonly weights: Float64Array;
  private readonly mixing = new AndersonMixing();

  constructor(
    private readonly problem: HybridProblem,
    readonly grid: Grid,
    artificialRatio: number,
    /** By sample: the load on the left side. */
    readonly loads: readonly Float64Array[] = Array.from(
      { length: grid.samples },
      () => new Float64Array(problem.system.equations.count),
    ),
  ) {
    const { system, basis, impedances, modalRatio } = problem;
    const isLocalAbove =
      grid.start === 'periodic'
        ? Math.max(
            LOCAL.harmonic * ((2 * Math.PI) / (grid.samples * grid.step)),
            LOCAL.overLowest * basis.modes[0].frequency,
          )
        : Infinity;
    const oscillators = basis.modes.map(({ frequency, ratio }) => ({
      frequency,
      ratio: Math.max(frequency > isLocalAbove ? LOCAL.ratio : LEAST_RATIO, ratio + modalRatio + artificialRatio),
    }));
    this.linear = new LinearHistories(basis, oscillators, impedances, grid);
    const { rotation, length } = system.freedoms;
    this.weights = Float64Array.from(system.equations.dofs, (dof) => (rotation[dof] ? ARM * length : 1));
    this.history = this.linear.solve(loads);
    this.motions = this.motionsOf(this.history);
  }

  private motionsOf({ modes, remainders }: LinearHistory): Float64Array[] {
    return remainders.map((remainder, i) => {
      const motion = remainder.slice();
      this.problem.basis.modes.forEach(({ shape }, j) => addScaled(motion, modes[j].displacement[i], shape));
      return motion;
    });
  }

  /** What further loads would add to the motion. */
  responseTo(loads: readonly Float64Array[]): Float64Array[] {
    return this.motionsOf(this.linear.solve(loads));
  }

  /** The largest entry of a motion, or of its difference from another. */
  sizeOf(motion: Float64Array, other?: Float64Array): number {
    let size = 0;
    for (let k = 0; k < motion.length; k++)
      size = Math.max(size, this.weights[k] * Math.abs(motion[k] - (other ? other[k] : 0)));
    return size;
  }

  get peak(): number {
    return this.motions.reduce((most, motion) => Math.max(most, this.sizeOf(motion)), 0);
  }

  private place(state: Snapshot, sample: number): void {
    const { system, rest, basis, impedances, modalRatio } = this.problem;
    const { equations } = system;
    const [velocity, acceleration] = [new Float64Array(equations.count), new Float64Array(equations.count)];
    basis.modes.forEach(({ shape, frequency }, j) => {
      const mode = this.history.modes[j];
      addScaled(velocity, mode.velocity[sample], shape);
      // Modal damping is a force in proportion to the mass, so it travels in the acceleration.
      addScaled(acceleration, mode.acceleration[sample] + 2 * modalRatio * frequency * mode.velocity[sample], shape);
    });
    state.time = rest.time + sample * this.grid.step;
    state.displacement.set(rest.displacement);
    equations.expand(this.motions[sample], 1, state.displacement);
    equations.expand(velocity, 1, state.motion.velocity.fill(0));
    equations.expand(acceleration, 1, state.motion.acceleration.fill(0));
    impedances.forEach((impedance, s) => impedance.exert(this.history.supportForces[s][sample]));
  }

  /** Takes the true system through the first samples in turn. A period that leaves a memory is first run in. */
  sweep(visit: (state: Snapshot, sample: number, unbalance: Float64Array) => void, samples = this.grid.samples): void {
    const { system, rest, past } = this.problem;
    const state = copyOf(rest);
    let [largest, scale] = [0, 0];
    system.restoreHistories(past);
    for (let i = this.grid.start === 'periodic' && system.hasHistory ? -samples : 0; i < samples; i++) {
      this.place(state, (i + samples) % samples);
      const unbalance = system.unbalance(state);
      if (i >= 0) {
        [largest, scale] = [Math.max(largest, unbalance.largest), Math.max(scale, unbalance.scale)];
        visit(state, i, unbalance.vector);
      }
      system.commit();
    }
    this.residual = largest && largest / scale;
  }

  /**
   * One pass over the samples before `front`, beyond which the load is held. Gives its change as a share of the peak,
   * and the first sample that it changed notably.
   */
  pass(front = this.grid.samples): { change: number; trusted: number } {
    const { loads, motions: before } = this;
    this.sweep((_, sample, unbalance) => addScaled(loads[sample], 1, unbalance), front);
    for (let i = front; i < loads.length; i++) loads[i].set(loads[front - 1]);
    this.history = this.linear.solve(loads);
    this.motions = this.motionsOf(this.history);
    let [peak, change, trusted] = [0, 0, front];
    const changes = this.motions.slice(0, front).map((motion, i) => {
      peak = Math.max(peak, this.sizeOf(motion));
      return this.sizeOf(motion, before[i]);
    });
    changes.forEach((each, i) => {
      change = Math.max(change, each);
      if (i < trusted && each > TRUSTED * peak) trusted = i;
    });
    if (this.grid.start === 'periodic') this.mix(before);
    return { change: change && change / peak, trusted };
  }

  private mix(before: readonly Float64Array[]): void {
    const { loads, weights } = this;
    const change = this.motions.map((motion, i) => motion.map((value, k) => weights[k] * (value - before[i][k])));
    if (!this.mixing.mix(loads, change)) return;
    this.history = this.linear.solve(loads);
    this.motions = this.motionsOf(this.history);
  }
}
