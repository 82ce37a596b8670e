import {
  couplingsOf,
  dofsOfNode,
  elasticMotion,
  openingWeights,
  withRayleigh,
  type Contribution,
  type Couplings,
  type Mesh,
} from '@seawright/contracts';
import { dot } from '@seawright/numerics';
import type { Prestress } from './beam/geometric-stiffness.ts';

/** Constant stiffness matrices over groups of degrees of freedom, acting on the motion away from `origin`. */
function stiffnessBlocks(couplings: Couplings, blocks: readonly Float64Array[], origin?: Float64Array): Contribution {
  const { start, dofs } = couplings;
  let scratch: Float64Array | undefined;
  return {
    tangent: {
      couplings,
      symmetric: true,
      add(state, weights, sink) {
        const { stiffness } = withRayleigh(weights, state);
        blocks.forEach((block, group) =>
          sink(
            group,
            block.map((entry) => stiffness * entry),
          ),
        );
      },
    },
    addForces(state, { resisting }) {
      if (blocks.length === 0) return;
      const elastic = elasticMotion(state, (scratch ??= new Float64Array(resisting.length)));
      blocks.forEach((block, group) => {
        const size = start[group + 1] - start[group];
        for (let j = 0; j < size; j++) {
          const dof = dofs[start[group] + j];
          const moved = elastic[dof] - (origin?.[dof] ?? 0);
          for (let i = 0; i < size; i++) resisting[dofs[start[group] + i]] += block[i * size + j] * moved;
        }
      });
    },
  };
}

/** The springs across partly connected member ends. */
export function releaseSprings({ ties, positions }: Mesh): Contribution {
  const sprung = ties.filter(({ release }) => release?.springs.some((spring) => spring > 0));
  const blocks = sprung.map((tie) => {
    const openings = openingWeights(tie, positions);
    const size = openings[0].length;
    const entry = (i: number, j: number): number =>
      dot(
        tie.release?.springs ?? [],
        openings.map((weights) => weights[i] * weights[j]),
      );
    return new Float64Array(size * size).map((_, at) => entry(Math.floor(at / size), at % size));
  });
  return stiffnessBlocks(
    couplingsOf(sprung.map(({ master, node }) => [...dofsOfNode(master), ...dofsOfNode(node)])),
    blocks,
  );
}

/** The 3×3 stiffness against turning of a rigid arm with a dead force at its end: a pendulum's, or an upturned one's. */
export function armStiffness(arm: readonly number[], force: ArrayLike<number>): number[] {
  const pull = dot(arm, force);
  return arm.flatMap((_, i) => arm.map((_, j) => (i === j ? pull : 0) - (force[i] * arm[j] + force[j] * arm[i]) / 2));
}

export function loadedArms({ armNodes, armStiffness: entries, displacement }: Prestress): Contribution {
  const rotations = Array.from(armNodes, (node) => dofsOfNode(node).slice(3));
  return stiffnessBlocks(
    couplingsOf(rotations),
    rotations.map((_, i) => entries.subarray(9 * i, 9 * (i + 1))),
    displacement,
  );
}
