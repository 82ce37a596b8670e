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

const scratch = new Float64Array(HINGE_FORCES);

/** What only an element that has reached its yield surface needs. */
interface Yielded {
  readonly solver: HingeReturn;
  /** Of each scaled station force in the element's forces, by rows. */
  readonly weights: Float64Array;
  /** The same times the stiffness. */
  readonly stiffened: Float64Array;
  readonly changes: Float64Array;
  readonly rates: Float64Array;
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

  /** `work` is a moment times a rotation at yield, which makes the flow a number of the order of 1. */
  constructor(
    private readonly stations: LoadedStations,
    private readonly section: PlasticSection,
    private readonly work: number,
    private readonly rotationCapacity: number,
  ) {
    const size = HINGE_FORCES * stations.places.length;
    this.forces = new Float64Array(size);
    this.accepted = new Float64Array(size);
    this.change = new Float64Array(size);
  }

  get areFlowing(): boolean {
    return this.yielded !== undefined && this.yielded.solver.active.length > 0;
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
    if (!this.yielded || !this.areFlowing) return;
    this.yielded.solver.active = [];
    this.yielded.solver.flow.fill(0);
  }

  private prepare(stiffness: Float64Array, changes: boolean): Yielded {
    if (this.yielded && !changes) return this.yielded;
    const size = this.forces.length;
    const rows = (): Float64Array => new Float64Array(size * BASIC);
    const { solver, weights, stiffened } = (this.yielded ??= {
      solver: new HingeReturn(this.section.curve, size / HINGE_FORCES),
      weights: rows().map(
        (_, at) =>
          this.stations.weight(Math.floor(at / BASIC), at % BASIC) /
          this.section.capacities[Math.floor(at / BASIC) % HINGE_FORCES],
      ),
      stiffened: rows(),
      changes: rows(),
      rates: rows(),
      flowed: new Float64Array(size),
    });
    for (let row = 0; row < size; row++) {
      for (let j = 0; j < BASIC; j++) {
        let sum = 0;
        for (let k = 0; k < BASIC; k++) sum += weights[BASIC * row + k] * stiffness[BASIC * k + j];
        stiffened[BASIC * row + j] = sum;
      }
      for (let column = 0; column <= row; column++) {
        let sum = 0;
        for (let k = 0; k < BASIC; k++) sum += stiffened[BASIC * row + k] * weights[BASIC * column + k];
        solver.coupling[row * size + column] = solver.coupling[column * size + row] = this.work * sum;
      }
    }
    return this.yielded;
  }

  /** Returns the forces last loaded to the surfaces, and writes the element's plastic deformation in this trial. */
  flow(stiffness: Float64Array, stiffnessChanges: boolean, plastic: Float64Array): void {
    const { solver, weights } = this.prepare(stiffness, stiffnessChanges);
    solver.solve(this.forces);
    for (let k = 0; k < BASIC; k++) plastic[k] = 0;
    for (const station of solver.active) {
      for (let row = HINGE_FORCES * station; row < HINGE_FORCES * (station + 1); row++) {
        for (let k = 0; k < BASIC; k++) plastic[k] += this.work * weights[BASIC * row + k] * solver.flow[row];
      }
    }
  }

  /** Adds the stiffness that flow takes from the element. */
  addSoftening(out: Float64Array): void {
    if (!this.yielded || !this.areFlowing) return;
    const { solver, stiffened, changes, rates } = this.yielded;
    const block = HINGE_FORCES * BASIC;
    solver.active.forEach((station, a) => {
      for (let k = 0; k < block; k++) changes[block * a + k] = stiffened[block * station + k];
    });
    solver.differentiate(changes, BASIC, rates);
    for (let i = 0; i < BASIC; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = 0;
        for (let at = 0; at < block * solver.active.length; at += BASIC) sum += changes[at + i] * rates[at + j];
        out[BASIC * j + i] = out[BASIC * i + j] += this.work * sum;
      }
    }
  }

  progress(): number {
    if (!this.yielded) return 0;
    const { solver, flowed } = this.yielded;
    const sizeOf = (flow: Float64Array, station: number): number =>
      Math.hypot(flow[HINGE_FORCES * station], momentOf(flow, HINGE_FORCES * station));
    return solver.active.reduce(
      (most, station) =>
        Math.max(most, sizeOf(solver.flow, station) / (STEP_SHARE * (YIELD_ROTATIONS + sizeOf(flowed, station)))),
      0,
    );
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
