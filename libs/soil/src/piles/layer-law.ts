import { lerp } from '@seawright/numerics';
import { Polyline, type Curve } from './curves.ts';

/** A place on a pile. */
export interface Embedment {
  readonly diameter: number;
  /** Below the surface that scour has left. */
  readonly depth: number;
  /** Vertical effective stress. */
  readonly stress: number;
  /** How far down its layer the place lies, from 0 to 1. */
  readonly share: number;
}

/** The springs of one kind of soil. */
export interface LayerLaw<Layer> {
  /** Force per metre against deflection. */
  lateral(layer: Layer, at: Embedment, cyclic: boolean): Curve;
  /** Force per metre against axial movement. */
  shaft(layer: Layer, at: Embedment): Curve;
  /** Pressure on the tip against settlement. */
  bearing(layer: Layer, at: Embedment): Curve;
}

export const valueAt = (value: number | readonly [number, number], share: number): number =>
  typeof value === 'number' ? value : lerp(value[0], value[1], share);

/** The Q-z curve of API RP 2GEO, for sand and clay alike. */
export const apiBearingCurve = (diameter: number, peak: number): Curve =>
  new Polyline([0.002, 0.013, 0.042, 0.073, 0.1], [0.25, 0.5, 0.75, 0.9, 1], diameter, peak);
