import type { NamedValue } from '@seawright/contracts';
import { named, type Explanation } from '../explanation.ts';
import type { Tube } from './member-code.ts';
import { area, elasticModulus, eulerStress, hoopStress, plasticModulus, ringParameter } from './tube.ts';

// prettier-ignore
const FORMULAE = [
  'tension', 'section', 'stability', 'axial', 'tensionAndPressure', 'compressionAndPressure', 'elasticBuckling',
  'hoop', 'shear', 'torsion', 'shearAndBending',
] as const;

type Formula = (typeof FORMULAE)[number];
export type Expressions = Partial<Record<Formula, string>>;

/** The index of each formula among the ratios. */
export const AT = Object.fromEntries(FORMULAE.map((name, i) => [name, i])) as Readonly<Record<Formula, number>>;

const NOT_APPLICABLE = -1;

/** One tube under one pressure, with what all codes share. Forces are N, Vy, Vz, T, My and Mz from `forces[at]` on. */
export abstract class TubeCheck {
  /** Whether the last utilisation was that of a member which has already buckled. */
  unstable = false;
  protected readonly ratios = FORMULAE.map((): number => NOT_APPLICABLE);
  protected readonly A: number;
  protected readonly W: number;
  protected readonly fey: number;
  protected readonly fez: number;
  protected readonly sh: number;
  // The stresses of the forces last given, with tension positive.
  protected sa = 0;
  protected sb = 0;
  protected shearStress = 0;
  protected torsionStress = 0;
  private sby = 0;
  private sbz = 0;
  private governing = 0;

  constructor(
    protected readonly tube: Tube,
    private readonly pressure: number,
  ) {
    this.A = area(tube);
    this.W = elasticModulus(tube);
    this.fey = eulerStress(tube, tube.effectiveLengths[0]);
    this.fez = eulerStress(tube, tube.effectiveLengths[1]);
    this.sh = hoopStress(tube, pressure);
  }

  /**
   * Sets the ratios that apply. Once the tube has buckled, the interaction formulae would turn negative or infinite:
   * it then returns the formula that says so, which governs.
   */
  protected abstract evaluate(): number | undefined;
  protected abstract expressions(): Expressions;
  protected abstract strengths(): NamedValue[];

  /** Always finite. */
  utilisation(forces: Float64Array, at: number): number {
    const { ratios, A, W } = this;
    this.sa = forces[at] / A;
    this.shearStress = (2 * Math.sqrt(forces[at + 1] ** 2 + forces[at + 2] ** 2)) / A;
    this.torsionStress = Math.abs(forces[at + 3]) / (2 * W);
    this.sby = Math.abs(forces[at + 4]) / W;
    this.sbz = Math.abs(forces[at + 5]) / W;
    this.sb = Math.sqrt(this.sby ** 2 + this.sbz ** 2);
    for (let i = 0; i < ratios.length; i++) ratios[i] = NOT_APPLICABLE;
    const buckled = this.evaluate();
    this.unstable = buckled !== undefined;
    let governing = buckled ?? 0;
    for (let i = 1; i < ratios.length && !this.unstable; i++) if (ratios[i] > ratios[governing]) governing = i;
    this.governing = governing;
    return ratios[governing];
  }

  /** The bending stress as compression amplifies it, against a share of the Euler stresses. */
  protected amplifiedBending(share: number): number {
    const { momentFactors } = this.tube;
    const aboutY = (momentFactors[0] * this.sby) / (1 + this.sa / (share * this.fey));
    const aboutZ = (momentFactors[1] * this.sbz) / (1 + this.sa / (share * this.fez));
    return Math.sqrt(aboutY * aboutY + aboutZ * aboutZ);
  }

  /** Axial and hoop buckling of the wall together, each against its elastic limit. */
  protected checkElasticBuckling(axialLimit: number, hoopLimit: number): void {
    const { sh } = this;
    const excess = this.sb + sh / 2 - this.sa - hoopLimit / 2;
    if (sh > 0 && excess > 0 && axialLimit > hoopLimit / 2)
      this.ratios[AT.elasticBuckling] = excess / (axialLimit - hoopLimit / 2) + (sh / hoopLimit) ** 2;
  }

  explain(forces: Float64Array, at: number): Explanation {
    const utilisation = this.utilisation(forces, at);
    const { tube, pressure: p, A, W, sa, sby, sbz, sb, sh, fey, fez } = this;
    const { D, t, E, fy, ringSpacing: Lr } = tube;
    const [N, Vy, Vz, T, My, Mz] = forces.subarray(at);
    const [[KLy, KLz], [Cmy, Cmz]] = [tube.effectiveLengths, tube.momentFactors];
    const formula = FORMULAE[this.governing];
    const values = [
      ...named('N', { N, Vy, Vz }),
      ...named('N m', { T, My, Mz }),
      ...named('m', { D, t, KLy, KLz, Lr }),
      ...named('m^2', { A }),
      ...named('m^3', { W, Z: plasticModulus(tube) }),
      ...named('Pa', { E, fy, p, sa, sby, sbz, sb, sh, fey, fez }),
      ...this.strengths(),
      ...named('', { Cmy, Cmz, mu: ringParameter(tube) }),
    ];
    const ratios = FORMULAE.map((name, i) => ({ name, value: this.ratios[i], unit: '' })).filter(
      ({ value }) => value !== NOT_APPLICABLE,
    );
    const expression = this.expressions()[formula] ?? formula;
    return { utilisation, formula, expression, unstable: this.unstable, ratios, values };
  }
}
