import type { Contribution, Forces, TrialState } from '@seawright/contracts';
import { addScaled, GAUSS_POINTS, GAUSS_WEIGHTS, lerp } from '@seawright/numerics';
import { toLocal } from '../axes.ts';
import type { BeamElements } from './elements.ts';
import { addEndLoads, BEAM_DOFS, ROTATION, SHAPE_TERMS, TRANSLATION, type BeamSpan } from './shapes.ts';

/** A load per metre over a stretch of an element: three components in member axes at each of the four Gauss points. */
export interface LineLoad {
  element: number;
  /** Fractions of the element's length. */
  from: number;
  to: number;
  kind: 'force' | 'moment';
  readonly values: Float64Array;
}

export const emptyLineLoad = (): LineLoad => ({
  element: 0,
  from: 0,
  to: 1,
  kind: 'force',
  values: new Float64Array(12),
});

/** Whatever loads beams between their nodes. Section forces are found from these loads by equilibrium. */
export interface BeamLoading {
  /** The load handed over may be overwritten afterwards. */
  visitLoads(state: TrialState, visit: (load: LineLoad) => void): void;
}

const shapes = new Float64Array(SHAPE_TERMS);

/** Adds the end loads that do the same work as a line load. */
export function addEquivalentLoads(span: BeamSpan, { from, to, kind, values }: LineLoad, ends: Float64Array): void {
  const field = kind === 'force' ? TRANSLATION : ROTATION;
  for (let g = 0; g < GAUSS_POINTS.length; g++) {
    field.shapes(span, lerp(from, to, GAUSS_POINTS[g]), shapes, 0);
    addEndLoads(field, shapes, 0, GAUSS_WEIGHTS[g] * (to - from) * span.length, values, 3 * g, ends);
  }
}

/** Loads on beams that depend on neither time nor motion. */
export abstract class SteadyBeamLoads implements Contribution, BeamLoading {
  private nodal?: Float64Array;

  constructor(protected readonly elements: BeamElements) {}

  abstract visitLoads(state: TrialState, visit: (load: LineLoad) => void): void;

  addForces(state: TrialState, { applied }: Forces): void {
    if (!this.nodal) {
      const nodal = (this.nodal = new Float64Array(applied.length));
      const ends = new Float64Array(BEAM_DOFS);
      this.visitLoads(state, (load) => {
        addEquivalentLoads(this.elements.types[load.element], load, ends.fill(0));
        this.elements.scatter(load.element, ends, nodal);
      });
    }
    addScaled(applied, 1, this.nodal);
  }
}

export class SelfWeight extends SteadyBeamLoads {
  constructor(
    elements: BeamElements,
    private readonly gravity: number,
  ) {
    super(elements);
  }

  visitLoads(_: TrialState, visit: (load: LineLoad) => void): void {
    const load = emptyLineLoad();
    const weight = new Float64Array(3);
    for (load.element = 0; load.element < this.elements.count; load.element++) {
      const { density, A } = this.elements.types[load.element].profile;
      weight[2] = -density * A * this.gravity;
      for (let g = 0; g < GAUSS_POINTS.length; g++)
        toLocal(this.elements.axes[load.element], weight, 0, load.values, 3 * g);
      visit(load);
    }
  }
}
