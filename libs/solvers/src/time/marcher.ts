import { NoSolutionError, rounded, type Finding } from '@seawright/contracts';
import type { System } from '../system.ts';
import { copyInto, copyOf, type Snapshot } from './snapshot.ts';

/** Times that differ by less than this share of a step are the same. */
const ROUNDING = 1e-6;

export interface Attempt {
  /** Whether the step stands. */
  readonly accepted: boolean;
  readonly residual: number;
  /** The equation that balances worst. */
  readonly equation: number;
  /** The step over the longest that error control would take. */
  readonly excess: number;
  /** The length to try next; 0 gives up. */
  readonly next: number;
}

/** An integrator with its error control. */
export interface StepMethod {
  readonly firstStep: number;
  /** A failed step this short ends the run. */
  readonly shortestStep: number;
  /** Fills in `to` at its time. The step may have been cut from `planned` to land on a stop. */
  attempt(from: Snapshot, to: Snapshot, planned: number): Attempt;
  /** Commits the last attempt. It may return a length for the next step, in place of the one planned. */
  accept(from: Snapshot, to: Snapshot): number | undefined;
}

export interface StepTally {
  steps: number;
  rejected: number;
  shortest: number;
  longest: number;
  residual: number;
  /** The time integral of the excess. */
  excess: number;
}

/** Takes steps up to given times, and takes again those that fail. Every time integrator runs in it. */
export class Marcher {
  state: Snapshot;
  planned: number;
  readonly tally: StepTally = { steps: 0, rejected: 0, shortest: Infinity, longest: 0, residual: 0, excess: 0 };
  private spare: Snapshot;
  private worstEquation = 0;

  constructor(
    private readonly system: System,
    private readonly method: StepMethod,
    start: Snapshot,
  ) {
    [this.state, this.spare] = [copyOf(start), copyOf(start)];
    this.planned = method.firstStep;
  }

  /** False if the motion cannot be followed that far; `state` is then the last one reached. */
  advanceTo(stop: number): boolean {
    const { method, tally } = this;
    while (stop - this.state.time > method.shortestStep) {
      const { state, spare, planned } = this;
      // Equal steps up to the stop share one factorisation.
      const left = stop - state.time;
      const taken = left / Math.max(1, Math.ceil(left / planned - ROUNDING));
      spare.time = left - taken < ROUNDING * taken ? stop : state.time + taken;
      const { accepted, residual, equation, excess, next } = method.attempt(state, spare, planned);
      if (!accepted) {
        this.system.revert();
        tally.rejected++;
        this.worstEquation = equation;
        this.planned = next;
        if (next < method.shortestStep) return false;
        continue;
      }
      this.planned = method.accept(state, spare) ?? next;
      this.state = spare;
      this.spare = state;
      tally.steps++;
      tally.shortest = Math.min(tally.shortest, taken);
      tally.longest = Math.max(tally.longest, taken);
      tally.residual = Math.max(tally.residual, residual);
      tally.excess += excess * taken;
    }
    return true;
  }

  /** Gives the function that returns to the state now reached. The method must return there too. */
  checkpoint(): () => void {
    const [state, { planned }] = [copyOf(this.state), this];
    return () => {
      copyInto(this.state, state);
      this.planned = planned;
    };
  }

  /** After a failure. `place` overrides the place that the System would name. */
  divergence(startTime: number, remedy: string, place?: { text: string; path: Finding['path'] }): NoSolutionError {
    const { text, path } = place ?? this.system.describe(this.worstEquation);
    const time = rounded(this.state.time - startTime, 6);
    return new NoSolutionError({
      message: `The motion cannot be followed beyond t = ${time} s; the forces balance worst at ${text}.`,
      remedy,
      path,
    });
  }
}
