import type { Detail, FatigueOptions } from '@seawright/contracts';
import { refuseAt, startOf } from '@seawright/formats/numeric-lines';
import { readLoggedStress } from '@seawright/formats/seas/logged-stress';
import { interpolate, lerp, scale } from '@seawright/numerics';
import { integrate } from '@seawright/numerics/integrate';
import { countedCycles, type Cycles } from '@seawright/post/fatigue/cycles';
import { periodicRainflow, rainflow } from '@seawright/post/fatigue/rainflow';
import { spectralCycles, weibullCycles } from '@seawright/post/fatigue/spectral-cycles';
import { SAMPLES_PER_PERIOD, synthesise } from '@seawright/post/random/synthesis';

/** A detail whose stress the user brings. */
export type OwnRecord = Exclude<Detail, { member: string }>;
type StressSpectrum = Extract<Detail, { spectrum: unknown }>;

export const simulatedSamples = ({ spectrum, simulate }: StressSpectrum): number =>
  SAMPLES_PER_PERIOD * spectrum[spectrum.length - 1].frequency * (simulate?.duration ?? 0);

function ofSpectrum({ spectrum, simulate }: StressSpectrum, factor: number, { method }: FatigueOptions): Cycles {
  const frequencies = spectrum.map(({ frequency }) => frequency);
  const densities = spectrum.map(({ density }) => factor ** 2 * density);
  if (simulate) {
    const densityAt = (hertz: number): number =>
      hertz < frequencies[0] ? 0 : interpolate(frequencies, densities, hertz);
    const { values, duration } = synthesise(densityAt, frequencies[frequencies.length - 1], simulate);
    return countedCycles(periodicRainflow(values), duration);
  }
  const moment = (order: number): number =>
    frequencies.slice(1).reduce((sum, to, i) => {
      const weighted = (s: number): number =>
        lerp(densities[i], densities[i + 1], s) * (2 * Math.PI * lerp(frequencies[i], to, s)) ** order;
      return sum + (to - frequencies[i]) * integrate(weighted, 0, 1, 1);
    }, 0);
  return spectralCycles({ m0: moment(0), m1: moment(1), m2: moment(2), m4: moment(4) }, method);
}

/** The cycles of a record, times a factor on its stress. */
export function cyclesOf(record: OwnRecord, factor: number, options: FatigueOptions): Cycles {
  if ('spectrum' in record) return ofSpectrum(record, factor, options);
  if ('history' in record) {
    const { history, duration = (history[history.length - 1].time ?? NaN) - (history[0].time ?? NaN) } = record;
    return countedCycles(rainflow(Float64Array.from(history, ({ stress }) => factor * stress)), duration);
  }
  if ('log' in record) {
    const { stress, duration: logged } = readLoggedStress(record.log, record.column);
    const duration =
      record.duration ??
      logged ??
      refuseAt(startOf(record.log), 'The table has no times.', 'Give it a column "time", or the detail a "duration".');
    scale(stress, factor);
    return countedCycles(rainflow(stress), duration);
  }
  const { duration = options.designLife } = record;
  if ('weibull' in record) {
    const { largest, cycles, shape } = record.weibull;
    return weibullCycles(cycles / duration, (factor * largest) / Math.log(cycles) ** (1 / shape), shape);
  }
  const ranges = Float64Array.from(record.histogram, ({ range }) => factor * range);
  return countedCycles({ ranges, counts: Float64Array.from(record.histogram, ({ count }) => count) }, duration);
}
