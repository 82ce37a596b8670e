import { largestMagnitude, radians } from '@seawright/numerics';
import { EmpiricalBasis } from '@seawright/numerics/empirical-basis';
import type { SeaState, WaveLine } from '../spectra/sea-state.ts';
import { depthRatio } from '../waves/dispersion.ts';
import { diffractionGain, isUpright } from './diffraction.ts';
import type { WetPoint } from './wet-points.ts';

/** Each wave's field is followed to this share of its largest entry. */
const TOLERANCE = 2e-4;
/** A field below this share of the strongest wave's is followed no better than one of that size. */
const FAINT = 0.01;
/** Trial frequencies are doubled in number, from the first count on, until the new ones bring nothing new. */
const [FIRST_TRIALS, LEAST_TRIALS, MOST_TRIALS] = [8, 32, 4096];

const UNDISTURBED = [1, 0];

type Field = 'velocity' | 'inertia';

interface PlaneWave extends WaveLine {
  readonly cos: number;
  readonly sin: number;
  /** By diameter, the factor of diffraction on the inertia force. */
  readonly diffracted: Map<number, readonly number[]>;
}

export const diffracts = ({ axis, onMember, inertia }: WetPoint): boolean =>
  onMember && inertia !== 0 && isUpright(axis[2]);

/**
 * The water's velocity and inertia force at all wet points, under a wave of any frequency and heading of a sea, as sums
 * of a few real patterns. The structure then needs one static solution for each pattern, and none for each frequency.
 */
export class WavePatterns {
  readonly velocity = new EmpiricalBasis();
  /** The inertia force, per metre. */
  readonly forces: readonly Float64Array[];
  /** Each point's force counts over its own factors, so that a chain is followed as closely as a hull beside it. */
  private readonly inertia = new EmpiricalBasis();
  private readonly strongest = { velocity: 0, inertia: 0 };
  /** The real parts at one point, then the imaginary parts. */
  private readonly atPoint = new Float64Array(6);

  /** Any sea with the same current may use them, from these headings and between the two frequencies. */
  constructor(
    private readonly points: readonly WetPoint[],
    private readonly sea: SeaState,
    headings: readonly number[],
    private readonly setting: {
      readonly depth: number;
      readonly diffraction: boolean;
      readonly from: number;
      readonly to: number;
    },
  ) {
    const { from, to } = setting;
    for (const heading of headings) {
      for (let trials = FIRST_TRIALS, grew = true; trials <= (grew ? MOST_TRIALS : LEAST_TRIALS); trials *= 2) {
        grew = false;
        for (let i = 0; i <= trials; i++) {
          if (trials > FIRST_TRIALS && i % 2 === 0) continue;
          grew = this.learn(from + ((to - from) * i) / trials, heading) || grew;
        }
      }
    }
    const sizes = points.map(inertiaSize);
    this.forces = this.inertia.vectors.map((vector) => vector.map((value, at) => value * sizes[Math.floor(at / 3)]));
  }

  get count(): number {
    return this.velocity.rows.length + this.inertia.rows.length;
  }

  /** Writes the complex coordinates of a wave of unit amplitude from `out[first]` on: velocity first, then inertia. */
  coordinates(line: WaveLine, heading: number, out: Float64Array, first: number): void {
    const wave = planeWave(line, heading);
    let at = first;
    for (const field of ['velocity', 'inertia'] as const) {
      const start = at;
      for (const row of this[field].rows) {
        const values = this.sample(field, wave, this.points[Math.floor(row / 3)]);
        out[at++] = values[row % 3];
        out[at++] = values[3 + (row % 3)];
      }
      this[field].solve(out, start, 2);
      this[field].solve(out, start + 1, 2);
    }
  }

  private learn(frequency: number, heading: number): boolean {
    const line = this.sea.line(frequency, heading);
    if (!line) return false;
    const { points, strongest } = this;
    const wave = planeWave(line, heading);
    const [real, imaginary] = [new Float64Array(3 * points.length), new Float64Array(3 * points.length)];
    let grew = false;
    for (const field of ['velocity', 'inertia'] as const) {
      for (let i = 0; i < points.length; i++) {
        const values = this.sample(field, wave, points[i]);
        for (let k = 0; k < 3; k++) {
          real[3 * i + k] = values[k];
          imaginary[3 * i + k] = values[3 + k];
        }
      }
      const size = Math.max(largestMagnitude(real), largestMagnitude(imaginary));
      strongest[field] = Math.max(strongest[field], size);
      const tolerance = TOLERANCE * Math.max(size, FAINT * strongest[field]);
      for (const part of [real, imaginary]) grew = this[field].extend(part, tolerance) || grew;
    }
    return grew;
  }

  /** For the surface exp(i(ωt - k·x)). Parts of the velocity that bring no drag are left out. */
  private sample(field: Field, wave: PlaneWave, point: WetPoint): Float64Array {
    const { atPoint } = this;
    const { position, axis } = point;
    atPoint.fill(0);
    if (point.sheltered) return atPoint;
    const { k, intrinsic, cos, sin } = wave;
    const { depth, diffraction } = this.setting;
    const z = Math.max(-depth, Math.min(0, position[2]));
    const horizontal = intrinsic * depthRatio(k, z, depth, 1);
    const vertical = intrinsic * depthRatio(k, z, depth, -1);
    const angle = (field === 'inertia' ? Math.PI / 2 : 0) - k * (position[0] * cos + position[1] * sin);
    const real = Math.cos(angle);
    const imaginary = Math.sin(angle);
    const size = inertiaSize(point);
    const across = field === 'inertia' ? (intrinsic * point.inertia) / size : Math.sign(Math.abs(point.drag));
    const along = field === 'inertia' ? (intrinsic * point.axialInertia) / size : Math.sign(Math.abs(point.axialDrag));
    const [inPhase, leading] =
      field === 'inertia' && diffraction && diffracts(point) ? diffractionFactor(wave, point.diameter) : UNDISTURBED;
    const add = (at: number, acrossAxis: number, alongAxis: number, cosine: number, sine: number): void => {
      const [level, upward] = [horizontal * cosine, -vertical * sine];
      const extra = (alongAxis - acrossAxis) * (level * (cos * axis[0] + sin * axis[1]) + upward * axis[2]);
      atPoint[at] += acrossAxis * level * cos + extra * axis[0];
      atPoint[at + 1] += acrossAxis * level * sin + extra * axis[1];
      atPoint[at + 2] += acrossAxis * upward + extra * axis[2];
    };
    add(0, across * inPhase, along, real, imaginary);
    add(3, across * inPhase, along, imaginary, -real);
    if (field === 'inertia' && point.waterplane) {
      // The surface lags the acceleration by a quarter of a period.
      atPoint[2] += (point.waterplane * imaginary) / size;
      atPoint[5] -= (point.waterplane * real) / size;
    }
    if (leading !== 0) {
      add(0, across * leading, 0, -imaginary, real);
      add(3, across * leading, 0, real, imaginary);
    }
    return atPoint;
  }
}

const inertiaSize = ({ inertia, axialInertia, waterplane = 0 }: WetPoint): number =>
  Math.max(Math.abs(inertia), Math.abs(axialInertia), waterplane) || 1;

function planeWave(line: WaveLine, heading: number): PlaneWave {
  return { ...line, cos: Math.cos(radians(heading)), sin: Math.sin(radians(heading)), diffracted: new Map() };
}

function diffractionFactor({ k, diffracted }: PlaneWave, diameter: number): readonly number[] {
  const factor = diffracted.get(diameter) ?? diffractionGain(k, diameter);
  diffracted.set(diameter, factor);
  return factor;
}
