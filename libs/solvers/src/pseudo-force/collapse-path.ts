import type { YieldingPart } from '@seawright/contracts/yielding';
import { settle, type Increment, type Settled } from './settle.ts';
import { combined, type Space } from './space.ts';

/** The first step moves the structure by this share of its size. */
const FIRST_PROBE = 1e-8;
/** The shortest step, as a share of the way so far. One such after each corner finds the new direction. */
const PROBE = 1e-5;
/** Over `steps`: the limits on a step's change of the factor, of the work, and on its factor's error of prediction. */
const PER_STEP = { factor: 5, work: 10, deviation: 0.15 };
const ITERATIONS = { usual: 25, local: 15, jump: 300 };
const MOST_PROGRESS = 2;
const MOST_GROWTH = 3;
const CUT = 0.25;
/** Where the shortest step finds no equilibrium, longer ones are tried. */
const LEAPS = [30, 1000];
/** A step that ends this near to the target, as a share of its own length, is stretched to it. */
const NEARLY = 0.02;
/** A part steers until it has yielded by this many steps' worth, and its first step is this share of one. */
const STEERING = { least: 0.5, probe: 1e-3, candidates: 3 };
const MOST_DEFORMATIONS = 6;

/** What the path needs to know of the yielding parts as a whole. */
export interface Damage {
  /** Accepts the trial state. */
  commit(): void;
  /** As `PartLaw.stepsToCorner`, of all parts and whatever may break. */
  stepsToCorner(horizon: number): number;
  /** Breaks what has been stretched too far, and says whether anything has. */
  fracture(): boolean;
}

/** A stretch of the path, on which one pattern's factor varies. */
export interface Leg {
  readonly pattern: number;
  /** 1 if the factor starts by rising, else -1. */
  readonly sense: number;
  /** It ends where the factor has this value, or where a displacement has; `pattern` is a unit load on that. */
  readonly target?: number;
  readonly until?: { readonly dof: number; readonly pattern: number; readonly value: number };
  /** Roughly the fewest steps. */
  readonly steps: number;
}

export interface PathStep {
  /** The displacement on which the pattern works, from the start of the leg. */
  readonly work: number;
  /** Whether it was only long enough to find the direction. */
  readonly isProbe: boolean;
  /** On a snap-back, or after a jump that could not be followed, or after a fracture. */
  readonly kind: 'plain' | 'snap-back' | 'jump' | 'fracture';
  readonly stable: boolean;
}

interface Attempt extends Settled {
  readonly taken: Increment;
  readonly progress: number;
  readonly deviation: number;
  readonly arrived: boolean;
}

/**
 * Follows equilibrium through peaks and softening by controlling the displacement on which the loads work, from corner
 * to corner of the laws. Where that would make the structure jump, the part that gives way steers until the snap-back
 * is over (Stewart, 1995).
 */
export class CollapsePath {
  /** Of all attempts. */
  iterations = 0;
  private readonly load: Float64Array;
  private readonly elastic: Increment;
  private readonly span: number;
  private origin: Float64Array;
  private factor: number;
  private displacement: number;
  /** The last step, and what it did to the watched displacement and to the part that yielded most. */
  private last: Increment;
  private lastMove = 0;
  private lastProgress = 0;
  private yielding = new Set<YieldingPart>();
  private work = 0;
  private readonly scales = { work: 0, factor: 0, expectedFactor: 0 };
  /** Present while a part steers. */
  private steering?: { readonly gauge: Float64Array; readonly shortest: number; progress: number };
  private trusted = Infinity;

  constructor(
    private readonly space: Space,
    private readonly damage: Damage,
    private readonly leg: Leg,
  ) {
    const { system, state, factors } = space.problem;
    this.load = space.loadOf(leg.pattern);
    const motion = space.elasticMotion(this.load);
    const furthest = space
      .displacementOf(motion)
      .reduce((most, value, dof) => Math.max(most, Math.abs(value) / system.forceWeight(dof)), 0);
    const factor = (leg.sense * FIRST_PROBE * system.freedoms.length) / furthest;
    this.last = this.elastic = { motion: combined(factor, motion), factor };
    [this.origin, this.factor] = [space.position(), factors[leg.pattern]];
    this.displacement = leg.until ? state.displacement[leg.until.dof] : 0;
    this.span = leg.until ? leg.until.value - this.displacement : Infinity;
    this.scales.factor = Math.abs(this.factor);
  }

  private workOf({ motion }: Increment): number {
    return this.leg.sense * this.space.work(this.load, motion);
  }

  /** What a step is measured by. */
  private lengthOf(step: Increment): number {
    return this.steering ? this.space.work(this.steering.gauge, step.motion) : this.workOf(step);
  }

  private get shortest(): number {
    if (this.steering) return this.steering.shortest;
    const byYielding = (STEERING.probe * Math.abs(this.workOf(this.last))) / this.lastProgress || Infinity;
    return Math.max(this.workOf(this.elastic), Math.min(byYielding, PROBE * this.work));
  }

