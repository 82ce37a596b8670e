import type { TrialState } from '@seawright/contracts';
import { GAUSS_POINTS, GAUSS_WEIGHTS, lerp } from '@seawright/numerics';
import { addEndLoads, ROTATION, SHAPE_TERMS, TRANSLATION, type BeamSpan } from './shapes.ts';

/** A load per metre over a stretch of an element: three components in member axes at each of the four Gauss points. */
export interface LineLoad {
  element: number;
  /** Fractions of the element's length. If they are equal, the first three values are a point load. */
  from: number;
  to: number;
  kind: 'force' | 'moment';
  readonly values: Float64Array;
  /** It turns with the element, where rotations are finite. */
  readonly follower?: boolean;
}

export const emptyLineLoad = (): LineLoad => ({
  element: 0,
  from: 0,
  to: 1,
  kind: 'force',
  values: new Float64Array(12),
});

export type EndForceVisitor = (element: number, endForces: Float64Array) => void;

/** Whatever acts on beams. Section forces are found from all of it by equilibrium. What is handed over may be reused. */
export interface BeamLoading {
  /** Loads between the nodes. */
  visitLoads?(state: TrialState, visit: (load: LineLoad) => void): void;
  /** Forces at the ends, in member axes, with which the element resists. */
  visitEndForces?(state: TrialState, visit: EndForceVisitor): void;
  /** Loads between the nodes whose effect at the ends is already among the end forces. */
  visitInnerLoads?(state: TrialState, visit: (load: LineLoad) => void): void;
}

const shapes = new Float64Array(SHAPE_TERMS);

/** Adds the end loads that do the same work as a line load. */
export function addEquivalentLoads(span: BeamSpan, { from, to, kind, values }: LineLoad, ends: Float64Array): void {
  const field = kind === 'force' ? TRANSLATION : ROTATION;
  if (from === to) {
    field.shapes(span, from, shapes, 0);
    return addEndLoads(field, shapes, 0, 1, values, 0, ends);
  }
  for (let g = 0; g < GAUSS_POINTS.length; g++) {
    field.shapes(span, lerp(from, to, GAUSS_POINTS[g]), shapes, 0);
    addEndLoads(field, shapes, 0, GAUSS_WEIGHTS[g] * (to - from) * span.length, values, 3 * g, ends);
  }
}
