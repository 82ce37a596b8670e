import { rounded, type NamedValue } from '@seawright/contracts';
import type { Explanation, MemberCode, Tube, TubeCheck } from './member-code.ts';
import {
  area,
  elasticLocalBuckling,
  elasticModulus,
  eulerStress,
  hoopStress,
  plasticModulus,
  ringParameter,
} from './tube.ts';

// ISO 19902:2007, clause 13, as public implementations of it state the formulae.

const RESISTANCE = { tension: 1.05, compression: 1.18, bending: 1.05, shear: 1.05, hoop: 1.25 };
const VALID = { thinnestWall: 0.006, slenderestWall: 120, highestYield: 500e6 };

/** fyc */
function localBucklingStrength(tube: Tube): number {
  const ratio = tube.fy / elasticLocalBuckling(tube);
  return ratio <= 0.17 ? tube.fy : (1.047 - 0.274 * ratio) * tube.fy;
}

/** fc, which the capped-end stress lowers: `capped` is the hoop stress over fyc. */
function columnStrength(fyc: number, lambda: number, capped: number): number {
  if (capped < 1 && lambda > 1.34 / Math.sqrt(1 - capped)) return (0.9 * fyc) / lambda ** 2;
  const c = 1 - 0.278 * lambda ** 2;
  return 0.5 * fyc * (c - capped + Math.sqrt(c ** 2 + 0.56 * lambda ** 2 * capped));
}

/** fb */
function bendingStrength(tube: Tube): number {
  const x = (tube.fy * tube.D) / (tube.E * tube.t);
  const share = x <= 0.0517 ? 1 : x <= 0.1034 ? 1.13 - 2.58 * x : 0.94 - 0.76 * x;
  return (share * tube.fy * plasticModulus(tube)) / elasticModulus(tube);
}

/** Ch */
function hoopCoefficient(tube: Tube): number {
  const [mu, slenderness] = [ringParameter(tube), tube.D / tube.t];
  if (mu >= 1.6 * slenderness) return 0.44 / slenderness;
  if (mu >= 0.825 * slenderness) return 0.44 / slenderness + (0.21 * slenderness ** 3) / mu ** 4;
  return mu >= 1.5 ? 0.737 / (mu - 0.579) : 0.8;
}

/** fh */
function hoopStrength(fy: number, fhe: number): number {
  return fhe <= 0.55 * fy ? fhe : Math.min(fy, 0.7 * fy * (fhe / fy) ** 0.4);
}

const FORMULAE = [
  ['tension', '1.05 (sa - sh/2)/(h fy) + 1.05 sb/(h fb)'],
  ['section', '1.18 (sh/2 - sa)/fyc + 1.05 sb/(h fb)'],
  ['stability', '1.18 |sa|/fc + 1.05 hypot(Cmy sby/(1 - |sa|/fey), Cmz sbz/(1 - |sa|/fez))/(h fb)'],
  ['axial', '1.18 |sa|/fc'],
  ['elasticBuckling', '(sb + sh/2 - sa - fhe/2.5)/(fxe/1.18 - fhe/2.5) + (1.25 sh/fhe)^2'],
  ['hoop', '1.25 sh/fh'],
  ['shear', '1.05 (2 hypot(Vy, Vz)/A)/(fy/sqrt(3))'],
  ['torsion', '1.05 (|T|/(2 W))/(fy/sqrt(3))'],
];
const [TENSION, SECTION, STABILITY, AXIAL, ELASTIC, HOOP, SHEAR, TORSION] = FORMULAE.keys();
const NOT_APPLICABLE = -1;

function strengthsOf(tube: Tube, pressure: number) {
  const { D, t, E, fy } = tube;
  const [fey, fez] = tube.effectiveLengths.map((length) => eulerStress(tube, length));
  const fyc = localBucklingStrength(tube);
  const lambda = Math.sqrt(fyc / Math.min(fey, fez));
  const Ch = hoopCoefficient(tube);
  const fhe = (2 * Ch * E * t) / D;
  const [sh, fh] = [hoopStress(tube, pressure), hoopStrength(fy, fhe)];
  const B = (RESISTANCE.hoop * sh) / fh;
  const eta = 5 - (4 * fh) / fy;
  const h = B < 1 ? Math.sqrt(1 + 0.09 * B ** 2 - B ** (2 * eta)) - 0.3 * B : 0;
  const [fc, fb, fxe] = [columnStrength(fyc, lambda, sh / fyc), bendingStrength(tube), elasticLocalBuckling(tube)];
  return { A: area(tube), W: elasticModulus(tube), fey, fez, fxe, fyc, lambda, fc, fb, Ch, fhe, sh, fh, B, eta, h };
}

const named = (unit: string, values: Record<string, number>): NamedValue[] =>
  Object.entries(values).map(([name, value]) => ({ name, value, unit }));

class IsoTubeCheck implements TubeCheck {
  unstable = false;
  private governing = 0;
  private readonly ratios = new Float64Array(FORMULAE.length);
  private readonly strengths: ReturnType<typeof strengthsOf>;

  constructor(
    private readonly tube: Tube,
    private readonly pressure: number,
  ) {
    this.strengths = strengthsOf(tube, pressure);
  }

