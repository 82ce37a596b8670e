import type { PartLaw, YieldEvent } from '@seawright/contracts/yielding';
import { HINGE_FORCES } from './interaction.ts';

/** Sections of an element that may yield, with the forces that the loads between its nodes give them while those are held. */
export class LoadedStations {
  /** By pattern, station, and N, T, My, Mz. */
  readonly restrained: Float64Array;

  /** `places` are fractions of the element's length. `factors` is shared, and holds the factor on each pattern of load. */
  constructor(
    readonly places: readonly number[],
    private readonly factors: Float64Array,
  ) {
    this.restrained = new Float64Array(factors.length * HINGE_FORCES * places.length);
  }

  /** Writes N, T, My and Mz at each station, under the element's forces and its loads. */
  forcesUnder(force: Float64Array, out: Float64Array): void {
    const { places, factors, restrained } = this;
    const count = HINGE_FORCES * places.length;
    for (let station = 0, at = 0; at < count; station++, at += HINGE_FORCES) {
      const place = places[station];
      out[at] = force[0];
      out[at + 1] = force[1];
      out[at + 2] = (place - 1) * force[2] + place * force[3];
      out[at + 3] = (place - 1) * force[4] + place * force[5];
    }
    for (let pattern = 0; pattern < factors.length; pattern++) {
      const factor = factors[pattern];
      for (let at = 0; at < count && factor !== 0; at++) out[at] += factor * restrained[pattern * count + at];
    }
  }

  /** The axial force of the loads, on average. */
  get axialLoad(): number {
    const { places, factors, restrained } = this;
    let sum = 0;
    for (let i = 0; i < factors.length * places.length; i++)
      sum += factors[Math.floor(i / places.length)] * restrained[HINGE_FORCES * i];
    return sum / places.length;
  }
}

/** Told of everything that has happened to an element, again at each commit, with the fraction of its length. */
export interface ElementWatcher {
  /** Whether paths should stop exactly where each hinge forms. */
  stopsAtHinges(): boolean;
  report(event: YieldEvent, place: number): void;
}

/** How one beam element yields, in its basic deformations. */
export interface ElementLaw extends PartLaw {
  readonly stations: LoadedStations;
  /** In the last trial. */
  readonly force: Float64Array;
  /** Writes the stiffness of the last trial. */
  tangent(out: Float64Array): void;
  /** Up to the accepted state. */
  readonly plasticWork: number;
  /** The accepted stretch of its axis that is not elastic. */
  readonly plasticStretch: number;
  /** The largest accepted plastic rotation at any of its stations. */
  readonly plasticRotation: number;
  /** From now on it carries no axial force. */
  fracture(): void;
}
