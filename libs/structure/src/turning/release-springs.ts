import {
  armOf,
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  withRayleigh,
  type Contribution,
  type Mesh,
  type Tie,
} from '@seawright/contracts';
import { cross, dot } from '@seawright/numerics';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';

interface Spring {
  readonly stiffness: number;
  readonly opening: number;
  /** The growth of the opening with the master's six motions and then the node's. */
  readonly weights: readonly number[];
}

function springsOf(tie: Tie, positions: Float64Array, displacement: Float64Array): Spring[] {
  const [master, node] = [tie.master, tie.node].map((index) =>
    displacement.subarray(DOFS_PER_NODE * index, DOFS_PER_NODE * (index + 1)),
  );
  const [masterTurn, nodeTurn] = [master, node].map((moved) => rotationMatrix(moved, 3, new Float64Array(9)));
  const [initialArm, turnedArm] = [armOf(tie, positions), new Float64Array(3)];
  rotate(masterTurn, initialArm, 0, turnedArm, 0);
  const arm = initialArm.map((x, k) => x + node[k] - master[k]);
  const twist = master.slice(3).map((angle) => -angle);
  turnBy(twist, 0, node[3], node[4], node[5]);
  const { directions = [], springs = [], axes = [] } = tie.release ?? {};
  return directions.map((direction, k): Spring => {
    const axis = new Float64Array(3);
    rotate(nodeTurn, axes, 3 * (direction % 3), axis, 0);
    const back = [...axis].map((x) => -x);
    return direction < 3
      ? {
          stiffness: springs[k],
          opening: dot(axis, arm) - dot(axis, turnedArm),
          weights: [...back, ...cross(axis, arm), ...axis, 0, 0, 0],
        }
      : { stiffness: springs[k], opening: dot(axis, twist), weights: [0, 0, 0, ...back, 0, 0, 0, ...axis] };
  });
}

/** The springs across partly connected member ends, whose axes turn with the member. */
export function turningReleaseSprings({ ties, positions }: Mesh): Contribution {
  const sprung = ties.filter(({ release }) => release?.springs.some((spring) => spring > 0));
  const groups = sprung.map(({ master, node }) => [...dofsOfNode(master), ...dofsOfNode(node)]);
  return {
    tangent: {
      couplings: couplingsOf(groups),
      symmetric: true,
      add(state, tangentWeights, sink) {
        const weight = withRayleigh(tangentWeights, state).stiffness;
        sprung.forEach((tie, t) => {
          const [springs, size] = [springsOf(tie, positions, state.displacement), groups[t].length];
          const entry = (i: number, j: number): number =>
            springs.reduce((sum, { stiffness, weights }) => sum + stiffness * weights[i] * weights[j], 0);
          sink(
            t,
            new Float64Array(size * size).map((_, at) => weight * entry(Math.floor(at / size), at % size)),
          );
        });
      },
    },
    addForces({ displacement, motion }, { resisting }) {
      sprung.forEach((tie, t) => {
        for (const { stiffness, opening, weights } of springsOf(tie, positions, displacement)) {
          const lag = motion
            ? motion.rayleigh.stiffness *
              dot(
                weights,
                groups[t].map((dof) => motion.velocity[dof]),
              )
            : 0;
          groups[t].forEach((dof, i) => (resisting[dof] += stiffness * (opening + lag) * weights[i]));
        }
      });
    },
  };
}
