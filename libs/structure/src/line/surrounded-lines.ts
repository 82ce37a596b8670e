import {
  withRayleigh,
  type BlockSink,
  type Contribution,
  type Forces,
  type History,
  type Surrounding,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { joinedHistory } from '@seawright/contracts/histories';
import { CarriedStations, sectionsAsSegments } from './carried-stations.ts';
import type { LineElements } from './elements.ts';

/** The weight and inertia of lines, and what their surroundings do to them. `segment` of a station is its part. */
export class SurroundedLines implements Contribution {
  readonly tangent: Tangent;
  readonly history?: History;
  readonly stations: CarriedStations;
  /** The loads lumped at the start and at the end of each part, at the last state tried, without inertia. */
  readonly endLoads: Float64Array;
  private readonly block = new Float64Array(81);
  private readonly bySlope = new Float64Array(9);

  constructor(
    private readonly elements: LineElements,
    private readonly gravity: number,
    surroundings: readonly Surrounding[],
  ) {
    const { parts, couplings } = elements;
    const symmetric = surroundings.every((surrounding) => surrounding.symmetric ?? true);
    this.tangent = { couplings, symmetric, add: (...args) => this.addTangent(...args) };
    this.history = joinedHistory(surroundings.map(({ history }) => history));
    this.stations = new CarriedStations(
      elements.stations,
      sectionsAsSegments(parts.map(({ wetted }) => wetted)),
      surroundings,
    );
    this.endLoads = new Float64Array(6 * parts.length);
    const { segment, length } = this.stations.sum;
    parts.forEach(({ firstStation, stations, segments, rule, step }, p) => {
      segment.fill(p, firstStation, firstStation + stations);
      for (let e = 0; e < segments; e++)
        rule.stations.forEach(({ weight }, g) => (length[firstStation + rule.stride * e + g] += weight * step));
    });
  }

  /** A station that two elements share takes the mean of their slopes as its axis. */
  place({ displacement, motion }: TrialState): void {
    const { positions, parts, couplings } = this.elements;
    const { sum, acceleration, extents } = this.stations;
    const { position, axis, velocity, length } = sum;
    for (const values of [position, axis, velocity, acceleration, extents.middle]) values.fill(0);
    for (const { firstElement, firstStation, segments, rule, step, nodes } of parts) {
      for (let e = 0; e < segments; e++) {
        const first = couplings.start[firstElement + e];
        for (let g = 0, i = firstStation + rule.stride * e; g < rule.stations.length; g++, i++) {
          const { weight, shapes, slopes, offset } = rule.stations[g];
          const share = (weight * step) / length[i];
          for (let n = 0; n < rule.nodes; n++) {
            const node = nodes[(rule.nodes - 1) * e + n];
            const dof = couplings.dofs[first + 3 * n];
            extents.middle[i] +=
              share * (shapes[n] + offset * slopes[n]) * (positions[3 * node + 2] + displacement[dof + 2]);
            for (let k = 0; k < 3; k++) {
              const x = positions[3 * node + k] + displacement[dof + k];
              position[3 * i + k] += share * shapes[n] * x;
              axis[3 * i + k] += (share * slopes[n] * x) / step;
              if (!motion || shapes[n] === 0) continue;
              velocity[3 * i + k] += share * shapes[n] * motion.velocity[dof + k];
              acceleration[3 * i + k] +=
                share * shapes[n] * (motion.acceleration[dof + k] + motion.rayleigh.mass * motion.velocity[dof + k]);
            }
          }
        }
      }
    }
    for (let i = 0; i < length.length; i++) {
      const stretch = (extents.stretch[i] = Math.sqrt(axis[3 * i] ** 2 + axis[3 * i + 1] ** 2 + axis[3 * i + 2] ** 2));
      extents.rise[i] = axis[3 * i + 2] * length[i];
      for (let k = 0; k < 3 && stretch > 0; k++) axis[3 * i + k] /= stretch;
    }
  }

  addForces(state: TrialState, { applied, resisting }: Forces): void {
    const { parts, couplings } = this.elements;
    const { stations, endLoads } = this;
    const { acceleration, inertia } = stations;
    const { force } = stations.sum;
    this.place(state);
    stations.sumForces(state.time, state.motion !== undefined);
    endLoads.fill(0);
    parts.forEach(({ firstElement, firstStation, segments, rule, step, type: { mass } }, p) => {
      for (let e = 0; e < segments; e++) {
        const first = couplings.start[firstElement + e];
        for (let g = 0, i = firstStation + rule.stride * e; g < rule.stations.length; g++, i++) {
          for (let n = 0; n < rule.nodes; n++) {
            const share = rule.stations[g].weight * step * rule.stations[g].shapes[n];
            const end = e === 0 && n === 0 ? 0 : e === segments - 1 && n === rule.nodes - 1 ? 3 : -1;
            for (let k = 0, dof = couplings.dofs[first + 3 * n]; k < 3 && share !== 0; k++, dof++) {
              const load = share * (force[3 * i + k] - (k === 2 ? mass * this.gravity : 0));
              applied[dof] += load;
              resisting[dof] += share * (mass * acceleration[3 * i + k] + inertia[3 * i + k]);
              if (end >= 0) endLoads[6 * p + end + k] += load;
            }
          }
        }
      }
    });
  }

  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { stations, block, bySlope } = this;
    const { stiffness } = stations.sum;
    const massWeight = withRayleigh(weights, state).mass;
    this.place(state);
    stations.sumTangents(state.time, { ...weights, mass: massWeight });
    for (const { firstElement, firstStation, segments, rule, step, type } of this.elements.parts) {
      const size = 3 * rule.nodes;
      for (let e = 0; e < segments; e++) {
        block.fill(0, 0, size * size);
        for (let g = 0, i = firstStation + rule.stride * e; g < rule.stations.length; g++, i++) {
          const { weight, shapes, slopes } = rule.stations[g];
          if (!this.tangent.symmetric) this.setBySlope(i);
          for (let m = 0; m < rule.nodes; m++) {
            for (let n = 0; n < rule.nodes && shapes[m] !== 0; n++) {
              for (let row = 0, k = 0; row < 3; row++) {
                for (let column = 0; column < 3; column++, k++) {
                  const own = stiffness[9 * i + k] + (row === column ? massWeight * type.mass : 0);
                  block[(3 * m + row) * size + 3 * n + column] +=
                    weight * shapes[m] * (step * shapes[n] * own + slopes[n] * bySlope[k]);
                }
              }
            }
          }
        }
        sink(firstElement + e, block);
      }
    }
  }

  private setBySlope(i: number): void {
    const { sum, extents } = this.stations;
    for (let k = 0; k < 9; k++) this.bySlope[k] = sum.turning[9 * i + k] / (extents.stretch[i] || Infinity);
  }
}
