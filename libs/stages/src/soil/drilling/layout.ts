import { InputError, type BeamProfile, type Model, type Well } from '@seawright/contracts';
import { profileOf } from '@seawright/geometry';
import { WellPath } from '@seawright/geometry/well-path';
import { lerp } from '@seawright/numerics';
import { sideForce, sinusoidalLoad, stepUp, type BorePlace, type Sliding } from '@seawright/soil/bore/soft-string';
import { lengthOf, SAME_DEPTH } from './check.ts';

export const DRILLING_PARTS = ['drillStrings', 'wells', 'sections', 'materials', 'environment.gravity'];
export const AT_REST: Sliding = { trip: 0, spin: 0 };
const MOST_STEPS = 200_000;

/** A component of the string where it hangs. */
export interface Hanging {
  readonly top: number;
  readonly profile: BeamProfile;
  /** Buoyed, per metre. */
  readonly weight: number;
  readonly radius: number;
}

/** Values at each depth of a soft string. */
export type SoftString = Record<'depth' | 'tension' | 'torque' | 'contact' | 'sinusoidal', Float64Array>;

/** A checked string in its well. */
export class StringInWell {
  readonly well: Well;
  readonly path: WellPath;
  readonly bitDepth: number;
  /** From the bit upwards. */
  private readonly components: Hanging[];

  constructor(
    { drillStrings, wells, sections, materials, environment }: Model,
    options: { string: string; bitDepth?: number },
  ) {
    const string = drillStrings[options.string];
    this.well = wells[string.well];
    this.path = new WellPath(this.well.survey, this.well.head);
    let top = (this.bitDepth = options.bitDepth ?? lengthOf(string));
    this.components = string.components.map(({ section, length, contactDiameter, mass }) => {
      const bare = profileOf({ ...sections[section], flooded: true }, materials[sections[section].material], 'euler');
      const perMetre = mass ?? bare.density * bare.A;
      return {
        top: (top -= length),
        profile: { ...bare, density: perMetre / bare.A, rotaryDensity: bare.density },
        weight: environment.gravity * perMetre * (1 - this.well.mudDensity / bare.density),
        radius: (contactDiameter ?? bare.wetted.diameter) / 2,
      };
    });
  }

  componentAt(depth: number): Hanging {
    return this.components.find(({ top }) => top <= depth) ?? this.components[this.components.length - 1];
  }

  placeAt(depth: number): BorePlace {
    const [{ hole }, { weight, radius, profile }] = [this.well, this.componentAt(depth)];
    const { diameter, friction } = hole.find(({ bottom }) => depth <= bottom) ?? hole[hole.length - 1];
    return {
      ...this.path.at(depth),
      weight,
      friction,
      radius,
      clearance: diameter / 2 - radius,
      EI: profile.E * profile.Iy,
    };
  }

  /** From 0 to the bit, through the ends of the components and the given depths, in steps no longer than `maxLength`. */
  depths(maxLength: number, through: readonly number[] = []): number[] {
    if (this.bitDepth / maxLength > MOST_STEPS)
      throw new InputError([
        {
          message: `The string would have more than ${MOST_STEPS} steps.`,
          remedy: 'Raise maxLength.',
          path: ['options', 'maxLength'],
        },
      ]);
    const inner = [...this.components.map(({ top }) => top), ...through].filter(
      (depth) => depth < this.bitDepth - SAME_DEPTH,
    );
    const depths = [0];
    for (const to of [...inner.sort((a, b) => a - b), this.bitDepth]) {
      const from = depths[depths.length - 1];
      const steps = Math.ceil((to - from - SAME_DEPTH) / maxLength);
      for (let i = 1; i <= steps; i++) depths.push(lerp(from, to, i / steps));
    }
    return depths;
  }

  /** Integrates from the bit upwards. */
  softString(maxLength: number, sliding: Sliding, weightOnBit: number, bitTorque: number): SoftString {
    const depth = Float64Array.from(
      this.depths(maxLength, [...this.path.depths, ...this.well.hole.map(({ bottom }) => bottom)]),
    );
    const [tension, torque] = [-weightOnBit, bitTorque].map((atBit) => depth.map(() => atBit));
    for (let i = depth.length - 2; i >= 0; i--) {
      const middle = this.placeAt((depth[i] + depth[i + 1]) / 2);
      [tension[i], torque[i]] = stepUp(middle, sliding, depth[i + 1] - depth[i], tension[i + 1], torque[i + 1]);
    }
    const contact = depth.map((at, i) => sideForce(this.placeAbove(at), tension[i]));
    return { depth, tension, torque, contact, sinusoidal: this.sinusoidalLoads(depth, tension) };
  }

  sinusoidalLoads(depths: Float64Array, tension: Float64Array): Float64Array {
    return depths.map((at, i) => sinusoidalLoad(this.placeAbove(at), tension[i]));
  }

  /** Where two components meet, the upper one is the more slender. */
  private placeAbove(depth: number): BorePlace {
    return this.placeAt(Math.max(0, depth - SAME_DEPTH));
  }
}
