import { rounded } from '@seawright/contracts';
import { findRoot } from '@seawright/numerics';
import { confirmed, constantsOf, unconfirmed, type DesignCode, type Overrides } from '../design-code.ts';
import { explainRatios, named, type Ratio } from '../explanation.ts';
import type { PlaceCheck } from '../members/worst-place.ts';

const CONSTANTS = {
  gm: confirmed(1.15, 'Material resistance factor'),
  alphaU: confirmed(0.96, 'Material strength factor'),
  low: confirmed(1.04, 'Safety class factor, low'),
  medium: confirmed(1.14, 'Safety class factor, medium'),
  high: confirmed(1.26, 'Safety class factor, high'),
  lowBurst: confirmed(1.046, 'Safety class factor against bursting, low'),
  mediumBurst: confirmed(1.138, 'Safety class factor against bursting, medium'),
  highBurst: confirmed(1.308, 'Safety class factor against bursting, high'),
  seamless: unconfirmed(1, 'Fabrication factor of seamless pipe'),
  uo: unconfirmed(0.93, 'Fabrication factor of UO and ERW pipe'),
  uoe: unconfirmed(0.85, 'Fabrication factor of UOE pipe'),
};

export const dnvStF101: DesignCode = {
  name: 'DNV-ST-F101',
  edition: '2021',
  constants: CONSTANTS,
  assumptions: [
    'The forces and pressures of the analyses are design values, with their factors.',
    'Combined loading is load-controlled, with the effective axial force. Its utilisation is not linear in the load.',
  ],
};

export interface Pipe {
  readonly D: number;
  readonly t: number;
  readonly E: number;
  readonly nu: number;
  readonly SMYS: number;
  readonly SMTS: number;
}

export interface PipeSettings {
  readonly safetyClass: 'low' | 'medium' | 'high';
  readonly fabrication: 'seamless' | 'uo' | 'uoe';
  readonly ovality: number;
  readonly corrosion: number;
  readonly wallTolerance: number;
  readonly derating: number;
  readonly propagation: boolean;
  readonly constants?: Overrides;
}

export interface Pressures {
  readonly inside: number;
  readonly outside: number;
  /** The least that is sure to stay inside. */
  readonly sustained: number;
}

const VALID = { slenderness: [15, 45], axial: 0.4 };

/** pb */
const burstPressure = (D: number, t: number, fy: number, fu: number): number =>
  ((2 * t) / (D - t)) * Math.min(fy, fu / 1.15) * (2 / Math.sqrt(3));

/** pc, where elastic and plastic collapse interact through the ovality (Haagsma and Schaap, 1981). */
function collapse({ D, E, nu }: Pipe, t: number, strength: number, ovality: number) {
  const [pel, pp] = [(2 * E * (t / D) ** 3) / (1 - nu ** 2), (2 * strength * t) / D];
  const excess = (p: number): number => (p - pel) * (p ** 2 - pp ** 2) - (p * pel * pp * ovality * D) / t;
  return { pel, pp, pc: findRoot(excess, 0, Math.min(pel, pp)) };
}

function strengthsOf(pipe: Pipe, settings: PipeSettings) {
  const constants = constantsOf(CONSTANTS, settings.constants);
  const { D } = pipe;
  const [fy, fu] = [pipe.SMYS, pipe.SMTS].map((strength) => constants.alphaU * (strength - settings.derating));
  const t2 = pipe.t - settings.corrosion;
  const t1 = t2 - settings.wallTolerance;
  const formed = fy * constants[settings.fabrication];
  const beta = Math.min(0.5, Math.max(0, (60 - D / t2) / 90));
  return {
    fy,
    fu,
    t1,
    t2,
    beta,
    G: constants.gm * constants[settings.safetyClass],
    Gb: constants.gm * constants[`${settings.safetyClass}Burst`],
    pb: burstPressure(D, t1, fy, fu),
    pb2: burstPressure(D, t2, fy, fu),
    ...collapse(pipe, t1, formed, settings.ovality),
    pc2: collapse(pipe, t2, formed, settings.ovality).pc,
    ppr: 35 * formed * (t2 / D) ** 2.5,
    ac: 1 - beta + (beta * fu) / fy,
    Mp: fy * (D - t2) ** 2 * t2,
    Sp: fy * Math.PI * (D - t2) * t2,
  };
}

