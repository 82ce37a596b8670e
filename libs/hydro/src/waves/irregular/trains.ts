import type { RandomWaves, WavesOf } from '@seawright/contracts';
import { radians, seededRandom } from '@seawright/numerics';
import { SeaState, type WaveLine } from '../../spectra/sea-state.ts';
import { waveNumber } from '../dispersion.ts';
import type { WaveSetting } from '../wave-field.ts';

/** amplitude · cos(k·x - ωt + phase) */
export interface Component extends WaveLine {
  readonly amplitude: number;
  readonly phase: number;
}

/** Linear waves that travel the same way. */
export interface Train {
  readonly heading: number;
  /** By rising frequency. */
  readonly components: readonly Component[];
  /** A time that holds a whole number of every period, where there is one. */
  readonly repeat?: number;
}

/**
 * Components of amplitude √(2·S·Δω) and random phase. Directions take the frequencies in turn: waves of one frequency
 * from two directions would interfere for good, and make the sea higher in some places than in others.
 */
export function randomTrains(waves: RandomWaves, setting: WaveSetting): Train[] {
  const sea = new SeaState(waves, setting);
  const { directions, spectrum } = sea;
  const spacing = (2 * Math.PI) / waves.repeat;
  const random = seededRandom(waves.seed);
  const trains = directions.map(({ heading }) => ({ heading, components: [] as Component[], repeat: waves.repeat }));
  for (let harmonic = 1; harmonic * spacing <= spectrum.highest; harmonic++) {
    // Drawn for every harmonic, so that a wave keeps its phase when the band changes.
    const phase = 2 * Math.PI * random();
    const { heading, share } = directions[harmonic % directions.length];
    const line = harmonic * spacing >= spectrum.lowest && sea.line(harmonic * spacing, heading);
    if (!line) continue;
    const amplitude = Math.sqrt(2 * sea.density(line) * share * directions.length * spacing);
    trains[harmonic % directions.length].components.push({ ...line, amplitude, phase });
  }
  return trains.filter(({ components }) => components.length > 0);
}

export function listedTrains(waves: WavesOf<'components'>, { depth, gravity }: WaveSetting): Train[] {
  const byHeading = new Map<number, Component[]>();
  for (const { amplitude, period = NaN, frequency: hertz = 1 / period, heading, phase } of waves.components) {
    const frequency = 2 * Math.PI * hertz;
    const components = byHeading.get(heading) ?? [];
    components.push({
      frequency,
      intrinsic: frequency,
      k: waveNumber(frequency, depth, gravity),
      amplitude,
      phase: radians(phase),
    });
    byHeading.set(heading, components);
  }
  return [...byHeading].map(([heading, components]) => ({
    heading: waves.heading + heading,
    components: components.sort((a, b) => a.frequency - b.frequency),
  }));
}
