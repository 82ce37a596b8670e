import type { UnitWave } from '@seawright/contracts/hulls';
import { radians } from '@seawright/numerics';
import { diffractionGain } from '../linearised/diffraction.ts';
import { diffracts } from '../linearised/wave-patterns.ts';
import type { WetPoint } from '../linearised/wet-points.ts';
import { depthRatio } from '../waves/dispersion.ts';

/** Each point has the real parts of a vector, then its imaginary parts. */
export const COMPLEX_VECTOR = 6;
/** The mean of |cos|³ over this many phases is within 0.02%. */
const PHASES = 16;
const [COS, SIN] = [Math.cos, Math.sin].map((wave) =>
  new Float64Array(PHASES).map((_, i) => wave((2 * Math.PI * (i + 0.5)) / PHASES)),
);

/** The velocity and the inertia force of a regular wave at the wet points. */
export class RegularWave {
  readonly velocity: Float64Array;
  readonly inertia: Float64Array;
  /** By point: the level and the upward speed, and the complex factor on the force across the axis. */
  private readonly local: Float64Array;
  private wave: UnitWave = { frequency: 0, k: 0 };

  constructor(
    private readonly points: readonly WetPoint[],
    private readonly depth: number,
    private readonly diffraction: boolean,
  ) {
    [this.velocity, this.inertia] = [0, 1].map(() => new Float64Array(COMPLEX_VECTOR * points.length));
    this.local = new Float64Array(4 * points.length);
  }

  tune(wave: UnitWave, amplitude: number): void {
    const { depth, local } = this;
    const { frequency, k } = (this.wave = wave);
    const diffracted = new Map<number, readonly number[]>();
    this.points.forEach((point, p) => {
      const z = Math.max(-depth, Math.min(0, point.position[2]));
      local[4 * p] = amplitude * frequency * depthRatio(k, z, depth, 1);
      local[4 * p + 1] = amplitude * frequency * depthRatio(k, z, depth, -1);
      const scatters = this.diffraction && diffracts(point);
      if (scatters && !diffracted.has(point.diameter))
        diffracted.set(point.diameter, diffractionGain(k, point.diameter));
      local.set((scatters && diffracted.get(point.diameter)) || [1, 0], 4 * p + 2);
    });
  }

  turn(heading: number): void {
    const { points, local, velocity, inertia } = this;
    const { frequency, k } = this.wave;
    const [cos, sin] = [Math.cos(radians(heading)), Math.sin(radians(heading))];
    for (let p = 0, at = 0; p < points.length; p++, at += COMPLEX_VECTOR) {
      const { position, axis, inertia: across, axialInertia } = points[p];
      const angle = -k * (position[0] * cos + position[1] * sin);
      const real = Math.cos(angle);
      const imaginary = Math.sin(angle);
      velocity[at] = local[4 * p] * real * cos;
      velocity[at + 1] = local[4 * p] * real * sin;
      velocity[at + 2] = -local[4 * p + 1] * imaginary;
      velocity[at + 3] = local[4 * p] * imaginary * cos;
      velocity[at + 4] = local[4 * p] * imaginary * sin;
      velocity[at + 5] = local[4 * p + 1] * real;
      const a = velocity[at] * axis[0] + velocity[at + 1] * axis[1] + velocity[at + 2] * axis[2];
      const b = velocity[at + 3] * axis[0] + velocity[at + 4] * axis[1] + velocity[at + 5] * axis[2];
      for (let i = 0; i < 3; i++) {
        const c = across * (velocity[at + i] - a * axis[i]);
        const d = across * (velocity[at + 3 + i] - b * axis[i]);
        inertia[at + i] = -frequency * (c * local[4 * p + 3] + d * local[4 * p + 2] + axialInertia * b * axis[i]);
        inertia[at + 3 + i] = frequency * (c * local[4 * p + 2] - d * local[4 * p + 3] + axialInertia * a * axis[i]);
      }
    }
  }
}

/** Of w = current + Re(swing·exp(iθ)), in three vectors one after another. */
const flow = new Float64Array(9);

/** Adds the first harmonic of factor·|w|·w to a complex vector, and gives the mean of |w|. */
function addFirstHarmonic(factor: number, out: Float64Array, at: number): number {
  const steady = flow[0] * flow[0] + flow[1] * flow[1] + flow[2] * flow[2];
  const aa = flow[3] * flow[3] + flow[4] * flow[4] + flow[5] * flow[5];
  const bb = flow[6] * flow[6] + flow[7] * flow[7] + flow[8] * flow[8];
  const ab = flow[3] * flow[6] + flow[4] * flow[7] + flow[5] * flow[8];
  const Ua = flow[0] * flow[3] + flow[1] * flow[4] + flow[2] * flow[5];
  const Ub = flow[0] * flow[6] + flow[1] * flow[7] + flow[2] * flow[8];
  // Without a current the second half of the period repeats the first.
  const count = steady === 0 ? PHASES / 2 : PHASES;
  let [mean, byCos, bySin, byCosCos, byCosSin] = [0, 0, 0, 0, 0];
  for (let i = 0; i < count; i++) {
    const c = COS[i];
    const s = SIN[i];
    const speed = Math.sqrt(Math.abs(steady + c * (aa * c + 2 * (Ua - ab * s)) + s * (bb * s - 2 * Ub)));
    mean += speed;
    byCos += speed * c;
    bySin += speed * s;
    byCosCos += speed * c * c;
    byCosSin += speed * c * s;
  }
  const size = (2 * factor) / count;
  for (let k = 0; k < 3; k++) {
    out[at + k] += size * (flow[k] * byCos + flow[3 + k] * byCosCos - flow[6 + k] * byCosSin);
    out[at + 3 + k] -= size * (flow[k] * bySin + flow[3 + k] * byCosSin - flow[6 + k] * (mean - byCosCos));
  }
  return mean / count;
}

/**
 * Sets the part of the drag per metre that swings with a complex relative velocity: 8/3π times its amplitude where that
 * keeps one direction. `slopes` takes the mean growth of the drag with velocity, across and along the axis.
 */
export function harmonicDrag(
  points: readonly WetPoint[],
  relative: Float64Array,
  force: Float64Array,
  slopes: Float64Array,
): void {
  force.fill(0);
  for (let p = 0, at = 0; p < points.length; p++, at += COMPLEX_VECTOR) {
    const { axis, current, drag, axialDrag } = points[p];
    const U = current[0] * axis[0] + current[1] * axis[1] + current[2] * axis[2];
    const a = relative[at] * axis[0] + relative[at + 1] * axis[1] + relative[at + 2] * axis[2];
    const b = relative[at + 3] * axis[0] + relative[at + 4] * axis[1] + relative[at + 5] * axis[2];
    for (let axial = 0; axial < 2; axial++) {
      const factor = axial ? axialDrag : drag;
      slopes[2 * p + axial] = 0;
      if (factor === 0) continue;
      for (let k = 0; k < 3; k++) {
        flow[k] = axial ? U * axis[k] : current[k] - U * axis[k];
        flow[3 + k] = axial ? a * axis[k] : relative[at + k] - a * axis[k];
        flow[6 + k] = axial ? b * axis[k] : relative[at + 3 + k] - b * axis[k];
      }
      slopes[2 * p + axial] = 2 * factor * addFirstHarmonic(factor, force, at);
    }
  }
}
