import { confirmed, constantsOf, type DesignCode, type Overrides } from '../design-code.ts';
import { explainRatios, named, type Explanation } from '../explanation.ts';

export interface MooringCondition {
  /** Whether a line is broken. */
  readonly damaged: boolean;
  readonly dynamic: boolean;
  readonly consequenceClass: 1 | 2;
  readonly constants?: Overrides;
}

/** At one place of a line. */
export interface Tensions {
  readonly mean: number;
  readonly highest: number;
  readonly MBL: number;
}

export interface LineCode extends DesignCode {
  /** The design tension is a · mean + b · (highest - mean), against a share of the breaking load. */
  factors(condition: MooringCondition): { readonly mean: number; readonly swing: number; readonly strength: number };
}

const API = {
  intact: confirmed(1.67, 'Safety factor, intact, from a dynamic analysis'),
  damaged: confirmed(1.25, 'Safety factor, one line broken, from a dynamic analysis'),
  intactQuasiStatic: confirmed(2, 'Safety factor, intact, from a quasi-static analysis'),
  damagedQuasiStatic: confirmed(1.43, 'Safety factor, one line broken, from a quasi-static analysis'),
};

const apiRp2sk: LineCode = {
  name: 'API RP 2SK',
  edition: '3rd edition',
  constants: API,
  assumptions: [],
  factors({ damaged, dynamic, constants }) {
    const safety = constantsOf(API, constants)[`${damaged ? 'damaged' : 'intact'}${dynamic ? '' : 'QuasiStatic'}`];
    return { mean: safety, swing: safety, strength: 1 };
  },
};

const DNV = {
  strength: confirmed(0.95, 'Characteristic strength over the minimum breaking load'),
  ulsMean1: confirmed(1.1, 'Factor on the mean tension, intact, class 1'),
  ulsDynamic1: confirmed(1.5, 'Factor on the dynamic tension, intact, class 1'),
  ulsMean2: confirmed(1.4, 'Factor on the mean tension, intact, class 2'),
  ulsDynamic2: confirmed(2.1, 'Factor on the dynamic tension, intact, class 2'),
  alsMean1: confirmed(1, 'Factor on the mean tension, one line broken, class 1'),
  alsDynamic1: confirmed(1.1, 'Factor on the dynamic tension, one line broken, class 1'),
  alsMean2: confirmed(1, 'Factor on the mean tension, one line broken, class 2'),
  alsDynamic2: confirmed(1.25, 'Factor on the dynamic tension, one line broken, class 2'),
  ulsQuasiStatic1: confirmed(1.7, 'Factor on the quasi-static tension, intact, class 1'),
  ulsQuasiStatic2: confirmed(2.5, 'Factor on the quasi-static tension, intact, class 2'),
  alsQuasiStatic1: confirmed(1.1, 'Factor on the quasi-static tension, one line broken, class 1'),
  alsQuasiStatic2: confirmed(1.35, 'Factor on the quasi-static tension, one line broken, class 2'),
};

const dnvOsE301: LineCode = {
  name: 'DNV-OS-E301',
  edition: '2018',
  constants: DNV,
  assumptions: [],
  factors({ damaged, dynamic, consequenceClass, constants }) {
    const [given, state] = [constantsOf(DNV, constants), damaged ? ('als' as const) : ('uls' as const)];
    return {
      mean: given[`${state}${dynamic ? 'Mean' : 'QuasiStatic'}${consequenceClass}`],
      swing: given[`${state}${dynamic ? 'Dynamic' : 'QuasiStatic'}${consequenceClass}`],
      strength: given.strength,
    };
  },
};

export const lineCodes = { 'api-rp2sk': apiRp2sk, 'dnv-os-e301': dnvOsE301 };

export type TensionFactors = ReturnType<LineCode['factors']>;

export const designTension = ({ mean, swing }: TensionFactors, tensions: Omit<Tensions, 'MBL'>): number =>
  mean * tensions.mean + swing * (tensions.highest - tensions.mean);

export function explainTension(factors: TensionFactors, tensions: Tensions, damaged: boolean): Explanation {
  const [{ mean: gm, swing: gd, strength }, { mean: Tmean, highest: Tmax, MBL }] = [factors, tensions];
  const demand = gm === gd ? `${gm} Tmax` : `(${gm} Tmean + ${gd} (Tmax - Tmean))`;
  const ratio = {
    name: damaged ? 'damaged' : 'intact',
    expression: `${demand}/${strength === 1 ? 'MBL' : `(${strength} MBL)`}`,
    value: Math.max(0, designTension(factors, tensions)) / (strength * MBL),
  };
  return explainRatios(
    [ratio],
    [...named('N', { Tmean, Tmax, MBL }), ...named('', Tmax > 0 ? { safetyFactor: MBL / Tmax } : {})],
  );
}
