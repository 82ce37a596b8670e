import { radians } from '@seawright/numerics';
import { integrate } from '@seawright/numerics/integrate';

/** Members within 15° of upright diffract. */
export const isUpright = (rise: number): boolean => Math.abs(rise) > UPRIGHT;
const UPRIGHT = Math.cos(radians(15));

/** The tail of Schläfli's integral is followed until its exponent reaches this. */
const DECAYED = 45;
const [LEAST_STRIPS, TAIL_STRIPS] = [8, 32];

/** J₁′(x) and Y₁′(x), from the integrals of Bessel and Schläfli (DLMF 10.9.2 and 10.9.7). */
function besselSlopes(x: number): [J: number, Y: number] {
  const around = (wave: (angle: number) => number): number =>
    integrate((t) => Math.sin(t) * wave(t - x * Math.sin(t)), 0, Math.PI, LEAST_STRIPS + Math.ceil(2 * x)) / Math.PI;
  const tail = integrate(
    (t) => Math.sinh(t) ** 2 * Math.exp(-x * Math.sinh(t)),
    0,
    Math.asinh(DECAYED / x),
    TAIL_STRIPS,
  );
  return [around(Math.sin), around(Math.cos) + (2 * tail) / Math.PI];
}

/** The complex inertia coefficient of an upright cylinder at x = kD/2, for exp(iωt) (MacCamy and Fuchs, 1954). */
export function diffractedInertia(x: number): [real: number, imaginary: number] {
  const [J, Y] = besselSlopes(x);
  const size = 4 / (Math.PI * x * x * (J * J + Y * Y));
  return [size * Y, -size * J];
}

/** The factor on a section's own inertia coefficient, which stands for the 2 of a slender cylinder. */
export const diffractionGain = (k: number, diameter: number): readonly number[] =>
  diffractedInertia((k * diameter) / 2).map((part) => part / 2);
