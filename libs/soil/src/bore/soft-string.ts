import { dot, norm } from '@seawright/numerics';

/** The string and its hole at one depth. */
export interface BorePlace {
  /** The unit vector down the hole, and its change per metre. */
  readonly tangent: readonly number[];
  readonly curvature: readonly number[];
  /** Buoyed weight per metre. */
  readonly weight: number;
  readonly friction: number;
  /** Of what touches the wall. */
  readonly radius: number;
  readonly clearance: number;
  readonly EI: number;
}

/** The steady motion of the string: its speed out of the hole, and its rate of turn in rad/s. */
export interface Sliding {
  readonly trip: number;
  readonly spin: number;
}

/** The shares of the friction that act along and round the string. */
export function frictionShares({ trip, spin }: Sliding, radius: number): [along: number, round: number] {
  const speed = Math.hypot(trip, spin * radius);
  return speed === 0 ? [0, 0] : [trip / speed, (spin * radius) / speed];
}

/** The force per metre with which tension and weight press the string on the wall. */
export function sideForce({ tangent, curvature, weight }: BorePlace, tension: number): number {
  const down = [0, 0, -1];
  return norm(down.map((part, k) => tension * curvature[k] + weight * (part - dot(down, tangent) * tangent[k])));
}

/** Tension and torque one step up the hole (Johancsik, Friesen and Dawson, 1984), by the midpoint rule. */
export function stepUp(
  middle: BorePlace,
  sliding: Sliding,
  length: number,
  tension: number,
  torque: number,
): [number, number] {
  const [along, round] = frictionShares(sliding, middle.radius);
  const rise = (at: number): number =>
    -middle.weight * middle.tangent[2] + along * middle.friction * sideForce(middle, at);
  const halfway = tension + (rise(tension) * length) / 2;
  const turning = round * middle.friction * sideForce(middle, halfway) * middle.radius;
  return [tension + rise(halfway) * length, torque + turning * length];
}

/** Lubinski's (1950) factor for the first buckling of a string in a vertical hole. */
const VERTICAL = 1.94;

/** The compression at which the string snakes (Dawson and Paslay, 1984, with the side force for the weight). */
export function sinusoidalLoad(place: BorePlace, tension: number): number {
  const { EI, weight, clearance } = place;
  return Math.max(
    2 * Math.sqrt((EI * sideForce(place, Math.min(0, tension))) / clearance),
    VERTICAL * Math.cbrt(EI * weight ** 2),
  );
}
