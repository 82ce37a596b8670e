import {
  elasticMotion,
  inertialMotion,
  withRayleigh,
  type BlockSink,
  type Contribution,
  type Forces,
  type State,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { addScaled, GAUSS_POINTS, lerp } from '@seawright/numerics';
import type { BeamElements } from './elements.ts';
import { emptyLineLoad, type BeamLoading, type LineLoad } from './line-loads.ts';
import { addProduct } from './matrices.ts';
import { BEAM_DOFS, fieldValue, ROTATION, SHAPE_TERMS, SLOPE, TRANSLATION } from './shapes.ts';

/** Axial forces that stiffen or soften the beams, acting on the motion away from `displacement`. */
export type Prestress = NonNullable<State['prestress']>;

/** The stiffness and inertia of all beam elements, for small displacements. */
export class Beams implements Contribution, BeamLoading {
  readonly tangent: Tangent;
  private readonly ends = new Float64Array(BEAM_DOFS);
  private readonly endForces = new Float64Array(BEAM_DOFS);
  private readonly shapes = new Float64Array(SHAPE_TERMS);
  private readonly load = emptyLineLoad();
  private readonly elastic: Float64Array;
  private readonly inertial: Float64Array;
  private readonly swayed: Float64Array;

  constructor(
    readonly elements: BeamElements,
    dofs: number,
    private readonly prestress?: Prestress,
  ) {
    this.tangent = { couplings: elements.couplings, symmetric: true, add: (...args) => this.addTangent(...args) };
    [this.elastic, this.inertial, this.swayed] = [0, 1, 2].map(() => new Float64Array(dofs));
  }

  addForces(state: TrialState, forces: Forces): void {
    const { elements, ends } = this;
    const inertial = state.motion && inertialMotion(state.motion, this.inertial);
    let largest = forces.internal;
    this.visitEndForces(state, (e, endForces) => {
      largest = Math.max(largest, Math.abs(endForces[0]), Math.abs(endForces[1]), Math.abs(endForces[2]));
      if (inertial) addProduct(elements.types[e].mass, 1, elements.gather(e, inertial, ends), endForces);
      elements.scatter(e, endForces, forces.resisting);
    });
    forces.internal = largest;
  }

  /** Hands over each element's end forces from strain, damping and prestress, in member axes. */
  visitEndForces(state: TrialState, visit: (element: number, endForces: Float64Array) => void): void {
    const { elements, ends, endForces, prestress } = this;
    const elastic = elasticMotion(state, this.elastic);
    const swayed = prestress && this.swayFrom(prestress, elastic);
    for (let e = 0; e < elements.count; e++) {
      const type = elements.types[e];
      type.elasticForces(elements.gather(e, elastic, ends), endForces);
      if (swayed) {
        elements.gather(e, swayed, ends);
        addProduct(type.geometric[0], prestress.axialForces[2 * e], ends, endForces);
        addProduct(type.geometric[1], prestress.axialForces[2 * e + 1], ends, endForces);
      }
      visit(e, endForces);
    }
  }

  private swayFrom({ displacement }: Prestress, elastic: Float64Array): Float64Array {
    for (let i = 0; i < elastic.length; i++) this.swayed[i] = elastic[i] - displacement[i];
    return this.swayed;
  }

  /** The beams' own inertia and mass-proportional damping, as loads. */
  visitLoads({ motion }: TrialState, visit: (load: LineLoad) => void): void {
    if (!motion) return;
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

  /** The moment per metre of the axial force on the slope. Its end loads are already in `visitEndForces`. */
  visitSecondOrderMoments(state: TrialState, visit: (load: LineLoad) => void): void {
    const { elements, ends, shapes, load, prestress } = this;
    if (!prestress) return;
    const swayed = this.swayFrom(prestress, elasticMotion(state, this.elastic));
    const slope = new Float64Array(3);
    load.kind = 'moment';
    for (let e = 0; e < elements.count; e++) {
      elements.gather(e, swayed, ends);
      for (let g = 0; g < GAUSS_POINTS.length; g++) {
        SLOPE.shapes(elements.types[e], GAUSS_POINTS[g], shapes, 0);
        fieldValue(SLOPE, shapes, 0, ends, slope, 0);
        const N = lerp(prestress.axialForces[2 * e], prestress.axialForces[2 * e + 1], GAUSS_POINTS[g]);
        load.values[3 * g] = 0;
        load.values[3 * g + 1] = N * slope[2];
        load.values[3 * g + 2] = -N * slope[1];
      }
      load.element = e;
      visit(load);
    }
  }

  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { elements, prestress } = this;
    const { mass, stiffness } = withRayleigh(weights, state);
    const matrix = new Float64Array(BEAM_DOFS * BEAM_DOFS);
    for (let e = 0; e < elements.count; e++) {
      const type = elements.types[e];
      matrix.fill(0);
      if (mass !== 0) addScaled(matrix, mass, type.mass);
      if (stiffness !== 0) addScaled(matrix, stiffness, type.stiffness);
      if (stiffness !== 0 && prestress) {
        type.geometric.forEach((part, end) => addScaled(matrix, stiffness * prestress.axialForces[2 * e + end], part));
      }
      sink(e, elements.globalMatrix(e, matrix));
    }
  }
}
