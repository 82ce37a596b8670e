import type { Excitation, Spectra } from '@seawright/contracts';
import { dot, interpolate, intervalOf, lerp } from '@seawright/numerics';
import { Fourier, nextPowerOfTwo } from '@seawright/numerics/fft';
import { trapezoidWeights } from '../spectral-moments.ts';
import type { LinearForm, RandomResponse } from './random-response.ts';

type Envelope = NonNullable<Spectra['envelope']>;

/** Times are given to this multiple of the envelope's length, at about so many points. */
const [SHOWN_LENGTH, SHOWN_POINTS] = [1.25, 250];
/** The ground's frequencies are spaced for a record of this many times the length shown. */
const RECORD_MARGIN = 1.5;
const MOST_SAMPLES = 2 ** 16;
const STENCIL = 4;

/** A transfer function at evenly spaced frequencies from 0, by cubics through its points, and constant beyond them. */
function resampled(H: Float64Array, frequencies: Float64Array, spacing: number, count: number): Float64Array {
  const out = new Float64Array(2 * count);
  for (let line = 0; line < count; line++) {
    const at = Math.max(frequencies[0], Math.min(frequencies[frequencies.length - 1], line * spacing));
    const first = Math.max(0, Math.min(frequencies.length - STENCIL, intervalOf(frequencies, at) - 1));
    const last = Math.min(frequencies.length, first + STENCIL);
    for (let i = first; i < last; i++) {
      let weight = 1;
      for (let j = first; j < last; j++)
        if (j !== i) weight *= (at - frequencies[j]) / (frequencies[i] - frequencies[j]);
      out[2 * line] += weight * H[2 * i];
      out[2 * line + 1] += weight * H[2 * i + 1];
    }
  }
  return out;
}

/**
 * The variance of a response to modulated shaking, at each time (Priestley, 1965). A harmonic of the ground under the
 * envelope a(t) gives ∫ h(t - u)·a(u)·exp(iωu) du, which is the inverse transform of H(ω + ν)·â(ν).
 */
export class EvolvingVariance {
  readonly times: Float64Array;
  private readonly fourier: Fourier;
  private readonly spacing: number;
  private readonly envelopeLines: Float64Array;
  /** Samples between the times shown, and lines between the ground's frequencies. */
  private readonly timeStride: number;
  private readonly lineStride: number;

  constructor(
    private readonly response: RandomResponse,
    { times, factors, ringing }: Envelope,
  ) {
    const { frequencies } = response.spectra;
    const end = times[times.length - 1];
    const step = Math.min(Math.PI / frequencies[frequencies.length - 1], end / SHOWN_POINTS);
    // The record wraps round, so it lasts until the structure is still again.
    const samples = (RECORD_MARGIN * SHOWN_LENGTH * end + ringing) / step;
    this.fourier = new Fourier(Math.min(MOST_SAMPLES, nextPowerOfTwo(samples)));
    const record = this.fourier.size * step;
    this.spacing = (2 * Math.PI) / record;
    this.lineStride = Math.max(1, Math.floor(record / (RECORD_MARGIN * SHOWN_LENGTH * end)));
    this.timeStride = Math.max(1, Math.floor((SHOWN_LENGTH * end) / step / SHOWN_POINTS));
    const shown = Math.floor(Math.min(record / 2, SHOWN_LENGTH * end) / step / this.timeStride) + 1;
    this.times = new Float64Array(shown).map((_, i) => i * this.timeStride * step);
    // A sample that a jump at either end cuts through counts by its share inside.
    const inside = (time: number): number =>
      Math.max(0, Math.min(1, 0.5 + Math.min(time - times[0], end - time) / step));
    const sampled = new Float64Array(2 * this.fourier.size);
    for (let i = 0; i < this.fourier.size; i++)
      sampled[2 * i] = inside(i * step) * interpolate(times, factors, i * step);
    this.envelopeLines = this.fourier.forward(sampled);
  }

  /** Waves, which the envelope does not touch, add their steady variance. */
  of(form: LinearForm): Float64Array {
    const { response } = this;
    const { frequencies, excitations } = response.spectra;
    const steady = dot(
      trapezoidWeights(frequencies),
      response.density(form, ({ kind }) => kind !== 'ground'),
    );
    const variance = new Float64Array(this.times.length).fill(steady);
    for (const excitation of excitations) if (excitation.kind === 'ground') this.add(form, excitation, variance);
    return variance;
  }

  private add(form: LinearForm, excitation: Excitation, variance: Float64Array): void {
    const { response, spacing, lineStride } = this;
    const { frequencies } = response.spectra;
    const { inputs, density, coherency } = excitation;
    const transfers = Array.from({ length: inputs }, (_, input) =>
      resampled(response.transfer(form, excitation, input), frequencies, spacing, this.fourier.size + 1),
    );
    const [lines, ...modulated] = Array.from({ length: inputs + 1 }, () => new Float64Array(2 * this.fourier.size));
    for (
      let line = Math.ceil(frequencies[0] / spacing);
      line * spacing <= frequencies[frequencies.length - 1];
      line += lineStride
    ) {
      transfers.forEach((H, input) => this.fourier.inverse(this.shiftedProduct(H, line, lines), modulated[input]));
      const weight = interpolate(frequencies, density, line * spacing) * spacing * lineStride;
      const f = intervalOf(frequencies, line * spacing);
      const s = (line * spacing - frequencies[f]) / (frequencies[f + 1] - frequencies[f]);
      for (let pair = 0; pair < inputs ** 2; pair++) {
        const [a, b] = [modulated[Math.floor(pair / inputs)], modulated[pair % inputs]];
        const at = 2 * (f * inputs ** 2 + pair);
        const [real, imaginary] = coherency
          ? [0, 1].map((part) => lerp(coherency[at + part], coherency[at + part + 2 * inputs ** 2], s))
          : [Number(a === b), 0];
        for (let i = 0, t = 0; i < variance.length; i++, t += 2 * this.timeStride) {
          variance[i] +=
            weight * (real * (a[t] * b[t] + a[t + 1] * b[t + 1]) - imaginary * (a[t + 1] * b[t] - a[t] * b[t + 1]));
        }
      }
    }
  }

  /** H(ω + ν)·â(ν) for every ν, with H(-ω) the conjugate of H(ω). */
  private shiftedProduct(H: Float64Array, line: number, out: Float64Array): Float64Array {
    const { size } = this.fourier;
    const { envelopeLines } = this;
    for (let i = 0; i < size; i++) {
      const shifted = line + (i < size / 2 ? i : i - size);
      const real = H[2 * Math.abs(shifted)];
      const imaginary = Math.sign(shifted) * H[2 * Math.abs(shifted) + 1];
      out[2 * i] = real * envelopeLines[2 * i] - imaginary * envelopeLines[2 * i + 1];
      out[2 * i + 1] = real * envelopeLines[2 * i + 1] + imaginary * envelopeLines[2 * i];
    }
    return out;
  }
}
