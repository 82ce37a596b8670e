import type { Tube } from './member-code.ts';

type Wall = Pick<Tube, 'D' | 't'>;

/** Cx: the share of the classical buckling stress that a fabricated tube reaches. */
const IMPERFECTION_FACTOR = 0.3;

export const area = ({ D, t }: Wall): number => Math.PI * t * (D - t);

export const secondMoment = ({ D, t }: Wall): number => (Math.PI * (D ** 4 - (D - 2 * t) ** 4)) / 64;

export const elasticModulus = (tube: Wall): number => (2 * secondMoment(tube)) / tube.D;

export const plasticModulus = ({ D, t }: Wall): number => (D ** 3 - (D - 2 * t) ** 3) / 6;

/** Euler load of an effective length, over the area. */
export function eulerStress(tube: Tube, effectiveLength: number): number {
  return (Math.PI ** 2 * tube.E * tube.bucklingInertia) / (effectiveLength ** 2 * area(tube));
}

export const elasticLocalBuckling = ({ D, t, E }: Tube): number => (2 * IMPERFECTION_FACTOR * E * t) / D;

export const hoopStress = ({ D, t }: Wall, pressure: number): number => (pressure * D) / (2 * t);

/** μ, which says whether ring stiffeners are close enough to help. */
export const ringParameter = ({ D, t, ringSpacing }: Tube): number => (ringSpacing / D) * Math.sqrt((2 * D) / t);
