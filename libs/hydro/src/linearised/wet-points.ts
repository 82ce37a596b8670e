import type { Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { cutAtLevels, levelOf } from '../cover.ts';
import { MorisonCoefficients } from '../morison-coefficients.ts';
import type { Sea } from '../sea.ts';
import { setAboutAxis } from '../tensors.ts';

/** Stretches at the surface span at most this share of the shortest wave; lower down, at most their depth. */
const SHORTEST_WAVE_SHARE = 0.5;

/** A station in the water, where the structure rests. Its factors are per metre, and count only the wet share. */
export interface WetPoint {
  readonly position: Float64Array;
  /** Zero at a buoy, which is alike in all directions. */
  readonly axis: Float64Array;
  readonly length: number;
  readonly diameter: number;
  readonly drag: number;
  readonly axialDrag: number;
  readonly inertia: number;
  readonly axialInertia: number;
  readonly current: Float64Array;
  /** On a member, and not on a line or a buoy. */
  readonly onMember: boolean;
  /** Whether it rides in the surface, so that its buoyancy follows the waves. */
  readonly afloat: boolean;
}

/**
 * Stands in for Morison's equation in a linear analysis. It gives the elements their added mass, lists their stations,
 * and then only passes forces to them and velocities from them, as vectors with three entries for each point.
 */
export class WetPoints implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = false;
  /** Complete once the system has been evaluated. */
  readonly points: WetPoint[] = [];
  /** Per metre; none if absent. */
  force?: Float64Array;
  /** If present, it takes the velocities of the next evaluation. */
  velocity?: Float64Array;
  private readonly parts = new Map<Segments, { first: number; mass: Float64Array }>();

  /** `factor` multiplies the drag and the fluid's inertia force, but not the added mass. */
  constructor(
    private readonly sea: Sea,
    private readonly factor: number,
    private readonly shortestWave: number,
  ) {}

  cover(segments: Segments, _time: number, sink: StretchSink): void {
    const { water, levels } = this.sea;
    const finest = SHORTEST_WAVE_SHARE * this.shortestWave;
    const graded = [...levels];
    for (let depth = finest; depth < water.depth; depth *= 2) graded.push(-depth);
    const { start, end } = segments;
    cutAtLevels(segments, graded, Infinity, (segment, from, to) => {
      const z = levelOf(segments, segment, (from + to) / 2);
      if (z >= 0 || z < -water.depth || segments.section(segment).diameter === 0) return;
      const length = (to - from) * Math.hypot(...[0, 1, 2].map((k) => end[3 * segment + k] - start[3 * segment + k]));
      const count = Math.max(1, Math.ceil(length / Math.max(finest, -z)));
      for (let i = 0; i < count; i++) sink(segment, lerp(from, to, i / count), lerp(from, to, (i + 1) / count));
    });
  }

  act(segments: Segments, stations: Stations): void {
    const { first, mass } = this.parts.get(segments) ?? this.list(segments, stations);
    const size = 3 * stations.count;
    stations.mass.set(mass);
    if (this.force) stations.force.set(this.force.subarray(first, first + size));
    else stations.force.fill(0);
    this.velocity?.set(stations.velocity.subarray(0, size), first);
  }

  private list(segments: Segments, stations: Stations): { first: number; mass: Float64Array } {
    const { sea, factor, points } = this;
    const part = { first: 3 * points.length, mass: new Float64Array(9 * stations.count) };
    const coefficients = new MorisonCoefficients();
    for (let i = 0; i < stations.count; i++) {
      const position = stations.position.slice(3 * i, 3 * i + 3);
      const { diameter, drag, inertia, addedMass } = coefficients.at(
        sea,
        segments.section(stations.segment[i]),
        position[2],
      );
      setAboutAxis(part.mass, i, stations.axis, addedMass, 0);
      const current = new Float64Array(3);
      sea.current?.addVelocity(position[2], Infinity, current);
      points.push({
        position,
        axis: stations.axis.slice(3 * i, 3 * i + 3),
        length: stations.length[i],
        diameter,
        drag: factor * drag,
        axialDrag: 0,
        inertia: factor * inertia,
        axialInertia: 0,
        current,
        onMember: true,
        afloat: false,
      });
    }
    this.parts.set(segments, part);
    return part;
  }
}
