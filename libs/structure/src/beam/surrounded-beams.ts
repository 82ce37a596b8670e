import {
  elasticMotion,
  inertialMotion,
  Stations,
  withRayleigh,
  type BlockSink,
  type Contribution,
  type Forces,
  type History,
  type Segments,
  type Surrounding,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { addScaled, GAUSS_POINTS, GAUSS_WEIGHTS, largestMagnitude, lerp } from '@seawright/numerics';
import { tensorToLocal, toGlobal, toLocal } from '../axes.ts';
import { TurningElements } from '../turning/elements.ts';
import { SpinStiffness } from '../turning/spin-stiffness.ts';
import { followStations } from '../turning/station-motion.ts';
import type { BeamElements } from './elements.ts';
import { emptyLineLoad, type BeamLoading, type EndForceVisitor, type LineLoad } from './line-loads.ts';
import {
  addEndLoads,
  addEndMatrix,
  BEAM_DOFS,
  fieldValue,
  ROTATION,
  SHAPE_TERMS,
  SLOPE,
  TRANSLATION,
  type BeamField,
} from './shapes.ts';

const FIELDS = { translation: TRANSLATION, rotation: ROTATION, slope: SLOPE };
const POINTS = GAUSS_POINTS.length;
/** Room for the stretches that a moving surface adds, so that the arrays are seldom replaced. */
const SPARE_CAPACITY = 1.25;

/**
 * Puts stations on the beams wherever a surrounding acts, and integrates what it fills in. On beams that turn, water
 * sees them where they now are; an elastic surrounding sees them where the mesh has them, and their whole motion.
 */
export class SurroundedBeams implements Contribution, BeamLoading {
  readonly tangent: Tangent;
  readonly history?: History;
  private readonly field: BeamField;
  private stations = new Stations(0);
  private shapes = new Float64Array(0);
  /** From and to of each stretch, which has four stations. */
  private stretches: number[] = [];
  private placedAt?: { time: number; revision?: number };
  private readonly turning?: TurningElements;
  private readonly segments: BeamElements & Segments;
  private readonly inertial: Float64Array;
  private readonly elastic: Float64Array;
  private readonly ends = new Float64Array(BEAM_DOFS);
  private readonly endLoads = new Float64Array(BEAM_DOFS);
  private readonly vector = new Float64Array(3);
  private readonly tensor = new Float64Array(9);

  constructor(
    private readonly elements: BeamElements,
    dofs: number,
    private readonly surrounding: Surrounding,
  ) {
    this.turning = elements instanceof TurningElements ? elements : undefined;
    this.segments = surrounding.elastic ? (this.turning?.initial ?? elements) : elements;
    const symmetric = this.turning ? elements.count === 0 : !surrounding.elastic || (surrounding.symmetric ?? true);
    this.tangent = { couplings: elements.couplings, symmetric, add: (...args) => this.addTangent(...args) };
    this.field = FIELDS[surrounding.field ?? 'translation'];
    this.history = surrounding.history;
    this.inertial = new Float64Array(dofs);
    this.elastic = new Float64Array(surrounding.elastic ? dofs : 0);
  }

  addForces(state: TrialState, forces: Forces): void {
    const { elements, ends, endLoads, vector } = this;
    const { force, length, mass } = this.update(state, false);
    const { shapes } = this;
    const inertial = state.motion && inertialMotion(state.motion, this.inertial);
    this.forEachElement((e, first, last) => {
      endLoads.fill(0);
      for (let i = first; i < last; i++) {
        toLocal(elements.axes[e], force, 3 * i, vector, 0);
        addEndLoads(this.field, shapes, SHAPE_TERMS * i, length[i], vector, 0, endLoads);
      }
      elements.scatter(e, endLoads, forces.applied);
      if (!inertial) return;
      endLoads.fill(0);
      elements.gather(e, inertial, ends);
      for (let i = first; i < last; i++) {
        if (mass[9 * i] + mass[9 * i + 4] + mass[9 * i + 8] === 0) continue;
        addEndLoads(this.field, shapes, SHAPE_TERMS * i, length[i], this.inertiaAt(e, i), 0, endLoads);
      }
      elements.scatter(e, endLoads, forces.resisting);
    });
  }

  visitLoads(state: TrialState, visit: (load: LineLoad) => void): void {
    if (this.field !== SLOPE) this.eachLoad(state, visit);
  }

  /** A force on the slope does work at the ends that no ordinary load does, so it counts among the end forces. */
  visitEndForces(state: TrialState, visit: EndForceVisitor): void {
    if (this.field !== SLOPE) return;
    const { endLoads, vector } = this;
    const { force, length } = this.update(state, false);
    this.forEachElement((e, first, last) => {
      endLoads.fill(0);
      for (let i = first; i < last; i++) {
        toLocal(this.elements.axes[e], force, 3 * i, vector, 0);
        addEndLoads(SLOPE, this.shapes, SHAPE_TERMS * i, -length[i], vector, 0, endLoads);
      }
      visit(e, endLoads);
    });
  }

  /** Between the ends it is a moment per metre. */
  visitInnerLoads(state: TrialState, visit: (load: LineLoad) => void): void {
    if (this.field !== SLOPE) return;
    this.eachLoad(state, (load) => {
      const { values } = load;
      for (let at = 0; at < values.length; at += 3) values.set([0, -values[at + 2], values[at + 1]], at);
      visit(load);
    });
  }

  private eachLoad(state: TrialState, visit: (load: LineLoad) => void): void {
    const { elements, ends } = this;
    const { force } = this.update(state, false);
    const inertial = state.motion && inertialMotion(state.motion, this.inertial);
    const load: LineLoad = { ...emptyLineLoad(), kind: this.field === TRANSLATION ? 'force' : 'moment' };
    this.forEachElement((e, first, last) => {
      load.element = e;
      if (inertial) elements.gather(e, inertial, ends);
      for (let stretch = first / POINTS; stretch < last / POINTS; stretch++) {
        load.from = this.stretches[2 * stretch];
        load.to = this.stretches[2 * stretch + 1];
        for (let g = 0, i = POINTS * stretch; g < POINTS; g++, i++) {
          toLocal(elements.axes[e], force, 3 * i, load.values, 3 * g);
          if (!inertial) continue;
          const inertia = this.inertiaAt(e, i);
          for (let k = 0; k < 3; k++) load.values[3 * g + k] -= inertia[k];
        }
        visit(load);
      }
    });
  }

  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { mass, damping, stiffness, length } = this.update(state, true);
    const { mass: massWeight, stiffness: damped } = withRayleigh(weights, state);
    // Springs that yield dissipate energy of their own, and take no Rayleigh damping.
    const stiffnessWeight = this.history ? weights.stiffness : damped;
    const [matrix, tensor] = [new Float64Array(BEAM_DOFS * BEAM_DOFS), this.tensor];
    const spin = this.turning && weights.stiffness !== 0 && new SpinStiffness(this.turning);
    this.forEachElement((e, first, last) => {
      matrix.fill(0);
      for (let i = first; i < last; i++) {
        for (let k = 0, at = 9 * i; k < 9; k++, at++) {
          tensor[k] = massWeight * mass[at] + weights.damping * damping[at] + stiffnessWeight * stiffness[at];
        }
        if (largestMagnitude(tensor) === 0) continue;
        tensorToLocal(this.elements.axes[e], tensor);
        addEndMatrix(this.field, this.shapes, SHAPE_TERMS * i, length[i], tensor, matrix);
      }
      if (spin) this.addSpin(spin, e, first, last).flush(e, weights.stiffness, matrix);
      sink(e, this.elements.globalMatrix(e, matrix));
    });
  }

  private addSpin(spin: SpinStiffness, element: number, first: number, last: number): SpinStiffness {
    const { force, length, turning } = this.stations;
    const axes = this.elements.axes[element];
    const { tensor } = this;
    for (let i = first; i < last; i++) {
      for (let k = 0; k < 9; k++) tensor[k] = turning[9 * i + k];
      tensorToLocal(axes, tensor);
      toLocal(axes, force, 3 * i, this.vector, 0);
      spin.add(this.field, this.shapes, SHAPE_TERMS * i, length[i], this.vector, false, tensor);
    }
    return spin;
  }

  /** The station's mass times the acceleration that `ends` holds, in member axes. */
  private inertiaAt(element: number, station: number): Float64Array {
    const { vector } = this;
    const { mass } = this.stations;
    const axes = this.elements.axes[element];
    fieldValue(this.field, this.shapes, SHAPE_TERMS * station, this.ends, vector, 0);
    toGlobal(axes, vector, 0);
    const x = vector[0];
    const y = vector[1];
    const z = vector[2];
    for (let k = 0, at = 9 * station; k < 3; k++, at += 3)
      vector[k] = mass[at] * x + mass[at + 1] * y + mass[at + 2] * z;
    toLocal(axes, vector, 0, vector, 0);
    return vector;
  }

  private forEachElement(visit: (element: number, firstStation: number, lastStation: number) => void): void {
    const { segment, count } = this.stations;
    for (let first = 0, last = 0; first < count; first = last) {
      while (last < count && segment[last] === segment[first]) last += POINTS;
      visit(segment[first], first, last);
    }
  }

  private update(state: TrialState, tangent: boolean): Stations {
    const { surrounding, turning, segments, placedAt } = this;
    turning?.follow(state.displacement);
    if (
      !placedAt ||
      placedAt.revision !== segments.revision ||
      (surrounding.coverMoves && placedAt.time !== state.time)
    )
      this.place(state.time);
    const { stations } = this;
    if (state.motion) this.interpolate(state.motion.velocity, stations.velocity);
    else stations.velocity.fill(0);
    if (surrounding.elastic && turning) {
      followStations(turning, this.field, this.shapes, state.displacement, stations);
      if (state.motion && !this.history)
        addScaled(stations.displacement, state.motion.rayleigh.stiffness, stations.velocity);
    } else if (surrounding.elastic) {
      this.interpolate(this.history ? state.displacement : elasticMotion(state, this.elastic), stations.displacement);
    }
    surrounding.act(segments, stations, state.time, tangent);
    return stations;
  }

  private interpolate(global: Float64Array, atStations: Float64Array): void {
    const { elements, ends, shapes } = this;
    this.forEachElement((e, first, last) => {
      elements.gather(e, global, ends);
      for (let i = first; i < last; i++) {
        fieldValue(this.field, shapes, SHAPE_TERMS * i, ends, atStations, 3 * i);
        toGlobal(elements.axes[e], atStations, 3 * i);
      }
    });
  }

  private place(time: number): void {
    const { segments: elements } = this;
    const owners: number[] = [];
    const stretches: number[] = (this.stretches = []);
    this.surrounding.cover(elements, time, (element, from, to) => {
      owners.push(element);
      stretches.push(from, to);
    });
    const revision = this.stations.revision + 1;
    if (POINTS * owners.length > this.stations.capacity) {
      this.stations = new Stations(Math.ceil(SPARE_CAPACITY * POINTS * owners.length));
      this.shapes = new Float64Array(SHAPE_TERMS * this.stations.capacity);
      if (this.turning) this.stations.turning = new Float64Array(9 * this.stations.capacity);
    }
    const { stations, shapes } = this;
    stations.count = POINTS * owners.length;
    stations.revision = revision;
    for (let i = 0; i < stations.count; i++) {
      const stretch = Math.floor(i / POINTS);
      const e = (stations.segment[i] = owners[stretch]);
      const s = lerp(stretches[2 * stretch], stretches[2 * stretch + 1], GAUSS_POINTS[i % POINTS]);
      const type = elements.types[e];
      stations.length[i] =
        GAUSS_WEIGHTS[i % POINTS] * (stretches[2 * stretch + 1] - stretches[2 * stretch]) * type.length;
      this.field.shapes(type, s, shapes, SHAPE_TERMS * i);
      for (let k = 0; k < 3; k++) {
        stations.position[3 * i + k] = lerp(elements.start[3 * e + k], elements.end[3 * e + k], s);
        stations.axis[3 * i + k] = elements.axes[e][k];
      }
    }
    this.placedAt = { time, revision: elements.revision };
  }
}
