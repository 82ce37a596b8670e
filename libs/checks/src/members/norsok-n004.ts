import type { NamedValue } from '@seawright/contracts';
import { confirmed, constantsOf, type Constants } from '../design-code.ts';
import { named } from '../explanation.ts';
import {
  bendingStrength,
  COMPACT,
  LIMIT_STATE_CONSTANTS,
  LimitStateCheck,
  limitStateValidity,
  localBucklingStrength,
  type ResistanceFactors,
} from './limit-state.ts';
import type { MemberCode, Tube } from './member-code.ts';
import { AT, type Expressions } from './tube-check.ts';

const CONSTANTS = {
  gM: confirmed(1.15, 'Material factor'),
  gMSlender: confirmed(1.45, 'Highest material factor, of a slender wall'),
  tensionExponent: confirmed(1.75, 'Exponent of the axial term in tension with bending'),
  ...LIMIT_STATE_CONSTANTS,
  column: { ...LIMIT_STATE_CONSTANTS.column, value: 0.28 },
};

/** fy/fxe, above which the wall buckles elastically. */
const ELASTIC_WALL = 1.911;
/** The shear ratio from which shear lowers the bending strength. */
const HIGH_SHEAR = 0.4;

const localStrength = (fy: number, fxe: number): number =>
  fy / fxe > ELASTIC_WALL ? fxe : localBucklingStrength(fy, fxe);

const allOf = (gM: number): ResistanceFactors => ({ tension: gM, compression: gM, bending: gM, shear: gM, hoop: gM });

class NorsokCheck extends LimitStateCheck {
  constructor(
    tube: Tube,
    pressure: number,
    private readonly constants: Constants<typeof CONSTANTS>,
  ) {
    super(tube, pressure, constants, allOf(constants.gM), localStrength);
  }

  /** It rises with the reduced slenderness of a wall that can buckle. */
  private materialFactor(): number {
    const [{ gM, gMSlender }, { fy }] = [this.constants, this.tube];
    if (fy / this.fxe <= COMPACT) return gM;
    const compression = Math.max(0, this.sb - this.sa);
    const slenderness =
      (compression / this.fyc) * Math.sqrt(fy / this.fxe) + (this.sh / this.fh) ** 2 * Math.sqrt(fy / this.fhe);
    return Math.max(gM, Math.min(gMSlender, 0.85 + 0.6 * slenderness));
  }

  protected override evaluate(): number | undefined {
    const gM = this.materialFactor();
    if (gM !== this.factors.bending) this.useFactors(allOf(gM));
    const buckled = super.evaluate();
    if (buckled !== undefined) return buckled;
    const { ratios, sa } = this;
    const bending = (gM * this.sb) / this.fb;
    if (sa > 0 && this.sh === 0)
      ratios[AT.tension] = ((gM * sa) / this.tube.fy) ** this.constants.tensionExponent + bending;
    // Beyond a shear ratio of 1 the member has failed, and the root would soon vanish.
    const shear = Math.min(1, ratios[AT.shear]);
    if (shear >= HIGH_SHEAR) ratios[AT.shearAndBending] = bending / Math.sqrt(1 + HIGH_SHEAR - shear);
    return undefined;
  }

  protected override expressions(): Expressions {
    return {
      ...super.expressions(),
      ...(this.sh === 0 && { tension: `(gM sa/fy)^${this.constants.tensionExponent} + gM sb/fb` }),
      shearAndBending: '(gM sb/fb)/sqrt(1.4 - min(1, shear ratio))',
    };
  }

  protected override strengths(): NamedValue[] {
    return [...super.strengths(), ...named('', { gM: this.factors.bending })];
  }
}

/** Section 6.3. */
export const norsokN004: MemberCode = {
  name: 'NORSOK N-004',
  edition: '2013',
  constants: CONSTANTS,
  assumptions: [
    'The loads of the analyses are design loads, with their factors.',
    'Unconfirmed: the slenderness that raises the material factor of thin walls, and that the checks under pressure are those of ISO 19902.',
  ],
  rules(settings) {
    const constants = constantsOf(CONSTANTS, settings.constants);
    return {
      validity: limitStateValidity,
      covers: (tube) => bendingStrength(tube) > 0,
      check: (tube, pressure) => new NorsokCheck(tube, pressure, constants),
    };
  },
};
