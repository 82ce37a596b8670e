import type { WavesOf } from '@seawright/contracts';
import { radians, rampAt } from '@seawright/numerics';
import { waveNumber } from './dispersion.ts';
import type { Harmonics, Kinematics, WaveField, WaveSetting } from './wave-field.ts';

/** A linear wave in finite depth, optionally stretched to the moving surface (Wheeler, 1970). */
export class AiryWave implements WaveField {
  readonly period: number;
  readonly length: number;
  readonly reach: number;
  private readonly k: number;
  /** As the water feels it; `encounter` is as a fixed point does. */
  private readonly frequency: number;
  private readonly encounter: number;
  private readonly depth: number;
  /** exp(-2kd): the depth ratios are written with decaying exponentials, as cosh overflows in deep water. */
  private readonly bedDecay: number;
  private readonly cos: number;
  private readonly sin: number;
  private amplitudeTime = NaN;
  private amplitudeThen = 0;

  constructor(
    private readonly waves: WavesOf<'airy'>,
    setting: WaveSetting,
  ) {
    this.depth = setting.depth;
    this.frequency = (2 * Math.PI) / waves.period;
    this.k = waveNumber(this.frequency, setting.depth, setting.gravity);
    this.encounter = this.frequency + (waves.doppler ? this.k * setting.currentAlong(waves.heading, this.k) : 0);
    this.period = (2 * Math.PI) / Math.abs(this.encounter);
    this.length = (2 * Math.PI) / this.k;
    this.reach = waves.stretching === 'wheeler' ? waves.height / 2 : 0;
    this.bedDecay = Math.exp(-2 * this.k * this.depth);
    this.cos = Math.cos(radians(waves.heading));
    this.sin = Math.sin(radians(waves.heading));
  }

  private amplitude(time: number): number {
    if (time !== this.amplitudeTime) {
      this.amplitudeTime = time;
      this.amplitudeThen = (this.waves.height / 2) * rampAt(time, this.waves.ramp);
    }
    return this.amplitudeThen;
  }

  private phase(x: number, y: number, time: number): number {
    return this.k * (x * this.cos + y * this.sin) - this.encounter * time;
  }

  elevation(x: number, y: number, time: number): number {
    return this.amplitude(time) * Math.cos(this.phase(x, y, time));
  }

  surface(x: number, y: number, time: number): number {
    return this.reach === 0 ? 0 : this.elevation(x, y, time);
  }

  sample(x: number, y: number, z: number, time: number, out: Kinematics): void {
    const { depth, frequency, bedDecay } = this;
    const amplitude = this.amplitude(time);
    const phase = this.phase(x, y, time);
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    const surface = this.reach === 0 ? 0 : amplitude * cos;
    out.level = ((z - surface) * depth) / (depth + surface);

    const fromSurface = Math.exp(this.k * out.level);
    const fromBed = bedDecay === 0 ? 0 : bedDecay / fromSurface;
    const speed = (amplitude * frequency) / (1 - bedDecay);
    const horizontal = speed * (fromSurface + fromBed);
    const vertical = speed * (fromSurface - fromBed);
    out.velocity[0] = horizontal * cos * this.cos;
    out.velocity[1] = horizontal * cos * this.sin;
    out.velocity[2] = vertical * sin;
    out.acceleration[0] = frequency * horizontal * sin * this.cos;
    out.acceleration[1] = frequency * horizontal * sin * this.sin;
    out.acceleration[2] = -frequency * vertical * cos;
  }

  harmonics(): Harmonics {
    const { height, heading, ramp } = this.waves;
    const wave = { amplitude: height / 2, k: this.k, intrinsic: this.frequency, frequency: this.encounter, phase: 0 };
    return { trains: [{ heading, components: [wave] }], ramp, upToCrest: false };
  }

  crestHead(z: number): number {
    const level = Math.max(-this.depth, Math.min(0, z));
    const decay = Math.exp(this.k * level) + Math.exp(-this.k * (level + 2 * this.depth));
    return ((this.waves.height / 2) * decay) / (1 + this.bedDecay);
  }
}