  /** Gives each accepted step while the state is at it. Returns whether the end of the leg was reached. */
  *follow(): Generator<PathStep, boolean> {
    if (!Number.isFinite(this.elastic.factor)) return yield* this.loadSupports();
    let [length, probes, maySteer] = [this.shortest, true, true];
    let atCorner = false;
    for (;;) {
      const isShortest = length <= 1.5 * this.shortest;
      let attempt = this.attempt(
        length,
        this.steering ? ITERATIONS.local : isShortest ? ITERATIONS.jump : ITERATIONS.usual,
      );
      const share = attempt.converged ? this.shareToKeep(attempt) : CUT;
      if (share < 1 && !isShortest) {
        [length, atCorner] = [Math.max(this.shortest, share * length), false];
        if (!attempt.converged) this.trusted = length;
        continue;
      }
      const jumps = !attempt.converged || attempt.progress > MOST_PROGRESS || (attempt.deviation > 1 && this.work > 0);
      if (jumps && this.steering) {
        this.stopSteering();
        [length, probes, maySteer] = [this.shortest, true, false];
        continue;
      }
      if (jumps && maySteer) {
        const steered = this.startSteering(attempt);
        attempt = steered ?? this.attempt(length, ITERATIONS.jump);
      }
      for (const leap of LEAPS) if (!attempt.converged) attempt = this.attempt(leap * length, ITERATIONS.jump);
      if (!attempt.converged) return false;

      const hasJumped = jumps && !this.steering;
      maySteer ||= hasJumped || attempt.progress > STEERING.least / 2;
      const kind = hasJumped ? 'jump' : this.workOf(attempt.taken) < 0 ? 'snap-back' : 'plain';
      this.accept(attempt);
      yield { work: this.work, isProbe: probes && !hasJumped && !attempt.arrived, kind, stable: attempt.stable };
      if (attempt.arrived) return true;
      if (!probes && !atCorner) this.trusted = length * Math.min(MOST_GROWTH, 0.9 / Math.sqrt(attempt.deviation));
      probes = hasJumped || atCorner;
      if (hasJumped) this.last = this.elastic;
      if (this.steering && this.steering.progress > STEERING.least && kind === 'plain') this.stopSteering();

      while (this.damage.fracture()) {
        this.stopSteering();
        const released = this.attempt(0, ITERATIONS.jump);
        if (!released.converged) return false;
        this.accept(released);
        yield { work: this.work, isProbe: false, kind: 'fracture', stable: released.stable };
        if (released.arrived) return true;
        [this.last, probes] = [this.elastic, true];
      }
      [length, atCorner] = probes ? [this.shortest, false] : this.plan();
    }
  }

  /** A pattern that stands wholly on supports moves nothing. */
  private *loadSupports(): Generator<PathStep, boolean> {
    const { space, leg } = this;
    space.problem.factors[leg.pattern] = leg.target ?? 0;
    const { converged, stable } = settle(
      space,
      { iterations: ITERATIONS.jump },
      { motion: combined(0, this.load), factor: 0 },
    );
    if (!converged) return false;
    this.damage.commit();
    yield { work: 0, isProbe: false, kind: 'plain', stable };
    return true;
  }

  /** The length of the next step, and whether it ends at a corner. */
  private plan(): [number, boolean] {
    const { last, leg, scales, span } = this;
    const [length, work] = [this.lengthOf(last), Math.abs(this.workOf(last))];
    const ahead = (steps: number): number => (steps > 0 ? steps : Infinity);
    const toEnd = Math.min(
      ahead(((leg.target ?? NaN) - this.factor) / last.factor),
      ahead(((leg.until?.value ?? NaN) - this.displacement) / this.lastMove),
    );
    if (scales.expectedFactor === 0) {
      const steps = this.damage.stepsToCorner(toEnd);
      // A corner beyond a motion as large as the structure is only rounding.
      if (steps * work < this.workOf(this.elastic) / FIRST_PROBE)
        [scales.work, scales.expectedFactor] = [
          this.work + steps * work,
          Math.abs(this.factor) + steps * Math.abs(last.factor),
        ];
    }
    const shareOf = (limit: number): number =>
      scales.expectedFactor === 0 ? MOST_GROWTH : Math.min(1, limit / leg.steps);
    const horizon = Math.min(
      toEnd,
      this.trusted / length,
      1 / this.lastProgress,
      (shareOf(PER_STEP.factor) * Math.max(scales.factor, scales.expectedFactor)) / Math.abs(last.factor),
      (shareOf(PER_STEP.work) * scales.work) / work,
      Math.abs(span / leg.steps / this.lastMove),
    );
    const steps = this.damage.stepsToCorner(horizon);
    return [Math.max(this.shortest, steps * length), steps < horizon];
  }

