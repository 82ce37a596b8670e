import type { FlowRegime, Hull } from '@seawright/contracts';
import type { HullMember, Vector } from '@seawright/contracts/hulls';
import { difference, dot, interpolate, norm } from '@seawright/numerics';
import { depthRatio, waveNumber } from '../waves/dispersion.ts';
import { axisOf, pointOn, radiusOf } from './outlines.ts';

/** Members within about 10° of each other, or of the seabed, are parallel to it. */
const PARALLEL = 0.985;
/** The wake no longer raises the drag from this KC over the steady Cd on. */
const STEADY_WAKE = 60;

/** Drag coefficient of a cylinder in steady supercritical flow, by roughness over diameter (DNV-RP-C205, 6.7.1). */
export const steadyDrag = (roughness: number): number =>
  Math.max(0.65, Math.min(1.05, (29 + 4 * Math.log10(roughness)) / 20));

/** Its growth in a wave (DNV-RP-C205, 6.7.2). Above KC = 12 the standard has only a graph, followed here as 1/KC. */
export function wakeAmplification(KC: number, steady: number): number {
  const peak = 1.5 - 0.024 * (12 / steady - 10);
  if (KC <= 0.75) return peak - 1 - 2 * (KC - 0.75);
  if (KC <= 12) return peak + 0.1 * (Math.max(2, KC) - 12);
  const last = STEADY_WAKE * steady;
  return 1 + (peak - 1) * Math.max(0, (1 / KC - 1 / last) / (1 / 12 - 1 / last));
}

/** DNV-RP-C205, 6.9.1. */
export const addedMassByKC = (KC: number, steady: number): number =>
  Math.min(1, Math.max(1 - 0.044 * (KC - 3), 0.6 - (steady - 0.65)));

export interface RegimeCoefficients {
  readonly Cd: number;
  readonly Ca: number;
  /** Whether it lies beyond the user's curves, or below the Reynolds numbers of the standard's. */
  readonly outside: boolean;
}

const SUPERCRITICAL = 5e5;

export function regimeCoefficients(
  regime: FlowRegime,
  diameter: number,
  z: number,
  depth: number,
  gravity: number,
): RegimeCoefficients {
  const { drag, inertia, period } = regime;
  const frequency = (2 * Math.PI) / period;
  const level = Math.max(-depth, Math.min(0, z));
  const speed =
    regime.current +
    (regime.height / 2) * frequency * depthRatio(waveNumber(frequency, depth, gravity), level, depth, 1);
  const [Re, KC, steady] = [
    (speed * diameter) / regime.viscosity,
    (speed * period) / diameter,
    steadyDrag(regime.roughness / diameter),
  ];
  const [Res, KCs] = [drag?.map((point) => point.Re), inertia?.map((point) => point.KC)];
  const beyond = (xs: readonly number[], x: number): boolean => x < xs[0] || x > xs[xs.length - 1];
  return {
    Cd:
      drag && Res
        ? interpolate(
            Res,
            drag.map(({ Cd }) => Cd),
            Re,
          )
        : steady * wakeAmplification(KC, steady),
    Ca:
      inertia && KCs
        ? interpolate(
            KCs,
            inertia.map(({ Cm }) => Cm),
            KC,
          ) - 1
        : addedMassByKC(KC, steady),
    outside: (Res ? beyond(Res, Re) : Re < SUPERCRITICAL) || (KCs !== undefined && beyond(KCs, KC)),
  };
}

/** A change of Ca: `across` for flow in any direction across the member, and `along` on top of that for one direction. */
export interface Interference {
  readonly across: number;
  readonly along: number;
  /** In member axes. */
  readonly direction: Vector;
}

/** Potential flow about two parallel cylinders, to first order: Cm = 2(1 ∓ (R/s)²) along and across their line of centres. */
export function interferenceAt(
  member: HullMember,
  distance: number,
  all: readonly HullMember[],
  form: NonNullable<Hull['interference']>,
  depth: number,
): Interference[] {
  const [point, axis, radius] = [pointOn(member, distance), axisOf(member), radiusOf(member.outlineAt(distance))];
  const found = all.flatMap((other): Interference[] => {
    const at = dot(difference(point, other.start), axisOf(other));
    if (other === member || Math.abs(dot(axis, axisOf(other))) < PARALLEL || at < 0 || at >= other.length) return [];
    const gap = difference(pointOn(other, at), point);
    const [spacing, size] = [norm(gap), radiusOf(other.outlineAt(at))];
    if (spacing < radius + size) return [];
    const change = (form === 'incecik' ? 1 : 2) * (size / spacing) ** 2;
    return [
      { across: change, along: -2 * change, direction: [0, 1, 2].map((k) => dot(gap, axisOf(member, k)) / spacing) },
    ];
  });
  const clearance = Math.max(radius, point[2] + depth);
  const isLevel = Math.hypot(axis[0], axis[1]) > PARALLEL;
  return isLevel ? [...found, { across: 2 * (radius / (2 * clearance)) ** 2, along: 0, direction: [0, 1, 0] }] : found;
}

/** The surface leaves alone a member whose axis lies more than this many radii down. */
const NEAR_SURFACE = 5;

/** What the surface does to the Ca of a level member under it, in a wave of number k (Incecik, 1982, chapter 4). */
export function surfaceEffectAt(member: HullMember, distance: number, Ca: number, k: number): Interference[] {
  const [axis, radius] = [axisOf(member), radiusOf(member.outlineAt(distance))];
  const depth = -pointOn(member, distance)[2];
  if (Math.hypot(axis[0], axis[1]) <= PARALLEL || depth < radius || depth > NEAR_SURFACE * radius) return [];
  const sway = 1 + 2 * (radius / (2 * depth)) ** 2;
  const heave = sway * 0.6348 * (k * radius) ** -0.26035;
  const rise = [0, axisOf(member, 1)[2], axisOf(member, 2)[2]];
  return [{ across: Ca * (sway - 1), along: Ca * (heave - sway), direction: rise.map((part) => part / norm(rise)) }];
}
