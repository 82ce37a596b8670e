import { elasticEntry, ON_SURFACE, type Elasticity, type Returned, type YieldSurface } from './elastic-plastic.ts';

/** Angles are in radians. */
export interface Strength {
  readonly cohesion: number;
  readonly friction: number;
  readonly dilation: number;
  readonly hardening: number;
}

/** One plane of the pyramid, f = normal·σ - 2c cos φ, with the elastic stiffness times its normal and its flow. */
interface Plane {
  readonly normal: number[];
  readonly stiffNormal: number[];
  readonly stiffFlow: number[];
}

const product = (a: ArrayLike<number>, b: ArrayLike<number>): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Puts the stress at the tip of a cone or pyramid, where the mean stress is c cot φ. Hardening pauses there. */
export function returnToApex(mean: number, out: Returned): boolean {
  out.stress.fill(mean);
  out.tangent.fill(0);
  out.flow = 0;
  return true;
}

/** (σ1 - σ3) + (σ1 + σ3) sin φ = 2c cos φ, which is Tresca's surface at φ = 0. */
export class MohrCoulomb implements YieldSurface {
  private readonly sine: number;
  private readonly twoCosine: number;
  private readonly elastic: Float64Array;
  /** The face, and its neighbours across the edges σ1 = σ2 and σ2 = σ3. */
  private readonly planes: readonly Plane[];

  constructor(
    elasticity: Elasticity,
    private readonly strength: Strength,
  ) {
    this.sine = Math.sin(strength.friction);
    this.twoCosine = 2 * Math.cos(strength.friction);
    const stiffened = (v: number[]): number[] =>
      v.map((_, i) => v.reduce((sum, value, j) => sum + elasticEntry(elasticity, i, j) * value, 0));
    const plane = (high: number, low: number): Plane => {
      const [normal, flow] = [this.sine, Math.sin(strength.dilation)].map((sine) =>
        [0, 0, 0].with(high, 1 + sine).with(low, sine - 1),
      );
      return { normal, stiffNormal: stiffened(normal), stiffFlow: stiffened(flow) };
    };
    this.planes = [plane(0, 2), plane(1, 2), plane(0, 1)];
    this.elastic = Float64Array.from({ length: 9 }, (_, k) => elasticEntry(elasticity, Math.floor(k / 3), k % 3));
  }

  private limit(plasticStrain: number): number {
    return this.twoCosine * (this.strength.cohesion + this.strength.hardening * plasticStrain);
  }

  mayYield(mean: number, rootJ2: number, plasticStrain: number): boolean {
    return 2 * rootJ2 + this.sine * (2 * mean + rootJ2 / Math.sqrt(3)) > this.limit(plasticStrain);
  }

  returnTo(trial: Float64Array, plasticStrain: number, out: Returned): boolean {
    const limit = this.limit(plasticStrain);
    const face = this.planes[0];
    if (product(face.normal, trial) - limit <= ON_SURFACE * (trial[0] - trial[2])) return false;
    const { stress } = out;
    this.returnToPlanes(face, undefined, trial, limit, out);
    if (stress[0] >= stress[1] && stress[1] >= stress[2]) return true;
    // The edge is the one that the return along the face's flow crosses first.
    const flow = face.stiffFlow;
    const upper = (trial[0] - trial[1]) * (flow[1] - flow[2]) < (trial[1] - trial[2]) * (flow[0] - flow[1]);
    this.returnToPlanes(face, this.planes[upper ? 1 : 2], trial, limit, out);
    return stress[0] >= stress[2] || this.sine === 0 || returnToApex(limit / (2 * this.sine), out);
  }

  /** The surfaces and the hardening are linear, so the multipliers of one plane or two follow without iteration. */
  private returnToPlanes(a: Plane, b: Plane | undefined, trial: Float64Array, limit: number, out: Returned): void {
    const hardening = this.twoCosine ** 2 * this.strength.hardening;
    const own = product(a.normal, a.stiffFlow) + hardening;
    const mutual = b ? product(a.normal, b.stiffFlow) + hardening : 0;
    const direct = own / (own * own - mutual * mutual);
    const cross = (-direct * mutual) / own;
    const excessA = product(a.normal, trial) - limit;
    const excessB = b ? product(b.normal, trial) - limit : 0;
    const alongA = direct * excessA + cross * excessB;
    const alongB = cross * excessA + direct * excessB;
    out.flow = this.twoCosine * (alongA + alongB);
    for (let i = 0; i < 3; i++) {
      const flowB = b ? b.stiffFlow[i] : 0;
      out.stress[i] = trial[i] - alongA * a.stiffFlow[i] - alongB * flowB;
      for (let j = 0; j < 3; j++) {
        const normalB = b ? b.stiffNormal[j] : 0;
        out.tangent[3 * i + j] =
          this.elastic[3 * i + j] -
          a.stiffFlow[i] * (direct * a.stiffNormal[j] + cross * normalB) -
          flowB * (cross * a.stiffNormal[j] + direct * normalB);
      }
    }
  }
}
