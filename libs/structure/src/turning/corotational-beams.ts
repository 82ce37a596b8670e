import {
  withRayleigh,
  type BlockSink,
  type Contribution,
  type Forces,
  type History,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { GAUSS_POINTS } from '@seawright/numerics';
import { addCrossMatrix, rotate } from '@seawright/numerics/rotations';
import { toGlobal } from '../axes.ts';
import { emptyLineLoad, type BeamLoading, type EndForceVisitor, type LineLoad } from '../beam/line-loads.ts';
import { addProduct } from '../beam/matrices.ts';
import { BEAM_DOFS, fieldValue, SHAPE_TERMS, SLOPE } from '../beam/shapes.ts';
import type { TurningElements } from './elements.ts';
import { DEFORMATIONS, ElasticBeamLaw, STRETCH, type LocalBeamLaw } from './local-law.ts';

const ENDS = [3, 9];
const vector = (): Float64Array => new Float64Array(BEAM_DOFS);
const matrix = (): Float64Array => new Float64Array(BEAM_DOFS * BEAM_DOFS);

/** The factor of [θ]×² in the rate of a rotation vector. End rotations are small enough for its series. */
const rateFactor = (angleSquared: number): number => 1 / 12 + angleSquared * (1 / 720 + angleSquared / 30240);
const RATE_FACTOR_SLOPE = 1 / 360;

/**
 * The stiffness of beams at rotations of any size, with small strains. Moments work on spins about fixed axes, so
 * the System must compose rotations, and the tangent is unsymmetric away from equilibrium.
 */
export class CorotationalBeams implements Contribution, BeamLoading {
  readonly tangent: Tangent;
  readonly history?: History;
  /** The end forces of each element without deformation. */
  private readonly restrained: Float64Array;
  /** The growth of each deformation with the end displacements, in the rows of `DEFORMATIONS`. */
  private readonly gradient = matrix();
  /** By end: the growth of its rotation vector with its spin relative to the element. */
  private readonly rates = [new Float64Array(9), new Float64Array(9)];
  private readonly deformation = vector();
  private readonly local = vector();
  private readonly byAngle = new Float64Array(9);
  private readonly momentChange = new Float64Array(3 * BEAM_DOFS);
  private readonly ends = vector();
  private readonly deformationRate = vector();
  private readonly endForces = vector();

  /** The end forces of `restraints` are those of temperature and prestress. */
  constructor(
    readonly elements: TurningElements,
    private readonly restraints: readonly BeamLoading[] = [],
    private readonly law: LocalBeamLaw = new ElasticBeamLaw(elements),
  ) {
    this.tangent = {
      couplings: elements.couplings,
      symmetric: elements.types.every(({ EIy, EIz }) => EIy === 0 && EIz === 0),
      add: (...args) => this.addTangent(...args),
    };
    this.history = law.history;
    this.restrained = new Float64Array(BEAM_DOFS * elements.count);
  }

  addForces(state: TrialState, forces: Forces): void {
    const { elements } = this;
    this.visitEndForces(state, (e, endForces) => {
      const bending =
        Math.max(Math.abs(endForces[3]), Math.abs(endForces[4]), Math.abs(endForces[5])) / elements.types[e].length;
      forces.internal = Math.max(forces.internal, Math.abs(endForces[0]), bending);
      elements.scatter(e, endForces, forces.resisting);
    });
  }

  visitEndForces(state: TrialState, visit: EndForceVisitor): void {
    this.prepare(state);
    for (let e = 0; e < this.elements.count; e++) visit(e, this.respond(state, e));
  }

  /** The moment per metre of the axial force on the slope from the chord. */
  visitInnerLoads(state: TrialState, visit: (load: LineLoad) => void): void {
    const [shapes, slope] = [new Float64Array(SHAPE_TERMS), new Float64Array(3)];
    const load: LineLoad = { ...emptyLineLoad(), kind: 'moment' };
    this.visitEndForces(state, (e, endForces) => {
      const stretch = this.elements.chordOf(e) / this.elements.types[e].length - 1;
      for (let g = 0; g < GAUSS_POINTS.length; g++) {
        SLOPE.shapes(this.elements.types[e], GAUSS_POINTS[g], shapes, 0);
        fieldValue(SLOPE, shapes, 0, this.deformationOf(e), slope, 0);
        load.values[3 * g + 1] = endForces[STRETCH] * slope[2] - stretch * endForces[8];
        load.values[3 * g + 2] = stretch * endForces[7] - endForces[STRETCH] * slope[1];
      }
      load.element = e;
      visit(load);
    });
  }

  private deformationOf(e: number): Float64Array {
    const { deformation } = this;
    for (let i = 0; i < BEAM_DOFS; i++) deformation[i] = this.elements.deformations[BEAM_DOFS * e + i];
    return deformation;
  }

  private prepare(state: TrialState): void {
    const { restrained } = this;
    this.elements.follow(state.displacement);
    if (this.restraints.length === 0) return;
    restrained.fill(0);
    for (const restraint of this.restraints) {
      restraint.visitEndForces?.(state, (e, endForces) =>
        endForces.forEach((force, i) => (restrained[BEAM_DOFS * e + i] += force)),
      );
    }
  }

  private setRates(theta: Float64Array): void {
    for (let end = 0; end < 2; end++) {
      const rate = this.rates[end];
      const at = ENDS[end];
      const angleSquared = theta[at] ** 2 + theta[at + 1] ** 2 + theta[at + 2] ** 2;
      const factor = rateFactor(angleSquared);
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++) rate[3 * i + j] = factor * theta[at + i] * theta[at + j];
        rate[4 * i] += 1 - factor * angleSquared;
      }
      addCrossMatrix(rate, 3, 0, 0, -0.5, theta, at);
    }
  }

  /** Only the tangent needs it whole: `deformationRateOf` and `spreadToEnds` multiply by it in its factors. */
  private setGradient(spin: Float64Array): void {
    const { gradient } = this;
    gradient[BEAM_DOFS * STRETCH] = -1;
    gradient[BEAM_DOFS * STRETCH + STRETCH] = 1;
    for (let end = 0; end < 2; end++) {
      const rate = this.rates[end];
      for (let i = 0; i < 3; i++) {
        const row = BEAM_DOFS * (ENDS[end] + i);
        for (let j = 0; j < BEAM_DOFS; j++) {
          gradient[row + j] =
            -rate[3 * i] * spin[j] - rate[3 * i + 1] * spin[BEAM_DOFS + j] - rate[3 * i + 2] * spin[2 * BEAM_DOFS + j];
        }
        for (let k = 0; k < 3; k++) gradient[row + ENDS[end] + k] += rate[3 * i + k];
      }
    }
  }

  /** gradient · velocities */
  private deformationRateOf(spin: Float64Array, velocities: Float64Array): Float64Array {
    const { deformationRate } = this;
    deformationRate[STRETCH] = velocities[STRETCH] - velocities[0];
    for (let k = 0; k < 3; k++) {
      let ofAxes = 0;
      for (let j = 0; j < BEAM_DOFS; j++) ofAxes += spin[BEAM_DOFS * k + j] * velocities[j];
      for (let end = 0; end < 2; end++) deformationRate[ENDS[end] + k] = velocities[ENDS[end] + k] - ofAxes;
    }
    for (let end = 0; end < 2; end++) rotate(this.rates[end], deformationRate, ENDS[end], deformationRate, ENDS[end]);
    return deformationRate;
  }

  /** gradientᵀ · local */
  private spreadToEnds(spin: Float64Array): Float64Array {
    const { local, endForces } = this;
    for (let j = 0; j < BEAM_DOFS; j++) endForces[j] = j % 6 < 3 ? 0 : local[j];
    for (let end = 0; end < 2; end++) toGlobal(this.rates[end], endForces, ENDS[end]);
    const x = endForces[3] + endForces[9];
    const y = endForces[4] + endForces[10];
    const z = endForces[5] + endForces[11];
    for (let j = 0; j < BEAM_DOFS; j++)
      endForces[j] -= spin[j] * x + spin[BEAM_DOFS + j] * y + spin[2 * BEAM_DOFS + j] * z;
    endForces[0] -= local[STRETCH];
    endForces[STRETCH] += local[STRETCH];
    return endForces;
  }

  /** The end forces in member axes. It leaves `rates` and `local` set for the element. */
  private respond({ motion }: TrialState, e: number, stiffness?: Float64Array): Float64Array {
    const { elements, local } = this;
    const deformation = this.deformationOf(e);
    this.setRates(deformation);
    for (let i = 0; i < BEAM_DOFS; i++) local[i] = this.restrained[BEAM_DOFS * e + i];
    this.law.respond(e, deformation, local, stiffness);
    const spin = elements.spinOf(e);
    if (motion && motion.rayleigh.stiffness > 0) {
      const rate = this.deformationRateOf(spin, elements.gather(e, motion.velocity, this.ends));
      addProduct(elements.types[e].stiffness, motion.rayleigh.stiffness, rate, local);
    }
    return this.spreadToEnds(spin);
  }

  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { elements, gradient } = this;
    const damping = withRayleigh(weights, state).stiffness - weights.stiffness;
    if (weights.stiffness === 0 && damping === 0) return;
    const [stiffness, block, row] = [matrix(), matrix(), vector()];
    this.prepare(state);
    for (let e = 0; e < elements.count; e++) {
      const endForces = this.respond(state, e, stiffness);
      this.setGradient(elements.spinOf(e));
      const elastic = elements.types[e].stiffness;
      block.fill(0);
      for (const i of DEFORMATIONS) {
        row.fill(0);
        for (const k of DEFORMATIONS) {
          const entry = weights.stiffness * stiffness[BEAM_DOFS * i + k] + damping * elastic[BEAM_DOFS * i + k];
          if (entry === 0) continue;
          for (let j = 0; j < BEAM_DOFS; j++) row[j] += entry * gradient[BEAM_DOFS * k + j];
        }
        for (let m = 0; m < BEAM_DOFS; m++) {
          const factor = gradient[BEAM_DOFS * i + m];
          if (factor !== 0) for (let j = 0; j < BEAM_DOFS; j++) block[BEAM_DOFS * m + j] += factor * row[j];
        }
      }
      this.addGeometric(e, endForces, weights.stiffness, block);
      sink(e, elements.globalMatrix(e, block));
    }
  }

  /** What the end forces gain, at fixed local forces, as the axes turn, the chord grows and the ends rotate. */
  private addGeometric(e: number, endForces: Float64Array, weight: number, block: Float64Array): void {
    const { elements, local: m, deformation: theta, gradient, byAngle, momentChange } = this;
    elements.addTurning(e, endForces, weight, block);
    for (const shear of [1, 2, 7, 8]) {
      const change = (weight * endForces[shear]) / elements.chordOf(e);
      block[BEAM_DOFS * shear] += change;
      block[BEAM_DOFS * shear + STRETCH] -= change;
    }
    const spin = elements.spinOf(e);
    momentChange.fill(0);
    for (const at of ENDS) {
      const angleSquared = theta[at] ** 2 + theta[at + 1] ** 2 + theta[at + 2] ** 2;
      const work = theta[at] * m[at] + theta[at + 1] * m[at + 1] + theta[at + 2] * m[at + 2];
      for (let k = 0; k < 9; k++) {
        const i = at + Math.floor(k / 3);
        const j = at + (k % 3);
        const across = RATE_FACTOR_SLOPE * (work * theta[i] - angleSquared * m[i]) * theta[j];
        byAngle[k] = rateFactor(angleSquared) * (theta[i] * m[j] - 2 * m[i] * theta[j] + (i === j ? work : 0)) + across;
      }
      addCrossMatrix(byAngle, 3, 0, 0, -0.5, m, at);
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < BEAM_DOFS; j++) {
          let change = 0;
          for (let k = 0; k < 3; k++) change += weight * byAngle[3 * i + k] * gradient[BEAM_DOFS * (at + k) + j];
          block[BEAM_DOFS * (at + i) + j] += change;
          momentChange[BEAM_DOFS * i + j] += change;
        }
      }
    }
    for (let i = 0; i < 3; i++) {
      for (let row = 0; row < BEAM_DOFS; row++) {
        const turn = spin[BEAM_DOFS * i + row];
        if (turn !== 0)
          for (let j = 0; j < BEAM_DOFS; j++) block[BEAM_DOFS * row + j] -= turn * momentChange[BEAM_DOFS * i + j];
      }
    }
  }
}
