import type { Harmonic, Held, Steady } from '@seawright/contracts';
import { interpolate, radians } from '@seawright/numerics';
import { SmoothTable } from '@seawright/numerics/smooth-table';

/** A prescribed quantity, against the time from its stage's start. */
export interface Signal {
  /** The value and its first two derivatives. The next call overwrites them. */
  at(time: number): Float64Array;
  /** The time over which it goes through a cycle, if it has one. */
  readonly period?: number;
  /** Times at which it kinks or sets in. */
  readonly events?: readonly number[];
  /** Whether it carries a support away for good, rather than swinging it about a centre. */
  readonly travels?: boolean;
}

/** Keeps the last result, as one signal often drives several supports. */
export function signalOf(evaluate: (time: number, out: Float64Array) => void, timing: Omit<Signal, 'at'> = {}): Signal {
  const out = new Float64Array(3);
  let known = NaN;
  return {
    ...timing,
    at(time) {
      if (time !== known) evaluate((known = time), out);
      return out;
    },
  };
}

function ramped(signal: Signal, ramp: number | undefined): Signal {
  if (ramp === undefined) return signal;
  const k = Math.PI / ramp;
  const evaluate = (time: number, out: Float64Array): void => {
    const plain = signal.at(time);
    if (time >= ramp) return out.set(plain);
    const share = (1 - Math.cos(k * time)) / 2;
    const rate = (k * Math.sin(k * time)) / 2;
    out[0] = share * plain[0];
    out[1] = rate * plain[0] + share * plain[1];
    out[2] = k * k * (0.5 - share) * plain[0] + 2 * rate * plain[1] + share * plain[2];
  };
  return signalOf(evaluate, { period: signal.period ?? 2 * ramp, events: [...(signal.events ?? []), ramp] });
}

export function harmonicSignal({ amplitude, period, phase, ramp }: Harmonic): Signal {
  const w = (2 * Math.PI) / period;
  const evaluate = (time: number, out: Float64Array): void => {
    out[0] = amplitude * Math.sin(w * time + radians(phase));
    out[1] = w * amplitude * Math.cos(w * time + radians(phase));
    out[2] = -w * w * out[0];
  };
  return ramped(signalOf(evaluate, { period }), ramp);
}

export function steadySignal({ velocity, ramp = 0 }: Steady): Signal {
  const evaluate = (time: number, out: Float64Array): void => {
    if (time >= ramp) return out.set([velocity * (time - ramp / 2), velocity, 0]);
    const k = Math.PI / ramp;
    out.set(
      [time - Math.sin(k * time) / k, 1 - Math.cos(k * time), k * Math.sin(k * time)].map(
        (each) => (each * velocity) / 2,
      ),
    );
  };
  return signalOf(evaluate, { travels: true, events: [ramp] });
}

export function heldSignal({ value, ramp }: Held): Signal {
  return {
    ...ramped(
      signalOf((_, out) => (out[0] = value)),
      ramp,
    ),
    period: undefined,
  };
}

/** The period of the harmonic with the same range and steepest slope, which is about the width of a pulse. */
function periodOf(times: readonly number[], values: readonly number[]): number {
  let [low, high, steepest] = [values[0], values[0], 0];
  for (let i = 1; i < times.length; i++) {
    [low, high] = [Math.min(low, values[i]), Math.max(high, values[i])];
    steepest = Math.max(steepest, Math.abs(values[i] - values[i - 1]) / (times[i] - times[i - 1]));
  }
  return steepest > 0 ? (Math.PI * (high - low)) / steepest : Infinity;
}

export function smoothSignal(times: readonly number[], values: readonly number[], ramp: number | undefined): Signal {
  const table = new SmoothTable(times, values);
  const events = times.filter((_, i) => (values[i] === values[i - 1]) !== (values[i] === values[i + 1]));
  return ramped(
    signalOf((time, out) => table.at(time, out), { period: periodOf(times, values), events }),
    ramp,
  );
}

/** Its derivatives are left out. */
export function linearSignal(times: readonly number[], values: readonly number[], ramp: number | undefined): Signal {
  return {
    ...ramped(
      signalOf((time, out) => (out[0] = interpolate(times, values, time)), { events: times }),
      ramp,
    ),
    period: undefined,
  };
}

export interface Window {
  readonly from?: number;
  readonly until?: number;
  readonly fade?: number;
}

/** Dies away over a time up to `end`: a ramp, with time reversed. */
function faded(signal: Signal, end: number, fade: number): Signal {
  const reversed = (inner: Signal): Signal =>
    signalOf((time, out) => {
      out.set(inner.at(end - time));
      out[1] = -out[1];
    });
  if (!signal.travels) return reversed(ramped(reversed(signal), fade));
  const braking = steadySignal({ velocity: signal.at(end)[1], ramp: fade });
  return signalOf((time, out) => {
    out.set(signal.at(time));
    for (let k = 0; k < 3 && time > end - fade; k++) out[k] -= braking.at(time - end + fade)[k];
  });
}

/** Runs from one time until another, and stands still outside them. */
export function windowed(signal: Signal, { from = 0, until = Infinity, fade }: Window): Signal {
  if (from === 0 && until === Infinity) return signal;
  const span = until - from;
  const own = fade === undefined ? signal : faded(signal, span, fade);
  const evaluate = (time: number, out: Float64Array): void => {
    out.set(own.at(Math.max(0, Math.min(span, time - from))));
    if (time < from || time > until) out.fill(0, 1);
  };
  const events = [0, ...(signal.events ?? []), span - (fade ?? 0), span].filter(
    (time) => time <= span && time < Infinity,
  );
  return signalOf(evaluate, {
    period: signal.period,
    travels: signal.travels,
    events: events.map((time) => from + time).sort((a, b) => a - b),
  });
}
