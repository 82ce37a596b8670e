import { depthRatio } from '../dispersion.ts';
import type { Train } from './trains.ts';

/** The flow of one train, in the vertical plane of its travel. */
export interface TrainFlow {
  elevation(along: number, time: number): number;
  /** Writes the velocity along the train and upwards, then the two accelerations. */
  sample(along: number, level: number, time: number, out: Float64Array): void;
}

/** Sums the components at every call: the quickest way where there are few. */
export class SummedFlow implements TrainFlow {
  constructor(
    private readonly train: Train,
    private readonly depth: number,
  ) {}

  elevation(along: number, time: number): number {
    let sum = 0;
    for (const { amplitude, k, frequency, phase } of this.train.components) {
      sum += amplitude * Math.cos(k * along - frequency * time + phase);
    }
    return sum;
  }

  sample(along: number, level: number, time: number, out: Float64Array): void {
    out.fill(0);
    for (const { amplitude, k, frequency, intrinsic, phase } of this.train.components) {
      const cos = Math.cos(k * along - frequency * time + phase);
      const sin = Math.sin(k * along - frequency * time + phase);
      const horizontal = amplitude * intrinsic * depthRatio(k, level, this.depth, 1);
      const vertical = amplitude * intrinsic * depthRatio(k, level, this.depth, -1);
      out[0] += horizontal * cos;
      out[1] += vertical * sin;
      out[2] += intrinsic * horizontal * sin;
      out[3] -= intrinsic * vertical * cos;
    }
  }
}
