import { addScaled, lerp } from '@seawright/numerics';
import type { ModalBasis } from '../frequency/modal-basis.ts';
import type { MarchPlan, MarchSummary } from './march.ts';
import { atRest, copyOf, type Snapshot, type Step } from './snapshot.ts';

const NO_DAMPING = { mass: 0, stiffness: 0 };

/** The motion of all modes at one time, and the load that drives them. */
interface ModalState {
  readonly time: number;
  readonly amplitudes: readonly number[];
  readonly rates: readonly number[];
  readonly forces: readonly number[];
  readonly correction: Float64Array;
}

/** exp(-ζωt) times cos(ωd·t), and times sin(ωd·t)/ωd, continued to critical damping and beyond. */
function freeDecay(w: number, ratio: number, t: number): [number, number] {
  const wd = w * Math.sqrt(Math.abs(1 - ratio * ratio));
  const decay = Math.exp(-ratio * w * t);
  if (wd === 0) return [decay, decay * t];
  if (ratio < 1) return [decay * Math.cos(wd * t), (decay * Math.sin(wd * t)) / wd];
  const [slow, fast] = [Math.exp((wd - ratio * w) * t), Math.exp((-wd - ratio * w) * t)];
  return [(slow + fast) / 2, (slow - fast) / (2 * wd)];
}

/** Duhamel's integral, exact for forces that vary linearly from `from` to `forces` at `end`. */
function advance(
  { frequencies, ratios }: ModalBasis,
  from: ModalState,
  forces: readonly number[],
  end: number,
  time: number,
) {
  const t = time - from.time;
  const motions = frequencies.map((w, j) => {
    const drift = (forces[j] - from.forces[j]) / (end - from.time) / (w * w);
    const offset = (from.forces[j] - 2 * ratios[j] * w * drift) / (w * w);
    const [q, rate] = [from.amplitudes[j] - offset, from.rates[j] - drift];
    const [even, odd] = freeDecay(w, ratios[j], t);
    return [
      offset + drift * t + q * even + (rate + ratios[j] * w * q) * odd,
      drift + rate * even - (ratios[j] * w * rate + w * w * q) * odd,
    ];
  });
  return { amplitudes: motions.map(([amplitude]) => amplitude), rates: motions.map(([, rate]) => rate) };
}

class ModalStep implements Step {
  readonly from: number;
  readonly to: number;

  constructor(
    private readonly basis: ModalBasis,
    private readonly origin: Float64Array,
    private readonly before: ModalState,
    private readonly after: ModalState,
  ) {
    this.from = before.time;
    this.to = after.time;
  }

  /** Modal damping is a force in proportion to the mass, so it travels in the acceleration. */
  stateAt(time: number, out: Snapshot): Snapshot {
    const { basis, before, after } = this;
    const { equations } = basis.system;
    const s = (time - this.from) / (this.to - this.from);
    const { amplitudes, rates } = advance(basis, before, after.forces, this.to, time);
    const inertial = basis.frequencies.map(
      (w, j) => lerp(before.forces[j], after.forces[j], s) - w * w * amplitudes[j],
    );
    const correction = before.correction.map((value, i) => lerp(value, after.correction[i], s));
    out.displacement.set(this.origin);
    equations.expand(basis.superpose(amplitudes, correction), 1, out.displacement);
    equations.expand(basis.superpose(rates), 1, out.motion.velocity.fill(0));
    equations.expand(basis.superpose(inertial), 1, out.motion.acceleration.fill(0));
    out.time = time;
    return out;
  }

  kept(): Step {
    return this;
  }
}

/** Modal superposition about the start, at a fixed step. Drag feels the modes' velocity, predicted one step ahead. */
export function marchModes(
  basis: ModalBasis,
  start: Snapshot,
  { duration, step = duration, onStep }: MarchPlan,
): MarchSummary {
  const { system, frequencies } = basis;
  const { equations } = system;
  const probe = atRest(start.time, start.displacement, NO_DAMPING);
  const loadsAt = (time: number, rates: readonly number[]): Pick<ModalState, 'time' | 'forces' | 'correction'> => {
    probe.time = time;
    equations.expand(basis.superpose(rates), 1, probe.motion.velocity.fill(0));
    const load = system.unbalance(probe).vector;
    return { time, forces: basis.modalLoads(load), correction: basis.staticCorrection(load) };
  };

  const momentum = system
    .tangent(start, { mass: 1, damping: 0, stiffness: 0 })
    .multiply(equations.pick(start.motion.velocity));
  const rates = basis.modalLoads(momentum);
  let before: ModalState = { ...loadsAt(start.time, rates), amplitudes: frequencies.map(() => 0), rates };
  const steps = Math.ceil(duration / step - 1e-6);
  const end = copyOf(probe);
  let [strain, strainRate] = [0, 0];
  for (let i = 1; i <= steps; i++) {
    const time = start.time + (duration * i) / steps;
    const loads = loadsAt(time, advance(basis, before, before.forces, time, time).rates);
    const after = { ...loads, ...advance(basis, before, loads.forces, time, time) };
    const taken = new ModalStep(basis, start.displacement, before, after);
    onStep(taken);
    if (i === steps) taken.stateAt(time, end);
    strain = Math.max(strain, Math.hypot(...frequencies.map((w, j) => w * after.amplitudes[j])));
    strainRate = Math.max(strainRate, Math.hypot(...frequencies.map((w, j) => w * after.rates[j])));
    before = after;
  }
  // A later stage needs the true acceleration.
  addScaled(
    end.motion.acceleration,
    -1,
    equations.expand(basis.superpose(frequencies.map((w, j) => 2 * basis.ratios[j] * w * before.rates[j])), 1),
  );
  return {
    end,
    steps,
    shortest: duration / steps,
    longest: duration / steps,
    residual: 0,
    pace: strainRate / strain || 0,
    excess: 0,
  };
}
