import type { DesignCode, Overrides } from '../design-code.ts';
import type { PlaceCheck } from './worst-place.ts';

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

export interface MemberSettings {
  readonly constants?: Overrides;
  readonly oneThirdIncrease?: boolean;
}

/** A code with its constants settled. */
export interface MemberRules {
  /** Where the tube lies outside the range for which the code was written. */
  validity(tube: Tube): (string | false)[];
  /** Whether the formulae give the tube any strength at all. */
  covers(tube: Tube): boolean;
  check(tube: Tube, pressure: number): PlaceCheck;
}

export interface MemberCode extends DesignCode {
  rules(settings: MemberSettings): MemberRules;
}
