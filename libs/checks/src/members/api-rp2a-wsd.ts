import { rounded, type NamedValue } from '@seawright/contracts';
import { confirmed, constantsOf, type Constants } from '../design-code.ts';
import { named } from '../explanation.ts';
import { LIMIT_STATE_CONSTANTS } from './limit-state.ts';
import type { MemberCode, Tube } from './member-code.ts';
import { AT, TubeCheck, type Expressions } from './tube-check.ts';
import { hoopCoefficient, shellBuckling, wallSlenderness } from './tube.ts';

const CONSTANTS = {
  tension: confirmed(0.6, 'Allowable tension over fy'),
  shear: confirmed(0.4, 'Allowable shear and torsion over fy'),
  euler: confirmed(23 / 12, 'Safety factor on the Euler stress'),
  increase: confirmed(4 / 3, 'Factor on the allowables, with oneThirdIncrease'),
  SFt: confirmed(1.67, 'Safety factor in tension under pressure'),
  SFc: confirmed(2, 'Safety factor in compression under pressure'),
  SFh: confirmed(2, 'Safety factor in hoop buckling'),
  SFtStorm: confirmed(1.25, 'SFt with oneThirdIncrease'),
  SFcStorm: confirmed(1.5, 'SFc with oneThirdIncrease'),
  SFhStorm: confirmed(1.5, 'SFh with oneThirdIncrease'),
  Cx: LIMIT_STATE_CONSTANTS.Cx,
};

/** The constants in force: without the increase, `increase` is 1. */
type Factors = Constants<typeof CONSTANTS>;

/** Up to this share of the allowable compression, the moments are not amplified. */
const LIGHT_COMPRESSION = 0.15;
const SLENDEREST_WALL = 300;

/** Fxc */
function localBucklingStress({ D, t, fy }: Tube, fxe: number): number {
  return D / t <= 60 ? fy : Math.min(fxe, fy * (1.64 - 0.23 * Math.sqrt(Math.sqrt(D / t))));
}

/** Fa */
function allowableCompression(Fxc: number, fe: number, eulerFactor: number): number {
  const q = Math.sqrt(Fxc / (2 * fe));
  return q < 1 ? ((1 - q ** 2 / 2) * Fxc) / (5 / 3 + (3 * q) / 8 - (q * q * q) / 8) : fe / eulerFactor;
}

/** Fb */
function allowableBending(tube: Tube): number {
  const [x, thinness] = [wallSlenderness(tube), (tube.fy * tube.D) / tube.t];
  return tube.fy * (thinness <= 10340e6 ? 0.75 : thinness <= 20680e6 ? 0.84 - 1.74 * x : 0.72 - 0.58 * x);
}

/** Fhc */
function criticalHoopStress(fy: number, fhe: number): number {
  if (fhe <= 0.55 * fy) return fhe;
  if (fhe <= 1.6 * fy) return 0.45 * fy + 0.18 * fhe;
  return fhe <= 6.2 * fy ? (1.31 * fy) / (1.15 + fy / fhe) : fy;
}

const closeRings = (mu: number): number => (mu >= 3.5 ? 0.736 / (mu - 0.636) : 0.755 / (mu - 0.559));

class AllowableStressCheck extends TubeCheck {
  private readonly fxe: number;
  private readonly Fxc: number;
  private readonly Ft: number;
  private readonly Fv: number;
  private readonly Fa: number;
  private readonly Fb: number;
  private readonly Ch: number;
  private readonly fhe: number;
  private readonly Fhc: number;
  /** F'e over the Euler stress. */
  private readonly eulerShare: number;

  constructor(
    tube: Tube,
    pressure: number,
    private readonly factors: Factors,
  ) {
    super(tube, pressure);
    const { increase } = factors;
    this.fxe = shellBuckling(tube, factors.Cx);
    this.Fxc = localBucklingStress(tube, this.fxe);
    this.Ft = increase * factors.tension * tube.fy;
    this.Fv = increase * factors.shear * tube.fy;
    this.Fa = increase * allowableCompression(this.Fxc, Math.min(this.fey, this.fez), factors.euler);
    this.Fb = increase * allowableBending(tube);
    this.Ch = hoopCoefficient(tube, closeRings);
    this.fhe = shellBuckling(tube, this.Ch);
    this.Fhc = criticalHoopStress(tube.fy, this.fhe);
    this.eulerShare = increase / factors.euler;
  }

