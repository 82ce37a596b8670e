import {
  Stations,
  type MorisonFactors,
  type Segments,
  type SlenderSection,
  type StretchSink,
  type Surrounding,
} from '@seawright/contracts';
import type { OrientedSegments } from '@seawright/contracts/hulls';
import { GAUSS_POINTS, lerp } from '@seawright/numerics';
import { MorisonCoefficients } from '../morison-coefficients.ts';
import type { Sea } from '../sea.ts';
import { riseOf, shareBelow } from './outlines.ts';
import type { FlowTerm, StripFactors } from './strip-factors.ts';
import type { Strip } from './strips.ts';

const POINTS = GAUSS_POINTS.length;
/** The load on an end is spread over this share of its strip. */
export const END_SHARE = 1e-4;
const SLIVER = 1e-10;

/** A strip, or the end of a member, with its terms at its start, middle and end. */
interface Part {
  readonly strip: Strip;
  readonly from: number;
  readonly to: number;
  /** Of an end, which is wetted by its own face and needs one station only. */
  readonly side?: number;
  readonly terms: readonly (readonly FlowTerm[])[];
}

function partsOf(strip: Strip, factors: StripFactors): Part[] {
  const { from, to, member, ends } = strip;
  const [start, end] = ends.map((each, side): Part[] => {
    const term = each && factors.atEnd(member, each);
    const width = END_SHARE * (to - from);
    return term
      ? [
          {
            strip,
            side,
            from: side === 0 ? from : to - width,
            to: side === 0 ? from + width : to,
            terms: [[term], [term], [term]],
          },
        ]
      : [];
  });
  return [...start, { strip, from, to, terms: [0, 0.5, 1].map((share) => factors.along(strip, share)) }, ...end];
}

/**
 * Morison's equation on the members of a hull, with tapers, ends, oblong sections and sections partly in the water.
 * It says what each station stands for, and leaves the equation itself to `flow`, in time or in frequency.
 */
export class HullFlow implements Surrounding {
  readonly coverMoves: boolean;
  readonly elastic = false;
  private readonly parts: readonly Part[];
  /** For each stretch covered: its part, its limits as shares of that, and the surface at the part's two ends. */
  private readonly wet: { part: Part; from: number; to: number; surfaces: Float64Array }[] = [];
  private readonly surfaces: Float64Array[];
  private readonly inner: Stations;
  /** The station that each inner one stands at, and how many it stands for. */
  private readonly owner: Int32Array;
  private readonly spread: Int32Array;
  private readonly factors: MorisonCoefficients[];
  private readonly sections: Segments;
  private listed = -1;

  /** With `frozen`, the stretches stay as first found, as a linear analysis needs them to. */
  constructor(
    strips: readonly Strip[],
    factors: StripFactors,
    private readonly segments: OrientedSegments,
    private readonly sea: Sea,
    private readonly flow: Surrounding,
    private readonly frozen: boolean,
  ) {
    this.coverMoves = flow.coverMoves;
    this.parts = strips.flatMap((strip) => partsOf(strip, factors));
    this.surfaces = this.parts.map(() => new Float64Array(2));
    const capacity = this.parts.reduce((sum, { terms }) => sum + POINTS * terms[0].length, 0);
    this.inner = new Stations(capacity);
    this.inner.segment.forEach((_, i) => (this.inner.segment[i] = i));
    [this.owner, this.spread] = [new Int32Array(capacity), new Int32Array(capacity)];
    this.factors = Array.from({ length: capacity }, () => new MorisonCoefficients());
    const sections = this.factors.map((given): SlenderSection => ({
      diameter: 0,
      displacedArea: 0,
      floodedArea: 0,
      Cd: 0,
      Ca: 0,
      given,
    }));
    this.sections = {
      count: capacity,
      start: new Float64Array(0),
      end: new Float64Array(0),
      section: (i) => sections[i],
    };
  }

  cover(_segments: Segments, time: number, sink: StretchSink): void {
    if (!this.frozen || this.listed < 0) this.findWet(time);
    for (const { part, from, to } of this.wet)
      sink(part.strip.segment, lerp(part.from, part.to, from), lerp(part.from, part.to, to));
  }

  private coordinate({ strip, from, to }: Part, share: number, axis: number): number {
    const at = 3 * strip.segment + axis;
    return lerp(this.segments.start[at], this.segments.end[at], lerp(from, to, share));
  }

  private riseAt({ strip }: Part, share: number): number {
    const axes = this.segments.axes[strip.segment];
    return lerp(riseOf(strip.outlines[0], axes[5], axes[8]), riseOf(strip.outlines[1], axes[5], axes[8]), share);
  }

