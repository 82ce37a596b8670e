import { fromPlugin, type LineType, type TensionLaw } from '@seawright/contracts';
import { findRoot, intervalOf } from '@seawright/numerics';

/** Elastic tension against engineering strain, for strains from 0 up. */
export interface ElasticLaw {
  tension(strain: number): number;
  slope(strain: number): number;
}

const linearLaw = (EA: number): ElasticLaw => ({ tension: (strain) => EA * strain, slope: () => EA });

function tableLaw(points: readonly { strain: number; tension: number }[]): ElasticLaw {
  const rising = points.filter(({ strain }) => strain > 0);
  const [strains, tensions] = [
    [0, ...rising.map(({ strain }) => strain)],
    [0, ...rising.map(({ tension }) => tension)],
  ];
  const slopes = rising.map((_, i) => (tensions[i + 1] - tensions[i]) / (strains[i + 1] - strains[i]));
  return {
    tension(strain) {
      const i = intervalOf(strains, strain);
      return tensions[i] + slopes[i] * (strain - strains[i]);
    },
    slope: (strain) => slopes[intervalOf(strains, strain)],
  };
}

/** The strain over which a plugin's law is differenced. */
const STRAIN_STEP = 1e-8;

function withSlope({ tension }: Pick<ElasticLaw, 'tension'>): ElasticLaw {
  return { tension, slope: (strain) => (tension(strain + STRAIN_STEP) - tension(strain)) / STRAIN_STEP };
}

function nonlinearLaw(law: TensionLaw): ElasticLaw {
  switch (law.type) {
    case 'exponential':
      return {
        tension: (strain) => law.K * Math.expm1(law.a * strain),
        slope: (strain) => law.K * law.a * Math.exp(law.a * strain),
      };
    case 'polynomial':
      return {
        tension: (strain) => law.coefficients.reduceRight((sum, c) => (sum + c) * strain, 0),
        slope: (strain) => law.coefficients.reduceRight((sum, c, i) => sum * strain + (i + 1) * c, 0),
      };
    case 'table':
      return tableLaw(law.points);
    case 'plugin':
      return withSlope(fromPlugin('materialLaws', law));
  }
}

/** A checked line type has one of `law` and `EA`. */
export const elasticLawOf = ({ law, EA = NaN }: LineType): ElasticLaw => (law ? nonlinearLaw(law) : linearLaw(EA));

/** The strain at which a secant stands for a nonlinear law, until its tension is known. */
const TYPICAL_STRAIN = 0.01;
const MOST_STRAIN = 1e3;

export const typicalStiffness = (type: LineType): number =>
  type.EA ?? elasticLawOf(type).tension(TYPICAL_STRAIN) / TYPICAL_STRAIN;

/** NaN if the law never reaches the tension. */
export function strainAt(type: LineType, tension: number): number {
  if (type.EA !== undefined) return tension / type.EA;
  const law = elasticLawOf(type);
  let above = TYPICAL_STRAIN;
  while (law.tension(above) < tension && above < MOST_STRAIN) above *= 2;
  return above < MOST_STRAIN ? findRoot((strain) => law.tension(strain) - tension, 0, above) : NaN;
}
