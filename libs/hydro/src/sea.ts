import type { Environment, GrowthZone, Water } from '@seawright/contracts';
import { CurrentField } from './current.ts';
import { DiffractedFlow } from './waves/diffracted.ts';
import { waveFieldOf } from './waves/theories.ts';
import type { Kinematics, WaveField } from './waves/wave-field.ts';

/** Over this share of a wavelength, a cubic follows the drag to better than a part in a thousand. */
const STRETCHES_PER_WAVELENGTH = 12;

/** The water of an environment: its waves, current and marine growth. */
export class Sea {
  readonly waves?: WaveField;
  /** Present where upright members diffract the waves. */
  readonly diffracted?: DiffractedFlow;
  readonly current?: CurrentField;
  readonly gravity: number;
  /** Levels at which loads on a member jump or kink. */
  readonly levels: readonly number[];
  /** The longest stretch of a member over which the flow is smooth. */
  readonly smoothLength: number;
  /** A flow that another program prescribes, in place of that of the waves and the current. */
  imposed?: Pick<WaveField, 'sample'>;
  private readonly growth: readonly GrowthZone[];

  constructor(
    readonly water: Water,
    { gravity, waves, current, diffraction, marineGrowth = [] }: Environment,
  ) {
    const { depth } = water;
    this.gravity = gravity;
    this.growth = marineGrowth;
    this.current = current && new CurrentField(current, depth);
    const currentAlong = (heading: number, k: number): number => this.current?.effectiveSpeed(heading, k) ?? 0;
    this.waves = waves && waveFieldOf(waves, { depth, gravity, currentAlong });
    const harmonics = diffraction ? this.waves?.harmonics?.() : undefined;
    this.diffracted = harmonics && new DiffractedFlow(harmonics, depth, this.waves?.reach ?? 0);
    this.levels = [
      0,
      -depth,
      ...marineGrowth.flatMap(({ top, bottom }) => [top, bottom]),
      ...(this.current?.levels ?? []),
    ];
    this.smoothLength = (this.waves?.length ?? Infinity) / STRETCHES_PER_WAVELENGTH;
  }

  growthAt(z: number): GrowthZone | undefined {
    for (const zone of this.growth) if (z >= zone.bottom && z < zone.top) return zone;
    return undefined;
  }

  /** The current's profile is stretched to the surface with the waves. */
  sample(x: number, y: number, z: number, time: number, out: Kinematics): void {
    if (this.imposed) return this.imposed.sample(x, y, z, time, out);
    if (this.waves) {
      this.waves.sample(x, y, z, time, out);
    } else {
      out.level = z;
      out.velocity.fill(0);
      out.acceleration.fill(0);
    }
    this.current?.addVelocity(out.level, time, out.velocity);
  }

  /** Hydrostatic pressure at a level: of still water, or under the crest of the wave. */
  pressure(z: number, underCrest: boolean): number {
    const head = -z + (underCrest ? (this.waves?.crestHead(z) ?? 0) : 0);
    return this.water.density * this.gravity * Math.max(0, head);
  }
}

let latest: { environment: Environment; sea: Sea } | undefined;

/** The latest is kept, so that all parts of one case share the tables of an irregular sea. */
export function seaOf(environment: Environment): Sea | undefined {
  if (!environment.water) return undefined;
  if (latest?.environment !== environment) latest = { environment, sea: new Sea(environment.water, environment) };
  return latest.sea;
}
