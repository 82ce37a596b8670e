import type { OrientedSegments, StretchLoads, UnitWave, WaveInputs } from '@seawright/contracts/hulls';
import { lerp, radians } from '@seawright/numerics';
import type { WaveField } from '../waves/wave-field.ts';
import { Displaced } from './displaced.ts';
import { areaOf, frustum, radiusOf, riseOf } from './outlines.ts';
import type { Strip } from './strips.ts';
import { WetFaces } from './wet-faces.ts';

const NOWHERE = [0, 0, 0];
const UPRIGHT = [1, 0, 0, 0, 1, 0, 0, 0, 1];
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

  constructor(readonly strip: Strip) {
    const [start, end] = strip.outlines;
    this.length = strip.distances[1] - strip.distances[0];
    this.radius = Math.max(radiusOf(start), radiusOf(end));
    this.tight = (start.tight * areaOf(start) + end.tight * areaOf(end)) / (areaOf(start) + areaOf(end));
    this.shell = frustum(start, end, this.length);
    this.faces = new WetFaces(this.shell);
    const whole = new Displaced().of(this.faces.place(UPRIGHT, start.height + end.height));
    [this.volume, this.moment] = [whole.volume, whole.moment[0]];
  }

  /** How far it reaches above and below its middle. */
  reach(axes: ArrayLike<number>): number {
    const [start, end] = this.strip.outlines;
    return (
      (Math.abs(axes[2]) / 2 + NUDGE) * this.length +
      CORNERS * Math.max(riseOf(start, axes[5], axes[8]), riseOf(end, axes[5], axes[8]))
    );
  }

  /** What it displaces about its middle, under a surface at a level above that. False if it is dry. */
  immerse(axes: ArrayLike<number>, level: number, slopeX: number, slopeY: number, out: Displaced): boolean {
    const reach = this.reach(axes) + (Math.abs(slopeX) + Math.abs(slopeY)) * (this.length + 2 * this.radius);
    if (level < -reach) return false;
    if (level <= reach) return out.of(this.faces.place(axes, level - BIAS * this.length, slopeX, slopeY)).volume !== 0;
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

  act(segments: OrientedSegments, index: number, time: number, load: Float64Array, stiffness?: Float64Array): boolean {
    const { displaced, setting } = this;
    const solid = this.solids[index];
    const axes = segments.axes[solid.strip.segment];
    const middle = this.middleOf(segments, index);
    const gauge = this.gauge.fill(0);
    const alongAxis = setting.lift?.axial === true && solid.strip.steep;
    const crossing = -middle[2] / axes[2];
    if (!alongAxis && Math.abs(middle[2]) <= solid.reach(axes) + this.highestCrest)
      this.readSurface(index, middle[0], middle[1], time);
    const { weight, lift } = setting;
    // With unequal factors, that on the flow is for what the wave adds to the buoyancy of still water.
    const ofWave = gauge[0] !== 0 || gauge[1] !== 0 || gauge[2] !== 0 ? (lift?.weight ?? 0) : weight;
    const isWet = solid.immerse(axes, gauge[0] - middle[2], gauge[1], gauge[2], displaced.clear());
    const isMixed = ofWave !== weight && solid.immerse(axes, -middle[2], 0, 0, this.still);
    if (!isWet && !isMixed) return false;
    if (ofWave !== weight) displaced.add(displaced, ofWave - 1, NOWHERE).add(this.still, isMixed ? weight - ofWave : 0, NOWHERE);
    const size = solid.tight * (ofWave === weight ? weight : 1);
    displaced.load(size, load);
    if (stiffness) displaced.stiffness(size, stiffness);
    if (!alongAxis || !this.crosses(solid, axes, middle[2])) return true;

    this.readSurface(index, middle[0] + crossing * axes[0], middle[1] + crossing * axes[1], time);
    const [start, end] = solid.strip.outlines;
    const area = lerp(Math.sqrt(areaOf(start)), Math.sqrt(areaOf(end)), 0.5 + crossing / solid.length) ** 2;
    for (let k = 0; k < 3; k++)
      load[k] += (lift?.weight ?? 0) * solid.tight * area * gauge[0] * Math.sign(axes[2]) * axes[k];
    return true;
  }

  /** Whether the axis passes z = 0, counting a strip that ends there from below. */
  private crosses({ length }: StripSolid, axes: ArrayLike<number>, level: number): boolean {
    const half = (Math.abs(axes[2]) * length) / 2;
    return level - half < -NUDGE * length && level + half >= -NUDGE * length;
  }

  private readSurface(index: number, x: number, y: number, time: number): void {
    const { gauge, given } = this;
    const waves = this.setting.lift?.waves;
    const at = given?.gauges.get(index);
    if (given && at !== undefined) gauge.set(given.values.subarray(at, at + GAUGE));
    if (!waves) return;
    const step = SLOPE_STEP * this.solids[index].radius;
    gauge[0] = waves.elevation(x, y, time);
    gauge[1] = (waves.elevation(x + step, y, time) - gauge[0]) / step;
    gauge[2] = (waves.elevation(x, y + step, time) - gauge[0]) / step;
  }

  /** The surface over the strips that now cut it, as inputs of a linear analysis. */
  waveInputs(segments: OrientedSegments): WaveInputs {
    const cut = this.solids.flatMap((solid, index) => {
      const [axes, [x, y, z]] = [segments.axes[solid.strip.segment], this.middleOf(segments, index)];
      const run = this.setting.lift?.axial && solid.strip.steep ? -z / axes[2] : 0;
      return this.setting.lift && Math.abs(z) <= solid.reach(axes)
        ? [{ index, x: x + run * axes[0], y: y + run * axes[1], size: solid.radius }]
        : [];
    });
    const values = new Float64Array(GAUGE * cut.length);
    this.given = { gauges: new Map(cut.map(({ index }, i) => [index, GAUGE * i])), values };
    return {
      values,
      steps: Float64Array.from(cut.flatMap(({ size }) => [NUDGE * size, NUDGE, NUDGE])),
      transfer({ k }: UnitWave, heading: number, out: Float64Array): void {
        const [kx, ky] = [k * Math.cos(radians(heading)), k * Math.sin(radians(heading))];
        cut.forEach(({ x, y }, i) => {
          const [real, imaginary] = [Math.cos(kx * x + ky * y), -Math.sin(kx * x + ky * y)];
          out.set([real, imaginary, kx * imaginary, -kx * real, ky * imaginary, -ky * real], 2 * GAUGE * i);
        });
      },
    };
  }
}
