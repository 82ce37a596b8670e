import { integrate } from '@seawright/numerics/integrate';

const LEAST_STRIPS = 8;
/** The tail of Schläfli's integral is followed until its exponent reaches this. */
const [DECAYED, TAIL_STRIPS] = [45, 48];
/** Orders beyond kR that the run-up's series needs for six digits. */
const MORE_ORDERS = 12;

const overHalfTurn = (f: (angle: number) => number, swings: number): number =>
  integrate(f, 0, Math.PI, LEAST_STRIPS + Math.ceil(2 * swings)) / Math.PI;

/** DLMF 10.9.2. */
export const besselJ = (n: number, x: number): number => overHalfTurn((t) => Math.cos(n * t - x * Math.sin(t)), n + x);

/** DLMF 10.32.3. */
export const besselI = (n: number, x: number): number =>
  overHalfTurn((t) => Math.exp(x * Math.cos(t)) * Math.cos(n * t), n + x);

/** DLMF 10.9.7, for the two lowest orders. */
function besselY(n: 0 | 1, x: number): number {
  const tail = (t: number): number => (Math.exp(n * t) + (-1) ** n * Math.exp(-n * t)) * Math.exp(-x * Math.sinh(t));
  return (
    overHalfTurn((t) => Math.sin(x * Math.sin(t) - n * t), n + x) -
    integrate(tail, 0, Math.asinh(DECAYED / x), TAIL_STRIPS) / Math.PI
  );
}

/**
 * The amplitude of the surface on an upright cylinder at x = kR over that of the wave, at angles in radians from the
 * down-wave side (MacCamy and Fuchs, 1954). The pressure below is ρg times this, times the wave's own decay.
 */
export function runUp(x: number, angles: readonly number[]): number[] {
  const sums = angles.map(() => [0, 0]);
  let [J, Y, nextY] = [besselJ(0, x), besselY(0, x), besselY(1, x)];
  for (let m = 0; m < x + MORE_ORDERS; m++) {
    const nextJ = besselJ(m + 1, x);
    const [slopeJ, slopeY] = [(m * J) / x - nextJ, (m * Y) / x - nextY];
    const size = (m === 0 ? 2 : 4) / (Math.PI * x) / Math.hypot(slopeJ, slopeY);
    const phase = ((m + 1) * Math.PI) / 2 - Math.atan2(slopeY, slopeJ);
    angles.forEach((angle, i) => {
      sums[i][0] += size * Math.cos(m * angle) * Math.cos(phase);
      sums[i][1] += size * Math.cos(m * angle) * Math.sin(phase);
    });
    [J, Y, nextY] = [nextJ, nextY, (2 * (m + 1) * nextY) / x - Y];
  }
  return sums.map(([real, imaginary]) => Math.hypot(real, imaginary));
}