/** The strengths of one pipe. Forces are N, Vy, Vz, T, My and Mz from `forces[at]` on. */
export class PipeCheck {
  private readonly strengths: ReturnType<typeof strengthsOf>;

  constructor(
    private readonly pipe: Pipe,
    private readonly settings: PipeSettings,
  ) {
    this.strengths = strengthsOf(pipe, settings);
  }

  refusal(): string | undefined {
    const { t1, fy, fu } = this.strengths;
    return t1 > 0 && fy > 0 && fu > 0 ? undefined : 'corrosion, tolerance or derating leave it no strength';
  }

  validity(axialForce: number): (string | false)[] {
    const slenderness = this.pipe.D / this.strengths.t2;
    const [low, high] = VALID.slenderness;
    return [
      (slenderness < low || slenderness > high) && `its D/t of ${rounded(slenderness)} is outside ${low} to ${high}`,
      Math.abs(axialForce) >= VALID.axial * this.strengths.Sp && `its axial force reaches ${VALID.axial} Sp`,
    ];
  }

  /** The ratios of the pressures alone, and their term P in combined loading. */
  private underPressure({ inside, outside, sustained }: Pressures): { ratios: Ratio[]; P: number } {
    const { G, Gb, pb, pb2, pc, pc2, ppr, ac, beta } = this.strengths;
    const [bursting, crushing] = [Math.max(0, inside - outside), Math.max(0, outside - sustained)];
    const q = bursting / pb2;
    const ap = q < 2 / 3 ? 1 - beta : 1 - 3 * beta * (1 - q);
    const ratios = [
      { name: 'burst', expression: 'Gb (pi - pe)/pb', value: (Gb * bursting) / pb },
      { name: 'collapse', expression: 'G (pe - pmin)/pc', value: (G * crushing) / pc },
      {
        name: 'propagation',
        expression: 'G (pe - pmin)/ppr',
        value: this.settings.propagation ? (G * crushing) / ppr : 0,
      },
    ];
    return { ratios: ratios.filter(({ value }) => value > 0), P: Math.max((ap * q) / ac, (G * crushing) / pc2) };
  }

  at(pressures: Pressures): PlaceCheck {
    const { G, Gb, ac, beta, Mp, Sp, t1, t2, ...stresses } = this.strengths;
    const { ratios, P } = this.underPressure(pressures);
    const ofPressure = Math.max(0, ...ratios.map(({ value }) => value));
    const moment = (forces: Float64Array, at: number): number => Math.sqrt(forces[at + 4] ** 2 + forces[at + 5] ** 2);
    const combined = (forces: Float64Array, at: number): number =>
      ((G * moment(forces, at)) / (ac * Mp) + ((G * forces[at]) / (ac * Sp)) ** 2) ** 2 + P ** 2;
    const expression = '(G M/(ac Mp) + (G S/(ac Sp))^2)^2 + P^2';
    return {
      unstable: false,
      utilisation: (forces, at) => Math.max(ofPressure, combined(forces, at)),
      explain: (forces, at) =>
        explainRatios(
          [{ name: 'combined', expression, value: combined(forces, at) }, ...ratios],
          [
            ...named('N', { S: forces[at], Sp }),
            ...named('N m', { M: moment(forces, at), Mp }),
            ...named('m', { D: this.pipe.D, t1, t2 }),
            ...named('Pa', { pi: pressures.inside, pe: pressures.outside, pmin: pressures.sustained, ...stresses }),
            ...named('', { G, Gb, ac, beta, P }),
          ],
        ),
    };
  }
}
