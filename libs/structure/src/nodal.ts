import {
  couplingsOf,
  DIRECTIONS,
  dofsOfNode,
  DOFS_PER_NODE,
  withRayleigh,
  type Contribution,
  type Forces,
  type MeshMass,
  type MeshSupport,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';

interface NodeMatrix {
  readonly node: number;
  readonly matrix: readonly number[];
}

/** 6×6 masses or springs at nodes. */
class NodeMatrices implements Contribution {
  readonly tangent: Tangent;

  constructor(
    private readonly entries: readonly NodeMatrix[],
    private readonly kind: 'mass' | 'stiffness',
  ) {
    this.tangent = {
      couplings: couplingsOf(entries.map(({ node }) => dofsOfNode(node))),
      symmetric: true,
      add(state, weights, sink) {
        const weight = withRayleigh(weights, state)[kind];
        entries.forEach(({ matrix }, i) =>
          sink(
            i,
            Float64Array.from(matrix, (entry) => weight * entry),
          ),
        );
      },
    };
  }

  addForces({ displacement, motion }: TrialState, forces: Forces): void {
    const moved = this.kind === 'stiffness' ? displacement : motion?.acceleration;
    if (!moved) return;
    const damping = motion?.rayleigh[this.kind] ?? 0;
    for (const { node, matrix } of this.entries) {
      const first = DOFS_PER_NODE * node;
      for (let i = 0; i < DOFS_PER_NODE; i++) {
        let force = 0;
        for (let j = 0; j < DOFS_PER_NODE; j++) {
          force += matrix[DOFS_PER_NODE * i + j] * (moved[first + j] + damping * (motion?.velocity[first + j] ?? 0));
        }
        forces.resisting[first + i] += force;
        if (i < 3) forces.internal = Math.max(forces.internal, Math.abs(force));
      }
    }
  }
}

export function pointMasses(masses: readonly MeshMass[]): Contribution {
  return new NodeMatrices(masses, 'mass');
}

export function supportSprings(supports: readonly MeshSupport[]): Contribution {
  const springs = supports.flatMap(({ node, stiffness }) => (stiffness ? [{ node, matrix: stiffness }] : []));
  return new NodeMatrices(springs, 'stiffness');
}

export interface NodalLoad {
  readonly node: number;
  /** Force, then moment, in global axes. */
  readonly values: readonly number[];
  /** To the point at which the force truly acts, if that is off the node. The moment has its lever in it. */
  readonly arm?: readonly number[];
  /** It turns with the node, where rotations are finite. */
  readonly follower?: boolean;
}

/** The forces of an acceleration field on point masses, with the moment of any that lie off their node. */
export function massLoads(masses: readonly MeshMass[], acceleration: readonly number[]): NodalLoad[] {
  return masses.map(({ node, matrix, offset }) => ({
    node,
    arm: offset,
    values: DIRECTIONS.map((_, row) =>
      acceleration.reduce((sum, value, axis) => sum + matrix[DOFS_PER_NODE * row + axis] * value, 0),
    ),
  }));
}
