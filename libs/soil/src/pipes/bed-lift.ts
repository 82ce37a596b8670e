import type { Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';
import { GAUSS_POINTS } from '@seawright/numerics';
import type { BedUnderPipe } from './bed-under-pipe.ts';

export interface LiftedPipe {
  readonly element: number;
  readonly diameter: number;
  /** ½·ρ·CL·D, with the load factor. */
  readonly lift: number;
}

/** Gives the water's velocity at a point. The next call may overwrite it. */
export type FlowAt = (x: number, y: number, z: number, time: number) => Float64Array;

/** Lift on the relative velocity across a pipe, along the bed. It fades to nothing at a gap of one diameter. */
export class BedLift implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = true;
  readonly symmetric = false;
  private readonly flow: Float64Array;
  private sampled = { time: NaN, revision: NaN };
  private readonly axes = new Float64Array(6);

  constructor(
    private readonly bed: BedUnderPipe,
    private readonly flowAt: FlowAt,
    private readonly pipes: readonly LiftedPipe[],
  ) {
    this.flow = new Float64Array(3 * GAUSS_POINTS.length * pipes.length);
  }

  cover(_segments: Segments, _time: number, sink: StretchSink): void {
    for (const { element } of this.pipes) sink(element, 0, 1);
  }

  act(_segments: Segments, stations: Stations, time: number, tangent: boolean): void {
    const { position, displacement, velocity, force, stiffness, damping, revision } = stations;
    const { bed, flow, axes } = this;
    const isSampled = time === this.sampled.time && revision === this.sampled.revision;
    this.sampled = { time, revision };
    for (let i = 0, at = 0; i < stations.count; i++, at += 3) {
      const { diameter, lift } = this.pipes[Math.floor(i / GAUSS_POINTS.length)];
      const x = position[at] + displacement[at];
      const y = position[at + 1] + displacement[at + 1];
      const z = position[at + 2] + displacement[at + 2];
      if (!isSampled) flow.set(this.flowAt(x, y, z, time), at);
      const share = Math.max(0, Math.min(1, 1 - bed.gap(x, y, z, diameter) / diameter));
      bed.planeAxes(stations.axis, at, axes);
      let speed = 0;
      for (let k = 0; k < 3; k++) speed += (flow[at + k] - velocity[at + k]) * axes[3 + k];
      const fading = share > 0 && share < 1 ? (lift * speed * speed) / diameter : 0;
      for (let row = 0; row < 3; row++) {
        force[at + row] = share * lift * speed * speed * bed.normal[row];
        for (let column = 0; column < 3 && tangent; column++) {
          stiffness[9 * i + 3 * row + column] = fading * bed.normal[row] * bed.normal[column];
          damping[9 * i + 3 * row + column] = 2 * share * lift * speed * bed.normal[row] * axes[3 + column];
        }
      }
    }
  }
}