  private attempt(length: number, iterations: number): Attempt {
    const { space, leg, last, scales } = this;
    const { factors } = space.problem;
    const share = length / this.lengthOf(last);
    const taken = { motion: combined(share, last.motion), factor: share * last.factor };
    space.moveTo(this.origin, last.motion, share);
    factors[leg.pattern] = this.factor + taken.factor;
    let settled = settle(space, { pattern: leg.pattern, gauge: this.steering?.gauge, iterations }, taken);
    this.iterations += settled.iterations;
    const scale = Math.max(scales.factor, Math.abs(factors[leg.pattern]), scales.expectedFactor / PER_STEP.work);
    const deviation = (Math.abs(taken.factor - share * last.factor) * leg.steps) / (PER_STEP.deviation * scale);
    const arrival = settled.converged ? this.arrive(taken) : undefined;
    settled = arrival ?? settled;
    const progress = settled.converged ? space.watched.reduce((most, { law }) => Math.max(most, law.progress()), 0) : 0;
    return { ...settled, taken, progress, deviation, arrived: arrival !== undefined };
  }

  /** If the step ends past the end of the leg, or nearly at it, moves it just there. */
  private arrive(taken: Increment): Settled | undefined {
    const { space } = this;
    const { pattern, target, until, sense } = this.leg;
    const { factors, state } = space.problem;
    const [start, here, end] = until
      ? [this.displacement, state.displacement[until.dof], until.value]
      : [this.factor, factors[pattern], target ?? NaN];
    const reaches = (until ? Math.sign(this.span) : sense) * (here + NEARLY * (here - start) - end) >= 0;
    if (!reaches) return undefined;
    const share = (end - start) / (here - start);
    space.moveTo(this.origin, taken.motion, share);
    [taken.motion, taken.factor] = [combined(share, taken.motion), share * taken.factor];
    factors[pattern] = until ? this.factor + taken.factor : end;
    return settle(
      space,
      { ...(until && { pattern, gauge: space.loadOf(until.pattern) }), iterations: ITERATIONS.usual },
      taken,
    );
  }

  private shareToKeep({ progress, deviation }: Attempt): number {
    const beforeCorner = this.space.watched.reduce((least, { law }) => Math.min(least, law.shareBeforeCorner()), 1);
    const byProgress = progress > MOST_PROGRESS ? Math.max(CUT / 2, 1 / progress) : 1;
    return Math.min(beforeCorner, byProgress, deviation > 1 ? Math.max(CUT, 0.7 / Math.sqrt(deviation)) : 1);
  }

  private accept({ taken, progress }: Attempt): void {
    const { space, leg, scales } = this;
    const { factors, state } = space.problem;
    this.yielding = new Set(space.watched.filter(({ law }) => law.progress() > 0));
    this.damage.commit();
    space.problem.scale.remember();
    const displacement = leg.until ? state.displacement[leg.until.dof] : 0;
    [this.last, this.lastMove, this.lastProgress] = [taken, displacement - this.displacement, progress];
    [this.origin, this.factor, this.displacement] = [space.position(), factors[leg.pattern], displacement];
    this.work += this.workOf(taken);
    scales.work = Math.max(scales.work, this.work);
    scales.factor = Math.max(scales.factor, Math.abs(this.factor));
    if (this.steering) this.steering.progress += progress;
  }

  /** Tries the parts that gave way most in a jump, first those that were yielding already. Gives the first step. */
  private startSteering(jump: Attempt): Attempt | undefined {
    const { space, last } = this;
    if (!jump.converged) return undefined;
    const candidates = space.watched
      .map((part) => ({ part, progress: part.law.progress() }))
      .filter(({ progress }) => progress > 0)
      .sort((a, b) => b.progress - a.progress)
      .slice(0, STEERING.candidates)
      .sort((a, b) => Number(this.yielding.has(b.part)) - Number(this.yielding.has(a.part)))
      .map(({ part, progress }) => {
        const forces = new Float64Array(MOST_DEFORMATIONS);
        part.law.flow(forces);
        const gauge = space.loadOn(part, forces);
        return {
          gauge,
          shortest: (STEERING.probe * space.work(gauge, jump.taken.motion)) / Math.max(1, progress),
          progress: 0,
        };
      });
    for (const steering of candidates.filter(({ shortest }) => shortest > 0)) {
      this.steering = steering;
      this.last = this.lengthOf(last) > 0 ? last : jump.taken;
      const attempt = this.attempt(steering.shortest, ITERATIONS.local);
      this.trusted = Infinity;
      if (attempt.converged && attempt.progress <= MOST_PROGRESS && attempt.deviation <= 1) return attempt;
    }
    [this.steering, this.last] = [undefined, last];
    return undefined;
  }

  private stopSteering(): void {
    [this.steering, this.trusted] = [undefined, Infinity];
    if (!(this.workOf(this.last) > 0)) this.last = this.elastic;
  }
}
