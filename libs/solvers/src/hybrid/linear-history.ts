import { addScaled, dot } from '@seawright/numerics';
import { Fourier } from '@seawright/numerics/fft';
import { solveInPlace } from '@seawright/numerics/small-matrices';
import { freeVibration, type Oscillator } from './free-vibration.ts';
import type { RitzBasis } from './ritz-basis.ts';

/** A history fades out over this many samples beyond its ends, which keeps ripples out of its transform. */
const FADE = 16;

/** A support whose force depends on frequency. */
export interface Impedance {
  /** Its deformation is this times the unknowns. */
  readonly gauge: Float64Array;
  /** Real and imaginary part, beyond the static stiffness that the system has already. */
  at(angularFrequency: number): readonly [number, number];
  /** Gives it that further force, for the next evaluation of the system. */
  exert(force: number): void;
}

export interface Grid {
  readonly step: number;
  readonly samples: number;
  /** Of the transform. A periodic history has just as many. */
  readonly points: number;
  /** `corrected` subtracts the free vibration that brings the start to rest; `padded` waits for it to die out. */
  readonly start: 'periodic' | 'corrected' | 'padded';
}

export interface ModalHistory {
  readonly displacement: Float64Array;
  readonly velocity: Float64Array;
  readonly acceleration: Float64Array;
}

/** The answer of the left side to a history of loads. */
export interface LinearHistory {
  readonly modes: readonly ModalHistory[];
  /** By sample: the static response of all that the modes leave out. */
  readonly remainders: readonly Float64Array[];
  /** By impedance and sample. */
  readonly supportForces: readonly Float64Array[];
}

/** Solves the linear system for a whole history at once, by the Fourier transform (Kawamoto, 1983). */
export class LinearHistories {
  private readonly fourier: Fourier;
  /** By impedance: its deformation in each mode, and the remainder under its unit force. */
  private readonly supports: readonly { inModes: number[]; remainder: Float64Array }[];

  /** `oscillators` are the modes with the damping of the left side. */
  constructor(
    private readonly basis: RitzBasis,
    private readonly oscillators: readonly Oscillator[],
    private readonly impedances: readonly Impedance[],
    readonly grid: Grid,
  ) {
    this.fourier = new Fourier(grid.points);
    this.supports = impedances.map(({ gauge }) => ({
      inModes: basis.modes.map(({ shape }) => dot(shape, gauge)),
      remainder: basis.remainder(gauge),
    }));
  }

  private frequencyOf(line: number): number {
    const { points, step } = this.grid;
    return (2 * Math.PI * (line <= points / 2 ? line : line - points)) / (points * step);
  }

  private transform(valueAt: (sample: number) => number): Float64Array {
    const { samples, points, start } = this.grid;
    const signal = new Float64Array(2 * points);
    for (let i = 0; i < samples; i++) signal[2 * i] = valueAt(i);
    const [last, fade] = [samples - 1, Math.min(FADE, samples, points - samples)];
    for (let k = 1; k < fade; k++) {
      const weight = (1 + Math.cos((Math.PI * k) / fade)) / 2;
      signal[2 * (last + k)] += weight * (2 * valueAt(last) - valueAt(last - k));
      if (start === 'corrected') signal[2 * (points - k)] += weight * (2 * valueAt(0) - valueAt(k));
    }
    if (start === 'padded') signal[0] /= 2;
    return this.fourier.forward(signal);
  }

  private realHistory(spectrum: Float64Array): Float64Array {
    const signal = this.fourier.inverse(spectrum);
    return new Float64Array(this.grid.samples).map((_, i) => signal[2 * i]);
  }

  private receptance({ frequency, ratio }: Oscillator, w: number): [number, number] {
    const [real, imaginary] = [frequency * frequency - w * w, 2 * ratio * frequency * w];
    const size = real * real + imaginary * imaginary;
    return [real / size, -imaginary / size];
  }

