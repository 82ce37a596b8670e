import { fromPlugin, type PluginMembers, type WavesOf } from '@seawright/contracts';
import { radians, rampAt } from '@seawright/numerics';
import type { Kinematics, WaveField, WaveSetting } from './wave-field.ts';

/** In radians of phase: central differences then give accelerations to about 1e-9. */
const PHASE_STEP = 1e-5;

/** A wave of permanent form whose surface and velocities a plugin gives against the phase kx - ωt. */
export class PluginWave implements WaveField {
  readonly period: number;
  readonly length: number;
  readonly reach: number;
  private readonly theory: PluginMembers['waveTheories'];
  private readonly k: number;
  /** As the water feels it; `encounter` is as a fixed point does. */
  private readonly frequency: number;
  private readonly encounter: number;
  private readonly direction: readonly number[];

  constructor(
    private readonly waves: WavesOf<'plugin'>,
    private readonly setting: WaveSetting,
  ) {
    const { height, period, heading, doppler } = waves;
    this.theory = fromPlugin('waveTheories', waves, { height, period, depth: setting.depth, gravity: setting.gravity });
    this.k = (2 * Math.PI) / this.theory.length;
    this.frequency = (2 * Math.PI) / period;
    this.encounter = this.frequency + (doppler ? this.k * setting.currentAlong(heading, this.k) : 0);
    this.period = (2 * Math.PI) / Math.abs(this.encounter);
    // Its crest may be sharp, so loads are resolved as for a wave half as long.
    this.length = this.theory.length / 2;
    this.reach = Math.max(this.theory.elevation(0), -this.theory.elevation(Math.PI));
    this.direction = [Math.cos(radians(heading)), Math.sin(radians(heading))];
  }

  private phase(x: number, y: number, time: number): number {
    return this.k * (x * this.direction[0] + y * this.direction[1]) - this.encounter * time;
  }

  elevation(x: number, y: number, time: number): number {
    return rampAt(time, this.waves.ramp) * this.theory.elevation(this.phase(x, y, time));
  }

  surface(x: number, y: number, time: number): number {
    return this.elevation(x, y, time);
  }

  sample(x: number, y: number, z: number, time: number, out: Kinematics): void {
    const { theory, direction } = this;
    const { depth } = this.setting;
    const [phase, ramp] = [this.phase(x, y, time), rampAt(time, this.waves.ramp)];
    const full = theory.elevation(phase);
    out.level = ((z - ramp * full) * depth) / (depth + ramp * full);
    const level = Math.max(-depth, Math.min(z, full));
    const [now, ahead, behind] = [0, PHASE_STEP, -PHASE_STEP].map((shift) => theory.velocity(phase + shift, level));
    const rate = (-ramp * this.frequency) / (2 * PHASE_STEP);
    for (let axis = 0; axis < 3; axis++) {
      const [part, share] = axis < 2 ? [0, direction[axis]] : [1, 1];
      out.velocity[axis] = share * ramp * now[part];
      out.acceleration[axis] = share * rate * (ahead[part] - behind[part]);
    }
  }

  /** By Bernoulli's equation between the crest and the level, in the frame in which the wave stands still. */
  crestHead(z: number): number {
    const { depth, gravity } = this.setting;
    const crest = this.theory.elevation(0);
    const speedHead = (level: number): number =>
      (this.theory.velocity(0, level)[0] - this.frequency / this.k) ** 2 / (2 * gravity);
    return crest + speedHead(crest) - speedHead(Math.max(-depth, Math.min(z, crest)));
  }
}