  protected evaluate(): number | undefined {
    const { ratios, sa, sb, Fa, Fb } = this;
    ratios[AT.shear] = this.shearStress / this.Fv;
    ratios[AT.torsion] = this.torsionStress / this.Fv;
    if (-sa >= this.eulerShare * Math.min(this.fey, this.fez)) {
      ratios[AT.axial] = -sa / Fa;
      return AT.axial;
    }
    if (sa >= 0) {
      ratios[AT.tension] = sa / this.Ft + sb / Fb;
    } else if (this.isLight()) {
      ratios[AT.stability] = -sa / Fa + sb / Fb;
    } else {
      ratios[AT.stability] = -sa / Fa + this.amplifiedBending(this.eulerShare) / Fb;
      ratios[AT.section] = -sa / this.Ft + sb / Fb;
    }
    if (this.sh > 0) this.checkUnderPressure();
    return undefined;
  }

  private isLight(): boolean {
    return -this.sa <= LIGHT_COMPRESSION * this.Fa;
  }

  private checkUnderPressure(): void {
    const { ratios, sa, sb, sh } = this;
    const { SFt, SFc, SFh } = this.factors;
    const B = (ratios[AT.hoop] = (SFh * sh) / this.Fhc);
    const a = (SFt * (sa + sb - sh / 2)) / this.tube.fy;
    // Bending can put one side of a compressed tube in tension.
    if (sa >= 0 || a > 0) ratios[AT.tensionAndPressure] = a * a + B * B + 0.6 * Math.abs(a) * B;
    if (sa >= sh / 2) return;
    ratios[AT.compressionAndPressure] = (SFc * (sh / 2 - sa)) / this.Fxc + sb / this.Fb;
    this.checkElasticBuckling(this.fxe / SFc, this.fhe / SFh);
  }

  protected expressions(): Expressions {
    return {
      tension: 'sa/Ft + sb/Fb',
      section: '|sa|/Ft + sb/Fb',
      stability: this.isLight()
        ? '|sa|/Fa + sb/Fb'
        : '|sa|/Fa + hypot(Cmy sby/(1 - |sa|/Fey), Cmz sbz/(1 - |sa|/Fez))/Fb',
      axial: '|sa|/Fa',
      tensionAndPressure: 'a^2 + B^2 + 0.6 |a| B, with a = SFt (sa + sb - sh/2)/fy and B = SFh sh/Fhc',
      compressionAndPressure: 'SFc (sh/2 - sa)/Fxc + sb/Fb',
      elasticBuckling: '(sb + sh/2 - sa - fhe/(2 SFh))/(fxe/SFc - fhe/(2 SFh)) + (SFh sh/fhe)^2',
      hoop: 'SFh sh/Fhc',
      shear: '(2 hypot(Vy, Vz)/A)/Fv',
      torsion: '(|T|/(2 W))/Fv',
    };
  }

  protected strengths(): NamedValue[] {
    const { fxe, Fxc, Ft, Fv, Fa, Fb, fhe, Fhc, Ch, eulerShare } = this;
    const { SFt, SFc, SFh } = this.factors;
    const [Fey, Fez] = [eulerShare * this.fey, eulerShare * this.fez];
    return [...named('Pa', { Fey, Fez, fxe, Fxc, Ft, Fv, Fa, Fb, fhe, Fhc }), ...named('', { Ch, SFt, SFc, SFh })];
  }
}

/** Sections 3.2 and 3.3 of the 21st edition, which the 22nd keeps. */
export const apiRp2aWsd: MemberCode = {
  name: 'API RP 2A-WSD',
  edition: '22nd edition',
  constants: CONSTANTS,
  assumptions: ['The loads of the analyses are working loads, without factors.'],
  rules(settings) {
    const given = constantsOf(CONSTANTS, settings.constants);
    const factors = settings.oneThirdIncrease
      ? { ...given, SFt: given.SFtStorm, SFc: given.SFcStorm, SFh: given.SFhStorm }
      : { ...given, increase: 1 };
    return {
      validity: ({ D, t }) => [D / t > SLENDEREST_WALL && `its D/t of ${rounded(D / t)} is over ${SLENDEREST_WALL}`],
      covers: (tube) => allowableBending(tube) > 0 && localBucklingStress(tube, Infinity) > 0,
      check: (tube, pressure) => new AllowableStressCheck(tube, pressure, factors),
    };
  },
};
