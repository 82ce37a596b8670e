import type { EmbeddedLine, SoilBlockOptions } from '@seawright/contracts';
import type { Bond } from '@seawright/contracts/solids';
import { radians } from '@seawright/numerics';
import { ON_SURFACE } from './elastic-plastic.ts';
import { porePressure } from './initial-stress.ts';
import { valueAtDepth } from './materials.ts';

/** The share of the stiffness left in the tangent, so that a line which slips all along is not singular. */
const LEAST_STIFFNESS = 1e-8;

/** |τ| + σn tan φ ≤ c, with linear hardening from dilation and from slip (Braun, 2018). */
export class BondSlip implements Bond {
  stiffness = 0;
  private readonly friction: number;
  private readonly hardening: number;

  constructor(
    private readonly bond: Exclude<EmbeddedLine['bond'], string>,
    private readonly initial: SoilBlockOptions['initial'],
    private readonly top: number,
  ) {
    this.friction = Math.tan(radians(bond.frictionAngle));
    this.hardening = bond.normalStiffness * this.friction * Math.tan(radians(bond.dilationAngle)) + bond.hardening;
  }

  shear(slip: number, normalStress: number, z: number, state: Float64Array, at: number): number {
    const { bond, hardening } = this;
    const elastic = (this.stiffness = bond.stiffness);
    const trial = elastic * (slip - state[at]);
    if (bond.cohesion === undefined) return trial;
    const depth = this.top - z;
    const normal = normalStress - (bond.stress === 'total' ? porePressure(this.initial, depth) : 0);
    const strength = valueAtDepth(bond.cohesion, depth) - normal * this.friction + hardening * state[at + 1];
    const excess = Math.abs(trial) - Math.max(0, strength);
    if (excess <= ON_SURFACE * Math.abs(trial)) return trial;
    const flow = excess / (elastic + hardening);
    state[at] += Math.sign(trial) * flow;
    state[at + 1] += flow;
    this.stiffness = elastic * Math.max(LEAST_STIFFNESS, hardening / (elastic + hardening));
    return elastic * (slip - state[at]);
  }
}
