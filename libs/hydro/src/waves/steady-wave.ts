import type { RegularWaves } from '@seawright/contracts';
import { radians, rampAt } from '@seawright/numerics';
import type { Harmonics, Kinematics, WaveField, WaveSetting } from './wave-field.ts';

/** A wave of permanent form as a Fourier series in θ = kx - ωt, with no mean flow under its troughs. */
export interface WaveShape {
  readonly k: number;
  /** The surface is Σ elevation[j]·cos (j + 1)θ. */
  readonly elevation: readonly number[];
  /** The horizontal velocity is Σ velocity[j]·cos (j + 1)θ·cosh (j + 1)k(z + d)/cosh (j + 1)kd. */
  readonly velocity: readonly number[];
}

export type WaterColumn = Pick<WaveSetting, 'depth' | 'gravity'>;

export function elevationAt({ elevation }: Pick<WaveShape, 'elevation'>, phase: number): number {
  const twiceCos = 2 * Math.cos(phase);
  let [sum, before, cos] = [0, 1, twiceCos / 2];
  for (let j = 0; j < elevation.length; j++) {
    sum += elevation[j] * cos;
    const next = twiceCos * cos - before;
    before = cos;
    cos = next;
  }
  return sum;
}

/** The flow under a nonlinear regular wave, which holds up to its surface. Accelerations are those at a fixed point. */
export class SteadyWave implements WaveField {
  readonly period: number;
  readonly length: number;
  readonly reach: number;
  /** As the water feels it; `encounter` is as a fixed point does. */
  private readonly frequency: number;
  private readonly encounter: number;
  /** `velocity` over 1 + exp(-2jkd), for depth ratios written with decaying exponentials. */
  private readonly speeds: Float64Array;
  private readonly cos: number;
  private readonly sin: number;

  constructor(
    private readonly shape: WaveShape,
    private readonly waves: RegularWaves,
    private readonly setting: WaveSetting,
  ) {
    const { k } = shape;
    this.frequency = (2 * Math.PI) / waves.period;
    this.encounter = this.frequency + (waves.doppler ? k * setting.currentAlong(waves.heading, k) : 0);
    this.period = (2 * Math.PI) / Math.abs(this.encounter);
    // The higher harmonics sharpen the crest, so loads are resolved as for a wave half as long.
    this.length = Math.PI / k;
    this.reach = elevationAt(shape, 0);
    this.speeds = Float64Array.from(
      shape.velocity,
      (speed, j) => speed / (1 + Math.exp(-2 * (j + 1) * k * setting.depth)),
    );
    this.cos = Math.cos(radians(waves.heading));
    this.sin = Math.sin(radians(waves.heading));
  }

  private phase(x: number, y: number, time: number): number {
    return this.shape.k * (x * this.cos + y * this.sin) - this.encounter * time;
  }

  elevation(x: number, y: number, time: number): number {
    return rampAt(time, this.waves.ramp) * elevationAt(this.shape, this.phase(x, y, time));
  }

  surface(x: number, y: number, time: number): number {
    return this.elevation(x, y, time);
  }

  sample(x: number, y: number, z: number, time: number, out: Kinematics): void {
    const { depth } = this.setting;
    const { speeds, shape } = this;
    const phase = this.phase(x, y, time);
    const ramp = rampAt(time, this.waves.ramp);
    const surface = ramp * elevationAt(shape, phase);
    out.level = ((z - surface) * depth) / (depth + surface);

    // Above the crest the series diverges.
    const level = Math.max(-depth, Math.min(z, this.reach));
    const surfaceDecay = Math.exp(shape.k * level);
    const bedDecay = Math.exp(-shape.k * (level + 2 * depth));
    const cosPhase = Math.cos(phase);
    const sinPhase = Math.sin(phase);
    let [u, w, du, dw] = [0, 0, 0, 0];
    for (let j = 0, cos = 1, sin = 0, fromSurface = ramp, fromBed = ramp; j < speeds.length; j++) {
      const turned = cos * cosPhase - sin * sinPhase;
      sin = sin * cosPhase + cos * sinPhase;
      cos = turned;
      fromSurface *= surfaceDecay;
      fromBed *= bedDecay;
      const horizontal = speeds[j] * (fromSurface + fromBed);
      const vertical = speeds[j] * (fromSurface - fromBed);
      u += horizontal * cos;
      w += vertical * sin;
      du += (j + 1) * horizontal * sin;
      dw -= (j + 1) * vertical * cos;
    }
    out.velocity[0] = u * this.cos;
    out.velocity[1] = u * this.sin;
    out.velocity[2] = w;
    out.acceleration[0] = this.frequency * du * this.cos;
    out.acceleration[1] = this.frequency * du * this.sin;
    out.acceleration[2] = this.frequency * dw;
  }

  harmonics(): Harmonics {
    const components = Array.from(this.speeds, (speed, j) => {
      const [k, intrinsic, frequency] = [this.shape.k, this.frequency, this.encounter].map((first) => (j + 1) * first);
      const amplitude = (speed * -Math.expm1(-2 * k * this.setting.depth)) / intrinsic;
      return { amplitude, k, intrinsic, frequency, phase: 0 };
    });
    return { trains: [{ heading: this.waves.heading, components }], ramp: this.waves.ramp, upToCrest: true };
  }

  /** By Bernoulli's equation between the crest and the level, in the frame in which the wave stands still. */
  crestHead(z: number): number {
    const { depth, gravity } = this.setting;
    const { k } = this.shape;
    const speedHead = (level: number): number => {
      const term = (j: number): number => Math.exp(j * k * level) + Math.exp(-j * k * (level + 2 * depth));
      const u = this.speeds.reduce((sum, speed, j) => sum + speed * term(j + 1), 0);
      return (u - this.frequency / k) ** 2 / (2 * gravity);
    };
    return this.reach + speedHead(this.reach) - speedHead(Math.max(-depth, Math.min(z, this.reach)));
  }
}
