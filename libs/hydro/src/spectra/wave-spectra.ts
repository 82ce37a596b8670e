import type { RandomWaves, WavesOf } from '@seawright/contracts';
import { findRoot, interpolate } from '@seawright/numerics';
import { integrate } from '@seawright/numerics/integrate';

/** The spectrum of a sea's surface. Frequencies are in rad/s, and densities one-sided, in m² s/rad. */
export interface WaveSpectrum {
  density(frequency: number): number;
  /** Of the whole spectrum. */
  readonly variance: number;
  readonly peak: number;
  /** The range that holds all but a trace of the variance. */
  readonly lowest: number;
  readonly highest: number;
  /** Frequencies at which the density kinks or jumps. */
  readonly breaks: readonly number[];
}

const PHILLIPS_CONSTANT = 0.0081;
/** Multiples of the peak frequency. Above the higher lies 0.5% of a Pierson-Moskowitz sea's variance. */
const [LOWEST, HIGHEST] = [0.5, 4];
/** The enhancement has died out this many widths from the peak. */
const PEAK_WIDTHS = 8;
const STRIPS = 16;

type Peak = Pick<WavesOf<'jonswap'>, 'width'> & { readonly gamma: number };
type Parametric = WavesOf<'jonswap' | 'pierson-moskowitz'>;

const NO_PEAK: Peak = { gamma: 1, width: { below: 0.07, above: 0.09 } };

/** Of x = ω/ωp (Pierson and Moskowitz, 1964). */
const plainShape = (x: number): number => (x > 0 ? Math.exp(-1.25 / x ** 4 - 5 * Math.log(x)) : 0);

/** Hasselmann et al. (1973). */
const enhancement = (x: number, { gamma, width }: Peak): number =>
  gamma ** Math.exp(-((x - 1) ** 2) / (2 * (x < 1 ? width.below : width.above) ** 2));

/** ∫ xⁿ·shape dx: the plain shape's in closed form, and what the peak adds by quadrature. */
function shapeMoment(n: 0 | 2, peak: Peak): number {
  const added = (x: number): number => x ** n * plainShape(x) * (enhancement(x, peak) - 1);
  const [from, to] = [Math.max(0, 1 - PEAK_WIDTHS * peak.width.below), 1 + PEAK_WIDTHS * peak.width.above];
  const plain = n === 0 ? 1 / 5 : Math.sqrt(Math.PI / 20);
  return plain + integrate(added, from, 1, STRIPS) + integrate(added, 1, to, STRIPS);
}

function peakFrequency({ Hs, Tp, Tz }: Parametric, shape: Peak, gravity: number): number {
  if (Tp !== undefined) return (2 * Math.PI) / Tp;
  const area = shapeMoment(0, shape);
  if (Tz !== undefined) return ((2 * Math.PI) / Tz) * Math.sqrt(area / shapeMoment(2, shape));
  return ((16 * PHILLIPS_CONSTANT * gravity ** 2 * area) / Hs ** 2) ** 0.25;
}

/** `auto` follows DNV-RP-C205, 3.5.5.5. Where Tp is not given, it and γ depend on each other. */
export function gammaOf(waves: WavesOf<'jonswap'>, gravity: number): number {
  if (waves.gamma !== 'auto') return waves.gamma;
  const excess = (gamma: number): number => {
    const ratio = (2 * Math.PI) / peakFrequency(waves, { ...waves, gamma }, gravity) / Math.sqrt(waves.Hs);
    return gamma - Math.max(1, Math.min(5, Math.exp(5.75 - 1.15 * ratio)));
  };
  return [1, 5].find((limit) => excess(limit) === 0) ?? findRoot(excess, 1, 5);
}

function parametricSpectrum(waves: Parametric, gravity: number): WaveSpectrum {
  const shape = waves.type === 'jonswap' ? { ...waves, gamma: gammaOf(waves, gravity) } : NO_PEAK;
  const [variance, area, peak] = [waves.Hs ** 2 / 16, shapeMoment(0, shape), peakFrequency(waves, shape, gravity)];
  const level = variance / (area * peak);
  return {
    density: (frequency) => level * plainShape(frequency / peak) * enhancement(frequency / peak, shape),
    variance,
    peak,
    lowest: LOWEST * peak,
    highest: HIGHEST * peak,
    breaks: [],
  };
}

function tabulatedSpectrum({ points }: WavesOf<'spectrum'>): WaveSpectrum {
  const breaks = points.map(({ frequency }) => 2 * Math.PI * frequency);
  const densities = points.map(({ density }) => density / (2 * Math.PI));
  const [lowest, highest] = [breaks[0], breaks[breaks.length - 1]];
  return {
    density: (frequency) => (frequency < lowest || frequency > highest ? 0 : interpolate(breaks, densities, frequency)),
    variance: breaks
      .slice(1)
      .reduce((sum, to, i) => sum + ((to - breaks[i]) * (densities[i] + densities[i + 1])) / 2, 0),
    peak: breaks[densities.reduce((best, density, i) => (density > densities[best] ? i : best), 0)],
    lowest,
    highest,
    breaks,
  };
}

/** The spectrum in still water, scaled as a whole and then cut to its band. */
export function waveSpectrum(waves: RandomWaves, gravity: number): WaveSpectrum {
  const whole = waves.type === 'spectrum' ? tabulatedSpectrum(waves) : parametricSpectrum(waves, gravity);
  if (!waves.band) return whole;
  const [from, to] = [2 * Math.PI * waves.band.from, 2 * Math.PI * waves.band.to];
  return {
    ...whole,
    density: (frequency) => (frequency < from || frequency > to ? 0 : whole.density(frequency)),
    lowest: Math.max(from, whole.lowest),
    highest: to,
    breaks: [...whole.breaks, from, to],
  };
}
