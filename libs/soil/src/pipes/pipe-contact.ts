import type { Seabed, Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';
import { ArrayHistory } from '@seawright/contracts/array-history';
import { GAUSS_POINTS } from '@seawright/numerics';
import type { BedUnderPipe } from './bed-under-pipe.ts';
import type { Resistance } from './resistance.ts';
import { Slider } from './slider.ts';

/** One element of a pipe. */
export interface PipeOnBed {
  readonly element: number;
  readonly diameter: number;
  /** Submerged, per metre. */
  readonly weight: number;
  /** The bed may pull on it too. */
  readonly held: boolean;
  readonly resistance?: Resistance;
  readonly coupled: boolean;
  readonly relaxes: boolean;
}

// Kept for each station: its displacement, the axial and lateral directions, and the share of each capacity in use.
const [MOVED, AXES, MOBILISED, KEPT] = [0, 3, 9, 11];
const POINTS = GAUSS_POINTS.length;
/** The dashpot grows to its full size over this share of the penetration at rest, so that no force jumps at contact. */
const DASHPOT_ONSET = 0.5;
/** A pipe drawn on the bed touches it, whatever rounding says. As a share of the diameter. */
const TOUCHING = 1e-9;

/** The bed under pipes: springs and dashpots that only push, and elastic-plastic resistance along and across. */
export class PipeContact implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = true;
  readonly symmetric: boolean;
  readonly history: ArrayHistory;
  /** The force per metre on the bed at each station, at the last evaluation. */
  readonly bearing: Float64Array;
  private readonly slider = new Slider();
  private readonly axes = new Float64Array(6);
  /** The force at a station per unit of its bearing. */
  private readonly perBearing = new Float64Array(3);
  /** The growth of the bearing with penetration and with its rate, at the station in hand. */
  private pressing = 0;
  private dashpot = 0;

  /** `pipes` ascend by element. */
  constructor(
    private readonly bed: BedUnderPipe,
    private readonly seabed: Pick<Seabed, 'stiffness' | 'damping'>,
    readonly pipes: readonly PipeOnBed[],
  ) {
    this.symmetric = pipes.every(({ resistance }) => !resistance);
    this.history = new ArrayHistory(KEPT * POINTS * pipes.length);
    this.bearing = new Float64Array(POINTS * pipes.length);
  }

  cover(_segments: Segments, _time: number, sink: StretchSink): void {
    for (const { element } of this.pipes) sink(element, 0, 1);
  }

  /** Unloads the springs of the pipes whose soil relaxes. */
  relax(): void {
    for (let i = 0; i < this.bearing.length; i++) {
      if (this.pipes[Math.floor(i / POINTS)].relaxes)
        this.history.accepted.fill(0, KEPT * i + MOBILISED, KEPT * (i + 1));
    }
    this.history.revert();
  }

  act(_segments: Segments, stations: Stations, _time: number, tangent: boolean): void {
    const { position, displacement: moved, force, stiffness, damping } = stations;
    const { bed, perBearing } = this;
    const { normal } = bed;
    for (let i = 0, at = 0; i < stations.count; i++, at += 3) {
      const pipe = this.pipes[Math.floor(i / POINTS)];
      const gap = bed.gapAfter(position, moved, at, pipe.diameter);
      const bearing = (this.bearing[i] = this.bear(pipe, gap, stations.velocity, at));
      for (let k = 0; k < 3; k++) {
        perBearing[k] = normal[k];
        force[at + k] = bearing * normal[k];
      }
      if (tangent) stiffness.fill(0, 9 * i, 9 * i + 9);
      if (pipe.resistance) this.resist(stations, i, pipe, pipe.resistance, gap, tangent);
      for (let row = 0, entry = 9 * i; row < 3 && tangent; row++) {
        for (let column = 0; column < 3; column++, entry++) {
          stiffness[entry] += this.pressing * perBearing[row] * normal[column];
          damping[entry] = this.dashpot * perBearing[row] * normal[column];
        }
      }
    }
  }

  private bear({ diameter, weight, held }: PipeOnBed, gap: number, velocity: Float64Array, at: number): number {
    const { normal } = this.bed;
    const [spring, dashpot] = [diameter * this.seabed.stiffness, diameter * this.seabed.damping];
    const rate = -(velocity[at] * normal[0] + velocity[at + 1] * normal[1] + velocity[at + 2] * normal[2]);
    const onset = (DASHPOT_ONSET * Math.abs(weight)) / spring + TOUCHING * diameter;
    const share = held ? 1 : Math.max(0, Math.min(1, -gap / onset));
    const bearing = share * dashpot * rate - spring * gap;
    const touches = held || (gap <= TOUCHING * diameter && bearing >= -spring * TOUCHING * diameter);
    this.dashpot = touches ? share * dashpot : 0;
    this.pressing = touches ? spring + (share > 0 && share < 1 ? (dashpot * rate) / onset : 0) : 0;
    return touches ? bearing : 0;
  }

  /** Sand resists in proportion to the bearing. Clay does in full, and lets go as the pipe rises out of its groove. */
  private resist(
    stations: Stations,
    i: number,
    pipe: PipeOnBed,
    resistance: Resistance,
    gap: number,
    tangent: boolean,
  ): void {
    const { displacement, force, stiffness, turning } = stations;
    const { axes, slider, perBearing, bed } = this;
    const { accepted, trial } = this.history;
    const { mobilised, growth } = slider;
    const { axial, lateral, settlement } = resistance;
    const kept = KEPT * i;
    const size =
      settlement === undefined
        ? Math.max(0, this.bearing[i])
        : pipe.held
          ? 1
          : Math.max(0, Math.min(1, 1 - gap / settlement));
    const fading = settlement !== undefined && size > 0 && size < 1 ? 1 / settlement : 0;

    bed.planeAxes(stations.axis, 3 * i, axes);
    for (let k = 0; k < 6; k++) trial[kept + AXES + k] = axes[k];
    // A step is split along the axes at its start; before the first there are none.
    const isFresh = accepted[kept + AXES] === 0 && accepted[kept + AXES + 1] === 0;
    const before = isFresh ? trial : accepted;
    mobilised[0] = accepted[kept + MOBILISED];
    mobilised[1] = accepted[kept + MOBILISED + 1];
    for (let k = 0; k < 3; k++) {
      const step = (trial[kept + MOVED + k] = displacement[3 * i + k]) - accepted[kept + MOVED + k];
      mobilised[0] += (step * before[kept + AXES + k]) / axial.slip;
      mobilised[1] += (step * before[kept + AXES + 3 + k]) / lateral.slip;
    }
    slider.limit(resistance, pipe.coupled);
    trial[kept + MOBILISED] = size > 0 ? mobilised[0] : 0;
    trial[kept + MOBILISED + 1] = size > 0 ? mobilised[1] : 0;

    for (let row = 0; row < 3; row++) {
      const along = axial.capacity * axes[row];
      const across = lateral.capacity * axes[3 + row];
      const full = along * mobilised[0] + across * mobilised[1];
      force[3 * i + row] -= size * full;
      if (settlement === undefined && size > 0) perBearing[row] -= full;
      if (!tangent) continue;
      const byAxial = (size * (along * growth[0] + across * growth[2])) / axial.slip;
      const byLateral = (size * (along * growth[1] + across * growth[3])) / lateral.slip;
      const swung =
        size * (axial.capacity * mobilised[0] * axes[3 + row] - lateral.capacity * mobilised[1] * axes[row]);
      for (let column = 0; column < 3; column++) {
        if (turning.length > 0) turning[9 * i + 3 * row + column] = swung * axes[3 + column];
        stiffness[9 * i + 3 * row + column] =
          byAxial * before[kept + AXES + column] +
          byLateral * before[kept + AXES + 3 + column] -
          fading * full * bed.normal[column];
      }
    }
  }
}