  /** `loads` are by sample, on the unknowns. */
  solve(loads: readonly Float64Array[]): LinearHistory {
    const { basis, oscillators, supports } = this;
    const modal = loads.map((load) => basis.modes.map(({ shape }) => dot(shape, load)));
    const remainders = loads.map((load, i) => basis.remainder(load, modal[i]));
    const spectra = oscillators.map((_, j) => this.transform((i) => modal[i][j]));
    const forceSpectra = this.supportSpectra(spectra, remainders);
    const supportForces = forceSpectra.map((spectrum) => this.realHistory(spectrum));
    supports.forEach(({ inModes, remainder }, s) => {
      inModes.forEach((share, j) => addScaled(spectra[j], -share, forceSpectra[s]));
      supportForces[s].forEach((force, i) => {
        addScaled(remainders[i], -force, remainder);
        inModes.forEach((share, j) => (modal[i][j] -= share * force));
      });
    });
    return {
      modes: oscillators.map((oscillator, j) => this.modalHistory(oscillator, spectra[j], (i) => modal[i][j])),
      remainders,
      supportForces,
    };
  }

  /** Solves (I + S·H)·g = S·u at each frequency, with u the deformations that the supports would have without g. */
  private supportSpectra(spectra: readonly Float64Array[], remainders: readonly Float64Array[]): Float64Array[] {
    const { impedances, supports, oscillators, grid } = this;
    const count = impedances.length;
    const forces = impedances.map(({ gauge }) => this.transform((i) => dot(gauge, remainders[i])));
    const flexibility = impedances.map(({ gauge }) => supports.map(({ remainder }) => dot(gauge, remainder)));
    const [matrix, side] = [new Float64Array(4 * count * count), new Float64Array(2 * count)];
    for (let line = 0; line <= grid.points / 2 && count > 0; line++) {
      const w = this.frequencyOf(line);
      const receptances = oscillators.map((oscillator) => this.receptance(oscillator, w));
      impedances.forEach((impedance, s) => {
        const [re, im] = impedance.at(w);
        let [real, imaginary] = [forces[s][2 * line], forces[s][2 * line + 1]];
        receptances.forEach(([a, b], j) => {
          real += supports[s].inModes[j] * (a * spectra[j][2 * line] - b * spectra[j][2 * line + 1]);
          imaginary += supports[s].inModes[j] * (a * spectra[j][2 * line + 1] + b * spectra[j][2 * line]);
        });
        [side[s], side[count + s]] = [re * real - im * imaginary, re * imaginary + im * real];
        supports.forEach(({ inModes }, r) => {
          const [a, b] = [0, 1].map((part) =>
            receptances.reduce(
              (sum, each, j) => sum + supports[s].inModes[j] * inModes[j] * each[part],
              part === 0 ? flexibility[s][r] : 0,
            ),
          );
          matrix[2 * count * s + r] = matrix[2 * count * (count + s) + count + r] = re * a - im * b + (r === s ? 1 : 0);
          matrix[2 * count * s + count + r] = -(matrix[2 * count * (count + s) + r] = re * b + im * a);
        });
      });
      solveInPlace(matrix, 2 * count, side, 1);
      const mirrored = (grid.points - line) % grid.points;
      forces.forEach((spectrum, s) => {
        spectrum.set([side[s], -side[count + s]], 2 * mirrored);
        spectrum.set([side[s], mirrored === line ? 0 : side[count + s]], 2 * line);
      });
    }
    return forces;
  }

  private modalHistory(
    oscillator: Oscillator,
    spectrum: Float64Array,
    loadAt: (sample: number) => number,
  ): ModalHistory {
    const { points, samples, step, start } = this.grid;
    const { frequency, ratio } = oscillator;
    for (let line = 0; line < points; line++) {
      const w = this.frequencyOf(line);
      const [a, b] = this.receptance(oscillator, w);
      // Y·(1 - ω) comes back as the displacement plus i times the velocity. The highest line has no velocity of its own.
      const isHighest = 2 * line === points;
      const [re, im] = [spectrum[2 * line], spectrum[2 * line + 1]];
      spectrum[2 * line] = (isHighest ? 1 : 1 - w) * (a * re - b * im);
      spectrum[2 * line + 1] = isHighest ? 0 : (1 - w) * (a * im + b * re);
    }
    const signal = this.fourier.inverse(spectrum);
    const [displacement, velocity, acceleration] = [0, 1, 2].map(() => new Float64Array(samples));
    for (let i = 0; i < samples; i++) {
      const [y, v] = start === 'corrected' ? freeVibration(oscillator, signal[0], signal[1], i * step) : [0, 0];
      displacement[i] = signal[2 * i] - y;
      velocity[i] = signal[2 * i + 1] - v;
      acceleration[i] = loadAt(i) - 2 * ratio * frequency * velocity[i] - frequency * frequency * displacement[i];
    }
    return { displacement, velocity, acceleration };
  }
}
