import { DOFS_PER_NODE, type Contribution, type Forces, type TrialState } from '@seawright/contracts';
import { addScaled, GAUSS_POINTS } from '@seawright/numerics';
import { toLocal } from './axes.ts';
import type { BeamElements } from './beam/elements.ts';
import {
  addEquivalentLoads,
  emptyLineLoad,
  type BeamLoading,
  type EndForceVisitor,
  type LineLoad,
} from './beam/line-loads.ts';
import type { FreeStrain } from './beam/member-loads.ts';
import { BEAM_DOFS } from './beam/shapes.ts';
import type { NodalLoad } from './nodal.ts';

export interface LoadSet {
  readonly onNodes: readonly NodalLoad[];
  readonly onElements: readonly LineLoad[];
  readonly strains: readonly FreeStrain[];
  /** Force per unit of the members' own mass, in global axes. */
  readonly acceleration: readonly number[];
}

/** A set of loads that keep their direction, times a factor that may change with time. */
export class AppliedLoads implements Contribution, BeamLoading {
  private nodal?: Float64Array;

  constructor(
    private readonly elements: BeamElements,
    readonly loads: LoadSet,
    readonly factorAt: (time: number) => number,
  ) {}

  addForces({ time }: TrialState, { applied }: Forces): void {
    addScaled(applied, this.factorAt(time), (this.nodal ??= this.onAllDofs(applied.length)));
  }

  visitLoads({ time }: TrialState, visit: (load: LineLoad) => void): void {
    this.eachLoad(this.factorAt(time), visit);
  }

  visitEndForces({ time }: TrialState, visit: EndForceVisitor): void {
    this.eachRestraint(this.factorAt(time), visit);
  }

  private onAllDofs(count: number): Float64Array {
    const { elements } = this;
    const [nodal, ends] = [new Float64Array(count), new Float64Array(BEAM_DOFS)];
    for (const { node, values } of this.loads.onNodes)
      values.forEach((value, i) => (nodal[DOFS_PER_NODE * node + i] += value));
    this.eachLoad(1, (load) => {
      addEquivalentLoads(elements.types[load.element], load, ends.fill(0));
      elements.scatter(load.element, ends, nodal);
    });
    this.eachRestraint(-1, (e, endForces) => elements.scatter(e, endForces, nodal));
    return nodal;
  }

  private eachLoad(factor: number, visit: (load: LineLoad) => void): void {
    const { elements, loads } = this;
    const scaled = emptyLineLoad();
    const perMetre = new Float64Array(3);
    for (let e = 0; e < elements.count && loads.acceleration.some((value) => value !== 0); e++) {
      const { density, A } = elements.types[e].profile;
      for (let k = 0; k < 3; k++) perMetre[k] = factor * density * A * loads.acceleration[k];
      for (let g = 0; g < GAUSS_POINTS.length; g++) toLocal(elements.axes[e], perMetre, 0, scaled.values, 3 * g);
      scaled.element = e;
      visit(scaled);
    }
    for (const { element, from, to, kind, values } of loads.onElements) {
      addScaled(scaled.values.fill(0), factor, values);
      visit({ element, from, to, kind, values: scaled.values });
    }
  }

  /** The end forces that would keep each strained element in its first shape. */
  private eachRestraint(factor: number, visit: EndForceVisitor): void {
    const { mesh, types } = this.elements;
    const endForces = new Float64Array(BEAM_DOFS);
    for (const { member, strain, curvatures } of this.loads.strains) {
      const { firstElement, elements } = mesh.members[member];
      for (let e = firstElement; e < firstElement + elements; e++) {
        const { EA, EIy, EIz } = types[e];
        const atStart = [EA * strain(EA), 0, 0, 0, EIy * curvatures[0], EIz * curvatures[1]].map(
          (force) => factor * force,
        );
        endForces.set([...atStart, ...atStart.map((force) => -force)]);
        visit(e, endForces);
      }
    }
  }
}
