import type { OrientedSegments, StretchLoads, UnitWave, WaveInputs } from '@seawright/contracts/hulls';
import { cross, dot, lerp, radians } from '@seawright/numerics';
import type { WaveField } from '../waves/wave-field.ts';
import { Displaced, type Prism } from './displaced.ts';
import { areaOf, frustum, radiusOf, riseOf } from './outlines.ts';
import type { Strip } from './strips.ts';
import { WetFaces } from './wet-faces.ts';

/** Of the polygon that stands for a circle. A level member's waterplane is one of its chords, and needs more. */
const SIDES = { steep: 24, level: 64 };
const NOWHERE = [0, 0, 0];
const UPRIGHT = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const ON_END = [0, 0, 1, 1, 0, 0, 0, 1, 0];
/** The surface's slope is taken over this share of a strip's radius. */
const SLOPE_STEP = 0.1;
/** A rise of the surface, as a share of a strip's radius, to which its buoyancy answers linearly. */
const NUDGE = 1e-6;
/** Crests pass the highest of a storm by no more than this factor. */
const CREST_MARGIN = 2;
/** The corners of the polygon that stands for a circle lie within this many radii. */
const CORNERS = 1.01;
/** The surface is taken this share of a strip lower, so that rounding cannot wet both or neither of two lids in it. */
const BIAS = 1e-11;
/** The level of the surface, and its slopes along x and y. */
const GAUGE = 3;

/** A strip as a solid. */
export class StripSolid {
  readonly faces: WetFaces;
  readonly shell: ReturnType<typeof frustum>;
  readonly length: number;
  readonly radius: number;
  /** The share of it that displaces water. */
  readonly tight: number;
  private readonly volume: number;
  private readonly moment: number;
  private readonly prism?: Prism;

  constructor(
    readonly strip: Strip,
    corners = strip.steep ? SIDES.steep : SIDES.level,
  ) {
    const [start, end] = strip.outlines;
    this.length = strip.distances[1] - strip.distances[0];
    this.radius = Math.max(radiusOf(start), radiusOf(end));
    this.tight = (start.tight * areaOf(start) + end.tight * areaOf(end)) / (areaOf(start) + areaOf(end));
    this.shell = frustum(start, end, this.length, corners);
    this.faces = new WetFaces(this.shell);
    const whole = new Displaced().of(this.faces.place(UPRIGHT, start.height + end.height));
    [this.volume, this.moment] = [whole.volume, whole.moment[0]];
    if (start.width !== end.width || start.height !== end.height) return;
    const { area, xx, yy } = whole.of(this.faces.place(ON_END, 0));
    this.prism = { length: this.length, area, yy: xx, zz: yy };
  }

  /** How far it reaches above and below its middle. */
  reach(axes: ArrayLike<number>): number {
    return (Math.abs(axes[2]) / 2 + NUDGE) * this.length + this.lidReach(axes);
  }

  private lidReach(axes: ArrayLike<number>): number {
    const { outlines } = this.strip;
    return CORNERS * Math.max(riseOf(outlines[0], axes[5], axes[8]), riseOf(outlines[1], axes[5], axes[8]));
  }

  /** What it displaces about its middle, under a surface at a level above that. False if it is dry. */
  immerse(axes: ArrayLike<number>, level: number, slopeX: number, slopeY: number, out: Displaced): boolean {
    const reach = this.reach(axes) + (Math.abs(slopeX) + Math.abs(slopeY)) * (this.length + 2 * this.radius);
    if (level < -reach) return false;
    if (level <= reach) {
      const { prism, length } = this;
      const missesLids = Math.abs(level) + this.lidReach(axes) < (Math.abs(axes[2]) / 2 - NUDGE) * length;
      if (prism && missesLids && slopeX === 0 && slopeY === 0) out.ofPrism(prism, axes, level - BIAS * length);
      else out.of(this.faces.place(axes, level - BIAS * length, slopeX, slopeY));
      return out.volume !== 0;
    }
    out.clear().volume = this.volume;
    for (let k = 0; k < 3; k++) out.moment[k] = this.moment * axes[k];
    return true;
  }
}

export interface BuoyancySetting {
  /** ρg, times the factor on buoyancy. */
  readonly weight: number;
  /** The waves that lift the waterplane, and ρg times the factor on the flow. Absent if something else brings their load. */
  readonly lift?: { readonly waves?: WaveField; readonly weight: number; readonly axial: boolean };
}

/**
 * The weight of the water that strips displace under the moving surface. With the water's acceleration along and
 * across them, which Morison's equation brings, that is the whole Froude-Krylov load, end pressures included.
 */
export class StripBuoyancy implements StretchLoads {
  readonly solids: readonly StripSolid[];
  private readonly displaced = new Displaced();
  private readonly still = new Displaced();
  private readonly middle = new Float64Array(3);
  private readonly gauge = new Float64Array(GAUGE);
  private readonly highestCrest: number;
  /** In the frequency domain: the surface over each strip that cuts it. */
  private given?: { readonly gauges: ReadonlyMap<number, number>; readonly values: Float64Array };

  constructor(
    readonly stretches: readonly Strip[],
    private readonly setting: BuoyancySetting,
  ) {
    this.solids = stretches.map((strip) => new StripSolid(strip));
    this.highestCrest = CREST_MARGIN * (setting.lift?.waves?.crestHead(0) ?? 0);
  }

  private middleOf({ start, end }: OrientedSegments, index: number): Float64Array {
    const { segment, from, to } = this.stretches[index];
    for (let k = 0; k < 3; k++) this.middle[k] = lerp(start[3 * segment + k], end[3 * segment + k], (from + to) / 2);
    return this.middle;
  }

