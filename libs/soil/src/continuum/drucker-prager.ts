import { ON_SURFACE, type Elasticity, type Returned, type YieldSurface } from './elastic-plastic.ts';
import { returnToApex, type Strength } from './mohr-coulomb.ts';

const pressureSlope = (angle: number): number => (6 * Math.sin(angle)) / (Math.sqrt(3) * (3 - Math.sin(angle)));

/** √J2 + η p = ξ c, through Mohr-Coulomb's edges of triaxial compression. At φ = 0 it is von Mises', with fy = 2c. */
export class DruckerPrager implements YieldSurface {
  private readonly eta: number;
  private readonly flowEta: number;
  private readonly xi: number;

  constructor(
    private readonly elasticity: Elasticity,
    private readonly strength: Strength,
  ) {
    this.eta = pressureSlope(strength.friction);
    this.flowEta = pressureSlope(strength.dilation);
    this.xi = (6 * Math.cos(strength.friction)) / (Math.sqrt(3) * (3 - Math.sin(strength.friction)));
  }

  private limit(plasticStrain: number): number {
    return this.xi * (this.strength.cohesion + this.strength.hardening * plasticStrain);
  }

  mayYield(mean: number, rootJ2: number, plasticStrain: number): boolean {
    return rootJ2 + this.eta * mean - this.limit(plasticStrain) > ON_SURFACE * rootJ2;
  }

  returnTo(trial: Float64Array, plasticStrain: number, out: Returned): boolean {
    const { eta, flowEta, xi } = this;
    const { bulk, shear } = this.elasticity;
    const mean = (trial[0] + trial[1] + trial[2]) / 3;
    const rootJ2 = Math.sqrt(((trial[0] - mean) ** 2 + (trial[1] - mean) ** 2 + (trial[2] - mean) ** 2) / 2);
    const stiffness = shear + bulk * eta * flowEta + xi * xi * this.strength.hardening;
    const multiplier = (rootJ2 + eta * mean - this.limit(plasticStrain)) / stiffness;
    const kept = 1 - (shear * multiplier) / rootJ2;
    if (!(kept >= 0)) return returnToApex(eta > 0 ? this.limit(plasticStrain) / eta : mean, out);
    out.flow = xi * multiplier;
    for (let i = 0; i < 3; i++) {
      const ni = (trial[i] - mean) / rootJ2;
      out.stress[i] = mean - bulk * flowEta * multiplier + kept * (trial[i] - mean);
      for (let j = 0; j < 3; j++) {
        const nj = (trial[j] - mean) / rootJ2;
        const elastic = bulk + 2 * shear * kept * ((i === j ? 1 : 0) - 1 / 3) + shear * (1 - kept) * ni * nj;
        out.tangent[3 * i + j] = elastic - ((shear * ni + bulk * flowEta) * (shear * nj + bulk * eta)) / stiffness;
      }
    }
    return true;
  }
}
