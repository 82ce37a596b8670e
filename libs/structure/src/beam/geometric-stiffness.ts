import {
  elasticMotion,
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
import { emptyLineLoad, type BeamLoading, type EndForceVisitor, type LineLoad } from './line-loads.ts';
import { addProduct } from './matrices.ts';
import { BEAM_DOFS, fieldValue, SHAPE_TERMS, SLOPE } from './shapes.ts';

/** Forces that stiffen or soften the structure, acting on the motion away from `displacement`. */
export type Prestress = NonNullable<State['prestress']>;

/** What given axial forces do to beams that deflect: the string in tension, the strut in compression. */
export class GeometricStiffness implements Contribution, BeamLoading {
  readonly tangent: Tangent;
  private readonly ends = new Float64Array(BEAM_DOFS);
  private readonly endForces = new Float64Array(BEAM_DOFS);
  private readonly swayed: Float64Array;

  constructor(
    private readonly elements: BeamElements,
    private readonly prestress: Pick<Prestress, 'axialForces' | 'displacement'>,
  ) {
    this.tangent = { couplings: elements.couplings, symmetric: true, add: (...args) => this.addTangent(...args) };
    this.swayed = new Float64Array(prestress.displacement.length);
  }

  addForces(state: TrialState, { resisting }: Forces): void {
    this.visitEndForces(state, (e, endForces) => this.elements.scatter(e, endForces, resisting));
  }

  visitEndForces(state: TrialState, visit: EndForceVisitor): void {
    const { elements, ends, endForces } = this;
    const { axialForces } = this.prestress;
    const swayed = this.swayOf(state);
    for (let e = 0; e < elements.count; e++) {
      const { geometric } = elements.types[e];
      elements.gather(e, swayed, ends);
      addProduct(geometric[0], axialForces[2 * e], ends, endForces.fill(0));
      addProduct(geometric[1], axialForces[2 * e + 1], ends, endForces);
      visit(e, endForces);
    }
  }

  /** The moment per metre of the axial force on the slope. */
  visitInnerLoads(state: TrialState, visit: (load: LineLoad) => void): void {
    const { elements, ends } = this;
    const { axialForces } = this.prestress;
    const swayed = this.swayOf(state);
    const [shapes, slope] = [new Float64Array(SHAPE_TERMS), new Float64Array(3)];
    const load: LineLoad = { ...emptyLineLoad(), kind: 'moment' };
    for (let e = 0; e < elements.count; e++) {
      elements.gather(e, swayed, ends);
      for (let g = 0; g < GAUSS_POINTS.length; g++) {
        SLOPE.shapes(elements.types[e], GAUSS_POINTS[g], shapes, 0);
        fieldValue(SLOPE, shapes, 0, ends, slope, 0);
        const N = lerp(axialForces[2 * e], axialForces[2 * e + 1], GAUSS_POINTS[g]);
        load.values[3 * g + 1] = N * slope[2];
        load.values[3 * g + 2] = -N * slope[1];
      }
      load.element = e;
      visit(load);
    }
  }

  private swayOf(state: TrialState): Float64Array {
    const { swayed } = this;
    const elastic = elasticMotion(state, swayed);
    for (let i = 0; i < swayed.length; i++) swayed[i] = elastic[i] - this.prestress.displacement[i];
    return swayed;
  }

  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { elements, prestress } = this;
    const { stiffness } = withRayleigh(weights, state);
    const matrix = new Float64Array(BEAM_DOFS * BEAM_DOFS);
    for (let e = 0; e < elements.count && stiffness !== 0; e++) {
      matrix.fill(0);
      elements.types[e].geometric.forEach((part, end) =>
        addScaled(matrix, stiffness * prestress.axialForces[2 * e + end], part),
      );
      sink(e, elements.globalMatrix(e, matrix));
    }
  }
}
