import { Fourier, nextPowerOfTwo } from '@seawright/numerics/fft';

/** Samples to the shortest period. A cubic spline then has that harmonic within 0.1%, and its rate within 0.5%. */
const SAMPLES_PER_PERIOD = 7;
/** The numbers that the tables of one sea may hold, at four bytes each. */
const MOST_VALUES = 12e6;
/** Samples at a time where there is no FFT to make a whole record, and the fewest where there is. */
const SHORTEST_WINDOW = 256;
const SPLINE_POINTS = 4;

/** How much a cubic B-spline through samples weakens a harmonic that turns by `angle` from one to the next. */
export const splineGain = (angle: number): number => (Math.sin(angle / 2) / (angle / 2)) ** 4;

/** Writes the weights of four neighbouring samples, at a fraction of the way from the second to the third. */
export function splineWeights(s: number, out: Float64Array): void {
  out[0] = ((1 - s) * (1 - s) * (1 - s)) / 6;
  out[1] = 2 / 3 - s * s * (1 - s / 2);
  out[3] = (s * s * s) / 6;
  out[2] = 1 - out[0] - out[1] - out[3];
}

/** What the signals of one sea share: transforms, and a memory that they fill with as much of their records as fits. */
export class SignalStore {
  /** The share of its record that each signal keeps. Values do not depend on it. */
  share = 1;
  private readonly all: Signals[] = [];
  private wanted = 0;
  private readonly transforms = new Map<number, { fourier: Fourier; lines: Float64Array; record: Float64Array }>();

  admit(signals: Signals, values: number): void {
    this.all.push(signals);
    this.wanted += values;
    while (this.wanted * this.share > MOST_VALUES) {
      this.share /= 2;
      for (const each of this.all) each.shrink();
    }
  }

  transformOf(size: number): { fourier: Fourier; lines: Float64Array; record: Float64Array } {
    const known = this.transforms.get(size);
    if (known) return known;
    const made = { fourier: new Fourier(size), lines: new Float64Array(2 * size), record: new Float64Array(2 * size) };
    this.transforms.set(size, made);
    return made;
  }
}

export interface Harmonics {
  /** Ascending, in rad/s. */
  readonly frequencies: Float64Array;
  readonly repeat?: number;
  /** An even number. */
  readonly channels: number;
  /** By channel and frequency, the real and imaginary parts of A in Re Σ A·exp(iωt). */
  amplitudes(): Float64Array;
}

const weights = new Float64Array(SPLINE_POINTS);

/** Sums of harmonics, tabulated once and read through a cubic B-spline, so that a look-up costs the same for any number. */
export class Signals {
  readonly values: Float64Array;
  readonly rates: Float64Array;
  private readonly interval: number;
  /** Samples in a whole record. */
  private readonly size: number;
  /** By sample, from `first` on, and channel. */
  private table = new Float32Array(0);
  private first = 0;
  private time = NaN;

  constructor(
    private readonly harmonics: Harmonics,
    private readonly store: SignalStore,
  ) {
    const { frequencies, repeat, channels } = harmonics;
    const longest = (2 * Math.PI) / frequencies[frequencies.length - 1] / SAMPLES_PER_PERIOD;
    this.size = repeat === undefined ? SHORTEST_WINDOW : nextPowerOfTwo(repeat / longest);
    this.interval = repeat === undefined ? longest : repeat / this.size;
    this.values = new Float64Array(channels);
    this.rates = new Float64Array(channels);
    store.admit(this, channels * this.size);
  }

  /** Sets `values` and `rates` to those of a time. */
  at(time: number): this {
    if (time === this.time) return this;
    const { values, rates, interval } = this;
    const channels = values.length;
    const before = Math.floor(time / interval) - 1;
    if (before < this.first || (before - this.first + SPLINE_POINTS) * channels > this.table.length)
      this.tabulate(before);
    const { table } = this;
    const s = time / interval - before - 1;
    splineWeights(s, weights);
    const early = (1 - s) ** 2 / 2 / interval;
    const late = (s * s) / 2 / interval;
    const middle = 1 / interval - early - late;
    for (let c = 0, at = (before - this.first) * channels; c < channels; c++, at++) {
      const p0 = table[at];
      const p1 = table[at + channels];
      const p2 = table[at + 2 * channels];
      const p3 = table[at + 3 * channels];
      values[c] = weights[0] * p0 + weights[1] * p1 + weights[2] * p2 + weights[3] * p3;
      rates[c] = early * (p1 - p0) + middle * (p2 - p1) + late * (p3 - p2);
    }
    this.time = time;
    return this;
  }

  private get window(): number {
    return Math.max(SHORTEST_WINDOW, Math.floor(this.size * this.store.share)) + 2 * SPLINE_POINTS;
  }

  shrink(): void {
    this.table = this.table.slice(0, this.window * this.values.length);
  }

  private tabulate(needed: number): void {
    const { frequencies, channels, repeat } = this.harmonics;
    // A little of the past stays, for a step that is taken again.
    this.first = needed - SPLINE_POINTS;
    if (this.table.length !== this.window * channels) this.table = new Float32Array(this.window * channels);
    const amplitudes = this.harmonics.amplitudes();
    const boosts = frequencies.map((frequency) => 1 / splineGain(frequency * this.interval));
    for (let c = 0, at = 0; c < channels; c++) {
      for (let j = 0; j < boosts.length; j++) {
        amplitudes[at++] *= boosts[j];
        amplitudes[at++] *= boosts[j];
      }
    }
    if (repeat === undefined) this.sumHarmonics(amplitudes);
    else this.transform(amplitudes, repeat);
  }

  private sumHarmonics(amplitudes: Float64Array): void {
    const { frequencies, channels } = this.harmonics;
    const sums = new Float64Array(this.table.length);
    frequencies.forEach((frequency, j) => {
      for (let sample = 0; sample * channels < sums.length; sample++) {
        const angle = frequency * (this.first + sample) * this.interval;
        const cos = Math.cos(angle);
        const sin = Math.sin(angle);
        for (let c = 0, at = 2 * j; c < channels; c++, at += 2 * frequencies.length) {
          sums[sample * channels + c] += amplitudes[at] * cos - amplitudes[at + 1] * sin;
        }
      }
    });
    this.table.set(sums);
  }

  /** One transform makes two channels, as its real and its imaginary part. */
  private transform(amplitudes: Float64Array, repeat: number): void {
    const { frequencies, channels } = this.harmonics;
    const { size, table } = this;
    const { fourier, lines, record } = this.store.transformOf(size);
    for (let c = 0; c < channels; c += 2) {
      lines.fill(0);
      for (let j = 0; j < frequencies.length; j++) {
        const harmonic = Math.round((frequencies[j] * repeat) / (2 * Math.PI));
        const a = 2 * (c * frequencies.length + j);
        const b = a + 2 * frequencies.length;
        lines[2 * (size - harmonic)] = (amplitudes[a] - amplitudes[b + 1]) / 2;
        lines[2 * (size - harmonic) + 1] = (amplitudes[a + 1] + amplitudes[b]) / 2;
        lines[2 * harmonic] = (amplitudes[a] + amplitudes[b + 1]) / 2;
        lines[2 * harmonic + 1] = (amplitudes[b] - amplitudes[a + 1]) / 2;
      }
      fourier.forward(lines, record);
      for (let sample = this.first, at = c; at < table.length; sample++, at += channels) {
        table[at] = record[2 * (sample & (size - 1))];
        table[at + 1] = record[2 * (sample & (size - 1)) + 1];
      }
    }
  }
}