  /** Where the surface over a strip is read: for a steep one where its axis meets z = 0, if it gets that far. */
  private gaugeOf(segments: OrientedSegments, index: number): { x: number; y: number } {
    const { strip, length } = this.solids[index];
    const axes = segments.axes[strip.segment];
    const middle = this.middleOf(segments, index);
    const run = strip.steep ? Math.max(-length / 2, Math.min(length / 2, -middle[2] / axes[2] || 0)) : 0;
    return { x: middle[0] + run * axes[0], y: middle[1] + run * axes[1] };
  }

  act(segments: OrientedSegments, index: number, time: number, load: Float64Array, stiffness?: Float64Array): boolean {
    const { displaced, still, gauge } = this;
    const { weight, lift } = this.setting;
    const solid = this.solids[index];
    const axes = segments.axes[solid.strip.segment];
    const level = this.middleOf(segments, index)[2];
    for (let k = 0; k < GAUGE; k++) gauge[k] = 0;
    const reach = solid.reach(axes);
    if (lift && Math.abs(level) <= reach + this.highestCrest) this.readSurface(segments, index, time);
    else if (level > reach) return false;
    const alongAxis = lift?.axial === true && solid.strip.steep;
    const rise = alongAxis ? 0 : gauge[0];

    // With unequal factors, that on the flow is for what the wave adds to the buoyancy of still water.
    const ofWave = lift && (rise !== 0 || gauge[1] !== 0 || gauge[2] !== 0) ? lift.weight : weight;
    const isWet = solid.immerse(axes, rise - level, gauge[1], gauge[2], displaced.clear());
    const isMixed = ofWave !== weight && solid.immerse(axes, -level, 0, 0, still);
    if (!isWet && !isMixed) return false;
    displaced.add(displaced, solid.tight * ofWave - 1, NOWHERE);
    const offCentre = solid.strip.steep ? undefined : this.momentOffAxis(axes);
    if (isMixed) displaced.add(still, solid.tight * (weight - ofWave), NOWHERE);
    displaced.load(1, load);
    if (stiffness) displaced.stiffness(1, stiffness);
    for (let k = 0; offCentre && k < 3; k++) load[3 + k] += offCentre[k];
    if (lift && alongAxis) this.addAxialPush(solid, axes, level, lift.weight * gauge[0], load);
    return true;
  }

  /** Morison's equation pushes on the axis, but the water that a level strip displaces lies under it. */
  private momentOffAxis(axes: ArrayLike<number>): ArrayLike<number> {
    const { moment } = this.displaced;
    const along = dot(moment, axes);
    return cross(
      [moment[0] - along * axes[0], moment[1] - along * axes[1], moment[2] - along * axes[2]],
      [-this.gauge[1], -this.gauge[2], 0],
    );
  }

  /** On the strip whose axis passes z = 0, or ends there from below. */
  private addAxialPush(
    { length, strip, tight }: StripSolid,
    axes: ArrayLike<number>,
    level: number,
    pressure: number,
    load: Float64Array,
  ): void {
    const half = (Math.abs(axes[2]) * length) / 2;
    if (level - half >= -NUDGE * length || level + half < -NUDGE * length) return;
    const [start, end] = strip.outlines;
    const area = lerp(Math.sqrt(areaOf(start)), Math.sqrt(areaOf(end)), 0.5 - level / axes[2] / length) ** 2;
    for (let k = 0; k < 3; k++) load[k] += pressure * tight * area * Math.sign(axes[2]) * axes[k];
  }

  /** The slope is left out over a steep strip, whose ends take its moment instead. */
  private readSurface(segments: OrientedSegments, index: number, time: number): void {
    const { gauge, given } = this;
    const { strip, radius } = this.solids[index];
    const waves = this.setting.lift?.waves;
    const at = given?.gauges.get(index);
    if (given && at !== undefined) gauge.set(given.values.subarray(at, at + (strip.steep ? 1 : GAUGE)));
    if (!waves) return;
    const { x, y } = this.gaugeOf(segments, index);
    gauge[0] = waves.elevation(x, y, time);
    if (strip.steep) return;
    const step = SLOPE_STEP * radius;
    gauge[1] = (waves.elevation(x + step, y, time) - waves.elevation(x - step, y, time)) / (2 * step);
    gauge[2] = (waves.elevation(x, y + step, time) - waves.elevation(x, y - step, time)) / (2 * step);
  }

  /** The surface over the strips that now cut it, as inputs of a linear analysis. */
  waveInputs(segments: OrientedSegments): WaveInputs {
    const steps: number[] = [];
    const cut = this.solids.flatMap((solid, index) => {
      const { steep, segment } = solid.strip;
      if (!this.setting.lift || Math.abs(this.middleOf(segments, index)[2]) > solid.reach(segments.axes[segment]))
        return [];
      const first = steps.length;
      steps.push(NUDGE * solid.radius, ...(steep ? [] : [NUDGE, NUDGE]));
      return [{ index, first, steep, ...this.gaugeOf(segments, index) }];
    });
    const values = new Float64Array(steps.length);
    this.given = { gauges: new Map(cut.map(({ index, first }) => [index, first])), values };
    return {
      values,
      steps: Float64Array.from(steps),
      transfer({ k }: UnitWave, heading: number, out: Float64Array): void {
        const [kx, ky] = [k * Math.cos(radians(heading)), k * Math.sin(radians(heading))];
        for (const { x, y, first, steep } of cut) {
          const real = (out[2 * first] = Math.cos(kx * x + ky * y));
          const imaginary = (out[2 * first + 1] = -Math.sin(kx * x + ky * y));
          if (!steep) out.set([kx * imaginary, -kx * real, ky * imaginary, -ky * real], 2 * first + 2);
        }
      },
    };
  }
}
