import { STRESSES, type SolidMaterial } from '@seawright/contracts/solids';
import { PrincipalAxes } from './principal-axes.ts';

export interface Elasticity {
  readonly bulk: number;
  readonly shear: number;
}

/** A return to the yield surface, in principal stresses with the highest first. */
export interface Returned {
  readonly stress: Float64Array;
  /** 3×3: the rise of each with each principal trial strain. */
  readonly tangent: Float64Array;
  /** The equivalent plastic strain that it adds. */
  flow: number;
}

export interface YieldSurface {
  /** A quick bound from the mean stress and √J2: false only if the stress is surely elastic. */
  mayYield(mean: number, rootJ2: number, plasticStrain: number): boolean;
  /** False if the trial stress is elastic after all. */
  returnTo(trial: Float64Array, plasticStrain: number, out: Returned): boolean;
}

/** The share of the elastic stiffness left in the tangent, which keeps a fully plastic brick from being singular. */
const LEAST_STIFFNESS = 1e-7;
/** Principal stresses closer than this share of their range are equal. */
const EQUAL = 1e-9;
/** A stress this close to the surface, as the last step left it, starts the next one as elastic. */
export const ON_SURFACE = 1e-10;

const axes = new PrincipalAxes();
const returned: Returned = { stress: new Float64Array(3), tangent: new Float64Array(9), flow: 0 };
/** The symmetric dyads of the principal directions: 11, 22, 33, 12, 23, 31. */
const dyads = new Float64Array(STRESSES * STRESSES);

function setDyads(directions: Float64Array): void {
  for (let m = 0; m < STRESSES; m++) {
    const a = 3 * (m % 3);
    const b = m < 3 ? a : (a + 3) % 9;
    for (let i = 0; i < 3; i++) {
      const j = (i + 1) % 3;
      dyads[STRESSES * m + i] = directions[a + i] * directions[b + i];
      dyads[STRESSES * m + 3 + i] = (directions[a + i] * directions[b + j] + directions[a + j] * directions[b + i]) / 2;
    }
  }
}

function addDyadProduct(tangent: Float64Array, weight: number, m: number, n: number): void {
  for (let i = 0; i < STRESSES; i++) {
    const left = weight * dyads[STRESSES * m + i];
    for (let j = 0; j < STRESSES; j++) tangent[STRESSES * i + j] += left * dyads[STRESSES * n + j];
  }
}

export const elasticEntry = ({ bulk, shear }: Elasticity, i: number, j: number): number =>
  bulk + shear * (i === j ? 4 / 3 : -2 / 3);

/** Isotropic elasticity, with an implicit return in principal stresses (de Souza Neto et al., 2008, chapter 8). */
export class ElasticPlastic implements SolidMaterial {
  constructor(
    private readonly elasticity: Elasticity,
    private readonly surface?: YieldSurface,
  ) {}

  update(strain: Float64Array, state: Float64Array, at: number, tangent?: Float64Array): void {
    const { bulk, shear } = this.elasticity;
    const dilation = strain[0] + strain[1] + strain[2];
    for (let i = 0; i < 3; i++) {
      state[at + i] += bulk * dilation + 2 * shear * (strain[i] - dilation / 3);
      state[at + 3 + i] += shear * strain[3 + i];
    }
    const yields = this.returnToSurface(state, at);
    if (!tangent) return;
    const share = yields ? LEAST_STIFFNESS : 1;
    tangent.fill(0);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) tangent[STRESSES * i + j] = share * elasticEntry(this.elasticity, i, j);
      tangent[(STRESSES + 1) * (3 + i)] = share * shear;
    }
    if (yields) this.addPlasticTangent(tangent);
  }

  private returnToSurface(state: Float64Array, at: number): boolean {
    const { surface } = this;
    const mean = (state[at] + state[at + 1] + state[at + 2]) / 3;
    if (!surface?.mayYield(mean, vonMises(state, at) / Math.sqrt(3), state[at + STRESSES])) return false;
    axes.find(state, at);
    if (!surface.returnTo(axes.values, state[at + STRESSES], returned)) return false;
    setDyads(axes.directions);
    const { stress } = returned;
    for (let i = 0; i < STRESSES; i++)
      state[at + i] = stress[0] * dyads[i] + stress[1] * dyads[STRESSES + i] + stress[2] * dyads[2 * STRESSES + i];
    state[at + STRESSES] += returned.flow;
    return true;
  }

  private addPlasticTangent(tangent: Float64Array): void {
    const trial = axes.values;
    for (let a = 0; a < 3; a++) {
      for (let b = 0; b < 3; b++) addDyadProduct(tangent, returned.tangent[3 * a + b], a, b);
      // Shear turns the principal axes, and meets what the return left of the difference between their stresses.
      const b = (a + 1) % 3;
      const apart = trial[a] - trial[b];
      const shear =
        Math.abs(apart) > EQUAL * (trial[0] - trial[2])
          ? (this.elasticity.shear * (returned.stress[a] - returned.stress[b])) / apart
          : (returned.tangent[4 * a] - returned.tangent[3 * a + b]) / 2;
      addDyadProduct(tangent, 4 * shear, 3 + a, 3 + a);
    }
  }
}

export function vonMises(stress: Float64Array, at: number): number {
  let squared = 0;
  for (let i = 0; i < 3; i++)
    squared += (stress[at + i] - stress[at + ((i + 1) % 3)]) ** 2 / 2 + 3 * stress[at + 3 + i] ** 2;
  return Math.sqrt(squared);
}
