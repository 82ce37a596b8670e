import type { StepConstants, SteppedPart, TangentWeights } from '@seawright/contracts';
import type { System } from '../system.ts';
import type { Snapshot } from '../time/snapshot.ts';
import { TangentFactor } from './tangent-factor.ts';

const TOLERANCE = 1e-6;
/** A residual below this is taken once it has stopped falling, as rounding and inner solutions set a floor. */
const ACCEPTABLE = 1e-4;
const SLOW = 0.25;
const MOST_ITERATIONS = 12;
/** A factor is kept from step to step while the step changes by less than this share. */
const SAME_STEP = 0.1;
/** Accelerations are extrapolated after a step in which that would have left less than this share of their change. */
const SMOOTH = 0.5;

export interface StepOutcome {
  readonly converged: boolean;
  readonly residual: number;
  /** The equation that balances worst. */
  readonly equation: number;
}

export interface NonlinearStepper {
  /** Fills in `to` at its time, and leaves the system evaluated there. */
  step(from: Snapshot, to: Snapshot): StepOutcome;
  accept(from: Snapshot, to: Snapshot): void;
  /** Gives the function that returns to the step just accepted. */
  checkpoint(): () => void;
  /** Of a method that estimates its own error: that over what is allowed. */
  readonly error?: number;
}

/**
 * The generalised-α method for finite rotations (Brüls, Cardona and Arnold, 2012), with steps of changing length. It
 * is in equilibrium at the end of each step, where tensions are recorded.
 */
export class AlphaStepper implements NonlinearStepper {
  private readonly factor: TangentFactor;
  private readonly move: Float64Array;
  private factorisedFor = NaN;
  private largestForce = 0;
  private ratio = 0;
  /** A better guess saves most steps of a floating body an iteration, but a ringing acceleration would mislead it. */
  private extrapolates = false;

  /** `lagged` is the acceleration that the update formulae use, left by a step of length `lastStep`. */
  constructor(
    private readonly system: System,
    private readonly constants: StepConstants,
    private readonly parts: readonly SteppedPart[],
    readonly lagged: Float64Array,
    public lastStep: number,
  ) {
    this.factor = new TangentFactor(system);
    this.move = new Float64Array(lagged.length);
  }

  step(from: Snapshot, to: Snapshot): StepOutcome {
    const { system, lagged, move } = this;
    const { alphaM, alphaF, beta, gamma } = this.constants;
    const { velocity: v, acceleration: a } = from.motion;
    const h = to.time - from.time;
    // The lagged acceleration belongs to a time that is off the step's end in proportion to the step.
    const ratio = this.lastStep > 0 ? h / this.lastStep : 0;
    const share = (1 - alphaF) / (1 - alphaM);
    const trend = this.extrapolates ? 1 / (alphaM - alphaF) : 0;
    for (let i = 0; i < a.length; i++) {
      const lead = ratio * (lagged[i] - a[i]);
      const change = trend * lead;
      to.motion.acceleration[i] = a[i] + change;
      to.motion.velocity[i] = v[i] + h * (a[i] + (1 - gamma / (1 - alphaM)) * lead + share * gamma * change);
      move[i] = h * v[i] + h * h * (a[i] / 2 + (0.5 - beta / (1 - alphaM)) * lead + share * beta * change);
    }
    to.displacement.set(from.displacement);
    system.advance(to.displacement, move);
    system.place(to);
    this.ratio = ratio;
    for (const part of this.parts) part.begin(from, to, ratio, this.constants);
    return this.correct(to, h, { mass: 1, damping: share * gamma * h, stiffness: share * beta * h * h });
  }

  private correct(state: Snapshot, h: number, weights: TangentWeights): StepOutcome {
    const { system, factor, parts } = this;
    let [before, fresh] = [Infinity, false];
    for (let iteration = 0; ; iteration++) {
      const { vector, largest, equation, scale } = system.unbalance(state);
      let inner = 0;
      for (const part of parts) inner = Math.max(inner, part.residual);
      const residual = largest === 0 ? 0 : largest / Math.max(scale, ACCEPTABLE * this.largestForce);
      const slow = !(largest < SLOW * before);
      const balanced =
        (residual <= TOLERANCE && (iteration > 0 || largest === 0)) || (slow && fresh && residual <= ACCEPTABLE);
      if (balanced || iteration === MOST_ITERATIONS || !Number.isFinite(residual + inner)) {
        const converged = balanced && Number.isFinite(inner);
        if (converged) this.largestForce = Math.max(this.largestForce, scale);
        else this.factorisedFor = NaN;
        return { converged, residual: Math.max(residual, inner), equation };
      }
      fresh = slow || iteration > 2 || !(Math.abs(h / this.factorisedFor - 1) < SAME_STEP);
      if (fresh) {
        factor.assemble(state, weights).factorise();
        this.factorisedFor = h;
      }
      system.move(state, weights, factor.solve(vector, vector));
      before = largest;
    }
  }

  checkpoint(): () => void {
    const [lagged, { lastStep, largestForce, extrapolates }] = [this.lagged.slice(), this];
    // A factor that is kept would make the result depend on the steps that were tried.
    this.factorisedFor = NaN;
    return () => {
      this.lagged.set(lagged);
      Object.assign(this, { lastStep, largestForce, extrapolates, factorisedFor: NaN });
    };
  }

  accept(from: Snapshot, to: Snapshot): void {
    const { alphaM, alphaF } = this.constants;
    const { lagged, ratio } = this;
    const [before, now] = [from.motion.acceleration, to.motion.acceleration];
    const { dofs } = this.system.equations;
    let changed = 0;
    let missed = 0;
    for (let e = 0; e < dofs.length; e++) {
      const i = dofs[e];
      changed += Math.abs(now[i] - before[i]);
      missed += Math.abs(now[i] - before[i] - (ratio * (lagged[i] - before[i])) / (alphaM - alphaF));
    }
    this.extrapolates = alphaM !== alphaF && missed < SMOOTH * changed;
    for (let i = 0; i < lagged.length; i++) {
      lagged[i] =
        before[i] + ((1 - alphaF) * (now[i] - before[i]) - alphaM * ratio * (lagged[i] - before[i])) / (1 - alphaM);
    }
    this.lastStep = to.time - from.time;
  }
}
