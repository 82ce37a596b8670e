import { findRoot } from '@seawright/numerics';
import { BASIC } from './elasticity.ts';
import type { ElementWatcher, LoadedStations } from './element-law.ts';
import { HingeReturn } from './hinge-return.ts';
import { excessOf, HINGE_FORCES, momentOf } from './interaction.ts';
import type { PlasticSection } from './plastic-section.ts';
import { STEP_SHARE } from './scalar-law.ts';

/** A station this near to the yield surface has reached it. */
const AT_SURFACE = 1e-6;
/** Above this share of the squash load a section is said to yield, rather than to form a hinge. */
const AXIAL_YIELD = 0.95;
/** One step may turn a hinge by half of this many times the element's own rotation at yield. */
const YIELD_ROTATIONS = 4;
/** Scaled forces that have changed by this much have left the yield surface for certain. */
const ACROSS_SURFACE = 4;

const sizeOf = (flow: Float64Array, at: number): number => Math.sqrt(flow[at] ** 2 + momentOf(flow, at) ** 2);

const scratch = new Float64Array(HINGE_FORCES);

/** What only an element that has reached its yield surface needs. */
interface Yielded {
  readonly solver: HingeReturn;
  /** The flow of all accepted steps together. */
  readonly flowed: Float64Array;
}

/** The plastic hinges that may form at the stations of one element. Forces are scaled by their capacities. */
export class Hinges {
  plasticWork = 0;
  /** Trial, accepted, and the change in the last accepted step. */
  private readonly forces: Float64Array;
  private readonly accepted: Float64Array;
  private readonly change: Float64Array;
  private yielded?: Yielded;
  private formed?: Uint8Array;

  /** A force times a deformation at yield, the least of the element's. */
  private readonly work: number;

  constructor(
    private readonly stations: LoadedStations,
    private readonly section: PlasticSection,
    stiffness: Float64Array,
    private readonly rotationCapacity: number,
  ) {
    const [axial, , aboutY, aboutZ] = section.capacities;
    this.work = Math.min(
      axial ** 2 / stiffness[0],
      aboutY ** 2 / stiffness[2 * (BASIC + 1)],
      aboutZ ** 2 / stiffness[4 * (BASIC + 1)],
    );
    const size = HINGE_FORCES * stations.places.length;
    this.forces = new Float64Array(size);
    this.accepted = new Float64Array(size);
    this.change = new Float64Array(size);
  }

  get areFlowing(): boolean {
    return this.yielded !== undefined && this.yielded.solver.isFlowing;
  }

  /** Takes the forces of the element, and says whether any station is beyond its surface. */
  load(force: Float64Array): boolean {
    const { forces } = this;
    const { capacities, curve } = this.section;
    this.stations.forcesUnder(force, forces);
    let outside = false;
    for (let at = 0; at < forces.length; at += HINGE_FORCES) {
      for (let k = 0; k < HINGE_FORCES; k++) forces[at + k] /= capacities[k];
      const moment = momentOf(forces, at);
      if (Math.abs(forces[at]) + moment > 1 && excessOf(curve, forces[at], moment) > 0) outside = true;
    }
    return outside;
  }

  /** Lets no hinge flow in this trial. */
  rest(): void {
    if (this.areFlowing) this.yielded?.solver.rest();
  }

  /** Returns the forces last loaded to the surfaces, and gives the element's plastic deformation in this trial. */
  flow(stiffness: Float64Array): Float64Array {
    const { forces, section, stations, work } = this;
    const { solver } = (this.yielded ??= {
      solver: new HingeReturn(section, stations.places, work),
      flowed: new Float64Array(forces.length),
    });
    solver.solve(forces, stiffness);
    return solver.plastic;
  }

  /** Writes the stiffness that flow takes from the element. */
  softening(stiffness: Float64Array, out: Float64Array): void {
    this.yielded?.solver.tangent(stiffness, out);
    for (let i = 0; i < BASIC; i++) {
      for (let j = 0; j <= i; j++)
        out[BASIC * j + i] = out[BASIC * i + j] =
          stiffness[BASIC * i + j] - (out[BASIC * i + j] + out[BASIC * j + i]) / 2;
    }
  }

  progress(): number {
    if (!this.yielded) return 0;
    const { solver, flowed } = this.yielded;
    let most = 0;
    for (let at = 0; at < flowed.length && solver.isFlowing; at += HINGE_FORCES) {
      most = Math.max(most, sizeOf(solver.flow, at) / (STEP_SHARE * (YIELD_ROTATIONS + sizeOf(flowed, at))));
    }
    return most;
  }

  private rotationAt(station: number): number {
    if (!this.yielded) return 0;
    const [{ flowed }, { capacities }] = [this.yielded, this.section];
    return this.work * Math.hypot(...[1, 2, 3].map((k) => flowed[HINGE_FORCES * station + k] / capacities[k]));
  }

  get plasticRotation(): number {
    return this.yielded ? Math.max(...this.stations.places.map((_, station) => this.rotationAt(station))) : 0;
  }

  stepsToCorner(horizon: number): number {
    const { accepted, change } = this;
    let nearest = horizon;
    for (let at = 0; at < accepted.length; at += HINGE_FORCES) {
      if (this.formed?.[at / HINGE_FORCES]) continue;
      const pace = Math.abs(change[at]) + momentOf(change, at);
      if (Math.abs(accepted[at]) + momentOf(accepted, at) + nearest * pace < 1 || pace === 0) continue;
      const excessAfter = (steps: number): number => {
        for (let k = 0; k < HINGE_FORCES; k++) scratch[k] = accepted[at + k] + steps * change[at + k];
        return excessOf(this.section.curve, scratch[0], momentOf(scratch, 0));
      };
      const furthest = Math.min(nearest, ACROSS_SURFACE / pace);
      if (excessAfter(furthest) > 0) nearest = findRoot(excessAfter, 0, furthest);
    }
    return nearest;
  }

  commit(watcher: ElementWatcher): void {
    const { forces, accepted, change, yielded } = this;
    for (let i = 0; i < forces.length; i++) {
      change[i] = forces[i] - accepted[i];
      accepted[i] = forces[i];
      if (!yielded) continue;
      yielded.flowed[i] += yielded.solver.flow[i];
      this.plasticWork += this.work * yielded.solver.flow[i] * forces[i];
    }
    for (let station = 0, at = 0; at < forces.length; station++, at += HINGE_FORCES) {
      const moment = momentOf(forces, at);
      if (
        Math.abs(forces[at]) + moment < 1 - AT_SURFACE ||
        excessOf(this.section.curve, forces[at], moment) < -AT_SURFACE
      )
        continue;
      const { places } = this.stations;
      (this.formed ??= new Uint8Array(places.length))[station] = 1;
      watcher.report(Math.abs(forces[at]) > AXIAL_YIELD ? 'yields' : 'hinge', places[station]);
      if (this.rotationAt(station) > this.rotationCapacity) watcher.report('local-buckling', places[station]);
    }
  }
}
