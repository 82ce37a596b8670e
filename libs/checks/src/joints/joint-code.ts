import type { DesignCode, Overrides } from '../design-code.ts';

/** A brace on its chord. The angle is in radians. */
export interface JointShape {
  readonly D: number;
  readonly T: number;
  readonly fy: number;
  readonly d: number;
  readonly t: number;
  readonly braceFy: number;
  readonly angle: number;
}

/** Tension is positive, and so is an in-plane moment that compresses the chord under the brace. */
export interface PlaneForces {
  readonly axial: number;
  readonly inPlane: number;
  readonly outOfPlane: number;
}

/** How the brace's force across the chord is carried, as shares that add to 1. */
export interface LoadPath {
  /** One share for each brace on the same side that balances it. */
  readonly K: readonly { readonly share: number; readonly gap: number }[];
  readonly X: number;
  readonly Y: number;
}

/** C1, C2 and C3 of the chord's load factor Qf. */
export type ChordCoefficients = readonly [number, number, number];

/** Where the codes differ. */
export interface JointRules {
  readonly safety: number;
  /** The share of fu that fy may not exceed. */
  readonly yieldCap: number;
  /** The chord's axial force n, in-plane moment m and combined load A², each over its strength. */
  chordLoad(shape: JointShape, forces: PlaneForces): readonly [n: number, m: number, A2: number];
  crossTension(beta: number, gamma: number): number;
  /** For an X joint in tension, at β ≤ 0.9 and at β = 1. */
  readonly crossTensionCoefficients: readonly [ChordCoefficients, ChordCoefficients];
}

export interface JointCode extends DesignCode {
  rules(settings: { readonly constants?: Overrides; readonly oneThirdIncrease?: boolean }): JointRules;
}
