import type { OrientedSegments, Outline, StretchLoads, UnitWave, WaveInputs } from '@seawright/contracts/hulls';
import { lerp, radians } from '@seawright/numerics';
import type { Sea } from '../sea.ts';
import { depthRatio } from '../waves/dispersion.ts';
import type { Kinematics } from '../waves/wave-field.ts';
import { END_SHARE } from './hull-flow.ts';
import { areaOf, pointOn, radiusOf } from './outlines.ts';
import type { Strip } from './strips.ts';

/** A face with less than this share of the largest second moment is left out. */
const NEGLIGIBLE = 1e-3;
/** A face leaves the water over this share of its radius. */
const EMERGING = 0.1;

/** An end or a taper of a steep member, as a flat face that looks along its axis. */
interface Face {
  readonly segment: number;
  readonly from: number;
  readonly to: number;
  /** ∫y² dA and ∫z² dA; negative if it looks towards the start. */
  readonly moments: readonly number[];
  readonly radius: number;
}

const momentsOf = (outline: Outline): number[] =>
  [outline.width, outline.height].map(
    (size) => (outline.tight * areaOf(outline) * size ** 2) / (outline.round ? 16 : 12),
  );

function facesOf({ segment, from, to, outlines, ends, member }: Strip, depth: number): Face[] {
  const [start, end] = outlines.map(momentsOf);
  const [radius, width] = [radiusOf(outlines[0]), END_SHARE * (to - from)];
  const isFree = ends.map((each) => each !== undefined && pointOn(member, each.distance)[2] > -depth);
  return [
    ...(isFree[0] ? [{ segment, from, to: from + width, moments: start.map((moment) => -moment), radius }] : []),
    { segment, from, to, moments: start.map((moment, k) => moment - end[k]), radius },
    ...(isFree[1] ? [{ segment, from: to - width, to, moments: end, radius }] : []),
  ];
}

/** The moment of a wave's pressure on a wide face, across which it varies: ρ·I·(a × n). It tilts a shallow float with the surface. */
export class FaceMoments implements StretchLoads {
  readonly stretches: readonly Face[];
  private readonly flow: Kinematics = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };
  private readonly centre = new Float64Array(3);
  /** In the frequency domain: the water's acceleration along y and z of each face. */
  private readonly given: Float64Array;

  constructor(
    strips: readonly Strip[],
    private readonly sea: Sea,
    private readonly factor: number,
  ) {
    const faces = strips.filter(({ steep }) => steep).flatMap((strip) => facesOf(strip, sea.water.depth));
    const sizeOf = ({ moments }: Face): number => Math.abs(moments[0]) + Math.abs(moments[1]);
    const largest = faces.reduce((most, face) => Math.max(most, sizeOf(face)), 0);
    this.stretches = faces.filter((face) => sizeOf(face) > NEGLIGIBLE * largest);
    this.given = new Float64Array(2 * this.stretches.length);
  }

  private centreOf({ start, end }: OrientedSegments, { segment, from, to }: Face): Float64Array {
    for (let k = 0; k < 3; k++) this.centre[k] = lerp(start[3 * segment + k], end[3 * segment + k], (from + to) / 2);
    return this.centre;
  }

  act(segments: OrientedSegments, index: number, time: number, load: Float64Array, stiffness?: Float64Array): boolean {
    const { waves, water } = this.sea;
    const face = this.stretches[index];
    const [axes, centre] = [segments.axes[face.segment], this.centreOf(segments, face)];
    const band = EMERGING * face.radius;
    const surface = waves && Math.abs(centre[2]) < waves.reach + band ? waves.surface(centre[0], centre[1], time) : 0;
    const wet = Math.min(1, 0.5 + (surface - centre[2]) / band);
    // A moment this small has no stiffness to speak of.
    if (wet <= 0 || stiffness) return false;
    waves?.sample(centre[0], centre[1], Math.min(surface, centre[2]), time, this.flow);
    const a = this.flow.acceleration;
    const size = wet * this.factor * water.density;
    const alongY = size * face.moments[0] * (this.given[2 * index] + a[0] * axes[3] + a[1] * axes[4] + a[2] * axes[5]);
    const alongZ =
      size * face.moments[1] * (this.given[2 * index + 1] + a[0] * axes[6] + a[1] * axes[7] + a[2] * axes[8]);
    for (let k = 0; k < 3; k++) {
      load[k] = 0;
      load[3 + k] = alongZ * axes[3 + k] - alongY * axes[6 + k];
    }
    return true;
  }

  waveInputs(segments: OrientedSegments): WaveInputs {
    const { depth } = this.sea.water;
    const faces = this.stretches.map((face) => ({
      centre: [...this.centreOf(segments, face)],
      axes: [...segments.axes[face.segment]],
    }));
    return {
      values: this.given,
      steps: this.given.map(() => this.sea.gravity),
      transfer({ frequency, k }: UnitWave, heading: number, out: Float64Array): void {
        const [cos, sin] = [Math.cos(radians(heading)), Math.sin(radians(heading))];
        faces.forEach(({ centre: [x, y, z], axes }, f) => {
          const level = Math.max(-depth, Math.min(0, z));
          const [real, imaginary] = [Math.cos(k * (x * cos + y * sin)), -Math.sin(k * (x * cos + y * sin))];
          for (let side = 0, at = 3; side < 2; side++, at += 3) {
            const ahead = frequency ** 2 * depthRatio(k, level, depth, 1) * (cos * axes[at] + sin * axes[at + 1]);
            const inPhase = -(frequency ** 2) * depthRatio(k, level, depth, -1) * axes[at + 2];
            out[4 * f + 2 * side] = inPhase * real - ahead * imaginary;
            out[4 * f + 2 * side + 1] = inPhase * imaginary + ahead * real;
          }
        });
      },
    };
  }
}
