import { rounded, type NamedValue } from '@seawright/contracts';
import { confirmed, type Constants } from '../design-code.ts';
import { named } from '../explanation.ts';
import type { Tube } from './member-code.ts';
import { AT, TubeCheck, type Expressions } from './tube-check.ts';
import { elasticModulus, hoopCoefficient, plasticModulus, shellBuckling, wallSlenderness } from './tube.ts';

// What ISO 19902 and NORSOK N-004 have in common, as public implementations of them state it.

export const LIMIT_STATE_CONSTANTS = {
  Cx: confirmed(0.3, 'Share of the classical axial buckling stress that a fabricated tube reaches'),
  column: confirmed(0.278, 'Coefficient of the slenderness squared in the column curve'),
};

/** fy/fxe, up to which the wall does not buckle before it yields. */
export const COMPACT = 0.17;
const ELASTIC_COLUMN = 1.34;
const VALID = { thinnestWall: 0.006, slenderestWall: 120, highestYield: 500e6 };

export interface ResistanceFactors {
  readonly tension: number;
  readonly compression: number;
  readonly bending: number;
  readonly shear: number;
  readonly hoop: number;
}

/** fyc */
export function localBucklingStrength(fy: number, fxe: number): number {
  return fy / fxe <= COMPACT ? fy : (1.047 - (0.274 * fy) / fxe) * fy;
}

/** fc, which the capped-end stress lowers: `capped` is the hoop stress over fyc. */
export function columnStrength(fyc: number, lambda: number, capped: number, coefficient: number): number {
  if (capped < 1 && lambda > ELASTIC_COLUMN / Math.sqrt(1 - capped)) return (0.9 * fyc) / lambda ** 2;
  const c = 1 - coefficient * lambda ** 2;
  return 0.5 * fyc * (c - capped + Math.sqrt(c ** 2 + 0.56 * lambda ** 2 * capped));
}

/** fb */
export function bendingStrength(tube: Tube): number {
  const x = wallSlenderness(tube);
  const share = x <= 0.0517 ? 1 : x <= 0.1034 ? 1.13 - 2.58 * x : 0.94 - 0.76 * x;
  return (share * tube.fy * plasticModulus(tube)) / elasticModulus(tube);
}

/** fh */
function hoopStrength(fy: number, fhe: number): number {
  return fhe <= 0.55 * fy ? fhe : Math.min(fy, 0.7 * fy * (fhe / fy) ** 0.4);
}

const closeRings = (mu: number): number => 0.737 / (mu - 0.579);

export function limitStateValidity({ D, t, fy }: Tube): (string | false)[] {
  return [
    t < VALID.thinnestWall && `its wall of ${rounded(1000 * t)} mm is under ${1000 * VALID.thinnestWall} mm`,
    D / t > VALID.slenderestWall && `its D/t of ${rounded(D / t)} is over ${VALID.slenderestWall}`,
    fy > VALID.highestYield && `its fy of ${rounded(fy / 1e6)} MPa is over ${VALID.highestYield / 1e6} MPa`,
  ];
}

export class LimitStateCheck extends TubeCheck {
  protected readonly fxe: number;
  protected readonly fyc: number;
  protected readonly fb: number;
  protected readonly fhe: number;
  protected readonly fh: number;
  private readonly lambda: number;
  private readonly fc: number;
  private readonly Ch: number;
  private readonly eta: number;
  /** The share of the tensile and bending strengths that the hoop stress leaves. */
  private h = 1;

  constructor(
    tube: Tube,
    pressure: number,
    { Cx, column }: Constants<typeof LIMIT_STATE_CONSTANTS>,
    protected factors: ResistanceFactors,
    localStrength = localBucklingStrength,
  ) {
    super(tube, pressure);
    this.fxe = shellBuckling(tube, Cx);
    this.fyc = localStrength(tube.fy, this.fxe);
    this.lambda = Math.sqrt(this.fyc / Math.min(this.fey, this.fez));
    this.fc = columnStrength(this.fyc, this.lambda, this.sh / this.fyc, column);
    this.fb = bendingStrength(tube);
    this.Ch = hoopCoefficient(tube, closeRings);
    this.fhe = shellBuckling(tube, this.Ch);
    this.fh = hoopStrength(tube.fy, this.fhe);
    this.eta = 5 - (4 * this.fh) / tube.fy;
    this.useFactors(factors);
  }

  protected useFactors(factors: ResistanceFactors): void {
    this.factors = factors;
    const B = (factors.hoop * this.sh) / this.fh;
    this.h = B === 0 ? 1 : B < 1 ? Math.sqrt(1 + 0.09 * B ** 2 - B ** (2 * this.eta)) - 0.3 * B : 0;
  }

  protected evaluate(): number | undefined {
    const { ratios, factors, sa, sb, sh, fc, h } = this;
    const { fy } = this.tube;
    const shearStrength = fy / Math.sqrt(3) / factors.shear;
    ratios[AT.shear] = this.shearStress / shearStrength;
    ratios[AT.torsion] = this.torsionStress / shearStrength;
    if (sh > 0) ratios[AT.hoop] = (factors.hoop * sh) / this.fh;
    if (h <= 0 || fc <= 0) return AT.hoop;
    if (-sa >= Math.min(this.fey, this.fez)) {
      ratios[AT.axial] = (factors.compression * -sa) / fc;
      return AT.axial;
    }

    const bending = factors.bending / (h * this.fb);
    // The analysis gives the effective force; the wall also carries the pressure on the capped ends.
    const wall = sa - sh / 2;
    if (wall >= 0) {
      ratios[AT.tension] = (factors.tension * wall) / (h * fy) + bending * sb;
      return undefined;
    }
    ratios[AT.section] = (factors.compression * -wall) / this.fyc + bending * sb;
    if (sa < 0) ratios[AT.stability] = (factors.compression * -sa) / fc + bending * this.amplifiedBending(1);
    this.checkElasticBuckling(this.fxe / factors.compression, this.fhe / factors.hoop);
    return undefined;
  }

  protected expressions(): Expressions {
    const { tension, compression, bending, shear, hoop } = this.factors;
    const [t, c, b, s, h, twice] = [tension, compression, bending, shear, hoop, 2 * hoop].map((f) => rounded(f, 6));
    return {
      tension: `${t} (sa - sh/2)/(h fy) + ${b} sb/(h fb)`,
      section: `${c} (sh/2 - sa)/fyc + ${b} sb/(h fb)`,
      stability: `${c} |sa|/fc + ${b} hypot(Cmy sby/(1 - |sa|/fey), Cmz sbz/(1 - |sa|/fez))/(h fb)`,
      axial: `${c} |sa|/fc`,
      elasticBuckling: `(sb + sh/2 - sa - fhe/${twice})/(fxe/${c} - fhe/${twice}) + (${h} sh/fhe)^2`,
      hoop: `${h} sh/fh`,
      shear: `${s} (2 hypot(Vy, Vz)/A)/(fy/sqrt(3))`,
      torsion: `${s} (|T|/(2 W))/(fy/sqrt(3))`,
    };
  }

  protected strengths(): NamedValue[] {
    const { fxe, fyc, fc, fb, fhe, fh, lambda, Ch, eta, h } = this;
    return [...named('Pa', { fxe, fyc, fc, fb, fhe, fh }), ...named('', { lambda, Ch, eta, h })];
  }
}
