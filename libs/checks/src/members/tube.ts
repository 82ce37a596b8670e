import type { Tube } from './member-code.ts';

type Wall = Pick<Tube, 'D' | 't'>;

export const area = ({ D, t }: Wall): number => Math.PI * t * (D - t);

export const secondMoment = ({ D, t }: Wall): number => (area({ D, t }) * (D * D + (D - 2 * t) ** 2)) / 16;

export const elasticModulus = (tube: Wall): number => (2 * secondMoment(tube)) / tube.D;

export const plasticModulus = ({ D, t }: Wall): number => t * (D - t) ** 2 + (t * t * t) / 3;

/** Euler load of an effective length, over the area. */
export function eulerStress(tube: Tube, effectiveLength: number): number {
  return (Math.PI ** 2 * tube.E * tube.bucklingInertia) / (effectiveLength ** 2 * area(tube));
}

/** The elastic buckling stress of the wall: fxe with the coefficient Cx, and fhe with Ch. */
export const shellBuckling = ({ D, t, E }: Tube, coefficient: number): number => (2 * coefficient * E * t) / D;

export const hoopStress = ({ D, t }: Wall, pressure: number): number => (pressure * D) / (2 * t);

/** μ, which says whether ring stiffeners are close enough to help. */
export const ringParameter = ({ D, t, ringSpacing }: Tube): number => (ringSpacing / D) * Math.sqrt((2 * D) / t);

/** Ch. The codes agree on long tubes, and each has its own curve for `closeRings`. */
export function hoopCoefficient(tube: Tube, closeRings: (mu: number) => number): number {
  const [mu, slenderness] = [ringParameter(tube), tube.D / tube.t];
  if (mu >= 1.6 * slenderness) return 0.44 / slenderness;
  if (mu >= 0.825 * slenderness) return 0.44 / slenderness + (0.21 * slenderness ** 3) / mu ** 4;
  return mu >= 1.5 ? closeRings(mu) : 0.8;
}

/** x, on which the bending strength of a thin wall depends. */
export const wallSlenderness = ({ D, t, E, fy }: Tube): number => (fy * D) / (E * t);
