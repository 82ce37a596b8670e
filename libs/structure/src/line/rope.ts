import type { MeshLineSection } from '@seawright/contracts';
import { elasticLawOf, typicalStiffness, type ElasticLaw } from './tension-laws.ts';

/** An eased rope is rounded off about slackness over this share of the tension that its easing strain gives. */
const ROUNDING = 0.3;

/** The tension of one section of a line at a strain and a strain rate, with its two slopes. */
export class Rope {
  tension = 0;
  byStrain = 0;
  byRate = 0;
  /** Of a viscoelastic rope: the strain of its slow spring. */
  creep = 0;
  readonly law: ElasticLaw;
  private readonly inCompression: number;
  private softening = 1;
  private rounding = 0;

  constructor(readonly section: Pick<MeshLineSection, 'type' | 'BA'>) {
    this.law = elasticLawOf(section.type);
    this.inCompression = section.type.compression * this.law.slope(0);
  }

  /** Adds so much compliance that `tension` stretches it by `strain` more, and keeps it a little taut when slack. */
  ease(strain: number, tension: number): void {
    const { type } = this.section;
    this.softening = strain === 0 ? 1 : 1 / (1 + (strain * typicalStiffness(type)) / tension);
    this.rounding = type.compression > 0 ? 0 : ROUNDING * strain * tension;
  }

  /** `rayleigh` is the stiffness-proportional damping, in seconds. */
  at(strain: number, rate: number, rayleigh: number): this {
    const { law, softening, inCompression } = this;
    const eased = softening * strain;
    // A rope that takes no compression goes on into it here, so that clamping the sum leaves no jump.
    this.byStrain = softening * (strain >= 0 ? law.slope(eased) : inCompression || law.slope(0));
    this.byRate = this.section.BA + rayleigh * this.byStrain;
    this.tension = (strain >= 0 ? law.tension(eased) : this.byStrain * strain) + this.byRate * rate;
    return this.clamped();
  }

  /** The strain of the slow spring once it has crept to rest. */
  restingCreep(strain: number): number {
    const { EA = 0, viscoelastic } = this.section.type;
    return viscoelastic ? Math.max(0, strain) * (1 - EA / viscoelastic.EA) : 0;
  }

  /**
   * Two Kelvin-Voigt bodies in series (Hall et al., 2023), a time after the rope had `lastStrain` and `lastCreep`.
   * The creep is exact for a strain that changed linearly in that time.
   */
  viscoelasticAt(strain: number, rate: number, elapsed: number, lastStrain: number, lastCreep: number): this {
    const { EA = 0, viscoelastic: quick = { EA: 0, BA: 0 } } = this.section.type;
    const slowEA = (EA * quick.EA) / (quick.EA - EA);
    const dashpots = this.section.BA + quick.BA;
    const [relaxation, settled, instant] = [dashpots / (slowEA + quick.EA), 1 - EA / quick.EA, quick.BA / dashpots];
    const faded = -Math.expm1(-elapsed / relaxation);
    const follows = elapsed > 0 ? settled + ((instant - settled) * relaxation * faded) / elapsed : instant;
    const [now, before] = [Math.max(0, strain), Math.max(0, lastStrain)];
    this.creep = lastCreep + faded * (settled * before - lastCreep) + follows * (now - before);
    const byCreep = quick.BA / relaxation - quick.EA;
    const byOwnStrain = quick.EA - (quick.BA * settled) / relaxation;
    this.byRate = quick.BA * (1 - instant);
    this.byStrain = byOwnStrain + (strain >= 0 ? byCreep * follows : 0);
    this.tension = byOwnStrain * strain + byCreep * this.creep + this.byRate * rate;
    return this.clamped();
  }

  private clamped(): this {
    const { tension, rounding } = this;
    if (rounding > 0) {
      const root = Math.hypot(tension, 2 * rounding);
      this.tension = tension > 0 ? (tension + root) / 2 : (2 * rounding * rounding) / (root - tension);
      this.byStrain *= this.tension / root;
    } else if (tension < 0 && this.inCompression === 0) {
      this.tension = this.byStrain = this.byRate = 0;
    }
    return this;
  }
}
