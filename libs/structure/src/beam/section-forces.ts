import { POINTS_PER_PIECE, SECTION_FORCES, type Pieces, type TrialState } from '@seawright/contracts';
import { GAUSS_POINTS, GAUSS_WEIGHTS, lerp, PolynomialFit } from '@seawright/numerics';
import { rotate, rotationMatrix } from '@seawright/numerics/rotations';
import { TurningElements } from '../turning/elements.ts';
import { setTranslation } from '../turning/station-motion.ts';
import type { BeamElements } from './elements.ts';
import { addEquivalentLoads, type BeamLoading, type LineLoad } from './line-loads.ts';
import { SAME_PLACE } from './pieces.ts';
import { BEAM_DOFS, fieldValue, ROTATION, SHAPE_TERMS, TRANSLATION } from './shapes.ts';

const FORCES = SECTION_FORCES.length;
const [N, VY, VZ, T, MY, MZ] = SECTION_FORCES.keys();
const THROUGH_GAUSS_POINTS = new PolynomialFit(GAUSS_POINTS);

/** What the nodes exert on each element in member axes, twelve values each: its end forces less its equivalent loads. */
function netEndForces(
  { types, count }: BeamElements,
  loadings: readonly BeamLoading[],
  state: TrialState,
  each?: (load: LineLoad) => void,
): Float64Array {
  const net = new Float64Array(BEAM_DOFS * count);
  const equivalent = new Float64Array(BEAM_DOFS);
  for (const loading of loadings) {
    loading.visitEndForces?.(state, (e, endForces) => {
      for (let i = 0; i < BEAM_DOFS; i++) net[BEAM_DOFS * e + i] += endForces[i];
    });
    loading.visitLoads?.(state, (load) => {
      addEquivalentLoads(types[load.element], load, equivalent.fill(0));
      for (let i = 0; i < BEAM_DOFS; i++) net[BEAM_DOFS * load.element + i] -= equivalent[i];
      each?.(load);
    });
  }
  return net;
}

/** The tension at the start and at the end of every element. */
export function endTensions(elements: BeamElements, loadings: readonly BeamLoading[], state: TrialState): Float64Array {
  const net = netEndForces(elements, loadings, state);
  return new Float64Array(2 * elements.count).map((_, i) => (i % 2 === 0 ? -net[6 * i] : net[6 * i]));
}

/** The ends of the straight line that best fits the tension along every element, which steps at a point load. */
export function axialForces(elements: BeamElements, loadings: readonly BeamLoading[], state: TrialState): Float64Array {
  const fit = new Float64Array(2 * elements.count);
  const step = (element: number, at: number, force: number): void => {
    fit[2 * element] -= force * (1 - at) * (1 - 3 * at);
    fit[2 * element + 1] -= force * (1 - at) * (1 + 3 * at);
  };
  const net = netEndForces(elements, loadings, state, ({ element, from, to, kind, values }) => {
    if (kind === 'moment') return;
    if (from === to) return step(element, from, values[0]);
    const span = (to - from) * elements.types[element].length;
    GAUSS_POINTS.forEach((s, g) => step(element, lerp(from, to, s), GAUSS_WEIGHTS[g] * span * values[3 * g]));
  });
  return fit.map((change, i) => change - net[BEAM_DOFS * (i >> 1)]);
}

/** Section forces at the points of each piece, from the equilibrium of the element up to the point. */
export class SectionForces {
  /** Element e holds the points firstPoint[e] … firstPoint[e + 1] - 1. */
  private readonly firstPoint: Int32Array;
  /** Each point's distance from the start of its element. */
  private readonly distance: Float64Array;
  /** A nudge from each point towards the middle of its piece, which says on which side of a point load it lies. */
  private readonly inward: Float64Array;
  private readonly cubic = new Float64Array(GAUSS_POINTS.length);

  constructor(
    private readonly elements: BeamElements,
    { first, from, to }: Pieces,
  ) {
    const { mesh, count } = elements;
    this.firstPoint = new Int32Array(count + 1);
    this.distance = new Float64Array(POINTS_PER_PIECE * from.length);
    this.inward = new Float64Array(this.distance.length);
    mesh.members.forEach(({ firstElement, elements: divisions, length }, m) => {
      for (let point = POINTS_PER_PIECE * first[m]; point < POINTS_PER_PIECE * first[m + 1]; point++) {
        const piece = Math.floor(point / POINTS_PER_PIECE);
        const share = (point % POINTS_PER_PIECE) / (POINTS_PER_PIECE - 1);
        const x = lerp(from[piece], to[piece], share);
        // A piece's ends belong to the element on the piece's side.
        const inward = (0.5 - share) * SAME_PLACE;
        const index = Math.min(divisions - 1, Math.floor((x / length + inward) * divisions));
        this.firstPoint[firstElement + index + 1]++;
        this.distance[point] = x - (index * length) / divisions;
        this.inward[point] = inward * length;
      }
    });
    for (let e = 0; e < count; e++) this.firstPoint[e + 1] += this.firstPoint[e];
  }

