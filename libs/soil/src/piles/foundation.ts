import { Stations, type Segments, type StretchSink, type Surrounding } from '@seawright/contracts';
import type { Curve } from './curves.ts';
import type { GroundWave } from './rayleigh-wave.ts';

/** What resists one kind of motion at one place, per metre of member. */
export interface Springs {
  /** Against the size of the motion across the axis, whatever its direction. */
  readonly across: Curve;
  readonly along: Curve;
  readonly dashpotAcross?: number;
  readonly dashpotAlong?: number;
  /** Further linear springs, as a 3×3 matrix in global axes. */
  readonly matrix?: readonly number[];
}

export type Stretch = readonly [segment: number, from: number, to: number];
export type Field = 'translation' | 'rotation' | 'slope';

/** Ground waves, each with its load factor. */
export type Shaking = readonly { readonly wave: GroundWave; factor(time: number): number }[];

/** Springs that follow their curves both ways, with no memory, and dashpots. They stretch by the motion past the ground's. */
export class Foundation implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = true;
  /** Those that it last acted on. */
  stations = new Stations(0);
  private springs: Springs[] = [];
  /** By wave and station. */
  private ground: ReturnType<GroundWave['amplitudes']>[][] = [];
  private readonly moved = new Float64Array(3);
  private readonly speed = new Float64Array(3);

  constructor(
    readonly field: Field,
    private readonly stretches: readonly Stretch[],
    private readonly springsAt: (segment: number, z: number) => Springs,
    private readonly shaking: Shaking = [],
  ) {}

  cover(_segments: Segments, _time: number, sink: StretchSink): void {
    for (const stretch of this.stretches) sink(...stretch);
  }

  private prepare({ count, segment, position }: Stations): void {
    // Stations that ride on their elements keep the soil that they started in.
    if (this.springs.length === count) return;
    this.springs = Array.from({ length: count }, (_, i) => this.springsAt(segment[i], position[3 * i + 2]));
    this.ground = this.shaking.map(({ wave }) =>
      this.springs.map((_, i) => wave.amplitudes(position.subarray(3 * i, 3 * i + 3))),
    );
  }

  act(_segments: Segments, stations: Stations, time: number, tangent: boolean): void {
    this.prepare((this.stations = stations));
    const { moved, speed, shaking } = this;
    const phases = shaking.map(({ wave, factor }) => wave.phases(time).map((value) => factor(time) * value));
    for (let i = 0; i < stations.count; i++) {
      for (let k = 0; k < 3; k++) {
        moved[k] = stations.displacement[3 * i + k];
        speed[k] = stations.velocity[3 * i + k];
        for (let w = 0; w < phases.length; w++) {
          const { cosine, sine } = this.ground[w][i];
          moved[k] -= phases[w][0] * cosine[k] + phases[w][1] * sine[k];
          speed[k] -= phases[w][2] * cosine[k] + phases[w][3] * sine[k];
        }
      }
      this.resist(stations, i, tangent);
    }
  }

  private resist({ axis, force, stiffness, damping }: Stations, i: number, tangent: boolean): void {
    const { moved, speed } = this;
    const { across, along, dashpotAcross = 0, dashpotAlong = 0, matrix } = this.springs[i];
    const at = 3 * i;
    for (let k = 0; k < 3; k++)
      force[at + k] = matrix
        ? -(matrix[3 * k] * moved[0] + matrix[3 * k + 1] * moved[1] + matrix[3 * k + 2] * moved[2])
        : 0;
    const slip = axis[at] * moved[0] + axis[at + 1] * moved[1] + axis[at + 2] * moved[2];
    const slipSpeed = axis[at] * speed[0] + axis[at + 1] * speed[1] + axis[at + 2] * speed[2];
    for (let k = 0; k < 3; k++) moved[k] -= slip * axis[at + k];
    const deflection = Math.sqrt(moved[0] ** 2 + moved[1] ** 2 + moved[2] ** 2);
    const pressed = across.force(deflection);
    const secant = deflection > 0 ? pressed / deflection : across.slope;
    const softening = deflection > 0 ? (across.slope - secant) / deflection : 0;
    const friction = Math.sign(slip) * along.force(Math.abs(slip)) + (dashpotAlong - dashpotAcross) * slipSpeed;
    for (let k = 0; k < 3; k++) force[at + k] -= secant * moved[k] + dashpotAcross * speed[k] + friction * axis[at + k];
    for (let k = 0; k < 9 && tangent; k++) {
      const row = (k / 3) | 0;
      const axial = axis[at + row] * axis[at + (k % 3)];
      const lateral = (k % 4 === 0 ? 1 : 0) - axial;
      const radial = softening === 0 ? 0 : (softening * moved[row] * moved[k % 3]) / deflection;
      stiffness[9 * i + k] = along.slope * axial + secant * lateral + radial + (matrix?.[k] ?? 0);
      damping[9 * i + k] = dashpotAlong * axial + dashpotAcross * lateral;
    }
  }
}
