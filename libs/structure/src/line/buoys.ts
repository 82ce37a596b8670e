import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  withRayleigh,
  type Contribution,
  type Forces,
  type History,
  type MeshBuoy,
  type Surrounding,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import { joinedHistory } from '@seawright/contracts/histories';
import { CarriedStations, sectionsAsSegments } from './carried-stations.ts';

/** What the water does to buoys and clumps: each is one station without an axis, the size of a sphere of its volume. */
export class Buoys implements Contribution {
  readonly tangent: Tangent;
  readonly history?: History;
  private readonly stations: CarriedStations;

  /** Unless they `roam`, they stay where the model has them, as a linear analysis assumes. */
  constructor(
    private readonly buoys: readonly MeshBuoy[],
    private readonly positions: Float64Array,
    surroundings: readonly Surrounding[],
    private readonly roam: boolean,
  ) {
    const sections = buoys.map(({ volume, CdA, Ca }) => {
      return { diameter: Math.cbrt((6 * volume) / Math.PI), displacedArea: volume, floodedArea: 0, Cd: 0, Ca, CdA };
    });
    const stations = (this.stations = new CarriedStations(buoys.length, sectionsAsSegments(sections), surroundings));
    stations.sum.segment.set([...buoys.keys()]);
    this.history = joinedHistory(surroundings.map(({ history }) => history));
    this.tangent = {
      couplings: couplingsOf(buoys.map(({ node }) => dofsOfNode(node).slice(0, 3))),
      symmetric: true,
      add: (state, weights, sink) => {
        this.place(state);
        stations.sumTangents(state.time, {
          ...weights,
          mass: withRayleigh(weights, state).mass,
          stiffness: roam ? weights.stiffness : 0,
        });
        buoys.forEach((_, i) => sink(i, stations.sum.stiffness.subarray(9 * i, 9 * i + 9)));
      },
    };
  }

  addForces(state: TrialState, forces: Forces): void {
    const { applied, resisting } = forces;
    const { stations } = this;
    this.place(state);
    stations.sumForces(state.time, state.motion !== undefined);
    this.buoys.forEach(({ node }, i) => {
      // On a buoy that floats freely, weight and buoyancy cancel and would leave no force to judge the balance by.
      forces.internal = Math.max(forces.internal, Math.abs(stations.sum.force[3 * i + 2]));
      for (let k = 0; k < 3; k++) {
        applied[DOFS_PER_NODE * node + k] += stations.sum.force[3 * i + k];
        resisting[DOFS_PER_NODE * node + k] += stations.inertia[3 * i + k];
      }
    });
  }

  private place({ displacement, motion }: TrialState): void {
    const { sum, acceleration, extents } = this.stations;
    this.buoys.forEach(({ node }, i) => {
      for (let k = 0, dof = DOFS_PER_NODE * node; k < 3; k++, dof++) {
        sum.position[3 * i + k] = this.positions[3 * node + k] + (this.roam ? displacement[dof] : 0);
        sum.velocity[3 * i + k] = motion?.velocity[dof] ?? 0;
        acceleration[3 * i + k] = motion ? motion.acceleration[dof] + motion.rayleigh.mass * motion.velocity[dof] : 0;
      }
      extents.middle[i] = sum.position[3 * i + 2];
    });
  }
}
