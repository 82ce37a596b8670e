import { noForces, type Contribution, type Forces, type TrialState } from '@seawright/contracts';
import { addScaled } from '@seawright/numerics';

/** Loads that grow together with one factor. Add `contributions` to the System in place of the loads. */
export class ScaledLoads {
  factor = 0;
  readonly contributions: readonly Contribution[];
  private readonly unscaled: Forces;

  constructor(loads: readonly Contribution[], dofs: number) {
    this.unscaled = noForces(dofs);
    this.contributions = loads.map((load): Contribution => {
      const { tangent, history } = load;
      return {
        history,
        addForces: (state, forces) => this.addForces(load, state, forces),
        tangent: tangent && {
          couplings: tangent.couplings,
          symmetric: tangent.symmetric,
          add: (state, weights, sink) =>
            tangent.add(state, { ...weights, stiffness: this.factor * weights.stiffness }, sink),
        },
      };
    });
  }

  private addForces(load: Contribution, state: TrialState, forces: Forces): void {
    const { unscaled } = this;
    unscaled.applied.fill(0);
    unscaled.resisting.fill(0);
    load.addForces(state, unscaled);
    addScaled(forces.applied, this.factor, unscaled.applied);
    addScaled(forces.resisting, this.factor, unscaled.resisting);
  }
}
