import type { Train } from './irregular/trains.ts';

/** The water's motion at one point. */
export interface Kinematics {
  readonly velocity: Float64Array;
  readonly acceleration: Float64Array;
  /** The still-water level that the point stands for once the column is stretched to the surface. */
  level: number;
}

/** The linear waves whose flows add up to that of a sea. */
export interface Harmonics {
  readonly trains: readonly Train[];
  readonly ramp?: number;
  /** Whether they hold above z = 0, up to the crest. If not, they are read at a point's stretched level. */
  readonly upToCrest: boolean;
}

/** What every wave theory gives. */
export interface WaveField {
  /** As a fixed point meets it. Of an irregular sea, these two describe the shorter of the waves that matter. */
  readonly period: number;
  readonly length: number;
  /** The furthest that the loaded surface moves from z = 0. */
  readonly reach: number;
  /** The level of the water's surface. */
  elevation(x: number, y: number, time: number): number;
  /** The level up to which members are loaded. */
  surface(x: number, y: number, time: number): number;
  sample(x: number, y: number, z: number, time: number, out: Kinematics): void;
  /** The pressure at a level under a crest, beyond that of still water, in metres of water. */
  crestHead(z: number): number;
  harmonics?(): Harmonics;
}

export interface WaveSetting {
  readonly depth: number;
  readonly gravity: number;
  /** The current that a wave of a given wave number rides on, along a heading in degrees. */
  currentAlong(heading: number, waveNumber: number): number;
}
