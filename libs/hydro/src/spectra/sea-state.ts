import type { RandomWaves } from '@seawright/contracts';
import { groupSpeed, intrinsicFrequency, waveNumber, waveNumberOnCurrent } from '../waves/dispersion.ts';
import type { WaveSetting } from '../waves/wave-field.ts';
import { directionsOf, type Direction } from './spreading.ts';
import { waveSpectrum, type WaveSpectrum } from './wave-spectra.ts';

/** A linear wave of any amplitude. */
export interface WaveLine {
  /** In rad/s, as a fixed point meets it. */
  readonly frequency: number;
  /** As the water feels it. */
  readonly intrinsic: number;
  readonly k: number;
}

/** Waves on a current break once S·ω⁵/g² passes this (Hedges, 1981; Karadeniz, 2013, section 3.4). */
const SATURATION = 0.0123;
/** The current that a wave feels depends on its length, and so is found by iteration. */
const CURRENT_PASSES = 3;

/** A random sea as a spectrum over frequency and direction. */
export class SeaState {
  readonly spectrum: WaveSpectrum;
  readonly directions: readonly Direction[];

  constructor(
    readonly waves: RandomWaves,
    private readonly setting: WaveSetting,
  ) {
    this.spectrum = waveSpectrum(waves, setting.gravity);
    this.directions = directionsOf(waves);
  }

  /** The wave of a frequency and heading. Undefined if the current blocks it. */
  line(frequency: number, heading: number): WaveLine | undefined {
    const { depth, gravity } = this.setting;
    let k: number | undefined = waveNumber(frequency, depth, gravity);
    if (!this.waves.interaction) return { frequency, intrinsic: frequency, k };
    for (let pass = 0; pass < CURRENT_PASSES && k !== undefined; pass++) {
      k = waveNumberOnCurrent(frequency, this.setting.currentAlong(heading, k), depth, gravity);
    }
    return k === undefined ? undefined : { frequency, intrinsic: intrinsicFrequency(k, depth, gravity), k };
  }

  /** The spectral density of such waves, were all the sea in their direction. On a current, wave action is conserved. */
  density({ frequency, intrinsic, k }: WaveLine): number {
    const still = this.spectrum.density(frequency);
    if (intrinsic === frequency) return still;
    const { depth, gravity } = this.setting;
    const speed = groupSpeed(k, depth, gravity);
    const overGround = speed + (frequency - intrinsic) / k;
    const carried =
      (still * intrinsic * groupSpeed(waveNumber(frequency, depth, gravity), depth, gravity)) /
      (frequency * overGround);
    // A peak that is steeper than the limit without any current is not cut down by a slight one.
    const saturated = Math.max(SATURATION * gravity ** 2, still * frequency ** 5);
    return Math.min(carried, (saturated * speed) / (intrinsic ** 5 * overGround));
  }
}
