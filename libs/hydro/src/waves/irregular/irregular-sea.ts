import type { RandomWaves } from '@seawright/contracts';
import { rampAt } from '@seawright/numerics';
import { depthRatio } from '../dispersion.ts';
import type { Harmonics, Kinematics, WaveField, WaveSetting } from '../wave-field.ts';
import { directedFlow, type DirectedFlow } from './directed-flow.ts';
import { SignalStore } from './signals.ts';
import type { Component, Train } from './trains.ts';

/** The surface passes this many standard deviations in one wave of some millions. It is held there. */
const HIGHEST_CREST = 5.5;
/** The most likely highest of a thousand crests, in standard deviations. */
const STORM_CREST = 3.72;
/** A trough may leave no less than this share of the depth. */
const LEAST_DEPTH = 0.05;
/** Loads are resolved for the wave below which lies this share of the variance. */
const RESOLVED_VARIANCE = 0.85;

const variance = ({ amplitude }: Component): number => amplitude ** 2 / 2;

function resolvedWave(components: readonly Component[], total: number): Component | undefined {
  let below = 0;
  return components
    .toSorted((a, b) => a.frequency - b.frequency)
    .find((component) => (below += variance(component)) >= RESOLVED_VARIANCE * total);
}

/** A sum of linear waves from any directions, optionally stretched to their common surface (Wheeler, 1970). */
export class IrregularSea implements WaveField {
  readonly period: number;
  readonly length: number;
  readonly reach: number;
  private readonly depth: number;
  private readonly components: readonly Component[];
  private readonly flows: readonly DirectedFlow[];
  /** The x, y, time and level of the surface last asked for, which its flow asks for again. */
  private readonly last = new Float64Array(4).fill(NaN);
  private readonly inPlane = new Float64Array(4);

  constructor(
    private readonly trains: readonly Train[],
    private readonly waves: Pick<RandomWaves, 'stretching' | 'ramp'>,
    { depth }: WaveSetting,
  ) {
    const store = new SignalStore();
    this.depth = depth;
    this.components = trains.flatMap(({ components }) => components);
    this.flows = trains.map((train) => directedFlow(train, depth, store));
    const total = this.components.reduce((sum, component) => sum + variance(component), 0);
    const { frequency = 0, k = 0 } = resolvedWave(this.components, total) ?? {};
    this.period = (2 * Math.PI) / frequency;
    this.length = (2 * Math.PI) / k;
    // Listed components may have been phased to focus, so that no statistics bound them.
    const bound = trains[0]?.repeat === undefined ? Infinity : HIGHEST_CREST * Math.sqrt(total);
    const allInPhase = this.components.reduce((sum, { amplitude }) => sum + amplitude, 0);
    this.reach = waves.stretching === 'wheeler' ? Math.min(bound, allInPhase) : 0;
  }

  elevation(x: number, y: number, time: number): number {
    let sum = 0;
    for (const { flow, cos, sin } of this.flows) sum += flow.elevation(x * cos + y * sin, time);
    return rampAt(time, this.waves.ramp) * sum;
  }

  surface(x: number, y: number, time: number): number {
    const { reach, last } = this;
    if (reach === 0) return 0;
    if (x === last[0] && y === last[1] && time === last[2]) return last[3];
    last[0] = x;
    last[1] = y;
    last[2] = time;
    return (last[3] = Math.max(-reach, (LEAST_DEPTH - 1) * this.depth, Math.min(reach, this.elevation(x, y, time))));
  }

  sample(x: number, y: number, z: number, time: number, out: Kinematics): void {
    const { depth, inPlane } = this;
    const { velocity, acceleration } = out;
    const surface = this.surface(x, y, time);
    out.level = ((z - surface) * depth) / (depth + surface);
    const level = Math.max(-depth, Math.min(0, out.level));
    const ramp = rampAt(time, this.waves.ramp);
    for (let k = 0; k < 3; k++) velocity[k] = acceleration[k] = 0;
    for (const { flow, cos, sin } of this.flows) {
      flow.sample(x * cos + y * sin, level, time, inPlane);
      velocity[0] += ramp * cos * inPlane[0];
      velocity[1] += ramp * sin * inPlane[0];
      velocity[2] += ramp * inPlane[1];
      acceleration[0] += ramp * cos * inPlane[2];
      acceleration[1] += ramp * sin * inPlane[2];
      acceleration[2] += ramp * inPlane[3];
    }
  }

  harmonics(): Harmonics {
    return { trains: this.trains, ramp: this.waves.ramp, upToCrest: false };
  }

  /** Of the highest crest in a storm of a thousand waves. */
  crestHead(z: number): number {
    const { depth } = this;
    const level = Math.max(-depth, Math.min(0, z));
    let [squares, allInPhase] = [0, 0];
    for (const { amplitude, k } of this.components) {
      const head = amplitude * depthRatio(k, level, depth, 1) * Math.tanh(k * depth);
      squares += head ** 2 / 2;
      allInPhase += head;
    }
    return Math.min(allInPhase, STORM_CREST * Math.sqrt(squares));
  }
}
