import { DOFS_PER_NODE, type Contribution, type Forces, type Tangent, type TrialState } from '@seawright/contracts';

const SIZE = DOFS_PER_NODE;

/**
 * A load on one node that depends on the time and that node's motion alone. Recording a step asks for it again at the
 * state that the solver ended on, and gets the same answer without the work.
 */
export class Remembered implements Contribution {
  readonly tangent?: Tangent;
  /** The displacement, velocity and acceleration last seen, then the time and the damping by mass. */
  private readonly seen = new Float64Array(3 * SIZE + 2).fill(NaN);
  private own?: Forces;

  constructor(
    private readonly load: Contribution,
    private readonly node: number,
  ) {
    this.tangent = load.tangent;
  }

  addForces(state: TrialState, forces: Forces): void {
    const { applied, resisting } = forces;
    const own = (this.own ??= { applied: applied.slice(), resisting: resisting.slice(), internal: 0 });
    const first = SIZE * this.node;
    if (this.hasChanged(state)) {
      for (let dof = first; dof < first + SIZE; dof++) own.applied[dof] = own.resisting[dof] = 0;
      own.internal = 0;
      this.load.addForces(state, own);
    }
    for (let dof = first; dof < first + SIZE; dof++) {
      applied[dof] += own.applied[dof];
      resisting[dof] += own.resisting[dof];
    }
    forces.internal = Math.max(forces.internal, own.internal);
  }

  private hasChanged({ time, displacement, motion }: TrialState): boolean {
    const { seen } = this;
    if (!motion) {
      seen.fill(NaN);
      return true;
    }
    let changed = seen[3 * SIZE] !== time || seen[3 * SIZE + 1] !== motion.rayleigh.mass;
    seen[3 * SIZE] = time;
    seen[3 * SIZE + 1] = motion.rayleigh.mass;
    for (let at = 0, dof = SIZE * this.node; at < 3 * SIZE; at += 3, dof++) {
      changed ||=
        seen[at] !== displacement[dof] ||
        seen[at + 1] !== motion.velocity[dof] ||
        seen[at + 2] !== motion.acceleration[dof];
      seen[at] = displacement[dof];
      seen[at + 1] = motion.velocity[dof];
      seen[at + 2] = motion.acceleration[dof];
    }
    return changed;
  }
}
