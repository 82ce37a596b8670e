import type { Contribution, Forces, Tangent, TrialState } from '@seawright/contracts';
import { Beams, type MassScheme } from '../beam/beams.ts';
import type { BeamLoading, LineLoad } from '../beam/line-loads.ts';
import type { TurningElements } from './elements.ts';

/** The mass of beams that turn: that of the linear element, in the axes that it now has. */
export class TurningInertia implements Contribution, BeamLoading {
  readonly tangent: Tangent;
  private readonly beams: Beams;
  private readonly still: Float64Array;

  constructor(
    private readonly elements: TurningElements,
    dofs: number,
    scheme?: MassScheme,
  ) {
    this.beams = new Beams(elements, dofs, scheme);
    this.still = new Float64Array(dofs);
    this.tangent = {
      ...this.beams.tangent,
      add: (state, weights, sink) => {
        if (weights.mass !== 0 || weights.damping !== 0)
          this.beams.tangent.add(this.unstrained(state), { ...weights, stiffness: 0 }, sink);
      },
    };
  }

  addForces(state: TrialState, forces: Forces): void {
    if (state.motion) this.beams.addForces(this.unstrained(state), forces);
  }

  visitLoads(state: TrialState, visit: (load: LineLoad) => void): void {
    this.beams.visitLoads(this.unstrained(state), visit);
  }

  private unstrained({ time, displacement, motion }: TrialState): TrialState {
    this.elements.follow(displacement);
    return {
      time,
      displacement: this.still,
      motion: motion && { ...motion, rayleigh: { ...motion.rayleigh, stiffness: 0 } },
    };
  }
}
