import type { Motion, Rayleigh, TrialState } from '@seawright/contracts';

/** A state in motion. */
export interface Snapshot extends TrialState {
  readonly motion: Motion;
}

export function atRest(time: number, displacement: Float64Array, rayleigh: Rayleigh): Snapshot {
  const zeros = (): Float64Array => new Float64Array(displacement.length);
  return { time, displacement: displacement.slice(), motion: { velocity: zeros(), acceleration: zeros(), rayleigh } };
}

export function copyInto(target: Snapshot, source: Snapshot): Snapshot {
  target.time = source.time;
  target.displacement.set(source.displacement);
  target.motion.velocity.set(source.motion.velocity);
  target.motion.acceleration.set(source.motion.acceleration);
  return target;
}

export const copyOf = (source: Snapshot): Snapshot =>
  copyInto(atRest(source.time, source.displacement, source.motion.rayleigh), source);

/**
 * The state within a step, by cubic Hermite interpolation. The velocity is the slope of the displacement's cubic, as
 * the accelerations of massless points are not fit to use.
 */
export function interpolateStep(before: Snapshot, after: Snapshot, time: number, out: Snapshot): Snapshot {
  const h = after.time - before.time;
  const s = (time - before.time) / h;
  const [rise, lead, trail] = [s * s * (3 - 2 * s), h * s * (1 - s) ** 2, h * s * s * (s - 1)];
  const [riseRate, leadRate, trailRate] = [(6 * s * (1 - s)) / h, (1 - s) * (1 - 3 * s), s * (3 * s - 2)];
  const [u0, v0, a0] = [before.displacement, before.motion.velocity, before.motion.acceleration];
  const [u1, v1, a1] = [after.displacement, after.motion.velocity, after.motion.acceleration];
  for (let i = 0; i < u0.length; i++) {
    out.displacement[i] = u0[i] + rise * (u1[i] - u0[i]) + lead * v0[i] + trail * v1[i];
    out.motion.velocity[i] = riseRate * (u1[i] - u0[i]) + leadRate * v0[i] + trailRate * v1[i];
    out.motion.acceleration[i] = riseRate * (v1[i] - v0[i]) + leadRate * a0[i] + trailRate * a1[i];
  }
  out.time = time;
  return out;
}

/** One step of a run. */
export interface Step {
  readonly from: number;
  readonly to: number;
  stateAt(time: number, out: Snapshot): Snapshot;
  /** The same step in a form that later ones do not overwrite. `earlier` is the kept step just before it. */
  kept(earlier?: Step): Step;
}

export class HermiteStep implements Step {
  readonly from: number;
  readonly to: number;

  constructor(
    private readonly before: Snapshot,
    private readonly after: Snapshot,
  ) {
    this.from = before.time;
    this.to = after.time;
  }

  stateAt(time: number, out: Snapshot): Snapshot {
    return interpolateStep(this.before, this.after, time, out);
  }

  kept(earlier?: Step): Step {
    return new HermiteStep(earlier instanceof HermiteStep ? earlier.after : copyOf(this.before), copyOf(this.after));
  }
}
