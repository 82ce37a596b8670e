import { DOFS_PER_NODE, type Contribution, type Forces, type Freedoms, type TrialState } from '@seawright/contracts';
import type { QuadraticDamper } from '@seawright/contracts/hulls';
import type { Sea } from '@seawright/hydro';
import { steadyDrag, type WetPoint } from '@seawright/hydro/linearised/index';

/** The quadratic damping of bodies, as points that the waves do not reach, with drag along their axes alone. */
export class DamperPoints implements Contribution {
  readonly points: WetPoint[] = [];
  /** Three entries for each point, beyond the drag of the current. */
  force?: Float64Array;
  /** Of each point, the first of the three degrees of freedom that it follows. */
  private readonly dofs: number[] = [];

  constructor(dampers: readonly QuadraticDamper[], { positions }: Freedoms, { displacement }: TrialState, sea?: Sea) {
    for (const { node, axes, coefficients } of dampers) {
      coefficients.forEach((axialDrag, k) => {
        if (axialDrag === 0) return;
        const position = positions
          .slice(3 * node, 3 * node + 3)
          .map((x, axis) => x + displacement[DOFS_PER_NODE * node + axis]);
        const [axis, current] = [Float64Array.from(axes.slice(3 * (k % 3), 3 * (k % 3) + 3)), new Float64Array(3)];
        if (k < 3) sea?.current?.addVelocity(Math.min(0, position[2]), Infinity, current);
        const nothing = { diameter: 0, drag: 0, inertia: 0, axialInertia: 0, onMember: false };
        this.points.push({ ...nothing, position, axis, length: 1, axialDrag, current, sheltered: true });
        this.dofs.push(DOFS_PER_NODE * node + k - (k % 3));
      });
    }
  }

  addForces(_state: TrialState, { applied }: Forces): void {
    this.points.forEach((point, p) =>
      steadyDrag(point).forEach((steady, k) => (applied[this.dofs[p] + k] += steady + (this.force?.[3 * p + k] ?? 0))),
    );
  }

  /** A motion of all degrees of freedom, at the points. */
  at(motion: Float64Array): number[] {
    return this.dofs.flatMap((first) => [...motion.subarray(first, first + 3)]);
  }
}
