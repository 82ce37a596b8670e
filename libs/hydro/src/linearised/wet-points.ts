import type { Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';
import { dot, lerp } from '@seawright/numerics';
import { cutAtLevels, levelOf } from '../cover.ts';
import { Immersion } from '../immersion.ts';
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
  /** The buoyancy that it gains as the surface rises by a metre. */
  readonly waterplane?: number;
  /** Of a damper, which feels the current and no waves. Its velocity may be a spin. */
  readonly sheltered?: boolean;
}

/** The drag of the current alone, per metre. */
export function steadyDrag({ axis, current, drag, axialDrag }: WetPoint): Float64Array {
  const along = dot(current, axis);
  const across = current.map((part, k) => part - along * axis[k]);
  const speed = Math.sqrt(dot(across, across));
  return across.map((part, k) => drag * speed * part + axialDrag * Math.abs(along) * along * axis[k]);
}

/** The points of one batch of elements. */
interface Batch {
  readonly first: number;
  readonly mass: Float64Array;
  readonly steady: Float64Array;
}

/**
 * Stands in for Morison's equation in a linear analysis. It gives the elements their added mass and the drag of the
 * current, lists their stations, and then only passes forces to them and velocities from them, as vectors with three
 * entries for each point. All is kept as it was at the first evaluation, which must be at rest.
 */
export class WetPoints implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = false;
  /** Complete once the system has been evaluated. */
  readonly points: WetPoint[] = [];
  /** Where stretches are cut, and the longest at the surface. */
  readonly levels: readonly number[];
  readonly finest: number;
  /** Per metre, beyond the drag of the current; none if absent. */
  force?: Float64Array;
  /** If present, it takes the velocities of the next evaluation. */
  velocity?: Float64Array;
  private readonly batches = new Map<Segments, Batch>();
  private readonly covered = new Map<Segments, Parameters<StretchSink>[]>();

  /** `factor` multiplies the drag and the fluid's inertia force, but not the added mass. */
  constructor(
    private readonly sea: Sea,
    private readonly factor: number,
    shortestWave: number,
  ) {
    const levels = [...sea.levels];
    this.finest = SHORTEST_WAVE_SHARE * shortestWave;
    for (let depth = this.finest; depth < sea.water.depth; depth *= 2) levels.push(-depth);
    this.levels = levels;
  }

  cover(segments: Segments, _time: number, sink: StretchSink): void {
    const stretches = this.covered.get(segments) ?? this.wetStretches(segments);
    this.covered.set(segments, stretches);
    for (const stretch of stretches) sink(...stretch);
  }

  private wetStretches(segments: Segments): Parameters<StretchSink>[] {
    const stretches: Parameters<StretchSink>[] = [];
    const { start, end } = segments;
    cutAtLevels(segments, this.levels, Infinity, (segment, from, to) => {
      const z = levelOf(segments, segment, (from + to) / 2);
      if (z >= 0 || z < -this.sea.water.depth || segments.section(segment).diameter === 0) return;
      const length = (to - from) * Math.hypot(...[0, 1, 2].map((k) => end[3 * segment + k] - start[3 * segment + k]));
      const count = Math.max(1, Math.ceil(length / Math.max(this.finest, -z)));
      for (let i = 0; i < count; i++)
        stretches.push([segment, lerp(from, to, i / count), lerp(from, to, (i + 1) / count)]);
    });
    return stretches;
  }

  act(segments: Segments, stations: Stations): void {
    const { first, mass, steady } = this.batches.get(segments) ?? this.list(segments, stations);
    const { force } = this;
    stations.mass.set(mass);
    stations.force.set(steady);
    if (force) for (let at = 0; at < steady.length; at++) stations.force[at] += force[first + at];
    this.velocity?.set(stations.velocity.subarray(0, steady.length), first);
  }

  private list(segments: Segments, stations: Stations): Batch {
    const { sea, factor, points } = this;
    const { count, extents } = stations;
    const batch = { first: 3 * points.length, mass: new Float64Array(9 * count), steady: new Float64Array(3 * count) };
    const [coefficients, immersion] = [new MorisonCoefficients(), new Immersion(sea)];
    for (let i = 0; i < count; i++) {
      const section = segments.section(stations.segment[i]);
      const [position, current] = [stations.position.slice(3 * i, 3 * i + 3), new Float64Array(3)];
      const wet = immersion.of(stations, i, section, 0);
      const own = coefficients.at(sea, section, position[2]);
      setAboutAxis(batch.mass, i, stations.axis, wet * own.addedMass, wet * own.axialAddedMass);
      sea.current?.addVelocity(immersion.level, Infinity, current);
      points.push({
        position,
        axis: stations.axis.slice(3 * i, 3 * i + 3),
        length: section.CdA === undefined ? stations.length[i] : 1,
        diameter: own.diameter,
        drag: factor * wet * own.drag,
        axialDrag: factor * wet * own.axialDrag,
        inertia: factor * wet * own.inertia,
        axialInertia: factor * wet * own.axialInertia,
        current,
        onMember: !extents,
        waterplane: factor * sea.gravity * sea.water.density * section.displacedArea * immersion.byDepth,
      });
      batch.steady.set(steadyDrag(points[points.length - 1]), 3 * i);
    }
    this.batches.set(segments, batch);
    return batch;
  }
}
