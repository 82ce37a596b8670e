import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  type Contribution,
  type Forces,
  type Freedoms,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import type { SymmetricMatrix } from '@seawright/numerics';
import { turnBy } from '@seawright/numerics/rotations';
import { System, type SystemOptions } from '../system.ts';
import { carry, turnedTie } from './carry.ts';

/** The stiffness that forces on rigid arms give the nodes that hold them: a pendulum's, or an upturned one's. */
function loadedArms({ ties, positions, held }: Freedoms, net: Float64Array): Contribution {
  const block = new Float64Array(9);
  const arm = new Float64Array(3);
  return {
    addForces: () => undefined,
    tangent: {
      couplings: couplingsOf(ties.map(({ master }) => dofsOfNode(master).slice(3))),
      symmetric: ties.every(({ master }) =>
        dofsOfNode(master)
          .slice(3)
          .every((dof) => held[dof]),
      ),
      add({ displacement }, { stiffness }, sink) {
        ties.forEach(({ node, master }, t) => {
          let pull = 0;
          for (let k = 0; k < 3; k++) {
            arm[k] =
              positions[3 * node + k] -
              positions[3 * master + k] +
              displacement[DOFS_PER_NODE * node + k] -
              displacement[DOFS_PER_NODE * master + k];
            pull += arm[k] * net[3 * t + k];
          }
          for (let i = 0; i < 3; i++) {
            for (let j = 0; j < 3; j++) block[3 * i + j] = stiffness * ((i === j ? pull : 0) - arm[i] * net[3 * t + j]);
          }
          sink(t, block);
        });
      },
    },
  };
}

/**
 * A System for rotations of any size. A node's rotation is a rotation vector, its rates are spins about fixed axes,
 * and corrections are composed with it, never added. Evaluating a state first puts its tied nodes in their places.
 */
export class TurningSystem extends System {
  /** The force on each tied node and on what it carries in turn, at the last evaluation. */
  private readonly onArms: Float64Array;
  private readonly tieOf: ReadonlyMap<number, number>;
  private readonly followed: Float64Array;
  /** Where the tied nodes and their masters now are. */
  private readonly placed: Float64Array;
  private readonly step: Float64Array;
  /** The first degree of freedom of each rotation that is not wholly held. */
  private readonly rotations: Int32Array;

  /** `given` are its contributions, to which it adds the stiffness of its rigid arms. */
  constructor(
    freedoms: Freedoms,
    readonly given: readonly Contribution[],
    options: Omit<SystemOptions, 'shared'> = {},
  ) {
    const onArms = new Float64Array(3 * freedoms.ties.length);
    super(freedoms, [...given, loadedArms(freedoms, onArms)], options);
    const { held, count, ties, rotation } = freedoms;
    this.onArms = onArms;
    this.tieOf = new Map(ties.map(({ node }, t) => [node, t]));
    this.followed = new Float64Array(DOFS_PER_NODE * ties.length);
    this.placed = freedoms.positions.slice();
    this.step = new Float64Array(count);
    this.rotations = Int32Array.from({ length: count / 3 }, (_, i) => 3 * i).filter(
      (at) => rotation[at] && !(held[at] && held[at + 1] && held[at + 2]),
    );
  }

  follow(state: TrialState): void {
    const { ties, positions } = this.freedoms;
    const { displacement } = state;
    let moved = false;
    ties.forEach((tie, t) => {
      carry(tie, positions, state);
      for (let k = 0; k < DOFS_PER_NODE; k++) {
        const value = displacement[DOFS_PER_NODE * tie.node + k];
        moved ||= value !== this.followed[DOFS_PER_NODE * t + k];
        this.followed[DOFS_PER_NODE * t + k] = value;
      }
    });
    if (!moved) return;
    const { placed } = this;
    for (const { node, master } of ties) {
      for (const at of [node, master])
        for (let k = 0; k < 3; k++) placed[3 * at + k] = positions[3 * at + k] + displacement[DOFS_PER_NODE * at + k];
    }
    this.equations.retie(
      ties.map((tie) => turnedTie(tie, displacement)),
      placed,
    );
  }

  override evaluate(state: TrialState): Forces {
    this.follow(state);
    const forces = super.evaluate(state);
    const { onArms } = this;
    const { ties } = this.freedoms;
    onArms.fill(0);
    for (let t = ties.length - 1; t >= 0; t--) {
      const [first, inner] = [DOFS_PER_NODE * ties[t].node, this.tieOf.get(ties[t].master)];
      for (let k = 0; k < 3; k++) {
        onArms[3 * t + k] += forces.applied[first + k] - forces.resisting[first + k];
        if (inner !== undefined) onArms[3 * inner + k] += onArms[3 * t + k];
      }
    }
    return forces;
  }

  override tangent(state: TrialState, weights: TangentWeights, equations = this.equations): SymmetricMatrix {
    this.evaluate(state);
    return super.tangent(state, weights, equations);
  }

  override move(state: TrialState, weights: TangentWeights, correction: Float64Array): void {
    this.follow(state);
    this.advance(state.displacement, this.equations.expand(correction, weights.stiffness, this.step.fill(0)));
    if (!state.motion) return;
    this.equations.expand(correction, weights.damping, state.motion.velocity);
    this.equations.expand(correction, weights.mass, state.motion.acceleration);
  }

  /** A held component of a rotation vector keeps its value, so that the result does not depend on the path. */
  override advance(displacement: Float64Array, step: Float64Array): void {
    const { held, rotation } = this.freedoms;
    for (let dof = 0; dof < step.length; dof++) if (!rotation[dof] && !held[dof]) displacement[dof] += step[dof];
    for (const at of this.rotations) {
      const x = displacement[at];
      const y = displacement[at + 1];
      const z = displacement[at + 2];
      turnBy(
        displacement,
        at,
        held[at] ? 0 : step[at],
        held[at + 1] ? 0 : step[at + 1],
        held[at + 2] ? 0 : step[at + 2],
      );
      if (held[at]) displacement[at] = x;
      if (held[at + 1]) displacement[at + 1] = y;
      if (held[at + 2]) displacement[at + 2] = z;
    }
  }

  override place(state: TrialState): void {
    const { drive } = this.options;
    const { time, displacement, motion } = state;
    drive?.dofs.forEach((dof, i) => {
      displacement[dof] = drive.displacement(i, time);
      if (!motion) return;
      motion.velocity[dof] = drive.velocity(i, time);
      motion.acceleration[dof] = drive.acceleration(i, time);
    });
  }
}
