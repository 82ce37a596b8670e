import type { LineLoad, Segments, Stations, Surrounding } from '@seawright/contracts';

/** Below this, the projection of a line across a component has no slope worth following. */
const END_ON = 1e-6;

/** The loads of load cases along lines, per unstretched metre or per metre of projection. */
export class DistributedLineLoads implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = false;
  readonly symmetric: boolean;

  /** The loads on each part. */
  constructor(private readonly loads: readonly (readonly { load: LineLoad; factorAt: (time: number) => number }[])[]) {
    this.symmetric = !loads.flat().some(({ load }) => load.projected);
  }

  cover(): void {
    throw new Error('Loads on lines act at the stations that the lines carry.');
  }

  act(_: Segments, { count, segment, axis, extents, force, turning }: Stations, time: number): void {
    force.fill(0);
    turning.fill(0);
    for (let i = 0; i < count; i++) {
      const stretch = extents?.stretch[i] ?? 1;
      for (const { load, factorAt } of this.loads[segment[i]]) {
        const { distributed, projected } = load;
        const factor = factorAt(time);
        for (let k = 0; k < 3; k++) {
          const across = Math.hypot(axis[3 * i + ((k + 1) % 3)], axis[3 * i + ((k + 2) % 3)]);
          force[3 * i + k] += factor * distributed[k] * (projected ? stretch * across : 1);
          for (let j = 0; j < 3 && projected && across > END_ON; j++)
            if (j !== k) turning[9 * i + 3 * k + j] -= (factor * distributed[k] * stretch * axis[3 * i + j]) / across;
        }
      }
    }
  }
}
