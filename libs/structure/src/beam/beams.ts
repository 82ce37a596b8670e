import {
  elasticMotion,
  inertialMotion,
  withRayleigh,
  type BlockSink,
  type Contribution,
  type Forces,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { addScaled, GAUSS_POINTS } from '@seawright/numerics';
import type { BeamElements } from './elements.ts';
import { emptyLineLoad, type BeamLoading, type EndForceVisitor, type LineLoad } from './line-loads.ts';
import { addProduct, type BeamType } from './matrices.ts';
import { BEAM_DOFS, fieldValue, ROTATION, SHAPE_TERMS, TRANSLATION } from './shapes.ts';

export type MassScheme = 'consistent' | 'lumped' | 'hrz';

/** The stiffness and inertia of all beam elements, for small displacements. */
export class Beams implements Contribution, BeamLoading {
  readonly tangent: Tangent;
  private readonly ends = new Float64Array(BEAM_DOFS);
  private readonly endForces = new Float64Array(BEAM_DOFS);
  private readonly shapes = new Float64Array(SHAPE_TERMS);
  private readonly load = emptyLineLoad();
  private readonly elastic: Float64Array;
  private readonly inertial: Float64Array;
  private readonly lumped = new Map<BeamType, Float64Array>();

  constructor(
    readonly elements: BeamElements,
    dofs: number,
    private readonly scheme: MassScheme = 'consistent',
  ) {
    this.tangent = { couplings: elements.couplings, symmetric: true, add: (...args) => this.addTangent(...args) };
    [this.elastic, this.inertial] = [new Float64Array(dofs), new Float64Array(dofs)];
  }

  addForces(state: TrialState, forces: Forces): void {
    const { elements, ends } = this;
    const inertial = state.motion && inertialMotion(state.motion, this.inertial);
    let largest = forces.internal;
    this.visitEndForces(state, (e, endForces) => {
      largest = Math.max(largest, Math.abs(endForces[0]), Math.abs(endForces[1]), Math.abs(endForces[2]));
      if (inertial) addProduct(this.massOf(elements.types[e]), 1, elements.gather(e, inertial, ends), endForces);
      elements.scatter(e, endForces, forces.resisting);
    });
    forces.internal = largest;
  }

  /** From strain, and from the damping that goes with it. */
  visitEndForces(state: TrialState, visit: EndForceVisitor): void {
    const { elements, ends, endForces } = this;
    const elastic = elasticMotion(state, this.elastic);
    for (let e = 0; e < elements.count; e++) {
      elements.types[e].elasticForces(elements.gather(e, elastic, ends), endForces);
      visit(e, endForces);
    }
  }

  /** The beams' own inertia and mass-proportional damping, as loads. */
  visitLoads({ motion }: TrialState, visit: (load: LineLoad) => void): void {
    // A lumped mass sits on the nodes, outside the element.
    if (!motion || this.scheme !== 'consistent') return;
    const { elements, ends, shapes, load } = this;
    const inertial = inertialMotion(motion, this.inertial);
    for (load.element = 0; load.element < elements.count; load.element++) {
      const type = elements.types[load.element];
      const { rotaryInertia, profile } = type;
      elements.gather(load.element, inertial, ends);
      for (const field of [TRANSLATION, ROTATION]) {
        for (let g = 0; g < GAUSS_POINTS.length; g++) {
          field.shapes(type, GAUSS_POINTS[g], shapes, 0);
          fieldValue(field, shapes, 0, ends, load.values, 3 * g);
          for (let k = 0; k < 3; k++)
            load.values[3 * g + k] *= field === ROTATION ? -rotaryInertia[k] : -profile.density * profile.A;
        }
        load.kind = field === ROTATION ? 'moment' : 'force';
        visit(load);
      }
    }
  }

  private massOf(type: BeamType): Float64Array {
    if (this.scheme === 'consistent') return type.mass;
    let matrix = this.lumped.get(type);
    if (!matrix) {
      const diagonal = type.lumpedMass(this.scheme);
      matrix = new Float64Array(BEAM_DOFS * BEAM_DOFS).map((_, i) =>
        i % (BEAM_DOFS + 1) === 0 ? diagonal[i / (BEAM_DOFS + 1)] : 0,
      );
      this.lumped.set(type, matrix);
    }
    return matrix;
  }

  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { elements } = this;
    const { types, axes } = elements;
    const { mass, stiffness } = withRayleigh(weights, state);
    const matrix = new Float64Array(BEAM_DOFS * BEAM_DOFS);
    for (let e = 0; e < elements.count; e++) {
      // The elements of a prismatic member are all alike.
      if (e === 0 || types[e] !== types[e - 1] || axes[e] !== axes[e - 1]) {
        matrix.fill(0);
        if (mass !== 0) addScaled(matrix, mass, this.massOf(types[e]));
        if (stiffness !== 0) addScaled(matrix, stiffness, types[e].stiffness);
        elements.globalMatrix(e, matrix);
      }
      sink(e, matrix);
    }
  }
}
