import { dot } from '@seawright/numerics';
import { Fourier, nextPowerOfTwo } from '@seawright/numerics/fft';
import type { SeaState } from '../spectra/sea-state.ts';
import type { DragTerm } from './higher-drag.ts';
import type { WavePatterns } from './wave-patterns.ts';

/** Lines to the peak frequency: several to the width of a JONSWAP peak. */
const LINES_TO_PEAK = 40;
/** A cube reaches three times the highest frequency; with this many times as many samples, none folds back below it. */
const SAMPLES_PER_LINE = 4;

interface Range {
  readonly from: number;
  readonly to: number;
}

/** By probe: for each line and direction, the complex amplitude whose square is the probe's variance there. */
function probeAmplitudes(
  { probes }: DragTerm,
  patterns: WavePatterns,
  sea: SeaState,
  { from }: Range,
  lines: number,
  spacing: number,
): Float64Array[] {
  const { directions } = sea;
  const weights = probes.map(({ point, direction }) =>
    patterns.velocity.vectors.map((field) => dot(direction, field.subarray(3 * point, 3 * point + 3))),
  );
  const amplitudes = probes.map(() => new Float64Array(2 * (lines + 1) * directions.length));
  const coordinates = new Float64Array(2 * patterns.count);
  for (let j = Math.max(1, Math.ceil(from / spacing)); j <= lines; j++) {
    directions.forEach(({ heading, share }, d) => {
      const line = sea.line(j * spacing, heading);
      if (!line) return;
      patterns.coordinates(line, heading, coordinates, 0);
      const size = Math.sqrt(sea.density(line) * share * spacing);
      const at = 2 * (j * directions.length + d);
      weights.forEach((row, p) => {
        for (let i = 0; i < row.length; i++) {
          amplitudes[p][at] += size * row[i] * coordinates[2 * i];
          amplitudes[p][at + 1] += size * row[i] * coordinates[2 * i + 1];
        }
      });
    });
  }
  return amplitudes;
}

/**
 * The cross-spectra of the probes' terms: the transforms of the nth powers of their cross-correlations (Borgman, 1967).
 * The result gives the complex matrix at a frequency, one-sided and per rad/s; the next call overwrites it.
 */
export function termSpectra(
  term: DragTerm,
  patterns: WavePatterns,
  sea: SeaState,
  range: Range,
): (frequency: number) => Float64Array {
  const lines = Math.max(LINES_TO_PEAK, Math.ceil((LINES_TO_PEAK * range.to) / sea.spectrum.peak));
  const spacing = range.to / lines;
  const amplitudes = probeAmplitudes(term, patterns, sea, range, lines, spacing);
  const [count, perLine] = [amplitudes.length, 2 * sea.directions.length];
  const fourier = new Fourier(nextPowerOfTwo(SAMPLES_PER_LINE * lines));
  const [spectrum, lags] = [new Float64Array(2 * fourier.size), new Float64Array(2 * fourier.size)];
  const matrices = Array.from({ length: lines + 1 }, () => new Float64Array(2 * count * count));

  amplitudes.forEach((a, p) => {
    amplitudes.slice(0, p + 1).forEach((b, q) => {
      // The conjugate of the cross-spectrum, whose forward transform has the correlation as its real part.
      spectrum.fill(0);
      for (let j = 0, at = 0; j <= lines; j++) {
        for (; at < (j + 1) * perLine; at += 2) {
          spectrum[2 * j] += a[at] * b[at] + a[at + 1] * b[at + 1];
          spectrum[2 * j + 1] += a[at] * b[at + 1] - a[at + 1] * b[at];
        }
      }
      fourier.forward(spectrum, lags);
      for (let at = 0; at < lags.length; at += 2) {
        lags[at] *= lags[at] * (term.order === 3 ? lags[at] : 1) * (2 / (fourier.size * spacing));
        lags[at + 1] = 0;
      }
      fourier.forward(lags, spectrum);
      for (let j = 0; j <= lines; j++) {
        matrices[j][2 * (p * count + q)] = matrices[j][2 * (q * count + p)] = spectrum[2 * j];
        matrices[j][2 * (q * count + p) + 1] = -spectrum[2 * j + 1];
        matrices[j][2 * (p * count + q) + 1] = spectrum[2 * j + 1];
      }
    });
  });

  const between = new Float64Array(2 * count * count);
  return (frequency) => {
    const j = Math.min(lines - 1, Math.floor(frequency / spacing));
    const [below, above, s] = [matrices[j], matrices[j + 1], frequency / spacing - j];
    for (let at = 0; at < between.length; at++) between[at] = below[at] + s * (above[at] - below[at]);
    return between;
  };
}
