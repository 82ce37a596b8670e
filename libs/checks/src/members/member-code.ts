import type { Governing } from '@seawright/contracts';

/** A tubular member at one place along it. Pairs are about y, then about z. */
export interface Tube {
  readonly D: number;
  readonly t: number;
  readonly E: number;
  readonly fy: number;
  readonly effectiveLengths: readonly number[];
  readonly momentFactors: readonly number[];
  readonly ringSpacing: number;
  /** The second moment of area that resists buckling: of a tapered member, that of its weaker end. */
  readonly bucklingInertia: number;
}

export type Explanation = Pick<Governing, 'utilisation' | 'formula' | 'expression' | 'unstable' | 'ratios' | 'values'>;

/** The strengths of one tube under one pressure. Forces are N, Vy, Vz, T, My and Mz from `forces[at]` on. */
export interface TubeCheck {
  /** Always finite. */
  utilisation(forces: Float64Array, at: number): number;
  /** Whether the last utilisation was that of a member which has already buckled. */
  readonly unstable: boolean;
  explain(forces: Float64Array, at: number): Explanation;
}

export interface MemberCode {
  readonly name: string;
  readonly edition: string;
  readonly assumptions: readonly string[];
  /** Where the tube lies outside the range for which the code was written. */
  validity(tube: Tube): string[];
  /** Why the formulae give the tube no strength at all, if they do not. */
  refusal(tube: Tube): string | undefined;
  check(tube: Tube, pressure: number): TubeCheck;
}
