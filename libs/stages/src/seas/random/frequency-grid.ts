import { refuseOversize } from '../../analysis/recorder.ts';

/** Spacing as a share of the frequency: several points to the width of a JONSWAP peak. */
const SMOOTH = 0.025;
/** Spacing at a resonance as a share of ζω, and away from it as a share of the distance. */
const [AT_RESONANCE, NEAR_RESONANCE] = [0.4, 0.1];
const FEWEST_INTERVALS = 8;
const ROUNDING = 1e-6;
/** Numbers that each frequency adds to the results, roughly. */
const VALUES_PER_FREQUENCY = 500;

/** In rad/s. */
export interface FrequencyRange {
  readonly from: number;
  readonly to: number;
  readonly step?: number;
  /** Below this the loads have no features, and so the spacing shrinks no further. */
  readonly smoothBelow: number;
  /** Where the loads' spectra kink. */
  readonly breaks: readonly number[];
}

export interface Resonance {
  readonly frequency: number;
  readonly ratio: number;
}

function askedPoints({ from, to, step = to - from, breaks }: FrequencyRange): number[] {
  const count = Math.ceil((to - from) / step - ROUNDING);
  refuseOversize(VALUES_PER_FREQUENCY * count, ['options', 'frequencies', 'step'], 'Widen the step, or leave it out.');
  const even = Array.from({ length: count }, (_, i) => from + i * step);
  const all = [...even, ...breaks.filter((frequency) => frequency > from && frequency < to), to].sort((a, b) => a - b);
  return all.filter((frequency, i) => i === 0 || frequency - all[i - 1] > ROUNDING * frequency);
}

/** The frequencies asked for, and as many between them as the spectra and the resonances need. */
export function frequencyGrid(range: FrequencyRange, resonances: readonly Resonance[]): Float64Array {
  const spacingAt = (at: number): number =>
    resonances.reduce(
      (least, { frequency, ratio }) =>
        Math.min(least, Math.max(AT_RESONANCE * ratio * frequency, NEAR_RESONANCE * Math.abs(at - frequency))),
      Math.min(SMOOTH * Math.max(at, range.smoothBelow), (range.to - range.from) / FEWEST_INTERVALS),
    );
  const asked = askedPoints(range);
  const points = [asked[0]];
  for (const end of asked.slice(1)) {
    for (let at = points[points.length - 1]; at < end; points.push(at)) {
      const steps = Math.ceil((end - at) / spacingAt(at) - ROUNDING);
      at = steps <= 1 ? end : at + (end - at) / steps;
    }
  }
  // At zero a wave has no length, and the ground's displacement no size.
  return Float64Array.from(points.filter((frequency) => frequency > 0));
}