  private findWet(time: number): void {
    const { waves, water } = this.sea;
    const reach = waves?.reach ?? 0;
    this.wet.length = 0;
    this.parts.forEach((part, p) => {
      const surfaces = this.surfaces[p];
      surfaces[0] = surfaces[1] = 0;
      const first = this.coordinate(part, 0, 2);
      const last = this.coordinate(part, 1, 2);
      const rise = part.strip.steep ? 0 : Math.max(this.riseAt(part, 0), this.riseAt(part, 1));
      if (Math.min(first, last) - rise >= reach || (first + last) / 2 < -water.depth) return;
      const mayBeDry = Math.max(first, last) + rise > -reach;
      for (let i = 0; i < 2 && waves && mayBeDry; i++)
        surfaces[i] = waves.surface(this.coordinate(part, i, 0), this.coordinate(part, i, 1), time);
      if (!mayBeDry) surfaces[0] = surfaces[1] = Infinity;
      const a = surfaces[0] - first + rise;
      const b = surfaces[1] - last + rise;
      if (a <= 0 && b <= 0) return;
      const isWhole = (a > 0 && b > 0) || part.side !== undefined;
      const from = isWhole || a > 0 ? 0 : a / (a - b);
      const to = isWhole || b > 0 ? 1 : a / (a - b);
      if (to - from > SLIVER) this.wet.push({ part, from, to, surfaces });
    });
  }

  act(_segments: Segments, stations: Stations, time: number, tangent: boolean): void {
    const { inner, owner, spread } = this;
    const isNew = this.listed !== stations.revision;
    if (isNew) this.list(stations);
    for (let i = 0; i < inner.count; i++)
      for (let k = 0; k < 3; k++) inner.velocity[3 * i + k] = stations.velocity[3 * owner[i] + k];
    this.flow.act(this.sections, inner, time, tangent);
    const { force, mass, damping } = stations;
    force.fill(0, 0, 3 * stations.count);
    const withMass = isNew || tangent || this.frozen;
    if (withMass) mass.fill(0, 0, 9 * stations.count);
    if (tangent) damping.fill(0, 0, 9 * stations.count);
    for (let i = 0; i < inner.count; i++) {
      for (let to = owner[i]; to < owner[i] + spread[i]; to++) {
        for (let k = 0; k < 3; k++) force[3 * to + k] += inner.force[3 * i + k];
        for (let k = 0; withMass && k < 9; k++) mass[9 * to + k] += inner.mass[9 * i + k];
        for (let k = 0; tangent && k < 9; k++) damping[9 * to + k] += inner.damping[9 * i + k];
      }
    }
  }

  private list(stations: Stations): void {
    const { inner } = this;
    let i = 0;
    this.wet.forEach(({ part, from, to, surfaces }, w) => {
      const { strip, terms, side } = part;
      const axes = this.segments.axes[strip.segment];
      const spread = side === undefined ? 1 : POINTS;
      for (let station = POINTS * w; station < POINTS * (w + 1); station += spread) {
        const share = side ?? lerp(from, to, GAUSS_POINTS[station % POINTS]);
        let length = 0;
        for (let g = 0; g < spread; g++) length += stations.length[station + g];
        let level = this.coordinate(part, share, 2);
        let weight = side === undefined ? 1 : 1 / length;
        if (!strip.steep && surfaces[0] < Infinity) {
          const rise = this.riseAt(part, share);
          const immersion = Math.max(-1, Math.min(1, (lerp(surfaces[0], surfaces[1], share) - level) / rise));
          weight *= shareBelow(strip.outlines[0], axes[5], axes[8], immersion);
          level -= (rise * (1 - immersion)) / 2;
        }
        for (let t = 0; t < terms[0].length; t++, i++) {
          const { direction } = terms[0][t];
          this.owner[i] = station;
          this.spread[i] = spread;
          inner.length[i] = length;
          for (let k = 0; k < 3; k++) {
            inner.position[3 * i + k] = k === 2 ? level : this.coordinate(part, share, k);
            inner.axis[3 * i + k] = direction[0] * axes[k] + direction[1] * axes[3 + k] + direction[2] * axes[6 + k];
          }
          blend(this.factors[i], terms[0][t].factors, terms[1][t].factors, terms[2][t].factors, share, weight);
        }
      }
    });
    inner.count = i;
    inner.revision++;
    this.listed = stations.revision;
  }
}

/** The parabola through three sets of factors, which is exact for a taper, at a share of the way and times a weight. */
function blend(
  out: MorisonCoefficients,
  a: MorisonFactors,
  b: MorisonFactors,
  c: MorisonFactors,
  s: number,
  weight: number,
): void {
  const wa = weight * (1 - s) * (1 - 2 * s);
  const wb = weight * 4 * s * (1 - s);
  const wc = weight * s * (2 * s - 1);
  out.diameter = lerp(a.diameter, c.diameter, s);
  out.drag = wa * a.drag + wb * b.drag + wc * c.drag;
  out.inertia = wa * a.inertia + wb * b.inertia + wc * c.inertia;
  out.addedMass = wa * a.addedMass + wb * b.addedMass + wc * c.addedMass;
  out.axialDrag = wa * a.axialDrag + wb * b.axialDrag + wc * c.axialDrag;
  out.axialInertia = wa * a.axialInertia + wb * b.axialInertia + wc * c.axialInertia;
  out.axialAddedMass = wa * a.axialAddedMass + wb * b.axialAddedMass + wc * c.axialAddedMass;
}
