import { InputError, type Path, type Waves } from '@seawright/contracts';
import { radians, rampAt } from '@seawright/numerics';
import type { Sea } from '../sea.ts';
import { waveNumber } from '../waves/dispersion.ts';
import { directedFlow, FEW } from '../waves/irregular/directed-flow.ts';
import { Signals, SignalStore } from '../waves/irregular/signals.ts';
import { listedTrains, randomTrains, type Component, type Train } from '../waves/irregular/trains.ts';
import { isRandom } from '../waves/theories.ts';

/** The linear waves that make up a sea. Throws for a theory that has none. */
export function trainsOf(waves: Waves, sea: Sea, needs: string, path: Path): Train[] {
  const setting = {
    depth: sea.water.depth,
    gravity: sea.gravity,
    currentAlong: (heading: number, k: number) => sea.current?.effectiveSpeed(heading, k) ?? 0,
  };
  if (isRandom(waves)) return randomTrains(waves, setting);
  if (waves.type === 'components') return listedTrains(waves, setting);
  if (waves.type !== 'airy')
    throw new InputError([
      {
        message: `${needs} linear waves, not those of type ${waves.type}.`,
        remedy: 'Use airy waves or an irregular sea.',
        path,
      },
    ]);
  const intrinsic = (2 * Math.PI) / waves.period;
  const k = waveNumber(intrinsic, setting.depth, setting.gravity);
  const frequency = intrinsic + (waves.doppler ? k * setting.currentAlong(waves.heading, k) : 0);
  return [{ heading: waves.heading, components: [{ amplitude: waves.height / 2, k, intrinsic, frequency, phase: 0 }] }];
}

/** The share of a sea's variance in the waves that a test picks. */
export function varianceShare(trains: readonly Train[], picks: (component: Component) => boolean): number {
  const all = trains.flatMap(({ components }) => components);
  const sum = (some: readonly Component[]): number => some.reduce((total, { amplitude }) => total + amplitude ** 2, 0);
  return sum(all.filter(picks)) / sum(all) || 0;
}

/** Sets the complex answer of each channel to a wave of unit amplitude with its crest at the point. */
export type Transfer = (component: Component, heading: number, out: Float64Array) => void;

/** What several linear channels do in a sea, at one point. */
export class SeaResponse {
  private readonly parts: {
    readonly frequencies: Float64Array;
    readonly amplitudes: Float64Array;
    readonly signals?: Signals;
  }[];
  private readonly values: Float64Array;
  private time = NaN;

  /** `channels` is even. A response that is read `once` is not worth tabulating. */
  constructor(trains: readonly Train[], x: number, y: number, channels: number, transfer: Transfer, once: boolean) {
    const [store, unit] = [new SignalStore(), new Float64Array(2 * channels)];
    this.values = new Float64Array(channels);
    this.parts = trains.map(({ heading, components, repeat }) => {
      const amplitudes = new Float64Array(2 * channels * components.length);
      const along = x * Math.cos(radians(heading)) + y * Math.sin(radians(heading));
      components.forEach((component, j) => {
        const { amplitude, k, phase } = component;
        const [real, imaginary] = [amplitude * Math.cos(k * along + phase), -amplitude * Math.sin(k * along + phase)];
        transfer(component, heading, unit);
        for (let c = 0, at = 2 * j; c < channels; c++, at += 2 * components.length) {
          amplitudes[at] = real * unit[2 * c] - imaginary * unit[2 * c + 1];
          amplitudes[at + 1] = real * unit[2 * c + 1] + imaginary * unit[2 * c];
        }
      });
      const frequencies = Float64Array.from(components, ({ frequency }) => frequency);
      const tabulated = !once && components.length > FEW;
      return {
        frequencies,
        amplitudes,
        signals: tabulated
          ? new Signals({ frequencies, repeat, channels, amplitudes: () => amplitudes.slice() }, store)
          : undefined,
      };
    });
  }

  at(time: number): Float64Array {
    const { values } = this;
    if (time === this.time) return values;
    values.fill(0);
    for (const { frequencies, amplitudes, signals } of this.parts) {
      const read = signals?.at(time).values;
      for (let c = 0; read && c < values.length; c++) values[c] += read[c];
      for (let j = 0; !read && j < frequencies.length; j++) {
        const cos = Math.cos(frequencies[j] * time);
        const sin = Math.sin(frequencies[j] * time);
        for (let c = 0, at = 2 * j; c < values.length; c++, at += 2 * frequencies.length)
          values[c] += amplitudes[at] * cos - amplitudes[at + 1] * sin;
      }
    }
    this.time = time;
    return values;
  }
}

/** The pressure of linear waves in metres of water, at a level from the seabed to z = 0, where it is the elevation. */
export type HeadField = (x: number, y: number, level: number, time: number) => number;

/** The pressure is the level velocity of like waves of other heights, so the flow's tables serve for it. */
export function headFieldOf(trains: readonly Train[], depth: number, ramp: number | undefined): HeadField {
  const [store, out] = [new SignalStore(), new Float64Array(4)];
  const flows = trains.map((train) => {
    const components = train.components.map((each) => ({
      ...each,
      amplitude: (each.amplitude * Math.tanh(each.k * depth)) / each.intrinsic,
    }));
    return directedFlow({ ...train, components }, depth, store);
  });
  return (x, y, level, time) => {
    let sum = 0;
    for (const { flow, cos, sin } of flows) {
      flow.sample(x * cos + y * sin, level, time, out);
      sum += out[0];
    }
    return rampAt(time, ramp) * sum;
  };
}