  utilisation(forces: Float64Array, at: number): number {
    const { ratios, tube } = this;
    const { A, W, fey, fez, fc, B, h } = this.strengths;
    const sa = forces[at] / A;
    const shearStrength = tube.fy / Math.sqrt(3) / RESISTANCE.shear;
    ratios.fill(NOT_APPLICABLE);
    ratios[SHEAR] = (2 * Math.sqrt(forces[at + 1] ** 2 + forces[at + 2] ** 2)) / A / shearStrength;
    ratios[TORSION] = Math.abs(forces[at + 3]) / (2 * W) / shearStrength;
    if (B > 0) ratios[HOOP] = B;

    // Once the tube has buckled, the interaction formulae have no meaning, and would turn negative or infinite.
    const collapsed = h <= 0 || fc <= 0;
    this.unstable = collapsed || -sa >= Math.min(fey, fez);
    if (collapsed) {
      this.governing = HOOP;
    } else if (this.unstable) {
      ratios[AXIAL] = (RESISTANCE.compression * -sa) / fc;
      this.governing = AXIAL;
    } else {
      this.interact(sa, forces[at + 4] / W, forces[at + 5] / W);
      this.governing = 0;
      for (let i = 1; i < ratios.length; i++) if (ratios[i] > ratios[this.governing]) this.governing = i;
    }
    return ratios[this.governing];
  }

  private interact(sa: number, sby: number, sbz: number): void {
    const { ratios, tube } = this;
    const { fey, fez, fxe, fyc, fc, fb, fhe, sh, h } = this.strengths;
    const sb = Math.sqrt(sby * sby + sbz * sbz);
    const bending = RESISTANCE.bending / (h * fb);
    // The analysis gives the effective force; the wall also carries the pressure on the capped ends.
    const wall = sa - sh / 2;
    if (wall >= 0) {
      ratios[TENSION] = (RESISTANCE.tension * wall) / (h * tube.fy) + bending * sb;
      return;
    }
    ratios[SECTION] = (RESISTANCE.compression * -wall) / fyc + bending * sb;
    if (sa < 0) {
      const aboutY = (tube.momentFactors[0] * sby) / (1 + sa / fey);
      const aboutZ = (tube.momentFactors[1] * sbz) / (1 + sa / fez);
      ratios[STABILITY] = (RESISTANCE.compression * -sa) / fc + bending * Math.sqrt(aboutY * aboutY + aboutZ * aboutZ);
    }
    const hoopLimit = fhe / RESISTANCE.hoop;
    const axialLimit = fxe / RESISTANCE.compression;
    if (sh > 0 && sb - wall > hoopLimit / 2 && axialLimit > hoopLimit / 2) {
      ratios[ELASTIC] = (sb - wall - hoopLimit / 2) / (axialLimit - hoopLimit / 2) + (sh / hoopLimit) ** 2;
    }
  }

  explain(forces: Float64Array, at: number): Explanation {
    const utilisation = this.utilisation(forces, at);
    const { tube, pressure: p } = this;
    const { D, t, E, fy, ringSpacing: Lr } = tube;
    const { A, W, fey, fez, fxe, fyc, lambda, fc, fb, Ch, fhe, sh, fh, eta, h } = this.strengths;
    const [N, Vy, Vz, T, My, Mz] = forces.subarray(at);
    const [[KLy, KLz], [Cmy, Cmz]] = [tube.effectiveLengths, tube.momentFactors];
    const [formula, expression] = FORMULAE[this.governing];
    const values = [
      ...named('N', { N, Vy, Vz }),
      ...named('N m', { T, My, Mz }),
      ...named('m', { D, t, KLy, KLz, Lr }),
      ...named('m^2', { A }),
      ...named('m^3', { W, Z: plasticModulus(tube) }),
      ...named('Pa', {
        E,
        fy,
        p,
        sa: N / A,
        sby: Math.abs(My) / W,
        sbz: Math.abs(Mz) / W,
        sb: Math.hypot(My, Mz) / W,
        sh,
      }),
      ...named('Pa', { fey, fez, fxe, fyc, fc, fb, fhe, fh }),
      ...named('', { Cmy, Cmz, lambda, mu: ringParameter(tube), Ch, eta, h }),
    ];
    const ratios = FORMULAE.map(([name], i) => ({ name, value: this.ratios[i], unit: '' })).filter(
      ({ value }) => value !== NOT_APPLICABLE,
    );
    return { utilisation, formula, expression, unstable: this.unstable, ratios, values };
  }
}

export const iso19902: MemberCode = {
  name: 'ISO 19902',
  edition: '2007',
  assumptions: [
    'The formulae follow public implementations of ISO 19902:2007, clause 13; they were not read in the standard itself.',
    'Resistance factors: 1.05 in tension, bending and shear, 1.18 in compression, 1.25 in hoop buckling.',
  ],
  validity({ D, t, fy }) {
    return [
      t < VALID.thinnestWall && `its wall of ${rounded(1000 * t)} mm is under ${1000 * VALID.thinnestWall} mm`,
      D / t > VALID.slenderestWall && `its D/t of ${rounded(D / t)} is over ${VALID.slenderestWall}`,
      fy > VALID.highestYield && `its fy of ${rounded(fy / 1e6)} MPa is over ${VALID.highestYield / 1e6} MPa`,
    ].filter((warning) => warning !== false);
  },
  refusal(tube) {
    const hasStrength = bendingStrength(tube) > 0 && localBucklingStrength(tube) > 0;
    return hasStrength ? undefined : `at D/t = ${rounded(tube.D / tube.t)} the code's formulae give no strength`;
  },
  check: (tube, pressure) => new IsoTubeCheck(tube, pressure),
};
