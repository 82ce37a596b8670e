import type { LineFlow } from '@seawright/contracts';
import * as at from '../../../assembly/chains/layout.ts';
import { LANES, type Chain } from './chain.ts';

/** The level of the surface, then the water's velocity and acceleration, as in a node's record. */
const VALUES = at.FLOW_RATE + 3 - at.SURFACE;

/**
 * Gives a chain's nodes their flow once a step, at their predicted positions, which are off by far less than it varies
 * over. Steps are mostly far shorter than the waves need, so it is taken at fixed times and interpolated between them.
 */
export class ChainFlow {
  private early: Float64Array;
  private late: Float64Array;
  /** The number of the interval that those two bound. */
  private held = NaN;

  constructor(
    private readonly chain: Chain,
    private readonly flow: LineFlow,
  ) {
    [this.early, this.late] = [0, 1].map(() => new Float64Array(VALUES * chain.records.length));
  }

  forget(): void {
    this.held = NaN;
  }

  /** At the end of a step of a length. */
  set(time: number, step: number): void {
    const { interval } = this.flow;
    if (!(step > 0 && step < interval)) {
      this.forget();
      this.take(time, time, this.early);
      return this.give(0, 0);
    }
    const wanted = Math.floor(time / interval);
    if (wanted === this.held + 1) [this.early, this.late] = [this.late, this.early];
    else if (wanted !== this.held) this.take(wanted * interval, time, this.early);
    if (wanted !== this.held) this.take((wanted + 1) * interval, time, this.late);
    this.held = wanted;
    this.give(time / interval - wanted, interval);
  }

  /** The flow at a time, where the nodes will be if they keep the velocity that they have `now`. */
  private take(time: number, now: number, into: Float64Array): void {
    const { flow } = this;
    const { heap, records, spec } = this.chain;
    const ahead = time - now;
    for (let i = 0, to = 0; i < records.length; i++, to += VALUES) {
      const place = records[i] + LANES * at.POSITION;
      const speed = records[i] + LANES * at.VELOCITY;
      const x = heap[place] + ahead * heap[speed];
      const y = heap[place + LANES] + ahead * heap[speed + LANES];
      const z = heap[place + 2 * LANES] + ahead * heap[speed + 2 * LANES];
      into[to] = flow.sample(x, y, z, time, spec.step);
      for (let k = 0; k < 3; k++) {
        into[to + 1 + k] = flow.velocity[k];
        into[to + 4 + k] = flow.acceleration[k];
      }
    }
  }

  /** At a fraction of the interval: the velocity on its cubic, and the rest on straight lines. */
  private give(s: number, interval: number): void {
    const { early, late, chain } = this;
    const { heap, records, middle } = chain;
    const rise = s * s * (3 - 2 * s);
    const lead = interval * s * (1 - s) * (1 - s);
    const trail = interval * s * s * (s - 1);
    for (let i = 0, from = 0; i < records.length; i++, from += VALUES) {
      const first = records[i] + LANES * at.SURFACE;
      heap[first] = early[from] + s * (late[from] - early[from]);
      for (let k = 1; k <= 3; k++) {
        const before = early[from + k + 3];
        const after = late[from + k + 3];
        heap[first + LANES * k] =
          early[from + k] + rise * (late[from + k] - early[from + k]) + lead * before + trail * after;
        heap[first + LANES * (k + 3)] = before + s * (after - before);
      }
    }
    for (let slot = at.SURFACE; slot < at.SURFACE + VALUES; slot++) chain.set(middle, slot, chain.get(middle, slot));
  }
}
