import type { Hull } from '@seawright/contracts';
import type { OrientedSegments, StretchLoads } from '@seawright/contracts/hulls';
import { GAUSS_POINTS, GAUSS_WEIGHTS, cross, dot, lerp, norm, radians, rampAt } from '@seawright/numerics';
import type { Sea } from '../sea.ts';
import type { Train } from '../waves/irregular/trains.ts';
import { besselI } from './columns.ts';
import { axisOf, pointOn, radiusOf } from './outlines.ts';
import type { Strip } from './strips.ts';

/** Members within 15° of upright are columns. */
const UPRIGHT = Math.cos(radians(15));
/** A wave that has decayed by exp(-this) brings nothing. */
const DECAYED = 20;
/** The components of a sea are lumped into this many bands for its steady loads. */
const BANDS = 100;

interface Band {
  readonly squared: number;
  readonly k: number;
  readonly frequency: number;
  readonly direction: readonly number[];
}

function bandsOf({ components, heading }: Train): Band[] {
  const size = Math.ceil(components.length / BANDS);
  return Array.from({ length: Math.ceil(components.length / size) }, (_, b) => {
    const some = components.slice(size * b, size * (b + 1));
    const { k, intrinsic } = some[some.length >> 1];
    const squared = some.reduce((sum, { amplitude }) => sum + amplitude ** 2, 0);
    return { squared, k, frequency: intrinsic, direction: [Math.cos(radians(heading)), Math.sin(radians(heading)), 0] };
  });
}

export interface SecondOrderSetting {
  readonly form: NonNullable<Hull['secondOrder']>;
  readonly trains: readonly Train[];
  readonly factor: number;
  readonly ramp?: number;
  /** Leaves out what swings. */
  readonly meanOnly: boolean;
}

/** Loads of second order in the wave's height, for deep water, on the strips where the model has them (Incecik, 1982). */
export class SecondOrderLoads implements StretchLoads {
  private readonly steady: readonly Float64Array[];

  constructor(
    readonly stretches: readonly Strip[],
    private readonly sea: Sea,
    private readonly setting: SecondOrderSetting,
  ) {
    const bands = setting.trains.flatMap(bandsOf);
    this.steady = stretches.map((strip) =>
      this.overWetLength(strip, (distance) => this.steadyAt(strip, distance, bands)),
    );
  }

  /** The force and moment about the strip's middle of a load per metre below z = 0. */
  private overWetLength(
    { member, distances }: Strip,
    perMetre: (distance: number) => readonly number[],
    load: Float64Array = new Float64Array(6),
  ): Float64Array {
    const [first, last] = distances.map((distance) => pointOn(member, distance)[2]);
    if (first >= 0 && last >= 0) return load;
    const crossing = lerp(distances[0], distances[1], first / (first - last));
    const [from, to] = [first < 0 ? distances[0] : crossing, last < 0 ? distances[1] : crossing];
    GAUSS_POINTS.forEach((s, g) => {
      const force = perMetre(lerp(from, to, s)).map((value) => value * GAUSS_WEIGHTS[g] * (to - from));
      const arm = lerp(from, to, s) - lerp(distances[0], distances[1], 0.5);
      [...force, ...cross(axisOf(member), force).map((value) => arm * value)].forEach((value, k) => (load[k] += value));
    });
    return load;
  }

  /** Ogilvie's (1963) lift, for the part of the member that lies along the crests, and the drag of the Stokes drift. */
  private steadyAt({ member, steep }: Strip, distance: number, bands: readonly Band[]): number[] {
    const { water, gravity } = this.sea;
    const [outline, axis, z] = [member.outlineAt(distance), axisOf(member), pointOn(member, distance)[2]];
    const radius = radiusOf(outline);
    const drift = [0, 0, 0];
    let lift = 0;
    for (const { squared, k, frequency, direction } of bands) {
      if (-k * z > DECAYED) continue;
      const decay = Math.exp(2 * k * z);
      direction.forEach((part, i) => (drift[i] += squared * frequency * k * decay * part));
      if (steep || z > -radius) continue;
      lift +=
        2 *
        water.density *
        gravity *
        Math.PI *
        squared *
        k *
        radius *
        decay *
        besselI(1, 2 * k * radius) *
        cross(direction, axis)[2] ** 2;
    }
    const across = drift.map((value, i) => value - dot(drift, axis) * axis[i]);
    return across.map((value, i) => water.density * outline.Cd * radius * norm(across) * value + (i === 2 ? lift : 0));
  }

  act(_segments: OrientedSegments, index: number, time: number, load: Float64Array, stiffness?: Float64Array): boolean {
    const { factor, ramp, meanOnly, trains } = this.setting;
    load.set(this.steady[index]);
    stiffness?.fill(0);
    if (!meanOnly && trains.length === 1 && trains[0].components.length === 1)
      this.addSwinging(this.stretches[index], trains[0], time, load);
    const size = factor * rampAt(time, ramp) ** 2;
    for (let k = 0; k < load.length; k++) load[k] *= size;
    return true;
  }

  /** On a column: Lighthill's (1979) force at the waterline, and that of the quadratic pressure below it. */
  private addSwinging(strip: Strip, { heading, components }: Train, time: number, load: Float64Array): void {
    const { member, distances } = strip;
    if (Math.abs(member.axes[2]) < UPRIGHT) return;
    const [{ amplitude, k, frequency, phase }] = components;
    const direction = [Math.cos(radians(heading)), Math.sin(radians(heading)), 0];
    const forceAt = (distance: number, share: number): number[] => {
      const angle = k * dot(direction, pointOn(member, distance)) - frequency * time + phase;
      const size =
        this.sea.water.density *
        this.sea.gravity *
        Math.PI *
        k *
        (amplitude * radiusOf(member.outlineAt(distance))) ** 2;
      return direction.map((part) => share * size * Math.sin(angle) * Math.cos(angle) * part);
    };
    const sign = this.setting.form === 'incecik' ? -1 : 1;
    this.overWetLength(
      strip,
      (distance) => forceAt(distance, sign * k * Math.exp(2 * k * pointOn(member, distance)[2])),
      load,
    );
    const [first, last] = distances.map((distance) => pointOn(member, distance)[2]);
    if (first < 0 === last < 0) return;
    const share = first / (first - last);
    const force = forceAt(lerp(distances[0], distances[1], share), 2);
    const arm = (share - 0.5) * (distances[1] - distances[0]);
    [...force, ...cross(axisOf(member), force).map((value) => arm * value)].forEach((value, i) => (load[i] += value));
  }
}