  /** Writes N, Vy, Vz, T, My and Mz of every point to `out`, which holds zeros. */
  evaluate(loadings: readonly BeamLoading[], state: TrialState, out: Float64Array): void {
    const { elements, firstPoint, distance } = this;
    const subtract = (load: LineLoad): void => this.subtractLoad(load, out);
    const net = netEndForces(elements, loadings, state, subtract);
    for (const loading of loadings) loading.visitInnerLoads?.(state, subtract);
    for (let e = 0; e < elements.count; e++) {
      for (let point = firstPoint[e]; point < firstPoint[e + 1]; point++) {
        const at = FORCES * point;
        for (let i = 0; i < FORCES; i++) out[at + i] -= net[BEAM_DOFS * e + i];
        out[at + MY] -= distance[point] * net[BEAM_DOFS * e + VZ];
        out[at + MZ] += distance[point] * net[BEAM_DOFS * e + VY];
      }
    }
    if (elements instanceof TurningElements) this.turnWithSections(elements, out);
  }

  /** On turning elements, writes the translation of every point as they now lie. */
  translate(out: Float64Array): void {
    const { elements, firstPoint, distance } = this;
    if (!(elements instanceof TurningElements)) return;
    const shapes = new Float64Array(SHAPE_TERMS);
    elements.types.forEach((type, e) => {
      for (let point = firstPoint[e]; point < firstPoint[e + 1]; point++) {
        TRANSLATION.shapes(type, distance[point] / type.length, shapes, 0);
        setTranslation(elements, e, distance[point], shapes, 0, out, 3 * point);
      }
    });
  }

  /** From the axes of each element's chord to those of the section, which has turned a little further. */
  private turnWithSections({ types, deformations }: TurningElements, out: Float64Array): void {
    const { firstPoint, distance } = this;
    const [shapes, angles, turn] = [new Float64Array(SHAPE_TERMS), new Float64Array(3), new Float64Array(9)];
    types.forEach((type, e) => {
      for (let point = firstPoint[e]; point < firstPoint[e + 1]; point++) {
        ROTATION.shapes(type, distance[point] / type.length, shapes, 0);
        fieldValue(ROTATION, shapes, 0, deformations.subarray(BEAM_DOFS * e), angles, 0);
        for (let k = 0; k < 3; k++) angles[k] = -angles[k];
        rotationMatrix(angles, 0, turn);
        for (const at of [FORCES * point + N, FORCES * point + T]) rotate(turn, out, at, out, at);
      }
    });
  }

  /** Takes from each point of the element the part of the load that lies before it. */
  private subtractLoad({ element, from, to, kind, values }: LineLoad, out: Float64Array): void {
    const { firstPoint, distance } = this;
    if (firstPoint[element] === firstPoint[element + 1]) return;
    const { length } = this.elements.types[element];
    const span = (to - from) * length;
    for (let component = 0; component < 3; component++) {
      const c = THROUGH_GAUSS_POINTS.coefficients(values, component, 3, this.cubic);
      for (let point = firstPoint[element]; point < firstPoint[element + 1]; point++) {
        const beyond = distance[point] - from * length;
        if (span === 0 ? beyond + this.inward[point] <= 0 : beyond <= 0) continue;
        const s = span === 0 ? 0 : Math.min(1, beyond / span);
        const resultant =
          span === 0 ? values[component] : span * s * (c[0] + s * (c[1] / 2 + s * (c[2] / 3 + (s * c[3]) / 4)));
        out[FORCES * point + (kind === 'force' ? N : T) + component] -= resultant;
        if (kind === 'moment' || component === N) continue;
        const firstMoment = (span * s) ** 2 * (c[0] / 2 + s * (c[1] / 3 + s * (c[2] / 4 + (s * c[3]) / 5)));
        const moment = beyond * resultant - firstMoment;
        if (component === VY) out[FORCES * point + MZ] += moment;
        else out[FORCES * point + MY] -= moment;
      }
    }
  }
}
